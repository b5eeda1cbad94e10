"""The chain coupling: two sprockets, wrapped by one duplex roller chain."""

from ..kind import Kind, steps
from .fields import GROUPS
from .parts import chain_parts
from .sizing import size_chain

CHAIN_COUPLING = Kind(
    name="chain",
    summary="flexible: a duplex roller chain round two sprockets",
    groups=GROUPS,
    steps=steps(size_chain, chain_parts),
    example={"power": "7.5 kW", "speed": "360 rpm", "service_factor": 1.5},
    leading=("offset", "angle"),
    headline=(
        "tooth_count",
        "hub_diameter",
        "hub_length",
        "outer_diameter",
        "length",
        "offset_limit",
        "angle_limit",
        "speed_limit",
    ),
    parts_with_play="rollers and pins",
)
