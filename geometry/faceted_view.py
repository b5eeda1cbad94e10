"""Visible edges found on a mesh. Where holes cross round surfaces, the exact method takes seconds for each view.

The segments that lie on one of the solid's circles are turned back into arcs, and the rest are joined up.
"""

from collections.abc import Iterator

import numpy as np
import shapely
from cadquery import Shape, Vector
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.HLRBRep import HLRBRep_PolyAlgo, HLRBRep_PolyHLRToShape
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS, TopoDS_Iterator

from .mesh import Floats, triangulated
from .sight import Circular, Loop, Sight

_ANGLE = 0.3  # rad


def faceted_edges(shape: Shape, sight: Sight, tolerance: float) -> list[Loop | Circular]:
    shape = triangulated(shape, tolerance, _ANGLE, spares_fillets=sight.cut is not None)  # in a section their outline is an edge
    algorithm = HLRBRep_PolyAlgo(shape.wrapped)
    result = HLRBRep_PolyHLRToShape()
    algorithm.Projector(sight.projector())
    algorithm.Update()
    result.Update(algorithm)
    pieces = np.array(
        [ends for compound in (result.VCompound(), result.OutLineVCompound()) for ends in _segments(compound)]
    ).reshape(-1, 2, 2)
    pieces = pieces[np.linalg.norm(pieces[:, 0] - pieces[:, 1], axis=1) > tolerance / 10]
    curves: list[Loop | Circular] = []
    for x, y, radius in _facing_circles(shape, sight):
        offsets = pieces - (x, y)
        on_it = (np.abs(np.linalg.norm(offsets, axis=2) - radius) < 1.2 * tolerance).all(axis=1)
        on_it &= np.linalg.norm(offsets.mean(axis=1), axis=1) > radius - 1.2 * tolerance
        curves += _arcs((x, y), radius, offsets[on_it])
        pieces = pieces[~on_it]
    joined = shapely.line_merge(shapely.union_all(shapely.linestrings(pieces), grid_size=tolerance / 20))
    return [*curves, *(list(line.coords) for line in shapely.get_parts(shapely.simplify(joined, tolerance / 4)))]


def _segments(compound: object) -> Iterator[tuple[float, ...]]:
    if compound.IsNull():  # type: ignore[attr-defined]
        return
    edges = TopoDS_Iterator(compound)
    while edges.More():
        edge = TopoDS.Edge(edges.Value())
        start, end = (BRep_Tool.Pnt_s(vertex(edge)) for vertex in (TopExp.FirstVertex_s, TopExp.LastVertex_s))
        yield start.X(), start.Y(), end.X(), end.Y()
        edges.Next()


def _facing_circles(shape: Shape, sight: Sight) -> list[tuple[float, float, float]]:
    circles = (BRepAdaptor_Curve(edge.wrapped).Circle() for edge in shape.Edges() if edge.geomType() == "CIRCLE")
    facing = (circle for circle in circles if abs(Vector(circle.Axis().Direction()).dot(sight.towards_eye)) > 0.999999)
    found = ((*sight.flat(circle.Location().Coord()), circle.Radius()) for circle in facing)
    return sorted({(round(x, 6), round(y, 6), round(radius, 6)) for x, y, radius in found})


def _arcs(centre: tuple[float, float], radius: float, chords: Floats) -> list[Circular]:
    """The stretches of a circle that the chords cover."""
    first, second = (np.degrees(np.arctan2(chords[:, end, 1], chords[:, end, 0])) for end in (0, 1))
    sweep = (second - first + 180) % 360 - 180
    spans: list[list[float]] = []
    for start, size in sorted(zip((np.where(sweep > 0, first, second) % 360).tolist(), np.abs(sweep).tolist(), strict=True)):
        if spans and start <= spans[-1][1] + 0.05:
            spans[-1][1] = max(spans[-1][1], start + size)
        else:
            spans.append([start, start + size])
    if len(spans) > 1 and spans[-1][1] >= spans[0][0] + 359.95:
        spans[-1][1] = max(spans[-1][1], spans.pop(0)[1] + 360)
    return [
        Circular(centre, radius, 0, 360) if end - start > 359.9 else Circular(centre, radius, start, end) for start, end in spans
    ]
