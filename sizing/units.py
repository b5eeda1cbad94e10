"""What can be measured, and its units inside, in design.json and on paper.

Inside, every value is a float in N, mm, s and rad, with speeds in turns a second and masses in kg.
Inertias and densities enter formulae with forces, so they are in N·mm·s² and N·s²/mm⁴.
"""

import math
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any

INCH = 25.4
GRAVITY = 9.80665  # N/kg


@dataclass(frozen=True)
class Measure:
    """`unit` is design.json's, and one of it is `size` inside. Both units are in pint's spelling."""

    name: str
    unit: str
    size: float
    inch_unit: str

    def size_of(self, unit: str) -> float:
        """One `unit`, in the units used inside."""
        return self.size if unit == self.unit else self.size * _ratio(unit, self.unit)

    def shown_unit(self, units: str) -> str:
        return self.inch_unit if units == "inch" else self.unit

    def shown(self, value: float, units: str) -> float:
        return value / self.size_of(self.shown_unit(units))

    def text(self, value: float, units: str) -> str:
        """The value with its unit, as a reader sees it."""
        if self is TEMPERATURE:
            return f"{1.8 * value + 32:.0f} °F" if units == "inch" else f"{value:.0f} °C"
        figures = 5 if self is LENGTH and units == "inch" else 4
        unit = printed_unit(self.shown_unit(units))
        return f"{significant(self.shown(value, units), figures)}{'' if unit in '°' else ' '}{unit}"

    def roughly(self, value: float, units: str) -> str:
        """To three figures, for a setting or a strength."""
        return f"{significant(float(f'{self.shown(value, units):.3g}'))} {printed_unit(self.shown_unit(units))}"

    def __reduce__(self) -> str:
        return self.name.upper().replace(" ", "_")  # measures are compared by identity


NUMBER = Measure("number", "", 1, "")
LENGTH = Measure("length", "mm", 1, "in")
FORCE = Measure("force", "N", 1, "lbf")
TORQUE = Measure("torque", "N*m", 1e3, "lbf*in")
STRESS = Measure("stress", "MPa", 1, "psi")
POWER = Measure("power", "kW", 1e6, "hp")
SPEED = Measure("speed", "rpm", 1 / 60, "rpm")
ANGLE = Measure("angle", "deg", math.pi / 180, "deg")
MASS = Measure("mass", "kg", 1, "lb")
TIME = Measure("time", "h", 3600, "h")
VELOCITY = Measure("velocity", "m/s", 1e3, "ft/s")
STIFFNESS = Measure("stiffness", "N*m/deg", 1e3 * 180 / math.pi, "lbf*in/deg")
INERTIA = Measure("inertia", "kg*m**2", 1e3, "lb*in**2")
FREQUENCY = Measure("frequency", "Hz", 1, "Hz")
ENERGY = Measure("energy", "kJ", 1e6, "Btu")
DENSITY = Measure("density", "kg/m**3", 1e-12, "lb/ft**3")
TEMPERATURE = Measure("temperature", "degC", 1, "degC")  # a Fahrenheit degree is no multiple of it

Number = Annotated[float, NUMBER]
Length = Annotated[float, LENGTH]
Force = Annotated[float, FORCE]
Torque = Annotated[float, TORQUE]
Stress = Annotated[float, STRESS]
Power = Annotated[float, POWER]
Speed = Annotated[float, SPEED]
Angle = Annotated[float, ANGLE]
Time = Annotated[float, TIME]
Velocity = Annotated[float, VELOCITY]
Stiffness = Annotated[float, STIFFNESS]
Inertia = Annotated[float, INERTIA]
Frequency = Annotated[float, FREQUENCY]
Energy = Annotated[float, ENERGY]
Density = Annotated[float, DENSITY]
Temperature = Annotated[float, TEMPERATURE]


def denoised(value: float) -> float:
    """Without the last binary digits, so that 1.5 in is 38.1 mm and not 38.099999999999994."""
    return float(f"{value:.13g}")


def significant(value: float, figures: int = 4) -> str:
    """Rounded for reading, but never in the whole part."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0.0:g}"
    if not 1e-6 <= abs(value) < 1e12:
        return f"{value:.{figures}g}"
    text = f"{value:.{max(0, figures - 1 - math.floor(math.log10(abs(value))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def printed_unit(unit: str) -> str:
    return unit.replace("**2", "²").replace("**3", "³").replace("*", "·").replace("deg", "°")


@cache
def _registry() -> Any:
    import pint  # a third of a second, which a design in design.json's units never needs

    return pint.UnitRegistry()


@cache
def _ratio(unit: str, to: str) -> float:
    return float(_registry().Quantity(1.0, unit).to(to).magnitude)
