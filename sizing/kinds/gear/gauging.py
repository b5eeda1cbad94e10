"""The teeth of a gear coupling as a sheet gives them. The tolerances are ours, and take metal away."""

from math import pi

from ...parts.dimension import Dimension
from ...parts.features import Involutes
from ...standards import involute
from ...standards.fits import tolerance
from ...standards.series import round_up
from ...units import INCH
from .layout import Layout
from .teeth import PRESSURE_ANGLE, Crowning, Teeth, hob_path

_PIN = 1.7  # modules: it touches near the pitch circle, and stands proud of the tips


def centring_tolerance(teeth: Teeth) -> float:
    return tolerance(min(teeth.tip, 1600), 8)


def hub_teeth(teeth: Teeth, crowning: Crowning) -> Involutes:
    shop = teeth.shop
    root = Dimension("root_diameter", "gauge", teeth.root, limits=(-shop.fine(0.2 * teeth.module), 0))
    rows = (
        ("Root radius, about", shop.show(shop.fine(0.25 * teeth.module))),
        ("Crown radius of the flanks", shop.show(crowning.radius)),
        ("Radius of a hob's path", shop.show(round(hob_path(crowning.radius), 1))),
        ("Each flank's relief at the faces", shop.precisely(teeth.width**2 / (8 * crowning.radius))),
    )
    return _gauged(teeth, pi * teeth.module / 2, root, rows, in_sleeve=False)


def sleeve_teeth(layout: Layout, crowning: Crowning) -> Involutes:
    teeth = layout.teeth
    root = Dimension("root_diameter", "diameter", layout.sleeve_root, limits=(0, centring_tolerance(teeth)))
    rows = (("Least backlash with its hub", teeth.shop.precisely(crowning.backlash)),)
    return _gauged(teeth, pi * teeth.module / 2 + crowning.backlash, root, rows, in_sleeve=True)


def _gauged(teeth: Teeth, width: float, root: Dimension, rows: tuple[tuple[str, str], ...], *, in_sleeve: bool) -> Involutes:
    shop, fine = teeth.shop, teeth.shop.precisely
    pin, spare = round_up(_PIN * teeth.module, shop.size(0.05, 0.002)), shop.fine(0.04 + 0.015 * teeth.module)
    limits = (0, spare) if in_sleeve else (-spare, 0)
    basic, least, most = (
        round(involute.pin_size(teeth.count, teeth.pitch, width + each, pin, in_hub=in_sleeve, angle=PRESSURE_ANGLE), 3)
        for each in (0, *limits)
    )
    what, pins = ("space_width", "between_pins") if in_sleeve else ("tooth_thickness", "over_pins")
    table = (
        ("Coupling teeth", "Internal, straight" if in_sleeve else "External, crowned; sizes at mid-face"),
        ("Form", "20° involute"),
        ("Teeth", f"{teeth.count}"),
        ("Diametral pitch", f"{INCH / teeth.module:.4g}") if shop.inch else ("Module", f"{teeth.module:g} mm"),
        ("Pitch diameter", fine(teeth.pitch)),
        ("Base diameter", fine(involute.base_diameter(teeth.pitch, PRESSURE_ANGLE))),
        (what.replace("_", " ").capitalize(), fine(*(width + each for each in limits))),
        (pins.replace("_", " ").capitalize(), fine(least, most)),
        ("Pin diameter", fine(pin)),
        ("Error of pitch, total, max", fine(shop.fine(0.015 + 0.0075 * teeth.module))),
        *rows,
    )
    return Involutes(
        count=Dimension("tooth_count", "count", teeth.count),
        pitch=teeth.pitch,
        width=Dimension(what, "gauge", width, limits=limits),
        root=root,
        pin=pin,
        gauged=Dimension(pins, "gauge", basic, limits=(least - basic, most - basic)),
        table=table,
        pressure_angle=PRESSURE_ANGLE,
    )
