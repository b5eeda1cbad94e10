"""Where the teeth, the sleeve and its lips stand in a gear coupling. Positions are from its middle. The proportions are ours."""

from dataclasses import dataclass
from math import radians

from ...couplings.seals import Seal, seal_for
from ...standards.series import round_up
from ...units import denoised
from .fields import Style
from .teeth import Teeth

# At each mesh. Rathi advises the first for steel; makers agree on the most.
USUAL_TILT = {"flanged": radians(0.75), "nylon": radians(1)}
MOST_TILT = {"flanged": radians(1.5), "nylon": radians(2)}


def under_teeth(style: Style, hub: float) -> float:
    """The diameter that the roots must clear. The sleeve stops against a shoulder there."""
    return 1.03 * hub + 5 if style == "flanged" else hub + 2


@dataclass(frozen=True, kw_only=True)
class Layout:
    """On hubs of diameter `hub`, with the meshes `distance` apart. A hub may `swell` so much as it goes on its shaft."""

    style: Style
    teeth: Teeth
    hub: float
    distance: float = 0
    swell: float = 0

    def _tidy(self, size: float) -> float:
        return self.teeth.shop.tidy(size)

    @property
    def end_float(self) -> float:
        """Of each hub, either way."""
        return self._tidy(max(0.5, 0.005 * self.teeth.pitch))

    @property
    def play(self) -> float:
        """Along the axis, beside a hub that floats and rocks."""
        return self._tidy(self.end_float + MOST_TILT[self.style] * self.teeth.tip / 2)

    @property
    def relief(self) -> float:
        """The width of the groove into which a shaper's cutter runs out."""
        return self._tidy(max(3, self.teeth.module))

    @property
    def web(self) -> float:
        """Across the middle of a nylon sleeve, which it keeps between the hubs."""
        return self._tidy(max(2, 0.04 * self.teeth.pitch)) if self.style == "nylon" else 0

    @property
    def gap(self) -> float:
        """Between the hubs' faces."""
        return denoised(self.web + 2 * self.play)

    @property
    def shortest(self) -> float:
        """Of the distance, at which the sleeve's teeth cover the hub's wherever it floats."""
        inside = self.relief if self.style == "nylon" else self._tidy(1)
        return denoised(self.gap + self.teeth.width + 2 * (inside + 2 * self.end_float))

    @property
    def hub_teeth(self) -> tuple[float, float]:
        return denoised((self.distance - self.teeth.width) / 2), denoised((self.distance + self.teeth.width) / 2)

    @property
    def spare(self) -> float:
        """By which the sleeve's teeth run past the hub's, where nothing stops the hub."""
        return self.play + 2 * self.end_float

    @property
    def sleeve_teeth(self) -> tuple[float, float]:
        (start, end), spare = self.hub_teeth, self.spare
        if self.style == "nylon":
            return denoised(self.web / 2 + self.relief), self._tidy(end + spare)
        return denoised(start - spare), denoised(end + self.play)

    @property
    def lip(self) -> float:
        """Where a flanged sleeve's starts."""
        return denoised(self.sleeve_teeth[1] + self.relief)

    @property
    def shoulder(self) -> float:
        """The diameter of the hub's, under its teeth."""
        return self.teeth.shop.round_down(self.teeth.lowest_root(MOST_TILT[self.style]) - 0.5, 0.5, 1 / 32)

    @property
    def sleeve_root(self) -> float:
        """It centres the sleeve. Nylon swells, and is given more room."""
        clearance = 0.03 + 0.0004 * self.teeth.tip if self.style == "flanged" else 0.1 + 0.003 * self.teeth.tip
        return round_up(self.teeth.tip + self.swell + clearance, self.teeth.shop.size(0.01, 0.0005))

    @property
    def inside(self) -> float:
        """Of the sleeve, where it has no teeth."""
        return self._tidy(self.sleeve_root + 0.5)

    @property
    def least_outside(self) -> float:
        """With this wall, the sleeve's torsion and its bursting under the teeth's wedging stay below the teeth's shear."""
        return self.inside + 2 * max(3, (0.07 if self.style == "flanged" else 0.09) * self.teeth.pitch)

    def seal(self, tilt: float) -> Seal:
        return seal_for(self.teeth.shop, hub=self.hub, tilt=tilt, reach=self.lip - self.distance / 2)
