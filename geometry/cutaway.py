"""The assembly as meshes for a picture, with a quarter of each hub cut away, or exploded."""

from functools import cache, partial
from math import hypot

from keyseat.sizing.parts.part import Part
from keyseat.sizing.parts.placement import Placement, Vector

from .mesh import Mesh, picture_mesh
from .model import Colour, Model
from .shapes import box, extent

_PIXELS = 600  # at most, across any one part


def cutaway(model: Model) -> list[tuple[Mesh, Colour]]:
    bodies = []
    for part in model.design.parts:
        whole = cache(partial(picture_mesh, model.solids[part.name], _PIXELS))
        for place in part.placements:
            solid = model.placed(part, place)
            bounds = extent(solid)
            size = 2 * bounds.DiagonalLength + bounds.center.Length
            if part.role == "fastener" and bounds.center.x < -1e-6 and bounds.center.y > 1e-6:
                continue  # it would hang in the air
            if (part.is_body or part.is_envelope) and bounds.xmin < -1e-6 and bounds.ymax > 1e-6:
                rest = solid.cut(box((-size, 0), (0, size), (-size, size)))
                bodies += [(picture_mesh(piece, _PIXELS), model.colour(part)) for piece in rest.Solids()]
            else:
                bodies.append((whole().placed(place), model.colour(part)))
    return bodies


def exploded(model: Model) -> list[tuple[Mesh, Colour]]:
    return [
        (model.mesh(part).placed(place.moved(*spread(part, model.mesh(part), place))), model.colour(part))
        for part in model.design.parts
        for place in part.placements
    ]


def spread(part: Part, mesh: Mesh, place: Placement) -> Vector:
    """How far a part moves in an exploded view: away from the middle, and a small one away from the axis too."""
    vertices = mesh.placed(place).vertices
    x, y, z = (vertices.min(axis=0) + vertices.max(axis=0)).tolist()
    if part.role == "key":
        outwards = 1.1
    elif part.role == "fastener":
        outwards = 0.45
    else:
        outwards = 0.3 if hypot(x, y) > abs(z) else 0
    along = {"shaft": 1.5, "key": 1.5, "sleeve": 2.5}.get(part.role, 0.75)  # a sleeve comes off over its hub's tail
    return outwards * x, outwards * y, along * z
