"""The Oldham coupling: two slotted hubs and a floating disc with a tongue on each face, for offset shafts."""

from ..kind import Kind, steps
from .fields import GROUPS
from .parts import oldham_parts
from .sizing import size_oldham

OLDHAM = Kind(
    name="oldham",
    summary="flexible: two hubs and a floating disc, for parallel offset shafts",
    groups=GROUPS,
    steps=steps(size_oldham, oldham_parts),
    example={"torque": "100 N*m", "speed": "180 rpm", "offset": "8 mm"},
    parts_with_play="tongues",
    leading=("offset",),
    headline=("hub_diameter", "hub_length", "outer_diameter", "length", "offset_limit", "sliding_speed"),
)
