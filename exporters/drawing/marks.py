"""What a sheet is drawn with. Positions are in mm on the paper, with Y up; every format renders these."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from math import ceil, cos, radians, sin
from typing import Self

from ..fonts import text_width

Point = tuple[float, float]
Box = tuple[float, float, float, float]

# Each layer's line weight in mm, and its dashes.
LAYERS: dict[str, tuple[float, tuple[float, ...]]] = {
    "OUTLINE": (0.5, ()),
    "HIDDEN": (0.25, (3, 1.2)),
    "THIN": (0.25, ()),
    "CENTRE": (0.18, (9, 1.5, 1, 1.5)),
    "PHANTOM": (0.18, (7, 1, 0.6, 1, 0.6, 1)),
    "ZONE": (0.5, (5, 1.2, 0.6, 1.2)),
    "HATCH": (0.18, ()),
    "DIMENSIONS": (0.25, ()),
    "NOTES": (0.25, ()),
    "FRAME": (0.7, ()),
    "TITLE": (0.35, ()),
    "STAMP": (0.7, ()),
}


def _shifted(points: Iterable[Point], dx: float, dy: float) -> tuple[Point, ...]:
    return tuple((x + dx, y + dy) for x, y in points)


@lru_cache(maxsize=1024)
def _cos_sin(angle: float) -> Point:
    return round(cos(radians(angle)), 12), round(sin(radians(angle)), 12)


def rotated(point: Point, angle: float) -> Point:
    c, s = _cos_sin(angle)
    return point[0] * c - point[1] * s, point[0] * s + point[1] * c


@dataclass(frozen=True)
class Stroke:
    points: tuple[Point, ...]
    layer: str
    is_filled: bool = False

    def moved(self, dx: float, dy: float) -> Self:
        return replace(self, points=_shifted(self.points, dx, dy))

    def turned(self, angle: float) -> Self:
        return replace(self, points=tuple(rotated(point, angle) for point in self.points))


@dataclass(frozen=True)
class Arc:
    """Anticlockwise, in degrees."""

    centre: Point
    radius: float
    layer: str
    start: float = 0
    end: float = 360

    @cached_property
    def points(self) -> tuple[Point, ...]:
        return self.sampled(5)

    def sampled(self, step_angle: float) -> tuple[Point, ...]:
        steps = ceil((self.end - self.start) / step_angle) or 1
        around = (rotated((self.radius, 0), self.start + (self.end - self.start) * step / steps) for step in range(steps + 1))
        return _shifted(around, *self.centre)

    def moved(self, dx: float, dy: float) -> Self:
        return replace(self, centre=(self.centre[0] + dx, self.centre[1] + dy))

    def turned(self, angle: float) -> Self:
        return replace(self, centre=rotated(self.centre, angle), start=self.start + angle, end=self.end + angle)


@dataclass(frozen=True)
class Text:
    """`at` is the left end of its baseline, and `height` that of a capital."""

    text: str
    at: Point
    height: float
    layer: str
    angle: float = 0
    is_bold: bool = False

    @property
    def width(self) -> float:
        return text_width(self.text, self.height, self.is_bold)

    @property
    def points(self) -> tuple[Point, ...]:
        # A letter beyond the Latin blocks is taken to have a tail.
        has_tails = any(letter in "gjpqyQ,;()/_" or (ord(letter) > 0x24F and letter != "−") for letter in self.text)
        below = -0.3 * self.height if has_tails else 0.0
        above = 1.05 * self.height
        corners = ((0, below), (self.width, below), (self.width, above), (0, above))
        return _shifted((rotated(corner, self.angle) for corner in corners), *self.at)

    def moved(self, dx: float, dy: float) -> Self:
        return replace(self, at=(self.at[0] + dx, self.at[1] + dy))

    def turned(self, angle: float) -> Self:
        return replace(self, at=rotated(self.at, angle), angle=self.angle + angle)


@dataclass(frozen=True)
class Hatch:
    """`loops` are the outer boundary and then the holes."""

    loops: tuple[tuple[Point, ...], ...]
    angle: float
    spacing: float

    @property
    def points(self) -> tuple[Point, ...]:
        return self.loops[0]

    def moved(self, dx: float, dy: float) -> Self:
        return replace(self, loops=tuple(_shifted(loop, dx, dy) for loop in self.loops))


@dataclass(frozen=True)
class Picture:
    """A PNG that fills `box`."""

    png: bytes
    box: Box

    @property
    def points(self) -> tuple[Point, ...]:
        return self.box[:2], self.box[2:]

    def moved(self, dx: float, dy: float) -> Self:
        low, high = _shifted(self.points, dx, dy)
        return replace(self, box=(*low, *high))


Plain = Stroke | Arc | Text


@dataclass(frozen=True)
class Group:
    """Marks that a CAD program should hold as one thing."""

    marks: tuple[Plain, ...]

    @property
    def points(self) -> tuple[Point, ...]:
        return tuple(point for mark in self.marks for point in mark.points)

    def moved(self, dx: float, dy: float) -> Self:
        return replace(self, marks=tuple(mark.moved(dx, dy) for mark in self.marks))


@dataclass(frozen=True)
class Symbol(Group):
    """A control frame, a finish mark or the like."""

    name: str

    def turned(self, angle: float) -> Self:
        return replace(self, marks=tuple(mark.turned(angle) for mark in self.marks))


@dataclass(frozen=True)
class Pointer(Group):
    """A leader: its line from the tip, and then its arrowhead or dot."""

    is_dot: bool


@dataclass(frozen=True)
class Reading:
    """How a CAD program is to write a dimension. `text` is MTEXT, in which <> stands for what it measures."""

    text: str = ""
    places: int = 3
    is_basic: bool = False


@dataclass(frozen=True, kw_only=True)
class Measured(Group):
    """A dimension, as `marks` draw it and as a CAD program needs it defined.

    It measures from `a` to `b` at `angle`, on a line through `through`, in a view drawn at `scale`. If it has a `vertex`, it
    measures the angle about that, anticlockwise.
    """

    a: Point
    b: Point
    through: Point
    text_at: Point
    reading: Reading
    scale: float
    angle: float = 0
    vertex: Point | None = None

    def moved(self, dx: float, dy: float) -> Self:
        a, b, through, text_at = _shifted((self.a, self.b, self.through, self.text_at), dx, dy)
        vertex = _shifted([self.vertex], dx, dy)[0] if self.vertex else None
        return replace(super().moved(dx, dy), a=a, b=b, through=through, text_at=text_at, vertex=vertex)


Mark = Plain | Hatch | Picture | Group


@dataclass(frozen=True)
class Sheet:
    name: str
    title: str
    width: float
    height: float
    scale: float
    units: str
    marks: tuple[Mark, ...]


def bounds(marks: Iterable[Mark]) -> Box:
    xs, ys = zip(*(point for mark in marks for point in mark.points), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def flattened(marks: Iterable[Mark]) -> Iterator[Plain | Hatch | Picture]:
    for mark in marks:
        yield from mark.marks if isinstance(mark, Group) else (mark,)


def ungrouped(marks: Iterable[Plain | Symbol]) -> tuple[Plain, ...]:
    return tuple(piece for mark in marks for piece in (mark.marks if isinstance(mark, Symbol) else (mark,)))


def line(*points: Point, layer: str) -> Stroke:
    return Stroke(points, layer)


def rectangle(x0: float, y0: float, x1: float, y1: float, layer: str) -> Stroke:
    return Stroke(((x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)), layer)


def arrowhead(tip: Point, pointing: float, layer: str, length: float = 3) -> Stroke:
    corners = (0, 0), (-length, length / 6), (-length, -length / 6), (0, 0)
    return Stroke(corners, layer, is_filled=True).turned(pointing).moved(*tip)


def centred(text: str, at: Point, height: float, layer: str, is_bold: bool = False) -> Text:
    return Text(text, (at[0] - text_width(text, height, is_bold) / 2, at[1] - height / 2), height, layer, is_bold=is_bold)
