"""Hubs, sleeves and flanges, and their bolts."""

from dataclasses import replace

from ..spec.fields import Count, Quantity, Thread
from ..units import LENGTH
from .general import size

MOST_BOLTS = 24  # that sizing tries; twice as many may be given

HUB_DIAMETER = size("hub_diameter", "2 d if left out")
HUB_LENGTH = size("hub_length", "the keyed length of each bore; in proportion if left out")

OUTER_DIAMETER = size("outer_diameter", "2 d + 13 mm if left out")
SLEEVE_LENGTH = size("length", "3.5 d if left out")
ROUND_TO = Quantity(
    "round_to", "the step that sizes are rounded up to; by default none, or 5 mm or 1/8 in for a sleeve", LENGTH, (0, 100)
)
ROUND_TO_WHOLE = replace(ROUND_TO, help="the step that sizes are rounded up to; 1/16 in by default in inches", default="1 mm")
TOOTH_COUNT = Count("tooth_count", "chosen if left out", (12, 120), is_sized=True)

FLANGE_DIAMETER = size("flange_diameter", "inside any rim: 4 d if left out")
FLANGE_THICKNESS = size("flange_thickness", "0.5 d if left out", 2, 1000)
RIM_THICKNESS = size("rim_thickness", "0.25 d if left out", 1, 500)
HUB_AND_FLANGE = (HUB_DIAMETER, HUB_LENGTH, FLANGE_DIAMETER, FLANGE_THICKNESS, RIM_THICKNESS, ROUND_TO)

BOLT_CIRCLE = size("bolt_circle", "3 d if left out")
BOLT_COUNT = Count("bolt_count", "3 to 12 by the shaft's size if left out", (2, 2 * MOST_BOLTS), is_sized=True)
BOLT_DIAMETER = Thread("bolt_diameter", "such as M8 or 3/8 in", LENGTH, (2.8, 64), is_sized=True)
