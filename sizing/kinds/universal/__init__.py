"""The universal joint, single and double: two yokes, and a block that four pins join to them."""

from ..kind import Kind, steps
from .fields import GROUPS
from .parts import universal_parts
from .sizing import size_universal

UNIVERSAL = Kind(
    name="universal",
    summary="a universal joint, single or double, for shafts at an angle",
    groups=GROUPS,
    steps=steps(size_universal, universal_parts),
    example={"torque": "50 N*m", "speed": "600 rpm", "angle": "15 deg"},
    last_resort_from=600 / 60,  # ours: under any mains motor of up to eight poles
    leading=("angle", "offset"),
    headline=(
        "pin_diameter",
        "hub_diameter",
        "outer_diameter",
        "length",
        "centre_distance",
        "angle_limit",
        "output_speed_min",
        "output_speed_max",
    ),
)
