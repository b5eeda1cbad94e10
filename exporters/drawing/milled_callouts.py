"""The callouts of holes, studs and milled shapes."""

from collections.abc import Iterator
from math import hypot, sqrt
from textwrap import wrap

from keyseat.geometry.sight import Point3, Sight
from keyseat.sizing.parts.dimension import Dimension
from keyseat.sizing.parts.features import (
    Across,
    Angle,
    Hexagon,
    Hole,
    HoleCircle,
    Note,
    Prism,
    Slit,
    Stud,
)
from keyseat.sizing.parts.placement import HERE, Placement

from . import labels
from .callouts import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Angular,
    Callout,
    Guide,
    Leader,
    Linear,
)
from .labels import Label
from .subject import BACK, DOWN, NEAR, Subject, callouts

_DIAGONAL = sqrt(0.5)


@callouts.register
def _holes(holes: HoleCircle, subject: Subject) -> Iterator[Callout]:
    pitch, radius = holes.circle.value / 2, holes.hole.value / 2
    axes = [HERE.turned(angle) for angle in holes.angles]
    yield Guide(subject.from_start, ((0, 0, 0),), pitch)
    for axis in axes:
        yield Guide(subject.from_start, (axis.point((0, pitch - radius, 0)), axis.point((0, pitch + radius, 0))))
        if abs(axis.y_axis[0]) < NEAR:
            yield Guide(subject.main, (axis.point((0, pitch, holes.start)), axis.point((0, pitch, holes.end))))
    yield Linear(subject.from_start, (-pitch, 0, 0), (pitch, 0, 0), ALONG_X, DOWN, labels.basic(subject.label(holes.circle)))
    subject.said.add(holes.count)
    rows = [
        subject.label(holes.hole, f"{len(axes)}× ", _ending(holes.hole, holes.blind, subject)),
        labels.words("equally spaced"),
    ]
    if recess := holes.counterbore:
        rows.append(
            labels.words(f"c'bore far side {subject.label(recess.diameter).text}, {subject.label(recess.depth).text} deep")
        )
    rows.append(labels.control_frame("position", holes.position, subject.units, (*subject.face_datum, *subject.datums)))
    around = [HERE.turned(angle) for angle in (45, 135, 225, 315)]
    targets = tuple(
        (HERE.moved(*axis.point((0, pitch, 0))).point(turn.point((0, radius, 0))), turn.y_axis)
        for axis in axes[:: max(1, len(axes) // 4)]
        for turn in around
    )
    yield Leader(subject.from_start, targets, labels.stacked(rows))
    if not any(abs(axis.y_axis[0]) < NEAR for axis in axes):
        nearest = min(axes, key=lambda axis: (round(-axis.y_axis[1], 6), axis.y_axis[0]))
        angle = min(min(angle % 360, -angle % 360) for angle in holes.angles)
        label = labels.basic(labels.sized(Dimension("phase", "angle", angle), subject.units))
        yield Angular(subject.from_start, (0, pitch, 0), nearest.point((0, pitch, 0)), label)


def _ending(size: Dimension, blind: Dimension | None, subject: Subject, is_through: bool = True) -> str:
    """What follows a hole's size."""
    thread = labels.thread_class(size, is_internal=True) if size.type == "thread" else ""
    if blind:
        return f"{thread}, {subject.label(blind).text} deep"
    return f"{thread} THRU" if is_through else thread


def _remark(text: str, subject: Subject) -> list[Label]:
    return [labels.words(line) for line in wrap(labels.in_style(text, subject.units), 26)]


def _pointing_at_round(
    subject: Subject, sight: Sight, frames: tuple[Placement, ...], radius: float, span: float
) -> Iterator[Guide | tuple[Point3, Point3]]:
    """Centre lines for holes or studs, and where a leader may point at them."""
    eye = sight.towards_eye.toTuple()
    for frame in frames:
        facing = sum(a * b for a, b in zip(frame.z_axis, eye, strict=True))
        if abs(facing) > 0.99:
            yield from (Guide(sight, (frame.point((-x, -y, 0)), frame.point((x, y, 0)))) for x, y in ((radius, 0), (0, radius)))
            yield from (
                (frame.point((x * radius, y * radius, 0)), frame.direction((x, y, 0)))
                for x in (-_DIAGONAL, _DIAGONAL)
                for y in (-_DIAGONAL, _DIAGONAL)
            )
        else:
            yield Guide(sight, (frame.origin, frame.point((0, 0, span))))
            yield frame.origin, frame.direction(BACK)


@callouts.register
def _hole(hole: Hole, subject: Subject) -> Iterator[Callout]:
    sight = subject.sight(hole.view, hole.frames[0].origin[2])
    found = list(_pointing_at_round(subject, sight, hole.frames, hole.diameter.value / 2, hole.depth))
    yield from (item for item in found if isinstance(item, Guide))
    rows = [
        subject.label(hole.diameter, labels.times(len(hole.frames)), _ending(hole.diameter, hole.blind, subject, hole.is_through))
    ]
    if recess := hole.counterbore:
        rows.append(labels.words(f"c'bore {subject.label(recess.diameter).text}, {subject.label(recess.depth).text} deep"))
    mouths = "both mouths" if hole.is_sunk_twice else "the mouth"
    rows += _remark("; ".join(filter(None, [f"countersink {mouths}" if hole.countersink else "", hole.remark])), subject)
    if hole.finish:
        rows.append(labels.finish_mark(hole.finish, subject.units))
    if hole.position:
        rows.append(labels.control_frame("position", hole.position, subject.units, subject.datums))
    yield Leader(sight, tuple(item for item in found if not isinstance(item, Guide))[:8], labels.stacked(rows))


@callouts.register
def _stud(stud: Stud, subject: Subject) -> Iterator[Callout]:
    sight = subject.sight(stud.view, stud.frames[0].origin[2])
    radius = stud.diameter.value / 2
    yield from (item for item in _pointing_at_round(subject, sight, stud.frames, radius, stud.length) if isinstance(item, Guide))
    frame = min(
        stud.frames, key=lambda frame: abs(sum(a * b for a, b in zip(frame.z_axis, sight.towards_eye.toTuple(), strict=True)))
    )
    across = max((frame.x_axis, frame.y_axis), key=lambda axis: hypot(*sight.flat(axis)))
    at = frame.point((0, 0, 0 if stud.narrowing else stud.length))
    a, b = (HERE.moved(*at).point((side * across[0], side * across[1], side * across[2])) for side in (-radius, radius))
    label = subject.label(stud.diameter, labels.times(len(stud.frames)))
    yield Linear(sight, a, b, across, frame.direction(BACK if stud.narrowing else ALONG_Z), label)


@callouts.register
def _across(gauge: Across, subject: Subject) -> Iterator[Callout]:
    """It is written on the side of the view that it is nearer to."""
    sight = subject.sight(gauge.view, gauge.a[2])
    along = {"x": ALONG_X, "y": ALONG_Y, "z": ALONG_Z}[gauge.axis]
    is_level = abs(sight.flat(along)[0]) > 0.5
    sideways = 1 if is_level else 0  # the paper's axis that is square to the dimension
    offset = sum(sight.flat(point)[sideways] - sight.flat(subject.middle)[sideways] for point in (gauge.a, gauge.b))
    x, y, z = (part * (1 if offset > NEAR else -1) for part in (sight.up if is_level else sight.right))
    yield Linear(sight, gauge.a, gauge.b, along, (x, y, z), subject.label(gauge.size, gauge.before))


@callouts.register
def _angle(angle: Angle, subject: Subject) -> Iterator[Callout]:
    yield Angular(subject.sight(angle.view, angle.a[2]), angle.a, angle.b, subject.label(angle.size, angle.before))


@callouts.register
def _hexagon(hexagon: Hexagon, subject: Subject) -> Iterator[Callout]:
    half = hexagon.flats.value / 2
    sight = subject.from_start if hexagon.start <= subject.start + NEAR else subject.from_end
    yield Linear(sight, (-half, 0, 0), (half, 0, 0), ALONG_X, DOWN, subject.label(hexagon.flats, "", " A/F"))


@callouts.register
def _note(note: Note, subject: Subject) -> Iterator[Callout]:
    rows = [subject.label(note.size, *note.text.split("{}"))] if note.size else _remark(note.text, subject)
    yield Leader(subject.sight(note.view, note.at[2]), ((note.at, note.outwards),), labels.stacked(rows))


@callouts.register
def _prism(prism: Prism, subject: Subject) -> Iterator[Callout]:
    return iter(())  # its dimensions are features of their own


@callouts.register
def _slit(slit: Slit, subject: Subject) -> Iterator[Callout]:
    if slit.is_blind:  # it carries on an open one
        return
    turn = HERE.turned(slit.angle)
    half = slit.width.value / 2
    a, b = (turn.point((side * half, slit.reach, 0)) for side in (-1, 1))
    yield Linear(
        subject.from_start if slit.start <= subject.start + NEAR else subject.from_end,
        a,
        b,
        turn.x_axis,
        turn.y_axis,
        subject.label(slit.width),
    )
