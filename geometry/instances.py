"""The names that a part's copies have in an assembly. It loads no CAD code."""

from keyseat.sizing.parts.part import Part
from keyseat.sizing.parts.placement import Placement


def instances(part: Part) -> list[tuple[str, Placement]]:
    """Each placement with its name: `sleeve`, or `bolt_1`, `bolt_2` and so on."""
    return [
        (part.name if part.quantity == 1 else f"{part.name}_{number}", place) for number, place in enumerate(part.placements, 1)
    ]
