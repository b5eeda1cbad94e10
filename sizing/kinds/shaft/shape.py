"""The shape of a laid-out shaft: its segments, and the seats of what is mounted on it."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from ...kept import NOTHING_KEPT, Kept
from ...standards.materials import Material
from ...standards.rings import RingSize
from ...standards.shop import Shop
from ...standards.tables import Row, rows
from .keying import KeptHub, Keyed
from .loads import Load, Loading

NEAR = 1e-6


@dataclass(frozen=True)
class Segment:
    """`fillet` is the radius where it meets a larger neighbour."""

    start: float
    end: float
    diameter: float
    fillet: float


@dataclass(frozen=True)
class Mount:
    """A bearing, or the hubs at one place. `end` is -1 or 1 for a coupling that the shaft ends in, and else 0."""

    name: str
    at: float
    is_bearing: bool = False
    loads: tuple[Load, ...] = ()
    torque: float = 0
    end: int = 0
    kept: KeptHub | None = None

    @property
    def width(self) -> float | None:
        if self.kept:
            return self.kept.width
        return max((load.width for load in self.loads if load.width), default=None)


@dataclass(frozen=True)
class Ring:
    """A retaining ring. `face` is where the part that it holds ends, and `side` is -1 if it lies to the left of that."""

    size: RingSize
    face: float
    side: int

    @property
    def groove(self) -> tuple[float, float]:
        far = self.face + self.side * self.size.groove_width
        return min(self.face, far), max(self.face, far)


@dataclass(frozen=True)
class Seat:
    mount: Mount
    start: float
    end: float
    diameter: float
    keyed: Keyed | None = None
    rings: tuple[Ring, ...] = ()

    @property
    def width(self) -> float:
        return self.end - self.start

    @property
    def key_room_start(self) -> float:
        return (self.start + self.end - (self.keyed.room if self.keyed else 0)) / 2

    @property
    def keyseat(self) -> tuple[float, float]:
        half = self.keyed.joint.key_length(self.keyed.room) / 2 if self.keyed else 0
        return (self.start + self.end) / 2 - half, (self.start + self.end) / 2 + half


@dataclass(frozen=True)
class Shape:
    segments: tuple[Segment, ...]
    seats: tuple[Seat, ...]
    bore: float

    @property
    def start(self) -> float:
        return self.segments[0].start

    @property
    def end(self) -> float:
        return self.segments[-1].end

    @cached_property
    def bar(self) -> float:
        return max(segment.diameter for segment in self.segments)

    @cached_property
    def _ends(self) -> list[float]:
        return [segment.end for segment in self.segments[:-1]]

    def segment_at(self, place: float) -> Segment:
        """At a shoulder, the smaller."""
        return min(
            (self.segments[bisect_left(self._ends, place + offset)] for offset in (-NEAR, NEAR)),
            key=lambda segment: segment.diameter,
        )

    def strut(self) -> tuple[float, float]:
        """The stretch that can buckle. A shaft that ends just past a bearing takes its axial force at that bearing."""
        first, last = self.seats[0], self.seats[-1]
        start = first.mount.at if first.mount.is_bearing and first.mount.at - self.start <= first.width else self.start
        end = last.mount.at if last.mount.is_bearing and self.end - last.mount.at <= last.width else self.end
        return start, end

    def keyed_seats(self) -> list[tuple[Seat, Keyed]]:
        return [(seat, seat.keyed) for seat in self.seats if seat.keyed]

    def shoulders(self) -> Iterator[tuple[float, Segment, Segment]]:
        """Each one's place, with the smaller and the larger segment."""
        for left, right in pairwise(self.segments):
            small, large = sorted((left, right), key=lambda segment: segment.diameter)
            yield left.end, small, large


@dataclass(frozen=True, kw_only=True)
class LaidOutSizes:
    title: str
    shop: Shop
    material: Material
    shape: Shape
    bearings: tuple[float, ...]


def mounts_of(loading: Loading, kept: Kept = NOTHING_KEPT) -> list[Mount]:
    """From left to right."""
    places: dict[float, list[Load]] = {}
    for load in loading.loads:
        if load.is_hub:
            places.setdefault(round(load.at, 3), []).append(load)
    mounts = [Mount(f"bearing {number}", at, is_bearing=True) for number, at in enumerate(loading.bearings, 1)]
    mounts += [
        Mount(
            " and ".join(load.name for load in loads),
            loads[0].at,
            loads=tuple(loads),
            torque=max(abs(sum(load.torque for load in loads)), *(abs(load.torque) for load in loads)),
        )
        for loads in places.values()
    ]
    mounts.sort(key=lambda mount: mount.at)
    left, right = loading.end_torques
    if left:
        mounts.insert(0, Mount("left coupling", mounts[0].at, torque=abs(left), end=-1))
    if right:
        mounts.append(Mount("right coupling", mounts[-1].at, torque=abs(right), end=1))
    return _with_kept_hubs(mounts, kept)


def _with_kept_hubs(mounts: list[Mount], kept: Kept) -> list[Mount]:
    """A design numbers its keyed hubs from the left. If one had no key, there is no telling which is which."""
    driven = [mount for mount in mounts if mount.torque and kept.has_hubs]
    hubs = {}
    for number, mount in enumerate(driven, 1):
        prefix = f"hub_{number}_" if len(driven) > 1 else ""
        width, span, count = (
            kept.get(name) for name in (f"{prefix or 'hub_'}length", f"{prefix}key_length", f"{prefix}key_count")
        )
        if not (width and span and count in (1, 2)):
            return mounts
        hubs[id(mount)] = KeptHub(
            width=width, key_length=span, key_count=int(count), inset=kept.get(f"shaft.hub_{number}_keyseat_position") or 0
        )
    return [replace(mount, kept=hubs.get(id(mount))) for mount in mounts]


def bearing_for(diameter: float) -> Row:
    """The first whose bore is at least this, or else the largest."""
    return next((row for row in rows("bearings") if row["bore"] >= diameter - NEAR), rows("bearings")[-1])
