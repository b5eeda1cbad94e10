"""What each feature adds to a part, and what it cuts from it."""

from functools import singledispatch
from math import acos, asin, atan, cos, degrees, pi, radians, sin, sqrt

from cadquery import Face, Solid, Wire

from keyseat.sizing.parts.features import (
    Bar,
    Boss,
    CrownedTeeth,
    Feature,
    Flats,
    FlattedBore,
    Hexagon,
    Hole,
    HoleCircle,
    InvoluteBore,
    InvoluteShaft,
    Keyseat,
    Keyway,
    Pocket,
    Prism,
    Ring,
    Slit,
    Splines,
    Stud,
    Trough,
    WoodruffSeat,
)
from keyseat.sizing.parts.outlines import bulge, flatted
from keyseat.sizing.parts.placement import HERE
from keyseat.sizing.parts.profile import Corner

from .crowned import crowned_ring
from .involutes import gap_cutters, space_cutters
from .shapes import box, extruded, location, outlined, prism, revolved, rod, slot, swept, turned


@singledispatch
def additions(feature: Feature) -> list[Solid]:
    return []


@singledispatch
def cutters(feature: Feature) -> list[Solid]:
    return []


@additions.register
def _bar(bar: Bar) -> list[Solid]:
    x, top, c = bar.width.value / 2, bar.height.value, bar.chamfer.value
    if bar.round_ends:
        blank = slot(2 * x, 0, bar.length.value, (0, top), round_start=True, round_end=True)
        rims = [edge for edge in blank.Edges() if edge.BoundingBox().ylen < 1e-5]
        return list(blank.chamfer(c, None, rims).Solids())
    half = [(x - c, 0.0), (x, c), (x, top - c), (x - c, top)]
    outline = [*half, *((-u, v) for u, v in reversed(half))]
    return [prism([(u, v, 0) for u, v in outline], (0, 0, bar.length.value))]


@cutters.register
def _keyway(way: Keyway) -> list[Solid]:
    half = way.width.value / 2
    roof = [(z, way.floor - way.slope * abs(z - way.deep_at)) for z in (way.end, way.start)]
    cutter = prism([(-half, y, z) for z, y in ((way.start, 0), (way.end, 0), *roof)], (2 * half, 0, 0))
    return [turned(cutter, angle) for angle in way.angles]


@cutters.register
def _keyseat(seat: Keyseat) -> list[Solid]:
    cutter = slot(
        seat.width.value,
        seat.start,
        seat.end,
        (seat.floor, seat.diameter),
        round_start=not seat.is_open,
        round_end=not seat.is_open_at_end,
    )
    if seat.slope:
        middle = (seat.start + seat.end) / 2
        cutter = cutter.rotate((0, seat.floor, middle), (1, seat.floor, middle), -degrees(atan(seat.slope)))
    return [turned(cutter, angle) for angle in seat.angles]


@cutters.register
def _holes(holes: HoleCircle) -> list[Solid]:
    radius = holes.circle.value / 2
    tools = [rod(holes.hole.value, holes.end - holes.start, (0, radius, holes.start))]
    if recess := holes.counterbore:
        tools.append(rod(recess.diameter.value, recess.depth.value, (0, radius, holes.end), (0, 0, -1)))
    return [turned(tool, angle) for tool in tools for angle in holes.angles]


@cutters.register
def _hexagon(hexagon: Hexagon) -> list[Solid]:
    corner = hexagon.flats.value / 2 / cos(radians(30))
    height = hexagon.end - hexagon.start
    outline = [(corner * sin(radians(angle)), corner * cos(radians(angle)), hexagon.start) for angle in range(0, 360, 60)]
    return rod(3 * corner, height, (0, 0, hexagon.start)).cut(prism(outline, (0, 0, height))).Solids()


@cutters.register
def _slit(slit: Slit) -> list[Solid]:
    half = slit.width.value / 2
    return [turned(box((-half, half), (0, slit.reach + (0 if slit.is_blind else 1)), (slit.start, slit.end)), slit.angle)]


@cutters.register
def _woodruff_seat(seat: WoodruffSeat) -> list[Solid]:
    width, disc = seat.width.value, seat.cutter.value
    return [rod(disc, width, (-width / 2, seat.floor + disc / 2, (seat.start + seat.end) / 2), (1, 0, 0))]


@cutters.register
def _splines(splines: Splines) -> list[Solid]:
    half = splines.width.value / 2
    cut = splines.cut.value / 2
    span = (0, 0, splines.end - splines.start)
    root = sqrt(cut**2 - half**2)
    start = HERE.moved(z=splines.start)
    if splines.cutter is None:
        foot = 0.98 * sqrt(splines.turned**2 / 4 - half**2)  # just inside the bore, so that the cut leaves no sliver
        slots = extruded(
            outlined(((half, foot), (half, root, bulge(2 * degrees(asin(half / cut)))), (-half, root), (-half, foot)), start),
            span,
        )
        return [turned(slots, angle) for angle in splines.angles]
    # One gap, centred on +Y between two teeth, and the same section swung about the cutter's axis for the run-out.
    pitch = pi / len(splines.angles)
    outer = 1.02 * splines.turned / 2
    (x0, y0), (x1, y1) = (
        (along * sin(pitch) - half * cos(pitch), along * cos(pitch) + half * sin(pitch))
        for along in (root, sqrt(outer**2 - half**2))
    )
    gap = ((x0, y0), (x1, y1), (x1, 1.01 * outer), (-x1, 1.01 * outer), (-x1, y1), (-x0, y0, -bulge(2 * degrees(asin(x0 / cut)))))
    centre = cut + splines.cutter.value
    swing = degrees(acos((centre - outer) / (centre - y0)))
    run_out = Solid.revolve(
        Face.makeFromWires(outlined(gap, HERE.moved(z=splines.end))), swing, (1, centre, splines.end), (0, centre, splines.end)
    )
    tools = extruded(outlined(gap, start), span), run_out
    return [turned(tool, angle + degrees(pitch)) for angle in splines.angles for tool in tools]


@additions.register
def _ring(ring: Ring) -> list[Solid]:
    return [swept(ring.outline)]


additions.register(CrownedTeeth, crowned_ring)
cutters.register(InvoluteShaft, gap_cutters)
cutters.register(InvoluteBore, space_cutters)


@cutters.register
def _flats(flats: Flats) -> list[Solid]:
    size = flats.turned
    cutter = box((-size / 2, size / 2), (flats.across.value / 2, size), (flats.start, flats.end))
    return [turned(cutter, 360 * index / flats.count) for index in range(flats.count)]


@cutters.register
def _flatted_bore(bore: FlattedBore) -> list[Solid]:
    outline = outlined(flatted(bore.count, bore.across.value, bore.reach), HERE.moved(z=bore.start))
    return [extruded(outline, (0, 0, bore.end - bore.start))]


def _grown_outline(feature: Prism) -> Wire:
    outline = outlined(feature.outline, HERE)
    if not feature.growth:
        return outline
    try:
        return outline.offset2D(feature.growth, "intersection")[0]
    except ValueError:  # the kernel cannot keep corners sharp where arcs run into one another, as in a sprocket's gap
        return outline.offset2D(feature.growth, "arc")[0]


def _prisms(feature: Prism) -> list[Solid]:
    solid = extruded(_grown_outline(feature), (0, 0, feature.depth))
    return [solid.moved(location(frame)) for frame in feature.frames]


@cutters.register
def _trough(trough: Trough) -> list[Solid]:
    side = sorted((corner.Y, corner.X) for corner in _grown_outline(trough).Vertices() if corner.X > 0)
    cutter = _of_revolution([(x, y) for y, x in side]).moved(location(HERE.tilted(-90).moved(z=trough.depth)))
    return [*_prisms(trough), *(cutter.moved(location(frame)) for frame in trough.frames)]


additions.register(Boss, _prisms)
cutters.register(Pocket, _prisms)


def _of_revolution(outline: list[tuple[float, float]]) -> Solid:
    """From the (radius, z) of its side."""
    return revolved([Corner(radius, z, None) for radius, z in ((0, outline[0][1]), *outline, (0, outline[-1][1]))])


@additions.register
def _stud(stud: Stud) -> list[Solid]:
    radius = stud.diameter.value / 2
    solid = _of_revolution([(radius, 0), (radius - stud.narrowing * stud.length / 2, stud.length)])
    return [solid.moved(location(frame)) for frame in stud.frames]


@cutters.register
def _hole(hole: Hole) -> list[Solid]:
    radius = hole.diameter.value / 2
    sink = hole.countersink
    mouth = [(hole.diameter.value / 2, 0.0)]
    if recess := hole.counterbore:
        mouth = [(recess.diameter.value / 2, 0), (recess.diameter.value / 2, recess.depth.value), (radius, recess.depth.value)]
    elif sink:
        mouth = [(radius + sink, 0), (radius, sink)]
    far = [(radius - hole.narrowing * hole.depth / 2, hole.depth)]
    if hole.is_sunk_twice:
        far = [(radius, hole.depth - sink), (radius + sink, hole.depth)]
    tool = _of_revolution([*mouth, *far])
    return [tool.moved(location(frame)) for frame in hole.frames]
