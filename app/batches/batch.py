"""Running a table: each row's design, its pack, and the summary."""

from collections.abc import Generator, Iterator, Mapping, Sequence
from concurrent.futures import Executor
from contextlib import ExitStack, closing
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from ..exporters.cores import cores
from ..exporters.folder import PackFolder
from ..exporters.pack import read_formats
from ..exporters.signals import uninterrupted, unwinding_on_termination
from ..sizing.errors import Faults, InputError
from ..sizing.kinds import ALL_FIELDS, KIND, read_spec
from ..sizing.spec.decoding import read_bytes
from ..sizing.spec.fields import Count, Quantity
from ..sizing.spec.grids import MOST_BYTES
from ..sizing.spec.reading import by_field_name, read_entries
from ..sizing.spec.table import read_table
from ..sizing.units import NUMBER
from .folders import folder_names
from .reading import RowFields, RowReader
from .row import Row, Status
from .spawning import GUARD_ADVICE, is_rerun_of_script, without_script_types
from .summary import Summary
from .work import Outcome, Task, refused, work_on
from .workers import outcomes, workers

_FIELDS = {"kind": KIND, **ALL_FIELDS}
_SIZED_TOGETHER = 50


class Batch:
    """Everything that concerns the whole table is checked here, before any row is run. With `content`, no file is read."""

    def __init__(
        self,
        table: str | PathLike[str],
        folder: str | PathLike[str] | None,
        formats: Any,
        defaults: Mapping[str, Any],
        content: bytes | None = None,
    ) -> None:
        self.defaults, faults = by_field_name(without_script_types(defaults)), Faults()
        with faults.gathering():
            read_entries({name: None for name in self.defaults if name not in _FIELDS}, _FIELDS, "any kind", "metric")
        with faults.gathering():
            content = read_bytes(Path(table), MOST_BYTES) if content is None else content
            self.table = read_table(str(table), content, _FIELDS)
            if "kind" not in {*self.defaults, *(column.field for column in self.table.columns)}:
                faults.add("kind", "is missing. Add a column for it, or give one for all rows, as in --kind flange.")
        faults.raise_any()
        self._reader = RowReader(self.table, self.defaults)
        self.summary = None if folder is None else Summary(folder, self.table)
        self.formats = None if folder is None else read_formats(formats)

    def run(self, jobs: Any, timeout: Any, executor: Executor | None = None) -> Generator[Row, None, None]:
        """In the table's order. If the run is cut short, even by a signal, its workers are stopped and its summary is written."""
        if executor and is_rerun_of_script():
            raise SystemExit(f"keyseat: {GUARD_ADVICE}")
        jobs = cores() if jobs is None else Count("jobs", "", (1, 1024)).read(jobs, "metric").value
        timeout = Quantity("timeout", "", NUMBER, (0.1, 1e6)).read(timeout, "metric").value
        rows = self.table.rows
        names = [self._name(cells) for _, cells in rows]
        folders = folder_names((number, name) for (number, _), name in zip(rows, names, strict=True))
        fields = [self._fields(cells) for _, cells in rows]
        tasks = (
            self._task(given.fields, folder)
            for given, folder in zip(fields, folders, strict=True)
            if isinstance(given, RowFields)
        )
        is_quick = self.formats is None or self.formats <= {"json"}
        with ExitStack() as stack:
            stack.enter_context(unwinding_on_termination())
            if self.summary:
                stack.enter_context(self.summary.recording())
            if is_quick and len(rows) <= _SIZED_TOGETHER and not executor:
                done: Iterator[Outcome] = (work_on([task])[0] for task in tasks)
            else:
                submit = stack.enter_context(workers(executor, min(jobs, len(rows)), timeout))
                done = stack.enter_context(closing(outcomes(submit, tasks, _SIZED_TOGETHER if is_quick else 1, 4 * jobs)))
            for (number, cells), name, folder, given in zip(rows, names, folders, fields, strict=True):
                outcome = next(done) if isinstance(given, RowFields) else given
                warnings = (*self._warnings(number, given), *outcome.warnings)
                row = Row(number, name, outcome.status, outcome.message, outcome.design, None, False, warnings)
                if self.summary:
                    with ExitStack() as until_listed:
                        row = _stored(row, self.summary.folder / folder, outcome.files, until_listed)
                        self.summary.add(cells, row)
                yield row

    def _name(self, cells: Sequence[Any]) -> str:
        named = (cell for column, cell in zip(self.table.columns, cells, strict=False) if column.field == "name")
        return " ".join(str(next(named, None) or "").split())

    def _fields(self, cells: Sequence[Any]) -> RowFields | Outcome:
        try:
            return self._reader.read(cells)
        except InputError as error:
            return refused(error)

    def _warnings(self, number: int, given: RowFields | Outcome) -> tuple[str, ...]:
        warnings = list(given.warnings) if isinstance(given, RowFields) else []
        if number in self.table.hidden_rows:
            warnings.append("This row is hidden in the workbook, and was read all the same.")
        return tuple(warnings)

    def _task(self, fields: Mapping[str, Any], folder: str) -> Task:
        if not self.summary or self.formats is None:
            return Task(fields)
        return Task(fields, self.formats, PackFolder(self.summary.folder / folder).finished_design(self.formats))


def _stored(row: Row, path: Path, files: Mapping[str, bytes], until_listed: ExitStack) -> Row:
    """Signals wait on `until_listed`, so that no pack is written that the summary does not list."""
    if not row.design:
        return replace(row, message=f"{row.message} The pack in {path} is from an earlier run.") if path.is_dir() else row
    pack = PackFolder(path)
    try:
        if path.is_symlink():
            raise InputError("name", f"{path} is a link, which may lead out of the folder. Remove it, or rename the row.")
        if files:
            until_listed.enter_context(pack.locked())
            until_listed.enter_context(uninterrupted())
            pack.write(files, read_spec)
    except InputError as error:
        return replace(row, status=Status.BAD_INPUT, message=str(error))
    except OSError as error:
        return replace(row, status=Status.ERROR, message=str(error))
    return replace(row, folder=path, skipped=not files, kept=tuple(pack.kept))
