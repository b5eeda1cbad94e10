"""What a stored design fixes that no field can. A design that is sized afresh keeps nothing."""

from dataclasses import dataclass
from functools import cached_property

_NEAR = 1.5  # ours: a stored size that is more times larger or smaller than today's is of another design


@dataclass(frozen=True, kw_only=True)
class Kept:
    """`sizes` are its values by name, and its dimensions as `part.name` and as `.name`, of the first part that has one.

    `key_units` are those of its keys, pins and splines, and `screw_units` those of its screws and rings, where they do not
    follow today's rule. If it `has_hubs`, those of a laid-out shaft take their widths and keys from `sizes`.
    """

    sizes: tuple[tuple[str, float], ...] = ()
    key_units: str = ""
    screw_units: str = ""
    has_hubs: bool = False
    makes_motor_shaft: bool = False

    @cached_property
    def _by_name(self) -> dict[str, float]:
        return dict(self.sizes)

    def get(self, name: str) -> float | None:
        return self._by_name.get(name)

    def size(self, name: str, usual: float) -> float:
        """In place of the `usual` one, which today's proportions give."""
        stored = self.get(name)
        return stored if stored is not None and usual / _NEAR <= stored <= usual * _NEAR else usual

    def has_inch_keys(self, usually: bool) -> bool:
        return self.key_units == "inch" if self.key_units else usually

    def has_inch_screws(self, usually: bool) -> bool:
        return self.screw_units == "inch" if self.screw_units else usually


NOTHING_KEPT = Kept()
