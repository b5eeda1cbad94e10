"""One solid from a part's features, in the part's own axes."""

from functools import lru_cache
from math import isclose

from cadquery import Shape, Solid
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.TopLoc import TopLoc_Location

from keyseat.sizing.parts.features import CrownedTeeth, Feature, FlattedBore, Hexagon, Keyway, Pocket, Trough
from keyseat.sizing.parts.profile import Corner, turned_profile

from .features import additions, cutters
from .shapes import revolved


def solid_of(name: str, features: tuple[Feature, ...]) -> Solid:
    """A fresh copy each time, because meshing and colouring leave their marks on a shape."""
    return _built(name, features).copy()


@lru_cache(maxsize=32)
def _built(name: str, features: tuple[Feature, ...]) -> Solid:
    return from_profile(name, turned_profile(features), features)


def from_profile(name: str, profile: list[Corner], features: tuple[Feature, ...]) -> Solid:
    pieces = [revolved(profile)] if profile else []
    pieces += [solid for feature in features for solid in additions(feature)]
    body, *added = pieces
    only_touch = any(isinstance(feature, CrownedTeeth) for feature in features)  # which makes their fusing far quicker
    shape: Shape = body.fuse(*added, glue=only_touch).clean() if added else body
    if tools := [solid for feature in features for solid in cutters(feature)]:
        blank, shape = shape, shape.cut(*tools)
        # Where a trough's edge grazes the surface, the kernel may hand back the blank as a valid solid.
        if any(isinstance(feature, Trough) for feature in features) and isclose(shape.Volume(), blank.Volume()):
            raise ValueError(f"the features of {name} cut nothing from it")
        has_two_keyways = sum(isinstance(feature, Keyway) for feature in features) > 1
        # Such a cut's floor or wall may carry on another face.
        if has_two_keyways or any(isinstance(feature, Pocket | Hexagon | FlattedBore) for feature in features):
            shape = shape.clean()
    solids = shape.Solids()
    if len(solids) != 1 or not solids[0].isValid():
        raise ValueError(f"the features of {name} do not make one valid solid")
    return _unplaced(solids[0])


def _unplaced(solid: Solid) -> Solid:
    """A placement left on it would make it an instance of another solid in a STEP file."""
    place = solid.wrapped.Location()
    if place.IsIdentity():
        return solid
    return Solid(BRepBuilderAPI_Transform(solid.wrapped.Located(TopLoc_Location()), place.Transformation(), True).Shape())
