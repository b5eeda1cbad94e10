"""What a worker does. It is sent fields and sends back bytes, so it needs no folder in common with its caller."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..exporters.folder import digest
from ..exporters.pack import font_warnings, pack_files
from ..exporters.records import design_json
from ..exporters.summary import verdict
from ..sizing.designing import size
from ..sizing.errors import InputError
from ..sizing.kinds import read_spec
from .row import Status


@dataclass(frozen=True)
class Task:
    """`formats` is None for sizing alone. `finished` is the hash of the design.json whose whole pack is there already."""

    fields: Mapping[str, Any]
    formats: frozenset[str] | None = None
    finished: str = ""


@dataclass(frozen=True)
class Outcome:
    status: Status
    message: str
    design: dict[str, Any] | None = None
    files: dict[str, bytes] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()


def refused(error: InputError) -> Outcome:
    return Outcome(Status.BAD_INPUT, " ".join(str(error).splitlines()))


def work_on(tasks: Sequence[Task]) -> list[Outcome]:
    return [_outcome(task) for task in tasks]


def _outcome(task: Task) -> Outcome:
    try:
        design = size(read_spec(task.fields))
        is_wanted = task.formats is not None and digest(design_json(design)) != task.finished
        files = pack_files(design, task.formats or ()) if is_wanted else {}
        warnings = font_warnings(design, task.formats or ()) if is_wanted else []
    except InputError as error:
        return refused(error)
    except Exception as error:  # one row's fault must not stop the others
        return Outcome(Status.ERROR, f"{type(error).__name__}: {error}")
    message = verdict(replace(design, spec=design.spec.answered_as_typed()))
    return Outcome(Status.PASSES if design.ok else Status.FAILS, message, design.to_dict(), files, tuple(warnings))
