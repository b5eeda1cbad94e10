"""A check: the `Rule` that declares it, and the `Check` that comes of applying that rule to one set of sizes."""

from dataclasses import KW_ONLY, dataclass, field, replace
from enum import Enum, StrEnum, auto
from math import inf
from typing import Any

from ..amount import Amount
from ..fields.materials import Role
from ..units import LENGTH, STRESS, Measure
from .relief import Relief
from .site import DRIVER, Site

SLACK = 1e-9  # a size made exactly as large as its check needs must not fail by a rounding error


class Failure(Enum):
    """What a check guards against. Whether it binds, and how a printed part fares in it, follow from this."""

    SHEARS = auto()
    BREAKS = auto()  # in bending or tension
    CRUSHES = auto()
    INDENTS = auto()  # a flank, a hole or an elastomer, under pressure
    SEIZES = auto()  # a face that slides under pressure
    SLIPS = auto()  # a screw or a wedge that bears on the hub
    CLAMP_SLIPS = auto()
    FIT_SLIPS = auto()  # an interference fit, which no print holds
    BURSTS = auto()
    FATIGUES = auto()
    BEARING_FAILS = auto()  # a rolling bearing, at rest
    BEARING_TIRES = auto()
    WHIRLS = auto()
    BUCKLES = auto()
    OVERHEATS = auto()
    OVERSPEEDS = auto()  # past what a joint of its sort is sold for
    BENDS_TOO_FAR = auto()  # past a set limit of twist or deflection
    MISALIGNS = auto()  # a bearing or a gear, past what such parts usually take
    COMES_OFF = auto()
    NO_ROOM = auto()
    NOT_AS_STORED = auto()  # so the other checks are not of the part that was made
    WEARS = auto()  # sooner than it might
    CRACKS_AT_KEYWAY = auto()  # if the given stress did not allow for the keyway after all
    STANDS_IN = auto()  # for a part that was not given, and is not what was asked about
    OVERHANGS = auto()  # a motor's shaft, whose length differs from maker to maker


class Basis(StrEnum):
    TORQUE = "torque"  # the demand is in proportion to the torque, so the check takes part in a rating
    LOAD = "load"  # it comes from other loads too
    PEAK = "peak"  # it comes from a peak torque that was given, and stays the same in a rating
    ROOM = "room"  # it does not depend on the load


@dataclass(frozen=True)
class Rule:
    """`relief` lists the changes that may cure it, the least drastic first. Each is tried before it is advised.

    `caveat` is said before the remedy, and `otherwise` where none is found. `warning` words an advisory that is over its limit.
    A part that `stays_metal` in a working prototype keeps its own limit there. A rule that `is_ultimate` is against a real
    strength, with no safety factor, and one that `is_of_shafting_code` gives way to a proof by DIN 743.
    `part` is the member that it concerns, where its limit does not say.
    """

    name: str
    title: str
    failure: Failure
    relief: tuple[Relief, ...] = field(compare=False, repr=False)
    _: KW_ONLY
    measure: Measure = STRESS
    basis: Basis = Basis.TORQUE
    stays_metal: bool = False
    is_ultimate: bool = False
    is_of_shafting_code: bool = False
    part: Role | None = None
    caveat: str = ""
    otherwise: str = ""
    warning: str = "Advisory: {title} is {demand}, over its limit of {limit}."


def room_rule(name: str, title: str, *relief: Relief, otherwise: str = "") -> Rule:
    """Its demand is the length that is needed, and its limit the length that there is."""
    return Rule(name, title, Failure.NO_ROOM, relief, measure=LENGTH, basis=Basis.ROOM, otherwise=otherwise)


@dataclass(frozen=True)
class Ultimate:
    """The demand at which a `part` yields or slips, or grey iron breaks. It `is_named` if the user chose that material.

    Where it presses on a weaker part whose strength does not bind, `of_weaker` is the demand at which that one gives way.
    """

    value: float
    part: Role | None = None
    is_named: bool = False
    of_weaker: float = inf

    def times(self, share: float) -> "Ultimate":
        return replace(self, value=self.value * share, of_weaker=self.of_weaker * share)


@dataclass(frozen=True)
class Limit:
    """`member` is the one whose material or usual practice sets it. A limit that the user gave has none."""

    value: float
    member: Role | None = None
    is_on_plastic: bool = False
    ultimate: Ultimate | None = None


@dataclass(frozen=True)
class Check:
    """`demand` against `limit`, in `unit`. A check that is not `binding` only advises.

    One that is not `ok` has a `remedy`, unless none was found: fields that cure it when laid over the spec, where None takes a
    field out. `cure` says it in words.

    Where `overload` is not 0, so many times the demand must also stay under the `ultimate`, whether or not the limit binds.
    """

    rule: Rule
    needed: Amount
    allowed: Amount
    binding: bool
    site: Site = DRIVER
    ultimate: Ultimate | None = None
    overload: float = 0
    part: Role | None = None
    cure: str = ""
    remedy: dict[str, Any] | None = field(default=None, hash=False)  # as `design` and `load` take them
    name: str = field(init=False)
    title: str = field(init=False)
    basis: Basis = field(init=False)

    def __post_init__(self) -> None:
        vars(self).update(name=self.site.name(self.rule.name), title=self.site.title(self.rule.title), basis=self.rule.basis)

    @property
    def demand(self) -> float:
        return self.needed.value

    @property
    def limit(self) -> float:
        return self.allowed.value

    @property
    def unit(self) -> str:
        return self.needed.unit

    @property
    def utilisation(self) -> float:
        return self.needed.inside / max(self.allowed.inside, SLACK)

    @property
    def ultimate_utilisation(self) -> float:
        return self.overload * self.needed.inside / max(self.ultimate.value, SLACK) if self.ultimate else 0

    @property
    def ok(self) -> bool:
        return self.utilisation <= 1 + SLACK

    def __repr__(self) -> str:
        return f"<Check {self.name}: {self.needed.text()} against {self.allowed.text()}>"
