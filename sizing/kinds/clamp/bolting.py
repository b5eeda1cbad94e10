"""Where the bolts of the two forms of clamp stand. They run along Y, beside the bore. The proportions are ours."""

from abc import ABC, abstractmethod
from math import hypot, pi, sqrt

from ...standards.fasteners import BoltSize, ThreadSize, bolt_sizes, length_series
from ...standards.screws import cap_screw_of, cap_screws, screw_lengths
from ...standards.series import at_least
from ...standards.shop import Shop
from ...units import denoised


class ClampBolts(ABC):
    """A bolt is `spread` from the axis, with its head `seat` above it, in a `recess` of that diameter."""

    recess: float
    head: float
    seat: float
    bolt_length: float
    stock_lengths: tuple[float, ...]
    outside: float

    def __init__(self, shop: Shop, size: ThreadSize, count: int, *, bore: float, reach: float) -> None:
        self.shop, self.size, self.count, self.bore = shop, size, count, bore
        self.wall = max(1.2, 0.05 * bore)
        self.gap = shop.tidy(max(1, 0.02 * bore))
        self.spread = shop.tidy(bore / 2 + self.wall + size.clearance_hole / 2)
        self._reach = reach

    def _lowest_seat(self) -> float:
        """At which the recess leaves a wall to the bore and the keyway."""
        inner = self.spread - self.recess / 2
        clear_of = self._reach / 2 if inner < self.bore / 5 else self.bore / 2
        return max(sqrt(max(0, (clear_of + self.wall) ** 2 - max(inner, 0) ** 2)), self.gap / 2 + self.size.diameter)

    @staticmethod
    @abstractmethod
    def sizes(inch: bool) -> list[ThreadSize]: ...

    @staticmethod
    @abstractmethod
    def usual_count(shaft: float) -> int: ...

    @property
    @abstractmethod
    def stations(self) -> int: ...

    @property
    def length(self) -> float:
        """The least of the sleeve."""
        return self.stations * (self.recess + 2 * self.wall)

    @property
    def lever(self) -> float:
        """From a bolt to the centre of pressure on its quarter of the bore."""
        return self.spread - self.bore / pi

    @property
    def least_outside(self) -> float:
        """Below which the head has no seat."""
        return 2 * hypot(self.spread + self.head / 2, self.seat)


class SplitBolts(ClampBolts):
    """Through bolts on both sides."""

    def __init__(self, shop: Shop, size: ThreadSize, count: int, *, bore: float, reach: float) -> None:
        super().__init__(shop, size, count, bore=bore, reach=reach)
        assert isinstance(size, BoltSize)
        self.bolt = size
        self.recess = max(size.socket, size.washer.outside + 1)
        if 0 <= 2 * self.spread - self.recess < 1:  # opposite recesses run into each other, and leave no knife edge
            self.recess = 2 * self.spread + 1
        self.head = size.flats
        self.stock_lengths = size.lengths
        beyond = size.washer.thickness + size.nut_height + 2 * size.pitch
        self.bolt_length = at_least(max(2 * self._lowest_seat() + beyond, size.lengths[0]), length_series(size.is_inch))[0]
        height = shop.kept.size(".seat_height", shop.round_down((self.bolt_length - beyond - self.gap) / 2, 0.1, 0.005))
        self.seat = denoised(self.gap / 2 + height)
        corners = (
            (0.58 * size.nut_flats, size.washer.thickness + size.nut_height),
            (size.diameter / 2, beyond),
            (size.washer.outside / 2, size.washer.thickness),
        )
        self.outside = 2 * max(hypot(self.spread + x, self.seat + y) for x, y in corners)

    @staticmethod
    def sizes(inch: bool) -> list[ThreadSize]:
        return list(bolt_sizes(inch))

    @staticmethod
    def usual_count(shaft: float) -> int:
        if shaft <= 30:
            return 4
        return 6 if shaft <= 100 else 8

    @property
    def stations(self) -> int:
        return self.count // 2


class SlitBolts(ClampBolts):
    """Cap screws across a slit on +X. A saw cut across the middle lets each end grip its own shaft."""

    def __init__(self, shop: Shop, size: ThreadSize, count: int, *, bore: float, reach: float) -> None:
        super().__init__(shop, size, count, bore=bore, reach=reach)
        self.screw = cap_screw_of(size)
        self.recess, self.head = self.screw.counterbore, self.screw.head
        self.stock_lengths = screw_lengths(size.is_inch)
        self.seat = shop.tidy(self._lowest_seat())
        lengths = (*self.stock_lengths, *length_series(size.is_inch))
        self.bolt_length = at_least(self.seat + self.gap / 2 + 1.5 * size.diameter, lengths)[0]
        corners = (self.head / 2, self.seat + size.diameter), (size.diameter / 2, self.bolt_length - self.seat)
        self.outside = 2 * max(hypot(self.spread + x, y) for x, y in corners)

    @staticmethod
    def sizes(inch: bool) -> list[ThreadSize]:
        return [screw.size for screw in cap_screws(inch)]

    @staticmethod
    def usual_count(shaft: float) -> int:
        return 2 if shaft <= 10 else 4

    @property
    def stations(self) -> int:
        return self.count
