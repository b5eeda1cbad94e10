"""What misalignment a coupling takes, and which kind serves where it takes too little."""

from math import degrees
from typing import Literal

from ..errors import InputError
from ..fields.duty import OFFSET, SHAFT_ANGLE
from ..record.check import SLACK
from ..record.worksheet import Worksheet
from ..spec.fields import Quantity
from ..units import ANGLE

# How an offset and an angle go together: sharing one allowance, both at their limits, or in a way that is not known.
Together = Literal["shared", "both", "unchecked"]
_SHARED = "Part of each is allowed if the two shares add up to no more than the whole."
# Ours: what each kind takes at a usual size, as an offset in mm and an angle in degrees.
_SLIGHT = (("jaw", 0.2, 1), ("bushed-pin", 0.15, 0.5), ("tyre", 1.5, 4))
_PAST_A_JAW, _IN_A_GEAR = 0.3, 10  # mm


def kinds_for(offset: float, angle: float) -> str:
    if degrees(angle) > 80:
        return "no coupling here: use bevel gears or a flexible shaft"
    kinds = [kind for kind, most, bend in _SLIGHT if offset <= most and degrees(angle) <= bend * (1 + SLACK)]
    if offset and not angle:
        kinds += ["oldham", "a large gear"] if offset <= _IN_A_GEAR else ["oldham"]
    return " or ".join(kinds[:2]) or ("a double universal" if offset or degrees(angle) > 40 else "universal")


class Misaligned(InputError):
    """`problem` ends by naming the kinds that would serve. `brief` is the message without them."""

    brief = ""


def asked_misalignment(sheet: Worksheet) -> tuple[float, float]:
    """The offset and the angle."""
    return sheet.given(OFFSET) or 0.0, sheet.given(SHAFT_ANGLE) or 0.0


def misaligned(field: Quantity, problem: str, serving: str, bigger: str = "") -> Misaligned:
    """`bigger` is a cure that keeps the kind."""
    problem = f"{problem} {bigger}".strip()
    refusal = Misaligned(field.name, f"{problem} {'Or for' if bigger else 'For'} this misalignment use {serving}.")
    refusal.brief = problem[0].upper() + problem[1:]
    return refusal


def refuse_misalignment(
    sheet: Worksheet,
    what: str,
    *,
    most_offset: float = 0,
    most_angle: float = 0,
    bigger: str = "",
    together: Together = "unchecked",
) -> None:
    """`bigger` is a cure that keeps the kind."""
    offset, angle = asked_misalignment(sheet)
    # What is too much for one flexible kind is not sent on to another of like reach.
    serving = kinds_for(max(offset, _PAST_A_JAW) if most_offset and offset else offset, angle)
    for field, asked, most in ((SHAFT_ANGLE, angle, most_angle), (OFFSET, offset, most_offset)):
        if asked > most * (1 + SLACK):
            takes = f"at most {sheet.show(most, field.measure)} of {field.name}" if most else f"no {field.name}"
            raise misaligned(field, f"{what} takes {takes}.", serving, bigger)
    if together != "both" and most_offset and most_angle and offset / most_offset + angle / most_angle > 1 + SLACK:
        if together == "shared":
            left = sheet.show(most_offset * max(0, 1 - angle / most_angle))
            raise misaligned(OFFSET, f"at that angle {what} takes at most {left} of offset.", serving, bigger)
        sheet.warnings.append(
            "The offset and the angle are each within their limit, but were not checked together. Align it better."
        )


def state_misalignment(
    sheet: Worksheet, offset: float, angle: float, why: str, for_fitter: str = "", together: Together = "unchecked"
) -> None:
    sheet.section = "Misalignment"
    sheet.value("offset_limit", sheet.choose("Offset that it takes", offset, why))
    sheet.value("angle_limit", sheet.choose("Angle that it takes", angle, "", measure=ANGLE), ANGLE)
    limits = [f"{sheet.show(offset)} of offset"] if offset else []
    limits += [f"{sheet.show(angle, ANGLE)} between the shafts"] if angle else []
    takes = f"In service, hot and under load, it takes at most {(' and ' if together == 'both' else ' or ').join(limits)}."
    sheet.fitting.append(for_fitter or (f"{takes} {_SHARED}" if together == "shared" else takes))
    for field in (OFFSET, SHAFT_ANGLE):
        if given := sheet.given(field):
            sheet.as_given(f"{field.name.capitalize()} that it is to take", given, field.measure)
            sheet.assume(f"The {field.name} of {sheet.show(given, field.measure)} is the most in service, hot and under load.")
