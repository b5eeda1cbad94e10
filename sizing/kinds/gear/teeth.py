"""Sizing the teeth of a gear coupling, and their crowning and backlash."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import cos, pi, radians, sqrt, tan

from ...couplings.hubs import Hubs
from ...couplings.toothed import HALF_LOADED, LOADED_SHARE, first_that_passes
from ...errors import InputError
from ...fields.hubs import HUB_DIAMETER
from ...fields.materials import ALLOWABLE_PRESSURE, HUB_MATERIAL
from ...members.reliefs import STRONGER_HUB
from ...members.service import ELASTOMER_PEAK
from ...record.check import SLACK, Check, Failure, Limit, Rule, Ultimate
from ...record.formula import formula
from ...record.relief import Larger, LeaveOut, More
from ...record.sources import DERIVED, GEAR_COUPLINGS, MECHANICS, OURS
from ...record.working import SCRATCH, Working
from ...record.worksheet import Worksheet
from ...standards.series import round_up
from ...standards.shop import Shop
from ...units import INCH, NUMBER, STRESS, Angle, Length, Number, Stress, Torque, denoised
from .fields import FACE_WIDTH, GEAR_TEETH, MOST_TEETH, TOOTH_MODULE, Style

PRESSURE_ANGLE = radians(20)
STEEL_PRESSURE = 12.0  # MPa: the low end of the source's 12 to 15
NYLON_PRESSURE, MOST_NYLON_PRESSURE = 1.8, 2.44  # MPa. Ours: SATI's ratings imply 1.55 to 2.44.
_NYLON_AT_PEAK = ELASTOMER_PEAK * MOST_NYLON_PRESSURE
_ADDENDUM, _DEDENDUM, _SLEEVE_ADDENDUM = 1.0, 1.25, 0.8  # modules, which leaves the 1.8 of the pressure's formula to bear
_WIDTH = 0.2  # of the pitch diameter
_USUAL_TEETH = (30, 40)
_MODULES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25)
_DIAMETRAL_PITCHES = (24, 20, 16, 12, 10, 8, 6, 5, 4, 3, 2.5, 2, 1.5, 1.25, 1)
_SIZES = (TOOTH_MODULE, GEAR_TEETH, FACE_WIDTH)

_LARGER = (Larger(FACE_WIDTH, if_given=True), More(GEAR_TEETH, MOST_TEETH), LeaveOut(*_SIZES))
FLANK_PRESSURE = Rule("tooth_pressure", "Pressure on the teeth", Failure.SEIZES, _LARGER)
TOOTH_SHEAR = Rule("tooth_shear", "Tooth shear", Failure.SHEARS, (*_LARGER, *STRONGER_HUB))


@formula("p", GEAR_COUPLINGS)
def flank_pressure(T: Torque, d: Length, b: Length) -> Stress:
    """All the teeth bear evenly, over a height of 1.8 modules."""
    return T / (0.9 * d**2 * b)


@formula("tau", DERIVED)
def tooth_shear(T: Torque, d: Length, b: Length, k: Number) -> Stress:
    return 4 * T / (pi * d**2 * b * k)


@formula("R_c", OURS)
def crown_radius(b: Length, phi: Angle, alpha: Angle) -> Length:
    """At which the contact stays within 0.4 of the face from its middle."""
    return 0.4 * b * cos(phi) / alpha


@formula("j", OURS)
def least_backlash(R_c: Length, phi: Angle, d: Length, alpha: Angle) -> Length:
    return (R_c / cos(phi) ** 2 + d / 4) * alpha**2


@formula("Delta_D", MECHANICS)
def hub_swell(p: Stress, d: Length, D: Length, E: Stress) -> Length:
    """Of the outside of a thick ring, under a pressure in its bore."""
    return 2 * p * d**2 * D / (E * (D**2 - d**2))


@dataclass(frozen=True, kw_only=True)
class Teeth:
    """A hub's, of face `width`. Their tips lie on a sphere, on which the sleeve's roots are centred."""

    shop: Shop
    module: float
    count: int
    width: float

    @property
    def pitch(self) -> float:
        return denoised(self.module * self.count)

    @property
    def tip(self) -> float:
        return self.shop.fine(self.pitch + 2 * _ADDENDUM * self.module)

    @property
    def root(self) -> float:
        return self.shop.fine(self.pitch - 2 * _DEDENDUM * self.module)

    @property
    def sleeve_tip(self) -> float:
        return self.shop.fine(self.pitch - 2 * _SLEEVE_ADDENDUM * self.module)

    @property
    def widest(self) -> float:
        """The face at whose ends the sphere has sunk to 0.2 modules over the pitch circle."""
        return sqrt(self.tip**2 - (self.pitch + 0.4 * self.module) ** 2)

    def lowest_root(self, tilt: float) -> float:
        """At the faces, where the crowning for this tilt has sunk it."""
        return self.root - self.width**2 / (4 * hob_path(crown_radius(self.width, PRESSURE_ANGLE, tilt)))


def hob_path(crown: float) -> float:
    """The radius on which a hob must plunge, to leave this one along the flanks."""
    return crown * tan(PRESSURE_ANGLE)


@dataclass(frozen=True, kw_only=True)
class Crowning:
    """For a hub that rocks by `tilt` in its sleeve."""

    tilt: float
    radius: float
    backlash: float


def size_crowning(sheet: Worksheet, teeth: Teeth, tilt: float, swell: float) -> Crowning:
    """The hub's diameter grows by `swell` as it goes on its shaft."""
    largest = sheet.solve("Largest crown radius", crown_radius, teeth.width, PRESSURE_ANGLE, tilt)
    radius = sheet.value("crown_radius", sheet.shop.round_down(largest, 1, 0.05))
    needed = sheet.solve("Backlash that the angle takes up", least_backlash, radius, PRESSURE_ANGLE, teeth.pitch, tilt)
    backlash = round_up(needed + swell * tan(PRESSURE_ANGLE) + 0.03 + 0.015 * teeth.module, sheet.shop.size(0.01, 0.0005))
    note = "With 0.03 mm and 0.015 modules for errors of pitch, and what the hub may swell."
    sheet.value("tooth_backlash", sheet.choose("Least backlash", backlash, note))
    return Crowning(tilt=tilt, radius=radius, backlash=backlash)


class ToothSizing:
    """The roots must stand above the diameter `under`, when they are crowned for the `most_tilt`."""

    def __init__(self, hubs: Hubs, style: Style, *, under: float, most_tilt: float) -> None:
        self.sheet, self.hubs = hubs.sheet, hubs
        self._under, self._most_tilt = under, most_tilt
        self._limit = _pressure_limit(hubs, style)

    def choose(self) -> Teeth:
        """The smallest that pass, or else the strongest that fit."""
        sheet, torque = self.sheet, self.hubs.duty.to_size_for
        roomy = [teeth for teeth in self._options() if teeth.lowest_root(self._most_tilt) >= self._under]
        fitting = [teeth for teeth in roomy if teeth.width <= teeth.widest * (1 + SLACK)]
        if not fitting:
            raise self._no_room(roomy)
        fitting.sort(key=lambda teeth: (teeth.count > _USUAL_TEETH[1], teeth.pitch, teeth.count))
        problem = "is too much for these teeth at any size. Use steel hubs and sleeves, or a flange."
        return first_that_passes(sheet, fitting, lambda teeth: self._checks(teeth, torque), _SIZES, problem)

    def _options(self) -> Iterator[Teeth]:
        sheet, shop = self.sheet, self.sheet.shop
        module, count, width = sheet.given(TOOTH_MODULE), sheet.given(GEAR_TEETH), sheet.given(FACE_WIDTH)
        usual = [denoised(INCH / pitch) for pitch in _DIAMETRAL_PITCHES] if shop.inch else _MODULES
        most = MOST_TEETH if module else _USUAL_TEETH[1]
        for each in [module] if module else usual:
            for number in [count] if count else range(_USUAL_TEETH[0], (MOST_TEETH if each == usual[-1] else most) + 1, 2):
                widest = shop.round_down(Teeth(shop=shop, module=each, count=number, width=0).widest, 0.5, 1 / 32)
                yield Teeth(shop=shop, module=each, count=number, width=width or min(sheet.grown(_WIDTH * each * number), widest))

    def _no_room(self, roomy: list[Teeth]) -> InputError:
        sheet = self.sheet
        if roomy:
            most = sheet.show(sheet.shop.round_down(max(teeth.widest for teeth in roomy), 0.5, 1 / 32))
            return InputError(FACE_WIDTH.name, f"is so wide that the teeth's ends would be cut away. Make it at most {most}.")
        field = next((each for each in (*_SIZES, HUB_DIAMETER) if sheet.is_given(each)), HUB_DIAMETER)
        hub = sheet.show(self.hubs.diameter)
        return InputError(
            field.name, f"leaves the teeth no room round a hub of {hub}. Leave it out, or give more or larger teeth."
        )

    def _checks(self, teeth: Teeth, torque: float, working: Working = SCRATCH) -> list[Check]:
        pressure = working.solve("Pressure on the flanks", flank_pressure, torque, teeth.pitch, teeth.width)
        shear = working.solve("Shear at the pitch circle", tooth_shear, torque, teeth.pitch, teeth.width, LOADED_SHARE)
        return [
            self.sheet.compare(FLANK_PRESSURE, pressure, self._limit),
            self.sheet.compare(TOOTH_SHEAR, shear, self.hubs.member.limit("shear", self.hubs.shaft / 2)),
        ]

    def check(self, teeth: Teeth) -> None:
        sheet = self.sheet
        note = "As given, or the smallest teeth that pass and stand clear of the hub."
        sheet.derived(note, tooth_module=teeth.module, face_width=teeth.width)
        sheet.value("tooth_count", sheet.choose("Number of teeth", teeth.count, "", "", NUMBER), NUMBER)
        sheet.value("tooth_pitch_diameter", teeth.pitch)
        sheet.enter(self._checks(teeth, self.hubs.duty.torque, sheet))
        sheet.assume(HALF_LOADED)


def _pressure_limit(hubs: Hubs, style: Style) -> Limit:
    """It guards against wear. Makers hold nylon to twice its rating at a peak."""
    sheet, grade = hubs.sheet, hubs.body.material
    is_plastic = style == "nylon" or grade.is_plastic
    if given := sheet.given(ALLOWABLE_PRESSURE):
        pressure = sheet.as_given("Allowable pressure on the teeth", given, STRESS)
        if is_plastic and given > _NYLON_AT_PEAK:
            most = sheet.show(_NYLON_AT_PEAK, STRESS)
            raise InputError(
                ALLOWABLE_PRESSURE.name, f"is over the {most} that makers allow nylon teeth even at a peak. Lower it."
            )
        if is_plastic and given > MOST_NYLON_PRESSURE:
            most = sheet.show(MOST_NYLON_PRESSURE, STRESS)
            sheet.warnings.append(
                f"The pressure given for plastic teeth is over the {most} that a maker's ratings of nylon imply."
            )
    elif is_plastic:
        pressure = NYLON_PRESSURE
        sheet.assume(f"Plastic teeth take {sheet.show(pressure, STRESS)}, by Keyseat's own rule, fitted to SATI's nylon sleeves.")
    elif grade.family == "steel":
        pressure = STEEL_PRESSURE
        sheet.assume(f"Greased steel teeth take {sheet.show(pressure, STRESS)}: the low end of the source's 12 to 15 MPa.")
    else:
        raise InputError(
            HUB_MATERIAL.name,
            f"no rating was found for teeth of {grade.full_name} that rub on their like. "
            "Choose a steel such as C45, or style = nylon, or give allowable_pressure.",
        )
    if style == "nylon":
        sheet.assume("The shear that is checked is in the hub's teeth. The nylon's are held by the limit on their pressure.")
    return Limit(pressure, ultimate=Ultimate(min(ELASTOMER_PEAK * pressure, _NYLON_AT_PEAK)) if is_plastic else None)
