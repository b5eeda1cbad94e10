"""The sizes that a shop likes, in one system of units."""

from dataclasses import dataclass

from ..kept import NOTHING_KEPT, Kept
from ..units import INCH, LENGTH, TORQUE, Measure, denoised
from .series import round_down, round_up, tool_radius


@dataclass(frozen=True)
class Shop:
    """It rounds sizes in `units`, and words them in `answer_in` if there is that. It may have `kept` sizes."""

    units: str
    answer_in: str = ""
    kept: Kept = NOTHING_KEPT

    @property
    def inch(self) -> bool:
        return self.units == "inch"

    @property
    def shown_units(self) -> str:
        return self.answer_in or self.units

    def size(self, millimetres: float, inches: float) -> float:
        """One of two like sizes, so that each system of units gets round numbers."""
        return inches * INCH if self.inch else millimetres

    def tidy(self, size: float) -> float:
        """Rounded up."""
        return round_up(size, self.size(0.5, 1 / 32) if size < 12 else self.size(1, 1 / 16))

    def round_down(self, size: float, millimetres: float, inches: float) -> float:
        return round_down(size, self.size(millimetres, inches))

    def fine(self, size: float) -> float:
        """A small size that no field sets, to the nearest 0.01 mm or 0.0005 in."""
        step = self.size(0.01, 0.0005)
        return denoised(max(1, round(size / step)) * step)

    def radius(self, most: float) -> float:
        """For a chamfer or a fillet."""
        return tool_radius(most, self.inch)

    def show(self, value: float, measure: Measure = LENGTH) -> str:
        return measure.text(value, self.shown_units)

    def precisely(self, *sizes: float) -> str:
        """A size, or a range, as a table of teeth gives it."""
        if self.shown_units == "inch":
            return " to ".join(f"{size / INCH:.4f} in" for size in sizes)
        return " to ".join(f"{size:.3f}" for size in sizes) + " mm"

    def wrench(self, torque: float) -> str:
        """A tightening torque, as finely as it can be set."""
        return TORQUE.roughly(torque, self.shown_units)

    def rz(self, height: float) -> str:
        """A surface's roughness, from its `height` in mm."""
        micrometres = 1000 * height
        return f"Rz {micrometres / 0.0254:.0f} µin" if self.shown_units == "inch" else f"Rz {micrometres:.3g} µm"

    def by(self, *sizes: float) -> str:
        """`8 × 7 × 40 mm`."""
        unit = f" {LENGTH.shown_unit(self.shown_units)}"
        return " × ".join(self.show(size).removesuffix(unit) for size in sizes) + unit
