"""Sizing a tyre coupling."""

from dataclasses import dataclass
from math import inf, pi, radians

from ...couplings.bodies import HubSizes
from ...couplings.discs import FLANGE_SHEAR, FlangeShear
from ...couplings.hubs import Hubs
from ...couplings.misalignment import asked_misalignment, refuse_misalignment, state_misalignment
from ...couplings.speed import limit_speed, speed_rule
from ...couplings.unchecked import NO_INTERCHANGE
from ...couplings.vibration import Spring, check_resonance, has_inertias, state_stiffness, unchecked_with_elastomer
from ...errors import InputError
from ...joints.screws import NUT_FACTOR
from ...members.duty import duty_refusal, read_duty
from ...members.hub import seating_strength
from ...members.member import USUAL_SAFETY
from ...members.reliefs import STRONGER_HUB
from ...members.service import elastomer_limit, state_elastomer_peak
from ...parts.hardware import usual_screw_steel
from ...record.check import Check, Failure, Limit, Rule, Ultimate
from ...record.formula import formula
from ...record.growth import passes
from ...record.relief import Larger, LeaveOut
from ...record.sources import DERIVED
from ...record.working import SCRATCH, Working
from ...record.worksheet import Worksheet
from ...standards.materials import unrated
from ...standards.series import round_up
from ...units import (
    FORCE,
    SPEED,
    STIFFNESS,
    STRESS,
    TEMPERATURE,
    TORQUE,
    VELOCITY,
    Force,
    Length,
    Number,
    Stress,
    Torque,
    denoised,
)
from .clamp import Tyre
from .fields import LARGEST_TYRE, TYRE_DIAMETER, TYRE_SHEAR

RUBBER = unrated(
    "cord-reinforced natural rubber, 65 Shore A", "elastomer", 1200, "NR, 60 to 70 Shore A, with plies of cord at ±45°"
)
SHEAR, LARGE_SHEAR, LARGE = 0.5, 0.75, 300.0  # MPa, and MPa in a tyre over so many mm: a teaching text's
FRICTION, BEAD_PRESSURE = 0.3, 2.5  # assumptions: of dry rubber on steel, and the MPa that a bead may be clamped with
MOST_ANGLE, OFFSET, END_FLOAT = radians(4), 0.01, 0.012  # makers agree; the last two are of the outside diameter
RIM_SPEED, TOP_SPEED = 30e3, 4500 / 60  # mm/s and turns a second. Ours: under every maker's row.
MAKERS_SIZES = (104.0, 628.0)  # mm
_MOST_GROWTH, _ANY_OFFSET_SIZE = 1.5, 160.0  # for an offset a tyre grows by this factor, or to this size in mm

_LARGER = (Larger(TYRE_DIAMETER),)
_OTHER_KIND = "Use a gear coupling."
SHEARS = Rule("tyre_shear", "Tyre shear", Failure.SHEARS, _LARGER, otherwise=_OTHER_KIND)
GRIP = Rule("clamp_grip", "Grip of the clamp", Failure.CLAMP_SLIPS, (*_LARGER, *STRONGER_HUB), measure=TORQUE)
DISC_SHEAR = Rule(FLANGE_SHEAR.name, FLANGE_SHEAR.title, Failure.SHEARS, (*_LARGER, *STRONGER_HUB))
TYRE_SPEED = speed_rule(LeaveOut(TYRE_DIAMETER))


@formula("tau", DERIVED)
def tyre_shear(T: Torque, D_1: Length, delta: Length) -> Stress:
    """In a thin ring beside the clamp."""
    return 2 * T / (pi * D_1**2 * delta)


@formula("F", DERIVED)
def force_for_bead(p: Stress, D_1: Length, D_b: Length) -> Force:
    return p * pi * (D_1**2 - D_b**2) / 4


@formula("F", DERIVED)
def force_for_ring(sigma_a: Stress, b: Length, t: Length, a: Length) -> Force:
    """A ring `b` wide and `t` thick dishes under the couple of its screws and the bead, which are `a` apart."""
    return pi * sigma_a * b * t**2 / (3 * a)


@formula("T_s", DERIVED)
def slip_torque(mu: Number, F: Force, D_1: Length, D_b: Length) -> Torque:
    """On one face of the bead."""
    return mu * F * (D_1 + D_b) / 4


@dataclass(frozen=True, kw_only=True)
class TyreSizes:
    """The tyre is to be of this `stiffness`."""

    title: str
    hubs: HubSizes
    tyre: Tyre
    stiffness: float


def size_tyre(sheet: Worksheet) -> TyreSizes:
    refuse_misalignment(sheet, "a tyre coupling", most_offset=inf, most_angle=MOST_ANGLE)
    duty = read_duty(sheet)
    hubs = Hubs(sheet, duty, "C45", diameters=1.4, are_enclosed=True)
    sheet.section = "Tyre and clamp"
    tyre = _size_tyre(hubs)
    sheet.derived("In proportion to the tyre.", tyre_wall=tyre.wall, flange_diameter=tyre.clamp, gap=tyre.gap)
    in_tyre, grip, _ = checks = _checks(hubs, tyre, duty.torque, sheet)
    sheet.enter(checks)
    sheet.value("clamp_slip_torque", grip.allowed.inside, TORQUE)
    state_elastomer_peak(sheet, in_tyre)
    disc = tyre.step + tyre.plate
    lengths = hubs.size_length(disc=disc, widest=tyre.outside, covered=disc + tyre.screw.size.diameter)
    sheet.value("length", denoised(sum(lengths) + tyre.gap))

    _tell_fitter(hubs, tyre)
    offset = sheet.shop.round_down(OFFSET * tyre.outside, 0.01, 0.0005)
    bigger = "A larger outer_diameter takes more."
    refuse_misalignment(sheet, "this tyre coupling", most_offset=offset, most_angle=MOST_ANGLE, bigger=bigger, together="both")
    why = "Makers allow 4°, and a hundredth of the tyre's diameter. Challenge allows both at once."
    state_misalignment(sheet, offset, MOST_ANGLE, why, together="both")
    why = f"{sheet.show(RIM_SPEED, VELOCITY)} at the tyre, and at most {sheet.show(TOP_SPEED, SPEED)}: under every maker's row."
    limit_speed(sheet, TYRE_SPEED, duty.speed, min(TOP_SPEED, RIM_SPEED / (pi * tyre.outside)), why)
    spring = _check_vibration(hubs, tyre, max(lengths))
    _say_what_is_assumed(sheet, tyre)
    return TyreSizes(title="Tyre coupling", hubs=hubs.sized(), tyre=tyre, stiffness=spring.stiffness)


def _size_tyre(hubs: Hubs) -> Tyre:
    sheet = hubs.sheet

    def first(start: float, torque: float) -> float:
        """The screws and the allowable stress change in steps, so each round size is tried."""
        tyre = Tyre(hubs.body, sheet.grown(start))
        while tyre.outside <= LARGEST_TYRE and not (tyre.has_room and passes(_checks(hubs, tyre, torque))):
            tyre = Tyre(hubs.body, sheet.grown(tyre.outside + 0.01))
        return tyre.outside

    roomy = first(max(2 * hubs.diameter, TYRE_DIAMETER.limits[0]), 0)
    if roomy > LARGEST_TYRE:
        raise hubs.too_large(f"needs a hub too large for any tyre. {_OTHER_KIND}")
    needs = {}
    if not sheet.is_given(TYRE_DIAMETER):
        strong = needs["for the tyre and its clamp to carry the torque"] = first(roomy, hubs.duty.to_size_for)
        if strong > LARGEST_TYRE:
            raise duty_refusal(sheet, f"is too much for a tyre of up to {sheet.show(LARGEST_TYRE)}. {_OTHER_KIND}")
        for_offset = round_up(asked_misalignment(sheet)[0], sheet.shop.size(0.01, 0.0005)) / OFFSET
        if strong < for_offset <= min(max(_MOST_GROWTH * strong, _ANY_OFFSET_SIZE), LARGEST_TYRE):
            needs["to take the offset"] = first(for_offset, hubs.duty.to_size_for)
    tyre = Tyre(hubs.body, sheet.adopt(TYRE_DIAMETER, roomy, needs))
    if not tyre.has_room:
        cure = sheet.at_least(TYRE_DIAMETER, first(tyre.outside, 0))
        raise InputError(TYRE_DIAMETER.name, f"{sheet.show(tyre.outside)} leaves no room for the screws round the hub. {cure}")
    return tyre


def _clamp_force(hubs: Hubs, tyre: Tyre, working: Working = SCRATCH) -> float:
    """At each flange: the least of what the bead, the ring and the screws can bear."""
    size, member, section = tyre.screw.size, hubs.member, hubs.shaft / 2
    width = (tyre.clamp - tyre.ring_bore) / 2 - size.diameter
    lever = (tyre.clamp + tyre.bead) / 4 - tyre.circle / 2
    on_bead = working.solve("Force that the bead can bear", force_for_bead, BEAD_PRESSURE, tyre.clamp, tyre.bead)
    bending = member.limit("tension", section, working).value
    on_ring = working.solve("Force that the ring can bear", force_for_ring, bending, width, tyre.plate, lever)
    each = min(
        usual_screw_steel(size).yield_strength / USUAL_SAFETY * pi / 4 * size.root_diameter**2,
        member.ultimate("shear", section).value / USUAL_SAFETY * 0.75 * pi * size.diameter * tyre.engaged,
        seating_strength(hubs.body.material) * pi / 4 * (tyre.screw.head**2 - size.clearance_hole**2),
    )
    note = f"{tyre.count} of {size.thread}: the least of half their yield, half what strips the ring, and what their seats bear."
    on_screws = working.choose("Force that the screws can give", tyre.count * each, note, measure=FORCE)
    return min(on_bead, on_ring, on_screws)


def _usual_shear(tyre: Tyre) -> float:
    return SHEAR if tyre.outside <= LARGE else LARGE_SHEAR


def _checks(hubs: Hubs, tyre: Tyre, torque: float, working: Working = SCRATCH) -> list[Check]:
    sheet = hubs.sheet
    allowable = sheet.given(TYRE_SHEAR) or _usual_shear(tyre)
    shear = working.solve("Shear in the tyre, beside the clamp", tyre_shear, torque, tyre.clamp, tyre.wall)
    force = _clamp_force(hubs, tyre, working)
    grip = working.solve("Torque at which one face of the bead slips", slip_torque, FRICTION, force, tyre.clamp, tyre.bead)
    limit = hubs.member.limit("shear", hubs.shaft / 2)
    disc = FlangeShear(sheet=sheet, title="Shear in the flange", torque=torque, foot=hubs.diameter, limit=limit, rule=DISC_SHEAR)
    return [
        sheet.compare(SHEARS, shear, elastomer_limit(sheet, allowable)),
        sheet.compare(GRIP, torque, Limit(grip, ultimate=Ultimate(2 * grip))),
        *disc.checks(tyre.plate, working),
    ]


def _check_vibration(hubs: Hubs, tyre: Tyre, hub_length: float) -> Spring:
    sheet, grade, (smallest, largest) = hubs.sheet, hubs.body.material, MAKERS_SIZES
    within = min(max(tyre.outside, smallest), largest)
    stiffness = 4.7 * STIFFNESS.size * (within / smallest) ** 3.75 * (tyre.outside / within) ** 3
    spring = state_stiffness(
        sheet, Spring(stiffness, 1.6, "That of makers' corded tyres of this diameter, by a fitted power law.")
    )
    sheet.unchecked += unchecked_with_elastomer(sheet)
    if has_inertias(sheet):
        half = (
            (grade, hubs.diameter, hubs.shaft, hub_length),
            (grade, tyre.clamp, hubs.diameter, 2 * tyre.plate),
            (RUBBER, tyre.outside, tyre.bead, tyre.wall),
            (RUBBER, tyre.outside, tyre.outside - 2 * tyre.wall, tyre.inside_width / 2),
        )
        check_resonance(sheet, hubs.duty.speed, spring, half)
    return spring


def _tell_fitter(hubs: Hubs, tyre: Tyre) -> None:
    sheet, size = hubs.sheet, tyre.screw.size
    end_float = sheet.value("end_float", sheet.shop.round_down(END_FLOAT * tyre.outside, 0.1, 0.005))
    force = _clamp_force(hubs, tyre) / tyre.count
    wrench = sheet.value("clamp_tightening_torque", NUT_FACTOR * force * size.diameter, TORQUE)
    apart = f"the faces of the flanges {sheet.show(tyre.width)} apart. In service that may change by {sheet.show(end_float)}."
    sheet.mounting += [
        "Hang each ring loosely on its screws before the machines are brought together.",
        hubs.ends.placing(f"Set each flange's step flush with its shaft's end, and {apart}", f"Set {apart}"),
        "Degrease the beads, flanges and rings. Open the tyre at its slit, wrap it round, and seat each bead on its step.",
        f"Tighten the {size.thread} clamp screws evenly, crosswise, to {sheet.shop.wrench(wrench)}, "
        "and again after a day's running. The tyre drives by this grip alone.",
    ]
    sheet.fitting.append(
        f"Keep the tyre free of oil, and between {sheet.show(-50, TEMPERATURE)} and {sheet.show(50, TEMPERATURE)}."
    )


def _say_what_is_assumed(sheet: Worksheet, tyre: Tyre) -> None:
    if not sheet.is_given(TYRE_SHEAR):
        stress = sheet.show(_usual_shear(tyre), STRESS)
        sheet.assume(f"A tyre of this size takes {stress} in shear, by a teaching text. Makers rate most of theirs higher.")
    sheet.assume(
        f"The clamp is Keyseat's own, and derived from statics. Its friction of {FRICTION:g} and the bead's "
        f"{sheet.show(BEAD_PRESSURE, STRESS)} are assumed. One face of the bead carries the design torque, and both carry a peak."
    )
    sheet.notice(f"The tyre is to be moulded, with cord. {NO_INTERCHANGE}")
    sheet.unchecked.append("The loosening of the clamp as the rubber creeps, and the pull of a spinning tyre on the shafts.")
    if not MAKERS_SIZES[0] <= tyre.outside <= MAKERS_SIZES[1]:
        sizes = " to ".join(map(sheet.show, MAKERS_SIZES))
        sheet.notice(
            f"The makers' tyres that were seen are {sizes} across. This one's stiffness and speed are scaled from theirs."
        )
