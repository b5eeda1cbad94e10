"""The search for fitted bolts that carry the torque, come in a stock length and can be reached."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import inf, isclose, pi, sin, sqrt

from ..errors import InputError
from ..fields.hubs import BOLT_CIRCLE, BOLT_COUNT, BOLT_DIAMETER, FLANGE_DIAMETER, FLANGE_THICKNESS, MOST_BOLTS
from ..fields.materials import BOLT_MATERIAL, Role
from ..members.member import Member, bearing_strength, first_to_crush, has_plastic_hub
from ..members.reliefs import STRONGER_BOLTS, STRONGER_HUB
from ..record.check import SLACK, Check, Failure, Limit, Rule
from ..record.formula import formula
from ..record.growth import passes
from ..record.relief import Larger, LargerThread, More
from ..record.sources import DERIVED, KHURMI
from ..record.working import SCRATCH, Working
from ..record.worksheet import Worksheet
from ..spec.fields import Thread
from ..standards.fasteners import BoltSize, ThreadSize, bolt_sizes, length_series
from ..units import Force, Length, Number, Stress, Torque

_COUNTS = ((40, 3), (100, 4), (180, 6), (230, 8), (390, 10), (inf, 12))  # Khurmi's up to 180 mm, and ours above

_MORE_BOLTING = (LargerThread(BOLT_DIAMETER), More(BOLT_COUNT, MOST_BOLTS), Larger(BOLT_CIRCLE, if_given=True), *STRONGER_BOLTS)
_THICKER = Larger(FLANGE_THICKNESS, if_given=True)
BOLT_SHEAR = Rule("bolt_shear", "Bolt shear", Failure.SHEARS, _MORE_BOLTING, stays_metal=True)
BOLT_CRUSHING = Rule("bolt_crushing", "Bolt crushing", Failure.CRUSHES, (_THICKER, *_MORE_BOLTING), stays_metal=True)
SHANK_PRESSURE = Rule(
    "bolt_shank_pressure",
    "Pressure on the bolt shank",
    Failure.INDENTS,
    (Larger(FLANGE_THICKNESS), *_MORE_BOLTING, *STRONGER_HUB),
)


@formula("F", KHURMI)
def bolt_force(T: Torque, n: Number, D_1: Length) -> Force:
    return 2 * T / (n * D_1)


@formula("d_1", KHURMI)
def diameter_for_shear(F: Force, tau_a: Stress) -> Length:
    return sqrt(4 * F / (pi * tau_a))


@formula("tau", KHURMI)
def bolt_shear(F: Force, d_1: Length) -> Stress:
    return 4 * F / (pi * d_1**2)


@formula("sigma_c", KHURMI)
def bolt_crushing(F: Force, d_1: Length, t_f: Length) -> Stress:
    return F / (d_1 * t_f)


@formula("p", DERIVED)
def shank_pressure(F: Force, d_1: Length, L_s: Length) -> Stress:
    """Only the plain shank bears on the flange under the nut; the thread is clear of the hole."""
    return F / (d_1 * L_s)


def usual_count(shaft: float) -> int:
    return next(count for up_to, count in _COUNTS if shaft <= up_to * (1 + SLACK))


def given_size(sheet: Worksheet, field: Thread = BOLT_DIAMETER) -> BoltSize | None:
    if (wanted := sheet.given(field)) is None:
        return None
    own, other = bolt_sizes(sheet.shop.inch), bolt_sizes(not sheet.shop.inch)
    if size := next((size for size in own + other if isclose(size.diameter, wanted, rel_tol=2e-3)), None):
        return size
    nearest = sorted(sorted(own, key=lambda size: abs(size.diameter - wanted))[:2], key=lambda size: size.diameter)
    raise InputError(
        field.name, f"{sheet.show(wanted)} is not a standard thread. The nearest are {nearest[0].thread} and {nearest[1].thread}."
    )


def made_to_order(size: ThreadSize, length: float) -> str:
    return f"{size.sized(length)} is outside the stock lengths of that size, and may have to be made to order."


def bolt_member(sheet: Worksheet, size: BoltSize | None) -> Member:
    """Class 8.8 by default, or its inch counterpart."""
    is_inch = size.is_inch if size else sheet.shop.inch
    return Member(sheet, Role.BOLT, BOLT_MATERIAL, "grade 5" if is_inch else "class 8.8")


@dataclass(frozen=True, kw_only=True)
class Flanges:
    """What the bolts join, at its usual sizes. They stand round the diameter `inner`, which has a `fillet` at its foot.

    They are of the `member`'s material, at its strength in a `section` of that size. A `circle` or an `outside` of 0 is as
    small as the bolts allow.
    """

    shaft: float
    inner: float
    fillet: float
    circle: float
    outside: float
    thickness: float
    rim_fillet: float | None  # None where there is no rim
    member: Member
    section: float
    least_count: int = 0  # where the joint must also seal

    @property
    def usual_count(self) -> int:
        return max(self.least_count, usual_count(self.shaft))

    def circle_needs(self, size: BoltSize, count: int) -> dict[str, float]:
        between = (size.socket + size.washer.outside) / 2
        return {
            "to give a wrench room beside the hub": self.inner + max(size.socket, size.washer.outside + 2 * self.fillet),
            "to give a wrench room between the bolts": between / sin(pi / count),
        }

    def outer_margin(self, size: BoltSize) -> float:
        """From the bolt circle to the flange's edge or rim, on the diameter. The edge distance of 1.2 bolts is ours."""
        if self.rim_fillet is None:
            return max(2.4 * size.diameter, 1.1 * size.washer.outside)
        return max(size.socket, size.washer.outside + 2 * self.rim_fillet)


@dataclass(frozen=True, kw_only=True)
class Bolting:
    """`recess` is the depth of a counterbore in each flange, where no stock bolt would otherwise be long enough."""

    size: BoltSize
    count: int
    circle: float
    thickness: float
    length: float = 0
    recess: float = 0

    @property
    def web(self) -> float:
        return self.thickness - self.recess

    @property
    def shortest(self) -> float:
        """With two threads showing past the nut."""
        return 2 * self.web + self.size.washer.thickness + self.size.nut_height + 2 * self.size.pitch

    @property
    def shank_past_joint(self) -> float:
        return min(self.size.plain_length(self.length) - self.web, self.web)

    @property
    def least_shank_past_joint(self) -> float:
        return self.size.diameter / 4

    @property
    def thread_start(self) -> float:
        """From the head to the first full thread, with half a pitch left for the nut to pull up."""
        return self.length - self.size.thread_length(self.length) + self.size.pitch / 2

    @property
    def nut_seat(self) -> float:
        return 2 * self.web + self.size.washer.thickness

    @property
    def projection(self) -> float:
        """Of the bolt's end, beyond the back of the flange."""
        return max(self.length - 2 * self.web, self.size.head_height) - self.recess


class BoltSearch:
    def __init__(self, sheet: Worksheet, member: Member, flanges: Flanges, torque: float) -> None:
        self.sheet, self.member, self.flanges, self.torque = sheet, member, flanges, torque
        given = given_size(sheet)
        least = 6 if flanges.shaft >= 20 * (1 - SLACK) else 0
        self.sizes = [given] if given else [size for size in bolt_sizes(sheet.shop.inch) if size.diameter >= least]

    def best(self) -> Bolting:
        """The smallest bolt that serves. If none does, the nearest, which then fails its checks."""
        first = self.sheet.given(BOLT_COUNT) or self.flanges.usual_count
        counts = [first] if self.sheet.given(BOLT_COUNT) else [first, *range(first + 2 - first % 2, MOST_BOLTS + 1, 2)]
        for count in counts:
            strong = [trial for trial in (self._trial(size, count) for size in self.sizes) if self._is_strong(trial)]
            if strong and (found := self._with_length(strong)):
                return found
        trials = [self._trial(size, first) for size in self.sizes]
        trial = next((trial for trial in trials if self._is_strong(trial)), trials[-1])
        lengths = length_series(trial.size.is_inch)
        return self._fitted(trial, lengths, must_bear=False) or replace(
            trial, length=next(length for length in lengths if length >= trial.shortest)
        )

    def usual_circle(self, size: BoltSize) -> float:
        """Drawn in, if the flange's diameter is given and has no room for the usual one."""
        outside = self.sheet.given(FLANGE_DIAMETER)
        room = self.sheet.shop.round_down(outside - self.flanges.outer_margin(size), 0.5, 1 / 32) if outside else inf
        return min(self.sheet.rounded(self.flanges.circle), max(room, self.flanges.inner))

    def strength(self, bolts: Bolting, force: float, working: Working = SCRATCH) -> list[Check]:
        size, limit = bolts.size.diameter, self.member.limit
        shear = working.solve("Shear stress in a bolt", bolt_shear, force, size)
        crushing = working.solve("Crushing stress on a bolt", bolt_crushing, force, size, bolts.web)
        return [
            self.sheet.compare(BOLT_SHEAR, shear, limit("shear", size)),
            self.sheet.compare(BOLT_CRUSHING, crushing, limit("crushing", size)),
        ]

    def shank(self, bolts: Bolting, force: float, working: Working = SCRATCH) -> Check:
        """For a bolt with some plain shank past the joint."""
        size, title = bolts.size.diameter, "Pressure on the plain shank in the second flange"
        pressure = working.solve(title, shank_pressure, force, size, bolts.shank_past_joint)
        flange, section = self.flanges.member, self.flanges.section
        weaker = min(self.member.limit("crushing", size).value, bearing_strength(flange.material(section)))
        ultimate = first_to_crush((self.member, size), (flange, section))
        return self.sheet.compare(
            SHANK_PRESSURE, pressure, Limit(weaker, self.member.role, has_plastic_hub(self.sheet), ultimate)
        )

    def _force(self, trial: Bolting) -> float:
        return bolt_force(self.torque, trial.count, trial.circle)

    def _trial(self, size: BoltSize, count: int) -> Bolting:
        need, usual = max(self.flanges.circle_needs(size, count).values()), self.usual_circle(size)
        circle = self.sheet.given(BOLT_CIRCLE) or (
            self.sheet.grown(need) if need > usual * (1 + SLACK) else self.sheet.rounded(usual)
        )
        thickness = self.sheet.given(FLANGE_THICKNESS) or self.flanges.thickness
        return Bolting(size=size, count=count, circle=circle, thickness=thickness)

    def _is_strong(self, trial: Bolting) -> bool:
        return passes(self.strength(trial, self._force(trial)))

    def _with_length(self, strong: list[Bolting]) -> Bolting | None:
        in_scale = [trial for trial in strong if trial.size.diameter <= max(0.3 * self.flanges.shaft, strong[0].size.diameter)]
        stock = (
            (thicker, trial.size.lengths) for trial in in_scale for thicker in self._thickened(trial, trial.size.lengths[-1])
        )
        longest = bolt_sizes(strong[0].size.is_inch)[-1].lengths[-1]
        recessed = (
            (self._recessed(trial), (longest,)) for trial in in_scale if trial.size.lengths[-1] == longest < trial.shortest
        )
        to_order = (
            (thicker, length_series(strong[0].size.is_inch)) for thicker in self._thickened(strong[0], 1.5 * strong[0].shortest)
        )
        for options in (stock, recessed, to_order):
            for trial, lengths in options:
                if self._is_strong(trial) and (found := self._fitted(trial, lengths, must_bear=True)):
                    return found
        return None

    def _thickened(self, trial: Bolting, longest: float) -> Iterator[Bolting]:
        while trial.shortest <= longest:
            yield trial
            if self.sheet.given(FLANGE_THICKNESS):
                return
            trial = replace(trial, thickness=self.sheet.grown(trial.thickness + 0.01))

    def _recessed(self, trial: Bolting) -> Bolting:
        return replace(trial, recess=self.sheet.tidy(max((trial.shortest - trial.size.lengths[-1]) / 2, 2)))

    def _fitted(self, trial: Bolting, lengths: tuple[float, ...], *, must_bear: bool) -> Bolting | None:
        """The shortest length with ample shank past the joint and thread left for the nut, or else the longest that will do."""
        found = None
        for length in lengths:
            if length < trial.shortest:
                continue
            bolting = replace(trial, length=length)
            if bolting.thread_start > bolting.nut_seat:
                break
            if bolting.shank_past_joint < bolting.least_shank_past_joint:
                continue
            pressure = self.shank(bolting, self._force(trial))
            if passes([pressure]) or not must_bear:
                found = bolting
                if pressure.ok and passes([pressure]) and bolting.shank_past_joint >= min(trial.size.diameter, trial.web) / 2:
                    break
        return found
