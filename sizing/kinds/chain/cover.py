"""The cover of a chain coupling: a cup and a lid, which ride on the hubs on O-rings. The proportions are ours."""

from dataclasses import dataclass

from ...couplings.seals import Seal, seal_for
from ...parts import hardware
from ...parts.dimension import Dimension, diameter, length
from ...parts.features import Bore, Cylinder, HoleCircle, Span
from ...parts.part import Part
from ...parts.placement import HERE
from ...parts.turning import end_chamfer
from ...record.worksheet import Worksheet
from ...standards.chains import Sprocket
from ...standards.materials import material
from ...standards.screws import CapScrew, cap_screws, screw_lengths
from ...standards.series import at_least
from ...standards.shop import Shop
from ...units import denoised


@dataclass(frozen=True, kw_only=True)
class Cover:
    """`width` is inside it, from the cup's floor to the lid's register."""

    shop: Shop
    inside: float
    outside: float
    width: float
    seal: Seal
    screw: CapScrew
    count: int

    @property
    def reach(self) -> float:
        """From the middle of the coupling to each end."""
        return self.width / 2 + self.seal.thickness


def size_cover(sheet: Worksheet, sprocket: Sprocket, *, hub: float, tilt: float) -> Cover:
    shop, chain = sheet.shop, sprocket.chain
    inside = sheet.grown(sprocket.over_chain + 2 * (1.5 + 0.08 * chain.pitch))
    width = shop.tidy(chain.pin_length + 2 * (1 + 0.2 * chain.pitch))  # a connecting link's pins are longer
    screw = next(each for each in cap_screws(shop.inch) if each.size.diameter >= min(inside / 30, 8))
    outside = sheet.grown(inside + 2 * (screw.head + 1))
    sheet.derived("Round the chain, with a wall that takes the lid's screws.", cover_diameter=outside)
    seal = seal_for(shop, hub=hub, tilt=tilt, reach=width / 2)
    return Cover(shop=shop, inside=inside, outside=outside, width=width, seal=seal, screw=screw, count=6 if inside < 200 else 8)


def cover_parts(cover: Cover) -> list[Part]:
    """The cup is on the driver's side. Each of the two has its joint face at Z = 0, and its lip above."""
    shop, size, seal = cover.shop, cover.screw.size, cover.seal
    register, aluminium = shop.size(2, 1 / 16), material("6061-T6")
    circle = Dimension("screw_circle", "pitch", denoised((cover.inside + cover.outside) / 2))
    count, position = Dimension("screw_count", "count", cover.count), shop.size(0.2, 0.008)
    depth, lid = denoised(cover.width + register), denoised(seal.thickness - register)
    span = at_least(lid + 2 * size.diameter, screw_lengths(size.is_inch))[0]
    tapped, edge = shop.tidy(span - lid + 2 * size.pitch), end_chamfer(shop, cover.outside / 5)
    axes = [HERE.moved(y=circle.value / 2).turned(360 * index / cover.count) for index in range(cover.count)]
    cup = (
        Cylinder(diameter("outside", cover.outside), 0, denoised(depth + seal.thickness), None, edge),
        Bore(diameter("inside", cover.inside, "H8"), 0, depth, datum="A"),
        *seal.lip(depth),
        HoleCircle(
            circle, hardware.thread(size, "lid_thread"), count, 0, tapped, 0, position, blind=length("thread_depth", tapped)
        ),
        Span(length("depth", depth), 0),
        Span(length("length", denoised(depth + seal.thickness)), 0),
    )
    cap = (
        Cylinder(diameter("outside", cover.outside), 0, lid),
        Cylinder(diameter("register", cover.inside, "f7"), -register, 0, datum="A"),
        *seal.lip(-register),
        HoleCircle(circle, diameter("screw_hole", size.clearance_hole), count, 0, lid, 0, position),
        Span(length("register_length", register), -register, radius=cover.inside / 2),
        Span(length("thickness", seal.thickness), -register),
    )
    joint = HERE.moved(z=cover.width / 2 + register)
    screw = hardware.cap_screw(cover.screw, span, hardware.usual_screw_steel(size), "lid_screw")
    concentric = ("Turn the seal's groove and the lip in one setting with datum A.",)
    return [
        Part("cover", "Cover", "sleeve", aluminium, cup, notes=concentric).within(HERE.flipped().within(joint)),
        Part("lid", "Lid of the cover", "sleeve", aluminium, cap, notes=concentric).within(joint),
        seal.ring(cover.width / 2).within(HERE.flipped(), HERE),
        screw.within(*(HERE.flipped().moved(z=lid).within(axis).within(joint) for axis in axes)),
    ]
