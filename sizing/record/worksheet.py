"""The worksheet on which a kind does its sizing, so that the working is recorded as it is done."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import ParamSpec

from ..amount import Amount
from ..fields.hubs import ROUND_TO
from ..fields.materials import Role
from ..parts.dimension import Dimension, Mating
from ..parts.part import Part
from ..spec.fields import AnyField, Choice, Quantity
from ..spec.lists import Records
from ..spec.reading import Reader, Spec
from ..standards.series import round_up
from ..standards.shop import Shop
from ..units import LENGTH, TORQUE, Measure
from .binding import Binding
from .check import SLACK, Basis, Check, Limit, Rule
from .design import Design, Step
from .exhibits import Diagram, Table
from .formula import Formula
from .growth import ChecksAt, least
from .load_cases import JointCase, SolidCase, Unmodelled
from .peak import Peak
from .site import DRIVER, Site
from .sources import OURS
from .working import Working

P = ParamSpec("P")


@dataclass(frozen=True)
class Findings:
    """What an earlier pass over the same spec found out."""

    rated_torque: float | None = None
    why_not_iron: str = ""
    centre_distance: float | None = None
    wall_may_grow: bool = True
    hub_outside: float = 0  # where something else made the hub thicker than is useful, and so its iron weaker
    rates_bolts_alone: bool = False


class Worksheet(Reader, Working):
    """`fields` are those of the kind. Sizing that finds what it had to guess at sets `rerun_with`, and is run again.

    Sizing that grows a part into what may not hold it sets `if_refused`, and is then run again with that.
    """

    def __init__(self, spec: Spec, fields: Mapping[str, AnyField], findings: Findings | None = None) -> None:
        super().__init__(spec.entries)
        self.spec = spec
        self.findings = findings or Findings()
        self.shop = Shop(spec.units, spec.answer_in, spec.kept)
        self.binding = Binding(spec)
        self.peak = Peak()
        self.is_rated = False
        self.rerun_with: Findings | None = None
        self.if_refused: Findings | None = None
        self.section = ""
        self.warnings = [entry.doubt for entry in spec.entries.values() if entry.doubt]
        self.growth: list[str] = []
        self.unchecked: list[str] = []
        self.fitting: list[str] = []
        self.mounting: list[str] = []  # what the fitter must do before all that
        self.headline: list[str] = []  # values for a summary to show, beside its kind's
        self.exhibits: list[Table | Diagram] = []
        self.joint_cases: list[JointCase | Unmodelled] = []
        self.solid_cases: dict[Site, SolidCase] = {}
        self._fields = fields
        self._disregarded: set[str] = set()
        self._records: dict[str, Reader] = {}
        self._assumptions: list[str] = []
        self._notices: list[str] = []
        self._checks: list[Check] = []
        self._values: dict[str, Amount] = {}
        self._steps: list[Step] = []
        self._matings: list[Mating] = []

    def records(self, field: Records) -> list[Reader]:
        """One for each item of a list, such as each load."""
        readers = [Reader(entries) for entries in self.given(field) or ()]
        self._records |= {f"{field.noun} {number}": reader for number, reader in enumerate(readers, 1)}
        return readers

    def disregard(self, *fields: AnyField) -> None:
        """They were read, but had no part in the design. Any that was given is named as unused."""
        self._disregarded |= {field.name for field in fields if self.is_given(field)}

    def has_field(self, field: AnyField) -> bool:
        return field.name in self._fields

    def offers(self, field: AnyField, option: str) -> bool:
        """Whether the kind's own declaration of a choice has this option."""
        declared = self._fields.get(field.name)
        return isinstance(declared, Choice) and option in declared.options

    def show(self, value: float, measure: Measure = LENGTH) -> str:
        return self.shop.show(value, measure)

    def tidy(self, size: float) -> float:
        return self.shop.tidy(size)

    @property
    def step(self) -> float | None:
        """That sizes are rounded up to: the user's, or whole sizes in a kind that rounds by default."""
        if not self.has_field(ROUND_TO):
            return None
        if self._fields[ROUND_TO.name].default and not self.is_given(ROUND_TO):
            return self.shop.size(1, 1 / 16)
        return self.given(ROUND_TO)

    def rounded(self, size: float) -> float:
        """A size in proportion, which is left as it is unless a step was given."""
        return round_up(size, self.step) if self.step else size

    def grown(self, size: float) -> float:
        """A size that a check asks for."""
        return round_up(size, self.step) if self.step else self.tidy(size)

    def at_least(self, field: Quantity, size: float) -> str:
        """For the refusal of a size that cannot be built."""
        return f"Make {field.name} at least {self.show(self.tidy(size))}."

    def value(self, name: str, value: float, measure: Measure = LENGTH) -> float:
        self._values[name] = Amount(value, measure)
        return value

    def main_value(self, name: str, value: float, measure: Measure = LENGTH) -> float:
        """One that a summary shows."""
        self.headline.append(name)
        return self.value(name, value, measure)

    def found(self, name: str) -> float:
        """A value that was recorded before."""
        return self._values[name].inside

    def solve(self, title: str, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        result = formula(*args, **kwargs)
        inputs = formula.inputs(*args, **kwargs)
        self._steps.append(Step(self.section, title, Amount(result, formula.measure()), formula.source, "", formula, inputs))
        return result

    def choose(self, title: str, value: float, note: str, source: str = OURS, measure: Measure = LENGTH) -> float:
        self._steps.append(Step(self.section, title, Amount(value, measure), source, note))
        return value

    def assume(self, assumption: str) -> None:
        self._assumptions.append(assumption)

    def notice(self, assumption: str) -> None:
        """An assumption that must be seen without opening the report."""
        self.assume(assumption)
        self._notices.append(assumption)

    def derived(self, note: str, **sizes: float) -> None:
        """Sizes that follow from another, as values and in the working."""
        for name, size in sizes.items():
            self.value(name, self.choose(_title(name), size, note))

    def compare(self, rule: Rule, demand: float, limit: Limit | float) -> Check:
        """A check that is not yet entered, such as one of a size that is being tried."""
        return self.binding.compare(rule, demand, limit, self.peak.ratio)

    def enter(self, checks: Iterable[Check], site: Site = DRIVER) -> None:
        for check in checks:
            if self.findings.rates_bolts_alone and check.basis is Basis.TORQUE and check.part is not Role.BOLT:
                continue
            self._checks += self.peak.with_ultimate(replace(check, site=site))

    def check(self, rule: Rule, demand: float, limit: Limit | float, site: Site = DRIVER) -> None:
        self.enter([self.compare(rule, demand, limit)], site)

    def peak_survived_without(self, part: Role) -> float | None:
        """The torque at which the first of the other parts gives way, by the checks entered so far."""
        return self.peak.capacity(check for check in self._checks if check.part is not part)

    def adopt(
        self,
        field: Quantity,
        usual: float,
        needs: Mapping[str, float] | None = None,
        *,
        checks: Mapping[str, ChecksAt] | None = None,
        step: float | None = None,
    ) -> float:
        """The size of a dimension: as given, or else the `usual` one, grown until `checks` pass and `needs` are met.

        Both are keyed by their reason. The checks are then entered at that size. `step` rounds the size up; without it, or
        round_to, only a grown size is rounded.
        """
        checks = checks or {}
        step = (self.step or None) if step is None else step
        if (size := self.given(field)) is not None:
            self.as_given(_title(field.name), size)
        else:
            for_checks = {reason: least(checks_at, usual) for reason, checks_at in checks.items()}
            size = self._grown(field, usual, {**for_checks, **(needs or {})}, step)
        self.value(field.name, size)
        for checks_at in checks.values():
            self.enter(checks_at(size, self))
        return size

    def _grown(self, field: Quantity, usual: float, needs: Mapping[str, float], step: float | None) -> float:
        size = round_up(usual, step or 0)
        reason, need = max(needs.items(), key=lambda item: item[1], default=("", 0))
        if need > size * (1 + SLACK):
            grown = self.tidy(need) if step is None else round_up(need, step or self.shop.size(0.1, 0.005))
            self.grew(field.name, size, grown, reason)
            return self.choose(_title(field.name), grown, f"Grown {reason}.")
        if step and size > usual * (1 + SLACK):
            self.choose(_title(field.name), size, f"Rounded up to a multiple of {self.show(step)}.", "")
        return size

    def grew(self, name: str, before: float, after: float, reason: str, measure: Measure = LENGTH) -> None:
        self.growth.append(f"{name} grew from {self.show(before, measure)} to {self.show(after, measure)} {reason}.")

    def mate(self, title: str, hole: Dimension, shaft: Dimension) -> None:
        self._matings.append(Mating(title, hole, shaft))

    def finish(self, title: str, parts: Iterable[Part], headline: tuple[str, ...]) -> Design:
        parts = tuple(parts)
        if len({part.name for part in parts}) < len(parts):
            raise ValueError("two parts have one name, and would share a solid and a file")
        if (capacity := self.peak.capacity(self._checks)) is not None:
            self.value("peak_torque_capacity", capacity, TORQUE)
        in_records = (f"{name} of {item}" for item, reader in self._records.items() for name in sorted(reader.unread))
        return Design(
            title=title,
            spec=self.spec,
            values=self._values,
            checks=tuple(self._checks),
            parts=parts,
            matings=tuple(dict.fromkeys(self._matings)),
            steps=tuple(self._steps),
            warnings=tuple(dict.fromkeys(self.warnings)),
            assumptions=tuple(dict.fromkeys(self._assumptions)),
            growth=tuple(self.growth),
            unchecked=tuple(dict.fromkeys(self.unchecked)),
            exhibits=tuple(self.exhibits),
            headline=tuple(dict.fromkeys((*headline, *self.headline))),
            notices=tuple(dict.fromkeys(self._notices)),
            rated=self.is_rated,
            fitting=tuple(dict.fromkeys(filter(None, [*self.mounting, *self.fitting]))),
            joint_cases=tuple(self.joint_cases),
            solid_cases=self.solid_cases,
            unused=(*sorted(self.unread | self._disregarded), *in_records),
            defaults_taken=self.defaults_taken,
        )


def _title(name: str) -> str:
    return name.replace("_", " ").capitalize()
