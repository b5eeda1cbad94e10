"""The parts of a gear coupling."""

from dataclasses import replace

from ...couplings.discs import FIRST_BOLT
from ...couplings.end_parts import End
from ...couplings.seals import sealed_on
from ...couplings.spigot import joint_face
from ...parts import hardware
from ...parts.dimension import Dimension, diameter, length
from ...parts.features import Across, Bore, CrownedTeeth, Cylinder, Feature, Hole, InvoluteBore, Span
from ...parts.part import Part, paired
from ...parts.placement import HERE, INWARDS
from ...parts.turning import end_chamfer, fillet, runout
from ...standards.materials import unrated
from ...standards.screws import longest_screw
from ...units import denoised
from .gauging import centring_tolerance, hub_teeth, sleeve_teeth
from .sizing import Casing, GearSizes

NYLON = unrated("nylon 66 (PA66)", "plastic", 1140, "unfilled; condition it to room humidity before the teeth are cut")
_BOTH_SIDES = (HERE.flipped(), HERE)


def gear_parts(sizes: GearSizes) -> list[Part]:
    ends, gap = sizes.hubs.ends, sizes.layout.gap
    driver, driven = HERE.flipped().moved(z=-gap / 2), HERE.moved(z=gap / 2)
    hubs = paired([_hub(sizes, ends.driver).within(driver)], [_hub(sizes, ends.driven).within(driven)])
    around = _flanged_sleeves(sizes, sizes.casing) if sizes.casing else [_nylon_sleeve(sizes)]
    return [*hubs, *around, *ends.parts(driver=driver, driven=driven)]


def _hub(sizes: GearSizes, end: End) -> Part:
    hubs, layout, teeth = sizes.hubs, sizes.layout, sizes.layout.teeth
    shop, body, back = teeth.shop, hubs.body, hubs.length(end)
    start, stop = (denoised(z - layout.gap / 2) for z in layout.hub_teeth)
    if sizes.casing:  # the lip stops against the shoulder's back
        outside = sealed_on(replace(body.outside(0, back, has_fillet=False), start_edge=body.chamfer))
        shoulder = Cylinder(diameter("shoulder", layout.shoulder), start, denoised(stop + layout.relief))
        turned: tuple[Feature, ...] = (outside, shoulder, Span(length("shoulder_end", shoulder.end), 0))
    else:  # and the web against its face
        turned = (Cylinder(diameter("shoulder", layout.shoulder), 0, stop), body.outside(stop, back, has_fillet=False))
    ring = CrownedTeeth(
        teeth=hub_teeth(teeth, sizes.crowning),
        sphere=Dimension("tip_diameter", "gauge", teeth.tip, limits=(-centring_tolerance(teeth), 0)),
        foot=layout.shoulder,
        start=start,
        end=stop,
        crown=sizes.crowning.radius,
        runout=2 * runout(teeth.tip),
    )
    level = -teeth.pitch / 2
    features = (
        *turned,
        *hubs.ends.bored(end, tip=0, wall=body.wall),
        ring,
        Across(length("face_width", teeth.width), (0, level, start), (0, level, stop), "z", "main"),
        Across(length("to_teeth", start), (0, -body.diameter / 2, 0), (0, level, start), "z", "main"),
        Span(length("length", back), 0),
    )
    notes = (
        "The tips' sphere and the crowning are centred on the axis at mid-face. Cut the teeth true to datum A. "
        "The tips centre the sleeve.",
        f"Chamfer the tips' edges {shop.show(shop.fine(_tip_chamfer(sizes)))}, to clear the corners of the sleeve's roots.",
    )
    return Part("hub", "Hub with crowned teeth", "hub", body.material, features, notes=notes)


def _tip_chamfer(sizes: GearSizes) -> float:
    return 0.1 * sizes.layout.teeth.module


def _toothed(sizes: GearSizes, start: float, end: float) -> tuple[Feature, ...]:
    tips = diameter("tip_diameter", sizes.layout.teeth.sleeve_tip, "H11")
    teeth = sleeve_teeth(sizes.layout, sizes.crowning)
    return Bore(tips, start, end, datum="A"), InvoluteBore(
        teeth=teeth, turned=tips.value, start=start, end=end, corner=_tip_chamfer(sizes)
    )


def _sleeve_note(sizes: GearSizes) -> str:
    shop = sizes.layout.teeth.shop
    return (
        "Datum A is the axis of the teeth. Their roots centre the sleeve on the hub: "
        f"radius in their corners {shop.show(shop.fine(_tip_chamfer(sizes)))} max. "
        "Each hub must slide in by hand, in every position."
    )


def _nylon_sleeve(sizes: GearSizes) -> Part:
    layout, shop = sizes.layout, sizes.layout.teeth.shop
    (start, end), web = layout.sleeve_teeth, layout.web / 2
    chamfer, relief = end_chamfer(shop, sizes.sleeve / 3), diameter("relief", layout.inside)
    hole = shop.round_down(layout.shoulder - 2 * max(2, 0.05 * layout.shoulder), 0.5, 1 / 32)
    features = (
        Cylinder(diameter("outer_diameter", sizes.sleeve), -end, end, chamfer, chamfer),
        Bore(diameter("web_hole", hole), -web, web),
        *(Bore(relief, *stretch) for stretch in ((-start, -web), (web, start))),
        *_toothed(sizes, -end, -start),
        *_toothed(sizes, start, end),
        Span(length("length", denoised(2 * end)), -end),
        Span(length("tooth_length", denoised(end - start)), -end),
        Span(length("to_web", denoised(end - web)), -end),
        Span(length("web_thickness", layout.web), -web),
    )
    notes = ("Both ends are alike. Their teeth need not be in line.", _sleeve_note(sizes))
    return Part("sleeve", "Nylon sleeve", "sleeve", NYLON, features, notes=notes)


def _flanged_sleeves(sizes: GearSizes, casing: Casing) -> list[Part]:
    """A sleeve's joint face is its Z = 0."""
    layout, flanges, shop = sizes.layout, casing.flanges, sizes.layout.teeth.shop
    (start, end), thickness, plug = layout.sleeve_teeth, flanges.bolts.thickness, casing.plug
    back, rim = denoised(layout.lip + casing.seal.thickness), flanges.outside / 2
    holes, relief = flanges.holes(FIRST_BOLT), diameter("relief", layout.inside)
    across = min((angle + 180 / len(holes.angles) for angle in holes.angles), key=lambda angle: abs(angle - 90))
    threaded = longest_screw(min(1.5 * plug.size.diameter, rim - layout.inside / 2), plug.size.is_inch)
    drill = INWARDS.moved(y=rim, z=thickness / 2).turned(across)
    remark = (
        f"tap {shop.show(shop.tidy(1.5 * threaded))} deep and drill through; in the middle of the rim, midway between two bolts"
    )
    edge = end_chamfer(shop, min(sizes.sleeve / 4, 5 * thickness))
    features = (
        Cylinder(
            diameter("flange_diameter", flanges.outside, "h7"), 0, thickness, None, edge, runout=2 * runout(flanges.outside)
        ),
        Cylinder(diameter("sleeve_diameter", sizes.sleeve), thickness, back, fillet("fillet", casing.fillet), edge),
        Bore(relief, 0, start),
        *_toothed(sizes, start, end),
        Bore(relief, end, layout.lip),
        *casing.seal.lip(layout.lip),
        joint_face(flanges.bolts.circle, flanges.outside),
        holes,
        Hole(hardware.thread(plug.size, "grease_hole"), (drill,), rim - layout.hub / 2, "cut", is_through=False, remark=remark),
        Span(length("flange_thickness", thickness), 0),
        Span(length("to_teeth", start), 0),
        Span(length("teeth_end", end), 0),
        Span(length("depth", layout.lip), 0),
        Span(length("length", back), 0),
    )
    notes = (
        _sleeve_note(sizes),
        f"Line up the two flanges' rims within {shop.show(2 * runout(flanges.outside))}. {flanges.reaming}",
    )
    screw = replace(hardware.set_screw(plug, threaded), name="grease_plug").within(HERE.flipped().moved(z=threaded).within(drill))
    sleeve = Part("sleeve", "Flanged sleeve", "sleeve", sizes.hubs.body.material, features, notes=notes)
    return [*(part.within(*_BOTH_SIDES) for part in (sleeve, casing.seal.ring(layout.lip), screw)), *flanges.hardware()]
