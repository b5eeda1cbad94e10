"""A diagram as SVG: a sketch, and under it panels that share its X axis."""

from collections.abc import Iterator
from math import ceil, floor, log10

from keyseat.sizing.record.exhibits import Diagram, Panel
from keyseat.sizing.units import printed_unit, significant

from ..fonts import text_width
from .sketch import SKETCH_HEIGHT, Sketch, planes_of
from .svg import BLUE, CAPITAL, INK, ORANGE, line, polyline, text

_WIDTH, _LEFT, _RIGHT = 760, 70, 20
_PANEL, _UNDER_SKETCH, _GAP = 84, 62, 30
_COLOURS = (BLUE, ORANGE, INK)


def diagram_svg(diagram: Diagram, units: str, *, is_low: bool = False) -> bytes:
    return _Drawing(diagram, units, is_low=is_low).svg().encode()


def _ticks(low: float, high: float, most: int) -> list[float]:
    rough = (high - low) / most
    decade = 10.0 ** floor(log10(rough))
    step = next(step * decade for step in (1, 2, 5, 10) if step * decade >= rough)
    return [index * step for index in range(ceil(low / step - 1e-9), floor(high / step + 1e-9) + 1)]


class _Drawing:
    def __init__(self, diagram: Diagram, units: str, *, is_low: bool) -> None:
        self.diagram, self.units = diagram, units
        curves = [diagram.outline, *(points for panel in diagram.panels for _, points in panel.curves)]
        xs = [x for points in curves if points for x, _ in (points[0], points[-1])]
        self.low, self.high = min(xs), max(xs)
        self.planes = planes_of(diagram) if diagram.outline else []
        self.top = SKETCH_HEIGHT * len(self.planes) + (4 if diagram.marked else 0)
        if diagram.outline or is_low:
            self.height: float = _UNDER_SKETCH
        else:
            self.height = _PANEL if len(diagram.panels) > 1 else 2.5 * _PANEL
        self.bottom = self.top + len(diagram.panels) * (self.height + _GAP)

    def x(self, value: float) -> float:
        return _LEFT + (value - self.low) / (self.high - self.low) * (_WIDTH - _LEFT - _RIGHT)

    def svg(self) -> str:
        diagram = self.diagram
        measure = self.diagram.x_measure
        unit = measure.size_of(measure.shown_unit(self.units))
        parts = []
        for tick in _ticks(self.low / unit, self.high / unit, 10):
            x = self.x(tick * unit)
            parts += [
                line(x, self.top + _GAP, x, self.bottom, "#eef0f3"),
                text(x, self.bottom + 14, significant(tick), "middle"),
            ]
        parts.append(
            text(
                (_WIDTH + _LEFT) / 2,
                self.bottom + 30,
                f"{diagram.x_title}, {printed_unit(measure.shown_unit(self.units))}",
                "middle",
            )
        )
        for index, plane in enumerate(self.planes):
            parts += Sketch(diagram, plane, x=self.x, top=index * SKETCH_HEIGHT, width=_WIDTH, units=self.units).elements()
        for index, panel in enumerate(diagram.panels):
            parts += self._panel(panel, self.top + _GAP + index * (self.height + _GAP))
        if diagram.marked:
            x = self.x(diagram.marked[0])
            parts.append(line(x, self.top + _GAP, x, self.bottom, "#c01818", 'stroke-dasharray="5 3"'))
            parts.append(text(min(max(x, 60), _WIDTH - 50), self.top + 8, diagram.marked[1], "middle", 'fill="#c01818"'))
        size = f'width="{_WIDTH}" height="{self.bottom + 36:.0f}" viewBox="0 0 {_WIDTH} {self.bottom + 36:.0f}"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="DejaVu Sans, Verdana, sans-serif" font-size="10">\n'
            + "\n".join(parts)
            + "\n</svg>\n"
        )

    def _panel(self, panel: Panel, top: float) -> Iterator[str]:
        unit = panel.measure.size_of(panel.measure.shown_unit(self.units))
        values = [y / unit for _, points in panel.curves for _, y in points]
        low, high = (min(0, *values), max(0, *values)) if self.diagram.starts_at_zero else (min(values), max(values))
        pad = 0.06 * (high - low) or 0.05 * abs(high) or 1
        low, high = low - pad, high + pad

        def y(value: float) -> float:
            return top + (high - value) / (high - low) * self.height

        ticks = _ticks(low, high, 4)
        for tick in ticks if len(ticks) > 1 else _ticks(low, high, 6):
            yield line(_LEFT, y(tick), _WIDTH - _RIGHT, y(tick), "#9aa4af" if tick == 0 else "#eef0f3")
            yield text(_LEFT - 5, y(tick) + 3.5, significant(tick).replace("-", "−"), "end")
        yield text(
            _LEFT, top - 6, f"{panel.title}, {printed_unit(panel.measure.shown_unit(self.units))}", extra='font-weight="bold"'
        )
        right = float(_WIDTH - _RIGHT)
        for (name, points), colour in reversed(list(zip(panel.curves, _COLOURS, strict=False))):
            yield polyline(
                [(self.x(x), y(value / unit)) for x, value in points], f'fill="none" stroke="{colour}" stroke-width="1.4"'
            )
            yield text(right, top - 6, name, "end", f'fill="{colour}"')
            right -= text_width(name, CAPITAL) + 14
