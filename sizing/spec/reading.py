"""A spec: the fields that the user gave for one design, checked against the kind's declarations."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeVar, cast

from ..errors import Faults, InputError, quoted, suggestion
from ..kept import NOTHING_KEPT, Kept
from .fields import AnyField, Entry, Field, keyword, systems_of

T = TypeVar("T")
Entries = Mapping[str, Entry[object]]
_MOST_LISTED = 16  # fields, in answer to an unknown one
_MEANT = {
    "rpm": "speed", "hp": "power", "kw": "power", "horsepower": "power", "frame": "motor", "sf": "service_factor",
    "fos": "safety_factor", "factor_of_safety": "safety_factor", "material": "shaft_material", "diameter": "shaft_diameter",
    "dia": "shaft_diameter", "d": "shaft_diameter", "bore": "shaft_diameter", "pcd": "bolt_circle", "bolts": "bolt_count",
    "teeth": "spline_count", "machine": "driven_machine", "application": "driven_machine",
}  # fmt: skip


def value_in(entries: Entries, field: Field[T]) -> T | None:
    """Fields that share a name are read as one type, so the entry under that name has this field's type."""
    return cast(T, entries[field.name].value) if field.name in entries else None


def as_written(entries: Entries) -> dict[str, object]:
    return {name: entry.written for name, entry in entries.items()}


@dataclass(frozen=True)
class Spec:
    """`answer_in` are units for its figures and messages, where they are not those that it is sized in.

    `kept` comes of a stored design that is being opened again.
    """

    kind: str
    entries: Entries
    answer_in: str = ""
    kept: Kept = NOTHING_KEPT

    def given(self, field: Field[T]) -> T | None:
        return value_in(self.entries, field)

    def setting(self, field: Field[T]) -> T:
        """As given, or else the field's default."""
        value = self.given(field)
        return field.default_value if value is None else value

    def is_given(self, *fields: AnyField) -> bool:
        """Whether any of them is."""
        return any(field.name in self.entries for field in fields)

    @property
    def units(self) -> str:
        return self.text("units") or "metric"

    @property
    def shown_units(self) -> str:
        return self.answer_in or self.units

    def answered_as_typed(self) -> "Spec":
        """In US units, if `units` was left out and nothing else was used."""
        is_us = "units" not in self.entries and systems_of(self.entries.values()) == {"inch"}
        return replace(self, answer_in="inch") if is_us else self

    def text(self, name: str) -> str:
        return str(self.entries[name].value) if name in self.entries else ""

    def written(self) -> dict[str, Any]:
        """As a spec file holds it. Reading this back gives the same spec."""
        return {"kind": self.kind} | as_written(self.entries)


class Reader:
    """Hands out what was given, of a spec or of one record in a list, and keeps count of what nobody asked for."""

    def __init__(self, entries: Entries) -> None:
        self._entries = entries
        self.unread = set(entries)
        self.defaults_taken: dict[str, object] = {}  # by field, as a spec would write them

    def given(self, field: Field[T]) -> T | None:
        self.unread.discard(field.name)
        return value_in(self._entries, field)

    def setting(self, field: Field[T]) -> T:
        """As given, or else the field's default."""
        if (value := self.given(field)) is not None:
            return value
        self.defaults_taken[field.name] = field.default
        return field.default_value

    def handed_on(self, *fields: AnyField) -> Entries:
        """Those of them that were given, for another reader."""
        self.unread -= {field.name for field in fields}
        return {field.name: self._entries[field.name] for field in fields if self.is_given(field)}

    def is_given(self, *fields: AnyField) -> bool:
        """Whether any of them is, without counting it as used."""
        return any(field.name in self._entries for field in fields)


@dataclass(frozen=True)
class InColumn:
    """A cell under a header that names a unit, which a bare number takes."""

    raw: object
    unit: str


def field_name(key: object) -> str:
    return keyword(str(key)).strip("-").replace("-", "_")


def is_blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())


def by_field_name(given: Mapping[Any, object]) -> dict[str, object]:
    """Keyed by field name however the keys were spelt, and without blanks."""
    named: dict[str, object] = {}
    for key, raw in given.items():
        if is_blank(raw):
            continue
        if (name := field_name(key)) in named:
            raise InputError(name, "is given twice. Keep one.")
        named[name] = raw
    return named


def read_entries(
    given: Mapping[str, object], fields: Mapping[str, AnyField], owner: str, units: str, elsewhere: Collection[str] = ()
) -> dict[str, Entry[object]]:
    """In the order of `fields`. `elsewhere` are the fields of other kinds, which are no misspellings."""
    faults, entries = Faults(), {}
    for name in given:
        if name not in fields:
            shown = name if name.isidentifier() and len(name) < 60 else quoted(name)
            advice = "Leave it out." if name in elsewhere else _instead_of(name, fields, owner)
            faults.add(shown, f"is not a field of {owner}. {advice}")
    for name, field in fields.items():
        if name in given:
            with faults.gathering():
                entries[name] = read_entry(field, given[name], units)
    faults.raise_any()
    return entries


def _instead_of(name: str, fields: Mapping[str, AnyField], owner: str) -> str:
    holding = [field for field in fields if set(name.split("_")) <= set(field.split("_"))]
    if _MEANT.get(name) in fields:
        return f"Did you mean {_MEANT[name]}?"
    if 0 < len(holding) <= 3:
        return f"Did you mean {' or '.join(holding)}?"
    if near := suggestion(name, fields):
        return near.strip()
    if len(fields) <= _MOST_LISTED:
        return f"Choose from {', '.join(fields)}."
    return f"`keyseat {owner if ' ' not in owner else 'KIND'} --help` lists them."


def read_entry(field: Field[T], raw: object, units: str) -> Entry[T]:
    return field.read(raw.raw, units, raw.unit) if isinstance(raw, InColumn) else field.read(raw, units)
