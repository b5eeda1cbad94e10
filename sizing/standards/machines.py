"""Driven machines, and the service factors that coupling makers give for them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from math import inf

from ..errors import InputError, quoted
from .tables import rows, text_rows

_FILLERS = {"a", "an", "the", "of", "for", "with", "or", "and", "to", "machine", "machinery", "type", "driven"}
_LONG_HOURS = 11  # a day: in the column for over 10
_SMALL_FAN, _LARGE_FAN = "fan, centrifugal, to 7.5 kW", "fan, large industrial or mine"


@dataclass(frozen=True, kw_only=True)
class Machine:
    """`scheme` is the maker whose `load_class` it has. `lowest` and `highest` are makers' factors for a motor and one shift."""

    name: str
    scheme: str
    load_class: str
    counts_long_hours: bool = False
    lowest: float = 0
    highest: float = 0
    other_words: str = ""

    @property
    def has_heavy_shocks(self) -> bool:
        """It is in its scheme's worst class."""
        return self.load_class in ("heavy", "4")

    @property
    def class_name(self) -> str:
        return self.load_class if self.scheme == "Renold" else f"{self.scheme}'s class {self.load_class}"


STEADY = Machine(name="", scheme="Renold", load_class="steady")


@cache
def machines() -> Mapping[str, Machine]:
    return {
        row["name"]: Machine(
            name=row["name"],
            scheme=row["scheme"],
            load_class=row["load_class"],
            counts_long_hours=row["always_over_10h"] == "1",
            lowest=float(row["lowest"]),
            highest=float(row["highest"]),
            other_words=row["other_words"],
        )
        for row in text_rows("machines")
    }


def running_factor(machine: Machine, driver: str, hours: float) -> float:
    if machine.counts_long_hours:
        hours = max(hours, _LONG_HOURS)
    return next(
        float(row["factor"])
        for row in text_rows("service_factors")
        if (row["scheme"], row["load_class"]) == (machine.scheme, machine.load_class)
        and driver in row["driver"].split("|")
        and hours <= float(row["hours_up_to"])
    )


def at_power(machine: Machine, kilowatts: float) -> Machine:
    """The same machine, unless its row holds only for smaller ones."""
    return machines()[_LARGE_FAN] if machine.name == _SMALL_FAN and kilowatts > 7.51 else machine


def start_factor(starts_per_hour: float) -> float:
    """Renold's."""
    return next(row["factor"] for row in rows("start_factors") if starts_per_hour <= row.get("starts_up_to", inf))


def _words(text: str) -> set[str]:
    return {word.removesuffix("s") for word in re.findall(r"[^\W_]+", text.lower()) if word not in _FILLERS}


def machines_with(typed: str) -> list[Machine]:
    """Those that have every word, in any order. What a name says that it is not does not find it, unless all of it is typed."""
    wanted = _words(typed)
    return [
        machine
        for machine in machines().values()
        if wanted <= _words(f"{machine.name.partition(', not ')[0]} {machine.other_words}") or wanted == _words(machine.name)
    ]


def find_machine(field: str, typed: str) -> str:
    """Words that fit several machines will do if these all take one factor, and are refused if they do not."""
    wanted = _words(typed)
    found = machines_with(typed) if wanted else []
    exact = [machine for machine in found if _words(machine.name) == wanted]
    if exact or len({(each.scheme, each.load_class, each.counts_long_hours) for each in found}) == 1:
        return (exact or found)[0].name
    if found:
        options = "; ".join(f"{machine.name} ({machine.class_name})" for machine in found)
        raise InputError(field, f"{quoted(typed)} fits machines that load a drive differently. Say which: {options}.")
    known = {word for machine in machines().values() for word in _words(f"{machine.name} {machine.other_words}")}
    near = {match for word in wanted for match in get_close_matches(word, known, 1, 0.8)}
    shared = {machine.name: len(near & _words(f"{machine.name} {machine.other_words}")) for machine in machines().values()}
    nearest = [name for name, count in shared.items() if count and count == max(shared.values())][:4]
    hint = f"The nearest are: {'; '.join(nearest)}. " if nearest else ""
    raise InputError(
        field, f"{quoted(typed)} is not a known machine. {hint}`keyseat machines` lists them; or give service_factor."
    )
