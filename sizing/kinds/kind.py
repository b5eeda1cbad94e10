"""What a kind of design is: its fields, then its sizing, then its parts."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import Protocol, TypeVar

from ..couplings.motor import ON_HUB, Seating
from ..parts.part import Part
from ..record.relief import Change
from ..record.worksheet import Worksheet
from ..spec.fields import AnyField


class Titled(Protocol):
    @property
    def title(self) -> str: ...


Sizes = TypeVar("Sizes", bound=Titled)
Steps = Callable[[Worksheet], tuple[str, list[Part]]]
Groups = Mapping[str, tuple[AnyField, ...]]


def steps(size: Callable[[Worksheet], Sizes], parts_of: Callable[[Sizes], list[Part]]) -> Steps:
    """The parts are made from the sizes alone: they never see the worksheet."""

    def run(sheet: Worksheet) -> tuple[str, list[Part]]:
        sizes = size(sheet)
        return sizes.title, parts_of(sizes)

    return run


@dataclass(frozen=True, kw_only=True)
class Kind:
    """`groups` are its fields, by heading. `example` is a spec that works, and `headline` names the values that a summary shows.

    `leading` names the fields of its own that most users give. `seating` matters only if it takes a motor.

    The rest is for choosing a coupling. The lightest of its `variants` for a torque is ranked. Shock rules out a kind that has
    `parts_with_play`. From the speed `last_resort_from` it is ranked only if no other kind serves. `hard_to_make` is what it
    needs that a general shop lacks.
    """

    name: str
    summary: str
    groups: Groups
    steps: Steps
    example: Mapping[str, object]
    headline: tuple[str, ...]
    leading: tuple[str, ...] = ()
    seating: Seating = ON_HUB
    variants: Callable[[float], Sequence[Change]] = lambda torque: [{}]
    parts_with_play: str = ""
    hard_to_make: str = ""
    last_resort_from: float = inf

    @cached_property
    def fields(self) -> Mapping[str, AnyField]:
        return {field.name: field for group in self.groups.values() for field in group}
