"""The clamp coupling: a sleeve that bolts grip round both shafts. It is split in two halves, or in one piece and slit."""

from ...couplings.ends import SLEEVE_FIELDS
from ...couplings.motor import Seating
from ...members.frames import MotorShaft
from ...record.relief import Change
from ...spec.reading import Spec
from ..kind import Kind, steps
from .fields import CLAMP_KEY, GROUPS, STYLE
from .parts import clamp_parts
from .sizing import size_clamp


def _on_flat(spec: Spec, motor: MotorShaft) -> Change:
    keyless = {CLAMP_KEY.name: "none"}
    return {**keyless, STYLE.name: "slit"} if motor.is_small else keyless


CLAMP = Kind(
    name="clamp",
    summary="a rigid sleeve that bolts grip round both shafts",
    groups=GROUPS,
    steps=steps(size_clamp, clamp_parts),
    example={"power": "30 kW", "speed": "400 rpm"},
    leading=("style",),
    headline=("outer_diameter", "length", "slip_torque", "tightening_torque"),
    seating=Seating(hub=SLEEVE_FIELDS, on_flat=_on_flat),
)
