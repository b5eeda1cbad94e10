"""One design being edited: the form, the views and the results, kept in step."""

import asyncio
from copy import deepcopy
from dataclasses import replace
from typing import Any

from nicegui import background_tasks, ui

from ..common_fields import COMMON, common_first
from ..exporters.summary import verdict
from ..loading import Source
from ..sizing.fields.duty import OFFSET, SHAFT_ANGLE
from ..sizing.kinds import KINDS, read_spec
from ..sizing.record.design import Design
from ..sizing.spec.lists import Records
from .address import Place, Values, typed
from .browser import Browser
from .builder import Builder
from .form import Form
from .hints import in_effect
from .latest import Latest
from .records import RecordList
from .results import Results
from .verdict import Verdict
from .views import Views

_PAUSE = 0.3  # seconds without typing, after which remedies are looked for
_Sized = tuple[Values, Design]


class Editor:
    """`place` is what the form holds, and `shown` the last good design. `opened` is the file that it came from, if any."""

    def __init__(self, builder: Builder, browser: Browser, place: Place, opened: Source | None) -> None:
        self._browser, self._opened, self._kind = browser, opened, KINDS[place.screen]
        self.shown: Design | None = None
        self._sizing = Latest(self._sized, self._show_first, self._fail)
        self._advising = Latest(self._advised, self._show_advised, self._fail)
        with ui.element().classes("editor"):
            self._form_pane = ui.element("aside").classes("pane form")
            self._verdict = Verdict("Sizing…")
            with ui.element("main").classes("work"):
                with ui.element().classes("middle"):
                    self._views = Views(builder, self._kind, self._apply)
                    self._lists_pane = ui.element().classes("records")
                self._results = Results(self._apply).classes("pane results")
        self.load(place)

    def can_load(self, place: Place, *, is_file_held: bool) -> bool:
        """Not if it is another kind or file, or if its file has only now been opened."""
        is_same = (self.place.screen, self.place.file) == (place.screen, place.file)
        return is_same and (self._opened is not None or not is_file_held)

    def load(self, place: Place) -> None:
        """The views stay as they are."""
        self.place, kind = place, self._kind
        refused = {OFFSET.name, SHAFT_ANGLE.name} - set(kind.leading)
        with self._form_pane.clear():
            self._form = Form(common_first(kind.groups, kind.leading), place.values, self._edited, [COMMON], refused)
        with self._lists_pane.clear():
            lists = (field for field in kind.fields.values() if isinstance(field, Records))
            self._lists = [RecordList(field, place.values, self._edited) for field in lists]
        self._size()

    async def design(self) -> Design:
        """Of what the form holds now. It raises if that is bad input."""
        return await asyncio.to_thread(self._source(self.place.values).design)

    def _source(self, values: Values) -> Source:
        fields = {"kind": self._kind.name, **values}
        return self._opened.edited(fields) if self._opened else Source(read_spec(fields))

    def _apply(self, fields: dict[str, Any]) -> None:
        values = self.place.values | {name: typed(value) for name, value in fields.items()}
        self.load(replace(self.place, values={name: value for name, value in values.items() if value}))
        self._browser.record(self.place, "")
        self._verdict.run_method("focus")  # the button that had the focus goes

    def _edited(self, name: str) -> None:
        self._browser.record(self.place, name)
        self._size()

    def _size(self) -> None:
        self._results.outdate()
        background_tasks.create(self._sizing.request(deepcopy(self.place.values)))

    async def _sized(self, values: Values) -> _Sized:
        return values, await asyncio.to_thread(lambda: self._source(values).design(is_hurried=True))

    def _show_first(self, sized: _Sized) -> None:
        if self._results.is_deleted:
            return
        _, design = sized
        self._verdict.say(verdict(design), "passes" if design.ok else "fails")
        self._mark(None)
        self._form.show_understood(design.spec, in_effect(design))
        is_whole = all(check.ok or check.cure for check in design.checks)
        self._show(sized, is_whole=is_whole)
        if not is_whole:
            background_tasks.create(self._advising.request(sized))

    async def _advised(self, hurried: _Sized) -> _Sized | None:
        """The same design with its remedies, unless another has taken its place."""
        values, design = hurried
        await asyncio.sleep(_PAUSE)
        if design is not self.shown:
            return None
        whole = await asyncio.to_thread(self._source(values).design)
        return (values, whole) if design is self.shown else None

    def _show_advised(self, advised: _Sized | None) -> None:
        if advised and not self._results.is_deleted:
            self._show(advised, is_whole=True)

    def _show(self, sized: _Sized, *, is_whole: bool) -> None:
        values, self.shown = sized
        self._results.show(self.shown, is_current=values == self.place.values)
        self._views.show(self.shown, is_whole=is_whole)

    def _fail(self, error: Exception) -> None:
        if not self._results.is_deleted:
            self._verdict.say(f"{error} The last good design is shown." if self.shown else str(error), "fails")
            self._mark(error)
            self._results.classes("stale")

    def _mark(self, error: Exception | None) -> None:
        self._form.show_error(error)
        for records in self._lists:
            records.show_error(error)
