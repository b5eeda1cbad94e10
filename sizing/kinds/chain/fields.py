"""What a user may give for a chain coupling."""

from dataclasses import replace

from ...fields.duty import COUPLING_DUTY
from ...fields.general import GENERAL
from ...fields.hubs import (
    HUB_DIAMETER,
    HUB_LENGTH,
    ROUND_TO_WHOLE,
    TOOTH_COUNT,
)
from ...fields.joints import FLEXIBLE_JOINT
from ...fields.materials import (
    KEY_MATERIAL,
    SHAFT_MATERIALS,
    STEEL_HUB_MATERIAL,
    STRESSES,
)
from ...fields.printing import PRINTING
from ...fields.shaft_ends import TWO_ENDS
from ...fields.shafts import TWO_SHAFTS
from ...spec.fields import Choice, Switch
from ...standards.chains import chains
from ..kind import Groups

MOST_TEETH = 40

_SPELLINGS = {
    spelling.lower().replace("-", ""): chain.name
    for chain in chains().values()
    for name in filter(None, (chain.name, chain.ansi))
    for spelling in (name, name.removesuffix("-2"))
}
CHAIN: Choice[str] = Choice(
    "chain", "also by its ANSI number, such as 60-2; if left out, a B chain, or an A chain in inches", tuple(chains()), _SPELLINGS
)
SPROCKET_TEETH = replace(TOOTH_COUNT, limits=(12, MOST_TEETH))
COVER = Switch("cover", "a sealed case for grease; by default only where the speed needs one")
GROUPS: Groups = {
    "Duty": COUPLING_DUTY,
    "General": GENERAL,
    "Chain and sprockets": (
        CHAIN,
        SPROCKET_TEETH,
        COVER,
        replace(HUB_DIAMETER, help="1.7 d if left out"),
        HUB_LENGTH,
        ROUND_TO_WHOLE,
    ),
    "Materials": (*SHAFT_MATERIALS, KEY_MATERIAL, STEEL_HUB_MATERIAL),
    "Given stresses": STRESSES,
    "Shafts": TWO_SHAFTS,
    "Keys": FLEXIBLE_JOINT,
    "Shaft ends": TWO_ENDS,
    "Printing": PRINTING,
}
