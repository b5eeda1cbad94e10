"""Units as engineers spell them.

pint is never handed the user's text, because it reads `Nm` as a yarn count, `PS` as petasiemens and `Hz` as
radians a second. Each measure has its own list of spellings instead.
"""

import re
from dataclasses import dataclass
from functools import cache

from ..units import ANGLE, FORCE, INERTIA, LENGTH, MASS, NUMBER, POWER, SPEED, STIFFNESS, STRESS, TIME, TORQUE, Measure

_US_UNITS = {"in", "in2", "ft", "ft2", "thou", "lbf", "kip", "ozf", "psi", "ksi", "Mpsi", "hp", "lb", "oz", "slug"}
_OF_NO_SYSTEM = {"deg", "rad", "s2"}


@dataclass(frozen=True)
class Unit:
    written: str
    pint: str

    @property
    def is_us(self) -> bool:
        names = set(re.split("[*/]", self.written)) - _OF_NO_SYSTEM
        return bool(names) and names <= _US_UNITS


def _units(*rows: str) -> dict[str, Unit]:
    """From rows of 'written[=pint's name] other spellings...'."""
    table: dict[str, Unit] = {}
    for row in rows:
        first, *others = row.split()
        written, _, pint = first.partition("=")
        table |= {squeezed(spelling): Unit(written, pint or written) for spelling in (written, *others)}
    return table


def squeezed(spelling: str) -> str:
    """Without case, separators and plural, so that `N-m`, `n.m` and `N * m` are one."""
    text = re.sub(r"\bper\b", "/", spelling.lower())
    text = re.sub(r"(\^|\*\*)?\(?-1\)?$", "⁻", text.strip())
    text = re.sub(r"[\s.*^_·⋅•∙×()-]", "", text)
    text = text.replace("metre", "meter").replace("inches", "inch").replace("feet", "foot")
    text = re.sub(r"(meter|newton|watt|pound|lb|kip|pascal|degree|radian|rev|revolution|gram|ounce|ton|tonne)s", r"\1", text)
    return re.sub(r"(?:square|sq)(\D+)$", r"\g<1>2", text)


_LENGTHS = _units(
    "mm millimeter", "cm centimeter", "m meter", "in inch \" ''", "ft foot '", "µm=um μm um micron micrometer", "thou mil mils"
)
_FORCES = _units(
    "N newton", "kN kilonewton", "daN decanewton",
    "lbf lb pound poundforce force_pound #", "kgf kg kp kilogramforce force_kilogram",
    "kip klbf", "ozf oz ounce", "gf", "tf",
)  # fmt: skip


def _torques() -> dict[str, Unit]:
    table = {}
    for force_key, force in _FORCES.items():
        for length_key, length in _LENGTHS.items():
            unit = Unit(f"{force.written}*{length.written}", f"{force.pint}*{length.pint}")
            table[force_key + length_key] = unit
            table.setdefault(length_key + force_key, unit)
    del table["mn"]  # metre-newton, or a force in mN or MN
    return table


def _stresses() -> dict[str, Unit]:
    table = _units(
        "MPa megapascal", "Pa pascal", "kPa kilopascal", "GPa gigapascal", "psi", "ksi kpsi", "Mpsi msi", "bar",
        "MN/m2=MPa", "GN/m2=GPa",
    )  # fmt: skip
    for force_key, force in _FORCES.items():
        for length_key, length in _LENGTHS.items():
            unit = Unit(f"{force.written}/{length.written}2", f"{force.pint}/{length.pint}**2")
            table[f"{force_key}/{length_key}2"] = table[f"{force_key}{length_key}2"] = unit
    return table | {"n/mm2": Unit("MPa", "MPa")}


def _stiffnesses() -> dict[str, Unit]:
    angles = _units("deg ° degree", "rad radian")
    return {
        f"{torque_key}/{angle_key}": Unit(f"{torque.written}/{angle.written}", f"{torque.pint}/{angle.pint}")
        for torque_key, torque in _torques().items()
        for angle_key, angle in angles.items()
    }


@cache
def _table(measure: Measure) -> dict[str, Unit]:
    if measure is TORQUE:
        return _torques()
    if measure is STRESS:
        return _stresses()
    if measure is STIFFNESS:
        return _stiffnesses()
    return {
        LENGTH: _LENGTHS,
        FORCE: _FORCES,
        POWER: _units(
            "kW kilowatt kj/s", "W watt j/s nm/s", "hp horsepower bhp", "PS=metric_horsepower cv ch pk metrichp metrichorsepower",
            "MW megawatt", "mW milliwatt",
        ),
        SPEED: _units(
            "rpm rev/min r/min 1/min /min min-1 u/min upm tr/min t/min revolution/minute rev/minute giri/min",
            "rev/s=rps rps r/s hz hertz 1/s /s s-1 rev/sec revolution/second", "rad/s rad/sec radian/second",
        ),
        ANGLE: _units("deg ° degree º o", "rad radian", "mrad milliradian", "arcmin ' arcminute"),
        MASS: _units("kg kilogram", "g gram", "t tonne", "lb pound lbm", "oz ounce"),
        INERTIA: _units(
            "kg*m2=kg*m**2", "kg*cm2=kg*cm**2", "kg*mm2=kg*mm**2", "g*cm2=g*cm**2", "lb*ft2=lb*ft**2", "lb*in2=lb*in**2",
            "oz*in2=oz*in**2", "slug*ft2=slug*ft**2", "lbf*in*s2=lbf*in*s**2 lbins2 inlbs2 lbinsec2",
        ),
        TIME: _units("h hr hrs hour hours"),
        NUMBER: {"%": Unit("%", "percent")},
    }[measure]  # fmt: skip


# Only the first letter's case tells milli from mega.
_BY_CASE = {
    (POWER, "mw"): (Unit("mW", "mW"), Unit("MW", "MW")),
    (TORQUE, "mnm"): (Unit("mN*m", "mN*m"), Unit("MN*m", "MN*m")),
}
INPUT_MEASURES = (LENGTH, FORCE, TORQUE, STRESS, POWER, SPEED, ANGLE, MASS, INERTIA, STIFFNESS)


def readings(spelling: str, measure: Measure) -> tuple[Unit, ...]:
    """The units of this measure that the spelling can mean: none, one, or two if it is ambiguous."""
    key = squeezed(spelling)
    if pair := _BY_CASE.get((measure, key)):
        milli, mega = pair
        start = spelling.strip()
        if start[0] == "M":
            return (mega,)
        return (milli,) if start[1].isupper() else (milli, mega)
    if measure is FORCE and spelling.strip() == "MN":
        return (Unit("MN", "MN"),)
    unit = _table(measure).get(key)
    return (unit,) if unit else ()
