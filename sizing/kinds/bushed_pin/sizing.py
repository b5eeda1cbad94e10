"""Sizing a bushed-pin coupling."""

from dataclasses import dataclass, replace
from math import radians

from ...couplings.bodies import Disc, HubSizes, rim_corner
from ...couplings.discs import FLANGE_SHEAR, FOR_FLANGE_SHEAR, FlangeShear, size_rim
from ...couplings.hubs import Hubs
from ...couplings.misalignment import refuse_misalignment, state_misalignment
from ...couplings.proportions import in_proportion
from ...couplings.tightening import tighten_nuts
from ...couplings.vibration import Spring, check_resonance, has_inertias, state_stiffness, unchecked_with_elastomer
from ...errors import InputError
from ...fields.hubs import FLANGE_DIAMETER, FLANGE_THICKNESS
from ...members.duty import read_duty
from ...parts.dimension import diameter
from ...record.check import room_rule
from ...record.relief import Larger
from ...record.worksheet import Worksheet
from ...standards.materials import Material
from ...standards.series import round_down
from ...units import STRESS
from .fields import BUSH_LENGTH, STYLE
from .pins import GAP, Pins, PinSizing

MOST_ANGLE = 0.5  # degrees
_BUSH_MODULUS = 20.0  # MPa. Ours, for 80 Shore A that is confined and vibrating; no maker's figure was found.
_DEGREES = 57.29  # in a radian, rounded down

THINNER_FLANGE_SHEAR = replace(FLANGE_SHEAR, relief=(Larger(BUSH_LENGTH, if_given=True), *FLANGE_SHEAR.relief))
PIN_SEAT = room_rule("pin_seat", "Length of a pin's seat", Larger(FLANGE_THICKNESS))
BUSH_EDGE = room_rule("edge_distance", "Edge distance of the bushes", Larger(FLANGE_DIAMETER))


@dataclass(frozen=True, kw_only=True)
class BushedPinSizes:
    """The driver's flange holds the pins, and the driven one the bushes."""

    title: str
    hubs: HubSizes
    pins: Pins
    pin_material: Material
    driver: Disc
    driven: Disc


def size_bushed_pin(sheet: Worksheet) -> BushedPinSizes:
    refuse_misalignment(sheet, "a bushed-pin coupling", most_offset=5, most_angle=radians(MOST_ANGLE))
    duty = read_duty(sheet)
    hubs = Hubs(sheet, duty, diameters=1.5)
    shear = FlangeShear(
        sheet=sheet,
        title="Shear stress in the thinner flange at the hub",
        torque=duty.torque,
        foot=hubs.diameter,
        limit=hubs.member.limit("shear", hubs.shaft / 2),
        rule=THINNER_FLANGE_SHEAR,
    )
    sizing = PinSizing(hubs, shear)
    pins = sizing.choose()
    pin_grade = sizing.check(pins)

    sheet.section = "Flanges"
    driver, driven = discs = _size_flanges(sheet, hubs.shaft, pins, shear)
    sheet.value("outer_diameter", driver.outside)
    hubs.member.check_rim_speed(duty, driver.outside)
    covered = max(max(disc.width, disc.thickness + disc.projection) for disc in discs)
    lengths = hubs.size_length(disc=max(driver.thickness, driven.thickness), widest=driver.outside, covered=covered)
    sheet.value("length", GAP + sum(max(span, disc.width) for span, disc in zip(lengths, discs, strict=True)))
    apart = f"{sheet.show(GAP)} from the other, or up to {sheet.show(sheet.shop.size(1, 0.04))} more."
    sheet.fitting += [
        hubs.ends.placing(f"Set each half's face flush with its shaft's end, {apart}", f"Set each half's face {apart}"),
        "Put each bush on its sleeve and pin, with the collar towards the nut, and pass it in from the driven side. "
        f"That takes {sheet.show(sheet.tidy(pins.length + GAP + driver.thickness + pins.nut_side))} behind that flange. "
        "Hold the pin by its hexagon while you tighten its nut.",
    ]
    tighten_nuts(sheet, pins.size, bolt=pin_grade, seat=hubs.body.material, shoulder=pins.journal)
    _misalignment(sheet, pins, driver.outside)
    sheet.unchecked += unchecked_with_elastomer(sheet)
    if has_inertias(sheet):
        _check_resonance(hubs, pins, discs, max(lengths))
    else:
        sheet.unchecked.append("Torsional stiffness, which is that of the rubber chosen.")
    sheet.unchecked.append("The pins rocking in their seats, and the flange tearing out between the bushes.")
    sheet.mate("Pin in its hole", diameter("hole", pins.size.diameter, "H7"), diameter("neck", pins.size.diameter, "h6"))
    sheet.mate("Sleeve on its pin", diameter("bore", pins.journal, "H8"), diameter("journal", pins.journal, "f7"))
    return BushedPinSizes(
        title="Bushed-pin coupling", hubs=hubs.sized(), pins=pins, pin_material=pin_grade, driver=driver, driven=driven
    )


def _size_flanges(sheet: Worksheet, d: float, pins: Pins, shear: FlangeShear) -> tuple[Disc, Disc]:
    needs = {FOR_FLANGE_SHEAR: shear.least_thickness(), "to hold the pins": 1.2 * pins.size.diameter}
    thickness = sheet.adopt(FLANGE_THICKNESS, sheet.solve("Usual flange thickness", in_proportion, 0.5, d), needs)
    sheet.enter(shear.checks(min(thickness, pins.length), sheet))
    sheet.check(PIN_SEAT, 0.8 * pins.size.diameter, thickness)
    margin = max(1.5 * pins.bush, pins.size.socket + 2 * rim_corner(sheet.shop, d))
    usual = sheet.solve("Usual flange diameter", in_proportion, 4, d)
    inside = sheet.adopt(FLANGE_DIAMETER, usual, {"to leave metal outside the bushes": pins.circle + margin})
    if inside < pins.circle + 1.1 * pins.bush + 0.06 * d:
        cure = sheet.at_least(FLANGE_DIAMETER, pins.circle + margin)
        raise InputError("flange_diameter", f"{sheet.show(inside)} does not hold the bushes. {cure}")
    sheet.check(BUSH_EDGE, margin / 2, (inside - pins.circle) / 2)
    rim = size_rim(sheet, d) if sheet.setting(STYLE) == "protected" else 0
    driver = Disc(shop=sheet.shop, shaft=d, inside=inside, thickness=thickness, rim=rim, projection=pins.nut_side)
    return driver, replace(driver, thickness=pins.length, projection=pins.head_height)


def _check_resonance(hubs: Hubs, pins: Pins, discs: tuple[Disc, Disc], hub_length: float) -> None:
    of_bush = _BUSH_MODULUS * (pins.bush + pins.sleeve) / 2 * pins.length / pins.rubber
    basis = (
        f"Each bush is a pad of rubber, as wide as its mean diameter, with a modulus of {hubs.sheet.show(_BUSH_MODULUS, STRESS)}."
    )
    spring = state_stiffness(hubs.sheet, Spring(pins.count * of_bush * (pins.circle / 2) ** 2, 3, basis))
    grade = hubs.body.material
    half = [(grade, hubs.diameter, hubs.shaft, hub_length)]
    for disc in discs:  # the mean of the two
        half += [(grade, disc.inside, hubs.diameter, disc.thickness / 2), (grade, disc.outside, disc.inside, disc.width / 2)]
    check_resonance(hubs.sheet, hubs.duty.speed, spring, half)


def _misalignment(sheet: Worksheet, pins: Pins, outside: float) -> None:
    squeeze = pins.rubber / 20
    offset = sheet.shop.round_down(squeeze, 0.05, 0.001)
    angle = radians(round_down(min(MOST_ANGLE, _DEGREES * GAP / outside, _DEGREES * 2 * squeeze / pins.length), 0.01))
    bigger = "A larger bush_diameter takes more."
    refuse_misalignment(sheet, "this bushed-pin coupling", most_offset=offset, most_angle=angle, bigger=bigger)
    state_misalignment(sheet, offset, angle, "Either alone squeezes the rubber by at most a twentieth, and leaves half the gap.")
