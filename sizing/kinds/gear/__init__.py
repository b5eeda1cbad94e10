"""The gear coupling: two hubs with crowned teeth, in a sleeve of steel or nylon."""

from ...record.relief import Change
from ..kind import Kind, steps
from .fields import GROUPS
from .parts import gear_parts
from .sizing import LARGEST_NYLON, size_gear


def _styles(torque: float) -> list[Change]:
    return [{"style": "flanged"}, {"style": "nylon"}] if torque <= LARGEST_NYLON else [{"style": "flanged"}]


GEAR = Kind(
    name="gear",
    summary="flexible: crowned teeth in a steel or nylon sleeve",
    groups=GROUPS,
    steps=steps(size_gear, gear_parts),
    example={"power": "75 kW", "speed": "740 rpm", "service_factor": 1.5},
    leading=("offset", "angle", "style"),
    headline=(
        "tooth_module",
        "tooth_count",
        "face_width",
        "hub_diameter",
        "hub_length",
        "outer_diameter",
        "length",
        "offset_limit",
        "angle_limit",
        "speed_limit",
    ),
    hard_to_make="a shop that cuts crowned and internal teeth",
    variants=_styles,
)
