"""Plain shapes that bodies and cutters are made from."""

from collections.abc import Sequence
from math import sqrt

from cadquery import BoundBox, Edge, Face, Location, Plane, Shape, Solid, Vector, Wire
from OCP.Bnd import Bnd_Box
from OCP.BRepBndLib import BRepBndLib
from OCP.TopAbs import TopAbs_EDGE
from OCP.TopExp import TopExp
from OCP.TopTools import TopTools_IndexedMapOfShape

from keyseat.sizing.parts.placement import HERE, Placement
from keyseat.sizing.parts.profile import Corner

Point = tuple[float, float, float]


def location(place: Placement) -> Location:
    return Location(Plane(place.origin, place.x_axis, place.z_axis))


def extent(*shapes: Shape) -> BoundBox:
    """From the edges alone, where turned and milled parts have their extremes. The kernel's own is fifty times slower."""
    bounds = Bnd_Box()
    for shape in shapes:
        edges = TopTools_IndexedMapOfShape()
        TopExp.MapShapes_s(shape.wrapped, TopAbs_EDGE, edges)
        for edge in map(edges.FindKey, range(1, edges.Extent() + 1)):
            BRepBndLib.Add_s(edge, bounds, False)
    bounds.SetGap(0)
    return BoundBox(bounds)


def turned(solid: Solid, angle: float) -> Solid:
    return solid.rotate((0, 0, 0), (0, 0, 1), angle) if angle else solid


def box(x: tuple[float, float], y: tuple[float, float], z: tuple[float, float]) -> Solid:
    return Solid.makeBox(x[1] - x[0], y[1] - y[0], z[1] - z[0], (x[0], y[0], z[0]))


def rod(diameter: float, length: float, start: Point, direction: Point = (0, 0, 1)) -> Solid:
    return Solid.makeCylinder(diameter / 2, length, Vector(start), Vector(direction))


def prism(corners: Sequence[Point], along: Point) -> Solid:
    return extruded(Wire.makePolygon(corners, close=True), along)


def outlined(corners: Sequence[Sequence[float]], frame: Placement) -> Wire:
    """In the frame's XY plane. A third number at a corner is the bulge of the arc that leaves it."""
    edges = []
    for (x0, y0, *bulge), (x1, y1, *_) in zip(corners, [*corners[1:], corners[0]], strict=True):
        start, end = frame.point((x0, y0, 0)), frame.point((x1, y1, 0))
        if bulge and bulge[0]:
            middle = (x0 + x1 + bulge[0] * (y1 - y0)) / 2, (y0 + y1 - bulge[0] * (x1 - x0)) / 2, 0
            edges.append(Edge.makeThreePointArc(start, frame.point(middle), end))
        else:
            edges.append(Edge.makeLine(start, end))
    return Wire.assembleEdges(edges)


def extruded(outline: Wire, along: Point) -> Solid:
    return Solid.extrudeLinear(Face.makeFromWires(outline), Vector(along))


def swept(outline: Sequence[Sequence[float]], angle: float = 360) -> Solid:
    """An outline of (radius, z), turned about Z from +X."""
    return Solid.revolve(Face.makeFromWires(outlined(outline, HERE.tilted(90))), angle, (0, 0, 0), (0, 0, 1))


def slot(width: float, start: float, end: float, y: tuple[float, float], *, round_start: bool, round_end: bool) -> Solid:
    """As an end mill standing along Y cuts it. `start` and `end` are its extremes along Z."""
    r = width / 2
    floor = y[0]
    low = start + r if round_start else start
    high = end - r if round_end else end
    a, b, c, d = (Vector(x, floor, z) for x, z in ((r, low), (r, high), (-r, high), (-r, low)))
    edges = [
        Edge.makeLine(a, b),
        Edge.makeThreePointArc(b, (0, floor, end), c) if round_end else Edge.makeLine(b, c),
        Edge.makeLine(c, d),
        Edge.makeThreePointArc(d, (0, floor, start), a) if round_start else Edge.makeLine(d, a),
    ]
    return extruded(Wire.assembleEdges(edges), (0, y[1] - floor, 0))


def revolved(profile: Sequence[Corner]) -> Solid:
    """With its chamfers and fillets drawn into the outline, which is far quicker than cutting them afterwards."""
    points = [Vector(corner.radius, 0, corner.z) for corner in profile]
    treated = [
        _treated(corner, points[index - 1], points[index], points[(index + 1) % len(points)])
        for index, corner in enumerate(profile)
    ]
    edges = []
    for previous, current in zip(treated[-1:] + treated[:-1], treated, strict=True):
        if (current[0] - previous[-1]).Length > 1e-7:
            edges.append(Edge.makeLine(previous[-1], current[0]))
        if len(current) > 1:
            edges.append(Edge.makeLine(*current) if len(current) == 2 else Edge.makeThreePointArc(*current))
    return Solid.revolve(Face.makeFromWires(Wire.assembleEdges(edges)), 360, (0, 0, 0), (0, 0, 1))


def _treated(corner: Corner, before: Vector, point: Vector, after: Vector) -> list[Vector]:
    """One point for a sharp corner, two for a chamfer and three for a fillet."""
    if corner.edge is None:
        return [point]
    size = corner.edge.size
    back, on = (before - point).normalized() * size.value, (after - point).normalized() * size.value
    if size.value > min((before - point).Length, (after - point).Length) + 1e-7:
        raise ValueError(f"{size.name} is larger than the face beside it")
    middle = [point + (back + on) * (1 - sqrt(0.5))] if size.type == "radius" else []
    return [point + back, *middle, point + on]
