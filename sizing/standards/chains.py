"""Duplex roller chains, and the ISO 606 sprockets that they wrap."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from math import cbrt, pi, radians, sin, tan

from .tables import text_rows


@dataclass(frozen=True, kw_only=True)
class Chain:
    """`width` is between the inner plates, `spacing` between the strands, and `strength` the least pull that breaks it."""

    name: str
    ansi: str
    pitch: float
    roller: float
    width: float
    pin: float
    pin_length: float
    plate_height: float
    inner_plate: float
    outer_plate: float
    spacing: float
    strength: float

    @property
    def title(self) -> str:
        return f"{self.name} (ANSI {self.ansi})" if self.ansi else self.name

    @property
    def tooth_width(self) -> float:
        return (0.93 if self.pitch <= 12.7 else 0.95) * self.width


@cache
def chains() -> Mapping[str, Chain]:
    table = {}
    for row in text_rows("roller_chains"):
        sizes = {column: float(cell) for column, cell in row.items() if column not in ("name", "ansi", "strength")}
        table[row["name"]] = Chain(name=row["name"], ansi=row["ansi"], strength=1000 * float(row["strength"]), **sizes)
    return table


@dataclass(frozen=True)
class Sprocket:
    """With the widest gap that the standard allows."""

    chain: Chain
    teeth: int

    @property
    def pitch_diameter(self) -> float:
        return self.chain.pitch / sin(pi / self.teeth)

    @property
    def tips(self) -> tuple[float, float]:
        """The least and the greatest diameter."""
        pitch, root = self.chain.pitch, self.pitch_diameter - self.chain.roller
        return root + pitch * (1 - 1.6 / self.teeth), root + 1.25 * pitch

    @property
    def seat_radius(self) -> float:
        return 0.505 * self.chain.roller + 0.069 * cbrt(self.chain.roller)

    @property
    def seat_angle(self) -> float:
        return radians(120 - 90 / self.teeth)

    @property
    def flank_radius(self) -> float:
        return 0.008 * self.chain.roller * (self.teeth**2 + 180)

    @property
    def largest_hub(self) -> float:
        return self.chain.pitch / tan(pi / self.teeth) - 1.04 * self.chain.plate_height - 0.76

    @property
    def over_chain(self) -> float:
        return self.pitch_diameter + self.chain.plate_height
