"""The tabs in the middle: the model, the drawings, the working and the bill of materials."""

import csv
from base64 import b64encode
from typing import Any

from nicegui import ui

from ..exporters.summary import label
from ..sizing.record.design import Design
from .builder import Builder, Latest

_FORMATS = {"Drawings": "svg", "Working": "html", "Bill of materials": "csv"}
_SERVES_THREE_JS = ui.scene  # NiceGUI loads an element, and serves its scripts, when it is first named


class Viewer(ui.element, component="viewer.js"):
    def set(self, name: str, value: Any) -> None:
        self.props[name] = value
        self.update()


class Views:
    """Only the tab that is open is built."""

    def __init__(self, builder: Builder) -> None:
        self._builder = builder
        self._design: Design | None = None
        self._shown: dict[str, Design] = {}
        self._latest = Latest(self._build, self._show, self._fail)
        with ui.tabs(on_change=self._refresh).props("dense no-caps align=left") as self._tabs:
            for title in ("Model", *_FORMATS):
                ui.tab(title)
        self._tabs.value = "Model"
        self._busy = (
            ui.linear_progress(show_value=False, size="2px").props("indeterminate").style("margin-bottom: -2px; z-index: 1")
        )
        self._trouble = ui.label().classes("note error")
        self._trouble.visible = False
        self._sheets = {
            title: ui.element().classes("sheet").bind_visibility_from(self._tabs, "value", value=title)
            for title in ("Model", *_FORMATS)
        }
        with self._sheets["Model"]:
            viewer = self._viewer = Viewer()
            viewer.set("explode", 0)
            with ui.element().classes("tools"):
                ui.switch("Section", on_change=lambda event: viewer.set("section", event.value))
                ui.label("Explode")
                ui.slider(min=0, max=1, step=0.02, value=0, on_change=lambda event: viewer.set("explode", event.value))

    async def show(self, design: Design) -> None:
        self._design = design
        await self._refresh()

    async def _refresh(self) -> None:
        tab = str(self._tabs.value)
        if self._design and self._shown.get(tab) is not self._design:
            self._busy.visible = True
            if tab != "Model":
                self._sheets[tab].classes("stale")
            await self._latest.request((tab, self._design))

    async def _build(self, job: tuple[str, Design]) -> tuple[str, Design, dict[str, Any]]:
        tab, design = job
        if tab == "Model":
            return tab, design, await self._builder.preview(design)
        return tab, design, await self._builder.files(design, [_FORMATS[tab]])

    def _fail(self, error: Exception) -> None:
        if not self._tabs.is_deleted:
            self._trouble.text = f"This could not be built, and what is shown is out of date: {error}"
            self._trouble.visible = True
            self._busy.visible = False

    def _show(self, built: tuple[str, Design, dict[str, Any]]) -> None:
        tab, design, files = built
        if self._tabs.is_deleted:
            return
        self._shown[tab] = design
        self._trouble.visible = self._busy.visible = False
        if tab == "Model":
            self._viewer.run_method("show", files)
            return
        with self._sheets[tab].classes(remove="stale").clear():
            for name, content in files.items():
                _document(name, content)


def _document(name: str, content: bytes) -> None:
    if name.endswith(".svg"):
        sheet = ui.element("img").on("click", js_handler="(event) => event.target.classList.toggle('zoomed')")
        sheet.props.update(src=f"data:image/svg+xml;base64,{b64encode(content).decode()}", alt=name)
    elif name == "report.html":
        ui.element("iframe").props.update(srcdoc=content.decode(), sandbox="", title="Calculation report")
    elif name == "bom.csv":
        rows = list(csv.DictReader(content.decode("utf-8-sig").splitlines()))
        names = [name for name in rows[0] if name not in ("part", "design") and not name.startswith("mass_each")]
        columns = [{"name": name, "field": name, "label": label(name), "align": "left"} for name in names]
        ui.table(columns=columns, rows=rows, row_key="part").props("flat dense wrap-cells square")
