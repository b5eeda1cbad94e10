"""Published worked examples. Each figure follows from the example's givens without the book's rounding.

Figures are in design.json's units. A name is that of a value, or else of a check, whose demand is meant.
"""

from dataclasses import dataclass, field

from support import EXAMPLES

import keyseat

KHURMI = "Khurmi and Gupta, Machine Design"
NPTEL = "NPTEL, Basics of Mechanical Engineering 1"
SHIGLEY = "Shigley's Mechanical Engineering Design"


@dataclass(frozen=True)
class Example:
    file: str
    source: str
    figures: dict
    overrides: dict = field(default_factory=dict)
    ok: bool = True

    def design(self):
        return keyseat.load(EXAMPLES / f"{self.file}.toml", **self.overrides)

    def ours(self):
        design = self.design()
        found = {check.name: check.demand for check in design.checks} | {
            name: amount.value for name, amount in design.values.items()
        }
        return {name: found[name] for name in self.figures}


PUBLISHED = [
    # The book rounds the torque to 1100 N·m, so its stresses are 0.8 % higher.
    Example("muff_40kw", f"{KHURMI}, example 13.4", {
        "torque": 1091.3, "shaft_diameter_required": 51.8, "shaft_diameter": 55, "outer_diameter": 125, "length": 195,
        "key_width": 18, "key_height": 18, "key_length": 97.5, "hub_shear": 2.957, "key_shear": 22.61, "key_crushing": 45.23,
    }),
    # The printed answer puts the key's width for its height in the crushing formula, and ends on 52.08 for 51.75.
    Example("muff_35kw", "Classroom problem, 35 kW muff", {
        "torque": 290.1, "shaft_diameter_required": 28.33, "shaft_diameter": 29, "key_width": 7.25, "key_height": 4.833,
        "key_length_shear": 42.46, "key_length_crushing": 51.75, "length": 103.5, "hub_shear": 8.078,
    }),
    Example("muff_35kw", "The same at its printed sleeve length", {"length": 101.5,
    "key_crushing": 163.1}, {"length": "101.5 mm"}, ok=False),
    Example("flange_250nm", f"{KHURMI}, 250 N·m flange", {
        "shaft_diameter_required": 23.35, "shaft_diameter": 25, "hub_diameter": 50,
        "hub_length": 37.5, "key_width": 10, "key_height": 8,
        "key_length": 37.5, "flange_thickness": 12.5, "bolt_circle": 75, "bolt_diameter_required": 4.607, "bolt_diameter": 6,
        "flange_diameter": 100, "rim_thickness": 6.25, "hub_shear": 10.86, "key_shear": 53.33, "key_crushing": 133.3,
        "flange_shear": 5.093, "bolt_shear": 58.95, "bolt_crushing": 22.22,
    }),
    Example("flange_15kw", f"{KHURMI}, example 13.6", {
        "torque": 214.86, "shaft_diameter_required": 30.13, "shaft_diameter": 35,
        "hub_diameter": 70, "hub_length": 52.5, "key_width": 12,
        "bolt_count": 3, "bolt_circle": 105, "bolt_diameter_required": 6.59, "bolt_diameter": 8, "flange_diameter": 140,
        "hub_shear": 3.403, "key_shear": 19.49, "key_crushing": 38.98, "flange_shear": 1.595,
    }),
    Example("flange_twist", f"{KHURMI}, example 13.8", {
        "shaft_diameter_required": 78.17, "shaft_diameter": 80, "key_width": 25, "key_height": 14, "bolt_count": 4,
        "bolt_diameter_required": 17.43, "hub_shear": 4.56, "key_shear": 28.65, "key_crushing": 102.3, "flange_shear": 2.137,
    }),
    Example("flange_marine", f"{KHURMI}, example 13.11", {
        "shaft_diameter_required": 289.7, "shaft_diameter": 300, "bolt_circle": 480, "bolt_diameter_required": 56.27,
        "flange_thickness": 100, "flange_shear": 20.26,
    }),
    Example("shaft_line", f"{NPTEL}, 20 kW line shaft", {"torque": 954.9,
    "shaft_diameter_required": 48.74, "shaft_diameter": 50, "shaft_shear": 38.91}),
    # The lecture prints a mean torque of 39784 N·m for 39789.
    Example("shaft_line", f"{NPTEL}, 1 MW shaft", {"torque": 47746, "shaft_diameter_required": 159.4, "shaft_diameter": 160},
            {"power": "1 MW", "speed": "240 rpm", "service_factor": 1.2, "allowable_shaft_shear": "60 MPa"}),
    Example("shaft_gear", "Classroom exercise, gear shaft", {"bending_moment": 33.89,
    "reaction_1": 271.2, "shaft_diameter_required": 18.59}),
    Example("shaft_axle", f"{KHURMI}, example 14.4", {"shaft_diameter_required": 79.86, "shaft_diameter": 80}),
    Example("shaft_pulleys", f"{KHURMI}, example 14.9", {
        "torque": 357.4, "bending_moment": 818.5, "reaction_1": 2519.8, "reaction_2": 4092.5, "shaft_diameter_required": 51.72,
        "shaft_diameter": 55,
    }),
    Example("shaft_line", f"{KHURMI}, example 14.12",
            {"equivalent_torque": 1274.3, "equivalent_moment": 1059, "shaft_diameter_required": 57.75, "shaft_diameter": 60},
            {"bending_moment": "562.5 N*m", "allowable_shaft_bending": "56 MPa", "bending_factor": 1.5}),
    Example("shaft_overhung", f"{KHURMI}, example 14.14", {
        "bending_moment": 1863.4, "reaction_1": 10190, "reaction_2": 5232, "shaft_diameter_required": 69.69,
    }),
    Example("shaft_hollow", f"{KHURMI}, example 14.20", {"shaft_diameter_required": 76.34, "shaft_diameter": 80}),
    Example("shaft_twist", f"{KHURMI}, example 14.21",
    {"shaft_diameter_required": 33.94, "shaft_diameter": 35, "shaft_shear": 5.672}),
    Example("shaft_critical_speed", f"{SHIGLEY}, example 7-5", {"critical_speed": 1190}),
    Example("shaft_fatigue", f"{SHIGLEY}, problem 7-1, Goodman", {"fatigue_diameter_required": 27.25}),
    Example("shaft_fatigue", f"{SHIGLEY}, problem 7-1, elliptic",
    {"fatigue_diameter_required": 25.71}, {"fatigue_criterion": "elliptic"}),
    Example("key_inch", "Course slides on couplings and keys, example 15-1", {
        "key_width": 3.175, "key_height": 3.175, "key_length_shear": 12.0,
        "key_length_crushing": 14.35, "key_length_required": 14.35,
    }),
    Example("spline_rated", "Course slides on couplings and keys, example 15-2", {
        "shear_capacity": 676.6, "pressure_capacity": 58.28, "torque_capacity": 58.28,
    }),
    Example("key_falling_pressure", "Classroom exercise, key under a falling pressure", {
        "key_width": 14, "key_height": 9, "key_length_crushing": 11.72, "key_length_shear": 5.867, "key_length": 50,
    }),
    Example("key_falling_pressure", "Moore's formula, 16 by 10 key in a 50 mm shaft", {"keyway_factor": 0.826},
            {"key_width": 16, "key_height": 10, "keyway_factor": "moore"}),
    Example("spline_gearbox", "Sadhu Singh, example 7.3", {"spline_length_required": 111.0}),
    Example("clamp_30kw", f"{KHURMI}, example 13.5", {
        "shaft_diameter_required": 71.45, "shaft_diameter": 75, "key_width": 22, "bolt_root_required": 22.17, "bolt_diameter": 27,
    }),
    Example("bushed_pin_32kw", f"{KHURMI}, example 13.12", {
        "shaft_diameter": 40, "pin_circle": 132, "bush_length_required": 30.14,
        "hub_diameter": 80, "key_width": 14, "hub_shear": 4.053,
    }),
    Example("universal_6000nm", f"{KHURMI}, chapter 13, exercise 12", {
        "shaft_diameter_required": 82.21, "shaft_diameter": 85, "pin_diameter_required": 38.7,
    }),
    Example("universal_speed", "Khurmi and Gupta, Theory of Machines, example 9.5",
            {"output_speed_max": 1251, "output_speed_min": 1151}, {"speed": "1200 rpm"}, ok=False),
    Example("oldham_offset", "Closed form, sliding speed of an Oldham coupling", {"sliding_speed": 0.377}),
]  # fmt: skip
