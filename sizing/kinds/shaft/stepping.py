"""A stepped shaft for given least diameters. It is thickest at one collar, so that everything slides on from an end."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import inf

from ...standards.rings import RingSize, ring_for
from ...standards.series import LARGEST_SHAFT, at_least, is_inch_size, round_up
from .analysis import Problem
from .fields import SHAFT_LENGTH
from .given import key_of, usual_fillet
from .shape import NEAR, Mount, Ring, Seat, Segment, Shape, bearing_for

_SIZES_FOR_A_RING = 3  # of its series, among which a hub's seat takes the first that a ring fits
_STEPPED_HUBS = 2  # on each side of the collar; hubs farther out may share a diameter, between rings


class TooCrowded(Exception):
    """The mounts are too close together for shoulders and rings between them."""


class Stepper:
    """The collar lies between the mounts `peak` and `peak` + 1."""

    def __init__(self, problem: Problem, mounts: Sequence[Mount], peak: int, bore: float) -> None:
        self.problem, self.sheet, self.mounts, self.peak, self.bore = problem, problem.sheet, mounts, peak, bore

    def shape(self, needs: Sequence[float]) -> Shape:
        """`needs` has the least diameter for each mount, and then for the collar."""
        diameters = [0.0] * len(self.mounts)
        sides = (list(range(self.peak + 1)), list(range(len(self.mounts) - 1, self.peak, -1)))
        for side in sides:
            for outer, index in zip([None, *side], side, strict=False):
                diameters[index] = self._diameter(index, outer, needs[index], diameters, abs(index - side[-1]))
        collar = self.sheet.tidy(max(needs[-1], *(self._shoulder(side[-1], diameters[side[-1]]) for side in sides)))
        return self.with_sizes(diameters, collar)

    def with_sizes(self, diameters: list[float], collar: float) -> Shape:
        seats = self._seats(diameters)
        return Shape(self._segments(seats, collar), seats, self.bore)

    def _size(self, index: int, least: float) -> float:
        if self.mounts[index].is_bearing:
            return self.sheet.tidy(least) if least > LARGEST_SHAFT else bearing_for(least)["bore"]
        sizes = at_least(least, self.problem.shaft.sizes)
        with_ring = (size for size in sizes[:_SIZES_FOR_A_RING] if self._ring_for(size))
        return next(with_ring, min(sizes, default=self.sheet.tidy(least)))

    def _ring_for(self, diameter: float) -> RingSize | None:
        is_inch = self.sheet.shop.inch or is_inch_size(diameter, was_written_in_inches=False)
        return ring_for(diameter, inch=self.sheet.shop.kept.has_inch_screws(is_inch))

    def _shoulder(self, index: int, diameter: float) -> float:
        """The least diameter that holds it: the catalogue's for a bearing, and ours for a hub."""
        if self.mounts[index].is_bearing:
            return bearing_for(diameter)["shoulder"] + max(0, diameter - LARGEST_SHAFT)
        return diameter + max(2, 0.08 * diameter)

    def _diameter(self, index: int, outer: int | None, need: float, diameters: list[float], from_collar: int) -> float:
        if outer is None:
            return self._size(index, need)
        are_hubs = not (self.mounts[index].is_bearing or self.mounts[outer].is_bearing or self.mounts[outer].end)
        if are_hubs and from_collar >= _STEPPED_HUBS and need <= diameters[outer] + NEAR:
            return diameters[outer]
        shoulder = self._shoulder(outer, diameters[outer])
        if shoulder > 60 and not self.mounts[index].is_bearing and self.problem.shaft.series == "transmission":
            return max(self._size(index, need), round_up(shoulder, 5))  # that series is for bars, and too coarse for steps
        return self._size(index, max(need, shoulder))

    def _ring_sides(self, index: int, diameters: list[float]) -> tuple[int, ...]:
        mount, outwards = self.mounts[index], -1 if index <= self.peak else 1
        if mount.is_bearing:
            return (outwards,) if mount.at == self.problem.loading.thrust_bearing else ()
        if index in (0, len(self.mounts) - 1) and (mount.end or mount.loads[0].type == "coupling"):
            return ()  # the shaft ends in it
        has_shoulder = index in (self.peak, self.peak + 1) or diameters[index - outwards] > diameters[index]
        return (outwards,) if has_shoulder else (-1, 1)

    def _rings(self, index: int, diameters: list[float]) -> dict[int, RingSize]:
        """By side. There are none if no ring fits, or if its groove would come too near the bore."""
        ring = self._ring_for(diameters[index])
        return dict.fromkeys(self._ring_sides(index, diameters), ring) if ring and ring.groove > self.bore + 2 else {}

    def _apron(self, index: int, side: int, diameter: float, ring: RingSize | None) -> float:
        """The shaft that a mount needs beyond its face."""
        if ring:
            return self.sheet.tidy(ring.groove_width + ring.margin + 0.06 * diameter)
        is_inwards = (side > 0) == (index <= self.peak)
        return 0 if is_inwards and index not in (self.peak, self.peak + 1) else self.sheet.tidy(1 + 0.05 * diameter)

    def _room(self, fixed: list[float | None], left_aprons: list[float], right_aprons: list[float]) -> list[float]:
        """The most width that each mount may have, of those whose width is not `fixed`."""
        mounts, room = self.mounts, [inf] * len(self.mounts)
        for left, right in pairwise(range(len(mounts))):
            if mounts[left].end or mounts[right].end:
                continue
            taken = sum((fixed[index] or 0) / 2 for index in (left, right))
            spare = mounts[right].at - mounts[left].at - right_aprons[left] - left_aprons[right] - taken
            free = [index for index in (left, right) if not fixed[index]]
            if spare < 2 * len(free) - NEAR:
                raise TooCrowded(f"{mounts[left].name} and {mounts[right].name}")
            for index in free:
                room[index] = min(room[index], self.sheet.shop.round_down(2 * spare / len(free), 1, 1 / 16))
        return room

    def _seats(self, diameters: list[float]) -> tuple[Seat, ...]:
        problem, tidy, mounts = self.problem, self.sheet.tidy, self.mounts
        rings = [self._rings(index, diameters) for index in range(len(mounts))]
        left_aprons, right_aprons = (
            [self._apron(index, side, diameter, rings[index].get(side)) for index, diameter in enumerate(diameters)]
            for side in (-1, 1)
        )
        fixed = [
            bearing_for(diameter)["width"] if mount.is_bearing else mount.width
            for mount, diameter in zip(mounts, diameters, strict=True)
        ]
        room = self._room(fixed, left_aprons, right_aprons)
        seats: list[Seat] = []
        for index, (mount, diameter) in enumerate(zip(mounts, diameters, strict=True)):
            keyed = key_of(problem, mount, diameter, self.bore, fixed[index] or room[index])
            width = fixed[index] or min(room[index], tidy(max(keyed.room if keyed else 0, diameter)))
            start = mount.at - width / 2
            end = start + width
            held = tuple(Ring(size, end if side > 0 else start, side) for side, size in rings[index].items())
            seats.append(Seat(mount, start, end, diameter, keyed, held))
        if mounts[0].end:  # a coupling on the end stands clear of its neighbour, and has no ring
            end = min(seats[1].start - left_aprons[1], problem.first) - tidy(0.2 * diameters[1])
            seats[0] = replace(seats[0], start=end - seats[0].width, end=end)
        if mounts[-1].end:
            start = max(seats[-2].end + right_aprons[-2], problem.last) + tidy(0.2 * diameters[-2])
            seats[-1] = replace(seats[-1], start=start, end=start + seats[-1].width)
        return tuple(seats)

    def _beyond(self, index: int, side: int, seat: Seat) -> float:
        """The shaft past an outermost mount. There is none if it ends in that hub."""
        ring = next((ring.size for ring in seat.rings if ring.side == side), None)
        return self._apron(index, side, seat.diameter, ring) if seat.rings or seat.mount.is_bearing else 0

    def _segments(self, seats: tuple[Seat, ...], collar: float) -> tuple[Segment, ...]:
        problem, peak = self.problem, self.peak
        start = min(seats[0].start - self._beyond(0, -1, seats[0]), problem.first)
        end = max(seats[-1].end + self._beyond(len(seats) - 1, 1, seats[-1]), problem.last)
        if span := self.sheet.given(SHAFT_LENGTH):
            if start < -NEAR or end > span + NEAR:
                raise TooCrowded("the given length and what is mounted at its ends")
            start, end = 0, span
        edges = [start, *(seat.end for seat in seats[: peak + 1]), *(seat.start for seat in seats[peak + 1 :]), end]
        owners = [*seats[: peak + 1], None, *seats[peak + 1 :]]
        segments: list[Segment] = []
        for index, ((left, right), seat) in enumerate(zip(pairwise(edges), owners, strict=True)):
            if seat is None:
                segments.append(Segment(left, right, collar, 0))
                continue
            inner = owners[index + (1 if index <= peak else -1)]
            step = ((inner.diameter if inner else collar) - seat.diameter) / 2
            segment = Segment(
                left, right, seat.diameter, usual_fillet(problem, seat.diameter, step, seat.mount.is_bearing) if step else 0
            )
            if segments and segments[-1].diameter == seat.diameter:
                segment = replace(segment, start=segments[-1].start, fillet=segment.fillet or segments[-1].fillet)
                segments.pop()
            segments.append(segment)
        return tuple(segments)
