"""What came of one row of a table."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import Any

from ..sizing.designing import size
from ..sizing.kinds import read_spec
from ..sizing.record.design import Design


class Status(StrEnum):
    """Each is equal to its text, and prints as it."""

    PASSES = "passes"
    FAILS = "FAILS"
    BAD_INPUT = "bad input"
    ERROR = "error"

    def __repr__(self) -> str:
        return repr(self.value)


@dataclass(frozen=True)
class Row:
    """`design` is the content of design.json, and `result` the `Design`. Both are None if the row could not be sized.

    `warnings` are about how the row was read and written. Those about its design are in that.
    `kept` are the new names of the files in its folder that had been edited.
    """

    number: int
    name: str
    status: Status
    message: str
    design: dict[str, Any] | None
    folder: Path | None
    skipped: bool
    warnings: tuple[str, ...] = ()
    kept: tuple[Path, ...] = ()

    @cached_property
    def result(self) -> Design | None:
        """Sized again when first asked for, so that workers need not send, nor long tables hold, every row's working."""
        if self.design is None:
            return None
        return size(read_spec(self.design["spec"]))
