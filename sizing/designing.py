"""From a spec to its finished design: sized by its kind, rated, and with a remedy for each check that is not met."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from .amount import Amount
from .couplings.bolt_circle import is_bolt_circle_alone, rate_bolts
from .couplings.motor import on_measured_shaft, on_motor
from .errors import InputError
from .fields.duty import MOTOR
from .fields.general import GENERAL
from .fields.materials import HUB_MATERIAL
from .fields.printing import PRINTING
from .kinds import KINDS
from .kinds.kind import Kind
from .members.duty import duty_refusal
from .members.frames import motor_shaft
from .members.steel_hub import why_not_iron
from .parts.part import Part
from .printing.job import with_print_job
from .record.check import Basis
from .record.design import Design
from .record.relief import Change
from .record.worksheet import Findings, Worksheet
from .remedies.search import with_remedies
from .remedies.wording import advisory
from .spec.fields import Quantity
from .spec.reading import Spec
from .standards.fits import BeyondTable
from .units import TORQUE

_SERVED_HERE = {field.name for field in (*GENERAL, *PRINTING, MOTOR)}  # or by the exporters: no kind's sizing reads them


def size(spec: Spec) -> Design:
    return finished(with_remedies(checked(spec), KINDS[spec.kind].fields, lambda changed: with_print_job(checked(changed))))


def finished(design: Design) -> Design:
    """Once its checks have their cures."""
    advisories = (advisory(check, design.units) for check in design.checks if not check.binding and not check.ok)
    unused = (f"{name} has no part in this design and was not used." for name in design.unused)
    return with_print_job(replace(design, warnings=(*design.warnings, *advisories, *unused)))


def checked(spec: Spec) -> Design:
    """Sized and checked, but with no advice."""
    kind = KINDS[spec.kind]
    with_implied = partial(_rated, kind, spec)
    if motor := motor_shaft(spec):
        return on_motor(spec, motor, kind.seating, with_implied)
    if frame := spec.given(MOTOR):
        return on_measured_shaft(spec, frame, with_implied)
    if is_bolt_circle_alone(spec, kind.fields):
        return rate_bolts(spec, with_implied)
    return with_implied({})


def _rated(kind: Kind, spec: Spec, implied: Change, findings: Findings | None = None) -> Design:
    """With its torque capacity. `implied` are fields that stand in for any that the user left out."""
    entries = {name: kind.fields[name].read(raw, "metric") for name, raw in implied.items() if name in kind.fields}
    completed = replace(spec, entries={**entries, **spec.entries})
    findings = findings or Findings()
    design = _attempt(kind, completed, findings)
    if not spec.is_given(HUB_MATERIAL) and (why := why_not_iron(design, kind.fields, partial(_attempt, kind))):
        findings = replace(findings, why_not_iron=why)
        design = _attempt(kind, completed, findings)
    if (capacity := _torque_capacity(design)) is not None:
        if design.rated:
            design = _attempt(kind, completed, replace(findings, rated_torque=capacity))
        design = replace(design, values={**design.values, "torque_capacity": Amount(capacity, TORQUE)})
    not_given = _SERVED_HERE | (entries.keys() - spec.entries.keys())
    return replace(design, spec=spec, unused=tuple(name for name in design.unused if name not in not_given))


def _attempt(kind: Kind, spec: Spec, findings: Findings) -> Design:
    sheet = Worksheet(spec, kind.fields, findings)
    try:
        title, parts = _steps(kind, sheet)
    except InputError:
        if sheet.if_refused is None:
            raise
        return _attempt(kind, spec, sheet.if_refused)
    return _attempt(kind, spec, sheet.rerun_with) if sheet.rerun_with else sheet.finish(title, parts, kind.headline)


def _steps(kind: Kind, sheet: Worksheet) -> tuple[str, Sequence[Part]]:
    spec = sheet.spec
    try:
        return kind.steps(sheet)
    except BeyondTable as error:
        sizes = [field for field in kind.fields.values() if isinstance(field, Quantity) and field.is_sized]
        largest = max(sizes, key=lambda field: spec.given(field) or 0)
        problem = f"makes a part too large to be toleranced: {error}. Make it smaller, or choose another kind."
        raise (InputError(largest.name, problem) if spec.is_given(largest) else duty_refusal(sheet, problem)) from None


def _torque_capacity(design: Design) -> float | None:
    """The torque at which the first binding check reaches its limit, if every load is in proportion to it."""
    loaded = [check for check in design.checks if check.binding and check.basis not in (Basis.ROOM, Basis.PEAK)]
    if not loaded or any(check.basis is not Basis.TORQUE for check in loaded):
        return None
    return design.values["torque"].inside / max(check.utilisation for check in loaded)
