"""A sheet's hidden and merged cells are found wherever the workbook keeps that sheet."""

import io
import zipfile

import pytest
from openpyxl import Workbook

from keyseat.sizing.spec.workbooks import sheets


def workbook(replacements):
    """Two sheets, with these replaced in the names and the content of its files."""
    book = Workbook()
    book.active.title = "Pumps & fans"
    book.create_sheet("Mixers")
    for sheet, hidden in zip(book.worksheets, (2, 3), strict=True):
        for row in ("a", "b", "c"):
            sheet.append([row])
        sheet.row_dimensions[hidden].hidden = True
    saved, changed = io.BytesIO(), io.BytesIO()
    book.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(changed, "w") as target:
        for name in source.namelist():
            content = source.read(name).decode()
            for old, new in replacements.items():
                name, content = name.replace(old, new), content.replace(old, new)
            target.writestr(name, content)
    return changed.getvalue()


@pytest.mark.parametrize(
    "replacements",
    [{}, {'Target="/xl/': 'Target="'}, {"sheet1.xml": "sheet9.xml"}, {"workbook.xml": "book.xml"}],
    ids=["absolute paths", "relative paths", "sheets out of order", "another name"],
)
def test_each_sheet_has_its_own_hidden_rows(replacements):
    grids = sheets("list.xlsx", workbook(replacements))
    assert [(grid.sheet, grid.hidden_rows) for grid in grids] == [("Pumps & fans", {2}), ("Mixers", {3})]
