"""The files of a pack, as bytes by path. Each format is imported only if it is asked for."""

import logging
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cache
from os import PathLike
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING, TypeVar

from keyseat.sizing.errors import InputError
from keyseat.sizing.record.design import Design
from keyseat.sizing.spec.fields import Choice

if TYPE_CHECKING:
    from keyseat.geometry.model import Model

    from .folder import SpecReader
    from .report.content import Report

FORMATS = ("step", "stl", "3mf", "glb", "dxf", "svg", "pdf", "html", "csv", "json")
_FORMAT = Choice("formats", "", FORMATS, {"stp": "step"})
_log = logging.getLogger("keyseat")
_KERNEL = Lock()  # its STEP writer has global state
Files = Iterator[tuple[str, bytes]]
T = TypeVar("T")


def read_formats(formats: str | Iterable[str] | None) -> frozenset[str]:
    if formats is None:
        return frozenset(FORMATS)
    names = re.split(r"[\s,;]+", formats.strip(" ,;")) if isinstance(formats, str) else formats
    return frozenset(_FORMAT.read(str(name).lstrip("."), "metric").value for name in names)


def write_pack(
    design: Design, folder: str | PathLike[str], formats: Collection[str], read_spec: "SpecReader", may_fork: bool = False
) -> list[Path]:
    from .folder import PackFolder

    target = PackFolder(folder)
    files = target.write(pack_files(design, formats, may_fork), read_spec)
    for warning in font_warnings(design, formats):
        _log.warning("%s", warning)
    return files


def font_warnings(design: Design, formats: Collection[str]) -> list[str]:
    if "pdf" not in formats:
        return []
    from .fallback_fonts import lost_characters

    return lost_characters(design.spec)


def pack_files(design: Design, formats: Collection[str], may_fork: bool = False) -> dict[str, bytes]:
    """design.json and spec.toml are in every pack. With `may_fork`, the drawings and the prints are made on other cores."""
    from keyseat.geometry.kernel import load_kernel

    from .records import design_json, spec_toml
    from .stamp import FAILS, source_date
    from .summary import verdict

    source_date()  # a bad one is refused before the slow part
    wanted = set(formats) - {"json"}
    if wanted == {"3mf"} and not design.printing:
        raise InputError("formats", "3mf is the plate of printed parts. Give print too, such as PLA.")
    files = {"design.json": design_json(design), "spec.toml": spec_toml(design)}
    if not design.ok:
        cures = "".join(f"{check.title}: {check.cure}\n" for check in design.failures)
        files["FAILS.txt"] = f"{FAILS}\n\n{verdict(design)}\n{cures}".encode()
    if not wanted:
        return files
    with _KERNEL:
        load_kernel()
        return files | _modelled(design, wanted, may_fork)


def _modelled(design: Design, wanted: set[str], may_fork: bool) -> dict[str, bytes]:
    from keyseat.geometry.model import Model

    from .aside import can_fork, started

    model = cache(lambda: Model(design))

    def aside(work: Callable[[], T], is_long: bool) -> Callable[[], T]:
        return started(work) if is_long and may_fork and can_fork() else work

    prints = aside(lambda: _prints(design, wanted), is_long=bool(design.printing))
    has_drawings = bool(wanted & {"dxf", "svg", "pdf"})
    sheets = aside(lambda: dict([*_steps(model(), wanted), *_drawings(model(), wanted)]), is_long=has_drawings)
    files = dict([*_meshes(model(), wanted), *_tables(model(), wanted)])
    report = _report(model()) if wanted & {"html", "pdf"} else None
    print_files, notes, troubles = prints()
    for trouble in troubles:
        _log.warning("Printing %s: %s", design.name, trouble)
    files |= print_files
    if report:
        files.update(_reports(design, report(notes), wanted))
    return files | sheets()


def _steps(model: "Model", formats: Collection[str]) -> Files:
    if "step" in formats:
        from .step import assembly_step, part_step

        yield "assembly.step", assembly_step(model)
        yield from ((f"parts/{part.name}.step", part_step(model, part)) for part in model.made)


def _meshes(model: "Model", formats: Collection[str]) -> Files:
    if "stl" in formats:
        from .stamp import FAILS
        from .stl import stl

        mark = "" if model.design.ok else f" {FAILS}"
        yield from ((f"parts/{part.name}.stl", stl(model.mesh(part), part.name + mark)) for part in model.made)
    if "glb" in formats:
        from .glb import glb

        yield "assembly.glb", glb(model)


def _tables(model: "Model", formats: Collection[str]) -> Files:
    if "csv" in formats:
        from .tables import bom_csv, dimensions_csv

        yield "dimensions.csv", dimensions_csv(model.design)
        yield "bom.csv", bom_csv(model)


def _drawings(model: "Model", formats: Collection[str]) -> Files:
    if not {"dxf", "svg", "pdf"} & set(formats):
        return
    from .drawing.sheets import sheets_of
    from .drawing.svg import svg

    sheets = sheets_of(model)
    if "dxf" in formats:
        from .drawing.dxf import dxf

        yield from ((f"drawings/{sheet.name}.dxf", dxf(sheet)) for sheet in sheets)
    pages = [svg(sheet) for sheet in sheets]
    if "svg" in formats:
        yield from ((f"drawings/{sheet.name}.svg", page) for sheet, page in zip(sheets, pages, strict=True))
    if "pdf" in formats:
        from .pdf import drawings_pdf

        yield "drawings.pdf", drawings_pdf(model.design, pages)


def _prints(design: Design, formats: Collection[str]) -> tuple[dict[str, bytes], Sequence[str], Sequence[str]]:
    """The files, the notes and the troubles."""
    if not design.printing or not {"stl", "3mf", "html", "pdf"} & set(formats):
        return {}, (), ()
    from .printing import print_files, print_set

    prints = print_set(design.printing)
    return dict(print_files(design, prints, formats)), prints.notes, prints.troubles


def _report(model: "Model") -> Callable[[Sequence[str]], "Report"]:
    """All but the notes on printing, which it need not wait for."""
    from .report.content import report_of, with_printing

    report = report_of(model)
    return lambda notes: with_printing(report, notes)


def _reports(design: Design, report: "Report", formats: Collection[str]) -> Files:
    if "html" in formats:
        from .report.html import report_html

        yield "report.html", report_html(report)
    if "pdf" in formats:
        from .pdf import report_pdf

        yield "report.pdf", report_pdf(design, report)
