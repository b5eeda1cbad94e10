"""A member's material, and the limits that follow from it or were given."""

from dataclasses import replace
from math import inf

from ..errors import InputError
from ..fields.joints import DRIVEN_KEY_TYPE, KEY_TYPE
from ..fields.materials import ALLOWABLE, HUB_MATERIAL, SAFETY_FACTOR, Mode, Role
from ..record.check import SLACK, Limit, Ultimate
from ..record.working import SCRATCH, Working
from ..record.worksheet import Worksheet
from ..spec.fields import Named
from ..standards.materials import UNTREATED, Material, conditions_of, iron_tensile, material
from ..units import STRESS
from .formulae import direct_at_yield, shear_at_yield

USUAL_SAFETY = 2.0
TEST_BAR = 50.0  # mm. Ours: a figure that names no size is trusted up to this.


class Member:
    """The shaft, key, hub or bolts. `field` names its material, which is otherwise `default`."""

    def __init__(self, sheet: Worksheet, role: Role, field: Named, default: str = "C45") -> None:
        self.sheet = sheet
        self.role = role
        self._field = field
        self.is_named = sheet.is_given(field)
        self.is_known = self.is_named  # whether its strength is the user's word, and not our default
        self.name = sheet.given(field) or default
        self.is_textbook = role in sheet.binding.textbook
        if role is Role.KEY and material(self.name).family == "bolt" and not _has_only_pins(sheet):
            raise InputError(
                field.name, f"{self.name} is a grade of bolt. Choose a steel such as C45, or give key_type = cross-pin."
            )

    def material(self, section: float = 0) -> Material:
        """With the strengths for a section of this size."""
        return material(self.name, section)

    def declare(self, section: float) -> Material:
        """Its material, listed among the assumptions."""
        grade, sheet = self.material(section), self.sheet
        strengths = f"ultimate strength {sheet.show(grade.ultimate_strength, STRESS)}"
        if grade.yield_strength:
            strengths = f"yield {sheet.show(grade.yield_strength, STRESS)}, {strengths}"
        default = "" if self.is_named or grade.name != self.name else ", by default"
        if default:
            sheet.defaults_taken[self._field.name] = self.name
        sheet.assume(f"The {self.role} is {grade.full_name}{default}: {strengths} ({grade.basis}).")
        if grade.is_plastic:
            figure = "an estimate for a solid print" if grade.is_printed else "for a brief load on machined stock"
            sheet.warnings.append(
                f"The strength of {grade.name} is {figure} at room temperature. Test a part before you rely on it."
            )
        elif self.is_named and grade.name == grade.grade and grade.basis == material(self.name, section).basis:
            self._say_condition(grade)
        if self.is_textbook:
            sheet.assume(f"Only the given stresses size the {self.role}. Its other checks use its material, and are advisory.")
        self.warn_of_section(section)
        return grade

    def _say_condition(self, grade: Material) -> None:
        """Of a grade that may have been named without one."""
        others = ", ".join(each.name for each in conditions_of(grade.name) if each.name != grade.name)
        if others and grade.condition:
            self.sheet.notice(f"{grade.name} is taken as {grade.condition}, the weakest condition listed. The others: {others}.")
        elif others:
            self.sheet.notice(f"{grade.name} has a textbook's figures, and hot-rolled bar is weaker. For bar, name {others}.")
        elif grade.condition and grade.condition not in UNTREATED:
            self.sheet.notice(f"{grade.name} is taken as {grade.condition}. Order it so: in a softer condition it is far weaker.")

    def warn_of_section(self, section: float) -> None:
        """Where the strengths that are used may not hold in a section this large."""
        grade, sheet = self.material(section), self.sheet
        used = f"was used for a {'wall' if self.role is Role.HUB else self.role} of {sheet.show(section)}"
        if section > grade.up_to * (1 + SLACK):
            doubt = f"is tabulated only up to {sheet.show(grade.up_to)}, and {used}"
        elif grade.up_to == inf and self._loses_with_size(grade) and section > TEST_BAR * (1 + SLACK) and self.is_named:
            doubt = f"is tabulated for no stated size of bar, and {used}"
        else:
            return
        if self.is_named or not self.is_textbook:
            sheet.warnings.append(
                f"The strength of {grade.name} {doubt}. Thicker sections are weaker: confirm it with the supplier."
            )

    @staticmethod
    def _loses_with_size(grade: Material) -> bool:
        """Annealed stainless has nothing to lose."""
        return grade.family in ("steel", "aluminium", "ductile iron") or (
            grade.family == "stainless" and grade.condition != "annealed"
        )

    def ultimate(self, mode: Mode, section: float) -> Ultimate:
        """The stress at which it yields, or grey iron breaks. Under pressure iron keeps its test bar's figure."""
        grade = self.material(section)
        if grade.is_brittle:
            stress = grade.ultimate_strength if mode == "crushing" else iron_tensile(grade, section)
        else:
            stress = grade.yield_strength / 2 if mode == "shear" else grade.yield_strength
        return Ultimate(stress, self.role, self.is_known)

    def limit(self, mode: Mode, section: float, working: Working = SCRATCH) -> Limit:
        """The allowable stress in a section of this size."""
        title, ultimate = f"Allowable {self.role} {mode}", self.ultimate(mode, section)
        if (field := ALLOWABLE[self.role].get(mode)) and (given := self.sheet.given(field)):
            return Limit(working.as_given(title, given, STRESS), ultimate=ultimate)
        return Limit(self._from_material(mode, section, title, working), self.role, ultimate=ultimate)

    def _from_material(self, mode: Mode, section: float, title: str, working: Working) -> float:
        if (safety := self.sheet.given(SAFETY_FACTOR)) is None:
            safety = USUAL_SAFETY
            working.assume(f"Keys, bolts and ductile hubs have a safety factor of {safety:g} on yield, by default.")
        return working.solve(
            title, shear_at_yield if mode == "shear" else direct_at_yield, self.material(section).yield_strength, safety
        )


def _has_only_pins(sheet: Worksheet) -> bool:
    driver = sheet.spec.given(KEY_TYPE)
    return {driver, sheet.spec.given(DRIVEN_KEY_TYPE) or driver} <= {"cross-pin", "round"}


def first_to_crush(*bearing: tuple[Member, float]) -> Ultimate:
    """Of members that press on each other, each with its section."""
    sheet = bearing[0][0].sheet
    ultimates = sorted((member.ultimate("crushing", section) for member, section in bearing), key=lambda each: each.value)
    binding = (each for each in ultimates if sheet.peak.torque or sheet.binding.strength_binds(each))
    return replace(next(binding, ultimates[0]), of_weaker=ultimates[0].value)


def has_plastic_hub(sheet: Worksheet) -> bool:
    name = sheet.spec.given(HUB_MATERIAL)
    return name is not None and material(name).is_plastic


def bearing_strength(grade: Material) -> float:
    """The pressure that a flank or a hole may take: 0.9 Sy after DIN 6892 method C, or our own Su / 1.5 for grey iron."""
    return grade.ultimate_strength / 1.5 if grade.is_brittle else 0.9 * grade.yield_strength
