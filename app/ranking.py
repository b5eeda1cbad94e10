"""A selection in words, for the terminal and the studio."""

from .sizing.record.design import Design
from .sizing.selection import Candidate, Selection
from .sizing.units import MASS, significant

HEADER = ("Shaft", "Outside", "Length", "Mass, about", "Takes")


def with_style(design: Design) -> str:
    style = design.spec.entries.get("style")
    return f"{design.kind}, {style.written}" if style else design.kind


def figures(candidate: Candidate, units: str) -> tuple[str, ...]:
    """Those of the header."""
    values = candidate.design.values
    sizes = (values[name].text(units) for name in ("shaft_diameter", "outer_diameter", "length"))
    limits = (values[name].text(units) for name in ("offset_limit", "angle_limit") if name in values and values[name].inside)
    mass = f"{significant(MASS.shown(candidate.mass, units), 2)} {MASS.shown_unit(units)}"
    return *sizes, mass, " or ".join(limits) or "rigid"


def warnings(selection: Selection) -> list[str]:
    """Each once, with the kinds that it concerns unless that is all of them."""
    kinds_warned: dict[str, list[str]] = {}
    for candidate in selection.fitting:
        for warning in candidate.design.warnings:
            kinds_warned.setdefault(warning, []).append(candidate.design.kind)
    lines = []
    for warning, kinds in kinds_warned.items():
        which = "" if len(kinds) == len(selection.fitting) > 1 else f", {', '.join(kinds)}"
        lines.append(f"Warning{which}: {warning}")
    return lines


def shared_notices(selection: Selection) -> list[str]:
    notices = [candidate.design.notices for candidate in selection.fitting]
    return [notice for notice in notices[0] if all(notice in others for others in notices)] if notices else []
