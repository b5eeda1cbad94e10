"""Which parts of the model a size or a check is about. It is found from the words of its name."""

from collections.abc import Sequence

from ..geometry.instances import instances
from ..sizing.fields.materials import Role
from ..sizing.parts.part import Part
from ..sizing.record.check import Check
from ..sizing.record.design import Design
from ..sizing.units import LENGTH

_SIDES = ("driver", "driven")
_SHAFT = ("shaft",)
# The words that name a part by something else than its own name: then its name or its role.
_MEANS = {
    "bolts": ("bolt",),
    "chain": ("link",),
    "circuit": ("unit",),
    "clamp": ("ring",),
    "gear": ("gear", "bevel"),
    "face": ("hub",),
    "flank": ("disc", "hub"),
    "jaw": ("hub",),
    "sliding": ("disc",),
    "tongue": ("disc",),
    "tooth": ("hub",),
    **dict.fromkeys(("critical", "keyseat", "major", "minor", "moment", "spline", "steps", "stressed", "tube", "twist"), _SHAFT),
}


def of_check(design: Design, check: Check) -> list[str]:
    """The names of their instances."""
    member = "" if check.part in (None, Role.HUB) else str(check.part)  # a sleeve may be of the hub's material
    parts = _named(design, check.name) or _named(design, member) or _bodies(design)
    if check.site.place is not None:
        return _nearest(parts, check.site.place)
    is_of_one_end = check.site.is_end and any(other.site.is_driven for other in design.checks)
    return _on_side(parts, is_driven=check.site.is_driven) if is_of_one_end else _all(parts)


def of_size(design: Design, title: str) -> list[str]:
    name = title.lower().replace(" ", "_")
    if whole := [part for part in design.parts if part.name == name]:
        return _all(whole)
    if located := next((check for check in design.checks if check.name == name and check.site.place is not None), None):
        return of_check(design, located)
    for site in (check.site for check in design.checks):
        if site.place is not None and site.prefix and name.startswith(site.prefix):
            return _nearest(_named(design, name), site.place)
    is_length = name in design.values and design.values[name].measure is LENGTH
    parts = _named(design, name) or (_bodies(design) if is_length else [])
    is_driven = name.startswith("driven_")
    return _on_side(parts, is_driven=is_driven) if is_driven or f"driven_{name}_required" in design.values else _all(parts)


def _named(design: Design, name: str) -> list[Part]:
    """By its first word that names any. In `hub_2_key_shear` the hub says where, and is meant if nothing else is."""
    words = [word for word in name.split("_") if word not in _SIDES]
    for word in [*words[2:], "wheel"] if words[1:] and words[0] == "hub" and words[1].isdigit() else words:
        meant = _MEANS.get(word, (word,))
        by_role = [part for part in design.parts if part.role in meant and part.name.split("_")[-1] != "pin"]
        if found := [part for part in design.parts if _noun(part) in meant] or by_role:
            return found
    return []


def _noun(part: Part) -> str:
    """`key` of `driven_key`, and `ring` of `clamp_ring`. A shaft's parts are told apart by a last letter or number."""
    if part.name.endswith("hub_pin"):
        return "cross"  # as its checks call it, where the coupling has pins of its own
    return next(word for word in reversed(part.name.split("_")) if len(word) > 1 and not word.isdigit())


def _bodies(design: Design) -> list[Part]:
    return [part for part in design.parts if part.is_body] or [part for part in design.parts if part.role == "shaft"]


def _all(parts: Sequence[Part]) -> list[str]:
    return [name for part in parts for name, _ in instances(part)]


def _on_side(parts: Sequence[Part], *, is_driven: bool) -> list[str]:
    """Of a part that both sides have, the driver's stand first."""
    own, other = ("driven_", "driver_") if is_driven else ("driver_", "driven_")
    names = []
    for part in parts:
        every, half = _all([part]), part.quantity // 2
        if part.name.startswith(own) or (not half and not part.name.startswith(other)):
            names += every
        elif not part.name.startswith(other):
            names += every[half:] if is_driven else every[:half]
    return names


def _nearest(parts: Sequence[Part], position: float) -> list[str]:
    """Along a laid-out shaft."""
    distances: dict[str, float] = {}
    for part in parts:
        sizes = {dimension.name: dimension.value for dimension in part.dimensions}
        half = sizes.get("length", sizes.get("width", 0)) / 2
        distances |= {name: round(abs(place.origin[2] + half - position), 3) for name, place in instances(part)}
    return [name for name, distance in distances.items() if distance == min(distances.values())]
