"""A form, made from field declarations."""

from collections.abc import Collection
from functools import partial

from nicegui import ui

from ..sizing.errors import InputError
from ..sizing.fields.duty import DRIVEN_MACHINE
from ..sizing.kinds.kind import Groups
from ..sizing.record.design import Design
from ..sizing.spec.fields import AnyField, Text
from ..sizing.spec.lists import Names, Quantities, Records
from .address import Values, typed
from .boxes import Changed, box_for, set_prop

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
        self._sized: dict[str, str] = {}
        self._defaults = {field.name: typed(field.default) for fields in groups.values() for field in fields}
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
                box = self._boxes[field.name] = box_for(field, self._values, self._changed)
                if _is_wide(field):
                    box.classes("wide")
                self._hint(field.name)

    def show_sized(self, design: Design) -> None:
        # The value `torque` includes the service factor, and the field does not.
        self._sized = {name: amount.text(design.units) for name, amount in design.values.items() if name != "torque"}
        self._sized |= {f"{part.role}_material": part.material.name for part in reversed(design.parts)}
        for name in self._boxes:
            self._hint(name)

    def _hint(self, name: str) -> None:
        """What holds while the box is empty."""
        box, text = self._boxes[name], self._sized.get(name) or self._defaults[name]
        if isinstance(box, ui.select):
            set_prop(box, "display-value", None if box.value else text and f"({text})")
        else:
            set_prop(box, "placeholder", text)

    def show_error(self, error: Exception | None) -> None:
        problems = {fault.field: fault.problem for fault in error.faults} if isinstance(error, InputError) else {}
        for name in problems.keys() & self._groups.keys():
            self._groups[name].open()
        for name, box in self._boxes.items():
            set_prop(box, "error", name in problems)
            set_prop(box, "error-message", problems.get(name))
            self._hint(name)


def _is_wide(field: AnyField) -> bool:
    return field is DRIVEN_MACHINE or isinstance(field, Text | Quantities | Names) or len(field.name) > _LONGEST_IN_HALF
