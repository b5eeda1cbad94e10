"""Shafts under bending, torsion and axial load: `plain` from given moments, or `laid_out` from bearings and loads."""

from ...parts.part import Part
from ...record.worksheet import Worksheet
from ..kind import Kind, steps
from .fields import GROUPS


def _steps(sheet: Worksheet) -> tuple[str, list[Part]]:
    """They load numpy, which no other kind should wait for."""
    from .parts import shaft_parts
    from .sizing import size_shaft

    return steps(size_shaft, shaft_parts)(sheet)


SHAFT = Kind(
    name="shaft",
    summary="a shaft, from given moments or from its bearings and loads",
    groups=GROUPS,
    steps=_steps,
    example={
        "power": "7.5 kW",
        "speed": "720 rpm",
        "bearings": ["0 mm", "300 mm"],
        "loads": [
            {
                "type": "gear",
                "role": "output",
                "at": "120 mm",
                "diameter": "150 mm",
                "direction": "up",
                "radial_direction": "right",
            },
            {"type": "pulley", "role": "input", "at": "380 mm", "diameter": "250 mm", "direction": "down", "tension_ratio": 3},
        ],
    },
    leading=("bearings", "loads", "bearing_life", "bending_moment"),
    headline=(
        "bore_diameter",
        "length",
        "bending_moment",
        "fatigue_diameter_required",
        "twist",
        "deflection",
        "critical_speed",
        "buckling_load",
    ),
)
