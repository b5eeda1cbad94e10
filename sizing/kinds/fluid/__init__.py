"""The fluid coupling: a unit to buy, which drives through oil, starts softly and slips on overload."""

from ..kind import Kind, steps
from .fields import GROUPS
from .parts import fluid_parts
from .sizing import size_fluid

FLUID = Kind(
    name="fluid",
    summary="to buy: it drives through oil, starts softly and slips on overload",
    groups=GROUPS,
    steps=steps(size_fluid, fluid_parts),
    example={"power": "45 kW", "speed": "1475 rpm", "driver": "electric-motor", "driven_inertia": "12 kg*m2"},
    hard_to_make="a unit from a maker",
    leading=("driven_inertia",),
    headline=(
        "circuit_diameter",
        "circuit_torque",
        "starting_torque",
        "output_speed",
        "slip_heat",
        "start_heat",
        "outer_diameter",
        "length",
        "speed_limit",
    ),
)
