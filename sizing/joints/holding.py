"""What holds a hub along its shaft: its set screws, the room that they need, and what the fitter is told of them."""

from abc import ABC, abstractmethod
from typing import ClassVar

from ..fields.joints import SET_SCREW, SLIDING, TRAVEL, Sliding
from ..fields.printing import PRINT, PRINT_SCALE, PRINT_THREADS
from ..members.hub import least_wall
from ..parts.features import Feature
from ..parts.placement import HERE, Placement
from ..record.check import SLACK
from ..standards.inserts import Insert, insert_for
from ..units import denoised
from .members import Members
from .screws import NUT_FACTOR, SetScrews, printed_radius

_CHUCK_RADIUS = 12  # mm, ours


def frame_of(tip: float, back: float) -> Placement:
    """The shaft's frame, in the hub's."""
    return (HERE if back > tip else HERE.flipped()).moved(z=tip)


class Holding(ABC):
    """The side of a joint that knows its hub's outside. `room` is the length of bore that the hub gives it."""

    screw_seat: ClassVar[str] = ""  # for the fitter, where it is not plain what the screw bears on
    hole_name: ClassVar[str] = "set_screw"  # of what goes across the hub
    holds_hub: ClassVar[bool] = False  # along the shaft, by itself

    def __init__(self, members: Members, diameter: float) -> None:
        self.members, self.sheet, self.shop = members, members.sheet, members.sheet.shop
        self.diameter = diameter
        self.outside, self.covered, self.widest = 2 * diameter, 0.0, 0.0
        self.screws: SetScrews | None = None
        self._default_screws: list[SetScrews] = []  # largest first. The first that has room is taken.

    @property
    def sliding(self) -> Sliding:
        return self.sheet.given(SLIDING) or ("unloaded" if self.sheet.given(TRAVEL) else "no")

    def house(self, outside: float, covered: float, widest: float = 0) -> None:
        """Tell it the hub's outside diameter, and of any flange or rim the length that it covers and its diameter."""
        self.outside, self.covered, self.widest = outside, covered, widest

    @property
    def bare_length(self) -> float:
        """Of the hub's outside, which it needs for a hole across."""
        if self._default_screws:
            return 0 if self.members.keeps_length else self._bare_for(self._default_screws[-1])
        return self._bare_for(self.screws) if self.screws else 0

    @property
    def reach(self) -> float:
        """The diameter through the deepest cut in the hub, or through what leaves its thread to a screw that must be there."""
        if not self.screws or self._default_screws:
            return self.cut_reach
        return max(self.cut_reach, self._outside_for(self.screws) - 2 * least_wall(self.diameter))

    @property
    def outside_for_default(self) -> float:
        """What the hub's diameter should grow to, for the smallest default screw."""
        return self._outside_for(self._default_screws[-1]) if self._default_screws and not self.members.keeps_outside else 0

    @property
    def _printed_threads(self) -> str:
        """What the screws of a working print run in, if there is one."""
        is_printed = self.sheet.is_given(PRINT) and not self.sheet.is_given(PRINT_SCALE)
        return self.sheet.setting(PRINT_THREADS) if is_printed else ""

    def _insert_for(self, screws: SetScrews) -> Insert | None:
        return insert_for(screws.size) if self._printed_threads == "inserts" else None

    def _bare_for(self, screws: SetScrews) -> float:
        insert = self._insert_for(screws)
        return self.shop.tidy(insert.room) if insert else screws.bare_length

    def _outside_for(self, screws: SetScrews) -> float:
        if not (self._printed_threads and self.members.prints_as_drawn):
            return screws.least_outside
        return 2 * printed_radius(screws.size, self.cut_reach / 2, self._insert_for(screws))

    def _hold_with(self, screws: SetScrews) -> None:
        """Screws that only hold the hub in place. Unless they were asked for, they give way to sizes that were given."""
        if wanted := self.sheet.given(SET_SCREW):
            self.screws = screws
        elif wanted is None and not self.members.is_held_otherwise:
            every = screws.and_smaller()
            self._default_screws = [each for each in every if self._insert_for(each)] or every

    def settle_screws(self, room: float) -> None:
        """Once the hub has its sizes. One that a print can take too is preferred."""
        if self._default_screws:
            outside = self.outside * (1 + SLACK)
            fitting = [
                each
                for each in self._default_screws
                if each.least_outside <= outside and self.covered + self._bare_for(each) <= room * (1 + SLACK)
            ]
            self.screws = next((each for each in fitting if self._outside_for(each) <= outside), next(iter(fitting), None))

    @property
    def screw_force(self) -> float:
        return self._force_of_screw(is_as_printed=True)

    def _force_of_screw(self, *, is_as_printed: bool) -> float:
        """A printed hub may have a nut, where its drawing has a tapped hole."""
        assert self.screws
        hub = self.members.hub.material(self.diameter / 2)
        return self.screws.force(hub, has_nut=is_as_printed and hub.is_plastic and self._printed_threads == "nuts")

    def _say_if_only_the_print_holds(self, thread: str) -> None:
        if (share := self._force_of_screw(is_as_printed=False) / self.screw_force) >= 1:
            return
        words = (
            f"The {thread} set screws are taken to run in the print's nuts. "
            f"A hub that is tapped as drawn takes only {share:.0%} of their tightening torque"
        )
        if self.holds_hub:
            self.sheet.warnings.append(f"{words}, and slips as much sooner. To check that hub, leave out print.")
        else:
            self.sheet.fitting.append(f"{words}.")

    def declare_holding(self) -> None:
        """What keeps the hub and its key from walking along the shaft."""
        sheet = self.sheet
        if self.screws:
            size = self.screws.size
            torque = self.shop.wrench(NUT_FACTOR * self.screw_force * size.diameter)
            sheet.fitting.append(
                f"Tighten each {size.thread} set screw in a hub{self.screw_seat} to {torque}, with medium-strength threadlocker."
            )
            self._say_if_only_the_print_holds(size.thread)
        if self.screws and not self.holds_hub:
            sheet.assume("The set screw holds the hub in place, and is not counted on for torque.")
            sheet.unchecked.append("The weakening of the hub's wall by the set screw's hole, and any thrust on the hub.")
        elif not (self.holds_hub or self.members.is_held_otherwise or self.sliding != "no"):
            loose = "Nothing in the design holds the hub or its key along the shaft: use a shoulder and a collar or an end plate."
            if self._default_screws:
                sheet.warnings.append(f"The hub has no room for a set screw. {loose}")
            else:
                sheet.fitting.append(loose)

    @property
    @abstractmethod
    def cut_reach(self) -> float:
        """The diameter through the deepest cut alone."""

    def across_at(self, room: float) -> float:
        """Where a hole across the hub goes: near the middle of its bare length, a round distance from its back."""
        from_back = (room - self.covered) / 2
        rounded = self.shop.round_down(from_back, 0.5, 1 / 64) or from_back
        return denoised(room - self.shop.kept.size(f".{self.hole_name}_position", rounded))

    def _screw_holes(self, tip: float, back: float, prefix: str) -> tuple[Feature, ...]:
        if not self.screws:
            return ()
        at = self.across_at(abs(back - tip))
        is_tight = self.members.has_flange and at - self.covered < _CHUCK_RADIUS
        return self.screws.holes(frame_of(tip, back), at, back, self.outside, prefix, is_tight=is_tight)
