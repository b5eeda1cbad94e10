"""What a user may give for a jaw coupling."""

from dataclasses import replace

from ...fields.duty import COUPLING_DUTY, VIBRATION
from ...fields.general import GENERAL
from ...fields.hubs import HUB_DIAMETER, HUB_LENGTH, OUTER_DIAMETER, ROUND_TO
from ...fields.joints import FLEXIBLE_JOINT
from ...fields.materials import ALLOWABLE_PRESSURE, MATERIALS, STRESSES
from ...fields.printing import PRINTING
from ...fields.shaft_ends import TWO_ENDS
from ...fields.shafts import TWO_SHAFTS
from ..kind import Groups

GROUPS: Groups = {
    "Duty": COUPLING_DUTY,
    "General": GENERAL,
    "Hubs and spider": (
        replace(OUTER_DIAMETER, help="from the pressure on the spider, if left out"),
        HUB_DIAMETER,
        HUB_LENGTH,
        ROUND_TO,
    ),
    "Materials": MATERIALS,
    "Given stresses": (*STRESSES, ALLOWABLE_PRESSURE),
    "Shafts": TWO_SHAFTS,
    "Keys": FLEXIBLE_JOINT,
    "Shaft ends": TWO_ENDS,
    "Vibration": VIBRATION,
    "Printing": PRINTING,
}
