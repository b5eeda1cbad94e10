"""PDF, typeset by typst. Users' text reaches it as data, never as markup."""

import json
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

import typst

from keyseat.sizing.record.design import Design

from .fallback_fonts import fallbacks, font_files
from .lettering import LETTERED_IMAGE, lifted
from .stamp import file_date, source_date

if TYPE_CHECKING:
    from .report.content import Report

_CACHED_DOCUMENTS = 10
_DRAWINGS = b"""
#let data = json("data.json")
#set document(title: data.title, author: data.author, date: if data.dated { auto } else { none })
#set page(width: auto, height: auto, margin: 0pt)
#for name in data.pages {
  let lines = data.lines.at(name)
  page(if lines == () { image(name) } else { context lettered-image(name, lines, measure(image(name)).width) })
}
"""


def drawings_pdf(design: Design, pages: Sequence[bytes]) -> bytes:
    files = {f"{number}.svg": page for number, page in enumerate(pages)}
    return _typeset(design, _DRAWINGS, {"pages": list(files)}, files)


def report_pdf(design: Design, report: "Report") -> bytes:
    content = asdict(replace(report, images={})) | {"paper": "us-letter" if design.units == "inch" else "a4"}
    return _typeset(design, (Path(__file__).parent / "report" / "report.typ").read_bytes(), content, report.images)


def empty_cache() -> None:
    """typst keeps what it made for its last ten documents, some 100 MB, and has no call to drop it."""
    for _ in range(_CACHED_DOCUMENTS + 1):
        typst.compile(b"", ignore_system_fonts=True)


def _typeset(design: Design, source: bytes, data: Mapping[str, object], files: Mapping[str, bytes]) -> bytes:
    data = {"title": design.name, "author": design.spec.text("author"), "dated": source_date() is not None, **data}
    faces = fallbacks(design.spec)
    svgs = {name: lifted(content, faces) for name, content in files.items() if name.endswith(".svg")}
    files = {**files, **{name: svg for name, (svg, _) in svgs.items()}}
    data["lines"] = {name: [asdict(line) for line in lines] for name, (_, lines) in svgs.items()}
    # typst takes only text from memory, and the picture is not. On Windows a virus scanner may still hold a file at the end.
    with TemporaryDirectory(prefix="keyseat-", ignore_cleanup_errors=True) as folder:
        for name, content in {"main.typ": LETTERED_IMAGE + source, "data.json": json.dumps(data).encode(), **files}.items():
            Path(folder, name).write_bytes(content)
        for number, font in enumerate(font_files(faces)):
            _offer(font, Path(folder, f"font{number}{font.suffix}"))
        return typst.compile(
            str(Path(folder, "main.typ")),
            font_paths=[folder],
            ignore_system_fonts=True,
            timestamp=int(file_date().timestamp()),
        )


def _offer(font: Path, place: Path) -> None:
    """typst takes fonts only by the folder."""
    try:
        place.symlink_to(font)
    except OSError:  # Windows lets few users make links
        shutil.copyfile(font, place)
