"""A part: its features, its material and where it stands."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from ..standards.materials import Material
from .dimension import Dimension
from .features import Feature
from .placement import HERE, Placement

Role = Literal["shaft", "hub", "sleeve", "key", "insert", "ring", "fastener", "bearing", "wheel", "spacer", "unit"]


@dataclass(frozen=True)
class Part:
    """`role` decides the colour and whether a section hatches the part.

    An insert lies between the hubs, and a sleeve round them. A unit is a coupling that is bought whole.
    """

    name: str
    description: str
    role: Role
    material: Material
    features: tuple[Feature, ...]
    placements: tuple[Placement, ...] = (HERE,)
    bought: bool = False
    notes: tuple[str, ...] = ()
    print_notes: tuple[str, ...] = ()  # on how a printed one differs from its drawing

    @property
    def quantity(self) -> int:
        return len(self.placements)

    @property
    def is_envelope(self) -> bool:
        """It only shows the room that a part takes, so it has no mass and is not printed."""
        return self.role in ("bearing", "wheel", "spacer", "unit")

    @property
    def is_body(self) -> bool:
        """It gives a coupling its outline."""
        return self.role in ("hub", "sleeve", "unit")

    @property
    def dimensions(self) -> tuple[Dimension, ...]:
        return tuple(dict.fromkeys(dimension for feature in self.features for dimension in dimensions_of(feature)))

    def within(self, *frames: Placement) -> "Part":
        """Placed again in each of the frames."""
        return replace(self, placements=tuple(place.within(frame) for frame in frames for place in self.placements))


def dimensions_of(feature: Feature) -> Iterator[Dimension]:
    for member in vars(feature).values():
        if isinstance(member, Dimension):
            yield member
        elif isinstance(member, Feature):
            yield from dimensions_of(member)


def paired(driver: Iterable[Part], driven: Iterable[Part]) -> list[Part]:
    """The parts of a coupling's two sides. Those that are alike become one part, and the rest are named for their side."""
    others = {part.name: part for part in driven}
    parts = []
    for part in driver:
        twin = others.get(part.name)
        if twin and replace(twin, placements=()) == replace(part, placements=()):
            parts.append(replace(part, placements=part.placements + others.pop(part.name).placements))
        else:
            parts.append(replace(part, name=f"driver_{part.name}"))
    return parts + [replace(part, name=f"driven_{part.name}") for part in others.values()]
