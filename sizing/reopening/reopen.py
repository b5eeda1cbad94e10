"""A stored design, opened with its own sizes or sized again."""

from contextlib import suppress
from dataclasses import replace

from ..amount import Amount
from ..designing import finished, size
from ..errors import InputError
from ..kept import NOTHING_KEPT
from ..kinds import KINDS
from ..record.check import Basis, Check, Failure, Rule
from ..record.design import Design, Reopened
from ..spec.reading import Spec
from ..spec.stored import Stored
from ..units import NUMBER
from . import wording
from .differences import Weight, part_differences
from .keeping import held, unkept_sizes

AS_STORED = Rule("stored_sizes", "Stored parts to keep", Failure.NOT_AS_STORED, (), measure=NUMBER, basis=Basis.ROOM)


def reopen(spec: Spec, stored: Stored) -> Design:
    """With the stored sizes and parts, checked by today's rules. It fails if a part that must fit cannot be kept."""
    afresh = _sized(spec)
    if afresh and not part_differences(stored, afresh):
        results = wording.results(stored, afresh)
        return _told(
            afresh,
            wording.changed_outcome(stored, afresh),
            Reopened(differences=results, stored=stored.record if results else None),
        )
    design = _held_or_refused(spec, stored)
    kept = {name: entry.written for name, entry in design.spec.entries.items() if name not in spec.entries}
    design = _with_cures(design, kept, afresh)
    differences = part_differences(stored, design)
    lost = {each.part for each in differences if each.weight is Weight.FIT} | set(unkept_sizes(spec, stored, design))
    design = finished(replace(design, unused=tuple(name for name in design.unused if name not in kept)))
    if lost:
        design = replace(design, checks=(*design.checks, _not_as_stored(stored, sorted(lost))))
    today = wording.sized_today(stored, design, afresh) if afresh else ()
    warnings = (*wording.changed_outcome(stored, design), *wording.changed_parts(differences))
    listed = (*wording.parts(differences), *wording.results(stored, design), *today)
    design = _told(replace(design, spec=spec), warnings, Reopened(differences=listed, stored=stored.record))
    return replace(design, assumptions=(wording.KEPT, *design.assumptions), notices=(wording.KEPT, *design.notices))


def resize(spec: Spec, stored: Stored) -> Design:
    """As its spec alone gives it today, with what has moved."""
    design = size(spec)
    differences = part_differences(stored, design)
    listed = (*wording.parts(differences), *wording.results(stored, design))
    return _told(design, wording.moved(stored, design, differences), Reopened(differences=listed))


def _told(design: Design, warnings: tuple[str, ...], reopened: Reopened) -> Design:
    return replace(design, warnings=(*warnings, *design.warnings), reopened=reopened)


def _sized(spec: Spec) -> Design | None:
    with suppress(InputError):  # today's rules may refuse to size what they can still check
        return size(spec)
    return None


def _held_or_refused(spec: Spec, stored: Stored) -> Design:
    try:
        return held(spec, stored)
    except InputError as error:
        raise InputError(
            error.field, f"{error.problem} (The stored design cannot be checked as it is. A flag overrides its field.)"
        ) from None


def _with_cures(design: Design, kept: dict[str, object], afresh: Design | None) -> Design:
    """A remedy is laid over the stored spec, which is then sized again. So it takes the kept fields with it."""
    if all(check.ok for check in design.checks):
        return design
    given = design.spec.entries.keys() - kept.keys()
    with_fields = _sized(replace(design.spec, kept=NOTHING_KEPT)) if kept else afresh
    sizes = [name for name, field in KINDS[design.kind].fields.items() if field.is_sized and name not in given]

    def cured(check: Check) -> Check:
        if twin := _unmet(check, with_fields):
            return replace(check, cure=twin.cure, remedy=twin.remedy and kept | twin.remedy)
        if afresh and not _unmet(check, afresh):  # leaving out any size is an override, and so has it sized again
            return replace(check, cure=wording.SIZE_AGAIN, remedy=dict.fromkeys(sizes[:1]) or None)
        return replace(check, cure=wording.NO_CURE)

    return replace(design, checks=tuple(check if check.ok else cured(check) for check in design.checks))


def _unmet(check: Check, design: Design | None) -> Check | None:
    return next((each for each in design.checks if each.name == check.name and not each.ok), None) if design else None


def _not_as_stored(stored: Stored, lost: list[str]) -> Check:
    count = len({*stored.parts, *lost})
    return Check(AS_STORED, Amount(count, NUMBER), Amount(count - len(lost), NUMBER), binding=True, cure=wording.not_kept(lost))
