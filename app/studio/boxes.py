"""The box in which one field is typed, chosen or searched for."""

from collections.abc import Callable
from functools import cache
from typing import Any

from nicegui import ui

from ..exporters.summary import label
from ..sizing.fields.duty import DRIVEN_MACHINE, MOTOR
from ..sizing.spec.fields import AnyField, Choice, Named, Switch
from ..sizing.standards.machines import machines
from ..sizing.standards.material_names import aliases
from ..sizing.standards.materials import materials
from ..sizing.standards.motors import frames, geared_motors
from .address import Values

Changed = Callable[[str], Any]  # is told what was edited


class Search(ui.element, component="search.js"):
    pass


def box_for(field: AnyField, values: Values, changed: Changed, *, may_clear: bool = True) -> ui.element:
    """It keeps its field in `values` as it is typed."""

    def store(text: str | None) -> Any:
        values[field.name] = text or ""
        return changed(field.name)

    text: str = values.get(field.name, "")
    box: ui.element
    if isinstance(field, Choice | Switch):
        options = list(field.options) if isinstance(field, Choice) else ["true", "false"]
        options += [text] if text and text not in options else []  # an address may spell it otherwise, or wrongly
        box = ui.select(options, value=text or None, clearable=may_clear, on_change=lambda event: store(event.value))
        box.props("options-dense")
    elif names := _listed(field):
        box = Search().on("typed", lambda event: store(event.args))
        box.props.update(first=text, names=names)
    else:
        box = ui.input(value=text, on_change=lambda event: store(event.value)).props("spellcheck=false autocomplete=off")
    box.props.update(label=label(field.name), title=field.help)
    return box.props("dense outlined stack-label no-error-icon hide-bottom-space")


def _listed(field: AnyField) -> list[dict[str, str]]:
    if not isinstance(field, Named):
        return []
    return _names("material" if field.name.endswith("material") else field.name)


@cache
def _names(table: str) -> list[dict[str, str]]:
    about: dict[str, str] = {}
    if table == DRIVEN_MACHINE.name:
        about = {name: f"{machine.class_name}; {machine.other_words}".rstrip("; ") for name, machine in machines().items()}
    elif table == MOTOR.name:
        about = dict.fromkeys(frames(), "") | dict.fromkeys(geared_motors(), "geared")
    elif table == "material":
        about = {name: ", ".join([bands[0].family, *aliases()[name]]) for name, bands in materials().items()}
    return [{"name": name, "about": words} for name, words in about.items()]


def set_prop(box: ui.element, name: str, value: Any) -> None:
    """Only a change is sent to the browser. None takes it away, as Quasar would show a null."""
    if box.props.get(name) == value:
        return
    if value is None:
        del box.props[name]
    else:
        box.props[name] = value
    box.update()
