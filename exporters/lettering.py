"""Lines of an SVG that need a second font, taken out for typst to set over it.

typst's reader of SVG gives up at the first character that it cannot place, and shapes a whole line as one script.
"""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from xml.etree.ElementTree import Element, fromstring, tostring

_SHIFTS = {"start": 0.0, "middle": 0.5, "end": 1.0}

LETTERED_IMAGE = b"""
#let lettered-image(name, lines, width) = box({
  image(name, width: width)
  for line in lines {
    let words = text(
      font: "DejaVu Sans", size: line.size * width, weight: line.weight, fill: rgb(line.colour),
      top-edge: "baseline", bottom-edge: "baseline", line.text,
    )
    place(top + left, dx: line.x * width, dy: line.y * width, rotate(line.angle * 1deg, origin: top + left, context {
      let length = measure(words).width
      move(dx: -line.shift * length, box(width: length + 1pt, words))
    }))
  }
})
"""


@dataclass(frozen=True)
class Line:
    """`x`, `y` and `size` are shares of the image's width. `shift` is the share of the line that lies before `x`."""

    text: str
    x: float
    y: float
    size: float
    angle: float
    shift: float
    weight: str
    colour: str


def lifted(svg: bytes, letters: Collection[str]) -> tuple[bytes, list[Line]]:
    """The SVG without the lines that hold any of these letters, and those lines."""
    if not any(letter.encode() in svg for letter in letters):
        return svg, []
    root = fromstring(svg)
    width = float(root.attrib["viewBox"].split()[2])
    lines = []
    for element, style in _text_elements(root, {}):
        if element.text and any(letter in element.text for letter in letters):
            lines.append(_line(element.text, style, width))
            element.text = ""
    return tostring(root), lines


def _text_elements(element: Element, inherited: Mapping[str, str]) -> Iterator[tuple[Element, Mapping[str, str]]]:
    style = {**inherited, **element.attrib}
    if element.tag.endswith("}text"):
        yield element, style
    for child in element:
        yield from _text_elements(child, style)


def _line(text: str, style: Mapping[str, str], width: float) -> Line:
    turn = re.match(r"rotate\((\S+)", style.get("transform", ""))  # ours turn only about their own start
    fill = style.get("fill", "#000")
    return Line(
        text=text,
        x=float(style["x"]) / width,
        y=float(style["y"]) / width,
        size=float(style["font-size"]) / width,
        angle=float(turn[1]) if turn else 0.0,
        shift=_SHIFTS[style.get("text-anchor", "start")],
        weight=style.get("font-weight", "regular"),
        colour=style["color"] if fill == "currentColor" else fill,
    )
