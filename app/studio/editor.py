"""One design being edited: the form, the views and the results, kept in step."""

import asyncio
from copy import deepcopy

from nicegui import background_tasks, ui

from ..loading import Source
from ..sizing.errors import InputError
from ..sizing.kinds import KINDS
from ..sizing.record.design import Design
from ..sizing.spec.lists import Records
from .builder import Builder, Latest
from .form import Form
from .records import RecordTable
from .results import show_results
from .views import Views


class Editor:
    """`design` is the last good one, and `is_current` says whether the form still describes it."""

    def __init__(self, builder: Builder, source: Source) -> None:
        kind = KINDS[source.spec.kind]
        self._values = deepcopy(source.spec.written())
        self.design: Design | None = None
        self.is_current = False
        self._latest = Latest(lambda values: asyncio.to_thread(lambda: source.edited(values).design()), self._show, self._fail)
        with ui.element().classes("editor"):
            with ui.element().classes("pane form"):
                self._form = Form(kind, self._values, self._changed)
            with ui.element().classes("middle"):
                self._views = Views(builder)
                with ui.element().classes("records"):
                    lists = (field for field in kind.fields.values() if isinstance(field, Records))
                    self._tables = [RecordTable(field, self._values, self._changed) for field in lists]
            with ui.element().classes("pane results"):
                self._error = ui.label().classes("note error")
                self._error.visible = False
                self._results = ui.element()
        self._changed()

    def _changed(self) -> None:
        self.is_current = False
        background_tasks.create(self._latest.request(deepcopy(self._values)))

    def _show(self, design: Design) -> None:
        if self._results.is_deleted:
            return
        self.design = design
        self.is_current = True
        self._mark(None)
        self._form.show_sized(design)
        with self._results.classes(remove="stale").clear():
            show_results(design)
        background_tasks.create(self._views.show(design))

    def _fail(self, error: Exception) -> None:
        if not self._results.is_deleted:
            self._mark(error)
            self._results.classes("stale")

    def _mark(self, error: Exception | None) -> None:
        message = str(error) if error else ""
        if error and self.design:
            message += " The last good design is shown."
        self._error.text = message
        self._error.visible = bool(error)
        refusal = error if isinstance(error, InputError) else None
        self._form.show_error(refusal)
        for table in self._tables:
            table.show_error(refusal)
