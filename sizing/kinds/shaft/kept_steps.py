"""The steps of a proposed shaft that was stored. It has them again, whether or not they pass."""

from collections.abc import Sequence
from itertools import accumulate, count, takewhile
from math import isclose

from ...fields.layout import LONGEST_SHAFT, SEGMENT_DIAMETER
from ...kept import Kept
from .analysis import Problem
from .given import plain_shape
from .shape import Mount, Segment, Shape, bearing_for, mounts_of
from .stepping import Stepper, TooCrowded

_SAME = 1e-4  # mm
_THINNEST, _THICKEST = SEGMENT_DIAMETER.limits


def kept_shape(problem: Problem) -> Shape | None:
    """None if nothing is kept, or if the stored steps do not suit this layout."""
    kept = problem.sheet.shop.kept
    if not (segments := _stored_segments(kept)):
        return None
    bore, mounts = kept.get("shaft.bore") or 0, mounts_of(problem.loading, kept)
    if len(segments) == 1:
        return plain_shape(problem, segments[0].diameter, bore)
    collar = max(segments, key=lambda segment: segment.diameter)
    if (shift := _shift(segments, collar, mounts)) is None:
        return None
    stored = Shape(segments, (), bore)
    diameters = [
        (segments[0 if mount.end < 0 else -1] if mount.end else stored.segment_at(mount.at - shift)).diameter for mount in mounts
    ]
    before_collar = sum(mount.end < 0 or (not mount.end and mount.at - shift < collar.start) for mount in mounts)
    if not 0 < before_collar < len(mounts):
        return None
    try:
        return Stepper(problem, mounts, before_collar - 1, bore).with_sizes(diameters, collar.diameter)
    except TooCrowded:
        return None


def _stored_segments(kept: Kept) -> tuple[Segment, ...]:
    """From the shaft's own end. One length is not dimensioned, and is the rest of the whole."""
    diameters = list(takewhile(bool, (kept.get(f"shaft.diameter_{number}") or 0 for number in count(1))))
    lengths = [kept.get(f"shaft.length_{number}") or 0 for number in range(1, len(diameters) + 1)]
    rest = (kept.get("shaft.length") or 0) - sum(lengths)
    lengths = [length or rest for length in lengths]
    has_sound_diameters = all(_THINNEST <= diameter <= _THICKEST for diameter in diameters)
    if not (has_sound_diameters and all(0 < length <= LONGEST_SHAFT for length in lengths)):
        return ()
    edges = [0, *accumulate(lengths)]
    return tuple(Segment(edges[index], edges[index + 1], diameter, 0) for index, diameter in enumerate(diameters))


def _shift(segments: Sequence[Segment], collar: Segment, mounts: Sequence[Mount]) -> float | None:
    """The position of the shaft's own end. It is not stored, but each bearing abuts its shoulder on the collar's side."""
    centres = [
        segment.end - bearing_for(segment.diameter)["width"] / 2
        if segment.start < collar.start
        else segment.start + bearing_for(segment.diameter)["width"] / 2
        for segment in segments
        if segment is not collar
    ]
    bearings = [mount.at for mount in mounts if mount.is_bearing]

    def seats_every_bearing(shift: float) -> bool:
        return all(any(isclose(centre + shift, at, abs_tol=_SAME) for centre in centres) for at in bearings)

    return next(filter(seats_every_bearing, (bearings[0] - centre for centre in centres)), None)
