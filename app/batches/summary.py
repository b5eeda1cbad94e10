"""summary.csv: the user's own columns, and then what came of each row."""

import logging
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from os import PathLike
from typing import Any

from ..exporters.folder import PackFolder
from ..exporters.signals import uninterrupted
from ..exporters.tables import csv_bytes
from ..sizing.kinds import KINDS
from ..sizing.spec.table import SpecTable
from .row import Row

FILE = "summary.csv"
_RESULTS = ("row", "status", "message", "warnings", "folder")
_SIZES = ("torque", "torque_capacity", "printed_torque_estimate", "shaft_diameter")
_NOT_RUN = ("not run", "The batch is still running, or was cut short before this row. If so, run it again to finish.")
_log = logging.getLogger("keyseat")


class Summary:
    def __init__(self, folder: str | PathLike[str], table: SpecTable) -> None:
        self._target = PackFolder(folder, ".keyseat-batch.json")
        self.folder = self._target.path
        self._table = table
        self._header = [column.header for column in table.columns]
        self._rows: list[tuple[list[Any], dict[str, float]]] = []

    @contextmanager
    def recording(self) -> Iterator[None]:
        """It is written first with no row done, so that it never tells of an earlier run's packs, and again however this ends.

        The folder is locked throughout, or another batch could change the packs that it lists.
        """
        with self._target.locked():
            self._target.refuse_foreign(FILE)
            self._write()
            try:
                yield
            finally:
                with uninterrupted():
                    self._finish()

    def _finish(self) -> None:
        done, total, file = len(self._rows), len(self._table.rows), self.folder / FILE
        try:
            self._write()
        except OSError as error:
            reason = getattr(error.__cause__, "strerror", None) or error
            raise OSError(
                f"{done} rows are done, but {file} cannot be written ({reason}). If it is open in another program, such as "
                "Excel, close it. Then run again, which skips the finished packs."
            ) from error
        if done < total:
            _log.warning("The batch was cut short after %d of %d rows. %s marks the rest as not run.", done, total, file)

    def add(self, cells: Sequence[Any], row: Row) -> None:
        warnings = " ".join([*row.warnings, *(row.design["warnings"] if row.design else ()), *self._table.warnings])
        folder = row.folder.name if row.folder else ""
        sized = _main_sizes(row.design) if row.design else {}
        self._rows.append(([*self._own(cells), row.number, row.status, row.message, warnings, folder], sized))

    def _own(self, cells: Sequence[Any]) -> list[Any]:
        own = [cell if cell is None or isinstance(cell, int | float) else str(cell) for cell in cells[: len(self._header)]]
        return own + [None] * (len(self._header) - len(own))

    def _write(self) -> None:
        done = len(self._rows)
        left = [([*self._own(cells), number, *_NOT_RUN, "", ""], dict[str, float]()) for number, cells in self._table.rows[done:]]
        names = list(dict.fromkeys(name for _, sized in self._rows for name in sized))
        rows = ([*cells, *(sized.get(name) for name in names)] for cells, sized in self._rows + left)
        self._target.write({FILE: self._as_table([[*self._header, *_RESULTS, *names], *rows])})

    def _as_table(self, rows: Sequence[Sequence[Any]]) -> bytes:
        """The spreadsheet that saved a table with semicolons opens no other, and reads 7.5 as a date."""
        if self._table.delimiter != ";":
            return csv_bytes(rows)
        mark = "." if self._table.has_decimal_points else ","
        return csv_bytes(
            ([str(cell).replace(".", mark) if isinstance(cell, float) else cell for cell in row] for row in rows), ";"
        )


def _main_sizes(design: Mapping[str, Any]) -> dict[str, float]:
    """By the header of their column."""
    sizes = {}
    for name in (*_SIZES, *KINDS[design["kind"]].headline):
        if value := design["values"].get(name):
            header = f"sized {name} ({value['unit']})" if value["unit"] else f"sized {name}"
            sizes[header] = float(f"{value['value']:.6g}")
    return sizes
