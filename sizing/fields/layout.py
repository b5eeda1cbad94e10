"""A shaft's bearings, loads and segments, with the fields inside each load and segment."""

from math import pi
from typing import Literal

from ..spec.fields import AnyField, Choice, Count, Named, Quantity, Switch, Text
from ..spec.lists import Names, Quantities, Records
from ..standards.bearings import find_bearing
from ..standards.shaft_cuts import find_shaft_thread
from ..units import ANGLE, FORCE, LENGTH, MASS, NUMBER, POWER, TIME
from .general import size
from .joints import SPLINE_COUNT
from .shaft_ends import FIT, JOINING, MODULE, REVERSING, RUNNING_TEMPERATURE, SPLINE_ALLOWANCE, SPLINE_TOLERANCE, TORQUE_CYCLES

MOST_BEARINGS, MOST_LOADS, MOST_SEGMENTS = 20, 200, 100
LONGEST_SHAFT = 50_000
LoadType = Literal["force", "distributed", "disc", "pulley", "gear", "bevel", "sprocket", "coupling"]
HubJoint = Literal["parallel", "press-fit", "spline"]
Flow = Literal["input", "output"]


def _position(name: str, help: str) -> Quantity:
    return Quantity(name, help, LENGTH, (0, LONGEST_SHAFT))


def _direction(name: str, help: str) -> Quantity:
    return Quantity(name, help, ANGLE, (-360, 360), words={"right": 0.0, "up": pi / 2, "left": pi, "down": -pi / 2})


LOAD_TYPE: Choice[LoadType] = Choice(
    "type", "", ("force", "distributed", "disc", "pulley", "gear", "bevel", "sprocket", "coupling")
)
AT = _position("at", "its position, measured as those of the bearings are")
TO = _position("to", "where it ends")
LOAD_NAME = Text("name", "for the report", 20)
LOAD_FORCE = Quantity("force", "its size; for a distributed load, the total", FORCE, (0, 1e9))
DIRECTION = _direction("direction", "of the force; down if left out")
WEIGHT = Quantity("weight", "acts downwards", FORCE, (0, 1e9))
LOAD_MASS = Quantity("mass", "in place of weight", MASS, (0, 1e7))
WIDTH = size("width", "the length of its hub; sized if left out", 2, LONGEST_SHAFT)
ROLE: Choice[Flow] = Choice("role", "of its power", ("input", "output"))
LOAD_POWER = Quantity("power", "the whole duty if left out", POWER, (1e-7, 2e6))
PITCH_DIAMETER = Quantity("diameter", "its pitch diameter; of a bevel gear, the mean one", LENGTH, (3, 20_000))
TENSION_RATIO = Quantity("tension_ratio", "tight side over slack side", NUMBER, (1.01, 1000))
BELT_FRICTION = Quantity("friction", "with wrap, in place of tension_ratio", NUMBER, (0.01, 3))
WRAP = Quantity("wrap", "the belt's angle of contact; 180 deg if left out", ANGLE, (10, 360))
TIGHT_TENSION = Quantity("tight_tension", "may stand in for the duty", FORCE, (1e-3, 1e9))
SLACK_TENSION = Quantity("slack_tension", "with tight_tension, in place of their ratio", FORCE, (1e-3, 1e9))
PRESSURE_ANGLE = Quantity("pressure_angle", "in the normal plane; 20 deg if left out", ANGLE, (0, 45))
RADIAL_DIRECTION = _direction("radial_direction", "of the radial force, square to the tangential one")
HELIX_ANGLE = Quantity("helix_angle", "0 for a spur gear", ANGLE, (0, 60))
AXIAL_DIRECTION: Choice[Literal["forward", "backward"]] = Choice(
    "axial_direction",
    "of a helical gear's thrust, or from a bevel gear's apex to its large end; forward is towards larger positions",
    ("forward", "backward"),
)
CONE_ANGLE = Quantity(
    "cone_angle", "of its pitch cone; on square shafts its tangent is its teeth over its mate's", ANGLE, (1, 90)
)
SPIRAL_ANGLE = Quantity("spiral_angle", "0 for straight teeth", ANGLE, (0, 50))
SPIRAL_THRUST: Choice[Literal["from-apex", "to-apex"]] = Choice(
    "spiral_thrust", "the way that the spiral pushes this gear, by its hand and its rotation", ("from-apex", "to-apex")
)
HUB_JOINT: Choice[HubJoint] = Choice(
    "key_type",
    "what drives its hub: a parallel key by default. A spline is to DIN 5480.",
    ("parallel", "press-fit", "spline"),
    {"key": "parallel", "press": "press-fit", "shrinkfit": "press-fit"},
)
HUB_OUTSIDE = size("hub_diameter", "the least outside of a press-fitted hub; 2 d if left out, within its rim", 4, 20_000)
OF_PRESS_FIT = (FIT, JOINING, RUNNING_TEMPERATURE)
OF_SPLINE = (MODULE, SPLINE_COUNT, SPLINE_TOLERANCE, SPLINE_ALLOWANCE, TORQUE_CYCLES, REVERSING)

_HUB = (AT, LOAD_NAME, WEIGHT, LOAD_MASS, WIDTH)
_DRIVE = (*_HUB, ROLE, LOAD_POWER)
_JOINT = (HUB_JOINT, HUB_OUTSIDE, *OF_PRESS_FIT, *OF_SPLINE)
_WHEEL = (*_DRIVE, PITCH_DIAMETER, _direction("direction", "of the pull, or of a gear's tangential force"))
_LOAD_FIELDS: dict[str, tuple[AnyField, ...]] = {
    "force": (AT, LOAD_NAME, LOAD_FORCE, DIRECTION),
    "distributed": (AT, LOAD_NAME, TO, LOAD_FORCE, DIRECTION),
    "disc": _HUB,
    "pulley": (*_WHEEL, TENSION_RATIO, BELT_FRICTION, WRAP, TIGHT_TENSION, SLACK_TENSION, *_JOINT),
    "gear": (*_WHEEL, PRESSURE_ANGLE, RADIAL_DIRECTION, HELIX_ANGLE, AXIAL_DIRECTION, *_JOINT),
    "bevel": (*_WHEEL, CONE_ANGLE, PRESSURE_ANGLE, RADIAL_DIRECTION, AXIAL_DIRECTION, SPIRAL_ANGLE, SPIRAL_THRUST, *_JOINT),
    "sprocket": (*_WHEEL, *_JOINT),
    "coupling": (*_DRIVE, *_JOINT),
}
_REQUIRED: dict[str, tuple[AnyField, ...]] = {
    "force": (AT, LOAD_FORCE),
    "distributed": (AT, LOAD_FORCE, TO),
    **dict.fromkeys(("disc", "coupling"), (AT,)),
    **dict.fromkeys(("pulley", "gear", "sprocket"), (AT, PITCH_DIAMETER, DIRECTION)),
    "bevel": (AT, PITCH_DIAMETER, DIRECTION, CONE_ANGLE, AXIAL_DIRECTION),
}

SEGMENT_DIAMETER = Quantity("diameter", "of the segment", LENGTH, (3, 1000))
SEGMENT_LENGTH = Quantity("length", "of the segment", LENGTH, (0.5, LONGEST_SHAFT))
SEGMENT_END = _position("to", "where it ends, in place of length")
FILLET = size("fillet", "the radius where it meets a larger neighbour", 0.05, 200)
UNDERCUT = Switch("undercut", "to DIN 509, where it meets a larger neighbour; fillet is then its radius")
SEGMENT_BORE = Quantity("bore", "along this segment; 0 where it is solid", LENGTH, (0, 990))
SEGMENT_THREAD = Named("thread", "along all of it", find_shaft_thread, "such as M30x1.5 or 1 1/4-12 UNF")
KEYSEAT = Quantity("keyseat", "its length, from end to end; one is sized under each keyed hub if left out", LENGTH, (3, 5000))
KEYSEAT_AT = _position("keyseat_at", "its middle; under the segment's hub, or in the segment's middle, if left out")
KEYSEAT_COUNT = Count("keyseat_count", "2 for a second one opposite; key_count, or 1, if left out", (1, 2))
RING_GROOVES = Quantities("ring_groove", "the position of the middle of each", "groove", 10, _position("ring_groove", ""))
GROOVE_DIAMETER = Quantity("groove_diameter", "of their floor; the ring's own if left out", LENGTH, (2, 1000))
GROOVE_WIDTH = Quantity("groove_width", "the ring's own if left out", LENGTH, (0.3, 100))
GROOVE_RADIUS = Quantity("groove_radius", "in their corners; a tenth of the ring's thickness if left out", LENGTH, (0.01, 20))
CROSS_HOLE = Quantity("cross_hole", "its diameter, up to 0.3 of the segment's", LENGTH, (0.5, 300))
CROSS_HOLE_AT = _position("cross_hole_at", "the segment's middle if left out")
_CUTS = (
    KEYSEAT,
    KEYSEAT_AT,
    KEYSEAT_COUNT,
    RING_GROOVES,
    GROOVE_DIAMETER,
    GROOVE_WIDTH,
    GROOVE_RADIUS,
    CROSS_HOLE,
    CROSS_HOLE_AT,
)

BEARING_NUMBERS = Names(
    "bearing_numbers",
    "deep-groove ball bearings, in the order of bearings, or one for all; chosen if left out",
    "bearing",
    MOST_BEARINGS,
    Named("bearing_numbers", "", find_bearing, '"6208, 6206"'),
)
BEARING_LIFE = Quantity("bearing_life", "the rating life L10h that each bearing must reach", TIME, (10, 1e6), (500, 200_000))
BEARINGS = Quantities("bearings", "their positions", "bearing", MOST_BEARINGS, _position("bearings", ""))
LOADS = Records(
    "loads",
    "what the shaft carries",
    "load",
    MOST_LOADS,
    _LOAD_FIELDS,
    '[{type = "force", at = "125 mm", force = "500 N"}]',
    _REQUIRED,
)
SEGMENTS = Records(
    "segments",
    "from position 0, to be checked; proposed if left out",
    "segment",
    MOST_SEGMENTS,
    {"": (SEGMENT_DIAMETER, SEGMENT_LENGTH, SEGMENT_END, FILLET, UNDERCUT, SEGMENT_BORE, SEGMENT_THREAD, *_CUTS)},
    '[{length = "40 mm", diameter = "25 mm"}]',
    is_sized=True,
)
LAYOUT = (BEARINGS, LOADS, SEGMENTS)
