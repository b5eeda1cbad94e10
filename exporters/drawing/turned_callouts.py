"""The callouts of turned surfaces, their edges and their lengths."""

from collections.abc import Iterator
from itertools import pairwise
from math import sqrt

from keyseat.sizing.parts.dimension import Dimension, length
from keyseat.sizing.parts.features import (
    Bore,
    Break,
    Face,
    Flats,
    Groove,
    InvoluteBore,
    Keyway,
    Round,
    Span,
    Splines,
)
from keyseat.sizing.parts.placement import HERE
from keyseat.sizing.parts.profile import Corner, is_metal, with_neighbours

from . import labels
from .callouts import (
    ALONG_X,
    ALONG_Z,
    Callout,
    Guide,
    Leader,
    Linear,
)
from .conventions import threaded_stretch
from .subject import BACK, DOWN, NEAR, Subject, callouts, slot_focus

_ZONE_OFFSET = 1.2  # mm on the paper


def _exposed(surface: Round, subject: Subject) -> tuple[float, float]:
    """The stretch of the axis over which it is a surface of the finished part."""
    stations = [
        corner.z
        for corner in subject.profile
        if abs(corner.radius - surface.diameter.value / 2) < NEAR and surface.start - NEAR <= corner.z <= surface.end + NEAR
    ]
    if len(set(stations)) < 2:  # it runs on into another of its size, as a shank does into its thread
        return surface.start, surface.end
    return min(stations), max(stations)


@callouts.register
def _round(surface: Round, subject: Subject) -> Iterator[Callout]:
    radius = surface.diameter.value / 2
    start, end = _exposed(surface, subject)
    if surface.start_edge:
        start += surface.start_edge.size.value
    if surface.end_edge:
        end -= surface.end_edge.size.value
    if surface.fitted:
        start, end = surface.fitted[0]
    keyway = subject.slot_in(surface)
    extended = None
    shaped = subject.shaped_from(surface)
    datum = "" if shaped else subject.datum(surface.datum)
    yield from _fitted_zones(surface, subject)
    if isinstance(surface, Bore) and subject.part.role == "shaft":
        yield from _hidden_bore(surface, subject)
    if surface.diameter.type == "thread":
        yield _thread(surface, subject)
    elif surface.pointed_at is not None:
        yield _from_its_end(surface, surface.pointed_at, subject)
    elif isinstance(shaped, InvoluteBore) and surface.diameter not in subject.said:
        yield _tips(surface, shaped, subject)
    elif square := next((each for each in subject.part.features if isinstance(each, Flats) and each.count == 4), None):
        turns = [HERE.turned(angle) for angle in range(45, 360, 90)]  # its corners do not show from the side
        corners = tuple((turn.point((0, radius, 0)), turn.y_axis) for turn in turns)
        yield Leader(subject.cut((square.start + square.end) / 2), corners, subject.label(surface.diameter, "corners "))
    elif isinstance(keyway, Splines):  # across the teeth beside the top slot
        sight = subject.end_view(keyway.start, keyway.end)
        focus = slot_focus(keyway)
        turn = HERE.turned(keyway.angles[1] / 2)
        target = (turn.point((0, radius, 0)), turn.direction(DOWN))
        yield Leader(sight, (target,), subject.label(surface.diameter), datum, focus=focus)
    elif keyway:
        sight = subject.end_view(keyway.start, keyway.end)
        focus = slot_focus(keyway)
        label = subject.label(surface.diameter)
        yield Linear(sight, (-radius, 0, 0), (radius, 0, 0), ALONG_X, DOWN, label, datum=datum, focus=focus)
    elif surface.diameter not in subject.said or subject.part.role == "shaft":
        across = _diameter(surface, subject, start, end)
        yield across
        extended = None if across.slide else across.towards
    notes = [labels.finish_mark(surface.finish, subject.units)] if surface.finish else []
    if surface.runout:
        notes.append(labels.control_frame("runout", surface.runout, subject.units, subject.datums))
    if notes:
        outwards = -1 if isinstance(surface, Bore) else 1
        sides = (-1,) if keyway and len(keyway.angles) == 1 else (1, -1)
        if keyway and len(keyway.angles) > 1:
            spots = [HERE.turned(angle + keyway.angles[1] * share) for angle in keyway.angles for share in (0.4, 0.6)]
            yield Leader(
                sight,
                tuple((spot.point((0, radius, 0)), spot.direction(DOWN)) for spot in spots),
                labels.stacked(notes),
                focus=focus,
            )
            return
        targets = tuple(
            (subject.at(side * radius, start + share * (end - start)), subject.at(side * outwards, 0))
            for side in sides
            for share in (0.5, 0.25, 0.75)
        )
        yield Leader(subject.main, targets, labels.stacked(notes), extended=extended)


def _hidden_bore(bore: Round, subject: Subject) -> Iterator[Callout]:
    """A shaft is not drawn in section, so a bore that stops within it is dashed."""
    radius, (start, end) = bore.diameter.value / 2, _exposed(bore, subject)
    bottoms = [z for z in (bore.start, bore.end) if subject.start + NEAR < z < subject.end - NEAR]
    if bottoms or end - start < bore.end - bore.start - NEAR:
        lines = [(subject.at(side * radius, start), subject.at(side * radius, end)) for side in (1, -1)]
        lines += [(subject.at(-radius, z), subject.at(radius, z)) for z in bottoms]
        yield from (Guide(subject.main, ends, layer="HIDDEN") for ends in lines)


def _tips(bore: Round, spline: InvoluteBore, subject: Subject) -> Leader:
    teeth = spline.teeth
    turns = [HERE.turned(angle + teeth.angles[1] / 2) for angle in teeth.angles[:: max(1, len(teeth.angles) // 8)]]
    targets = tuple((turn.point((0, bore.diameter.value / 2, 0)), turn.direction(DOWN)) for turn in turns)
    return Leader(subject.end_view(spline.start, spline.end), targets, subject.label(bore.diameter, "tips "))


def _thread(surface: Round, subject: Subject) -> Leader:
    radius, (start, end) = surface.diameter.value / 2, threaded_stretch(surface, subject.rounds)
    targets = tuple(
        (subject.at(side * radius, start + share * (end - start)), subject.at(side, 0))
        for side in (1, -1)
        for share in (0.5, 0.7)
    )
    return Leader(
        subject.main, targets, subject.label(surface.diameter, "", labels.thread_class(surface.diameter, is_internal=False))
    )


def _from_its_end(surface: Round, angle: float, subject: Subject) -> Leader:
    is_bore = isinstance(surface, Bore)
    opens_at_end = is_bore and surface.start > subject.start + NEAR and surface.end > subject.end - NEAR
    turn = HERE.turned(angle)
    depth = labels.sized(length("depth", surface.end - surface.start), subject.units).text
    target = turn.point((0, surface.diameter.value / 2, 0)), turn.direction((0, -1 if is_bore else 1, 0))
    how_deep = " THRU" if surface.end > subject.end - NEAR and not opens_at_end else f", {depth} deep"
    return Leader(
        subject.from_end if opens_at_end else subject.from_start,
        (target,),
        subject.label(surface.diameter, "", how_deep if is_bore else ""),
    )


def _fitted_zones(surface: Round, subject: Subject) -> Iterator[Callout]:
    """A thick chain line beside each stretch, with whatever of its length and place no other dimension gives."""
    radius = surface.diameter.value / 2
    spans = [each for each in subject.part.features if isinstance(each, Span)]
    for start, end in surface.fitted:
        for side in (1, -1):
            ends = subject.at(side * radius, start), subject.at(side * radius, end)
            yield Guide(subject.main, ends, layer="ZONE", offset=subject.at(side * _ZONE_OFFSET, 0))
        is_at_shoulder = start - surface.start < NEAR or surface.end - end < NEAR
        for a, b in [(start, end), *([] if is_at_shoulder else [(surface.start, start)])]:
            if not any(abs(span.start - a) + abs(span.end - b) < 0.05 * min(b - a, end - start) for span in spans):
                label = labels.sized(length("fitted", b - a), subject.units)
                yield Linear(subject.main, subject.at(-radius, a), subject.at(-radius, b), ALONG_Z, subject.at(-1, 0), label)


@callouts.register
def _break(end: Break, subject: Subject) -> Iterator[Callout]:
    return iter(())  # it changes the outline


def _diameter(surface: Round, subject: Subject, start: float, end: float) -> Linear:
    radius = surface.diameter.value / 2
    is_pilot = subject.shaped_from(surface) is not None
    label = subject.label(surface.diameter, "", " pilot" if is_pilot else "")
    datum = "" if is_pilot else subject.datum(surface.datum)
    if surface.fitted:
        start, end = surface.fitted[0]
    probe = radius + (-NEAR if isinstance(surface, Bore) else NEAR) * 100
    stations = sorted({corner.z for corner in subject.profile})
    blocked = [(z0 + z1) / 2 for z0, z1 in pairwise(stations) if is_metal(subject.rounds, probe, (z0 + z1) / 2)]
    is_open = {BACK: not any(z < start for z in blocked), ALONG_Z: not any(z > end for z in blocked)}
    is_stepped_shaft = subject.part.role in ("shaft", "fastener") and len(stations) > 2 and not isinstance(surface, Bore)
    is_head = subject.part.role == "fastener" and surface.end > subject.end - NEAR  # too short to hold its dimension
    if (is_stepped_shaft and not is_head) or not any(is_open.values()):
        middle = (start + end) / 2
        return Linear(
            subject.main,
            a=subject.at(-radius, middle),
            b=subject.at(radius, middle),
            along=subject.main.up,
            towards=ALONG_Z,
            label=label,
            datum=datum,
            slide=(end - start) / 2,
        )
    opens_at_end = isinstance(surface, Bore) and surface.start > subject.start + NEAR  # and not into a recess at the start
    towards = (
        ALONG_Z if not is_open[BACK] or (is_open[ALONG_Z] and (subject.part.role == "shaft" or opens_at_end or is_head)) else BACK
    )
    if isinstance(surface, Bore) and subject.cone_of(surface):
        towards = ALONG_Z
    z = start if towards == BACK else end
    return Linear(subject.main, subject.at(-radius, z), subject.at(radius, z), subject.main.up, towards, label, datum=datum)


@callouts.register
def _groove(groove: Groove, subject: Subject) -> Iterator[Callout]:
    floor = groove.diameter.value / 2
    middle = (groove.start + groove.end) / 2
    rows = [subject.label(groove.diameter, "groove "), subject.label(groove.width, "", " wide")]
    label = labels.stacked([labels.words(groove.designation), *rows] if groove.designation else rows)
    yield Leader(subject.main, tuple((subject.at(side * floor, middle), subject.at(side, 0)) for side in (1, -1)), label)


def _sign(value: float) -> int:
    if abs(value) <= NEAR:
        return 0
    return 1 if value > 0 else -1


def edge_callouts(subject: Subject) -> Iterator[Callout]:
    """Each chamfer and fillet once, with how many there are of it."""
    corners: dict[Dimension, list[tuple[Corner, int, int]]] = {}
    for before, corner, after in with_neighbours(subject.profile):
        if corner.edge:
            dr = _sign(before.radius + after.radius - 2 * corner.radius)
            dz = _sign(before.z + after.z - 2 * corner.z)
            corners.setdefault(corner.edge.size, []).append((corner, dr, dz))
    for size, found in corners.items():
        inset = size.value * (1 - sqrt(0.5) if size.type == "radius" else 0.5)
        targets = []
        for corner, dr, dz in found:
            out = -1 if is_metal(subject.rounds, corner.radius + dr * 1e-3, corner.z + dz * 1e-3) else 1
            is_keyed = any(
                isinstance(way, Keyway) and abs(way.diameter / 2 - corner.radius) < NEAR for way in subject.part.features
            )
            targets += [
                (subject.at(side * (corner.radius + dr * inset), corner.z + dz * inset), subject.at(side * out * dr, out * dz))
                for side in ((-1,) if is_keyed else (1, -1))
            ]
        angle = " × 45°" if size.type == "length" else ""
        yield Leader(subject.main, tuple(targets), subject.label(size, labels.times(len(found)), angle))


@callouts.register
def _span(span: Span, subject: Subject) -> Iterator[Callout]:
    def radii_at(z: float) -> list[float]:
        return [corner.radius for corner in subject.profile if abs(corner.z - z) < NEAR]

    def outermost(z: float) -> float:
        """To a keyseat, which lies on the axis in this view, the foot of a shoulder is nearer."""
        if radii_at(span.start) and radii_at(span.end):
            return max(radii_at(z), default=0)
        return min(radii_at(z), default=0)

    own = [
        each.diameter.value / 2
        for each in subject.rounds
        if abs(each.start - span.start) < NEAR and abs(each.end - span.end) < NEAR
    ]
    radii = [min(outermost(z), *own) if own else outermost(z) for z in (span.start, span.end)]
    if span.radius is not None:
        radii = [span.radius] * 2
    a, b = (subject.at(-radius, z) for radius, z in zip(radii, (span.start, span.end), strict=True))
    is_broken = any(isinstance(each, Break) and abs(each.at - span.end) < NEAR for each in subject.part.features)
    middle = subject.at(-sum(radii) / 2, (span.start + span.end) / 2)
    yield Linear(
        subject.main,
        a,
        b,
        along=ALONG_Z,
        towards=subject.at(-1, 0),
        label=subject.label(span.length, *(("(", ")") if span.is_reference else ("", " min" if is_broken else ""))),
        focus=(middle, max(2 * span.length.value, abs(radii[0] - radii[1]))),
    )


@callouts.register
def _face(face: Face, subject: Subject) -> Iterator[Callout]:
    label = labels.stacked(
        [labels.finish_mark(face.finish, subject.units), labels.control_frame("runout", face.runout, subject.units)]
    )
    outermost = max(corner.radius for corner in subject.profile if abs(corner.z - face.at) < NEAR)
    targets = tuple(
        (subject.at(side * radius, face.at), BACK) for side in (1, -1) for radius in (face.radius, (face.radius + outermost) / 2)
    )
    yield Leader(subject.main, targets, label, face.datum)
