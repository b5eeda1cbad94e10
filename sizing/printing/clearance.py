"""Clearance by feature: every opening that takes another part grows, and nothing else changes."""

from dataclasses import replace
from math import cos

from ..parts.dimension import Dimension
from ..parts.features import (
    Bore,
    BoreFlat,
    Boss,
    Feature,
    FlattedBore,
    Hole,
    HoleCircle,
    InvoluteBore,
    Keyseat,
    Keyway,
    Pocket,
    Splines,
    WoodruffSeat,
)
from ..parts.outlines import rectangle
from ..parts.part import Part
from ..parts.placement import HERE


def with_clearance(part: Part, gap: float) -> tuple[Feature, ...]:
    """`gap` is on a diameter or a width, so that each face moves by half of it."""
    return tuple(widened(feature, gap, part.bought) for feature in part.features)


def widened(feature: Feature, gap: float, every_bore: bool = False) -> Feature:
    def grown(size: Dimension) -> Dimension:
        return replace(size, value=size.value + gap)

    match feature:
        case Bore() if feature.diameter.fit or every_bore:
            return replace(feature, diameter=grown(feature.diameter))
        case Keyway():
            return replace(feature, diameter=feature.diameter + gap, width=grown(feature.width), depth=grown(feature.depth))
        case Keyseat() | WoodruffSeat():
            sunk = replace(feature.depth, value=feature.depth.value - gap / 2 * len(feature.angles))
            ends = 0 if isinstance(feature, WoodruffSeat) else gap / 2
            return replace(feature, width=grown(feature.width), depth=sunk, start=feature.start - ends, end=feature.end + ends)
        case Splines() if feature.cutter is None:
            return replace(feature, width=grown(feature.width), cut=grown(feature.cut), turned=feature.turned + gap)
        case FlattedBore():
            arcs = feature.diameter and grown(feature.diameter)
            return replace(feature, across=grown(feature.across), diameter=arcs, turned=feature.turned + gap)
        case InvoluteBore():
            teeth = feature.teeth
            width = replace(teeth.width, value=teeth.width.value + gap / cos(teeth.pressure_angle))
            return replace(feature, teeth=replace(teeth, width=width, root=grown(teeth.root)), turned=feature.turned + gap)
        case HoleCircle() if feature.hole.type != "thread":
            recess = feature.counterbore and replace(feature.counterbore, diameter=grown(feature.counterbore.diameter))
            return replace(feature, hole=grown(feature.hole), counterbore=recess)
        case Hole():
            recess = feature.counterbore and replace(feature.counterbore, diameter=grown(feature.counterbore.diameter))
            return replace(feature, diameter=grown(feature.diameter), counterbore=recess)
        case Pocket(mates=True):
            return replace(feature, growth=feature.growth + gap / 2)
        case BoreFlat():
            radius, floor = (feature.diameter + gap) / 2, feature.floor + gap / 2
            half = (radius**2 - floor**2) ** 0.5 + radius / 50
            outline, frame = rectangle(-half, floor, half, 1.02 * radius), HERE.moved(z=feature.start + _inset(feature))
            return Boss(outline, (frame,), feature.end - feature.start - 2 * _inset(feature))
    return feature


def _inset(flat: BoreFlat) -> float:
    """The flat starts behind the chamfer at each mouth, so that the shaft finds the bore first."""
    return min(0.1 * flat.diameter + 0.3, (flat.end - flat.start) / 6)
