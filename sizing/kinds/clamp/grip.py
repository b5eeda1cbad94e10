"""The grip of a clamp: choosing its bolts, and checking it against slip."""

from collections.abc import Iterator
from math import isclose, pi, sqrt

from ...couplings.bolting import given_size, made_to_order
from ...couplings.ends import Ends
from ...couplings.proportions import SLEEVE_DIAMETERS, sleeve_outside, sleeve_step
from ...errors import InputError
from ...fields.hubs import BOLT_DIAMETER, MOST_BOLTS, OUTER_DIAMETER, SLEEVE_LENGTH
from ...fields.joints import FRICTION
from ...fields.materials import ALLOWABLE_BOLT_TENSION, BOLT_MATERIAL, Role
from ...joints.reliefs import SLIGHTLY_LARGER_SHAFT
from ...joints.screws import NUT_FACTOR
from ...members.hub import Hub, seating_strength
from ...members.member import Member
from ...members.reliefs import STRONGER_BOLTS, STRONGER_HUB
from ...parts.hardware import usual_screw_steel
from ...record.check import Check, Failure, Rule
from ...record.formula import formula
from ...record.growth import passes
from ...record.relief import LargerThread, More
from ...record.sources import KHURMI, MECHANICS, OURS
from ...record.working import SCRATCH, Working
from ...record.worksheet import Worksheet
from ...standards.fasteners import ThreadSize
from ...standards.materials import Material
from ...units import FORCE, NUMBER, STRESS, TORQUE, Force, Length, Number, Stress, Torque
from .bolting import ClampBolts, SlitBolts, SplitBolts
from .fields import CLAMP_BOLTS, GRIP_FRICTION
from .hinge import Hinge, closing_angle, closing_force, most_clearance

_LEAST_GRIP = 1e-3  # of the tension, so that a clamp that cannot close fails by a figure that can be shown
SLIP = Rule(
    "slip",
    "Slip",
    Failure.CLAMP_SLIPS,
    (LargerThread(BOLT_DIAMETER), More(CLAMP_BOLTS, MOST_BOLTS), *STRONGER_BOLTS, *STRONGER_HUB, SLIGHTLY_LARGER_SHAFT),
    measure=TORQUE,
    otherwise="Use a flange coupling.",
)


@formula("d_b", KHURMI)
def root_for_slip(T: Torque, mu: Number, sigma_t: Stress, n: Number, d: Length) -> Length:
    """`n` counts all the bolts; half of them grip each shaft."""
    return sqrt(16 * T / (pi**2 * mu * sigma_t * n * d))


@formula("T_s", KHURMI)
def slip_torque(mu: Number, sigma_t: Stress, n: Number, d: Length, d_b: Length) -> Torque:
    return pi**2 * mu * sigma_t * n * d * d_b**2 / 16


@formula("F", MECHANICS)
def bolt_pull(sigma_t: Stress, d_b: Length) -> Force:
    return pi * sigma_t * d_b**2 / 4


@formula("T_t", "The usual nut factor, for dry threads")
def tightening_torque(K: Number, F: Force, d_1: Length) -> Torque:
    return K * F * d_1


def _bolt_sizes(sheet: Worksheet) -> list[ThreadSize]:
    given = given_size(sheet)
    return [given] if given else SplitBolts.sizes(sheet.shop.inch)


def _screw_sizes(sheet: Worksheet, ends: Ends) -> list[ThreadSize]:
    """They follow the shafts, or the design's units if one shaft is inch and the other metric."""
    systems = {end.joint.is_inch for end in ends}
    inch = sheet.shop.kept.has_inch_screws(systems.pop() if len(systems) == 1 else sheet.shop.inch)
    own = SlitBolts.sizes(inch)
    if (given := sheet.given(BOLT_DIAMETER)) is None:
        if inch != sheet.shop.inch and not sheet.shop.kept.screw_units:
            sheet.notice(f"The screws are {'UNC' if inch else 'metric'}, as the shafts are. Give bolt_diameter to choose.")
        return own
    if matching := [size for size in (*own, *SlitBolts.sizes(not inch)) if isclose(size.diameter, given, rel_tol=2e-3)]:
        return matching
    raise InputError("bolt_diameter", f"is not a size of socket cap screw. Choose from {', '.join(size.thread for size in own)}.")


class Grip:
    def __init__(self, sheet: Worksheet, hub: Hub, ends: Ends, style: type[ClampBolts]) -> None:
        self.sheet, self.hub, self.ends, self.style = sheet, hub, ends, style
        self.shaft = min(end.diameter for end in ends)
        self.friction = sheet.given(FRICTION) or GRIP_FRICTION
        self._sizes = _bolt_sizes(sheet) if style is SplitBolts else _screw_sizes(sheet, ends)
        is_inch = self._sizes[0].is_inch and (sheet.shop.inch or style is SlitBolts)
        self.member = Member(sheet, Role.BOLT, BOLT_MATERIAL, "grade 5" if is_inch else "class 8.8")

    def choose_bolts(self) -> ClampBolts:
        """The first that hold, or else the strongest."""
        torque = self.ends.sizing_torque
        for bolts in self._options():
            slip = self._slip(bolts, self._gripping(bolts, self.tension(bolts), *self._likely_sleeve(bolts)), torque)
            if slip.ok if self.ends.duty.is_rated else passes([slip]):  # in a rating they do not grow for a peak
                break
        return bolts

    def _options(self) -> Iterator[ClampBolts]:
        """Each size at the usual count, and then the largest in greater numbers."""
        shop, d, count = self.sheet.shop, self.ends.diameter, self.sheet.given(CLAMP_BOLTS)
        if count and count % 2:
            raise InputError("bolt_count", f"{count} cannot be shared between the two shafts. Give an even number.")
        sizes = self._sizes
        usual = count or self.style.usual_count(d)
        in_scale = [size for size in sizes if size.diameter >= d / 8] or sizes[-1:]
        for size in in_scale:
            yield self.style(shop, size, usual, bore=d, reach=self.ends.reach)
        if not count:
            for more in range(usual + 2, MOST_BOLTS + 1, 2):
                yield self.style(shop, in_scale[-1], more, bore=d, reach=self.ends.reach)

    def tension(self, bolts: ClampBolts, working: Working = SCRATCH) -> float:
        """What the bolt may take, or less if the hub under its head is softer."""
        size = bolts.size
        own = self.member.limit("tension", size.diameter, working).value
        seat = (
            seating_strength(self.hub.material(self.shaft / 2)) * (bolts.head**2 - size.clearance_hole**2) / size.root_diameter**2
        )
        if seat >= own or self.sheet.is_given(ALLOWABLE_BOLT_TENSION):
            return own
        return working.choose("Tension that the seat allows", seat, "More would crush the hub under the head.", OURS, STRESS)

    def _likely_sleeve(self, bolts: ClampBolts) -> tuple[float, float]:
        """Its outside diameter and its length, before they are sized. The length errs long, and so the hinge stiff."""
        sheet, d = self.sheet, self.ends.diameter
        outside = max(sheet.given(OUTER_DIAMETER) or max(bolts.outside, sleeve_outside(d, 13)), bolts.least_outside)
        return outside, sheet.given(SLEEVE_LENGTH) or max(SLEEVE_DIAMETERS * d, bolts.length) + sleeve_step(sheet)

    def hinge(self, bolts: ClampBolts, outside: float) -> Hinge:
        return Hinge(shop=self.sheet.shop, outside=outside, bore=self.ends.diameter, screw=bolts.size.diameter)

    def closing(self, bolts: ClampBolts, bore: float, outside: float, span: float, working: Working = SCRATCH) -> float:
        """The pull on one end that only brings the bore to its shaft, at the loosest fit."""
        hinge, modulus = self.hinge(bolts, outside), self.hub.material().elastic_modulus
        turn = working.solve("Turn of the hinge", closing_angle, most_clearance(bore), outside, bore)
        lever = outside / 2 + bolts.spread
        return working.solve(
            "Pull that closes the bore", closing_force, modulus, span / 2, hinge.thickness, hinge.radius, turn, lever
        )

    def _gripping(self, bolts: ClampBolts, tension: float, outside: float, span: float, working: Working = SCRATCH) -> float:
        """The part of the bolts' tension that presses on the shaft."""
        if not isinstance(bolts, SlitBolts):
            return tension
        lost = self.closing(bolts, self.shaft, outside, span, working) / (
            bolts.count / 2 * bolt_pull(1, bolts.size.root_diameter)
        )
        left = max(tension - lost, _LEAST_GRIP * tension)
        return working.choose("Tension left to grip", left, "After the hinge has been bent.", OURS, STRESS)

    def _slip(self, bolts: ClampBolts, tension: float, torque: float, working: Working = SCRATCH) -> Check:
        slip = working.solve(
            "Slip torque", slip_torque, self.friction, tension, bolts.count, self.shaft, bolts.size.root_diameter
        )
        return self.sheet.compare(SLIP, torque, slip)

    def check(self, bolts: ClampBolts, outside: float, span: float) -> Material:
        """Returns the bolts' material."""
        sheet, size, torque = self.sheet, bolts.size, self.ends.duty.torque
        sheet.section = "Bolts"
        grade = self.member.declare(size.diameter)
        if not sheet.is_given(FRICTION):
            sheet.assume(f"The coefficient of friction is {GRIP_FRICTION:g}, by default: degrease the bore and the shafts.")
        sheet.assume("The grip alone carries the whole torque. A key, if there is one, is checked for the whole of it too.")
        sheet.value("friction", self.friction, NUMBER)
        sheet.value(
            "bolt_count", sheet.choose("Number of bolts", bolts.count, "Half of them grip each shaft.", "", NUMBER), NUMBER
        )
        tension = self.tension(bolts, sheet)
        root = sheet.solve("Root diameter for the grip", root_for_slip, torque, self.friction, tension, bolts.count, self.shaft)
        sheet.value("bolt_root_required", root)
        note = f"{size.thread}, whose root is {sheet.show(size.root_diameter)}."
        sheet.value("bolt_diameter", sheet.choose("Bolt diameter", size.diameter, note, ""))
        sheet.value("bolt_length", bolts.bolt_length)
        slip = self._slip(bolts, self._gripping(bolts, tension, outside, span, sheet), torque, sheet)
        sheet.enter([slip])
        sheet.value("slip_torque", slip.allowed.inside, TORQUE)
        pull = sheet.value("bolt_preload", sheet.solve("Pull in each bolt", bolt_pull, tension, size.root_diameter), FORCE)
        tightening = sheet.solve("Tightening torque to reach it", tightening_torque, NUT_FACTOR, pull, size.diameter)
        sheet.value("tightening_torque", tightening, TORQUE)
        turned = "screws" if self.style is SlitBolts else "nuts"
        if self.style is SplitBolts:
            sheet.fitting.append("Leave out the boring shim, and keep the match marks together.")
        sheet.fitting += [
            "Degrease the bore and the shafts, and fit them dry. The shafts meet in the middle of the sleeve.",
            f"Tighten the {size.thread} {turned} in turn to {sheet.shop.wrench(tightening)}, "
            "with medium-strength threadlocker. The grip depends on it. "
            f"The gap of {sheet.show(bolts.gap)} must stay open, and even.",
        ]
        sheet.value("gap", sheet.choose("Gap for the bolts to close", bolts.gap, ""))
        if bolts.bolt_length not in bolts.stock_lengths:
            sheet.warnings.append(made_to_order(size, bolts.bolt_length))
        is_usual_screw = self.style is SlitBolts and not self.member.is_named
        return usual_screw_steel(size) if is_usual_screw and size.is_inch else grade
