"""The tabs in the middle. Only the one that is open is built."""

from collections.abc import Callable
from importlib.util import find_spec
from typing import Any

from nicegui import ui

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
        with ui.tabs(on_change=self._refresh).props("dense no-caps align=left") as self._tabs:
            for title in titles:
                ui.tab(title)
        self._tabs.value = MODEL
        self._busy = ui.linear_progress(show_value=False, size="2px").props("indeterminate").classes("busy")
        self._trouble = ui.label().classes("note error")
        self._trouble.visible = False
        self._sheets = {
            title: ui.element().classes("sheet").bind_visibility_from(self._tabs, "value", value=title) for title in titles
        }
        with self._sheets[MODEL].classes("stacked"):
            viewer = self._viewer = Viewer()
            with ui.element().classes("tools"):
                ui.switch("Section", on_change=lambda event: set_prop(viewer, "section", event.value))
                ui.label("Explode")
                slider = ui.slider(min=0, max=1, step=0.02, value=0).props("aria-label=Explode")
                slider.on_value_change(lambda event: set_prop(viewer, "explode", event.value))
            self._bending = ui.element("img").classes("bending").props("alt='Bending moment and deflection'")
            self._bending.visible = False

    def show(self, design: Design, *, is_whole: bool) -> Any:
        """Until it `is_whole` with its remedies, only the model is built."""
        self._design, self._is_whole = design, is_whole
        if svg := loads.bending_svg(design):
            set_prop(self._bending, "src", documents.as_address(svg, "image/svg+xml"))
        self._bending.visible = bool(svg)
        return self._refresh()

    def rest(self) -> None:
        """For input that gives no design."""
        self._busy.visible = False

    async def _refresh(self) -> None:
        tab, design = str(self._tabs.value), self._design
        if not design:
            return
        self._busy.visible = True
        if tab != MODEL and self._shown.get(tab) is not design:
            self._sheets[tab].classes("stale")
        if tab == MODEL or self._is_whole:
            await self._latest.request((tab, design))

    async def _build(self, job: tuple[str, Design]) -> Callable[[], None]:
        """Returns what shows it."""
        tab, design = job
        if self._shown.get(tab) is design:
            return lambda: None
        built: Any = None
        if tab == MODEL:
            built = await self._builder.run(scenes.model, design)
        elif tab == VERIFY:
            built = await self._builder.run(scenes.verified, design)
        elif tab in _FORMATS:
            built = await self._builder.run(pack_files, design, [_FORMATS[tab]])
        elif design.printing:
            built = await self._builder.run(scenes.plates, design)
        return lambda: self._fill(tab, design, built)

    def _fail(self, error: Exception) -> None:
        if not self._tabs.is_deleted:
            self._trouble.text = f"This could not be built, and what is shown is out of date: {error}"
            self._trouble.visible = True
            self._busy.visible = False

    def _show(self, fill: Callable[[], None]) -> None:
        if not self._tabs.is_deleted:
            self._trouble.visible = self._busy.visible = False
            fill()

    def _fill(self, tab: str, design: Design, built: Any) -> None:
        self._shown[tab] = design
        if tab == MODEL:
            self._viewer.run_method("show", built | {"arrows": loads.arrows(design)})
            return
        with self._sheets[tab].classes(remove="stale").clear():
            if tab == VERIFY:
                documents.show_verified(built)
            elif tab in _FORMATS:
                documents.show_files(built)
            elif built:
                self._sheets[tab].classes("stacked")
                Viewer().props.update(first=built[0], above=True)
                with ui.element().classes("padded notes"):
                    documents.listed("Notes on printing", built[1])
            else:
                self._offer_plastics()

    def _offer_plastics(self) -> None:
        with ui.element().classes("padded"):
            ui.label("Choose a plastic, to see the parts on their plate. The drawings stay as they are.")
            for plastic in PRINT.options:
                ui.button(plastic, on_click=lambda plastic=plastic: self._apply({PRINT.name: plastic})).props("no-caps outline")
