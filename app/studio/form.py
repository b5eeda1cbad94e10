"""A form, made from field declarations."""

from collections.abc import Collection
from functools import partial

from nicegui import ui

from ..sizing.errors import InputError
from ..sizing.fields.duty import DRIVEN_MACHINE
from ..sizing.fields.general import UNITS
from ..sizing.kinds.kind import Groups
from ..sizing.spec.fields import AnyField, Text
from ..sizing.spec.lists import Names, Quantities, Records
from ..sizing.spec.reading import Spec
from .address import Values
from .boxes import Changed, box_for, set_prop
from .hints import implied_units

_LONGEST_IN_HALF = 21  # letters of a name that fit a box of half the width


class Form:
    """The groups in `opened` are open, and so is any that has something given. The `hidden` fields show only if given.

    A group gets its boxes when it is first opened, as every box slows the page a little.
    """

    def __init__(
        self, groups: Groups, values: Values, changed: Changed, opened: Collection[str], hidden: Collection[str] = ()
    ) -> None:
        self._values, self._changed = values, changed
        self._groups: dict[str, ui.expansion] = {}
        self._boxes: dict[str, ui.element] = {}
        self._hints: dict[str, str] = {}
        self._units: dict[str, str] = {}
        for title, fields in groups.items():
            shown = [
                each for each in fields if not isinstance(each, Records) and (each.name not in hidden or each.name in values)
            ]
            if not shown:
                continue
            group = ui.expansion(title).props("dense expand-separator")
            group.on_value_change(partial(self._fill, group, shown))
            self._groups |= dict.fromkeys((field.name for field in shown), group)
            if title in opened or any(values.get(field.name) for field in shown):
                group.open()

    def _fill(self, group: ui.expansion, fields: list[AnyField]) -> None:
        if fields[0].name in self._boxes:
            return
        with group, ui.element().classes("fields"):
            for field in fields:
                box = self._boxes[field.name] = box_for(field, self._values, self._edited)
                if _is_wide(field):
                    box.classes("wide")
                self._hint(field.name)

    def _edited(self, name: str) -> None:
        if name == UNITS.name:
            ui.notify(f"Lengths that have no unit are now read in {'inches' if self._values[name] == 'inch' else 'mm'}.")
        self._units.pop(name, None)
        self._hint(name)
        self._changed(name)

    def show_understood(self, spec: Spec, hints: dict[str, str]) -> None:
        """`hints` hold while a box is empty."""
        self._hints, self._units = hints, implied_units(spec, self._values)
        for name in self._boxes:
            self._hint(name)

    def _hint(self, name: str) -> None:
        box, text = self._boxes[name], self._hints.get(name, "")
        if isinstance(box, ui.select):
            set_prop(box, "display-value", None if box.value else text and f"({text})")
        else:
            set_prop(box, "placeholder", text)
            set_prop(box, "suffix", self._units.get(name))

    def show_error(self, error: Exception | None) -> None:
        problems = {fault.field: fault.problem for fault in error.faults} if isinstance(error, InputError) else {}
        if error:
            self._units = {}
        for name in problems.keys() & self._groups.keys():
            self._groups[name].open()
        for name, box in self._boxes.items():
            set_prop(box, "error", name in problems)
            set_prop(box, "error-message", problems.get(name))
            self._hint(name)


def _is_wide(field: AnyField) -> bool:
    return field is DRIVEN_MACHINE or isinstance(field, Text | Quantities | Names) or len(field.name) > _LONGEST_IN_HALF
