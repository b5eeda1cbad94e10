"""The page's address, such as `#flange?power=15+kW&speed=900+rpm`. Anyone can write one, so it is read as input."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import parse_qsl, urlencode

from ..sizing import selection
from ..sizing.errors import InputError, quoted
from ..sizing.kinds import KIND, KINDS
from ..sizing.spec.fields import AnyField
from ..sizing.spec.lists import Records
from ..sizing.spec.nesting import refuse_deep_nesting

HOME, JOIN, TABLE = "", "join", "table"
LONGEST = 200_000  # characters
_FILE = "file"
_FIELDS: Mapping[str, Mapping[str, AnyField]] = {
    HOME: {},
    JOIN: selection.FIELDS,
    TABLE: {KIND.name: KIND},
    **{name: kind.fields for name, kind in KINDS.items()},
}

Values = dict[str, Any]  # by field: text as it was typed, or for a list of records, rows of such text


@dataclass(frozen=True)
class Place:
    """`screen` is a kind, or one of the three above. `file` is the token of an upload that the server holds."""

    screen: str = HOME
    values: Values = field(default_factory=dict)
    file: str = ""

    @property
    def address(self) -> str:
        texts = {name: _as_json(value) if isinstance(value, list) else value for name, value in self.values.items()}
        query = urlencode({name: text for name, text in (texts | {_FILE: self.file}).items() if text}, safe="*/:,;")
        return f"#{self.screen}?{query}" if query else f"#{self.screen}"


def place_of(spec: Mapping[str, Any], file: str = "") -> Place:
    """Of a spec as a file holds it."""
    return Place(spec[KIND.name], {name: typed(value) for name, value in spec.items() if name != KIND.name}, file)


def typed(written: Any) -> Any:
    """A field as a user would type it."""
    if isinstance(written, Mapping):
        return {name: typed(value) for name, value in written.items()}
    if isinstance(written, list):
        items = list(map(typed, written))
        return items if any(isinstance(item, dict) for item in items) else "; ".join(items)
    if isinstance(written, bool):
        return str(written).lower()
    if isinstance(written, float):
        return repr(written).removesuffix(".0")
    return "" if written is None else str(written)


def _as_json(rows: list[Values]) -> str:
    filled = [{name: text for name, text in row.items() if text} for row in rows]
    return json.dumps(filled, ensure_ascii=False, separators=(",", ":")) if filled else ""


def read_address(address: str) -> Place:
    """All of it or none: a design that lost a field on the way would pass for the one that was sent."""
    if len(address) > LONGEST:
        raise InputError("address", f"is over {LONGEST} characters long. Open the design from its spec file.")
    screen, _, query = address.removeprefix("#").partition("?")
    if screen not in _FIELDS:
        raise InputError("address", f"{quoted(screen)} is not a kind of design. Choose one below.")
    try:
        pairs = parse_qsl(query, strict_parsing=bool(query), errors="strict")
    except ValueError:
        raise InputError("address", "is damaged. Check that all of it was copied.") from None
    if len(texts := dict(pairs)) < len(pairs):
        raise InputError("address", "gives a field twice. Keep one.")
    file, fields = texts.pop(_FILE, ""), _FIELDS[screen]
    if unknown := next((name for name in texts if name not in fields), None):
        raise InputError("address", f"{quoted(unknown)} is not a field of {screen or 'the first page'}. Take it out.")
    values = {name: _rows(each, text) if isinstance(each := fields[name], Records) else text for name, text in texts.items()}
    if broken := next((name for name, value in values.items() if _has_line_break(value)), None):
        raise InputError("address", f"its {broken} has a line break. Take it out.")
    return Place(screen, values, file)


def _has_line_break(value: str | list[Values]) -> bool:
    """A box would not show it, and `1` over `1/2` would look like `11/2`."""
    text = value if isinstance(value, str) else "".join(text for row in value for text in row.values())
    return "\n" in text or "\r" in text


def _rows(records: Records, text: str) -> list[Values]:
    refuse_deep_nesting(records.name, text)
    try:
        rows = json.loads(text)
        json.dumps(rows, ensure_ascii=False).encode()  # which refuses half of a surrogate pair
    except ValueError:
        rows = None
    if not isinstance(rows, list) or len(rows) > records.most or not all(_is_row(records, row) for row in rows):
        raise InputError("address", f"its {records.name} cannot be read. Check that all of it was copied.")
    return rows


def _is_row(records: Records, row: object) -> bool:
    if not isinstance(row, dict) or not all(isinstance(text, str) for text in row.values()):
        return False
    fields = records.types.get(row.get("type", ""))
    return fields is not None and row.keys() <= {"type", *(each.name for each in fields)}
