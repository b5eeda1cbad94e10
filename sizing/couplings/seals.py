"""An O-ring that keeps the grease in, between a hub and the lip of a sleeve or a cover. The proportions are ours."""

from dataclasses import dataclass, replace
from math import pi

from ..members.frames import motor_shaft
from ..parts.dimension import diameter, length
from ..parts.features import Bore, Cylinder, Feature, Ring, Span
from ..parts.outlines import bulge
from ..parts.part import Part
from ..record.worksheet import Worksheet
from ..standards.materials import unrated
from ..standards.shop import Shop
from ..units import INCH, denoised

_CORDS = (2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40)
_INCH_CORDS = (0.07, 0.103, 0.139, 0.21, 0.275, 0.375, 0.5, 0.625, 0.75, 1, 1.5)
_SQUEEZE = 0.2  # of the cord, with the hub central
_MOST_TRAVEL = 0.15  # of the cord, so that some squeeze is left on the far side
SEAL_KEYWAYS = "Seal any keyway or gap in a bore with jointing compound, or the grease will run out along it."
_NITRILE = unrated("nitrile rubber, 70 Shore A", "elastomer", 1200)


@dataclass(frozen=True, kw_only=True)
class Seal:
    """On a hub of diameter `hub`, which rocks by `tilt` about a point that is `reach` in front of the lip."""

    shop: Shop
    hub: float
    cord: float
    tilt: float
    reach: float

    @property
    def _width(self) -> float:
        return self.shop.tidy(1.35 * self.cord)

    @property
    def _land(self) -> float:
        return self.shop.tidy(max(1.5, self.cord / 2))

    @property
    def _groove(self) -> float:
        return self.shop.round_down(self.hub + 2 * (1 - _SQUEEZE) * self.cord, 0.1, 0.005)

    @property
    def thickness(self) -> float:
        """Of the lip."""
        return denoised(self._width + 2 * self._land)

    @property
    def keeps_squeeze(self) -> bool:
        return self.tilt * (self.reach + self.thickness / 2) <= _MOST_TRAVEL * self.cord

    @property
    def bore(self) -> float:
        return self.shop.tidy(self.hub + 2 * (self.tilt * (self.reach + self.thickness) + 0.15))

    def lip(self, start: float) -> tuple[Feature, ...]:
        """The cuts in a lip that starts here."""
        groove, end = denoised(start + self._land), denoised(start + self.thickness)
        groove_end = denoised(groove + self._width)
        return (
            Bore(diameter("lip_bore", self.bore, "H11"), start, end),
            Bore(diameter("seal_groove", self._groove, "H9"), groove, groove_end, finish=1.6),
            Span(length("seal_groove_width", self._width, limits=(0, self.shop.size(0.2, 0.008))), groove, radius=self.bore / 2),
            Span(length("seal_land", self._land), groove_end, radius=self.bore / 2),
        )

    def ring(self, start: float) -> Part:
        """As it lies squeezed in that lip."""
        inner, outer, middle = self.hub / 2, self._groove / 2, start + self.thickness / 2
        half_flat = pi / 8 * (self.cord**2 / (outer - inner) - (outer - inner))
        low, high = middle - half_flat, middle + half_flat
        outline = ((inner, low, bulge(180)), (outer, low), (outer, high, bulge(180)), (inner, high))
        description = f"O-ring {self.shop.by(self.hub, self.cord)}, or the next smaller"
        return Part("seal", description, "ring", _NITRILE, (Ring(outline),), bought=True)


def seal_for(shop: Shop, *, hub: float, tilt: float, reach: float) -> Seal:
    """The thinnest cord that follows the hub."""
    cords = [denoised(cord * INCH) for cord in _INCH_CORDS] if shop.inch else _CORDS
    seals = [Seal(shop=shop, hub=hub, cord=cord, tilt=tilt, reach=reach) for cord in cords]
    return next((seal for seal in seals if seal.keeps_squeeze), seals[-1])


def sealed_on(hub: Cylinder) -> Cylinder:
    """The outside of a hub, fit for an O-ring to lie on."""
    return replace(hub, diameter=diameter(hub.diameter.name, hub.diameter.value, "h9"), finish=0.8)


def put_on_first(sheet: Worksheet, words: str, *, travel: float, covered: float, if_short: str) -> None:
    """A lip cannot pass the teeth, so it goes on first. It has `covered` so much of its shaft, and must `travel` back."""
    back = f"Leave room to slide back {sheet.show(travel)}, and keep each O-ring off a hub that is hot."
    sheet.mounting.insert(0, f"{words} {back}")
    if (motor := motor_shaft(sheet.spec)) and (room := motor.usable - covered) < travel:
        short = f"about {sheet.show(max(room, 0))} to slide back in, of {sheet.show(travel)}"
        sheet.warnings.append(f"On the motor's shaft there is {short}. {if_short}")
