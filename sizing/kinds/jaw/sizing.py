"""Sizing a jaw coupling. Makers rate these by test. The proportions are ours, and the stresses are derived from statics."""

from dataclasses import dataclass
from math import radians

from ...couplings.bodies import HubBody, HubSizes
from ...couplings.hubs import Hubs
from ...couplings.misalignment import refuse_misalignment, state_misalignment
from ...couplings.vibration import Spring, check_resonance, has_inertias, state_stiffness, unchecked_with_elastomer
from ...errors import InputError
from ...fields.hubs import OUTER_DIAMETER
from ...fields.materials import ALLOWABLE_PRESSURE
from ...members.duty import read_duty
from ...members.reliefs import STRONGER_HUB
from ...members.service import elastomer_limit, state_elastomer_peak
from ...record.check import Check, Failure, Limit, Rule
from ...record.formula import formula
from ...record.growth import passes
from ...record.load_cases import Claim, SolidCase
from ...record.relief import Larger
from ...record.site import DRIVEN, DRIVER
from ...record.sources import DERIVED
from ...record.working import SCRATCH, Working
from ...record.worksheet import Worksheet
from ...units import STRESS, Angle, Force, Length, Stress, Torque, denoised
from .solid import jaw_solid

PRESSURE = 2.0  # MPa. Ours: it gives these proportions about the ratings of makers' catalogues.
JAW_ANGLE, LEG_ANGLE = 36.0, 24.0  # degrees
JAW_MIDDLES = (60, 180, 300)  # so that the keyway, at 0, lies between two
MOST_ANGLE = radians(1)
ROOT_CONCENTRATION = 2.8  # ours, from solid models: a root's inner edge over its mean. A ductile metal yields and spreads it.
_STIFFNESS = 67  # ratings to the radian: the geometric middle of makers' range
_HEIGHT, _GAP, _WEB, _INSIDE = 0.27, 0.02, 0.12, 0.5  # of the outside diameter

SPIDER_PRESSURE = Rule("spider_pressure", "Spider pressure", Failure.INDENTS, (Larger(OUTER_DIAMETER),))
JAW_SHEAR = Rule("jaw_shear", "Jaw shear", Failure.SHEARS, (Larger(OUTER_DIAMETER), *STRONGER_HUB))
JAW_BENDING = Rule("jaw_bending", "Jaw bending", Failure.BREAKS, (Larger(OUTER_DIAMETER), *STRONGER_HUB))


@formula("F", DERIVED)
def jaw_force(T: Torque, D: Length, D_i: Length) -> Force:
    """On each of three jaws, at their mean radius."""
    return 4 * T / (3 * (D + D_i))


@formula("p", DERIVED)
def spider_pressure(F: Force, D: Length, D_i: Length, L: Length) -> Stress:
    return 2 * F / ((D - D_i) * L)


@formula("tau", DERIVED)
def jaw_shear(F: Force, phi: Angle, D: Length, D_i: Length) -> Stress:
    return 8 * F / (phi * (D**2 - D_i**2))


@formula("sigma", DERIVED)
def jaw_bending(F: Force, L: Length, g: Length, D: Length, D_i: Length, phi: Angle) -> Stress:
    """The mean over the root's width, each strip of which is as thick as the jaw's arc there."""
    return 48 * F * (L / 2 + g) / ((D - D_i) * phi**2 * D * D_i)


@dataclass(frozen=True)
class Jaws:
    """`gap` is between a jaw's tip and the other hub's face."""

    hub: HubBody
    outside: float

    @property
    def inside(self) -> float:
        return self.hub.shop.tidy(max(_INSIDE * self.outside, self.hub.reach + 1))

    @property
    def height(self) -> float:
        return self.hub.shop.tidy(_HEIGHT * self.outside)

    @property
    def gap(self) -> float:
        return self.hub.shop.tidy(_GAP * self.outside)

    @property
    def web(self) -> float:
        return self.hub.shop.tidy(_WEB * self.outside)

    @property
    def face(self) -> float:
        """From the middle of the coupling to each hub."""
        return (self.height + self.gap) / 2

    @property
    def has_room(self) -> bool:
        return self.inside <= 0.75 * self.outside and self.outside >= self.hub.diameter + 1


@dataclass(frozen=True, kw_only=True)
class JawSizes:
    title: str
    hubs: HubSizes
    jaws: Jaws


def size_jaw(sheet: Worksheet) -> JawSizes:
    refuse_misalignment(sheet, "a jaw coupling", most_offset=5, most_angle=MOST_ANGLE)
    duty = read_duty(sheet)
    hubs = Hubs(sheet, duty)
    sheet.section = "Jaws and spider"
    jaws = _size_jaws(sheet, hubs)
    sheet.derived("In proportion to the outside diameter.", jaw_inside_diameter=jaws.inside, jaw_length=jaws.height, gap=jaws.gap)
    checks = _checks(hubs, jaws, duty.torque, sheet)
    sheet.enter(checks)
    sheet.solid_cases = dict.fromkeys((DRIVER, DRIVEN), _solid(hubs, jaws, checks[-1]))
    state_elastomer_peak(sheet, next(check for check in checks if check.rule is SPIDER_PRESSURE))
    hubs.member.check_rim_speed(duty, jaws.outside)
    lengths = hubs.size_length(disc=jaws.web, widest=jaws.outside)
    sheet.value("length", denoised(sum(lengths) + 2 * jaws.face))
    offset = sheet.shop.round_down(0.1 + 0.002 * jaws.outside, 0.05, 0.001)
    refuse_misalignment(sheet, "this jaw coupling", most_offset=offset, most_angle=MOST_ANGLE)
    between, play = sheet.show(2 * jaws.face), sheet.show(sheet.shop.fine(jaws.gap / 2))
    back = sheet.tidy(jaws.height + jaws.gap / 2)
    apart = f"{between} apart, or up to {play} more."
    placing = hubs.ends.placing(
        f"Set the floor between each hub's jaws flush with its shaft's end, and the shafts' ends {apart}",
        f"Set the floors between the hubs' jaws {apart}",
    )
    or_hubs = f", or both hubs by {sheet.show(back)} each" if hubs.ends.can_slide_hubs else ""
    sheet.fitting += [
        f"{placing} Do not lubricate the spider.",
        f"To change the spider, move one machine back by {sheet.show(2 * back)}{or_hubs}.",
    ]
    state_misalignment(sheet, offset, MOST_ANGLE, "The spider gives; the hubs stay clear of each other.")
    method = (
        "No published method was found for a jaw coupling. "
        "Its proportions are Keyseat's own, and its stresses are derived from statics."
    )
    if not sheet.is_given(ALLOWABLE_PRESSURE):
        method += (
            f" The spider takes {sheet.show(PRESSURE, STRESS)}, by Keyseat's own rule. "
            "Makers rate some spiders of like size a third lower."
        )
    sheet.assume(method)
    sheet.unchecked += unchecked_with_elastomer(sheet)
    if has_inertias(sheet):
        _check_resonance(hubs, jaws, max(lengths))
    else:
        sheet.unchecked.append("Torsional stiffness, which is that of the elastomer chosen.")
    return JawSizes(title="Jaw coupling", hubs=hubs.sized(), jaws=jaws)


def _check_resonance(hubs: Hubs, jaws: Jaws, hub_length: float) -> None:
    force = jaw_force(1, jaws.outside, jaws.inside)
    rating = PRESSURE / spider_pressure(force, jaws.outside, jaws.inside, jaws.height - jaws.gap)
    basis = "Makers' 92 Shore A spiders have 29 to 155 times their rating to the radian, from a quarter load to the full."
    spring = state_stiffness(hubs.sheet, Spring(_STIFFNESS * rating, 2.5, basis))
    grade, share = hubs.body.material, 3 * JAW_ANGLE / 360
    half = (
        (grade, hubs.diameter, hubs.shaft, hub_length),
        (grade, jaws.outside, hubs.diameter, jaws.web),
        (grade, jaws.outside, jaws.inside, share * jaws.height),
    )
    check_resonance(hubs.sheet, hubs.duty.speed, spring, half)


def _size_jaws(sheet: Worksheet, hubs: Hubs) -> Jaws:
    usual = sheet.grown(max(2.3 * hubs.shaft, hubs.diameter + 3, 16))
    enough = Jaws(hubs.body, usual)
    while not enough.has_room or not passes(_checks(hubs, enough, hubs.duty.to_size_for)):
        enough = Jaws(hubs.body, sheet.grown(enough.outside * 1.005))
    jaws = Jaws(
        hubs.body, sheet.adopt(OUTER_DIAMETER, usual, {"for the spider and the jaws to carry the torque": enough.outside})
    )
    if not jaws.has_room:
        cure = sheet.at_least(OUTER_DIAMETER, enough.outside)
        raise InputError(
            "outer_diameter", f"{sheet.show(jaws.outside)} leaves no room for jaws round the bore and the hub. {cure}"
        )
    return jaws


def _solid(hubs: Hubs, jaws: Jaws, bending: Check) -> SolidCase:
    return jaw_solid(
        middles=JAW_MIDDLES,
        force=jaw_force(hubs.duty.torque, jaws.outside, jaws.inside),
        inside=jaws.inside,
        outside=jaws.outside,
        height=jaws.height,
        gap=jaws.gap,
        sweep=JAW_ANGLE,
        bending=Claim.of(bending),
        at_edge=Claim(ROOT_CONCENTRATION * bending.needed.inside, hubs.member.local_limit("bending", hubs.shaft / 2)),
    )


def _checks(hubs: Hubs, jaws: Jaws, torque: float, working: Working = SCRATCH) -> list[Check]:
    sheet, outside, inside = hubs.sheet, jaws.outside, jaws.inside
    bearing, angle = jaws.height - jaws.gap, radians(JAW_ANGLE)
    shear_limit = hubs.member.limit("shear", hubs.shaft / 2)
    breaks = hubs.member.ultimate("bending", hubs.shaft / 2)
    if hubs.body.material.is_brittle or hubs.body.material.is_plastic:
        breaks = breaks.times(1 / ROOT_CONCENTRATION)
    bending_limit = working.choose(
        "Allowable bending in a jaw", 2 * shear_limit.value, "Twice the hub's allowable shear.", measure=STRESS
    )
    force = working.solve("Force on each jaw", jaw_force, torque, outside, inside)
    pressure = working.solve("Pressure on the spider", spider_pressure, force, outside, inside, bearing)
    shear = working.solve("Shear at a jaw's root", jaw_shear, force, angle, outside, inside)
    bending = working.solve("Bending at a jaw's root", jaw_bending, force, bearing, jaws.gap, outside, inside, angle)
    return [
        sheet.compare(SPIDER_PRESSURE, pressure, elastomer_limit(sheet, sheet.given(ALLOWABLE_PRESSURE) or PRESSURE)),
        sheet.compare(JAW_SHEAR, shear, shear_limit),
        sheet.compare(JAW_BENDING, bending, Limit(bending_limit, ultimate=breaks)),
    ]
