"""A part's mass without CAD, by testing evenly spread points against its features. It is good to a few per cent."""

from math import atan

import numpy as np
from numpy.typing import NDArray

from .features import (
    Bar,
    Boss,
    CrownedTeeth,
    Cylinder,
    Feature,
    Flats,
    FlattedBore,
    Groove,
    Hexagon,
    Hole,
    HoleCircle,
    InvoluteBore,
    KeySlot,
    Prism,
    Ring,
    Round,
)
from .outlines import Outline, flatted, hexagon
from .part import Part
from .placement import HERE, Placement

Points = NDArray[np.float64]
Mask = NDArray[np.bool_]
# An additive recurrence on the root of x⁴ = x + 1, which spreads points evenly in three dimensions.
_SPREAD = (np.arange(1, 20_001)[:, None] * 1.2207440846 ** -np.arange(1, 4)) % 1


def estimated_mass(part: Part) -> float:
    """Of one, in kg."""
    low, high = _bounds(part)
    points = low + _SPREAD * (high - low)
    inside = np.zeros(len(points), bool)
    for feature in sorted(part.features, key=lambda feature: not isinstance(feature, Round)):
        covered = _covers(feature, points)
        if isinstance(feature, Cylinder | Boss | Bar | Ring | CrownedTeeth):
            inside |= covered
        else:
            inside &= ~covered
    return float(inside.mean() * np.prod(high - low) * part.material.density * 1e-9)


def _bounds(part: Part) -> tuple[Points, Points]:
    corners = []
    for feature in part.features:
        if isinstance(feature, Cylinder):
            radius = feature.diameter.value / 2
            corners += [(-radius, -radius, feature.start), (radius, radius, feature.end)]
        elif isinstance(feature, CrownedTeeth):
            radius = feature.teeth.pitch / 2
            corners += [(-radius, -radius, feature.start), (radius, radius, feature.end)]
        elif isinstance(feature, Ring):
            corners += [(side * radius, side * radius, z) for radius, z in _polygon(feature.outline) for side in (-1, 1)]
        elif isinstance(feature, Bar):
            corners += [(-feature.width.value / 2, 0, 0), (feature.width.value / 2, feature.height.value, feature.length.value)]
        elif isinstance(feature, Boss):
            corners += [
                frame.point((x, y, z))
                for frame in feature.frames
                for x, y in _polygon(feature.outline)
                for z in (0, feature.depth)
            ]
    return np.array(np.min(corners, axis=0)), np.array(np.max(corners, axis=0))


def _covers(feature: Feature, points: Points) -> Mask:
    x, y, z = points.T
    if isinstance(feature, Groove):
        outside: Mask = (z > feature.start) & (z < feature.end) & (np.hypot(x, y) > feature.diameter.value / 2)
        return outside
    if isinstance(feature, Round):
        return _rod(points, HERE.moved(z=feature.start), feature.diameter.value, feature.end - feature.start)
    if isinstance(feature, Bar):
        return np.ones(len(points), bool)  # it fills its bounds
    if isinstance(feature, Ring):
        return _in_outline(np.hypot(x, y), z, feature.outline)
    if isinstance(feature, CrownedTeeth | InvoluteBore):  # teeth and gaps are about equal, either side of the pitch circle
        to_pitch = _rod(points, HERE.moved(z=feature.start), feature.teeth.pitch, feature.end - feature.start)
        return to_pitch & (np.hypot(x, y) > feature.foot / 2) if isinstance(feature, CrownedTeeth) else to_pitch
    masks = [np.zeros(len(points), bool)]
    if isinstance(feature, Prism):
        masks += [_prism(points, frame, feature.outline, feature.depth) for frame in feature.frames]
    elif isinstance(feature, Hole):
        masks += [_rod(points, frame, feature.diameter.value, feature.depth) for frame in feature.frames]
    elif isinstance(feature, HoleCircle):
        axes = (HERE.moved(y=feature.circle.value / 2, z=feature.start).turned(angle) for angle in feature.angles)
        masks += [_rod(points, axis, feature.hole.value, feature.end - feature.start) for axis in axes]
    elif isinstance(feature, Hexagon):
        masks.append((z > feature.start) & (z < feature.end) & ~_in_outline(x, y, hexagon(feature.flats.value)))
    elif isinstance(feature, Flats):
        kept = _in_outline(x, y, flatted(feature.count, feature.across.value, feature.turned))
        masks.append((z > feature.start) & (z < feature.end) & ~kept)
    elif isinstance(feature, FlattedBore):
        outline = flatted(feature.count, feature.across.value, feature.reach)
        masks.append(_prism(points, HERE.moved(z=feature.start), outline, feature.end - feature.start))
    elif isinstance(feature, KeySlot):
        half = feature.width.value / 2
        slot = ((-half, 0), (half, 0), (half, feature.floor), (-half, feature.floor))
        masks += [
            _prism(points, HERE.moved(z=feature.start).turned(angle), slot, feature.end - feature.start)
            for angle in feature.angles
        ]
    covered: Mask = np.any(masks, axis=0)
    return covered


def _local(points: Points, frame: Placement) -> Points:
    local: Points = ((points - frame.origin) @ np.array([frame.x_axis, frame.y_axis, frame.z_axis], dtype=float).T).T
    return local


def _rod(points: Points, frame: Placement, diameter: float, span: float) -> Mask:
    x, y, z = _local(points, frame)
    inside: Mask = (x * x + y * y < diameter**2 / 4) & (z > 0) & (z < span)
    return inside


def _prism(points: Points, frame: Placement, outline: Outline, span: float) -> Mask:
    x, y, z = _local(points, frame)
    inside: Mask = (z > 0) & (z < span) & _in_outline(x, y, outline)
    return inside


def _in_outline(x: Points, y: Points, outline: Outline) -> Mask:
    corners = _polygon(outline)
    inside = np.zeros(len(x), bool)
    for (x0, y0), (x1, y1) in zip(corners, [*corners[1:], corners[0]], strict=True):
        if y0 != y1:
            inside ^= ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
    return inside


def _polygon(outline: Outline) -> list[tuple[float, float]]:
    """With each arc as eight chords."""
    corners = []
    for (x0, y0, *bulge), (x1, y1, *_) in zip(outline, [*outline[1:], outline[0]], strict=True):
        sweep = 4 * atan(sum(bulge))
        start = complex(x0, y0)
        end = complex(x1, y1)
        shares = np.expm1(1j * sweep * np.arange(8) / 8) / np.expm1(1j * sweep) if sweep else [0]
        corners += [(point.real, point.imag) for point in (start + (end - start) * share for share in shares)]
    return corners
