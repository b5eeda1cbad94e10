"""The feather key: screwed to the shaft, and long enough for the hub to slide along it."""

from dataclasses import replace

from ..fields.joints import KEY_LENGTH, SLIDING, TRAVEL, Sliding
from ..parts import hardware
from ..parts.dimension import Dimension, diameter, length
from ..parts.features import Across, Counterbore, Feature, Hole, Span
from ..parts.part import Part
from ..parts.placement import INWARDS
from ..record.check import Limit
from ..record.site import Site
from ..record.working import Working
from ..standards.keys import stock_lengths
from ..standards.screws import cap_screws, screw_lengths
from ..standards.series import at_least
from .joint import Unsuitable
from .members import Members
from .parallel import ParallelKey
from .sunk import KEY_CRUSHING, KEY_PRESSURE, KEY_SHEAR

# The pressure at which a hub still slides: 1,000 psi under load, as textbooks give it for splines, and ours without.
SLIDING_PRESSURE = {"loaded": 6.894757, "unloaded": 30.0}


def sliding_limit(members: Members, sliding: Sliding, shaft: float, key: float | None, working: Working) -> Limit:
    why = f"So that the hub slides {'under load: 1,000 psi, as textbooks give it' if sliding == 'loaded' else 'without load'}."
    return members.lower_limit(shaft, key, SLIDING_PRESSURE[sliding], why, working)


class FeatherKey(ParallelKey):
    """The hub is modelled at the shaft's end, and slides away from it."""

    title = "Feather key"
    can_slide, takes_set_screw = True, False
    seat_fit, way_fit = "H9", "D10"
    rules = KEY_SHEAR, KEY_CRUSHING, replace(KEY_PRESSURE, title="Key sliding pressure")

    def __init__(self, members: Members, diameter: float, count: int) -> None:
        super().__init__(members, diameter, count)
        key = self.section
        fitting = [
            screw
            for screw in cap_screws(self.has_inch_screws)
            if screw.counterbore <= 0.82 * key.width and screw.counterbore_depth <= 0.7 * key.height
        ]
        if not fitting:
            raise Unsuitable(f"the key of a {self.sheet.show(diameter)} shaft is too small to be screwed down as a feather.")
        self.screw = [screw for screw in fitting if screw.size.diameter <= max(3, 0.12 * diameter)][-1]
        self.travel = self.sheet.given(TRAVEL) or self.shop.tidy(diameter)

    def _way_width(self, prefix: str = "") -> Dimension:
        """The inch standard's class 1 may have no clearance, and the hub must slide."""
        return length(f"{prefix}keyway_width", self.section.width, self.way_fit)

    @property
    def sliding(self) -> Sliding:
        if self.sheet.given(SLIDING) == "no":
            raise Unsuitable("a feather key is for a hub that slides.")
        return self.sheet.given(SLIDING) or "unloaded"

    def _has_round_ends(self) -> bool:
        return True

    def _pressure_limit(self, working: Working) -> Limit:
        return sliding_limit(self.members, self.sliding, self.diameter, self.section.height, working)

    def _room_for(self, bearing: float) -> float:
        return bearing + self.margin + self.dead_length / 2

    def room_needed(self, torque: float) -> float:
        return self._room_for(self._bearing_needed(torque, self.diameter / 2))

    def key_length(self, room: float) -> float:
        wanted = room - self.margin + self.travel + self.dead_length / 2
        return self.sheet.given(KEY_LENGTH) or min(at_least(wanted, stock_lengths(self.shop.inch)), default=wanted)

    def bearing_length(self, room: float) -> float:
        """At the worse end of its travel."""
        first, last = self.margin + self.dead_length / 2, self.margin + self.key_length(room) - self.dead_length / 2
        return min(min(start + room, last) - max(start, first) for start in (0, self.travel))

    def shaft_length(self, room: float) -> float:
        return self.margin + max(self.key_length(room), room + self.travel)

    def _key_start(self, room: float) -> float:
        return self.margin

    @property
    def _bearing_note(self) -> str:
        return "The straight flank inside the hub, at the worse end of its travel."

    def _declare(self, site: Site) -> None:
        super()._declare(site)
        self.sheet.value("travel", self.travel)
        self.sheet.fitting.append(
            "Lock the feather's screws with medium-strength threadlocker. Grease the key, and limit the hub's travel."
        )
        default = "" if self.sheet.is_given(TRAVEL) else " by default"
        self.sheet.assume(
            f"The hub slides {self.sheet.show(self.travel)}{default}, {'under' if self.sliding == 'loaded' else 'without'} load."
        )

    def _stations(self, room: float) -> tuple[float, ...]:
        """Of its screws, from the key's start."""
        inset, span = self.section.width, self.key_length(room)
        return (inset, span - inset) if span >= 4 * inset else (span / 2,)

    def _screw_length(self) -> float:
        under_head = self.section.height - self.screw.counterbore_depth
        return at_least(under_head + 1.2 * self.screw.size.diameter, screw_lengths(self.has_inch_screws))[0]

    def shaft_features(self, room: float, start: float = 0, prefix: str = "") -> tuple[Feature, ...]:
        key, size, stations = self.section, self.screw.size, self._stations(room)
        floor = INWARDS.moved(y=self.diameter / 2 - key.shaft_depth, z=self.margin)
        frames = tuple(floor.moved(z=z).turned(angle) for angle in self.angles for z in stations)
        depth = self.shop.tidy(self._screw_length() - (key.height - self.screw.counterbore_depth) + 2 * size.pitch)
        holes = Hole(hardware.thread(size, "screw_thread"), frames, depth, "main", blind=length("screw_depth", depth))
        places = [Span(length(f"screw_position_{number}", self.margin + z), 0) for number, z in enumerate(stations, 1)]
        return (*super().shaft_features(room), holes, *places)

    def _keys(self, room: float) -> list[Part]:
        (key,) = super()._keys(room)
        top, screw = self.section.height, self.screw
        frames = tuple(INWARDS.moved(y=top, z=z) for z in self._stations(room))
        recess = Counterbore(diameter("counterbore", screw.counterbore), length("counterbore_depth", screw.counterbore_depth))
        holes = Hole(diameter("screw_hole", screw.size.clearance_hole), frames, top, "main", counterbore=recess)
        places = [
            Across(length(f"screw_position_{number}", frame.origin[2]), (0, top, 0), frame.origin, "z", "main")
            for number, frame in enumerate(frames, 1)
        ]
        seats = [frame.moved(y=-screw.counterbore_depth).within(place) for place in key.placements for frame in frames]
        screws = hardware.cap_screw(screw, self._screw_length(), hardware.usual_screw_steel(screw.size)).within(*seats)
        return [replace(key, features=(*key.features, holes, *places)), screws]
