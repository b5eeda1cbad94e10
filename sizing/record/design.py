"""A finished design: what sizing returns, and all that the exporters are told."""

from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field
from html import escape
from typing import Any

from ..amount import Amount
from ..parts.dimension import Mating
from ..parts.part import Part
from ..spec.files import FORMAT
from ..spec.reading import Spec
from ..units import denoised
from .check import Basis, Check
from .exhibits import Diagram, Table
from .formula import Formula
from .load_cases import JointCase, SolidCase, Unmodelled
from .print_job import PrintJob
from .site import Site


@dataclass(frozen=True)
class Step:
    """One line of the working: a formula with the numbers put in, or a choice and its `note`."""

    section: str
    title: str
    result: Amount
    source: str
    note: str = ""
    formula: Formula[...] | None = None
    inputs: Mapping[str, Amount] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Reopened:
    """Of a design that came from a stored one.

    `stored` is what the first design.json said. It is carried along, so that writing over that file loses nothing.
    """

    differences: tuple[str, ...] = ()
    stored: Mapping[str, Any] | None = None


@dataclass(frozen=True, repr=False)
class Design:
    """`headline` names the values that a summary shows, and `unused` the given fields that had no part in it.

    `notices` are those of the assumptions that must be seen without opening the report. It is `rated` if no duty was given.
    `fitting` is what the fitter must do or know for the checks to hold. The `cases` are for finite elements.
    `defaults_taken` are what the sizing used for fields that were left out.
    """

    title: str
    spec: Spec
    values: Mapping[str, Amount]
    checks: tuple[Check, ...]
    parts: tuple[Part, ...]
    matings: tuple[Mating, ...]
    steps: tuple[Step, ...]
    warnings: tuple[str, ...]
    assumptions: tuple[str, ...]
    growth: tuple[str, ...]
    unchecked: tuple[str, ...]
    exhibits: tuple[Table | Diagram, ...]
    headline: tuple[str, ...]
    unused: tuple[str, ...]
    notices: tuple[str, ...]
    rated: bool
    printing: PrintJob | None = None
    fitting: tuple[str, ...] = ()
    reopened: Reopened = field(default_factory=Reopened)
    joint_cases: tuple[JointCase | Unmodelled, ...] = ()
    solid_cases: Mapping[Site, SolidCase] = field(default_factory=dict)
    defaults_taken: Mapping[str, object] = field(default_factory=dict)

    @property
    def differences(self) -> tuple[str, ...]:
        """From the stored design that it was opened from."""
        return self.reopened.differences

    @property
    def kind(self) -> str:
        return self.spec.kind

    @property
    def name(self) -> str:
        return self.spec.text("name") or self.title

    @property
    def units(self) -> str:
        return self.spec.shown_units

    @property
    def failures(self) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if check.binding and not check.ok)

    @property
    def ok(self) -> bool:
        return not self.failures

    @property
    def outcome(self) -> str:
        """For a reader. With no duty there is nothing to pass."""
        if not self.ok:
            return "FAILS"
        return "rated" if self.rated else "passes"

    @property
    def governing(self) -> Check:
        """The worst failure, or else the strength check nearest its limit."""
        loaded = [check for check in self.checks if check.binding and check.basis is not Basis.ROOM]
        return max(self.failures or loaded or self.checks, key=lambda check: check.utilisation)

    def to_dict(self) -> dict[str, Any]:
        """The content of design.json."""
        content: dict[str, Any] = {
            "format": FORMAT,
            "kind": self.kind,
            "ok": self.ok,
            "rated": self.rated,
            "governing": self.governing.name,
            "spec": self.spec.written(),
            "values": {name: {"value": _plain(amount.value), "unit": amount.unit} for name, amount in self.values.items()},
            "checks": [_check(check) for check in self.checks],
            "warnings": list(self.warnings),
            "assumptions": list(self.assumptions),
            "growth": list(self.growth),
            "not_checked": list(self.unchecked),
            "fitting": list(self.fitting),
            "parts": [_part(part) for part in self.parts],
        }
        if self.differences:
            content["differences"] = list(self.differences)
        if self.reopened.stored:
            content["stored"] = deepcopy(self.reopened.stored)
        return content

    def _repr_html_(self) -> str:
        """For Jupyter."""
        rows = [
            (
                check.title,
                check.needed.text(self.units),
                check.allowed.text(self.units),
                f"{check.utilisation:.0%}",
                _state(check),
            )
            for check in self.checks
        ]
        checks = _html_rows([("Check", "Demand", "Limit", "Used", ""), *rows])
        values = _html_rows([(name, amount.text(self.units)) for name, amount in self.values.items()])
        warnings = "".join(f"<p>Warning: {escape(warning)}</p>" for warning in self.warnings)
        return (
            f"<h4>{escape(self.name)}: {self.outcome}</h4>{warnings}<table>{checks}</table>"
            f"<details><summary>Sizes</summary><table>{values}</table></details>"
        )

    def __repr__(self) -> str:
        return f"<Design {self.name!r} {self.outcome}: {self.governing.name} at {self.governing.utilisation:.0%}>"


def _html_rows(rows: Sequence[Sequence[str]]) -> str:
    return "".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows)


def _state(check: Check) -> str:
    if not check.binding:
        return "advisory"
    return "" if check.ok else "FAILS"


def _plain(value: float) -> float:
    value = denoised(value)
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def _check(check: Check) -> dict[str, Any]:
    entry = {name: getattr(check, name) for name in ("name", "demand", "limit", "unit", "utilisation", "ok", "binding")}
    entry["utilisation"] = denoised(check.utilisation)
    if not check.ok:
        entry |= {"cure": check.cure, "remedy": deepcopy(check.remedy)}
    return entry


def _part(part: Part) -> dict[str, Any]:
    dimensions = [
        {"name": dimension.name, "type": dimension.type, "value": _plain(dimension.value)}
        | ({"fit": dimension.fit} if dimension.fit else {})
        | ({"callout": dimension.callout} if dimension.callout else {})
        | ({"lower": _plain(dimension.limits[0]), "upper": _plain(dimension.limits[1])} if dimension.limits else {})
        for dimension in part.dimensions
    ]
    return {
        "name": part.name,
        "description": part.description,
        "quantity": part.quantity,
        "bought": part.bought,
        "material": part.material.name,
        "dimensions": dimensions,
    } | ({"envelope": True} if part.is_envelope else {})
