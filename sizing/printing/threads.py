"""Threads in plastic strip, so a screw that carries load gets a captive nut or a heat-set insert."""

from dataclasses import replace
from math import ceil, sqrt

from ..errors import InputError
from ..joints.screws import NUT_PLAY, nut_radius, printed_radius
from ..parts import hardware
from ..parts.dimension import Dimension, diameter
from ..parts.features import Bore, BoreFlat, Cylinder, Feature, Hole, HoleCircle, Keyway, Pocket, Round, ShapedBore, Splines
from ..parts.outlines import circle, hexagon, polar
from ..parts.part import Part
from ..parts.placement import HERE, Placement
from ..standards.fasteners import ThreadSize, length_series, thread_sizes
from ..standards.inserts import Insert, insert_for
from ..standards.materials import BRASS, material
from ..standards.screws import cap_screw_of, longest_screw, screw_lengths, set_screw_of
from ..standards.series import at_least
from .shaping import named, with_note, with_outside

_OWN_THREADS = "The screws that only retain a pin, a lid or the grease cut their own threads."
_UNDER_SLIT = 1.0  # mm of wall between a clamp's slit and its insert


def with_metal_threads(part: Part, *, has_inserts: bool, keeps_outside: bool) -> tuple[Part, list[Part]]:
    """The part, and the screws and the nuts or inserts that it then takes. A hub that `keeps_outside` does not grow for a
    screw that was not asked for.
    """
    bought: list[Part] = []
    for name in [each.diameter.name for each in part.features if isinstance(each, Hole) and each.diameter.type == "thread"]:
        if name.endswith("set_screw") and _cuts_own_thread(part, name, has_inserts=has_inserts, keeps_outside=keeps_outside):
            part = with_note(part, "The hub is too thin for a nut or an insert, so its set screw cuts its own thread.")
            continue
        if name.endswith("set_screw"):
            part, more = _set_screws_in_inserts(part, name) if has_inserts else _set_screws_in_nuts(part, name)
        elif name == "thread":
            part, more = _clamp_screws_in_inserts(part) if has_inserts else _clamp_screws_in_nuts(part)
        else:
            part, more = with_note(part, _OWN_THREADS), []
        bought += more
    for holes in [each for each in part.features if isinstance(each, HoleCircle) and each.hole.type == "thread"]:
        part, more = _circle_in_nuts(part, holes) if holes.nuts_in_print else (with_note(part, _OWN_THREADS), [])
        bought += more
    return part, [each.within(*part.placements) for each in bought]


def _hole(part: Part, name: str) -> tuple[Hole, ThreadSize]:
    hole = next(each for each in part.features if isinstance(each, Hole) and each.diameter.name == name)
    return hole, _size_of(hole.diameter)


def _size_of(thread: Dimension) -> ThreadSize:
    return next(size for size in thread_sizes() if size.thread == thread.callout)


def _opened(part: Part, hole: Hole, size: ThreadSize, pockets: list[Feature], note: str) -> Part:
    plain = replace(hole, diameter=diameter(hole.diameter.name, size.diameter))
    features = (*(plain if each is hole else each for each in part.features), *pockets)
    return with_note(replace(part, features=features), note)


def _stock(size: ThreadSize, length: float) -> float:
    return at_least(length, sorted({*screw_lengths(size.is_inch), *length_series(size.is_inch)}))[0]


def _nut(size: ThreadSize) -> Part:
    return hardware.nut(size, material("grade 2").called("steel") if size.is_inch else material("class 8.8"))


def _insert(size: ThreadSize) -> Insert:
    if insert := insert_for(size):
        return insert
    raise InputError("print_threads", f"there is no heat-set insert for a {size.thread} screw, only M3 to M8. Use nuts.")


def _bought_insert(size: ThreadSize, insert: Insert) -> Part:
    description = f"Heat-set insert {size.thread} × {insert.length:g} ({insert.hole:g} mm hole)"
    return Part("insert", description, "fastener", BRASS.called("brass"), (), bought=True)


def _insert_hole(insert: Insert, frames: tuple[Placement, ...], depth: float) -> Pocket:
    """It gets no clearance, as the insert melts its way in."""
    return Pocket(circle(insert.hole), frames, depth)


def _round_screw(part: Part, z: float) -> tuple[Cylinder, float]:
    """The hub at this place along it, and the radius of the deepest cut in its bore."""
    there = [
        each
        for each in part.features
        if isinstance(each, Round | Keyway | BoreFlat | Splines | ShapedBore) and each.start < z < each.end
    ]
    body = max((each for each in there if isinstance(each, Cylinder)), key=lambda each: each.diameter.value)
    return body, max(
        min(each.diameter.value / 2 for each in there if isinstance(each, Bore)),
        *(each.floor for each in there if isinstance(each, Keyway | BoreFlat)),
        *(each.cut.value / 2 for each in there if isinstance(each, Splines)),
        *(each.top for each in there if isinstance(each, ShapedBore)),
        0,
    )


def _cuts_own_thread(part: Part, name: str, *, has_inserts: bool, keeps_outside: bool) -> bool:
    hole, size = _hole(part, name)
    if not hole.is_optional or not (keeps_outside or any(isinstance(each, HoleCircle) for each in part.features)):
        return False
    body, reach = _round_screw(part, hole.frames[0].origin[2])
    return body.diameter.value / 2 < printed_radius(size, reach, _insert(size) if has_inserts else None) - 1e-6


def _point_radius(part: Part, hole: Hole) -> float:
    """About where a set screw's point bears: on a key or a tooth, on a flat, or on the round shaft."""
    frame = hole.frames[0]
    there = [
        each
        for each in part.features
        if isinstance(each, Bore | Keyway | BoreFlat | Splines | ShapedBore) and each.start < frame.origin[2] < each.end
    ]
    bore = min(each.diameter.value / 2 for each in there if isinstance(each, Bore))
    for cut in there if frame.z_axis[1] < -0.99 else ():
        if isinstance(cut, ShapedBore):
            return cut.top
        if not isinstance(cut, Bore):
            return cut.cut.value / 2 if isinstance(cut, Splines) else cut.floor
    return bore


def _thickened(part: Part, body: Cylinder, least: float) -> tuple[Part, float]:
    """To at least this radius, which is returned too."""
    if body.diameter.value / 2 > least - 1e-6:
        return part, body.diameter.value / 2
    if any(isinstance(each, HoleCircle) and 2 * least > each.circle.value - 2.5 * each.hole.value for each in part.features):
        raise InputError(
            "hub_diameter", f"is too small for the printed set screw's thread. Make it at least {ceil(2 * least)} mm."
        )
    note = f"The {part.name} is thickened to {2 * least:.1f} mm, for its set screw's thread."
    return with_note(with_outside(part, body, 2 * least), note), least


def _set_screws_in_inserts(part: Part, name: str) -> tuple[Part, list[Part]]:
    hole, size = _hole(part, name)
    insert = _insert(size)
    body, reach = _round_screw(part, hole.frames[0].origin[2])
    part, radius = _thickened(part, body, printed_radius(size, reach, insert))
    hole, _ = _hole(part, name)
    note = (
        "Each set screw runs in a heat-set insert, melted in from outside. The screw pushes it outwards, so tighten it lightly."
    )
    part = _opened(part, hole, size, [_insert_hole(insert, hole.frames, insert.length + 1)], note)
    screw = hardware.set_screw(set_screw_of(size), longest_screw(radius - _point_radius(part, hole), size.is_inch))
    return part, [each.within(*hole.frames) for each in (screw, _bought_insert(size, insert))]


def _set_screws_in_nuts(part: Part, name: str) -> tuple[Part, list[Part]]:
    """Each nut slides in from the nearer end face, and the hub is thickened if it must be to hold it."""
    hole, size = _hole(part, name)
    z = hole.frames[0].origin[2]
    body, deepest = _round_screw(part, z)
    outer, thickness = nut_radius(size, deepest), size.nut_height + NUT_PLAY
    part, radius = _thickened(part, body, printed_radius(size, deepest, None))
    hole, _ = _hole(part, name)
    ends = [z for each in part.features if isinstance(each, Cylinder) for z in (each.start, each.end)]
    face = body.end if body.end == max(ends) and (body.start != min(ends) or body.end - z <= z - body.start) else body.start
    way = 1.0 if face > z else -1.0
    corner, reach = polar(size.nut_flats / 3**0.5, -60), abs(face - z) + 1
    x, y = corner
    outline = ((0, -2 * y), (x, -y), (x, reach), (-x, reach), (-x, -y))
    frames = tuple(_slot_frame(frame, way, radius - outer) for frame in hole.frames)
    note = "Each set screw runs in a nut, which slides into its slot from the end face."
    part = _opened(part, hole, size, [Pocket(outline, frames, thickness, mates=True)], note)
    screw = hardware.set_screw(set_screw_of(size), _stock(size, outer - _point_radius(part, hole) + 1))
    return part, [each.within(*frames) for each in (screw, _nut(size))]


def _circle_in_nuts(part: Part, holes: HoleCircle) -> tuple[Part, list[Part]]:
    """Each nut is sunk flush with the far face."""
    size = _size_of(holes.hole)
    seat = HERE.moved(y=holes.circle.value / 2, z=holes.end - size.nut_height)
    frames = tuple(HERE.turned(30).within(seat).turned(angle) for angle in holes.angles)
    plain = replace(holes, hole=diameter(holes.hole.name, size.diameter))
    features = (
        *(plain if each is holes else each for each in part.features),
        Pocket(hexagon(size.nut_flats), frames, size.nut_height, mates=True),
    )
    note = f"Each screw of the {part.name} runs in a nut, which is glued into its hexagon."
    return with_note(replace(part, features=features), note), [_nut(size).within(*frames)]


def _slot_frame(drill: Placement, way: float, depth: float) -> Placement:
    """At this depth down the hole, with its Y towards the end face."""
    x, y, _ = drill.z_axis
    return Placement(drill.point((0, 0, depth)), (-way * y, way * x, 0), (0, 0, way), drill.z_axis)


def _clamp_screws_in_inserts(part: Part) -> tuple[Part, list[Part]]:
    """Each goes in from the side opposite its screw's head, so that the screw pulls it against the plastic."""
    hole, size = _hole(part, "thread")
    insert, body = _insert(size), named(part, "outer_diameter")
    assert body
    x, y, _ = hole.frames[0].origin
    to_outside = sqrt(max(body.diameter.value**2 / 4 - (abs(x) + insert.hole / 2) ** 2, 0)) + y
    if to_outside < _UNDER_SLIT + insert.length:
        raise InputError(
            "print_threads", f"this clamp is too small for an {size.thread} insert. Use nuts, or a larger outer_diameter."
        )
    frames = tuple(HERE.moved(z=to_outside - insert.length).within(frame) for frame in hole.frames)
    note = "Each clamp screw runs in a heat-set insert. Melt it in opposite the screw's head, to the floor of its hole."
    part = _opened(part, hole, size, [_insert_hole(insert, frames, body.diameter.value)], note)
    span = _stock(size, _seat(part) - y + to_outside - insert.length / 4)
    screw = hardware.cap_screw(cap_screw_of(size), span, hardware.usual_screw_steel(size))
    return part, [each.within(*frames) for each in (screw, _bought_insert(size, insert))]


def _seat(part: Part) -> float:
    """Of a clamp screw's head, above the axis."""
    return next(each for each in part.features if isinstance(each, Hole) and each.diameter.name == "recess").frames[0].origin[1]


def _clamp_screws_in_nuts(part: Part) -> tuple[Part, list[Part]]:
    """Each nut lies in a hexagon as far below the slit as the screw's head is above it."""
    hole, size = _hole(part, "thread")
    seat, body = _seat(part), named(part, "outer_diameter")
    assert body
    frames = tuple(HERE.turned(30).moved(z=seat + frame.origin[1]).within(frame) for frame in hole.frames)
    pocket = Pocket(hexagon(size.nut_flats), frames, body.diameter.value, mates=True)
    part = _opened(part, hole, size, [pocket], "Each clamp screw runs in a nut, which drops into the hexagon opposite its head.")
    screw = hardware.cap_screw(cap_screw_of(size), _stock(size, 2 * seat + size.nut_height), hardware.usual_screw_steel(size))
    return part, [each.within(*frames) for each in (screw, _nut(size))]
