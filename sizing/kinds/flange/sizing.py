"""Sizing a keyed flange coupling."""

from dataclasses import dataclass
from functools import partial

from ...couplings.bodies import Disc, HubBody, rim_corner
from ...couplings.bolted_flanges import BoltedFlanges, size_bolted_flanges
from ...couplings.bolting import Flanges
from ...couplings.discs import FIRST_BOLT, KEYWAY_STAGGER, FlangeShear, size_rim
from ...couplings.end_parts import EndSizes
from ...couplings.ends import Ends
from ...couplings.hubs import size_hub_body
from ...couplings.proportions import in_proportion
from ...couplings.spigot import Spigot, size_spigot
from ...couplings.tightening import align_rigidly
from ...couplings.unchecked import RIGID_UNCHECKED
from ...errors import InputError
from ...fields.hubs import FLANGE_THICKNESS, HUB_LENGTH
from ...members.duty import read_duty
from ...members.hub import Hub
from ...record.check import SLACK
from ...record.load_cases import Claim
from ...record.site import DRIVEN, DRIVER
from ...record.worksheet import Worksheet
from ...units import denoised
from .fields import STYLE
from .solid import flange_solid


@dataclass(frozen=True, kw_only=True)
class FlangeSizes:
    title: str
    ends: EndSizes
    hub: HubBody
    disc: Disc
    spigot: Spigot
    bolted: BoltedFlanges


def size_flange(sheet: Worksheet) -> FlangeSizes:
    style = sheet.setting(STYLE)
    duty = read_duty(sheet)
    hub = Hub(sheet)
    ends = Ends(sheet, duty, hub)
    d = ends.diameter

    sheet.section = "Hub and flange"
    body = size_hub_body(hub, ends, 1.5)
    usual_length = sheet.solve("Usual hub length", in_proportion, 1.5, d)
    usual_thickness = sheet.solve("Usual flange thickness", in_proportion, 0.5, d)
    usual_circle = sheet.solve("Usual bolt circle", in_proportion, 3, d)
    usual_outside = sheet.solve("Usual flange diameter", in_proportion, 4, d)
    sheet.fitting.append(
        ends.placing("Fit each half with its shaft's end flush with the spigot's face or the recess's floor, and never proud.")
    )
    spigot = _size_spigot(sheet, body)
    shear = FlangeShear(
        sheet=sheet,
        title="Shear stress in the flange at the hub",
        torque=duty.torque,
        foot=body.diameter,
        limit=hub.limit("shear", d / 2),
        thinned=spigot.recess_depth if spigot.diameter > 0.9 * body.diameter else 0,  # if it reaches under the hub's foot
    )
    flanges = Flanges(
        shaft=d,
        inner=max(body.diameter, spigot.diameter),
        fillet=body.fillet,
        circle=usual_circle,
        outside=usual_outside,
        thickness=shear.thickness(usual_thickness),
        rim_fillet=rim_corner(sheet.shop, d) if style == "protected" else None,
        member=hub,
        section=d / 2,
    )
    bolted = size_bolted_flanges(
        sheet, flanges, torque=duty.torque, bolt_torque=ends.sizing_torque, usual_thickness=usual_thickness
    )
    align_rigidly(sheet)

    sheet.section = "Hub and flange"
    (in_disc,) = shear.checks(bolted.bolts.thickness, sheet)
    sheet.enter([in_disc])
    claim = Claim(in_disc.needed.inside, hub.local_limit("shear", d / 2))
    half = partial(flange_solid, bolted, claim, torque=duty.torque, foot=body.diameter, face=shear.thinned)
    sheet.solid_cases = {DRIVER: half(phase=FIRST_BOLT), DRIVEN: half(phase=FIRST_BOLT - KEYWAY_STAGGER)}
    disc = _size_disc(sheet, d, bolted, has_rim=style == "protected")
    hub_length = _size_hub_length(ends, body, disc, spigot, usual_length)
    sheet.value("outer_diameter", disc.outside)
    hub.check_rim_speed(duty, disc.outside)
    ends.record_stiffness(body.material, body.diameter, hub_length)
    ends.check_joints(hub_length)
    halves = ends.overall(DRIVER) - spigot.height, ends.overall(DRIVEN) + spigot.recess_depth
    sheet.value("length", sum(max(half, disc.width) for half in halves))
    sheet.unchecked += RIGID_UNCHECKED
    return FlangeSizes(
        title=f"{style.capitalize()} flange coupling", ends=ends.sized(), hub=body, disc=disc, spigot=spigot, bolted=bolted
    )


def _size_spigot(sheet: Worksheet, hub: HubBody) -> Spigot:
    """Ours: within the hub's foot if it can be, and with a wall outside the keyway."""
    d = hub.shaft
    size = sheet.tidy(max(min(1.5 * d, 0.8 * hub.diameter), hub.reach + max(2, 0.1 * d)))
    return size_spigot(sheet, shaft=d, size=size, thickness=sheet.given(FLANGE_THICKNESS) or max(d / 2, 4))


def _size_disc(sheet: Worksheet, d: float, bolted: BoltedFlanges, *, has_rim: bool) -> Disc:
    bolts, rim = bolted.bolts, size_rim(sheet, d) if has_rim else 0
    disc = Disc(shop=sheet.shop, shaft=d, inside=bolted.outside, thickness=bolts.thickness, rim=rim, projection=bolts.projection)
    if has_rim:
        note = "Past the bolt ends on both halves, so that the bolts can go in from either side."
        sheet.derived(note, rim_height=denoised(disc.width - disc.thickness))
    return disc


def _size_hub_length(ends: Ends, hub: HubBody, disc: Disc, spigot: Spigot, usual: float) -> float:
    sheet, shortest = ends.sheet, hub.shortest(spigot.height + disc.thickness)
    covered = spigot.height + max(disc.width, disc.thickness + disc.projection, disc.thickness + hub.fillet)
    span = sheet.adopt(
        HUB_LENGTH, usual, ends.house(hub.diameter, covered, widest=disc.outside) | {"to stand clear of the flange": shortest}
    )
    if span < shortest * (1 - SLACK):
        raise InputError(
            "hub_length",
            f"{sheet.show(span)} does not reach through the spigot and the {sheet.show(disc.thickness)} flange. "
            f"{sheet.at_least(HUB_LENGTH, shortest)}",
        )
    return span
