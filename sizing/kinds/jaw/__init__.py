"""The jaw coupling: two three-jaw hubs with an elastomer spider between them."""

from ..kind import Kind, steps
from .fields import GROUPS
from .parts import jaw_parts
from .sizing import size_jaw

JAW = Kind(
    name="jaw",
    summary="flexible: three-jaw hubs and an elastomer spider",
    groups=GROUPS,
    steps=steps(size_jaw, jaw_parts),
    example={"power": "7.5 kW", "speed": "1440 rpm", "service_factor": 1.5},
    leading=("offset", "angle"),
    headline=("hub_diameter", "hub_length", "outer_diameter", "length", "offset_limit", "angle_limit"),
)
