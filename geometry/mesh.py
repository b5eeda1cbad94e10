"""Triangle meshes of solids, to an absolute chord tolerance."""

from dataclasses import dataclass
from operator import methodcaller

import numpy as np
from cadquery import Compound, Shape
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location

from keyseat.sizing.parts.placement import Placement

from .shapes import extent

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
CHORD_TOLERANCE = 0.01  # mm, for parts up to 200 mm across; in proportion above that
_ANGLE = 0.25  # rad between neighbouring normals, which keeps small radii round
_FILLET_TOLERANCES, _FILLET_ANGLE = 3, 0.8


@dataclass(frozen=True)
class Mesh:
    """Each face of the solid has its own vertices, so that edges stay sharp. `faces` gives each triangle's."""

    vertices: Floats
    triangles: Indices
    faces: Indices

    def placed(self, place: Placement) -> "Mesh":
        axes = np.array([place.x_axis, place.y_axis, place.z_axis], dtype=float)
        return Mesh(self.vertices @ axes + place.origin, self.triangles, self.faces)

    def welded(self) -> "Mesh":
        """With the faces sharing their vertices, so that it is closed."""
        # The odd offset keeps round coordinates off the boundaries of rounding, where twins could part.
        _, first, index = np.unique(np.round(self.vertices + 1.234e-7, 5), axis=0, return_index=True, return_inverse=True)
        triangles = index.reshape(-1)[self.triangles]
        has_area = (triangles != np.roll(triangles, 1, axis=1)).all(axis=1)
        return Mesh(self.vertices[first], triangles[has_area], self.faces[has_area])

    def faceted(self) -> "Mesh":
        """With no vertex shared, as a welded mesh would be shaded round its edges."""
        corners = self.vertices[self.triangles].reshape(-1, 3)
        return Mesh(corners, np.arange(len(corners)).reshape(-1, 3), self.faces)

    def area_normals(self) -> Floats:
        """Of each triangle, with twice its area as their length."""
        a, b, c = self.vertices[self.triangles].transpose(1, 0, 2)
        return np.cross(b - a, c - a)

    def vertex_normals(self) -> Floats:
        normals = np.zeros_like(self.vertices)
        np.add.at(normals, self.triangles, unit(self.area_normals())[:, None])
        return unit(normals)


def unit(vectors: Floats) -> Floats:
    units: Floats = vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-30)
    return units


def chord_tolerance(shape: Shape) -> float:
    bounds = extent(shape)
    return CHORD_TOLERANCE * max(1, bounds.xlen / 200, bounds.ylen / 200)


def triangulated(shape: Shape, tolerance: float, angle: float, *, spares_fillets: bool = True) -> Shape:
    """A copy that carries a mesh. One left on the shape would change its bounding box, and be reused at any tolerance.

    Fillets would take two thirds of the triangles. They are meshed last and more coarsely, between edges that stay fine.
    """
    shape = shape.copy()
    faces = shape.Faces()
    fine = [face for face in faces if not spares_fillets or face.geomType() != "TORUS"]
    BRepMesh_IncrementalMesh(Compound.makeCompound(fine).wrapped, tolerance, False, angle, False)
    if len(fine) < len(faces):
        BRepMesh_IncrementalMesh(shape.wrapped, _FILLET_TOLERANCES * tolerance, False, max(angle, _FILLET_ANGLE), False)
    return shape


def picture_mesh(shape: Shape, pixels: int) -> Mesh:
    """Fine enough for a shaded picture in which it is so many pixels across."""
    return mesh_of(shape, extent(shape).DiagonalLength / (2 * pixels), angle=0.5)


def mesh_of(shape: Shape, tolerance: float, angle: float = _ANGLE) -> Mesh:
    shape = triangulated(shape, tolerance, angle)
    vertices: list[tuple[float, float, float]] = []
    triangles, faces = [], []
    for number, face in enumerate(shape.Faces()):
        where = TopLoc_Location()
        patch = BRep_Tool.Triangulation_s(face.wrapped, where)
        if patch is None:
            raise ValueError("a face could not be meshed")
        corners = np.array([each.Get() for each in map(patch.Triangle, range(1, patch.NbTriangles() + 1))]) + (len(vertices) - 1)
        triangles.append(corners[:, ::-1] if face.wrapped.Orientation() == TopAbs_REVERSED else corners)
        faces.append(np.full(len(corners), number))
        nodes = map(patch.Node, range(1, patch.NbNodes() + 1))
        if not where.IsIdentity():
            move = where.Transformation()
            nodes = map(methodcaller("Transformed", move), nodes)
        vertices += [node.Coord() for node in nodes]
    return Mesh(np.array(vertices), np.concatenate(triangles), np.concatenate(faces))
