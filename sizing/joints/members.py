"""The shaft, the key and the hub that every joint of one design shares, and the pressure that they bear."""

from dataclasses import dataclass, replace

from ..fields.joints import FRICTION
from ..fields.materials import ALLOWABLE_PRESSURE
from ..members.hub import Hub
from ..members.member import Member, bearing_strength, first_to_crush
from ..members.shaft import Shaft
from ..record.check import Limit
from ..record.site import DRIVER, Site
from ..record.sources import FLANK_PRESSURE, OURS
from ..record.working import SCRATCH, Working
from ..record.worksheet import Worksheet
from ..spec.fields import Quantity
from ..units import STRESS

USUAL_FRICTION = 0.12  # ours, for machined steel on steel or iron with a trace of oil


@dataclass(frozen=True, kw_only=True)
class Members:
    """What every joint of one design shares. A joint with a choice of sizes takes the smallest that carries `torque`."""

    sheet: Worksheet
    shaft: Shaft
    key: Member
    hub: Member
    site: Site = DRIVER
    walled: Hub | None = None  # the same hub, if it is a part of the design and its wall is checked
    torque: float = 0
    round_ends: bool = False  # unless key_ends says otherwise
    stock_lengths: bool = False  # round-ended keys always have one
    takes_given: bool = True  # false where allowable_pressure, pin sizes and the like are the coupling's own
    is_held_otherwise: bool = False  # by a clamp, or by shoulders and rings, so that it needs no set screw
    keeps_outside: bool = False  # a size that is given, or a textbook's, does not grow for a default screw
    keeps_length: bool = False
    has_flange: bool = False  # with bolts or pins
    prints_as_drawn: bool = False  # other parts stand round the hub, so that its print cannot be made stouter
    meets_other_key: bool = False  # nose to nose, as in a muff
    has_open_end: bool = True  # whether the shaft's end can be reached with the hub on
    meets_other_shaft: bool = False  # so that nothing may stand out beyond the hub's face
    given_outside: float | None = None  # of the hub

    def given(self, field: Quantity) -> float | None:
        return self.sheet.given(field) if self.takes_given else None

    def flank_limit(self, shaft: float, key: float | None, working: Working = SCRATCH) -> Limit:
        """The pressure that the weakest of them may take, at these sections. A spline has no key."""
        bearing = [
            (member, section) for member, section in ((self.shaft, shaft), (self.key, key), (self.hub, shaft / 2)) if section
        ]
        ultimate = first_to_crush(*bearing)
        if given := self.given(ALLOWABLE_PRESSURE):
            return Limit(working.as_given("Allowable pressure", given, STRESS), ultimate=ultimate)
        grades = {member.role: member.material(section) for member, section in bearing}
        weakest = min(grades, key=lambda role: bearing_strength(grades[role]))
        grade = grades[weakest]
        rule, source = ("Su / 1.5", OURS) if grade.is_brittle else ("0.9 Sy", FLANK_PRESSURE)
        note = f"The {weakest} is the weakest of the parts that bear: {rule}."
        stress = working.choose("Allowable flank pressure", bearing_strength(grade), note, source, STRESS)
        return Limit(stress, self.key.role if key else self.shaft.role, grade.is_plastic, ultimate)

    def seat_limit(self, shaft: float, key: float) -> float:
        """The pressure between the key and the shaft alone."""
        return min(bearing_strength(self.shaft.material(shaft)), bearing_strength(self.key.material(key)))

    def lower_limit(self, shaft: float, key: float | None, most: float, why: str, working: Working = SCRATCH) -> Limit:
        """The same, but at most `most`, unless a pressure is given."""
        limit = self.flank_limit(shaft, key)
        if self.given(ALLOWABLE_PRESSURE) or limit.value <= most:
            return self.flank_limit(shaft, key, working)
        return replace(limit, value=working.choose("Allowable pressure", most, why, OURS, STRESS))

    @property
    def friction(self) -> float:
        return self.sheet.given(FRICTION) or USUAL_FRICTION

    def declare_friction(self, working: Working) -> None:
        if not self.sheet.is_given(FRICTION):
            working.assume(f"The coefficient of friction is {USUAL_FRICTION:g}, by default.")
