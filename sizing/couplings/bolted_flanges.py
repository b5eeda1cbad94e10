"""Two flanges bolted face to face: their sizes, their checks and their hardware."""

from dataclasses import dataclass, replace
from math import pi, sin

from ..errors import InputError
from ..fields.hubs import BOLT_CIRCLE, BOLT_COUNT, BOLT_DIAMETER, FLANGE_DIAMETER, FLANGE_THICKNESS
from ..parts import hardware
from ..parts.dimension import Dimension, diameter, length
from ..parts.features import Counterbore, HoleCircle
from ..parts.part import Part
from ..parts.placement import HERE
from ..record.check import room_rule
from ..record.relief import Larger, LeaveOut
from ..record.sources import KHURMI, OURS
from ..record.worksheet import Worksheet
from ..standards.materials import Material
from ..standards.shop import Shop
from ..units import NUMBER
from . import bolting
from .bolting import Bolting, BoltSearch, Flanges
from .discs import FIRST_BOLT, FOR_FLANGE_SHEAR
from .tightening import tighten_nuts

_WIDER_CIRCLE = Larger(BOLT_CIRCLE)
_OTHER_LENGTH = (Larger(FLANGE_THICKNESS), LeaveOut(FLANGE_THICKNESS), LeaveOut(BOLT_DIAMETER))
WRENCH_ROOM = room_rule("wrench_room", "Wrench room beside the hub", _WIDER_CIRCLE)
BOLT_SPACING = room_rule("bolt_spacing", "Wrench room between bolts", _WIDER_CIRCLE)
EDGE_DISTANCE = room_rule("edge_distance", "Edge distance of the bolts", Larger(FLANGE_DIAMETER))
ROOM_INSIDE_RIM = replace(EDGE_DISTANCE, title="Wrench room inside the rim")
BOLT_SHANK = room_rule("bolt_shank", "Plain shank across the joint", *_OTHER_LENGTH)
NUT_THREAD = room_rule("nut_thread", "Thread under the nut", *_OTHER_LENGTH)


@dataclass(frozen=True, kw_only=True)
class BoltedFlanges:
    shop: Shop
    bolts: Bolting
    outside: float
    grade: Material
    position: float

    @property
    def reaming(self) -> str:
        """The note for each half."""
        return (
            "Drill the bolt holes undersize, then ream them with both halves clamped together. Match-mark the halves. "
            f"Chamfer the holes at the back {hardware.mouth_chamfer(self.shop, self.bolts.size)}."
        )

    def holes(self, phase: float) -> HoleCircle:
        """In a half whose joint face is Z = 0. `phase` is the angle of any one bolt."""
        bolts = self.bolts
        recess = (
            Counterbore(diameter("counterbore", bolts.size.socket), length("counterbore_depth", bolts.recess))
            if bolts.recess
            else None
        )
        circle, count = Dimension("bolt_circle", "pitch", bolts.circle), Dimension("bolt_count", "count", bolts.count)
        hole = diameter("bolt_hole", bolts.size.diameter, "H7")
        return HoleCircle(circle, hole, count, 0, bolts.thickness, phase % (360 / bolts.count), self.position, recess)

    def hardware(self) -> list[Part]:
        """The heads are on the driver's side, below Z = 0."""
        bolts, size = self.bolts, self.bolts.size
        axes = [HERE.moved(y=bolts.circle / 2).turned(FIRST_BOLT + 360 * index / bolts.count) for index in range(bolts.count)]
        stack = (
            (hardware.fitted_bolt(self.shop, size, bolts.length, self.grade), -bolts.web),
            (hardware.washer(size, self.grade), bolts.web),
            (hardware.nut(size, self.grade), bolts.web + size.washer.thickness),
        )
        return [part.within(*(axis.moved(z=z) for axis in axes)) for part, z in stack]


def size_bolted_flanges(
    sheet: Worksheet, flanges: Flanges, *, torque: float, bolt_torque: float, usual_thickness: float
) -> BoltedFlanges:
    """The bolts are chosen for `bolt_torque` and checked at `torque`. `flanges.thickness` is enough for flange shear."""
    member = bolting.bolt_member(sheet, bolting.given_size(sheet))
    search = BoltSearch(sheet, member, flanges, bolt_torque)
    bolts = search.best()
    size = bolts.size
    for_shank = f"so that the {size.thread} bolts have enough plain shank across the joint"
    sheet.adopt(
        FLANGE_THICKNESS,
        usual_thickness,
        {FOR_FLANGE_SHEAR: flanges.thickness, for_shank: bolts.thickness},
    )
    sheet.section = "Bolts"
    _record_count(sheet, flanges, bolts)
    needs = flanges.circle_needs(size, bolts.count)
    sheet.adopt(BOLT_CIRCLE, search.usual_circle(size) or bolts.circle, needs)
    margin = flanges.outer_margin(size)
    reason = "to leave metal outside the bolts" if flanges.rim_fillet is None else "to give a wrench room inside the rim"
    outside = sheet.adopt(
        FLANGE_DIAMETER,
        flanges.outside or bolts.circle + max(margin, _hole(bolts) + 0.05 * flanges.shaft),
        {reason: bolts.circle + margin},
    )
    _refuse_what_cannot_be_drilled(sheet, flanges, bolts, outside)
    grade = member.declare(size.diameter)
    _check_strength(sheet, search, bolts, torque)
    beside_hub, between_bolts = needs.values()
    sheet.check(WRENCH_ROOM, (beside_hub - flanges.inner) / 2, (bolts.circle - flanges.inner) / 2)
    chord = sin(pi / bolts.count)
    sheet.check(BOLT_SPACING, between_bolts * chord, bolts.circle * chord)
    sheet.check(EDGE_DISTANCE if flanges.rim_fillet is None else ROOM_INSIDE_RIM, margin / 2, (outside - bolts.circle) / 2)
    _check_length(sheet, bolts)
    sheet.mate(
        "Bolt in its reamed hole",
        diameter("bolt_hole", size.diameter, "H7"),
        diameter("shank", size.diameter, hardware.FITTED_SHANK),
    )
    sheet.assume(
        "The bolts carry the torque in shear, in holes reamed through both halves together. "
        "They are made to their own sheet, as an ordinary bolt's shank may be too loose to share the load."
    )
    sheet.fitting.append("Bring the match marks together, and put in the fitted bolts.")
    tighten_nuts(sheet, size, bolt=grade, seat=flanges.member.material(flanges.section))
    sheet.unchecked.append("Bolt preload. No friction between the flanges is counted.")
    position = sheet.shop.size(0.1, 0.004) if bolts.circle <= 400 else sheet.shop.size(0.2, 0.008)
    return BoltedFlanges(shop=sheet.shop, bolts=bolts, outside=outside, grade=grade, position=position)


def _record_count(sheet: Worksheet, flanges: Flanges, bolts: Bolting) -> None:
    usual = flanges.usual_count
    sheet.value("bolt_count", bolts.count, NUMBER)
    if sheet.is_given(BOLT_COUNT):
        sheet.as_given("Number of bolts", bolts.count, NUMBER)
        return
    note = f"{usual} are usual on a {sheet.show(flanges.shaft)} shaft."
    sheet.choose("Number of bolts", bolts.count, note, KHURMI if usual <= 6 and not flanges.least_count else OURS, NUMBER)
    if bolts.count > usual:
        sheet.grew("bolt_count", usual, bolts.count, "because fewer bolts of a size that fits cannot carry the torque", NUMBER)


def _hole(bolts: Bolting) -> float:
    """With a sliver of metal round it."""
    return 1.05 * (bolts.size.socket if bolts.recess else bolts.size.diameter)


def _refuse_what_cannot_be_drilled(sheet: Worksheet, flanges: Flanges, bolts: Bolting, outside: float) -> None:
    hole = _hole(bolts)
    cure = sheet.at_least(BOLT_CIRCLE, max(flanges.circle_needs(bolts.size, bolts.count).values()))
    no_hub = " Or give a smaller hub_diameter, or style = marine, which has no hub." if flanges.inner > flanges.shaft else ""
    if bolts.circle - hole <= flanges.inner + 2 * flanges.fillet:
        raise InputError(
            "bolt_circle",
            f"{sheet.show(bolts.circle)} puts {bolts.size.thread} holes into the {sheet.show(flanges.inner)} hub. {cure}{no_hub}",
        )
    if bolts.circle * sin(pi / bolts.count) <= hole:
        raise InputError(
            "bolt_circle",
            f"{bolts.count} {bolts.size.thread} holes run into each other "
            f"on {sheet.show(bolts.circle)}. {cure} Or lower bolt_count.",
        )
    if bolts.circle + hole >= outside - 2 * (flanges.rim_fillet or 0.02 * flanges.shaft):
        cure = sheet.at_least(FLANGE_DIAMETER, bolts.circle + flanges.outer_margin(bolts.size))
        raise InputError(
            "flange_diameter",
            f"{sheet.show(outside)} does not hold {bolts.size.thread} holes on a {sheet.show(bolts.circle)} circle. {cure}",
        )


def _check_strength(sheet: Worksheet, search: BoltSearch, bolts: Bolting, torque: float) -> None:
    size = bolts.size
    force = sheet.solve("Force on each bolt", bolting.bolt_force, torque, bolts.count, bolts.circle)
    shear = search.member.limit("shear", size.diameter, sheet)
    search.member.limit("crushing", size.diameter, sheet)
    required = sheet.solve("Bolt diameter for shear", bolting.diameter_for_shear, force, shear.value)
    sheet.value("bolt_diameter_required", required)
    sheet.value("bolt_diameter", size.diameter)
    smallest = f"{size.thread}: the smallest that passes and is stocked in this length, and at least M6 from a 20 mm shaft."
    if sheet.is_given(BOLT_DIAMETER):
        sheet.choose("Bolt diameter", size.diameter, f"{size.thread}, as given.", "")
    elif search.torque != torque:
        sheet.choose("Bolt diameter", size.diameter, f"{smallest} With no duty, the bolts are matched to the shaft's strength.")
    else:
        sheet.choose("Bolt diameter", size.diameter, smallest)
        enough = next((each for each in search.sizes if each.diameter >= required), size)
        if enough.diameter < size.diameter:
            sheet.growth.append(
                f"bolt_diameter grew from {enough.thread} to {size.thread}, because no stock "
                f"{enough.thread} bolt has the length and the plain shank that these flanges need."
            )
    sheet.enter(search.strength(bolts, force, sheet))
    if bolts.shank_past_joint > 0:  # or else the check of the shank's length fails
        sheet.enter([search.shank(bolts, force, sheet)])


def _check_length(sheet: Worksheet, bolts: Bolting) -> None:
    size = bolts.size
    note = (
        f"Its plain shank is {sheet.show(max(size.plain_length(bolts.length), 0))} "
        f"long, and the joint is {sheet.show(bolts.web)} from the head."
    )
    sheet.value("bolt_length", sheet.choose("Bolt length", bolts.length, note, "ASME B18.2.1" if size.is_inch else "ISO 4014"))
    if bolts.recess:
        sheet.growth.append(
            f"The bolts sit in counterbores {sheet.show(bolts.recess)} deep, "
            "because the longest stock bolt does not reach through both flanges."
        )
    plain = max(size.plain_length(bolts.length), size.pitch / 2)
    sheet.check(BOLT_SHANK, bolts.web + bolts.least_shank_past_joint, plain)
    sheet.check(NUT_THREAD, max(bolts.thread_start, 0), bolts.nut_seat)
