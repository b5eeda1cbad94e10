"""The system's fonts for the characters of a user's text that the drawings' font lacks, and what no font has."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from keyseat.sizing.spec.reading import Spec

from .fonts import font_file, font_folder

_LAST_LATIN = "\u02e9"  # the drawings' font has every letter up to here, so most packs open no font to find out
_DRAWN_FORMAT_MARKS = (
    "\u0600\u0601\u0602\u0603\u0604\u0605\u06dd\u070f\u0890\u0891\u08e2\U000110bd\U000110cd"  # signs before numbers
)
_PLACEHOLDERS = re.compile(r"last ?resort|adobe (blank|notdef)|^cm[a-z]+10$|nonunicode", re.IGNORECASE)  # they claim letters


@dataclass(frozen=True)
class Face:
    file: Path
    index: int = 0


Fallbacks = Mapping[str, Face | None]


def fallbacks(spec: Spec) -> Fallbacks:
    """For each character that the drawings' font lacks: a face that has it, or None."""
    found: dict[str, Face | None] = {}
    for letter in dict.fromkeys("".join(text for _, text in _texts(spec.written()))):
        if _needs_fallback(letter):
            in_use = [face for face in found.values() if face]  # so that a word keeps to one font
            found[letter] = next((face for face in (*in_use, *_installed()) if ord(letter) in _letters_of(face)), None)
    return found


def font_files(faces: Fallbacks) -> list[Path]:
    """All that the typesetter may see. Given a font that claims every character, it sets whole lines in that font's boxes."""
    return list(dict.fromkeys([font_file(bold=False), font_file(bold=True), *(face.file for face in faces.values() if face)]))


def lost_characters(spec: Spec) -> list[str]:
    """A warning for each field with a character that no font has."""
    lost = {letter for letter, face in fallbacks(spec).items() if face is None}
    warnings = []
    for field, text in _texts(spec.written()):
        if named := [f"{letter} (U+{ord(letter):04X})" for letter in dict.fromkeys(text) if letter in lost]:
            warnings.append(
                f"{field}: no font on this machine has {', '.join(named)}, so the PDF files show a box there. "
                "Install a font for that script, or reword it."
            )
    return warnings


def _texts(written: object, field: str = "") -> Iterator[tuple[str, str]]:
    """Each with the name of its field, such as `loads: item 2: name`."""
    if isinstance(written, str):
        yield field, written
    elif isinstance(written, Mapping):
        for name, value in written.items():
            yield from _texts(value, f"{field}: {name}" if field else name)
    elif isinstance(written, list):
        for number, value in enumerate(written, 1):
            yield from _texts(value, f"{field}: item {number}")


def _needs_fallback(letter: str) -> bool:
    is_format_mark = unicodedata.category(letter) == "Cf" and letter not in _DRAWN_FORMAT_MARKS
    if letter <= _LAST_LATIN or is_format_mark or "VARIATION SELECTOR" in unicodedata.name(letter, ""):
        return False  # joiners, direction marks and selectors are never drawn
    return not all(ord(letter) in _letters_of(Face(font_file(bold))) for bold in (False, True))


@cache
def _installed() -> list[Face]:
    """Those most like the drawings' font come first, in an order that is the same in every run."""
    import typst

    fonts = typst.Fonts(include_system_fonts=True, include_embedded_fonts=False, font_paths=[str(font_folder())]).fonts()
    fonts.sort(
        key=lambda font: (
            font.style != "normal",
            abs(font.weight - 400),
            abs(font.stretch - 1),
            "Sans" not in font.family,
            font.family,
            not str(font.path).startswith(str(font_folder())),
            font.path,
        )
    )
    return [Face(Path(font.path), font.index) for font in fonts if font.path and not _PLACEHOLDERS.search(font.family)]


@cache
def _letters_of(face: Face) -> frozenset[int]:
    from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

    try:
        with TTFont(face.file, fontNumber=face.index, lazy=True) as font:
            return frozenset(font.getBestCmap() or ())
    except Exception:  # a damaged font raises errors of any type, and must not cost the pack
        return frozenset()
