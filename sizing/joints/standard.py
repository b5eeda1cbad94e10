"""Whether a joint's keys, pins and screws are inch or metric, and saying so."""

from collections.abc import Sequence
from math import isclose

from ..fields.joints import KEY_TABLE
from ..members.frames import motor_shaft
from ..members.systems import is_given_shaft, is_inch_shaft
from ..record.worksheet import Worksheet
from ..spec.reading import Spec
from ..standards.fasteners import inch_fraction
from ..standards.series import nominal_inch_size
from ..standards.shop import Shop
from ..units import INCH

_IS_INCH_TABLE = {"asme": True, "din6885": False, "khurmi": False}


def takes_inch_parts(spec: Spec, diameter: float) -> bool:
    """As the table that is named, or else as the shaft."""
    return _IS_INCH_TABLE.get(spec.given(KEY_TABLE) or "", spec.kept.has_inch_keys(is_inch_shaft(spec, diameter)))


def as_stock(sizes: Sequence[float], *, is_inch: bool) -> str:
    """`3/16 × 3/16 in`, or `8 × 7 mm`."""
    if is_inch and all(isclose(64 * size / INCH, round(64 * size / INCH)) for size in sizes):
        return " × ".join(map(inch_fraction, sizes)) + " in"
    return Shop("inch" if is_inch else "metric").by(*sizes)


def declare_standard(sheet: Worksheet, diameter: float, parts: Sequence[str], choice: str = KEY_TABLE.name) -> None:
    """Of a given shaft, which takes these `parts`. `choice` is the field that would choose others."""
    spec, motor = sheet.spec, motor_shaft(sheet.spec)
    is_inch = is_inch_shaft(spec, diameter)
    if parts and choice == KEY_TABLE.name and spec.given(KEY_TABLE) in _IS_INCH_TABLE:
        if takes_inch_parts(spec, diameter) != is_inch:
            sheet.given(KEY_TABLE)  # it had a part in the design
        return
    if spec.kept.key_units or spec.kept.screw_units:
        return
    if not parts or not is_given_shaft(spec, diameter) or (motor and motor.has_diameter(diameter)):
        return
    size = as_stock([diameter], is_inch=is_inch)
    if is_inch != (sheet.shop.shown_units == "inch"):
        size += f" ({sheet.show(diameter)})"
    sentence = (
        f"The {size} shaft is taken as {'an inch' if is_inch else 'a metric'} size, and has {' and '.join(parts)}. "
        f"Give {choice} to choose otherwise."
    )
    if is_inch and not isclose(nominal := nominal_inch_size(diameter), diameter):
        sentence += f" It is drawn as given: if it is {as_stock([nominal], is_inch=True)}, write that."
    is_as_expected = not is_inch and not sheet.shop.inch and isclose(diameter, round(diameter))
    (sheet.assume if is_as_expected else sheet.notice)(sentence)
