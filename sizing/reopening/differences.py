"""How a design's parts differ from those that were stored."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
from math import isclose

from ..parts.dimension import Dimension
from ..parts.part import Part
from ..record.design import Design
from ..spec.stored import Stored, StoredPart
from ..standards.fits import PRESS_LETTERS
from ..units import LENGTH

_SAME = 1e-4  # mm
_LOADED = ("hub", "sleeve", "shaft", "key")


class Weight(IntEnum):
    DETAIL = auto()  # a tolerance, an edge, a material's name, a bought fastener's outline, or what is only newly dimensioned
    SIZE = auto()  # of a part that still goes with the stored ones
    FIT = auto()  # it would not go with them, or not carry the same


@dataclass(frozen=True, kw_only=True)
class Difference:
    """`what` is a dimension's name or the like, and empty for a whole part. So is `before` if it is new, or `after` if gone."""

    part: str
    what: str
    before: str
    after: str
    weight: Weight


def is_same(stored: float, now: float) -> bool:
    return isclose(stored, now, rel_tol=1e-9, abs_tol=_SAME)


def without_side(name: str) -> str:
    return re.sub("^drive[rn]_", "", name)


def _are_counterparts(one: str, other: str) -> bool:
    """What is alike on both sides of a coupling is named for neither."""
    return one in (other, without_side(other)) or other == without_side(one)


def part_differences(stored: Stored, design: Design) -> list[Difference]:
    found: list[Difference] = []
    for part in (part for part in design.parts if not part.is_envelope):
        earlier = [before for name, before in stored.parts.items() if _are_counterparts(name, part.name)]
        found += [difference for before in earlier for difference in _within_part(before, part, design.units)]
        if not earlier:
            weight = Weight.SIZE if part.bought else Weight.FIT
            found.append(Difference(part=part.name, what="", before="", after=part.description, weight=weight))
    for name, before in stored.parts.items():
        if not any(_are_counterparts(name, part.name) for part in design.parts):
            found.append(Difference(part=name, what="", before=before.description, after="", weight=Weight.FIT))
    return list(dict.fromkeys([*found, *_quantities(stored, design)]))


def _quantities(stored: Stored, design: Design) -> Iterator[Difference]:
    before, after = Counter[str](), Counter[str]()
    for name, stored_part in stored.parts.items():
        before[without_side(name)] += stored_part.quantity
    for part in design.parts:
        after[without_side(part.name)] += part.quantity
    for name, count in after.items():
        if before[name] not in (0, count):
            weight = Weight.SIZE if name == "set_screw" else Weight.FIT
            yield Difference(part=name, what="quantity", before=str(before[name]), after=str(count), weight=weight)


def _within_part(before: StoredPart, part: Part, units: str) -> Iterator[Difference]:
    if before.material != part.material.name:
        weight = Weight.FIT if part.role in _LOADED else Weight.DETAIL
        yield Difference(part=part.name, what="material", before=before.material, after=part.material.name, weight=weight)
    if before.bought != part.bought:
        was, now = ("bought" if is_bought else "made" for is_bought in (before.bought, part.bought))
        yield Difference(part=part.name, what="supply", before=was, after=now, weight=Weight.DETAIL)
    for name in dict.fromkeys(each.name for each in (*part.dimensions, *before.dimensions)):
        old, new = (_named(name, dimensions) for dimensions in (before.dimensions, part.dimensions))
        if found := _weight(old, new, before, part):
            yield Difference(part=part.name, what=name, before=_text(old, units), after=_text(new, units), weight=found)


def _named(name: str, dimensions: Sequence[Dimension]) -> list[Dimension]:
    """By size, and each size once."""
    found = {(each.value, each.limits): each for each in dimensions if _are_counterparts(each.name, name)}
    return sorted(found.values(), key=lambda each: each.value)


def _weight(old: list[Dimension], new: list[Dimension], before: StoredPart, part: Part) -> Weight | None:
    """None if they are alike."""
    dimensions = (*old, *new)
    is_edge = dimensions[0].type == "radius" or dimensions[0].name.endswith("chamfer")
    if len(old) == len(new) and all(is_same(a.value, b.value) and a.callout == b.callout for a, b in zip(old, new, strict=True)):
        limits = (
            pair for a, b in zip(old, new, strict=True) for pair in zip(a.limits or (0, 0), b.limits or (0, 0), strict=True)
        )
        if all(is_same(*pair) for pair in limits):
            return None
        return Weight.FIT if any(_grips_otherwise(a.fit, b.fit) for a, b in zip(old, new, strict=True)) else Weight.DETAIL
    is_opening = any(each.type in ("diameter", "thread") for each in dimensions)
    if is_edge or (not (old and new) and not is_opening) or _is_gauged_anew(old, new, before):
        return Weight.DETAIL
    if part.role == "fastener" and not any(each.fit or each.callout or each.name == "length" for each in old) and before.bought:
        return Weight.DETAIL
    is_other_hub = part.role == "hub" and not (old and new)  # it has gained or lost an opening
    is_other_key = part.role == "key" and dimensions[0].name == "length"
    return Weight.FIT if is_other_hub or is_other_key or any(each.fit for each in old) else Weight.SIZE


def _grips_otherwise(old: str, new: str) -> bool:
    """Whether these are two shafts, or two holes, of a press fit."""
    return any(all(re.fullmatch(pattern, fit) for fit in (old, new)) for pattern in (rf"[{PRESS_LETTERS}]\d", "H[67]"))


def _is_gauged_anew(old: list[Dimension], new: list[Dimension], before: StoredPart) -> bool:
    """A tangent keyway's depth was stored from the bore's near side. From its far side it is the bore's diameter."""
    bores = [each.value for each in before.dimensions if without_side(each.name) == "bore"]
    is_depth = len(old) == len(new) and old[0].name.endswith("keyway_depth")
    return is_depth and all(
        any(is_same(b.value, bore) for bore in bores) and a.value < b.value / 2 for a, b in zip(old, new, strict=True)
    )


def _text(dimensions: list[Dimension], units: str) -> str:
    return " and ".join(_figure(dimension, units) for dimension in dimensions)


def _figure(dimension: Dimension, units: str) -> str:
    if dimension.callout:
        return dimension.callout
    is_length = dimension.type not in ("angle", "count")
    value, *limits = (LENGTH.shown(each, units) if is_length else each for each in (dimension.value, *(dimension.limits or ())))
    unit = {"angle": " deg", "count": ""}.get(dimension.type, f" {LENGTH.shown_unit(units)}")
    tolerance = dimension.fit or "/".join(f"{limit:+.3g}" if limit else "0" for limit in reversed(limits))
    return f"{round(value, 4):g}{unit} {tolerance}".strip()
