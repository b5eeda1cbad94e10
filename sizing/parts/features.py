"""The features that parts are made of.

A part's axis is Z, and `start` and `end` are positions along it. Angles are in degrees about Z, from +Y.
`Cylinder`s add metal, and `Bore`s and `Groove`s take it away, in the order given; with any `Cone` they make the turned
profile. Every other feature is then added or cut.
"""

from dataclasses import KW_ONLY, dataclass, replace
from math import cos, pi
from typing import Literal

from ..standards.involute import PRESSURE_ANGLE
from .dimension import Dimension
from .placement import Placement, Vector

# Where a drawing shows something: the view along the part, from above, from either end, or a cut across it.
View = Literal["main", "top", "start", "end", "cut"]


@dataclass(frozen=True)
class Feature:
    """Its `Dimension`s, at any depth, are the part's dimensions."""


@dataclass(frozen=True)
class Edge(Feature):
    """A 45° chamfer if `size` is a length, and a fillet if it is a radius."""

    size: Dimension


@dataclass(frozen=True)
class Round(Feature):
    """A turned surface. `runout` is to datum A, and `finish` is Ra in micrometres.

    `fitted` are the stretches over which its fit must hold, if that is not all of it. One that is cut away where the section
    would gauge it is `pointed_at` from its end instead, at that angle.
    """

    diameter: Dimension
    start: float
    end: float
    start_edge: Edge | None = None
    end_edge: Edge | None = None
    _: KW_ONLY
    datum: str = ""
    runout: float = 0
    finish: float = 0
    fitted: tuple[tuple[float, float], ...] = ()
    pointed_at: float | None = None


def with_square_edges(feature: Feature) -> Feature:
    """Without any turned chamfer or fillet."""
    return replace(feature, start_edge=None, end_edge=None) if isinstance(feature, Round) else feature


class Cylinder(Round):
    pass


class Bore(Round):
    pass


@dataclass(frozen=True, kw_only=True)
class Groove(Round):
    """Cut into the outside, down to `diameter`. One that a standard shapes has its `designation`."""

    width: Dimension
    designation: str = ""


@dataclass(frozen=True)
class Span(Feature):
    """A dimension along the axis, between faces that other features make."""

    length: Dimension
    start: float
    is_reference: bool = False  # it follows from others
    radius: float | None = None  # at which it is gauged, if that is not where those faces end

    @property
    def end(self) -> float:
        return self.start + self.length.value


@dataclass(frozen=True, kw_only=True)
class Cone(Feature):
    """It tapers the turned surface of diameter `large`, from `end` down to `small` at `start`, by 1 in `ratio` on the diameter.

    `small` follows from the rest.
    """

    large: float
    small: Dimension
    start: float
    end: float
    ratio: int
    is_bore: bool
    finish: float = 0


@dataclass(frozen=True)
class Remarks(Feature):
    """Lines that a joint adds to the notes of a part's sheet."""

    lines: tuple[str, ...]


@dataclass(frozen=True)
class Break(Feature):
    """Where a shaft of this `diameter` is broken off, and goes on into the machine."""

    at: float
    diameter: float


@dataclass(frozen=True)
class Face(Feature):
    """A flat face that must run true to datum A. `radius` is that of a point on it; it looks towards -Z."""

    at: float
    radius: float
    runout: float
    finish: float
    datum: str = ""


@dataclass(frozen=True)
class KeySlot(Feature):
    """`depth` is gauged from the opposite side of `diameter`, or from the opposite slot if there are two.

    The `corner` radius is called out, not modelled.
    """

    diameter: float
    width: Dimension
    depth: Dimension
    corner: Dimension
    start: float
    end: float
    angles: tuple[float, ...]
    symmetry: float

    @property
    def floor(self) -> float:
        """From the axis."""
        return self.depth.value - (self.diameter if len(self.angles) == 1 else self.depth.value) / 2


@dataclass(frozen=True)
class Keyway(KeySlot):
    """Slotted through a bore. A tapered one has its `depth` at `deep_at`, and its floor falls by `slope` from there."""

    slope: float = 0
    deep_at: float = 0


@dataclass(frozen=True)
class Keyseat(KeySlot):
    """End-milled in a shaft. Each end is round, unless the seat `is_open` at `start`, or `is_open_at_end`.

    On a cone it has its `diameter` and `depth` in its middle, and its floor may rise by `slope` towards `end`.
    """

    length: Dimension
    is_open: bool
    slope: float = 0
    is_open_at_end: bool = False


@dataclass(frozen=True)
class Bar(Feature):
    """A key. It lies on Y = 0, centred on X, and starts at Z = 0."""

    width: Dimension
    height: Dimension
    length: Dimension
    chamfer: Dimension
    round_ends: bool = False


@dataclass(frozen=True)
class WoodruffSeat(KeySlot):
    """Sunk with a disc cutter, midway between `start` and `end`."""

    cutter: Dimension


@dataclass(frozen=True)
class Splines(Feature):
    """Straight-sided, with one tooth centred on +Y, between the diameters `turned` and `cut`.

    On a shaft the gaps are milled down to `cut`, and run out beyond `end` on the radius `cutter`. In a bore, which has no
    cutter, slots are broached out to `cut`.
    """

    count: Dimension
    width: Dimension
    cut: Dimension
    turned: float
    start: float
    end: float
    cutter: Dimension | None = None
    data: tuple[str, ...] = ()  # its designation, and what the cutter must know
    corner: float = 0  # the radius at its roots, which is called out and not modelled

    @property
    def angles(self) -> tuple[float, ...]:
        return tuple(360 * index / self.count.value for index in range(int(self.count.value)))


@dataclass(frozen=True, kw_only=True)
class Flats(Feature):
    """An even number of them, equally spaced round a shaft of diameter `turned`, the first on +Y."""

    count: int
    across: Dimension
    turned: float
    start: float
    end: float


@dataclass(frozen=True, kw_only=True)
class ShapedBore(Feature):
    """Broached or shaped outwards from a bore of diameter `turned`. The `corner` radius is called out, not modelled."""

    turned: float
    start: float
    end: float
    corner: float

    @property
    def reach(self) -> float:
        """The diameter through its deepest cut."""
        raise NotImplementedError

    @property
    def top(self) -> float:
        """From the axis to its wall on +Y."""
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class FlattedBore(ShapedBore):
    """For a shaft with `Flats`. They meet in corners, unless arcs of a `diameter` join them."""

    count: int
    across: Dimension
    diameter: Dimension | None

    @property
    def reach(self) -> float:
        return self.diameter.value if self.diameter else self.across.value / cos(pi / self.count)

    @property
    def top(self) -> float:
        return self.across.value / 2


@dataclass(frozen=True, kw_only=True)
class Involutes(Feature):
    """The teeth of a shaft, or the spaces of a hub, with one centred on +Y. `width` is along the `pitch` circle.

    Two pins of diameter `pin` give the size `gauged`. `table` is the data that the cutter is set by.
    """

    count: Dimension
    pitch: float
    width: Dimension
    root: Dimension
    pin: float
    gauged: Dimension
    table: tuple[tuple[str, str], ...]
    pressure_angle: float = PRESSURE_ANGLE

    @property
    def angles(self) -> tuple[float, ...]:
        return tuple(360 * index / self.count.value for index in range(int(self.count.value)))


@dataclass(frozen=True, kw_only=True)
class InvoluteShaft(Feature):
    """Cut down from the diameter `turned`. The `corner` radius is called out, not modelled."""

    teeth: Involutes
    turned: float
    start: float
    end: float
    corner: float
    is_datum: bool = True


@dataclass(frozen=True, kw_only=True)
class CrownedTeeth(Feature):
    """A toothed ring that stands on a cylinder of diameter `foot`. Its tips are on a `sphere` about its middle.

    The `teeth` are as they stand there. Towards each face their gaps sink, which gives the flanks a `crown` radius.
    """

    teeth: Involutes
    sphere: Dimension
    foot: float
    start: float
    end: float
    crown: float
    runout: float

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


@dataclass(frozen=True, kw_only=True)
class SprocketTeeth(Feature):
    """What a sheet says of the gaps that a `Pocket` cuts. One is centred on +Y, and `root` is gauged across two."""

    count: Dimension
    pitch: float
    root: Dimension
    runout: float
    table: tuple[tuple[str, str], ...]


@dataclass(frozen=True, kw_only=True)
class InvoluteBore(ShapedBore):
    teeth: Involutes

    @property
    def reach(self) -> float:
        return self.teeth.root.value

    @property
    def top(self) -> float:
        return self.reach / 2


@dataclass(frozen=True)
class Counterbore(Feature):
    diameter: Dimension
    depth: Dimension


@dataclass(frozen=True)
class HoleCircle(Feature):
    """Equally spaced holes along the axis, the first at `phase`. A counterbore is at `end`.

    Blind ones have `blind` for their depth. Tapped ones are at their minor diameter, and may need `nuts_in_print` at `end`.
    """

    circle: Dimension
    hole: Dimension
    count: Dimension
    start: float
    end: float
    phase: float
    position: float
    counterbore: Counterbore | None = None
    blind: Dimension | None = None
    nuts_in_print: bool = False

    @property
    def angles(self) -> tuple[float, ...]:
        count = int(self.count.value)
        return tuple(self.phase + 360 * index / count for index in range(count))


@dataclass(frozen=True)
class Slit(Feature):
    """A saw cut from the axis outwards, at `angle`. A blind one stops at its `reach`."""

    width: Dimension
    start: float
    end: float
    reach: float
    angle: float = 0
    is_blind: bool = False


@dataclass(frozen=True)
class Hexagon(Feature):
    """Spanner flats, cut on the turned profile."""

    flats: Dimension
    start: float
    end: float


@dataclass(frozen=True)
class Prism(Feature):
    """An outline in the XY plane of each frame, drawn out along its Z. `Across` and `Note` give it its dimensions.

    A corner is (x, y), or (x, y, bulge) if an arc leaves it: the tangent of a quarter of its angle, positive anticlockwise.
    If it `mates` with another part, a printed one is given clearance on its sides: `growth`. The `corner` radius is called out,
    not modelled.
    """

    outline: tuple[tuple[float, ...], ...]
    frames: tuple[Placement, ...]
    depth: float
    mates: bool = False
    growth: float = 0
    corner: float = 0


class Boss(Prism):
    """Added."""


class Pocket(Prism):
    """Cut."""


class Trough(Pocket):
    """Milled by a form cutter that stands along Y, and so leaves its far end round. Its outline is symmetrical about Y."""


@dataclass(frozen=True)
class Ring(Feature):
    """An outline of (radius, z), with corners as a `Prism`'s, added all round the axis."""

    outline: tuple[tuple[float, ...], ...]


@dataclass(frozen=True)
class Hole(Feature):
    """Drilled from the origin of each frame along its Z, for `depth`. A thread is at its minor diameter.

    A blind hole has `blind` for its depth. `narrowing` is what a tapered one loses in diameter for each mm.
    """

    diameter: Dimension
    frames: tuple[Placement, ...]
    depth: float
    view: View
    _: KW_ONLY
    blind: Dimension | None = None
    counterbore: Counterbore | None = None
    countersink: float = 0
    is_sunk_twice: bool = False  # countersunk where it comes out as well
    narrowing: float = 0
    is_through: bool = True
    finish: float = 0
    position: float = 0  # its tolerance, to datum A
    is_optional: bool = False  # added by default, and no part of the joint itself
    remark: str = ""


@dataclass(frozen=True)
class Stud(Feature):
    """A round pin, added from the origin of each frame along its Z. `narrowing` is as for a hole."""

    diameter: Dimension
    frames: tuple[Placement, ...]
    length: float
    view: View
    narrowing: float = 0


@dataclass(frozen=True)
class Across(Feature):
    """A dimension from `a` to `b`, measured along `axis`, between faces that other features make."""

    size: Dimension
    a: Vector
    b: Vector
    axis: Literal["x", "y", "z"]
    view: View
    before: str = ""


@dataclass(frozen=True)
class Angle(Feature):
    """About the axis, from the ray through `a` to the ray through `b`."""

    size: Dimension
    a: Vector
    b: Vector
    view: View
    before: str = ""


@dataclass(frozen=True)
class Note(Feature):
    """A remark that points at a surface, from the direction `outwards`. `{}` in it stands for `size`."""

    text: str
    at: Vector
    outwards: Vector
    view: View
    size: Dimension | None = None


@dataclass(frozen=True)
class BoreFlat(Feature):
    """Where a printed bore has a flat, at `floor` on +Y.

    A machined bore is round, and its set screw bears on the shaft's flat.
    """

    diameter: float
    floor: float
    start: float
    end: float
