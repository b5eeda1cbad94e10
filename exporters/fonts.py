"""The drawings' font. It is DejaVu Sans, which matplotlib ships, so that text measures the same on every machine."""

import unicodedata
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from PIL import ImageFont

CAP_HEIGHT = 0.729  # of the font's size


@cache
def font_folder() -> Path:
    found = find_spec("matplotlib")
    if found is None or found.origin is None:
        raise ImportError("matplotlib, whose font the drawings use, is missing. Install Keyseat again.")
    return Path(found.origin).parent / "mpl-data" / "fonts" / "ttf"


def font_file(bold: bool) -> Path:
    return font_folder() / ("DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf")


@cache
def _font(bold: bool) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(font_file(bold), 1000, layout_engine=ImageFont.Layout.BASIC)


@lru_cache(maxsize=4096)
def _advance(letter: str, bold: bool) -> float:
    """Wide scripts come from another font, at about a full square each."""
    return 1.05 if unicodedata.east_asian_width(letter) in "WF" else _font(bold).getlength(letter) / 1000


def text_width(text: str, height: float, bold: bool = False) -> float:
    """`height` is that of a capital."""
    return sum(_advance(letter, bold) for letter in text) * height / CAP_HEIGHT
