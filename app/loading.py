"""A spec file or a stored design, with the fields that override it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from os import PathLike
from pathlib import Path

from .sizing.designing import size
from .sizing.errors import InputError
from .sizing.kinds import read_spec
from .sizing.record.design import Design
from .sizing.spec.decoding import read_bytes
from .sizing.spec.files import MOST_BYTES, SpecFile, parse_file
from .sizing.spec.reading import Spec, by_field_name, field_name


@dataclass(frozen=True)
class Source:
    """Where a design comes from. `sizer` makes a design of its spec, and `warning` is about how a file was read."""

    spec: Spec
    sizer: Callable[[Spec], Design] = size
    warning: str = ""

    def design(self, *, as_typed: bool = False) -> Design:
        design = self.sizer(self.spec.answered_as_typed() if as_typed else self.spec)
        return replace(design, warnings=(self.warning, *design.warnings)) if self.warning else design


def read_source(path: str | PathLike[str], overrides: Mapping[str, object], *, resize: bool = False) -> Source:
    return source_of(str(path), read_bytes(Path(path), MOST_BYTES), overrides, resize=resize)


def source_of(name: str, content: bytes, overrides: Mapping[str, object], *, resize: bool = False) -> Source:
    """A stored design keeps its sizes, unless there is an override or it is to `resize`."""
    file = parse_file(name, content)
    fields = by_field_name(file.fields)
    if "units" in overrides:  # the file's bare lengths are in the file's own units
        fields = read_spec(fields).written()
    spec = read_spec(fields | {field_name(name): value for name, value in overrides.items()})
    if file.design is None:
        return Source(spec, warning=file.warning)
    return _stored_source(name, file, spec, keeps=not (overrides or resize))


def _stored_source(name: str, file: SpecFile, spec: Spec, *, keeps: bool) -> Source:
    from .sizing.reopening import reopen
    from .sizing.spec.stored import read_stored

    assert file.design
    try:
        stored = read_stored(name, file.design)
    except InputError:
        if keeps and "parts" in file.design:
            raise
        warning = "The file does not hold the sizes that were stored, so they were chosen again, and what moved is not known."
        return Source(spec, warning=f"{file.warning} {warning}".strip())
    return Source(spec, partial(reopen.reopen if keeps else reopen.resize, stored=stored), file.warning)
