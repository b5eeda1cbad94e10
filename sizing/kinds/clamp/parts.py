"""The parts of a clamp coupling."""

from ...couplings.sleeves import sleeve_body, sleeve_bores, sleeve_cuts
from ...parts import hardware
from ...parts.dimension import diameter, length
from ...parts.features import Across, Feature, Hole, Pocket, Slit, Span, View
from ...parts.outlines import rectangle
from ...parts.part import Part
from ...parts.placement import HERE, INWARDS, Placement
from ...units import denoised
from .bolting import SlitBolts, SplitBolts
from .sizing import ClampSizes

_UPWARDS = HERE.tilted(-90)


def clamp_parts(sizes: ClampSizes) -> list[Part]:
    ends, span, bolts = sizes.ends, sizes.length, sizes.bolts
    body = (*sleeve_body(ends, outside=sizes.outside, span=span, reach=sizes.reach), *sleeve_bores(ends, span))
    if not ends.are_equal:
        body += (Span(length("step_depth", span / 2), 0),)
    assert isinstance(bolts, SlitBolts | SplitBolts)
    sleeve = _slit_sleeve(sizes, bolts, body) if isinstance(bolts, SlitBolts) else _halves(sizes, bolts, body)
    return [*(part.within(HERE.moved(z=-span / 2)) for part in sleeve), *ends.parts(driver=HERE.flipped(), driven=HERE)]


def _along(sizes: ClampSizes, view: View) -> tuple[list[float], list[Feature]]:
    """The bolts' positions, with their dimensions."""
    count, x = sizes.bolts.stations, sizes.bolts.spread
    shop = sizes.ends.shop
    pitch = shop.kept.size(".bolt_pitch", shop.round_down(sizes.length / count, 0.5, 1 / 64))
    first = shop.kept.size(".first_bolt", denoised((sizes.length - pitch * (count - 1)) / 2))
    lengths: list[Feature] = [Across(length("first_bolt", first), (x, 0, 0), (x, 0, first), "z", view)]
    if count > 1:
        times = f"{count - 1}× " if count > 2 else ""
        lengths.append(Across(length("bolt_pitch", pitch), (x, 0, first), (x, 0, first + pitch), "z", view, times))
    return [denoised(first + pitch * index) for index in range(count)], lengths


def _at(frame: Placement, places: list[tuple[float, float]], y: float) -> tuple[Placement, ...]:
    return tuple(frame.moved(x, y, z) for x, z in places)


def _recesses(sizes: ClampSizes, places: list[tuple[float, float]], view: View) -> Hole:
    frames = _at(_UPWARDS, places, sizes.bolts.seat)
    return Hole(
        diameter("recess", sizes.bolts.recess), frames, sizes.outside, view, is_through=False, remark="recess, flat-bottomed"
    )


def _halves(sizes: ClampSizes, bolts: SplitBolts, body: tuple[Feature, ...]) -> list[Part]:
    """Each lies above Y = 0 in its own frame. An open half can be milled, so a blind keyway needs no relief groove."""
    outside, grade = sizes.outside, sizes.material
    size, x, face = bolts.bolt, bolts.spread, bolts.gap / 2
    stations, lengths = _along(sizes, "main")
    places, first = [(side * x, z) for side in (1, -1) for z in stations], stations[0]
    cuts = (
        Pocket(rectangle(-outside, -outside, outside, face), (HERE,), sizes.length),
        Hole(diameter("bolt_hole", size.clearance_hole), _at(_UPWARDS, places, face), outside, "main"),
        _recesses(sizes, places, "cut"),
        Across(length("bolt_spread", 2 * x), (-x, 0, first), (x, 0, first), "x", "main"),
        Across(
            length("seat_height", denoised(bolts.seat - face)), (outside / 2, face, first), (x, bolts.seat, first), "y", "cut"
        ),
        *lengths,
    )
    notes = (
        f"Bolt the halves together over a {bolts.shop.show(bolts.gap)} shim, turn "
        "and bore them as one, and match-mark them. Gauge the bore that way too.",
    )
    halves = [Part("half", "Clamp half", "hub", grade, (*body, *cuts), (HERE, HERE.turned(180)), notes=notes)]
    if keyways := sleeve_cuts(sizes.ends, sizes.length, run_through=True):
        halves = [
            Part("key_half", "Clamp half with the keyway", "hub", grade, (*body, *keyways, *cuts), notes=notes),
            Part("plain_half", "Plain clamp half", "hub", grade, (*body, *cuts), (HERE.turned(180),), notes=notes),
        ]
    return [
        *halves,
        hardware.bolt(size, bolts.bolt_length, sizes.bolt_material).within(*_at(INWARDS, places, bolts.seat)),
        hardware.washer(size, sizes.bolt_material).within(*_at(INWARDS, places, -bolts.seat)),
        hardware.nut(size, sizes.bolt_material).within(*_at(INWARDS, places, -bolts.seat - size.washer.thickness)),
    ]


def _slit_sleeve(sizes: ClampSizes, bolts: SlitBolts, body: tuple[Feature, ...]) -> list[Part]:
    outside, middle, x, half = sizes.outside, sizes.length / 2, bolts.spread, bolts.gap / 2
    stations, lengths = _along(sizes, "top")
    places, first = [(x, z) for z in stations], stations[0]
    heads, hinge, slack = _at(INWARDS, places, bolts.seat), sizes.hinge, bolts.shop.size(0.1, 0.004)
    assert hinge
    cuts = (
        Slit(length("slit", bolts.gap), 0, sizes.length, outside / 2, -90),
        Slit(length("slit", bolts.gap), 0, sizes.length, hinge.centre, 90, is_blind=True),
        Hole(diameter("hinge_hole", hinge.hole), (HERE.moved(x=-hinge.centre),), sizes.length, "start"),
        Across(
            length("hinge_thickness", hinge.thickness, limits=(-slack, slack)),
            (-outside / 2, 0, 0),
            (hinge.thickness - outside / 2, 0, 0),
            "x",
            "start",
        ),
        Pocket(rectangle(-outside, -half, outside, outside), (HERE.moved(z=middle - half),), bolts.gap),
        _recesses(sizes, places, "top"),
        Hole(diameter("screw_hole", bolts.size.clearance_hole), heads, bolts.seat, "cut", is_through=False, remark="to the slit"),
        Hole(hardware.thread(bolts.size), _at(INWARDS, places, -half), outside / 2, "cut"),
        Across(length("screw_offset", x), (0, 0, first), (x, 0, first), "x", "top"),
        Across(length("seat_height", bolts.seat), (outside / 2, 0, first), (x, bolts.seat, first), "y", "cut"),
        Across(length("cross_cut", bolts.gap), (-1, 0, middle - half), (-1, 0, middle + half), "z", "top"),
        *lengths,
    )
    notes = (
        "Bore it and drill the hinge's hole before slitting. The slit runs across the bore into that hole.",
        "The cross cut is midway along it, from the side of the screws' heads down to the slit.",
    )
    sleeve = Part("sleeve", "Slit sleeve", "hub", sizes.material, (*body, *cuts), notes=notes)
    return [sleeve, hardware.cap_screw(bolts.screw, bolts.bolt_length, sizes.bolt_material).within(*heads)]
