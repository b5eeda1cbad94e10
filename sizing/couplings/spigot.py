"""The spigot and recess that centre two flanges on each other."""

from dataclasses import dataclass

from ..parts.dimension import diameter, length
from ..parts.features import Bore, Cylinder, Edge, Face, Feature, Note, Span
from ..parts.turning import runout
from ..record.worksheet import Worksheet
from ..units import denoised


@dataclass(frozen=True, kw_only=True)
class Spigot:
    """On a half whose joint face is Z = 0 and whose hub is above it. The recess is deeper, so that the faces meet."""

    diameter: float
    height: float
    recess_depth: float
    chamfer: float
    corner: str  # the note of the most radius that the other half's chamfer clears

    @property
    def _slack(self) -> float:
        """Both depths err towards the gap between them."""
        return denoised((self.recess_depth - self.height) / 5)

    def male(self) -> tuple[Feature, ...]:
        edge = Edge(length("spigot_chamfer", self.chamfer, limits=(0, self._slack)))
        return (
            Cylinder(diameter("spigot", self.diameter, "h6"), -self.height, 0, edge, runout=runout(self.diameter), finish=1.6),
            Span(length("spigot_length", self.height, limits=(-self._slack, 0)), -self.height),
            Note(self.corner, (0, -self.diameter / 2, 0), (0, -1, -1), "main"),
        )

    def female(self) -> tuple[Feature, ...]:
        edge = Edge(length("recess_chamfer", self.chamfer, limits=(0, self._slack)))
        return (
            Bore(diameter("recess", self.diameter, "H7"), 0, self.recess_depth, edge, runout=runout(self.diameter), finish=1.6),
            Span(length("recess_depth", self.recess_depth, limits=(0, 2 * self._slack)), 0),
            Note(self.corner, (0, -self.diameter / 2, self.recess_depth), (0, 1, -1), "main"),
        )


def joint_face(circle: float, outside: float) -> Face:
    return Face(0, (circle + 3 * outside) / 8, runout(outside), 1.6, datum="B")


def size_spigot(sheet: Worksheet, *, shaft: float, size: float, thickness: float) -> Spigot:
    """The proportions are ours."""
    size = sheet.shop.kept.size("spigot_diameter", size)
    height = sheet.shop.radius(min(max(0.1 * shaft, 1.5), 2 + shaft / 40, thickness / 2.5))
    gap = min(sheet.shop.size(0.5, 0.02) * (1 if height <= 6 else 2), height / 2)
    sheet.value(
        "spigot_diameter",
        sheet.choose("Spigot diameter", size, f"{sheet.show(height)} long, in a recess {sheet.show(gap)} deeper."),
    )
    sheet.fitting.append(
        f"To clear the spigot when the halves are parted, one must go back by {sheet.show(sheet.tidy(height + 1))}."
    )
    sheet.mate("Spigot in its recess", diameter("recess", size, "H7"), diameter("spigot", size, "h6"))
    chamfer = min(sheet.shop.radius(height / 5), height / 4)
    corner = f"radius {sheet.show(chamfer)} max"
    return Spigot(diameter=size, height=height, recess_depth=denoised(height + gap), chamfer=chamfer, corner=corner)
