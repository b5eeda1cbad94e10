"""Sizing a marine flange coupling: each flange is forged on its shaft, and there is no key."""

from dataclasses import dataclass
from math import isclose

from ...couplings.bodies import Disc
from ...couplings.bolted_flanges import BoltedFlanges, size_bolted_flanges
from ...couplings.bolting import Flanges
from ...couplings.discs import FlangeShear
from ...couplings.proportions import in_proportion
from ...couplings.spigot import Spigot, size_spigot
from ...couplings.tightening import align_rigidly
from ...couplings.unchecked import RIGID_UNCHECKED
from ...errors import InputError
from ...fields.hubs import HUB_DIAMETER, HUB_LENGTH, RIM_THICKNESS
from ...fields.joints import KEY_HEIGHT, KEY_LENGTH, KEY_TYPE, KEY_WIDTH
from ...fields.materials import ALLOWABLE_HUB_SHEAR, HUB_MATERIAL
from ...fields.shafts import DRIVEN_SHAFT_DIAMETER, SHAFT_DIAMETER
from ...members.duty import read_duty
from ...members.hub import record_stiffness
from ...members.rim import check_rim_speed
from ...members.shaft import Shaft
from ...members.shaft_size import check_shaft, smallest_shaft
from ...record.check import Limit
from ...record.site import DRIVEN, DRIVER
from ...record.worksheet import Worksheet
from ...standards.materials import Material

_NO_SUCH_PART = (HUB_DIAMETER, HUB_LENGTH, HUB_MATERIAL, RIM_THICKNESS, KEY_WIDTH, KEY_HEIGHT, KEY_LENGTH, KEY_TYPE)


@dataclass(frozen=True, kw_only=True)
class MarineSizes:
    """`driver` and `driven` are the shafts' diameters."""

    title: str
    driver: float
    driven: float
    driver_material: Material
    driven_material: Material
    fillet: float
    disc: Disc
    spigot: Spigot
    bolted: BoltedFlanges


def size_marine(sheet: Worksheet) -> MarineSizes:
    for field in _NO_SUCH_PART:
        if sheet.is_given(field):
            raise InputError(
                field.name,
                "does not apply: a marine flange is forged on its shaft, with no hub, rim or key. "
                "Leave it out, or choose another style.",
            )
    duty = read_duty(sheet)
    shaft = Shaft(sheet)
    driver = sheet.given(SHAFT_DIAMETER) or smallest_shaft(shaft, duty, 1)
    driven = sheet.value("driven_shaft_diameter", sheet.given(DRIVEN_SHAFT_DIAMETER) or driver)
    check_shaft(shaft, DRIVER, duty.torque, driver, None, is_given=sheet.is_given(SHAFT_DIAMETER))
    if not isclose(driver, driven):
        check_shaft(shaft, DRIVEN, duty.torque, driven, None, is_given=True)
    small, d = sorted((driver, driven))

    sheet.section = "Flange"
    usual_thickness = sheet.solve("Usual flange thickness", in_proportion, 1 / 3, d)
    shear = FlangeShear(
        sheet=sheet,
        title="Shear stress in the flange at the shaft",
        torque=duty.torque,
        foot=small,
        limit=Limit(sheet.given(ALLOWABLE_HUB_SHEAR) or shaft.limit("shear", d).value, ultimate=shaft.ultimate("shear", d)),
    )
    flanges = Flanges(
        shaft=d,
        inner=d,
        fillet=sheet.shop.radius(0.08 * d),  # ours
        circle=sheet.solve("Usual bolt circle", in_proportion, 1.6, d),
        outside=sheet.solve("Usual flange diameter", in_proportion, 2.2, d),
        thickness=shear.thickness(usual_thickness),
        rim_fillet=None,
        member=shaft,
        section=d,
    )
    bolt_torque = shaft.capacity(small, 1) if duty.is_rated else duty.torque
    bolted = size_bolted_flanges(sheet, flanges, torque=duty.torque, bolt_torque=bolt_torque, usual_thickness=usual_thickness)
    align_rigidly(sheet)
    thickness = bolted.bolts.thickness

    sheet.section = "Flange"
    sheet.enter(shear.checks(thickness, sheet))
    spigot = size_spigot(sheet, shaft=small, size=sheet.tidy(0.6 * small), thickness=thickness)
    sheet.value("outer_diameter", bolted.outside)
    check_rim_speed(sheet, shaft.material(d), duty, bolted.outside)
    tubes = [(shaft.material(d), size, 0.0, thickness) for size in (driver, driven)]
    record_stiffness(sheet, tubes, "One flange thickness of each shaft. The bolts make the real joint softer.")
    sheet.unchecked += [*RIGID_UNCHECKED, "The stress raised by the fillet, and the rules of ship classification societies."]
    return MarineSizes(
        title="Marine flange coupling",
        driver=driver,
        driven=driven,
        driver_material=shaft.material(driver),
        driven_material=shaft.material(driven),
        fillet=flanges.fillet,
        disc=Disc(shop=sheet.shop, shaft=d, inside=bolted.outside, thickness=thickness, projection=bolted.bolts.projection),
        spigot=spigot,
        bolted=bolted,
    )
