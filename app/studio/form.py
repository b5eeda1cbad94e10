"""A form, made from field declarations."""

from collections.abc import Collection

from nicegui import ui

from ..sizing.errors import InputError
from ..sizing.kinds.kind import Groups
from ..sizing.record.design import Design
from ..sizing.spec.fields import AnyField, Named, Text
from ..sizing.spec.lists import Names, Quantities, Records
from .address import Values, typed
from .boxes import Changed, box_for, set_prop

_LONGEST_IN_HALF = 21  # letters of a name that fit a box of half the width


class Form:
    """The groups in `opened` are open, and so is any that has something given. The `hidden` fields show only if given."""

    def __init__(
        self, groups: Groups, values: Values, changed: Changed, opened: Collection[str], hidden: Collection[str] = ()
    ) -> None:
        self._boxes: dict[str, tuple[AnyField, ui.element, ui.expansion]] = {}
        for title, fields in groups.items():
            shown = [
                each for each in fields if not isinstance(each, Records) and (each.name not in hidden or each.name in values)
            ]
            if not shown:
                continue
            is_open = title in opened or any(values.get(field.name) for field in shown)
            with ui.expansion(title, value=is_open).props("dense expand-separator") as group, ui.element().classes("fields"):
                for field in shown:
                    box = box_for(field, values, changed)
                    if _is_wide(field):
                        box.classes("wide")
                    self._boxes[field.name] = field, box, group
                    _hint(box, typed(field.default))

    def show_sized(self, design: Design) -> None:
        made_of = {f"{part.role}_material": part.material.name for part in reversed(design.parts)}
        for name, (field, box, _) in self._boxes.items():
            # The value `torque` includes the service factor, and the field does not.
            is_sized = name in design.values and name != "torque"
            _hint(box, design.values[name].text(design.units) if is_sized else made_of.get(name) or typed(field.default))

    def show_error(self, error: Exception | None) -> None:
        faults = error.faults if isinstance(error, InputError) else ()
        for name, (_, box, group) in self._boxes.items():
            problem = next((fault.problem for fault in faults if fault.field == name), None)
            set_prop(box, "error", bool(problem))
            set_prop(box, "error-message", problem)
            if problem:
                group.open()


def _is_wide(field: AnyField) -> bool:
    is_machine = isinstance(field, Named) and field.name == "driven_machine"
    return is_machine or isinstance(field, Text | Quantities | Names) or len(field.name) > _LONGEST_IN_HALF


def _hint(box: ui.element, text: str) -> None:
    """What holds while the box is empty."""
    if isinstance(box, ui.select):
        set_prop(box, "display-value", None if box.value else text and f"({text})")
    else:
        set_prop(box, "placeholder", text)
