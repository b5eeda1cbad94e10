"""Where a drawing departs from the solid: threads as ISO 6410 draws them, broken shafts, and a shell's missing half."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import pi, sin

import shapely

from keyseat.geometry.sight import Circular, Loop, Point3, Sight
from keyseat.sizing.parts.features import Bore, Break, Cylinder, Feature, Hole, HoleCircle, Round
from keyseat.sizing.parts.outlines import polar
from keyseat.sizing.parts.part import Part
from keyseat.sizing.parts.placement import HERE, Placement

from .marks import Arc
from .outline import Outline, lines_of

_NEAR = 1e-6
_WAVE = 0.05  # of a shaft's diameter


def _threads(part: Part) -> list[Cylinder]:
    return [each for each in part.features if isinstance(each, Cylinder) and each.diameter.type == "thread"]


def as_drawn(part: Part) -> Part:
    """An outside thread is modelled at its minor diameter, and drawn at its major."""

    def drawn(feature: Feature) -> Feature:
        if isinstance(feature, Cylinder) and feature.diameter.type == "thread":
            return replace(feature, diameter=replace(feature.diameter, value=feature.diameter.major))
        return feature

    return replace(part, features=tuple(map(drawn, part.features))) if _threads(part) else part


def threaded_stretch(thread: Round, rounds: Sequence[Round]) -> tuple[float, float]:
    """Less any plain shank that is turned over its start."""
    shanks = (each.end for each in rounds if isinstance(each, Cylinder) and each is not thread and each.start == thread.start)
    return max(shanks, default=thread.start), thread.end


def across(sight: Sight, place: Placement, radius: float, z: float) -> tuple[float, float]:
    """On the paper, a point at this signed radius from an axis that lies square to the line of sight."""
    (x, y), (dx, dy) = sight.flat(place.point((0, 0, z))), sight.flat(place.z_axis)
    return x - dy * radius, y + dx * radius


def _towards_eye(sight: Sight, vector: Point3) -> float:
    return float(sum(a * b for a, b in zip(vector, sight.towards_eye.toTuple(), strict=True)))


def outside_threads(part: Part, sight: Sight, place: Placement = HERE) -> Iterator[tuple[str, Loop]]:
    """Seen from the side: a thin line along each root, and a thick one where the thread meets a shank."""
    rounds = [each for each in part.features if isinstance(each, Round)]
    for thread in _threads(part) if abs(_towards_eye(sight, place.z_axis)) < _NEAR else ():
        start, end = threaded_stretch(thread, rounds)
        root, crest = thread.diameter.value / 2, thread.diameter.major / 2
        inset = [max(edge.size.value - (crest - root), 0) if edge else 0 for edge in (thread.start_edge, thread.end_edge)]
        for radius in (root, -root):
            yield "THIN", [across(sight, place, radius, start + inset[0]), across(sight, place, radius, end - inset[1])]
        for z, edge in ((start, thread.start_edge), (end, thread.end_edge)):
            is_limit = any(abs(each.start - z) < _NEAR or abs(each.end - z) < _NEAR for each in rounds if each is not thread)
            if is_limit and not edge:
                yield "OUTLINE", [across(sight, place, radius, z) for radius in (crest, -crest)]


def with_tapped_holes(outline: Outline, part: Part, sight: Sight) -> Outline:
    """A thin line at the major diameter: along a hole that is cut, and three quarters round one that is seen from its end."""
    holes = [hole for hole in _holes(part) if hole.diameter.type == "thread"]
    for hole, frame in ((each, frame) for each in holes for frame in each.frames):
        major, facing = hole.diameter.major / 2, abs(_towards_eye(sight, frame.z_axis))
        centre = sight.flat(frame.origin)
        if facing > 1 - _NEAR and _shows_circle(outline, centre, hole.diameter.value / 2):
            outline = outline.adding("THIN", [Circular(centre, major, 100, 370)])
        elif facing < _NEAR and sight.cut and abs(_towards_eye(sight, frame.origin) - _towards_eye(sight, sight.cut)) < 0.01:
            sides = shapely.multilinestrings(
                [[across(sight, frame, side, z) for z in (0, hole.depth)] for side in (major, -major)]
            )
            outline = outline.adding("THIN", list(lines_of(sides.intersection(outline.hatched))))
    return outline


def _holes(part: Part) -> Iterator[Hole]:
    for each in part.features:
        if isinstance(each, Hole):
            yield each
        elif isinstance(each, HoleCircle):
            frames = tuple(HERE.moved(y=each.circle.value / 2, z=each.start).turned(angle) for angle in each.angles)
            yield Hole(each.hole, frames, each.end - each.start, "start")


def _shows_circle(outline: Outline, centre: tuple[float, float], radius: float) -> bool:
    return bool((shapely.distance(shapely.points(Arc(centre, radius, "").sampled(50)), outline.strokes) < radius / 20).all())


def with_breaks(outline: Outline, part: Part, sight: Sight, place: Placement = HERE) -> Outline:
    """A shaft that goes on into the machine ends in a thin wavy line."""
    if abs(_towards_eye(sight, place.z_axis)) > _NEAR:
        return outline
    for end in (each for each in part.features if isinstance(each, Break)):
        radius, swing = end.diameter / 2, _WAVE * end.diameter
        wave = [across(sight, place, radius * step / 12, end.at - swing * (1.1 + sin(pi * step / 12))) for step in range(-12, 13)]
        corners = ((1.01, -1.1), (1.01, 1), (-1.01, 1), (-1.01, -1.1))
        beyond = [across(sight, place, radius * side, end.at + swing * along) for side, along in corners]
        outline = outline.without(shapely.Polygon([*wave, *beyond])).adding("THIN", [wave])
    return outline


def with_other_half(outline: Outline, part: Part, sight: Sight) -> Outline:
    """The rest of a half shell's bores, in phantom, for the dimensions that are gauged across them."""
    bores = {each.diameter.value / 2 for each in part.features if isinstance(each, Bore) and each.diameter.fit}
    halves = [[sight.flat((*polar(radius, angle), 0)) for angle in range(90, 271, 5)] for radius in sorted(bores)]
    return outline.adding("PHANTOM", halves)
