"""The parts of a tyre coupling."""

from ...couplings.end_parts import End
from ...parts import hardware
from ...parts.dimension import Dimension, diameter, length
from ...parts.features import Bore, Cylinder, HoleCircle, Slit, Span
from ...parts.part import Part, paired
from ...parts.placement import HERE
from ...parts.turning import fillet, runout
from ...units import STIFFNESS, denoised
from .clamp import Tyre
from .sizing import RUBBER, TyreSizes

_DRY = "Leave the face that grips the tyre as turned, and bare: no paint or oil."


def tyre_parts(sizes: TyreSizes) -> list[Part]:
    tyre, ends = sizes.tyre, sizes.hubs.ends
    sides = driver, driven = HERE.flipped().moved(z=-tyre.gap / 2), HERE.moved(z=tyre.gap / 2)
    flanges = paired([_flange(sizes, ends.driver).within(driver)], [_flange(sizes, ends.driven).within(driven)])
    ring = _ring(sizes).within(HERE.flipped().moved(z=tyre.step - tyre.wall))
    head = HERE.flipped().moved(y=tyre.circle / 2, z=tyre.step + tyre.plate)
    screw = hardware.cap_screw(tyre.screw, tyre.screw_length, hardware.usual_screw_steel(tyre.screw.size), "clamp_screw")
    screws = screw.within(*(head.turned(360 * index / tyre.count) for index in range(tyre.count)))
    return [*flanges, ring.within(*sides), _tyre(sizes), screws.within(*sides), *ends.parts(driver=driver, driven=driven)]


def _holes(tyre: Tyre, hole: Dimension, end: float) -> HoleCircle:
    circle, count = Dimension("screw_circle", "pitch", tyre.circle), Dimension("screw_count", "count", tyre.count)
    return HoleCircle(circle, hole, count, 0, end, 0, tyre.shop.size(0.15, 0.006), nuts_in_print=hole.type == "thread")


def _rim(tyre: Tyre, start: float, end: float, datum: str = "") -> Cylinder:
    """The edge that the tyre flexes over is rounded."""
    edge = fillet("edge", tyre.shop.radius(tyre.wall / 4))
    return Cylinder(diameter("flange_diameter", tyre.clamp), start, end, edge, edge, datum=datum)


def _flange(sizes: TyreSizes, end: End) -> Part:
    """The face of its step is at Z = 0."""
    hubs, tyre = sizes.hubs, sizes.tyre
    back = denoised(tyre.step + tyre.plate)
    features = (
        Cylinder(diameter("step", tyre.bead, "h11"), 0, tyre.step, runout=4 * runout(tyre.bead)),
        _rim(tyre, tyre.step, back),
        *hubs.behind(end, disc_back=back, disc_diameter=tyre.clamp),
        _holes(tyre, diameter("screw_hole", tyre.screw.size.clearance_hole), back),
        Span(length("step_height", tyre.step), 0),
        Span(length("flange_thickness", tyre.plate), tyre.step),
        Span(length("length", hubs.length(end)), 0),
    )
    return Part("flange", "Flange", "hub", hubs.body.material, features, notes=(_DRY,))


def _ring(sizes: TyreSizes) -> Part:
    """The face that grips is at Z = 0."""
    tyre = sizes.tyre
    features = (
        _rim(tyre, 0, tyre.plate, datum="A"),
        Bore(diameter("inside", tyre.ring_bore), 0, tyre.plate),
        _holes(tyre, hardware.thread(tyre.screw.size, "clamp_thread"), tyre.plate),
        Span(length("thickness", tyre.plate), 0),
    )
    return Part("clamp_ring", "Clamp ring", "insert", sizes.hubs.body.material, features, notes=(_DRY,))


def _tyre(sizes: TyreSizes) -> Part:
    tyre, shop = sizes.tyre, sizes.tyre.shop
    half, inner = tyre.width / 2, tyre.inside_width / 2
    radius = shop.round_down(0.05 * tyre.outside, 0.5, 1 / 64)
    inside, outside = fillet("inner_radius", radius), fillet("outer_radius", denoised(radius + tyre.wall))
    slack = shop.radius(0.2 + tyre.outside / 300)
    features = (
        Cylinder(diameter("outer_diameter", tyre.outside), -half, half, outside, outside),
        Bore(Dimension("bead", "diameter", tyre.bead, limits=(0, slack)), -half, half),
        Bore(diameter("inside", denoised(tyre.outside - 2 * tyre.wall)), -inner, inner, inside, inside),
        Slit(length("slit", shop.tidy(0.012 * tyre.outside)), -half, half, tyre.outside / 2, angle=90),
        Span(length("width", tyre.width), -half),
        Span(length("wall", tyre.wall, limits=(0, shop.radius(tyre.wall / 10))), -half),
    )
    notes = (
        "Mould it with one wall thickness all round, as a ring, and then cut the slit.",
        f"Clamped, it is to twist at about {STIFFNESS.roughly(sizes.stiffness, shop.shown_units)}. Plain rubber is softer.",
    )
    return Part("tyre", "Slit tyre", "sleeve", RUBBER, features, notes=notes)
