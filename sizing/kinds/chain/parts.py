"""The parts of a chain coupling."""

from cmath import phase, rect
from math import acos, degrees, pi

from ...couplings.end_parts import End
from ...couplings.seals import sealed_on
from ...parts.dimension import Dimension, length
from ...parts.features import Cylinder, Edge, Face, Pocket, Span, SprocketTeeth
from ...parts.outlines import Outline, bulge
from ...parts.part import Part, paired
from ...parts.placement import HERE
from ...parts.turning import runout
from ...standards.chains import Sprocket
from ...standards.fits import tolerance
from ...standards.series import round_up
from .cover import cover_parts
from .links import link_parts
from .sizing import ChainSizes


def chain_parts(sizes: ChainSizes) -> list[Part]:
    ends = sizes.hubs.ends
    driver, driven = HERE.flipped().moved(z=-sizes.gap / 2), HERE.moved(z=sizes.gap / 2)
    sprockets = paired([_sprocket(sizes, ends.driver).within(driver)], [_sprocket(sizes, ends.driven).within(driven)])
    cover = cover_parts(sizes.cover) if sizes.cover else []
    return [*sprockets, *link_parts(sizes.sprocket), *cover, *ends.parts(driver=driver, driven=driven)]


def gap_outline(sprocket: Sprocket, outside: float) -> Outline:
    """Of the gap on +Y, out to this diameter. Its seat is centred on the pitch circle, with a tangent flank at each end."""
    seat, flank, half = sprocket.seat_radius, sprocket.flank_radius, sprocket.seat_angle / 2
    roller, towards = 1j * sprocket.pitch_diameter / 2, half - pi / 2
    foot, centre = roller + rect(seat, towards), roller + rect(seat + flank, towards)
    apart = acos((abs(centre) ** 2 + outside**2 / 4 - flank**2) / (abs(centre) * outside))
    top = rect(outside / 2, phase(centre) + apart)
    rise = bulge(degrees(phase((top - centre) / (foot - centre))))
    return (
        (-foot.real, foot.imag, bulge(degrees(2 * half))),
        (foot.real, foot.imag, rise),
        (top.real, top.imag, bulge(180 - 2 * degrees(phase(top)))),
        (-top.real, top.imag, rise),
    )


def _sprocket(sizes: ChainSizes, end: End) -> Part:
    hubs, sprocket, width, shop = sizes.hubs, sizes.sprocket, sizes.width, sizes.hubs.ends.shop
    tips = round_up(sprocket.tips[0], shop.size(0.1, 0.005))  # a larger one would leave the widest gaps no land
    lead_in = Edge(length("lead_in", shop.radius(min(0.13 * sprocket.chain.pitch, width / 4))))
    hub, *bore = hubs.behind(end, disc_back=width, disc_diameter=tips)
    gaps = tuple(HERE.turned(360 * index / sprocket.teeth) for index in range(sprocket.teeth))
    assert isinstance(hub, Cylinder)
    features = (
        Cylinder(
            Dimension("tip_diameter", "diameter", tips, limits=(0, shop.size(0.2, 0.008))),
            0,
            width,
            lead_in,
            lead_in,
            pointed_at=-1.5 * 360 / sprocket.teeth,
        ),
        sealed_on(hub) if sizes.cover else hub,
        *bore,
        Pocket(gap_outline(sprocket, tips + 0.02 * sprocket.chain.pitch), gaps, width, mates=True),
        _teeth(sizes),
        Face(0, (hubs.body.diameter + hubs.body.reach) / 4, 2 * runout(tips), 1.6),
        Span(length("tooth_width", width, limits=(-shop.size(0.1, 0.004), 0)), 0),
        Span(length("length", hubs.length(end)), 0),
    )
    notes = (
        "The keyway or the first screw is in line with a gap. Each gap's seat is centred on the pitch circle, "
        "which sinks the root below a drive sprocket's, so that the chain can float.",
        "For a long life, harden the teeth to 40 to 50 HRC if the steel allows." if hubs.body.material.family == "steel" else "",
    )
    description = f"Sprocket, {sprocket.teeth} teeth for {sprocket.chain.name}"
    return Part("sprocket", description, "hub", hubs.body.material, features, notes=tuple(filter(None, notes)))


def _teeth(sizes: ChainSizes) -> SprocketTeeth:
    sprocket, chain, shop = sizes.sprocket, sizes.sprocket.chain, sizes.hubs.ends.shop
    fine, root = shop.precisely, sprocket.pitch_diameter - 2 * sprocket.seat_radius
    table = (
        ("Sprocket", "ISO 606, widest gap form"),
        ("Chain", chain.title),
        ("Teeth", f"{sprocket.teeth}"),
        ("Pitch", fine(chain.pitch)),
        ("Roller diameter", fine(chain.roller)),
        ("Pitch diameter", fine(sprocket.pitch_diameter)),
        ("Seat radius", fine(sprocket.seat_radius)),
        ("Seat angle", f"{degrees(sprocket.seat_angle):.1f}°"),
        ("Flank radius", fine(sprocket.flank_radius)),
    )
    return SprocketTeeth(
        count=Dimension("tooth_count", "count", sprocket.teeth),
        pitch=sprocket.pitch_diameter,
        root=Dimension("root_diameter", "gauge", root, limits=(-tolerance(root, 10), 0)),
        runout=2 * runout(root),
        table=table,
    )
