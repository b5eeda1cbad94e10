"""A shaft whose segments are given, or which is plain, with its hubs keyed where they sit."""

from dataclasses import replace
from itertools import pairwise
from math import inf, isclose

from ...errors import InputError
from ...fields.layout import FILLET, SEGMENT_DIAMETER, SEGMENT_END, SEGMENT_LENGTH, SEGMENTS
from ...fields.shafts import SHAFT_DIAMETER
from ...spec.lists import within
from .analysis import Problem
from .fields import SHAFT_LENGTH
from .keying import KeptHub, Keyed
from .shape import NEAR, Mount, Seat, Segment, Shape, bearing_for, mounts_of


def usual_fillet(problem: Problem, diameter: float, step: float, is_bearing_seat: bool) -> float:
    """Ours. `step` is the height of the shoulder."""
    most = bearing_for(diameter)["fillet"] if is_bearing_seat else 0.05 * diameter
    return min(problem.sheet.shop.radius(min(most, 0.6 * step)), 0.6 * step)


def given_segments(problem: Problem) -> tuple[Segment, ...]:
    sheet, segments = problem.sheet, list[Segment]()
    for number, record in enumerate(sheet.records(SEGMENTS), 1):
        with within("segments", f"segment {number}"):
            start = segments[-1].end if segments else 0.0
            size, span, end = record.given(SEGMENT_DIAMETER), record.given(SEGMENT_LENGTH), record.given(SEGMENT_END)
            if size is None or (span is None) == (end is None):
                raise InputError("segments", "give it a diameter, and either a length or the position to which it runs.")
            end = start + span if span else end or 0
            if end < start + 0.5:
                raise InputError("to", f"is not beyond the end of the segment before, at {sheet.show(start)}.")
            segment = Segment(start, end, size, record.given(FILLET) or 0)
            if segments and isclose(segments[-1].diameter, segment.diameter):
                segment = replace(segment, start=segments[-1].start, fillet=segment.fillet or segments[-1].fillet)
                segments.pop()
            segments.append(segment)
    if not segments:
        raise InputError("segments", "is empty. List the segments, or leave it out to have a shaft proposed.")
    for field, size in ((SHAFT_LENGTH, segments[-1].end), (SHAFT_DIAMETER, max(segment.diameter for segment in segments))):
        if (given := sheet.given(field)) and not isclose(given, size, rel_tol=1e-6):
            raise InputError(field.name, f"differs from that of the segments, {sheet.show(size)}. Leave it out.")
    return tuple(
        _filleted(problem, segment, neighbours)
        for segment, *neighbours in zip(segments, [None, *segments], [*segments[1:], None], strict=False)
    )


def _filleted(problem: Problem, segment: Segment, neighbours: list[Segment | None]) -> Segment:
    sheet = problem.sheet
    steps = [(other.diameter - segment.diameter) / 2 for other in neighbours if other and other.diameter > segment.diameter]
    if not steps:
        if segment.fillet:
            sheet.warnings.append(
                f"The {sheet.show(segment.diameter)} segment has no larger neighbour, so its fillet was not used. "
                "A shoulder takes its fillet from the smaller segment."
            )
        return segment
    room = min(*steps, (segment.end - segment.start) / 2.5)
    if segment.fillet > room + NEAR:
        raise InputError(
            "segments",
            f"the {sheet.show(segment.fillet)} fillet of the {sheet.show(segment.diameter)} "
            f"segment does not fit its shoulder. Make it at most {sheet.show(room)}.",
        )
    if not segment.fillet:
        sheet.assume("Where a segment has no fillet, it is given the usual one; the drawing shows which.")
    has_bearing = any(segment.start - NEAR <= place <= segment.end + NEAR for place in problem.loading.bearings)
    return replace(segment, fillet=segment.fillet or usual_fillet(problem, segment.diameter, room, has_bearing))


def plain_shape(problem: Problem, diameter: float, bore: float) -> Shape:
    """As long as is given, or else long enough for what is mounted at its ends."""
    sheet = problem.sheet
    if span := sheet.given(SHAFT_LENGTH):
        return seated(problem, (Segment(0, span, diameter, 0),), bore)
    mounts = mounts_of(problem.loading, sheet.shop.kept)
    reaches = [(mount.at, _width(problem, mount, diameter, bore) / 2) for mount in mounts if not mount.end]
    start, end = min(problem.first, *(at - half for at, half in reaches)), max(problem.last, *(at + half for at, half in reaches))
    start -= sum(_width(problem, mount, diameter, bore) + 5 for mount in mounts if mount.end < 0)
    end += sum(_width(problem, mount, diameter, bore) + 5 for mount in mounts if mount.end > 0)
    start, end = problem.first - sheet.tidy(problem.first - start), problem.last + sheet.tidy(end - problem.last)
    return seated(problem, (Segment(start, end, diameter, 0),), bore)


def key_of(problem: Problem, mount: Mount, diameter: float, bore: float, room: float = inf) -> Keyed | None:
    return problem.keying.key(diameter, bore, mount.torque, room, mount.kept) if mount.torque else None


def _width(problem: Problem, mount: Mount, diameter: float, bore: float) -> float:
    if mount.is_bearing:
        return bearing_for(diameter)["width"]
    keyed = key_of(problem, mount, diameter, bore)
    return mount.width or problem.sheet.tidy(max(keyed.room if keyed else 0, diameter))


def _kept_span(hub: KeptHub, segment: Segment, near: float) -> tuple[float, float]:
    """A hub that was short of room is not centred on its load, but its key is centred in it."""
    to_middle = hub.inset + hub.key_length / 2
    middle = min(segment.start + to_middle, segment.end - to_middle, key=lambda place: abs(place - near))
    return middle - hub.width / 2, middle + hub.width / 2


def seated(problem: Problem, segments: tuple[Segment, ...], bore: float) -> Shape:
    """Each mount takes its width, or as much of it as its segment and its neighbours leave."""
    bare, mounts = Shape(segments, (), bore), mounts_of(problem.loading, problem.sheet.shop.kept)
    inner = [mount for mount in mounts if not mount.end]
    halves = [_width(problem, mount, bare.segment_at(mount.at).diameter, bore) / 2 for mount in inner]
    fences = [a.at + (b.at - a.at) * left / (left + right) for (a, left), (b, right) in pairwise(zip(inner, halves, strict=True))]
    spans = [
        (max(mount.at - half, low), min(mount.at + half, high))
        for mount, half, low, high in zip(inner, halves, [-inf, *fences], [*fences, inf], strict=True)
    ]
    if mounts[0].end:
        spans.insert(0, (bare.start, min(bare.start + _width(problem, mounts[0], segments[0].diameter, bore), spans[0][0])))
    if mounts[-1].end:
        spans.append((max(bare.end - _width(problem, mounts[-1], segments[-1].diameter, bore), spans[-1][1]), bare.end))
    seats = []
    for mount, (start, end) in zip(mounts, spans, strict=True):
        segment = segments[0 if mount.end < 0 else -1] if mount.end else bare.segment_at(mount.at)
        if mount.kept:
            start, end = _kept_span(mount.kept, segment, near=(start + end) / 2)
        start, end = (min(max(place, segment.start), segment.end) for place in (start, end))
        keyed = key_of(problem, mount, segment.diameter, bore, end - start) if end > start else None
        seats.append(Seat(mount, start, max(start, end), segment.diameter, keyed))
    return Shape(segments, tuple(seats), bore)
