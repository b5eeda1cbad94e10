"""The tyre coupling: a slit rubber tyre, clamped to two flanges."""

from ..kind import Kind, steps
from .fields import GROUPS
from .parts import tyre_parts
from .sizing import size_tyre

TYRE = Kind(
    name="tyre",
    summary="flexible: a rubber tyre clamped between two flanges",
    groups=GROUPS,
    steps=steps(size_tyre, tyre_parts),
    example={"power": "15 kW", "speed": "1460 rpm", "service_factor": 1.5},
    hard_to_make="a moulded tyre",
    leading=("offset", "angle"),
    headline=(
        "hub_diameter",
        "hub_length",
        "outer_diameter",
        "length",
        "torsional_stiffness",
        "offset_limit",
        "angle_limit",
        "speed_limit",
    ),
)
