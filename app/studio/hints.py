"""What a form says beside what was typed: the value in effect in an empty box, and the unit of a bare number."""

import re

from ..sizing.fields.general import UNITS
from ..sizing.fields.materials import ALLOWABLE, Role
from ..sizing.fields.printing import PRINT_BED, PRINT_NOZZLE, PRINT_THREADS
from ..sizing.fields.shafts import KEYWAY_FACTOR
from ..sizing.record.design import Design
from ..sizing.spec.reading import Spec
from .address import Values, typed

# The value `torque` includes the service factor, and any `print_scale` that is given makes a desk model.
_NOT_AS_FIELDS = ("torque", "print_scale")
_BARE_NUMBER = re.compile(r"[\d\s.,;/+-]+")


def in_effect(design: Design) -> dict[str, str]:
    """By field. A default that the sizing had no use for is left out."""
    of_printing = (PRINT_BED, PRINT_NOZZLE, PRINT_THREADS) if design.printing else ()
    hints = typed({field.name: field.default for field in (UNITS, *of_printing)} | dict(design.defaults_taken))
    hints |= {name: amount.text(design.units) for name, amount in design.values.items()}
    left_out = {*_NOT_AS_FIELDS, *design.spec.entries}
    if design.spec.is_given(*ALLOWABLE[Role.SHAFT].values()):  # which is taken to allow for the keyway
        left_out.add(KEYWAY_FACTOR.name)
    return {name: text for name, text in hints.items() if name not in left_out}


def implied_units(spec: Spec, values: Values) -> dict[str, str]:
    """By field, of those that were typed with none."""
    bare = (name for name in spec.entries if _BARE_NUMBER.fullmatch(str(values.get(name))))
    written = {name: re.match(r"[\d.e+-]+ ([^\s;]+)", typed(spec.entries[name].written)) for name in bare}
    return {name: match[1] for name, match in written.items() if match}
