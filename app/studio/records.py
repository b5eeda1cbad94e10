"""A list of records, such as a shaft's loads, as rows of boxes that wrap to fit the window."""

from functools import partial
from typing import Any

from nicegui import ui

from ..exporters.summary import label
from ..sizing.errors import InputError
from ..sizing.spec.fields import AnyField, Choice
from ..sizing.spec.lists import Records
from .address import Values
from .boxes import Changed, box_for

# Beside those that are required or given. The rest are behind a button.
_USUAL = {
    "": ("diameter", "length"),
    "force": ("direction",),
    "distributed": ("direction",),
    "disc": ("mass",),
    "pulley": ("role", "tension_ratio"),
    "gear": ("role", "radial_direction"),
    "bevel": ("role", "radial_direction"),
    "sprocket": ("role",),
    "coupling": ("role",),
}


class RecordList:
    def __init__(self, field: Records, values: Values, changed: Changed) -> None:
        self._field, self._changed = field, changed
        self._rows: list[Values] = values.get(field.name, [])
        self._values = values
        with ui.expansion(label(field.name), value=bool(self._rows)).props("dense expand-separator"):
            self._error = ui.label().classes("note error")
            self._list = ui.element().classes("rows")
            ui.button(f"Add a {field.noun}", icon="add", on_click=self._add).props("flat dense no-caps")
        self.show_error(None)
        self._draw()

    def show_error(self, error: Exception | None) -> None:
        faults = error.faults if isinstance(error, InputError) else ()
        self._error.text = " ".join(fault.problem for fault in faults if fault.field == self._field.name)
        self._error.visible = bool(self._error.text)

    def _add(self) -> Any:
        if len(self._rows) >= self._field.most:
            return ui.notify(f"There can be at most {self._field.most}.", type="warning")
        row = {"type": first} if (first := next(iter(self._field.types))) else {}
        self._rows.append(row)
        with self._list:
            self._fill(ui.element(), len(self._rows), row)
        return self._restructured()

    def _remove(self, number: int) -> Any:
        del self._rows[number - 1]
        self._draw()
        return self._restructured()

    def _retyped(self, line: ui.element, number: int, row: Values, _: str) -> Any:
        for name in row.keys() - {"type", *(field.name for field in self._field.types[row["type"]])}:
            del row[name]
        self._fill(line, number, row)
        return self._restructured()

    def _restructured(self) -> Any:
        self._values[self._field.name] = self._rows or ""
        return self._changed("")

    def _draw(self) -> None:
        with self._list.clear():
            for number, row in enumerate(self._rows, 1):
                self._fill(ui.element(), number, row)

    def _fill(self, line: ui.element, number: int, row: Values) -> None:
        records, kind, title = self._field, row.get("type", ""), f"{self._field.noun} {number}"
        first = {
            *(field.name for field in records.required.get(kind, ())),
            *_USUAL.get(kind, ()),
            *(name for name in row if row[name]),
        }

        def add(field: AnyField, changed: Changed | None = None) -> None:
            box = box_for(field, row, changed or (lambda name: self._changed(f"{title} {name}")), may_clear=not changed)
            box.props["aria-label"] = f"{title} {field.name}"

        def add_the_rest() -> None:
            with boxes:
                for field in records.types[kind]:
                    if field.name not in first:
                        add(field)
            more.disable()

        with line.classes("record").clear():
            ui.label(str(number)).classes("quiet")
            with ui.element().classes("boxes") as boxes:
                if kind:
                    add(Choice("type", "", tuple(records.types)), partial(self._retyped, line, number, row))
                for field in records.types[kind]:
                    if field.name in first:
                        add(field)
            more = _icon_button("more_horiz", f"More fields of {title}").on_click(add_the_rest)
            _icon_button("close", f"Remove {title}").on_click(partial(self._remove, number))


def _icon_button(icon: str, title: str) -> ui.button:
    button = ui.button(icon=icon).props("flat dense size=sm")
    button.props.update({"aria-label": title, "title": title})
    return button
