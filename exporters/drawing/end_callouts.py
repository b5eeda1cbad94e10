"""The callouts of flats, cones and teeth."""

from collections.abc import Iterator
from math import degrees, dist, pi, sqrt

from keyseat.geometry.sight import Point3, Sight
from keyseat.sizing.parts.dimension import Dimension, diameter
from keyseat.sizing.parts.features import (
    Cone,
    CrownedTeeth,
    Flats,
    FlattedBore,
    InvoluteBore,
    Involutes,
    InvoluteShaft,
    Remarks,
    SprocketTeeth,
)
from keyseat.sizing.parts.outlines import flatted, polar
from keyseat.sizing.parts.placement import HERE
from keyseat.sizing.standards.involute import pin_circle

from . import labels
from .callouts import ALONG_X, ALONG_Y, Callout, Guide, Leader, Linear
from .subject import BACK, DOWN, LEFT, NEAR, Subject, callouts

_BROACHED_FINISH = 1.6  # Ra, µm


@callouts.register
def _remarks(remarks: Remarks, subject: Subject) -> Iterator[Callout]:
    return iter(())  # they are among the notes


def _across_flats(flats: Flats | FlattedBore, subject: Subject, sight: Sight, reach: float, datum: str) -> Linear:
    half = flats.across.value / 2
    edge = sqrt(reach**2 / 4 - half**2)
    label = subject.label(flats.across, labels.times(flats.count // 2), " A/F")
    return Linear(sight, (-edge, -half, 0), (-edge, half, 0), ALONG_Y, LEFT, label, datum=datum, focus=((0, 0, 0), 0.7 * reach))


@callouts.register
def _flats(flats: Flats, subject: Subject) -> Iterator[Callout]:
    yield _across_flats(flats, subject, subject.cut((flats.start + flats.end) / 2), flats.turned, "")


@callouts.register
def _flatted_bore(bore: FlattedBore, subject: Subject) -> Iterator[Callout]:
    sight, reach = subject.end_view(bore.start, bore.end), bore.reach
    datum = subject.datum_of(bore)
    across = _across_flats(bore, subject, sight, reach, "" if bore.diameter else datum)  # two flats give no axis
    yield across
    if bore.diameter:
        ends = (-reach / 2, 0, 0), (reach / 2, 0, 0)
        yield Linear(sight, *ends, ALONG_X, DOWN, subject.label(bore.diameter), datum=datum, focus=across.focus)
    corners = tuple(((x, y, 0.0), (-x, -y, 0.0)) for x, y, *_ in flatted(bore.count, bore.across.value, reach))
    radius = labels.sized(Dimension("corner", "radius", bore.corner), subject.units, labels.times(len(corners)), " max")
    yield Leader(sight, corners, radius, focus=across.focus)


@callouts.register
def _cone(cone: Cone, subject: Subject) -> Iterator[Callout]:
    small, large = cone.small.value / 2, cone.large / 2
    label = subject.label(cone.small, "(", ")")
    if cone.is_bore:  # its keyway cuts the top away in the section
        yield Linear(subject.from_start, (-small, 0, 0), (small, 0, 0), ALONG_X, DOWN, label)
    else:
        yield Linear(subject.main, subject.at(-small, cone.start), subject.at(small, cone.start), subject.main.up, BACK, label)
    sides, outwards = ((-1,), -1) if cone.is_bore else ((1, -1), 1)
    targets = tuple(
        (
            subject.at(side * (small + share * (large - small)), cone.start + share * (cone.end - cone.start)),
            subject.at(side * outwards, 0),
        )
        for side in sides
        for share in (0.6, 0.35, 0.85)
    )
    rows = [labels.finish_mark(cone.finish, subject.units)] if cone.finish else []
    yield Leader(subject.main, targets, labels.stacked([*rows, labels.words(f"taper 1:{cone.ratio} on Ø")]))


@callouts.register
def _involute_shaft(shaft: InvoluteShaft, subject: Subject) -> Iterator[Callout]:
    yield from _involutes(
        shaft.teeth, subject, subject.cut((shaft.start + shaft.end) / 2), "A" if shaft.is_datum else "", in_hub=False
    )


@callouts.register
def _involute_bore(bore: InvoluteBore, subject: Subject) -> Iterator[Callout]:
    yield from _pitch_lines(subject, bore.teeth.pitch, bore.start, bore.end) if subject.part.role == "sleeve" else ()
    if bore.teeth.count not in subject.said:  # or it is the second of two that are alike
        yield from _involutes(bore.teeth, subject, subject.end_view(bore.start, bore.end), subject.datum_of(bore), in_hub=True)


@callouts.register
def _crowned(ring: CrownedTeeth, subject: Subject) -> Iterator[Callout]:
    yield from _involutes(ring.teeth, subject, subject.cut(ring.middle), "", in_hub=False)
    radius = ring.sphere.value / 2
    tips = tuple((subject.at(side * radius, ring.middle), subject.at(side, 0)) for side in (1, -1))
    frame = labels.control_frame("runout", ring.runout, subject.units, subject.datums)
    yield Leader(subject.main, tips, labels.stacked([subject.label(ring.sphere, "tips SØ"), frame]))
    yield from _pitch_lines(subject, ring.teeth.pitch, ring.start, ring.end)


@callouts.register
def _sprocket(teeth: SprocketTeeth, subject: Subject) -> Iterator[Callout]:
    subject.said.add(teeth.count)  # in the table
    sight, root = subject.from_start, teeth.root.value / 2
    frame = labels.control_frame("runout", teeth.runout, subject.units, subject.datums)
    yield Guide(sight, ((0, 0, 0),), teeth.pitch / 2)
    yield Linear(sight, (0, -root, 0), (0, root, 0), ALONG_Y, LEFT, subject.label(teeth.root, "root Ø"), frame)


def _pitch_lines(subject: Subject, pitch: float, start: float, end: float) -> Iterator[Guide]:
    for radius in (pitch / 2, -pitch / 2):
        yield Guide(subject.main, (subject.at(radius, start), subject.at(radius, end)))


def _involutes(teeth: Involutes, subject: Subject, sight: Sight, datum: str, *, in_hub: bool) -> Iterator[Callout]:
    """The pins lie in the hub's spaces, or between the shaft's teeth."""
    subject.said |= {teeth.count, teeth.width}  # in the table
    count, focus = len(teeth.angles), ((0.0, 0.0, 0.0), 0.65 * teeth.pitch + 1.5 * teeth.pin)
    gaps = [angle + (0 if in_hub else degrees(pi / count)) for angle in teeth.angles]
    circle = pin_circle(count, teeth.pitch, teeth.width.value, teeth.pin, in_hub=in_hub, angle=teeth.pressure_angle)
    centres = [(*polar(circle / 2, gap), 0.0) for gap in gaps]
    first = min(range(count), key=lambda index: round(_slant(centres[index], centres[(index + count // 2) % count]), 6))
    pins = [centres[(first + step) % count] for step in (0, count // 2)]
    yield from (Guide(sight, (centre,), teeth.pin / 2, "THIN", focus=focus) for centre in pins)
    yield _over_pins(teeth, subject, sight, pins, focus, in_hub=in_hub)
    yield Guide(sight, ((0, 0, 0),), teeth.pitch / 2, focus=focus)
    free = [HERE.turned(angle) for index, angle in enumerate(gaps) if (index - first) % count not in (0, count // 2)]
    free = free[:: max(1, len(free) // 8)]
    roots = tuple((turn.point((0, teeth.root.value / 2, 0)), turn.y_axis) for turn in free)
    yield Leader(sight, roots, subject.label(teeth.root, "root Ø" if teeth.root.type == "gauge" else "root "), focus=focus)
    on_pitch = tuple((turn.point((0, teeth.pitch / 2, 0)), turn.y_axis) for turn in free)
    pitch = labels.sized(diameter("pitch", teeth.pitch), subject.units, "pitch (", ")")
    rows = [labels.finish_mark(_BROACHED_FINISH, subject.units), pitch]
    yield Leader(sight, on_pitch, labels.stacked(rows), datum, focus=focus)


def _slant(a: Point3, b: Point3) -> float:
    """How far the line between two points is from level or upright."""
    return min(abs(a[0] - b[0]), abs(a[1] - b[1]))


def _over_pins(
    teeth: Involutes, subject: Subject, sight: Sight, pins: list[Point3], focus: tuple[Point3, float], *, in_hub: bool
) -> Callout:
    """A dimension is level or upright, so pins that lie aslant get a note."""
    (x0, y0, _), (x1, y1, _) = pins
    x, y = (x1 - x0) / dist(*pins), (y1 - y0) / dist(*pins)
    out = teeth.pin / 2 * (-1 if in_hub else 1)
    a, b = (x0 - out * x, y0 - out * y, 0.0), (x1 + out * x, y1 + out * y, 0.0)
    before, after = ("", "") if teeth.gauged.limits else ("(", ")")
    if _slant(a, b) < NEAR:
        return Linear(sight, a, b, (x, y, 0), (y, -x, 0), subject.label(teeth.gauged, before, after), focus=focus)
    label = subject.label(teeth.gauged, before, f"{after} {'between' if in_hub else 'over'} pins")
    side = -1 if in_hub else 1
    return Leader(sight, ((a, (-side * x, -side * y, 0)), (b, (side * x, side * y, 0))), label, focus=focus)
