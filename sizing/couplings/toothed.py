"""What gear and chain couplings share: teeth that come in steps of size."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from ..members.duty import duty_refusal
from ..record.check import Check
from ..record.growth import passes, utilisation
from ..record.worksheet import Worksheet
from ..spec.fields import AnyField

LOADED_SHARE = 0.5  # of the teeth: an assumption
HALF_LOADED = "Half of the teeth are taken to carry the shear, as misalignment unloads the rest."
Teeth = TypeVar("Teeth")


def first_that_passes(
    sheet: Worksheet, options: Sequence[Teeth], checks: Callable[[Teeth], list[Check]], fields: Sequence[AnyField], problem: str
) -> Teeth:
    """If none does: the strongest where some of the `fields` narrowed them, and otherwise the duty has that `problem`."""
    if found := next((each for each in options if passes(checks(each))), None):
        return found
    if not sheet.is_given(*fields):
        raise duty_refusal(sheet, problem)
    return min(options, key=lambda each: utilisation(checks(each)))
