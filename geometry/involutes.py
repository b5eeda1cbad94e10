"""The cutters of involute teeth."""

from math import atan, comb, cos, pi, sin, sqrt

import numpy as np
from cadquery import Edge, Solid, Vector, Wire
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge
from OCP.Geom import Geom_BezierCurve, Geom_BSplineCurve
from OCP.GeomConvert import GeomConvert, GeomConvert_CompCurveToBSplineCurve
from OCP.gp import gp_Pnt
from OCP.TColgp import TColgp_Array1OfPnt

from keyseat.sizing.parts.features import InvoluteBore, Involutes, InvoluteShaft
from keyseat.sizing.standards.involute import base_diameter, half_angle

from .shapes import extruded, turned

_DEGREE = 9  # of a flank's polynomial, which then strays from the involute by less than the kernel can tell
_LEAST_ROLL = 0.05  # radians. An involute has a cusp on its base circle, so below this the flank runs on radially.
_SAME_POINT = 1e-6  # mm
_PAST = 0.05  # modules, by which a cutter reaches into the air


def gap_cutters(shaft: InvoluteShaft) -> list[Solid]:
    teeth = shaft.teeth
    between, outer = pi / teeth.count.value, shaft.turned + _PAST * _module(teeth)
    gap = between_flanks(teeth, teeth.root.value, outer, middle=between, z=shaft.start)
    tool = extruded(gap, (0, 0, shaft.end - shaft.start))
    return [turned(tool, angle) for angle in teeth.angles]


def space_cutters(bore: InvoluteBore) -> list[Solid]:
    teeth = bore.teeth
    space = between_flanks(teeth, bore.turned - _PAST * _module(teeth), teeth.root.value, middle=0, z=bore.start)
    tool = extruded(space, (0, 0, bore.end - bore.start))
    return [turned(tool, angle) for angle in teeth.angles]


def _module(teeth: Involutes) -> float:
    return teeth.pitch / teeth.count.value


def between_flanks(teeth: Involutes, inner: float, outer: float, *, middle: float, z: float) -> Wire:
    """From one diameter to the other, between a flank and its mirror image about the angle `middle` from +Y."""
    base = base_diameter(teeth.pitch, teeth.pressure_angle)
    rolls = [max(_LEAST_ROLL, sqrt(max((size / base) ** 2 - 1, 0))) for size in (inner, outer)]

    def at(diameter: float, angle: float) -> Vector:
        return Vector(-diameter / 2 * sin(angle), diameter / 2 * cos(angle), z)

    def side(*, is_mirrored: bool) -> tuple[Edge, Vector, Vector]:
        def on_flank(roll: float, diameter: float = 0) -> Vector:
            on_involute = base / cos(atan(roll))
            angle = half_angle(teeth.pitch, teeth.width.value, on_involute, teeth.pressure_angle)
            return at(diameter or on_involute, 2 * middle - angle if is_mirrored else angle)

        shares = (1 - np.cos(np.linspace(0, pi, _DEGREE + 1))) / 2
        points = [on_flank(rolls[0] + share * (rolls[1] - rolls[0])) for share in shares]
        foot = on_flank(rolls[0], inner)
        flank = _through(points, shares.tolist())
        if (foot - points[0]).Length > _SAME_POINT:  # as one curve, so that a root's radius can run across the join
            joined = GeomConvert_CompCurveToBSplineCurve(_through([foot, points[0]], [0, 1]))
            joined.Add(flank, _SAME_POINT)
            flank = joined.BSplineCurve()
        return Edge(BRepBuilderAPI_MakeEdge(flank).Edge()), foot, points[-1]

    first, first_foot, first_top = side(is_mirrored=False)
    second, second_foot, second_top = side(is_mirrored=True)
    arcs = (
        Edge.makeThreePointArc(first_foot, at(inner, middle), second_foot),
        Edge.makeThreePointArc(first_top, at(outer, middle), second_top),
    )
    return Wire.assembleEdges([first, second, *arcs])


def _through(points: list[Vector], shares: list[float]) -> Geom_BSplineCurve:
    """The one polynomial that passes through each point at its share of the way."""
    powers, along = np.arange(len(points)), np.array(shares)[:, None]
    bernstein = np.array([comb(len(points) - 1, power) for power in powers]) * along**powers * (1 - along) ** powers[::-1]
    poles = TColgp_Array1OfPnt(1, len(points))
    for index, pole in enumerate(np.linalg.solve(bernstein, [point.toTuple() for point in points]), 1):
        poles.SetValue(index, gp_Pnt(*pole))
    return GeomConvert.CurveToBSplineCurve_s(Geom_BezierCurve(poles))
