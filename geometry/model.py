"""A design's solids, each built once, with their meshes and masses."""

from copy import copy

from cadquery import Assembly, Color, Solid
from OCP.BRepGProp import BRepGProp
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt
from OCP.GProp import GProp_GProps

from keyseat.sizing.parts.part import Part, Role
from keyseat.sizing.parts.placement import Placement
from keyseat.sizing.record.design import Design
from keyseat.sizing.units import DENSITY

from .instances import instances
from .mesh import Mesh, chord_tolerance, mesh_of
from .shapes import location
from .solids import solid_of

Colour = tuple[float, float, float]
_COLOURS: dict[Role, tuple[Colour, ...]] = {
    "hub": ((0.29, 0.49, 0.72), (0.33, 0.62, 0.58), (0.62, 0.52, 0.74)),
    "sleeve": ((0.62, 0.52, 0.74), (0.47, 0.42, 0.64)),
    "unit": ((0.29, 0.49, 0.72), (0.33, 0.62, 0.58)),
    "shaft": ((0.72, 0.74, 0.77),),
    "key": ((0.91, 0.58, 0.18),),
    "insert": ((0.85, 0.70, 0.25), (0.75, 0.28, 0.24), (0.55, 0.45, 0.35)),
    "ring": ((0.25, 0.27, 0.30),),
    "bearing": ((0.80, 0.66, 0.30),),
    "wheel": ((0.29, 0.49, 0.72), (0.33, 0.62, 0.58), (0.62, 0.52, 0.74)),
    "spacer": ((0.70, 0.42, 0.32),),
    "fastener": ((0.36, 0.38, 0.42),),
}
_PER_CUBIC_MM = 1e-9


class Model:
    def __init__(self, design: Design) -> None:
        self.design = design
        self.solids: dict[str, Solid] = {part.name: solid_of(part.name, part.features) for part in design.parts}
        self._meshes: dict[str, Mesh] = {}
        self._properties: dict[str, GProp_GProps] = {}

    def copy(self) -> "Model":
        """With solids of its own, which are not built again."""
        twin = copy(self)
        twin.solids = {name: solid.copy() for name, solid in self.solids.items()}
        twin._meshes, twin._properties = {}, {}
        return twin

    @property
    def made(self) -> list[Part]:
        return [part for part in self.design.parts if not part.bought]

    def placed(self, part: Part, place: Placement) -> Solid:
        return self.solids[part.name].moved(location(place))

    def mesh(self, part: Part) -> Mesh:
        if part.name not in self._meshes:
            solid = self.solids[part.name]
            self._meshes[part.name] = mesh_of(solid, chord_tolerance(solid) * (5 if part.bought else 1))
        return self._meshes[part.name]

    def colour(self, part: Part) -> Colour:
        return colour_of(self.design, part)

    def mass(self, part: Part) -> float:
        """Of one, in kg. An envelope has none."""
        if part.is_envelope:
            return 0.0
        return float(self._volume(part).Mass() * part.material.density * _PER_CUBIC_MM)

    def inertia(self, part: Part) -> float:
        """Of all of them about the assembly's axis, in N·mm·s²."""
        total = 0.0
        for place in () if part.is_envelope else part.placements:
            axis = gp_Ax1(gp_Pnt(0, 0, 0), gp_Dir(0, 0, 1)).Transformed(location(place).inverse.wrapped.Transformation())
            total += self._volume(part).MomentOfInertia(axis)
        return total * part.material.density * DENSITY.size

    def _volume(self, part: Part) -> GProp_GProps:
        if part.name not in self._properties:
            self._properties[part.name] = GProp_GProps()
            BRepGProp.VolumeProperties_s(self.solids[part.name].wrapped, self._properties[part.name])
        return self._properties[part.name]

    def assembly(self) -> Assembly:
        assembly = Assembly(name=self.design.kind.replace("-", "_") + "_assembly")
        for part in self.design.parts:
            for name, place in instances(part):
                assembly.add(self.solids[part.name], name=name, loc=location(place), color=Color(*self.colour(part)))
        return assembly


def colour_of(design: Design, part: Part) -> Colour:
    """By role, with neighbouring hubs told apart."""
    shades = _COLOURS[part.role]
    return shades[[other.name for other in design.parts if other.role == part.role].index(part.name) % len(shades)]
