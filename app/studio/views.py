"""The tabs in the middle. Only the one that is open is built."""

from collections.abc import Callable
from importlib.util import find_spec
from typing import Any

from nicegui import background_tasks, ui

from ..exporters.pack import pack_files
from ..sizing.fields.printing import PRINT
from ..sizing.kinds.kind import Kind
from ..sizing.record.design import Design
from . import documents, loads, scenes
from .boxes import set_prop
from .builder import Builder
from .latest import Latest
from .results import Apply

MODEL, PLATE, VERIFY = "Model", "Print", "Verify"
_FORMATS = {"Drawings": "svg", "Working": "html", "Parts": "csv"}
_SCENES: dict[str, Callable[[Design], Any]] = {MODEL: scenes.model, PLATE: scenes.plates, VERIFY: scenes.verified}
_SERVES_THREE_JS = ui.scene  # NiceGUI loads an element, and serves its scripts, when it is first named


class Viewer(ui.element, component="viewer.js"):
    pass


class Views:
    def __init__(self, builder: Builder, kind: Kind, apply: Apply) -> None:
        self._builder, self._apply = builder, apply
        self._design: Design | None = None
        self._is_whole = False
        self._shown: dict[str, Design] = {}
        self._latest = Latest(self._build, self._show, self._fail)
        titles = [MODEL, *_FORMATS]
        if PRINT.name in kind.fields:
            titles.append(PLATE)
        if find_spec("ngsolve"):
            titles.append(VERIFY)
        with ui.tabs().props("dense no-caps align=left") as self._tabs:
            for title in titles:
                ui.tab(title)
        self._tabs.value = MODEL
        self._tabs.on_value_change(self._refresh)
        self._busy = ui.linear_progress(show_value=False, size="2px").props("indeterminate").classes("busy")
        self._trouble = ui.label().classes("note error")
        self._trouble.visible = False
        self._sheets = {
            title: ui.element().classes("sheet").bind_visibility_from(self._tabs, "value", value=title) for title in titles
        }
        if PLATE in self._sheets:
            self._sheets[PLATE].classes("stacked")
        with self._sheets[MODEL].classes("stacked model"):
            viewer = self._viewer = Viewer()
            with ui.element().classes("tools"):
                ui.switch("Section", on_change=lambda event: set_prop(viewer, "section", event.value))
                ui.label("Explode")
                slider = ui.slider(min=0, max=1, step=0.02, value=0).props("aria-label=Explode")
                slider.on_value_change(lambda event: set_prop(viewer, "explode", event.value))
            self._bending = ui.element("img").classes("bending").props("alt='Bending moment and deflection'")
            self._bending.visible = False

    def show(self, design: Design, *, is_whole: bool) -> None:
        """Until it `is_whole` with its remedies, only the model is built."""
        self._design, self._is_whole = design, is_whole
        if svg := loads.bending_svg(design):
            set_prop(self._bending, "src", documents.as_address(svg, "image/svg+xml"))
        self._bending.visible = bool(svg)
        self._refresh()

    def _refresh(self) -> None:
        tab, design = str(self._tabs.value), self._design
        self._dim_what_is_out_of_date()
        if design and self._shown.get(tab) is not design and (tab == MODEL or self._is_whole):
            background_tasks.create(self._latest.request((tab, design)))

    def _dim_what_is_out_of_date(self) -> None:
        self._busy.visible = self._shown.get(str(self._tabs.value)) is not self._design
        for tab, sheet in self._sheets.items():
            if self._shown.get(tab) is self._design:
                sheet.classes(remove="stale")
            else:
                sheet.classes("stale")

    async def _build(self, job: tuple[str, Design]) -> tuple[str, Design, Any]:
        tab, design = job
        if tab in _FORMATS:
            return tab, design, await self._builder.run(pack_files, design, [_FORMATS[tab]])
        return tab, design, await self._builder.run(_SCENES[tab], design)

    def _fail(self, error: Exception) -> None:
        if not self._tabs.is_deleted:
            self._trouble.text = f"This could not be built, and what is shown is out of date: {error}"
            self._trouble.visible = True
            self._busy.visible = False

    def _show(self, result: tuple[str, Design, Any]) -> None:
        if self._tabs.is_deleted:
            return
        tab, design, built = result
        self._shown[tab], self._trouble.visible = design, False
        self._dim_what_is_out_of_date()
        if tab == MODEL:
            self._viewer.run_method("show", built | {"arrows": loads.arrows(design)})
            return
        with self._sheets[tab].clear():
            if tab == VERIFY:
                documents.show_verified(built)
            elif tab in _FORMATS:
                documents.show_files(built)
            elif built:
                _show_plates(built)
            else:
                self._offer_plastics()

    def _offer_plastics(self) -> None:
        with ui.element().classes("padded"):
            ui.label("Choose a plastic, to see the parts on their plate.")
            for plastic in PRINT.options:
                ui.button(plastic, on_click=lambda plastic=plastic: self._apply({PRINT.name: plastic})).props("no-caps outline")


def _show_plates(plates: scenes.Plates) -> None:
    Viewer().props.update(first=plates.scene, above=True)
    with ui.element().classes("padded notes"):
        for trouble in plates.troubles:
            ui.label(trouble).classes("note")
        documents.listed("Notes on printing", plates.notes)
