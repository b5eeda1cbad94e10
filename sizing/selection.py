"""Choosing a coupling: every kind is sized for the duty, and those that suit it are ranked."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from .couplings.misalignment import Misaligned
from .designing import size
from .errors import InputError
from .fields.duty import COUPLING_DUTY
from .fields.general import UNITS
from .fields.materials import MATERIALS, STRESSES
from .fields.shafts import DRIVEN_SHAFT_DIAMETER, TWO_SHAFTS
from .kinds import KINDS, read_fields, read_spec
from .kinds.kind import Groups, Kind
from .members.duty import has_duty
from .record.design import Design
from .record.worksheet import Worksheet
from .spec.reading import Spec, by_field_name
from .suitability import Service, advice, objection, read_service, reservation
from .units import denoised

COUPLINGS = tuple(name for name, kind in KINDS.items() if DRIVEN_SHAFT_DIAMETER.name in kind.fields)
GROUPS: Groups = {"Duty": (*COUPLING_DUTY, UNITS), "Shafts": TWO_SHAFTS, "Materials": (*MATERIALS, *STRESSES)}
FIELDS = {field.name: field for group in GROUPS.values() for field in group}


@dataclass(frozen=True)
class Candidate:
    """`mass` is in kg, without the shafts, and estimated without CAD."""

    design: Design
    mass: float


@dataclass(frozen=True)
class Selection:
    """`fitting` is lightest first. `left_out` gives each other kind's reason, and `advice` what the ranking cannot say."""

    spec: Spec
    fitting: tuple[Candidate, ...]
    left_out: Mapping[str, str]
    advice: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        def entry(candidate: Candidate) -> dict[str, Any]:
            design = candidate.design
            sizes = {name: design.values[name].value for name in ("shaft_diameter", "outer_diameter", "length")}
            return {
                "kind": design.kind,
                **sizes,
                "mass": denoised(candidate.mass),
                "warnings": list(design.warnings),
                "spec": design.spec.written(),
            }

        left_out = [{"kind": kind, "reason": reason} for kind, reason in self.left_out.items()]
        return {"fitting": [entry(candidate) for candidate in self.fitting], "left_out": left_out, "advice": list(self.advice)}


def read_selection(given: Mapping[str, object]) -> Spec:
    return read_fields("select", by_field_name(given), FIELDS)


def select_coupling(spec: Spec) -> Selection:
    sheet = Worksheet(spec, FIELDS)
    if not has_duty(sheet):
        raise InputError("torque", "is missing. Give torque, or power and speed.")
    service = read_service(sheet)
    outcomes = {name: _best(KINDS[name], spec, service) for name in COUPLINGS}
    passing = {name: each for name, each in outcomes.items() if isinstance(each, Candidate)}
    doubts = {name: why for name, each in passing.items() if (why := reservation(KINDS[name], each.design, service))}
    if len(doubts) < len(passing):
        outcomes |= doubts
    fitting = [each for each in outcomes.values() if isinstance(each, Candidate)]
    fitting.sort(key=lambda candidate: (candidate.mass, candidate.design.values["outer_diameter"].inside))
    left_out = {name: reason for name, reason in outcomes.items() if isinstance(reason, str)}
    return Selection(spec, tuple(fitting), left_out, (*advice(service), *_price_of_first(fitting)))


def _price_of_first(fitting: list[Candidate]) -> list[str]:
    """The lightest is not always the easiest to make."""
    if not fitting or not (needs := KINDS[fitting[0].design.kind].hard_to_make):
        return []
    easier = next((each.design.kind for each in fitting if not KINDS[each.design.kind].hard_to_make), "")
    return [f"The first needs {needs}." + (f" The lightest that a lathe and a mill can make is {easier}." if easier else "")]


def _best(kind: Kind, spec: Spec, service: Service) -> Candidate | str:
    """Its lightest variant that passes, or else why its first does not."""
    outcomes = [
        _tried({**spec.written(), "kind": kind.name, **variant}, spec.answer_in) for variant in kind.variants(service.torque)
    ]
    if not (passing := [each for each in outcomes if isinstance(each, Candidate)]):
        return outcomes[0]
    return objection(kind, service) or min(passing, key=lambda candidate: candidate.mass)


def _tried(fields: Mapping[str, object], answer_in: str) -> Candidate | str:
    try:
        design = _in_a_style_that_passes(fields, answer_in)
    except InputError as refusal:
        return refusal.brief if isinstance(refusal, Misaligned) else " ".join(str(refusal).splitlines())
    if design.ok:
        return Candidate(design, _mass(design))
    check, units = design.governing, design.units
    cure = check.cure if check.remedy else check.rule.otherwise
    return f"{check.title} fails: {check.needed.text(units)}, against a limit of {check.allowed.text(units)}. {cure}".strip()


def _mass(design: Design) -> float:
    from .parts.volume import estimated_mass

    if bought := design.values.get("unit_mass"):
        return bought.inside
    return sum(estimated_mass(part) * part.quantity for part in design.parts if part.role != "shaft")


def _in_a_style_that_passes(fields: Mapping[str, object], answer_in: str) -> Design:
    """Or else in its usual one."""

    def sized(given: Mapping[str, object]) -> Design:
        return size(replace(read_spec(given), answer_in=answer_in))

    design = sized(fields)
    remedy = None if design.ok else design.governing.remedy
    return sized({**fields, **remedy}) if remedy and remedy.keys() == {"style"} else design
