"""What a user may give for a bushed-pin coupling."""

from typing import Literal

from ...fields.duty import COUPLING_DUTY, VIBRATION
from ...fields.general import GENERAL, size
from ...fields.hubs import HUB_AND_FLANGE
from ...fields.joints import FLEXIBLE_JOINT
from ...fields.materials import JOINT_STRESSES, MATERIALS, Role, made_of
from ...fields.printing import PRINTING
from ...fields.shaft_ends import TWO_ENDS
from ...fields.shafts import TWO_SHAFTS
from ...spec.fields import Choice, Count, Thread
from ...units import LENGTH
from ..kind import Groups

MOST_PINS = 24

PIN_COUNT = Count("pin_count", "4 to 12 by the shaft's size if left out", (3, MOST_PINS), is_sized=True)
PIN_THREAD = Thread("pin_diameter", "of its neck and thread, such as M10", LENGTH, (3, 64), is_sized=True)
PIN_CIRCLE = size("pin_circle", "the hub and the bush and 12 mm, if left out")
BUSH_DIAMETER = size("bush_diameter", "about twice the pin's if left out", 4)
BUSH_LENGTH = size("bush_length", "from the pressure on it, if left out", 2)
PINS_AND_BUSHES = (PIN_COUNT, PIN_THREAD, PIN_CIRCLE, BUSH_DIAMETER, BUSH_LENGTH)
PIN_MATERIAL = made_of(Role.BOLT, "the pins' material: C45")
STYLE: Choice[Literal["protected", "unprotected"]] = Choice(
    "style", "protected has a rim over the nuts", ("protected", "unprotected"), default="protected"
)
GROUPS: Groups = {
    "Duty": COUPLING_DUTY,
    "General": GENERAL,
    "Pins and bushes": PINS_AND_BUSHES,
    "Flanges": (STYLE, *HUB_AND_FLANGE),
    "Materials": (*MATERIALS, PIN_MATERIAL),
    "Given stresses": JOINT_STRESSES,
    "Shafts": TWO_SHAFTS,
    "Keys": FLEXIBLE_JOINT,
    "Shaft ends": TWO_ENDS,
    "Vibration": VIBRATION,
    "Printing": PRINTING,
}
