"""A tyre of a given diameter, with the rings and the screws that clamp its beads.

The wall and the clamp's diameter are a teaching text's. The other proportions are ours.
"""

from dataclasses import dataclass
from functools import cached_property
from math import pi, sin

from ...couplings.bodies import HubBody
from ...standards.screws import CapScrew, cap_screws, longest_screw
from ...standards.series import round_up
from ...standards.shop import Shop
from ...units import denoised

_WALL, _CLAMP, _BEAD, _PLATE, _BETWEEN_RINGS = 0.05, 0.75, 0.6, 0.06, 0.07  # of the outside diameter
_SCREWS = ((100, 4), (300, 6), (500, 8), (float("inf"), 12))  # up to a tyre of each size


@dataclass(frozen=True)
class Tyre:
    hub: HubBody
    outside: float

    @property
    def shop(self) -> Shop:
        return self.hub.shop

    def _share(self, share: float) -> float:
        return round_up(share * self.outside, self.shop.size(0.5, 1 / 64))

    @property
    def wall(self) -> float:
        return round_up(_WALL * self.outside, self.shop.size(0.1, 0.005))

    @property
    def clamp(self) -> float:
        """The outside diameter of the flanges and the rings."""
        return self._share(_CLAMP)

    @property
    def bead(self) -> float:
        """The tyre's bore, which sits on a step on each flange."""
        return self._share(_BEAD)

    @property
    def step(self) -> float:
        """Its height: half the wall, so that the ring bears only on rubber."""
        return self._share(_WALL / 2)

    @property
    def plate(self) -> float:
        """The thickness of a flange, and of a ring."""
        return self.shop.tidy(max(_PLATE * self.outside, 1.5 * self.screw.size.diameter))

    @property
    def inside_width(self) -> float:
        return denoised(2 * self.plate + self.shop.tidy(_BETWEEN_RINGS * self.outside))

    @property
    def width(self) -> float:
        """Between the flanges."""
        return denoised(self.inside_width + 2 * self.wall)

    @property
    def gap(self) -> float:
        """Between the hubs' faces."""
        return denoised(self.width - 2 * self.step)

    @cached_property
    def screw(self) -> CapScrew:
        return next(each for each in cap_screws(self.shop.inch) if each.size.diameter >= self.outside / 40)

    @property
    def count(self) -> int:
        return next(count for up_to, count in _SCREWS if self.outside <= up_to)

    @property
    def screw_length(self) -> float:
        return longest_screw(self.wall + 2 * self.plate + self.screw.size.pitch, self.screw.size.is_inch)

    @property
    def engaged(self) -> float:
        """Of its thread, in the ring."""
        return min(self.plate, self.screw_length - self.plate - self.wall)

    @property
    def circle(self) -> float:
        """As near to the bead as the step's edge allows, so that the ring bends least."""
        return self.shop.round_down(self.bead - 2.2 * self.screw.size.diameter, 0.5, 1 / 32)

    @property
    def ring_bore(self) -> float:
        return self.shop.round_down(max(self.circle - 3 * self.screw.size.diameter, self.circle / 2), 1, 1 / 16)

    @property
    def has_room(self) -> bool:
        """For the screws' heads, beside the hub and each other."""
        head = self.screw.head + 1
        return self.circle - head >= self.hub.diameter + 2 * self.hub.fillet and self.circle * sin(pi / self.count) >= head
