"""A bought duplex chain, link by link. A link has its pins along Z at X = ±p/2, and its middle at Z = 0.

A roller is one piece with its bush and the inner plates. The play of both is put round the pin.
"""

from dataclasses import replace
from math import cos, pi, radians, sin

from ...parts.features import Boss, Feature, Pocket
from ...parts.outlines import Outline, bulge, circle
from ...parts.part import Part
from ...parts.placement import HERE
from ...standards.chains import Chain, Sprocket
from ...standards.materials import material

PIN_PLAY = 0.01  # of the pitch, on the diameter: ours
_SIDE_PLAY = 0.05  # mm, between plates
_WAIST = 20  # degrees past the top of an eye, at which a plate's edge turns inwards


def link_parts(sprocket: Sprocket) -> list[Part]:
    """With a pin on +Y, as a sprocket has a gap there."""
    chain, count = sprocket.chain, sprocket.teeth
    to_link = sprocket.pitch_diameter / 2 * cos(pi / count)
    chords = [HERE.moved(y=to_link).turned(360 * (index + 0.5) / count) for index in range(count)]
    strands = (HERE.moved(z=-chain.spacing / 2), HERE.moved(z=chain.spacing / 2))
    steel, of_chain = material("C45").called("steel"), f"of one {chain.title} roller chain, {count} pitches"
    inner = Part("inner_link", f"Inner link {of_chain}", "insert", steel, _inner(chain), strands, bought=True)
    outer = Part("outer_link", f"Outer link {of_chain}", "insert", steel, _outer(chain), bought=True)
    connecting = replace(outer, name="connecting_link", description=f"Connecting link for {chain.title}, with its clip")
    return [inner.within(*chords[1::2]), outer.within(*chords[2::2]), connecting.within(chords[0])]


def _plate(chain: Chain) -> Outline:
    radius, turn = chain.plate_height / 2, radians(_WAIST)
    x, y = chain.pitch / 2 - radius * sin(turn), radius * cos(turn)
    eye, waist = bulge(180 + 2 * _WAIST), -bulge(2 * _WAIST)
    return (x, -y, eye), (x, y, waist), (-x, y, eye), (-x, -y, waist)


def _plates(chain: Chain, *, apart: float, thickness: float) -> Boss:
    return Boss(_plate(chain), (HERE.moved(z=-apart / 2 - thickness), HERE.moved(z=apart / 2)), thickness)


def _at_both_pins(chain: Chain, kind: type[Boss | Pocket], size: float, span: float) -> Feature:
    return kind(circle(size), tuple(HERE.moved(x=side * chain.pitch / 2, z=-span / 2) for side in (-1, 1)), span)


def _inner(chain: Chain) -> tuple[Feature, ...]:
    return (
        _plates(chain, apart=chain.width, thickness=chain.inner_plate),
        _at_both_pins(chain, Boss, chain.roller, chain.width),
        _at_both_pins(chain, Pocket, chain.pin + PIN_PLAY * chain.pitch, chain.spacing),
    )


def _outer(chain: Chain) -> tuple[Feature, ...]:
    """The plates between the strands are drawn as one."""
    strand = chain.width + 2 * (chain.inner_plate + _SIDE_PLAY)
    between = chain.spacing - strand
    return (
        _plates(chain, apart=chain.spacing + strand, thickness=chain.outer_plate),
        Boss(_plate(chain), (HERE.moved(z=-between / 2),), between),
        _at_both_pins(chain, Boss, chain.pin, chain.pin_length),
    )
