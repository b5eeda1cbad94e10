"""A pack's files, a verification and lists of notes, as the page shows them."""

import csv
from base64 import b64encode
from collections.abc import Iterable, Mapping, Sequence

from nicegui import ui

from ..exporters.summary import label
from ..verification.wording import HEADER
from .scenes import Verified


def as_address(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"


def show_files(files: Mapping[str, bytes]) -> None:
    for name, content in files.items():
        if name.endswith(".svg"):
            sheet = ui.element("img").on("click", js_handler="(event) => event.target.classList.toggle('zoomed')")
            sheet.classes("drawing").props.update(src=as_address(content, "image/svg+xml"), alt=name)
        elif name == "report.html":
            ui.element("iframe").props.update(srcdoc=content.decode(), sandbox="", title="Calculation report")
        elif name == "bom.csv":
            rows = list(csv.DictReader(content.decode("utf-8-sig").splitlines()))
            names = [name for name in rows[0] if name not in ("part", "design") and not name.startswith("mass_each")]
            _table(list(map(label, names)), ([row[name] for name in names] for row in rows))


def show_verified(verified: Verified) -> None:
    with ui.element().classes("padded"):
        ui.label(verified.verdict).classes("verdict" if verified.ok else "verdict fails")
        for line in verified.advice:
            ui.label(line).classes("note")
        if verified.rows:
            _table(HEADER, verified.rows)
        for title, picture in verified.pictures:
            ui.element("img").classes("stress").props.update(src=as_address(picture, "image/png"), alt=title)
        listed("Assumptions of the model", verified.assumptions)


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    columns = [{"name": title, "field": title, "label": title, "align": "left"} for title in header]
    numbered = [{"id": number, **dict(zip(header, row, strict=True))} for number, row in enumerate(rows)]
    ui.table(columns=columns, rows=numbered).props("flat dense wrap-cells square")


def listed(title: str, lines: Sequence[str]) -> None:
    if lines:
        with ui.element().classes("listed"):
            ui.label(title).classes("heading")
            for line in lines:
                ui.label(line).classes("quiet")
