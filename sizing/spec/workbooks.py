"""The sheets of an XLSX workbook, as their reader sees them."""

import io
import posixpath
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from ..errors import InputError
from .cells import MOST_COLUMNS, MOST_ROWS, Grid, Unreadable
from .number_formats import as_shown

_MOST_UNPACKED = 200_000_000
_USUAL_WORKBOOK = "xl/workbook.xml"
_SHEET_ROWS = 1_048_576  # the most that a worksheet can have


def sheets(name: str, content: bytes) -> list[Grid]:
    from openpyxl import load_workbook

    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(entry.file_size for entry in archive.infolist()) > _MOST_UNPACKED:
            raise InputError(name, f"unpacks to over {_MOST_UNPACKED / 1e6:g} MB. Split it.")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            results, formulae = (load_workbook(io.BytesIO(content), read_only=True, data_only=only) for only in (True, False))
        paths = _sheet_paths(archive)
        visible = [sheet for sheet in results.worksheets if sheet.sheet_state == "visible"]
        return [_grid(name, sheet, formulae[sheet.title], archive.read(paths[sheet.title])) for sheet in visible]
    except InputError:
        raise
    except Exception:  # a damaged workbook fails in many ways
        raise _damaged(name) from None


def _sheet_paths(archive: zipfile.ZipFile) -> dict[str, str]:
    """By title. The package's relationships lead to the workbook, and the workbook's to its sheets (ECMA-376, part 2)."""
    workbook = next((path for _, kind, path in _related(archive, "") if kind.endswith("/officeDocument")), _USUAL_WORKBOOK)
    paths = {identifier: path for identifier, _, path in _related(archive, workbook)}
    return {
        sheet["name"]: paths[value]
        for sheet in _attributes(archive.read(workbook), "sheet")
        for attribute, value in sheet.items()
        if attribute.endswith("}id") and value
    }


def _related(archive: zipfile.ZipFile, part: str) -> Iterator[tuple[str, str, str]]:
    """The identifier, type and path of each part that this one refers to."""
    folder, file = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{file}.rels")
    if listing in archive.namelist():
        for link in _attributes(archive.read(listing), "Relationship"):
            yield link["Id"], link["Type"], posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/")


def _attributes(xml: bytes, element: str) -> list[dict[str, str]]:
    from xml.etree.ElementTree import fromstring

    return [found.attrib for found in fromstring(xml).iterfind(f".//{{*}}{element}")]


def _grid(name: str, results: Any, formulae: Any, xml: bytes) -> Grid:
    """openpyxl's quick reader lists neither merged nor hidden cells, so they are found in the sheet's XML."""
    return Grid(
        _cells(name, results, formulae, _merged_downwards(xml)),
        sheet=results.title,
        hidden_rows={int(row["r"]) for row in _hidden(xml, b"row") if "r" in row},
        hidden_columns={
            number for span in _hidden(xml, b"col") for number in range(int(span["min"]), min(int(span["max"]), MOST_COLUMNS) + 1)
        },
    )


def _hidden(xml: bytes, element: bytes) -> Iterator[dict[str, str]]:
    """The attributes of each."""
    for tag in re.finditer(rb"<(?:\w{1,20}:)?" + element + rb' ([^<>]{0,500}hidden="(?:1|true)"[^<>]{0,500})>', xml):
        yield dict(re.findall(r'(\w+)="([^"]*)"', tag[1].decode()))


def _damaged(name: str) -> InputError:
    return InputError(name, "is not an .xlsx workbook, or is damaged. Save it again as .xlsx or CSV.")


def _cells(name: str, results: Any, formulae: Any, merged: dict[int, list[int]]) -> Iterator[list[Any]]:
    def rows(sheet: Any) -> Iterable[tuple[Any, ...]]:
        sheet.reset_dimensions()  # some programs write a wrong size, which would cut the table short
        return islice(sheet.iter_rows(), _SHEET_ROWS)

    try:
        above: list[Any] = []
        for number, (values, sources) in enumerate(zip(rows(results), rows(formulae), strict=True), 1):
            cells = [_cell(*pair) for pair in islice(zip(values, sources, strict=True), MOST_COLUMNS + 1)]
            for column in merged.get(number, ()):
                cells += [None] * (column + 1 - len(cells))
                cells[column] = above[column] if column < len(above) else None
            above = cells
            yield cells
    except Exception:
        raise _damaged(name) from None


def _merged_downwards(xml: bytes) -> dict[int, list[int]]:
    """By row, the columns that show the cell above. They are stored as blanks."""
    from openpyxl.utils import range_boundaries

    merged: dict[int, list[int]] = {}
    for cells in re.findall(rb'mergeCell ref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"', xml):
        column, first, _, last = range_boundaries(cells.decode())
        if column > MOST_COLUMNS:
            continue
        for row in range(first + 1, min(last, MOST_ROWS) + 1):
            merged.setdefault(row, []).append(column - 1)
    return merged


def _cell(result: Any, source: Any) -> Any:
    if result.value is None and source.data_type == "f" and result.data_type not in ("s", "str"):
        return Unreadable(str(source.value), "is a formula with no stored result. Open the workbook and save it again.")
    if result.value is not None and result.is_date:
        return Unreadable(str(result.value), "is a date, which a spreadsheet makes of 1/2 or 7.5. Type it again as text.")
    if isinstance(result.value, int | float) and not isinstance(result.value, bool):
        return as_shown(result.value, result.number_format)
    return result.value
