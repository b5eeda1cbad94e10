"""The fit coupon: thin rings with the design's own bore and keyway, each at a clearance that is written on its tab."""

from dataclasses import replace

from shapely import box, union_all

from ..parts.dimension import diameter
from ..parts.features import Bore, BoreFlat, Boss, Cone, Cylinder, Feature, Keyway, Pocket, ShapedBore, Splines
from ..parts.outlines import Outline, rectangle
from ..parts.part import Part
from ..parts.placement import HERE
from ..record.print_job import PrintJob

HEIGHT, _WALL, _DIGIT, _STROKE = 3.0, 1.6, 3.2, 0.9  # mm as printed
# The lit strokes of each figure: top, upper right, lower right, bottom, lower left, upper left, middle.
_FIGURES = ("abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg")


def steps(clearance: float) -> list[float]:
    """Five, with the chosen clearance among them."""
    step = 0.1 if clearance > 0.15 else 0.05
    below = min(2, int(clearance / step + 1e-9))
    return [round(clearance + step * (index - below), 4) for index in range(5)]


def coupon_rings(job: PrintJob) -> list[tuple[Part, float]]:
    """Each ring at full size, with its clearance. There are none if nothing has a bore that takes a clearance."""
    parallel = (part for part in job.parts if part.role != "sleeve" and not any(isinstance(each, Cone) for each in part.features))
    bores = ((part, each) for part in parallel for each in part.features if isinstance(each, Bore) and each.datum == "A")
    if not (found := next(bores, None)):
        return []
    (part, bore), unit = found, 1 / job.scale
    within, height = (3 * bore.start + bore.end) / 4, HEIGHT * unit  # two keyways may meet in the middle
    cuts = [
        replace(each, start=0, end=height)
        for each in part.features
        if isinstance(each, Keyway | Splines | ShapedBore | BoreFlat) and each.start < within < each.end
    ]
    cuts = [replace(each, slope=0) if isinstance(each, Keyway) else each for each in cuts]
    reach = [(each.floor**2 + each.width.value**2 / 4) ** 0.5 for each in cuts if isinstance(each, Keyway)]
    reach += [each.reach / 2 for each in cuts if isinstance(each, ShapedBore)]
    inside = max(bore.diameter.value / 2, *reach, *(each.cut.value / 2 for each in cuts if isinstance(each, Splines)), 0)
    rings = []
    for gap in steps(job.clearance):
        radius = inside + (gap / 2 + _WALL) * unit
        body = Cylinder(diameter("outside", 2 * radius), 0, height), Bore(bore.diameter, 0, height)
        features = (*body, *cuts, *_tab(f"{gap:.2f}", radius, unit))
        rings.append((Part(f"coupon_{gap:.2f}", "Fit coupon", "hub", job.plastic, features), gap))
    return rings


def _tab(label: str, radius: float, unit: float) -> list[Feature]:
    """It stands out along -X, clear of any keyway, and its label is sunk into its top."""
    label = label.removeprefix("0")
    x, strokes = 0.0, []
    for letter in label:
        strokes += [rectangle(x, -_DIGIT, x + _STROKE, _STROKE - _DIGIT)] if letter == "." else _figure(int(letter), x)
        x += (_STROKE if letter == "." else _DIGIT) + 1
    start, half = -radius / unit - x - 1, _DIGIT + 1.2
    neck = min(half, 0.6 * radius / unit)
    root = _WALL / 2 - radius / unit
    tab = (
        (start - 1.2, -half),
        (start + x + 0.2, -half),
        (root, -neck),
        (root, neck),
        (start + x + 0.2, half),
        (start - 1.2, half),
    )

    def scaled(outline: Outline, shift: float = 0) -> Outline:
        return tuple(((u + shift) * unit, v * unit) for u, v in outline)

    sunk = (Pocket(scaled(stroke, start), (HERE.moved(z=1.2 * unit),), unit) for stroke in strokes)
    return [Boss(scaled(tab), (HERE,), 1.8 * unit), *sunk]


def _figure(digit: int, x: float) -> list[Outline]:
    right, top, half = x + _DIGIT, _DIGIT, _STROKE / 2
    across = {"a": top - _STROKE, "g": -half, "d": -top}
    upright = {"f": (x, -half, top), "b": (right - _STROKE, -half, top), "e": (x, -top, half), "c": (right - _STROKE, -top, half)}
    lit = _FIGURES[digit]
    strokes = [box(x, y, right, y + _STROKE) for name, y in across.items() if name in lit]
    strokes += [box(left, low, left + _STROKE, high) for name, (left, low, high) in upright.items() if name in lit]
    figure = union_all(strokes)
    # An outline can have no hole, so a figure with one is cut in two.
    pieces = [figure & box(edge, -top, edge + _DIGIT / 2, top) for edge in (x, x + _DIGIT / 2)] if figure.interiors else [figure]
    return [
        tuple(each.simplify(1e-6).exterior.coords[:-1])
        for piece in pieces
        for each in getattr(piece, "geoms", [piece])
        if each.area
    ]
