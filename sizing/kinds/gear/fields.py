"""What a user may give for a gear coupling."""

from dataclasses import replace
from typing import Literal

from ...fields.duty import COUPLING_DUTY
from ...fields.general import GENERAL, size
from ...fields.hubs import (
    BOLT_COUNT,
    BOLT_DIAMETER,
    FLANGE_THICKNESS,
    HUB_DIAMETER,
    HUB_LENGTH,
    ROUND_TO_WHOLE,
    TOOTH_COUNT,
)
from ...fields.joints import FLEXIBLE_JOINT
from ...fields.materials import (
    ALLOWABLE_PRESSURE,
    BOLT_MATERIAL,
    KEY_MATERIAL,
    SHAFT_MATERIALS,
    STEEL_HUB_MATERIAL,
    STRESSES,
)
from ...fields.printing import PRINTING
from ...fields.shaft_ends import TWO_ENDS
from ...fields.shafts import TWO_SHAFTS
from ...spec.fields import Choice
from ..kind import Groups

FEWEST_TEETH = 28  # with fewer, the sleeve's tips lie inside their base circle
MOST_TEETH = 120

Style = Literal["flanged", "nylon"]
STYLE: Choice[Style] = Choice(
    "style",
    "two greased steel sleeves bolted together, or one dry nylon sleeve",
    ("flanged", "nylon"),
    {"steel": "flanged"},
    default="flanged",
)
GEAR_TEETH = replace(TOOTH_COUNT, limits=(FEWEST_TEETH, MOST_TEETH))
TOOTH_MODULE = size("tooth_module", "chosen if left out", 0.5, 50)
FACE_WIDTH = size("face_width", "of a hub's teeth: a fifth of their pitch diameter if left out", 2, 500)
MESH_DISTANCE = size("mesh_distance", "between the middles of the two hubs' teeth; a longer one takes more offset")
GROUPS: Groups = {
    "Duty": COUPLING_DUTY,
    "General": GENERAL,
    "Teeth": (STYLE, TOOTH_MODULE, GEAR_TEETH, FACE_WIDTH, MESH_DISTANCE),
    "Hubs and sleeves": (
        replace(HUB_DIAMETER, help="1.5 d if left out"),
        HUB_LENGTH,
        replace(FLANGE_THICKNESS, help="to suit the bolts if left out"),
        replace(BOLT_COUNT, help="at least 6 if left out"),
        BOLT_DIAMETER,
        ROUND_TO_WHOLE,
    ),
    "Materials": (*SHAFT_MATERIALS, KEY_MATERIAL, STEEL_HUB_MATERIAL, BOLT_MATERIAL),
    "Given stresses": (*STRESSES, ALLOWABLE_PRESSURE),
    "Shafts": TWO_SHAFTS,
    "Keys": FLEXIBLE_JOINT,
    "Shaft ends": TWO_ENDS,
    "Printing": PRINTING,
}
