"""Parts for a screen. Their features are cut as meshes, which is ten times quicker than as solids. Teeth are not crowned."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np
from cadquery import Solid
from manifold3d import CrossSection, Manifold, Mesh64, OpType
from OCP.TopLoc import TopLoc_Location

from keyseat.sizing.parts.features import CrownedTeeth, Feature, InvoluteBore, Involutes, InvoluteShaft
from keyseat.sizing.parts.profile import turned_profile
from keyseat.sizing.standards.involute import half_angle

from .features import additions, cutters
from .mesh import Mesh, mesh_of
from .shapes import extent, revolved

_ANGLE = 0.5  # rad between neighbouring facets
_SHARP = 35  # degrees between facets, from which an edge is not shaded round
_CHORDS = 1200  # a piece's diagonal over its chord tolerance
_DECIMALS = 6  # of a mm. Faces that are meant to be flush must be so exactly, or a skin is left between them.
_OVERLAP = 0.02  # of a diameter, by which teeth reach into what they stand on or are cut from


@lru_cache(maxsize=64)
def preview_mesh(features: tuple[Feature, ...]) -> Mesh:
    body = list(_meshed([revolved(profile)])) if (profile := turned_profile(features)) else []
    whole = Manifold.batch_boolean([*body, *(piece for each in features for piece in _added(each))], OpType.Add)
    cut = Manifold.batch_boolean([whole, *(piece for each in features for piece in _taken(each))], OpType.Subtract)
    shaded = cut.calculate_normals(_SHARP).to_mesh64()  # which parts the vertices at sharp edges
    triangles = np.array(shaded.tri_verts, dtype=np.int64)
    return Mesh(np.array(shaded.vert_properties)[:, :3], triangles, np.zeros(len(triangles), dtype=np.int64))


def _added(feature: Feature) -> Iterator[Manifold]:
    if isinstance(feature, CrownedTeeth):
        star = _star(feature.teeth, feature.teeth.root.value, feature.sphere.value)
        yield _between(star - _disc((1 - _OVERLAP) * feature.foot), feature.start, feature.end)
    else:
        yield from _meshed(additions(feature))


def _taken(feature: Feature) -> Iterator[Manifold]:
    if isinstance(feature, InvoluteBore):
        yield _between(_star(feature.teeth, (1 - _OVERLAP) * feature.turned, feature.reach), feature.start, feature.end)
    elif isinstance(feature, InvoluteShaft):
        outside = (1 + _OVERLAP) * feature.turned
        yield _between(_disc(outside) - _star(feature.teeth, feature.teeth.root.value, outside), feature.start, feature.end)
    else:
        yield from _meshed(cutters(feature))


def _meshed(solids: list[Solid]) -> Iterator[Manifold]:
    """One that stands in several places is meshed once."""
    meshes: dict[Solid, Mesh] = {}
    for solid in solids:
        unplaced, place = Solid(solid.wrapped.Located(TopLoc_Location())), solid.wrapped.Location().Transformation()
        if unplaced not in meshes:
            meshes[unplaced] = mesh_of(unplaced, extent(unplaced).DiagonalLength / _CHORDS, _ANGLE).welded()
        mesh, matrix = meshes[unplaced], np.array([[place.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
        vertices = mesh.vertices @ matrix[:, :3].T + matrix[:, 3]
        yield Manifold(Mesh64(vertices.round(_DECIMALS), mesh.triangles.astype(np.uint64)))


def _star(teeth: Involutes, inner: float, outer: float) -> CrossSection:
    """The outline of the teeth, or of the spaces, between two diameters."""
    diameters = np.linspace(inner, outer, 3)
    halves = np.array([max(half_angle(teeth.pitch, teeth.width.value, size, teeth.pressure_angle), 0) for size in diameters])
    radii = np.concatenate([diameters, diameters[::-1]]) / 2
    angles = np.radians(teeth.angles)[:, None] + np.concatenate([-halves, halves[::-1]])
    return CrossSection([np.stack([-radii * np.sin(angles), radii * np.cos(angles)], axis=-1).reshape(-1, 2)])


def _disc(diameter: float) -> CrossSection:
    return CrossSection.circle(diameter / 2, 48)


def _between(outline: CrossSection, start: float, end: float) -> Manifold:
    return outline.extrude(end - start).translate((0, 0, start))
