"""What a user may give for a tyre coupling."""

from dataclasses import replace

from ...fields.duty import COUPLING_DUTY, VIBRATION
from ...fields.general import GENERAL
from ...fields.hubs import (
    HUB_DIAMETER,
    HUB_LENGTH,
    OUTER_DIAMETER,
    ROUND_TO_WHOLE,
)
from ...fields.joints import FLEXIBLE_JOINT
from ...fields.materials import (
    KEY_MATERIAL,
    SHAFT_MATERIALS,
    STEEL_HUB_MATERIAL,
    STRESSES,
)
from ...fields.printing import PRINTING
from ...fields.shaft_ends import TWO_ENDS
from ...fields.shafts import TWO_SHAFTS
from ...spec.fields import Quantity
from ...units import STRESS
from ..kind import Groups

LARGEST_TYRE = 1000  # mm

TYRE_DIAMETER = replace(OUTER_DIAMETER, help="of the tyre; from its shear, if left out", limits=(20, LARGEST_TYRE))
TYRE_SHEAR = Quantity(
    "allowable_tyre_shear", "0.5 MPa by default, or 0.75 MPa in a tyre over 300 mm", STRESS, (0.05, 5), (0.3, 1.6)
)
GROUPS: Groups = {
    "Duty": COUPLING_DUTY,
    "General": GENERAL,
    "Tyre and hubs": (TYRE_DIAMETER, HUB_DIAMETER, HUB_LENGTH, ROUND_TO_WHOLE),
    "Materials": (*SHAFT_MATERIALS, KEY_MATERIAL, STEEL_HUB_MATERIAL),
    "Given stresses": (*STRESSES, TYRE_SHEAR),
    "Shafts": TWO_SHAFTS,
    "Keys": FLEXIBLE_JOINT,
    "Shaft ends": TWO_ENDS,
    "Vibration": VIBRATION,
    "Printing": PRINTING,
}
