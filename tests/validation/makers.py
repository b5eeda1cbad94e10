"""Makers' rows, and what Keyseat gives beside them. Figures are in design.json's units."""

import csv
from functools import cache
from math import pi
from pathlib import Path

from keyseat.sizing.designing import checked
from keyseat.sizing.errors import InputError
from keyseat.sizing.kinds import read_spec
from keyseat.sizing.kinds.fluid.circuit import case_diameter
from keyseat.sizing.kinds.gear.teeth import NYLON_PRESSURE, flank_pressure
from keyseat.sizing.standards.fluid_units import LARGEST, SMALLEST

TRIFLE = 0.01  # N·m, which any shaft and hub carry


def catalogue(name):
    """Its rows, with None for a blank."""
    lines = (Path(__file__).parent / "catalogues" / f"{name}.csv").read_text("utf-8").splitlines()
    return [{column: _cell(column, text) for column, text in row.items()} for row in csv.DictReader(lines[1:])]


def _cell(column, text):
    if column in ("size", "chain"):
        return text
    return float(text) if text else None


@cache
def sized(kind, torque, **fields):
    return checked(read_spec({"kind": kind, "torque": f"{torque} N*m", **fields}))


def value(design, name):
    return design.values[name].value


def rating(kind, checks, **sizes):
    """By those checks alone, as a maker's rating leaves the shafts and keys to the buyer."""
    return TRIFLE / max(check.utilisation for check in sized(kind, TRIFLE, **sizes).checks if check.name in checks)


def most_within(kind, outside, *, near, **fields):
    """The greatest torque, to 3 %, for which the coupling that Keyseat sizes is no larger."""

    def fits(torque):
        try:
            design = sized(kind, torque, **fields)
        except InputError:
            return False
        return design.ok and value(design, "outer_diameter") <= outside

    low, high = near / 16, near * 2
    if not fits(low):
        return None
    while high > 1.03 * low:
        middle = (low * high) ** 0.5
        low, high = (middle, high) if fits(middle) else (low, middle)
    return low


def jaw_rating(outside):
    return rating("jaw", ("spider_pressure",), outer_diameter=outside)


def tyre_rating(outside):
    return rating("tyre", ("tyre_shear", "clamp_grip"), outer_diameter=outside)


def chain_rating(chain, teeth):
    return rating("chain", ("chain_pin_shear", "tooth_shear"), chain=chain, tooth_count=teeth)


def nylon_rating(pitch, width):
    """The smallest of SATI's have fewer teeth than Keyseat makes. The pressure depends only on their circle and width."""
    return NYLON_PRESSURE / flank_pressure(1000, pitch, width)


def fluid_rating(circuit, speed):
    """In kW, or None where the unit may not run so fast."""
    fields = {"circuit_diameter": circuit, "speed": speed}
    if not sized("fluid", TRIFLE, **fields).ok:
        return None
    return rating("fluid", ("circuit_torque", "listed_power", "running_heat"), **fields) * speed * pi / 30_000


def fluid_for(power, speed):
    return sized("fluid", power * 30_000 / (pi * speed), speed=speed)


def circuit_in(outside):
    """The largest whose case is no larger, or else the smallest."""
    return next((circuit for circuit in range(int(LARGEST), int(SMALLEST), -1) if case_diameter(circuit) <= outside), SMALLEST)
