"""A laid-out shaft's loads as arrows for the viewer, and its moment and deflection as a diagram."""

from dataclasses import replace
from math import hypot
from typing import Any

from ..exporters.report.diagram import diagram_svg
from ..sizing.record.design import Design
from ..sizing.record.exhibits import Diagram, Symbol
from ..sizing.units import FORCE

_PANELS = ("Bending moment", "Deflection")
_NOISE = 1e-6  # of the largest force


def _diagrams(design: Design) -> list[Diagram]:
    return [each for each in design.exhibits if isinstance(each, Diagram)]


def bending_svg(design: Design) -> bytes | None:
    diagrams = _diagrams(design)
    if not (panels := tuple(panel for diagram in diagrams for panel in diagram.panels if panel.title in _PANELS)):
        return None
    return diagram_svg(replace(diagrams[0], panels=panels, outline=(), symbols=()), design.units, is_low=True)


def arrows(design: Design) -> list[dict[str, Any]]:
    """Each `force` is over the largest. Seen along +Z, a force to the right is towards -X."""
    symbols = [symbol for diagram in _diagrams(design) for symbol in diagram.symbols if symbol.kind in ("force", "reaction")]
    largest = max(map(_size, symbols), default=0)
    return [
        {
            "span": (symbol.at, symbol.to),
            "force": (-symbol.size.real / largest, symbol.size.imag / largest, symbol.thrust / largest),
            "text": ": ".join(filter(None, [symbol.label, FORCE.roughly(_size(symbol), design.units)])),
            "isReaction": symbol.kind == "reaction",
        }
        for symbol in symbols
        if _size(symbol) > _NOISE * largest
    ]


def _size(symbol: Symbol) -> float:
    return hypot(abs(symbol.size), symbol.thrust)
