"""A remedy in words."""

from collections.abc import Mapping, Sequence

from ..fields.layout import SEGMENTS
from ..record.check import Check
from ..record.design import Design
from ..record.relief import Change
from ..spec.fields import AnyField, Quantity
from ..spec.lists import Records
from ..spec.reading import Entries, Spec
from ..units import LENGTH

_MOST_LISTED = 8
NO_REMEDY = "No size or material that Keyseat tried cures this and leaves the rest sound."


def cure(check: Check, remedy: str) -> str:
    """All the advice on a check. `remedy` is its sentence, or empty if it has none."""
    sentences = [check.rule.caveat]
    if check.site.place is not None and check.site.label:
        sentences.append(f"It is worst at {check.site.label}.")
    if remedy:
        sentences.append(remedy)
    elif check.binding:
        sentences += [NO_REMEDY, check.rule.otherwise or "Lower the duty, or arrange the drive another way."]
    else:
        sentences.append(check.rule.otherwise or NO_REMEDY)
    return " ".join(filter(None, sentences))


def advisory(check: Check, units: str) -> str:
    """The warning for a check that only advises."""
    over = check.rule.warning.format(title=check.title.lower(), demand=check.needed.text(units), limit=check.allowed.text(units))
    return f"{over} {check.cure}"


def as_sentence(check: Check, remedy: Change, fields: Mapping[str, AnyField], before: Spec, after: Design) -> str:
    """`after` is the design that the remedy gives."""
    clauses = [_set(fields[name], raw, before, after.spec) for name, raw in remedy.items() if raw is not None]
    if left_out := [_left_out(name, after) for name, raw in remedy.items() if raw is None]:
        clauses.append(f"leave out {_listed(left_out)}")
    text = ", and ".join(clauses)
    if not check.binding and any(each.name == check.name and each.binding for each in after.checks):
        text += ", so that the design is sized for this check"
    return f"{text[0].upper()}{text[1:]}."


def _set(field: AnyField, raw: object, before: Spec, after: Spec) -> str:
    if isinstance(field, Records):
        return _edits(field, before.given(field) or (), after.given(field) or ())
    if isinstance(field, Quantity) and field.measure is LENGTH:
        is_less = (after.given(field) or 0) < (before.given(field) or 0)
        return f"make {field.name} {'at most' if is_less else 'at least'} {raw}"
    if isinstance(raw, bool):
        raw = str(raw).lower()
    return f"set {field.name} to {', '.join(raw) if isinstance(raw, list) else raw}"


def _edits(records: Records, before: Sequence[Entries], after: Sequence[Entries]) -> str:
    """A relief changes one field, in any number of the items."""
    name, changed = "", []
    for number, (old, new) in enumerate(zip(before, after, strict=True), 1):
        for key in old:
            if old[key] != new.get(key):
                name = key
                changed.append(f"{new[key].written} in {records.noun} {number}" if key in new else "")
    if not all(changed):
        return f"leave the {name} out of every {records.noun}"
    if len(changed) > _MOST_LISTED:
        return f"make the {name} {', '.join(changed[:_MOST_LISTED])}, and so on, as the remedy in design.json lists"
    return f"make the {name} {_listed(changed)}"


def _left_out(name: str, after: Design) -> str:
    if name == SEGMENTS.name:
        return f"{name} (a shaft is then proposed)"
    sized = after.values.get(name)
    return name if sized is None else f"{name} (it comes to {sized.text(after.units)})"


def _listed(items: Sequence[str]) -> str:
    return items[0] if len(items) == 1 else f"{', '.join(items[:-1])} and {items[-1]}"
