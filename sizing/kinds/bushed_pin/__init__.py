"""The bushed-pin coupling: pins fixed in one flange drive rubber bushes in the other."""

from ..kind import Kind, steps
from .fields import GROUPS
from .parts import bushed_pin_parts
from .sizing import size_bushed_pin

BUSHED_PIN = Kind(
    name="bushed-pin",
    summary="flexible: pins in one flange drive rubber bushes in the other",
    groups=GROUPS,
    steps=steps(size_bushed_pin, bushed_pin_parts),
    example={"power": "32 kW", "speed": "960 rpm"},
    leading=("offset", "angle"),
    headline=(
        "hub_diameter",
        "hub_length",
        "pin_circle",
        "bush_diameter",
        "bush_length",
        "outer_diameter",
        "length",
        "offset_limit",
        "angle_limit",
    ),
)
