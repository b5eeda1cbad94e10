"""A spec file or a stored design, with the fields that override it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from typing import Any

from .sizing.designing import checked, finished, size
from .sizing.errors import InputError
from .sizing.fields.printing import PRINT_THREADS, PRINTING
from .sizing.kinds import read_spec
from .sizing.record.design import Design
from .sizing.spec.decoding import read_bytes
from .sizing.spec.files import MOST_BYTES, parse_file
from .sizing.spec.reading import Spec, by_field_name, field_name
from .sizing.spec.stored import Stored, read_stored

_NO_SIZES = "The file does not hold the sizes that were stored, so they were chosen again, and what moved is not known."


@dataclass(frozen=True)
class Source:
    """Where a design comes from. If it was `stored`, it `keeps` those sizes or is sized again. `warning` is about the file."""

    spec: Spec
    warning: str = ""
    stored: Stored | None = None
    keeps: bool = False

    def design(self, *, as_typed: bool = False, is_hurried: bool = False) -> Design:
        """One that `is_hurried` may lack its remedies, which can take seconds to find."""
        spec = self.spec.answered_as_typed() if as_typed else self.spec
        design = finished(checked(spec)) if is_hurried and self.stored is None else self._sized(spec)
        return replace(design, warnings=(self.warning, *design.warnings)) if self.warning else design

    def _sized(self, spec: Spec) -> Design:
        if self.stored is None:
            return size(spec)
        from .sizing.reopening.reopen import reopen, resize

        return reopen(spec, self.stored) if self.keeps else resize(spec, self.stored)

    def edited(self, fields: Mapping[str, Any]) -> "Source":
        """With these in place of its spec. Any change is an override, but for those that leave the drawn parts their sizes."""
        spec = read_spec(fields)
        return replace(self, spec=spec, keeps=self.keeps and _sized_from(spec) == _sized_from(self.spec))


def _sized_from(spec: Spec) -> dict[str, Any]:
    of_printing = {field.name for field in PRINTING if field is not PRINT_THREADS}  # an insert needs a longer hub
    return {name: value for name, value in spec.written().items() if name not in of_printing}


def read_source(path: str | PathLike[str], overrides: Mapping[str, object], *, may_keep: bool = True) -> Source:
    return source_of(str(path), read_bytes(Path(path), MOST_BYTES), overrides, may_keep=may_keep)


def source_of(name: str, content: bytes, overrides: Mapping[str, object], *, may_keep: bool = True) -> Source:
    file = parse_file(name, content)
    fields = by_field_name(file.fields)
    if "units" in overrides:  # the file's bare lengths are in the file's own units
        fields = read_spec(fields).written()
    spec = read_spec(fields | {field_name(key): value for key, value in overrides.items()})
    if file.design is None:
        return Source(spec, file.warning)
    keeps = may_keep and not overrides
    try:
        return Source(spec, file.warning, read_stored(name, file.design), keeps)
    except InputError:
        if keeps and "parts" in file.design:
            raise
        return Source(spec, f"{file.warning} {_NO_SIZES}".strip())
