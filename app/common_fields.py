"""The fields that most people have, which `--help` and the studio put first."""

from collections.abc import Sequence

from .sizing.kinds.kind import Groups

COMMON = "Common fields"
_DUTY = ("power", "speed", "torque", "motor", "driver", "service_factor", "driven_machine")
_SHAFTS = ("shaft_diameter", "driven_shaft_diameter")
_MADE_OF = ("shaft_material", "hub_material", "units")


def common_first(groups: Groups, leading: Sequence[str]) -> Groups:
    """`leading` are a command's own."""
    return regrouped(groups, {COMMON: (*_DUTY, *_SHAFTS, *leading, *_MADE_OF)})


def regrouped(groups: Groups, first: dict[str, tuple[str, ...]]) -> Groups:
    """With the fields that are named moved to the front, under those headings."""
    fields = {field.name: field for group in groups.values() for field in group}
    moved = {title: tuple(fields[name] for name in names if name in fields) for title, names in first.items()}
    names = {name for each in first.values() for name in each}
    rest = {title: tuple(field for field in group if field.name not in names) for title, group in groups.items()}
    more = {f"More on {title.lower()}" if title in first or title == "Duty" else title: group for title, group in rest.items()}
    return {title: group for title, group in (moved | more).items() if group}
