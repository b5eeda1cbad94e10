"""A shaft-hub joint on its own: a shaft end, its key or spline, and a plain hub to merge into a gear or pulley."""

from ..kind import Kind, steps
from .fields import KEY_GROUPS, SPLINE_GROUPS
from .parts import joint_parts
from .sizing import size_key, size_spline

KEY = Kind(
    name="key",
    summary="a keyed joint: a shaft end, its key and a plain hub",
    groups=KEY_GROUPS,
    steps=steps(size_key, joint_parts),
    example={"torque": "150 N*m", "shaft_diameter": "30 mm"},
    leading=("key_type", "hub_length"),
    headline=(
        "key_length_required",
        "key_torque_capacity",
        "key_breaking_torque",
        "slip_torque",
        "travel",
        "hub_diameter",
        "hub_length",
    ),
)
SPLINE = Kind(
    name="spline",
    summary="a splined joint: a shaft end and a plain hub",
    groups=SPLINE_GROUPS,
    steps=steps(size_spline, joint_parts),
    example={"power": "20 kW", "speed": "320 rpm"},
    leading=("spline_standard", "major_diameter", "spline_length"),
    headline=("spline_count", "minor_diameter", "major_diameter", "spline_width", "spline_length", "travel", "hub_diameter"),
)
