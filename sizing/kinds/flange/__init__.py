"""The flange coupling: two halves bolted face to face. They are keyed on, or in the marine style forged on their shafts."""

from ...couplings.misalignment import refuse_misalignment
from ...record.worksheet import Worksheet
from ..kind import Kind, steps
from .fields import GROUPS, STYLE
from .marine import MarineSizes, size_marine
from .parts import flange_parts
from .sizing import FlangeSizes, size_flange


def _size(sheet: Worksheet) -> FlangeSizes | MarineSizes:
    refuse_misalignment(sheet, "a flange coupling")
    return size_marine(sheet) if sheet.setting(STYLE) == "marine" else size_flange(sheet)


FLANGE = Kind(
    name="flange",
    summary="two rigid halves, bolted face to face",
    groups=GROUPS,
    steps=steps(_size, flange_parts),
    example={"power": "15 kW", "speed": "900 rpm"},
    leading=("style",),
    headline=(
        "hub_diameter",
        "hub_length",
        "flange_diameter",
        "flange_thickness",
        "rim_thickness",
        "bolt_circle",
        "outer_diameter",
        "length",
    ),
)
