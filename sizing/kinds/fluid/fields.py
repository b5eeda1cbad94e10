"""What a user may give for a fluid coupling."""

from ...fields.duty import COUPLING_DUTY, DRIVEN_INERTIA
from ...fields.general import GENERAL, size
from ...fields.hubs import (
    HUB_DIAMETER,
    HUB_LENGTH,
    ROUND_TO_WHOLE,
)
from ...fields.joints import FLEXIBLE_JOINT
from ...fields.materials import (
    MATERIALS,
    STRESSES,
)
from ...fields.shaft_ends import TWO_ENDS
from ...fields.shafts import TWO_SHAFTS
from ...spec.fields import Quantity
from ...standards.fluid_units import LARGEST, SMALLEST
from ...units import NUMBER
from ..kind import Groups

CIRCUIT_DIAMETER = size("circuit_diameter", "outside of the oil's circuit; sized if left out", SMALLEST, LARGEST)
SLIP = Quantity("slip", "at full load", NUMBER, (0.02, 0.06), default="3 %")
GROUPS: Groups = {
    "Duty": COUPLING_DUTY,
    "General": GENERAL,
    "Unit": (CIRCUIT_DIAMETER, SLIP, DRIVEN_INERTIA, HUB_DIAMETER, HUB_LENGTH, ROUND_TO_WHOLE),
    "Materials": MATERIALS,
    "Given stresses": STRESSES,
    "Shafts": TWO_SHAFTS,
    "Keys": FLEXIBLE_JOINT,
    "Shaft ends": TWO_ENDS,
}
