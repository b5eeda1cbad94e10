"""A ring of crowned teeth. One tooth is cut and its faces are repeated, which is thirty times quicker than cutting every gap."""

from functools import lru_cache
from math import asin, atan2, degrees, isclose, pi, sqrt, tan

from cadquery import Face, Shape, Shell, Solid, Wire
from OCP.BRepBuilderAPI import BRepBuilderAPI_Sewing

from keyseat.sizing.parts.features import CrownedTeeth
from keyseat.sizing.parts.outlines import bulge

from .involutes import between_flanks
from .shapes import rod, swept, turned

_SEAM = 1e-4  # mm, within which edges are sewn together


def crowned_ring(ring: CrownedTeeth) -> list[Solid]:
    return [_ring(ring).copy()]


@lru_cache(maxsize=4)
def _ring(ring: CrownedTeeth) -> Solid:
    faces = _one_pitch(ring)
    rim = _sewn([face.rotate((0, 0, 0), (0, 0, 1), angle) for angle in ring.teeth.angles for face in faces])
    bore = next(face for face in rod(ring.foot, ring.end - ring.start, (0, 0, ring.start)).Faces() if face.geomType() != "PLANE")
    sides = [Face.makeFromWires(_edge_at(rim, z), [_edge_at(bore, z)]) for z in (ring.start, ring.end)]
    return Solid.makeSolid(_sewn([*rim.Faces(), bore, *sides]))


def _one_pitch(ring: CrownedTeeth) -> list[Face]:
    """The tip and the flanks of the tooth on +Y, and the root beside it."""
    pitch, radius, half = ring.teeth.angles[1], ring.sphere.value / 2, (ring.end - ring.start) / 2
    edge, foot = sqrt(radius**2 - half**2), ring.foot / 2
    outline = (
        (foot, ring.start),
        (edge, ring.start, bulge(2 * degrees(asin(half / radius)))),
        (edge, ring.end),
        (foot, ring.end),
    )
    blank, cutter = turned(swept(outline, 2 * pitch), 90 - pitch), _gap(ring)
    cut = blank.cut(turned(cutter, pitch / 2), turned(cutter, -pitch / 2))

    def is_wanted(face: Face) -> bool:
        x, y, _ = face.positionAt(*(sum(ends) / 2 for ends in (face.uvBounds()[:2], face.uvBounds()[2:]))).toTuple()
        return face.geomType() not in ("PLANE", "CYLINDER") and -0.45 < degrees(atan2(-x, y)) / pitch < 0.55

    return list(filter(is_wanted, cut.Faces()))


def _gap(ring: CrownedTeeth) -> Solid:
    """Centred on +Y, and swung on the arc that gives its crown."""
    teeth, count = ring.teeth, len(ring.teeth.angles)
    module = teeth.pitch / count
    outline = between_flanks(teeth, teeth.root.value, ring.sphere.value + 2 * module, middle=pi / count, z=ring.middle)
    path = ring.crown * tan(teeth.pressure_angle + pi / (2 * count))  # the flank leans so much from the gap's middle
    centre = teeth.pitch / 2 - path
    hinge = (0, centre, ring.middle), (1, centre, ring.middle)
    swing = degrees(asin(0.55 * (ring.end - ring.start) / (path - 2 * module)))
    face = Face.makeFromWires(outline).rotate((0, 0, 0), (0, 0, 1), -180 / count).rotate(*hinge, -swing)
    return Solid.revolve(face, 2 * swing, *hinge)


def _edge_at(shape: Shape, z: float) -> Wire:
    return Wire.assembleEdges(
        edge for edge in shape.Edges() if all(isclose(point.z, z, abs_tol=_SEAM) for point in edge.positions([0, 0.5, 1]))
    )


def _sewn(faces: list[Face]) -> Shell:
    sewing = BRepBuilderAPI_Sewing(_SEAM)
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    return Shape.cast(sewing.SewedShape()).Shells()[0]
