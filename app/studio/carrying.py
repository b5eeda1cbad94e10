"""What goes along when the user changes the kind."""

from ..sizing import selection
from ..sizing.kinds import KINDS
from .address import JOIN, Place
from .home import example_of

# The duty, the shafts and their materials; and of the rest, what means the same in every kind.
_CARRIED = {*selection.FIELDS, "name", "driver_inertia", "driven_inertia", "pulses_per_turn", "print"}


def carried(place: Place, screen: str) -> tuple[Place, list[str]]:
    """To another kind, or to comparing them. Returns the fields that are left behind too."""
    given = {name: value for name, value in place.values.items() if value}
    fields = selection.FIELDS if screen == JOIN else KINDS[screen].fields
    kept = {name: value for name, value in given.items() if name in fields and name in _CARRIED}
    layout = {name: value for name, value in example_of(screen).values.items() if name not in _CARRIED} if screen != JOIN else {}
    return Place(screen, kept | layout), [name for name in given if name not in kept]
