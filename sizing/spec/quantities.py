"""A quantity, from text, a bare number, another design's value or a pint quantity of any registry."""

import math
import re
from dataclasses import dataclass
from numbers import Real
from typing import Any

from ..amount import Amount
from ..errors import InputError, quoted
from ..units import ANGLE, FORCE, INERTIA, LENGTH, MASS, NUMBER, POWER, SPEED, STIFFNESS, STRESS, TIME, TORQUE, Measure, denoised
from .numbers import split_number, tidied
from .spellings import INPUT_MEASURES, Unit, readings

LONGEST_TEXT = 100
EXAMPLES = {
    TIME: "20000 h",
    LENGTH: "25 mm or 1 1/4 in",
    FORCE: "500 N or 110 lbf",
    TORQUE: "250 N*m or 180 lbf*in",
    STRESS: "40 MPa or 6 ksi",
    POWER: "15 kW or 20 hp",
    SPEED: "1440 rpm",
    ANGLE: "20 deg",
    MASS: "12 kg or 25 lb",
    INERTIA: "0.05 kg*m2 or 1.2 lb*ft2",
    STIFFNESS: "60 N*m/deg or 30000 lbf*in/rad",
    NUMBER: "1.5",
}
_DIAMETER_SIGN = re.compile(r"^(?:[Øø⌀∅φΦϕ]|dia\b\.?) ?| dia\.?$", re.IGNORECASE)


@dataclass(frozen=True)
class Reading:
    """`written` is an unambiguous text that reads back to the same `value`.

    `system` is that of its unit, inch or metric. A speed, an angle or a number has none.
    """

    value: float
    written: str
    system: str


def read_quantity(field: str, raw: Any, measure: Measure, units: str, bare_unit: str = "") -> Reading:
    """`bare_unit` is the unit of a number that has none, such as that of its column."""
    if isinstance(raw, Amount):
        return _from_amount(field, raw, measure)
    if hasattr(raw, "magnitude") and hasattr(raw, "units"):
        return _from_pint(field, raw, measure)
    if isinstance(raw, str):
        numbers, spelling = _from_text(field, raw, measure)
    elif isinstance(raw, Real) and not isinstance(raw, bool) and abs(raw) < 1e300:  # type: ignore[operator]
        numbers, spelling = (float(raw),), ""
    else:
        raise _unreadable(field, raw, measure)
    found = _units_of(field, raw, spelling or tidied(bare_unit), measure, units)
    if len(numbers) == 2 and "," in raw and groups_thousands(found[0], measure):
        numbers = numbers[1:]
    meant = [_reading(number, unit, measure) for number in numbers for unit in found]
    if not all(math.isfinite(reading.value) for reading in meant):
        raise _unreadable(field, raw, measure)
    if len(meant) > 1:
        raise InputError(
            field, f"{quoted(raw)} can be read as {' or as '.join(r.written for r in meant)}. Write the one you mean."
        )
    return meant[0]


def groups_thousands(unit: Unit, measure: Measure) -> bool:
    """Whether a comma before three digits can only be that.

    Nobody gives rpm or hours to three decimals, and those who use US units write a point.
    But 1,375 in is a European's inch shaft.
    """
    return unit.pint in ("rpm", "h") or (unit.is_us and measure is not LENGTH)


def _from_text(field: str, raw: str, measure: Measure) -> tuple[tuple[float, ...], str]:
    if len(raw) > LONGEST_TEXT:
        raise _unreadable(field, raw, measure)
    text = _DIAMETER_SIGN.sub("", tidied(raw)) if measure is LENGTH else tidied(raw)
    numbers, spelling = split_number(text)
    if measure is TIME or (measure is SPEED and all(unit.pint == "rpm" for unit in readings(spelling, SPEED))):
        numbers, spelling = split_number(text, dot_may_group=True)
    if not numbers:
        raise _unreadable(field, raw, measure)
    return numbers, spelling


def _units_of(field: str, raw: Any, spelling: str, measure: Measure, units: str) -> tuple[Unit, ...]:
    if not spelling:
        if measure in (NUMBER, LENGTH, SPEED, ANGLE, TIME):
            return (Unit(measure.shown_unit(units), measure.shown_unit(units)),)
        raise InputError(field, f"{quoted(raw)} has no unit. Write it like {EXAMPLES[measure]}.")
    if found := readings(spelling, measure):
        return found
    other = next((other for other in INPUT_MEASURES if readings(spelling, other)), None)
    if other:
        raise InputError(field, f"{quoted(raw)} is {_a(other)}, not {_a(measure)}. Write it like {EXAMPLES[measure]}.")
    raise InputError(field, f"{quoted(spelling)} in {quoted(raw)} is not a known unit. Write it like {EXAMPLES[measure]}.")


def _from_amount(field: str, amount: Amount, measure: Measure) -> Reading:
    if amount.measure is not measure:
        problem = f"{quoted(amount.text())} is {_a(amount.measure)}, not {_a(measure)}."
        raise InputError(field, f"{problem} Give one like {EXAMPLES[measure]}.")
    if not math.isfinite(amount.value):
        raise _unreadable(field, amount.text(), measure)
    return _reading(amount.value, Unit(measure.unit, measure.unit), measure)


def _from_pint(field: str, quantity: Any, measure: Measure) -> Reading:
    if isinstance(quantity.magnitude, Amount) and quantity.magnitude.measure is not NUMBER:
        raise InputError(field, f"{quoted(quantity.magnitude.text())} was given a second unit. Convert it with .to(unit).")
    try:
        # pint takes Hz and 1/min for radians; a speed with no angle in its unit counts turns.
        counts_turns = measure is SPEED and "radian" not in str(quantity.to_root_units().units)
        number = float(quantity.to("1/min" if counts_turns else measure.unit).magnitude)
    except (TypeError, ValueError, AttributeError, OverflowError):
        raise InputError(field, f"{quoted(str(quantity))} is not {_a(measure)}. Give one like {EXAMPLES[measure]}.") from None
    if not math.isfinite(number):
        raise _unreadable(field, str(quantity), measure)
    return _reading(denoised(number), Unit(measure.unit, measure.unit), measure)


def _reading(number: float, unit: Unit, measure: Measure) -> Reading:
    digits = repr(number).removesuffix(".0")
    if measure in (SPEED, TIME) and re.fullmatch(r"[0-9]{1,3}\.[0-9]{3}", digits):
        digits += "0"  # or it would read back as a group of thousands
    return Reading(
        denoised(number * measure.size_of(unit.pint)) if measure is LENGTH else number * measure.size_of(unit.pint),
        f"{digits} {unit.written}".strip(),
        _system(unit, measure),
    )


def _system(unit: Unit, measure: Measure) -> str:
    if measure.unit == measure.inch_unit:
        return ""
    return "inch" if unit.is_us else "metric"


def _unreadable(field: str, raw: Any, measure: Measure) -> InputError:
    return InputError(field, f"{quoted(raw)} cannot be read as {_a(measure)}. Write it like {EXAMPLES[measure]}.")


def _a(measure: Measure) -> str:
    return f"{'an' if measure in (ANGLE, INERTIA) else 'a'} {measure.name}"
