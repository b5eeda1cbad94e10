"""Sizing a gear coupling."""

from dataclasses import dataclass, replace
from math import atan, degrees, inf, pi, radians, sin, tan

from ...couplings.bodies import HubSizes
from ...couplings.bolted_flanges import BoltedFlanges, size_bolted_flanges
from ...couplings.bolting import Flanges
from ...couplings.discs import FlangeShear
from ...couplings.hubs import Hubs
from ...couplings.misalignment import asked_misalignment, refuse_misalignment, state_misalignment
from ...couplings.seals import SEAL_KEYWAYS, Seal, put_on_first
from ...couplings.speed import limit_speed, speed_rule
from ...couplings.unchecked import FLEXIBLE_UNCHECKED, NO_INTERCHANGE
from ...errors import InputError
from ...fields.hubs import FLANGE_THICKNESS
from ...joints.interference.gripping import GrippingJoint
from ...members.duty import read_duty
from ...record.check import SLACK, room_rule
from ...record.relief import Larger, LeaveOut
from ...record.worksheet import Worksheet
from ...standards.screws import SetScrew, set_screw_up_to
from ...standards.series import round_up
from ...units import ANGLE, TEMPERATURE, TORQUE, VELOCITY, denoised
from .fields import FACE_WIDTH, GEAR_TEETH, MESH_DISTANCE, STYLE, TOOTH_MODULE
from .layout import MOST_TILT, USUAL_TILT, Layout, under_teeth
from .teeth import Crowning, ToothSizing, hub_swell, size_crowning

RIM_SPEED = {"flanged": 42e3, "nylon": 27e3}  # mm/s. Ours: under the least in the makers' rows.
LARGEST_NYLON = 420e3  # N·mm: the largest rating that was seen
_DISTANCE = 0.65  # of the pitch diameter, between a flanged coupling's meshes: about the makers'
_MOST_STRETCH = 2  # of the pitch diameter, to which that grows for an offset
_LEAST_BOLTS = 6

GEAR_SPEED = speed_rule(LeaveOut(TOOTH_MODULE, GEAR_TEETH, FACE_WIDTH))
PLUG_ROOM = room_rule("plug_room", "Room for the grease plug", Larger(FLANGE_THICKNESS))


@dataclass(frozen=True, kw_only=True)
class Casing:
    """What only the flanged style has."""

    flanges: BoltedFlanges
    fillet: float
    seal: Seal
    plug: SetScrew


@dataclass(frozen=True, kw_only=True)
class GearSizes:
    """`sleeve` is its outside diameter, behind any flange."""

    title: str
    hubs: HubSizes
    layout: Layout
    crowning: Crowning
    sleeve: float
    casing: Casing | None


def size_gear(sheet: Worksheet) -> GearSizes:
    style = sheet.setting(STYLE)
    refuse_misalignment(sheet, f"a {style} gear coupling", most_offset=inf, most_angle=2 * MOST_TILT[style])
    duty = read_duty(sheet)
    hubs = Hubs(sheet, duty, "C45", across=1.5, are_enclosed=True)
    sheet.section = "Teeth"
    sizing = ToothSizing(hubs, style, under=under_teeth(style, hubs.diameter), most_tilt=MOST_TILT[style])
    teeth = sizing.choose()
    sizing.check(teeth)
    layout = Layout(style=style, teeth=teeth, hub=hubs.diameter)

    sheet.section = "Sleeve"
    sleeve, fillet = sheet.grown(layout.least_outside), sheet.shop.radius(0.015 * teeth.pitch)
    sheet.derived("With a wall in proportion to the pitch diameter.", sleeve_diameter=sleeve)
    flanges = _size_flanges(hubs, sleeve, fillet) if style == "flanged" else None
    outside = sheet.value("outer_diameter", flanges.outside if flanges else sleeve)

    sheet.section = "Meshes"
    plug = _size_plug(sheet, flanges) if flanges else None
    layout = _with_distance(sheet, layout, _behind_flange(layout, flanges, fillet, plug) if flanges and plug else 0)
    tilt = _tilt(sheet, layout)
    casing = Casing(flanges=flanges, fillet=fillet, seal=layout.seal(tilt), plug=plug) if flanges and plug else None
    reach = layout.lip + casing.seal.thickness + layout.play if casing else layout.hub_teeth[1]
    covered = (reach if casing else layout.sleeve_teeth[1] + layout.play) - layout.gap / 2
    lengths = hubs.size_length(disc=reach - layout.gap / 2, widest=outside, covered=covered, what="the sleeve")
    sheet.section = "Crowning and backlash"
    layout = replace(layout, swell=_swell(hubs, teeth.root))
    crowning = size_crowning(sheet, teeth, tilt, layout.swell)
    sheet.value("gap", layout.gap)
    sheet.value("length", denoised(max(sum(lengths) + layout.gap, 2 * layout.sleeve_teeth[1])))
    sheet.value("end_float", layout.end_float)

    _tell_fitter(hubs, layout, casing, covered - layout.play)
    offset = sheet.shop.round_down(layout.distance * tan(crowning.tilt), 0.01, 0.0005)
    why = "Each hub rocks in its mesh by half the angle, and by the offset over the distance between the meshes. The two add."
    state_misalignment(sheet, max(offset, asked_misalignment(sheet)[0]), 2 * crowning.tilt, why, together="shared")
    _check_speed(hubs, layout, outside)
    _say_what_is_assumed(sheet, layout, duty.torque)
    title = "Gear coupling" if casing else "Gear coupling, nylon sleeve"
    return GearSizes(title=title, hubs=hubs.sized(), layout=layout, crowning=crowning, sleeve=sleeve, casing=casing)


def _size_flanges(hubs: Hubs, sleeve: float, fillet: float) -> BoltedFlanges:
    sheet, torque = hubs.sheet, hubs.duty.torque
    limit = hubs.member.limit("shear", hubs.shaft / 2)
    shear = FlangeShear(sheet=sheet, title="Shear stress in the flange at the sleeve", torque=torque, foot=sleeve, limit=limit)
    usual = max(0.09 * sleeve, 6)
    flanges = Flanges(
        shaft=hubs.shaft,
        inner=sleeve,
        fillet=fillet,
        circle=0,
        outside=0,
        thickness=shear.thickness(usual),
        rim_fillet=None,
        member=hubs.member,
        section=hubs.shaft / 2,
        least_count=_LEAST_BOLTS,
    )
    bolted = size_bolted_flanges(sheet, flanges, torque=torque, bolt_torque=hubs.ends.sizing_torque, usual_thickness=usual)
    sheet.enter(shear.checks(bolted.bolts.thickness, sheet))
    return bolted


def _size_plug(sheet: Worksheet, flanges: BoltedFlanges) -> SetScrew:
    """It goes in through the flange's rim, between two bolts."""
    bolts = flanges.bolts
    room = min(bolts.thickness, bolts.circle * sin(pi / bolts.count) - bolts.size.diameter)
    plug = set_screw_up_to(min(room / 1.7, 12.7), sheet.shop.inch)
    sheet.check(PLUG_ROOM, plug.size.diameter + 1, room)
    return plug


def _behind_flange(layout: Layout, flanges: BoltedFlanges, fillet: float, plug: SetScrew) -> float:
    """The least distance between the meshes at which a sleeve reaches behind its flange, and its grease hole misses the teeth."""
    thickness, width = flanges.bolts.thickness, layout.teeth.width
    for_flange = 2 * (thickness + fillet - layout.play - layout.relief) - width
    for_hole = thickness + plug.size.diameter + 2 * layout.spare + width
    return max(for_flange, for_hole)


def _with_distance(sheet: Worksheet, layout: Layout, for_flanges: float) -> Layout:
    (offset, angle), teeth = asked_misalignment(sheet), layout.teeth
    least = max(layout.shortest, for_flanges)
    usual = max(least, _DISTANCE * teeth.pitch) if layout.style == "flanged" else least
    spare = MOST_TILT[layout.style] - angle / 2
    for_offset = offset / tan(spare) if offset and spare > SLACK else 0
    needs = {"to take the offset": for_offset} if for_offset <= _MOST_STRETCH * teeth.pitch else {}
    distance = sheet.adopt(MESH_DISTANCE, usual, needs)
    if distance < least * (1 - SLACK):
        problem = (
            f"{sheet.show(distance)} leaves too little room between the two hubs' teeth. {sheet.at_least(MESH_DISTANCE, least)}"
        )
        raise InputError(MESH_DISTANCE.name, problem)
    return replace(layout, distance=distance)


def _tilt(sheet: Worksheet, layout: Layout) -> float:
    """At each mesh: the usual one, or what the misalignment asks."""
    (offset, angle), usual, most = asked_misalignment(sheet), USUAL_TILT[layout.style], MOST_TILT[layout.style]
    what = f"{'at that angle ' if angle else ''}this {layout.style} gear coupling"
    reach = layout.distance * tan(max(most - angle / 2, 0))
    bigger = "A longer mesh_distance takes more." if reach > SLACK else ""
    if offset > reach * (1 + SLACK):
        refuse_misalignment(sheet, what, most_offset=reach if bigger else 0, most_angle=inf, bigger=bigger)
    tilt = min(most, max(usual, radians(round_up(degrees(angle / 2 + atan(offset / layout.distance)), 0.05))))
    note = f"{sheet.show(usual, ANGLE)}, or more for the misalignment, up to the {sheet.show(most, ANGLE)} that makers allow."
    sheet.value("mesh_angle", sheet.choose("Angle at each mesh", tilt, note, measure=ANGLE), ANGLE)
    if layout.style == "flanged" and tilt > usual * (1 + SLACK):
        sheet.warnings.append(
            f"Each mesh runs at {sheet.show(tilt, ANGLE)}, and one maker advises at most {sheet.show(usual, ANGLE)}. "
            "The teeth will wear sooner: align it better if you can."
        )
    return tilt


def _swell(hubs: Hubs, root: float) -> float:
    """On the tightest of its press fits or tapers."""
    sheet, modulus = hubs.sheet, hubs.body.material.elastic_modulus
    gripping = [end for end in hubs.ends if isinstance(end.joint, GrippingJoint)]
    swells = (
        sheet.solve("Swell of the teeth", hub_swell, sheet.found(end.site.name("pressure_max")), end.diameter, root, modulus)
        for end in gripping
    )
    return max(swells, default=0)


def _check_speed(hubs: Hubs, layout: Layout, outside: float) -> None:
    sheet, rim = hubs.sheet, RIM_SPEED[layout.style]
    why = f"{sheet.show(rim, VELOCITY)} at the rim, just under the least in makers' tables of this style."
    limit_speed(sheet, GEAR_SPEED, hubs.duty.speed, rim / (pi * outside), why)
    hubs.member.check_rim_speed(hubs.duty, outside if layout.style == "flanged" else layout.teeth.tip)


def _tell_fitter(hubs: Hubs, layout: Layout, casing: Casing | None, covered: float) -> None:
    sheet = hubs.sheet
    apart = f"{sheet.show(layout.gap)} apart. In service each may float {sheet.show(layout.end_float)} either way."
    placing = hubs.ends.placing(
        f"Set each hub's face flush with its shaft's end, and the faces {apart}", f"Set the hubs' faces {apart}"
    )
    if not casing:
        back = sheet.show(sheet.tidy(2 * layout.sleeve_teeth[1]))
        sheet.mounting += [
            placing,
            f"Slide the sleeve onto one hub, and bring the other machine up. To change it, go back {back}.",
        ]
        sheet.fitting.append(f"Run it dry, and keep the nylon under {sheet.show(80, TEMPERATURE)}.")
        return
    put_on_first(
        sheet,
        "Put each sleeve, with its O-ring greased, on its shaft before the hub goes on.",
        travel=sheet.tidy(layout.hub_teeth[1]),
        covered=covered,
        if_short="The sleeve will not bare those teeth: grease them before the hub goes on.",
    )
    sheet.mounting += [
        f"{placing} {SEAL_KEYWAYS}",
        "Pack the teeth with coupling grease, slide the sleeves over them, and coat the flanges' faces with gasket compound.",
    ]
    sheet.fitting.append(
        "Take out both grease plugs, and pump grease in at one until it shows at the other. Put them back with thread sealant."
    )


def _say_what_is_assumed(sheet: Worksheet, layout: Layout, torque: float) -> None:
    sheet.assume(f"The proportions, the crowning and the backlash are Keyseat's own, and derived from geometry. {NO_INTERCHANGE}")
    sheet.unchecked += [
        *FLEXIBLE_UNCHECKED,
        "The contact stress where a crowned flank touches, and the thrust that the teeth pass on.",
    ]
    if layout.style == "nylon" and torque > LARGEST_NYLON:
        sheet.warnings.append(
            f"No maker's nylon sleeve was seen for over {sheet.show(LARGEST_NYLON, TORQUE)}. style = flanged is smaller."
        )
