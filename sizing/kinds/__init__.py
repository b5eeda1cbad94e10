"""The kinds of design. A new kind is one folder here and a name in `KINDS`."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ..errors import Faults, InputError
from ..fields.duty import DUTY_POWER, DUTY_SPEED, DUTY_TORQUE
from ..fields.general import UNITS
from ..members.duty import SPEED_MISSING
from ..spec.fields import AnyField, Choice
from ..spec.reading import Spec, by_field_name, read_entries, read_entry
from .bushed_pin import BUSHED_PIN
from .chain import CHAIN_COUPLING
from .clamp import CLAMP
from .flange import FLANGE
from .fluid import FLUID
from .gear import GEAR
from .hub_joint import KEY, SPLINE
from .jaw import JAW
from .kind import Kind
from .muff import MUFF
from .oldham import OLDHAM
from .shaft import SHAFT
from .tyre import TYRE
from .universal import UNIVERSAL

KINDS: Mapping[str, Kind] = {
    kind.name: kind
    for kind in (MUFF, FLANGE, CLAMP, BUSHED_PIN, OLDHAM, JAW, UNIVERSAL, GEAR, CHAIN_COUPLING, TYRE, FLUID, SHAFT, KEY, SPLINE)
}
KIND = Choice("kind", "what to design", tuple(KINDS), {"sleeve": "muff", "tire": "tyre"})
ALL_FIELDS = {name: field for kind in KINDS.values() for name, field in kind.fields.items()}


def read_spec(given: Mapping[Any, object]) -> Spec:
    fields = by_field_name(given)
    if "kind" not in fields:
        raise InputError("kind", f"is missing. Choose from {KIND.takes}.")
    kind = KINDS[read_entry(KIND, fields.pop("kind"), "metric").value]
    return read_fields(kind.name, fields, kind.fields)


def read_fields(name: str, given: Mapping[str, object], fields: Mapping[str, AnyField]) -> Spec:
    """Of a kind, or of a command that takes a duty. Every fault that reading can find is raised together."""
    faults, units, entries = Faults(), "metric", {}
    with suppress(InputError):  # it is reported with the rest
        units = read_entry(UNITS, given.get("units", units), units).value
    with faults.gathering():
        entries = read_entries(given, fields, name, units, ALL_FIELDS)
    if faults.found and DUTY_POWER.name in given and not given.keys() & {DUTY_SPEED.name, DUTY_TORQUE.name, "rpm"}:
        faults.add(DUTY_SPEED.name, SPEED_MISSING)
    faults.raise_any()
    return Spec(name, entries)
