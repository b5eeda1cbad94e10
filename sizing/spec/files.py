"""Spec files: TOML, JSON, and a stored design.json."""

import json
import re
import tomllib
from dataclasses import dataclass
from typing import Any

from ..errors import InputError, quoted
from .decoding import decoded
from .nesting import refuse_deep_nesting

FORMAT = 1  # of spec files and design.json
MOST_BYTES = 5_000_000


@dataclass(frozen=True)
class SpecFile:
    """`warning` is about how it was read, and `design` is the whole of a stored design.json."""

    fields: dict[str, Any]
    warning: str
    design: dict[str, Any] | None = None


def parse_spec(name: str, content: bytes) -> tuple[dict[str, Any], str]:
    """The fields in a file, and any warning about how it was read."""
    file = parse_file(name, content)
    return file.fields, file.warning


def parse_file(name: str, content: bytes) -> SpecFile:
    """The content tells JSON from TOML."""
    text, warning = decoded(name, content)
    if not text.strip():
        raise InputError(name, 'is empty. A spec starts with a line such as kind = "flange".')
    refuse_deep_nesting(name, text)
    is_json = text.lstrip().startswith("{") or name.lower().endswith(".json")
    try:
        fields = json.loads(text, object_pairs_hook=_without_repeats) if is_json else tomllib.loads(text)
    except InputError:
        raise
    except ValueError as error:
        hint = (
            'Use straight quotes (") in place of curly ones.'
            if re.search("[“”]", text)
            else 'Quantities go in quotes, like "15 kW".'
        )
        raise InputError(name, f"is not valid {'JSON' if is_json else 'TOML'}: {str(error)[:200]}. {hint}") from None
    if not isinstance(fields, dict):
        raise InputError(name, 'holds no fields. A spec looks like {"kind": "flange", "torque": "250 N*m"}.')
    if "spec" in fields and "format" in fields:
        return SpecFile(_stored_spec(name, fields), warning, fields)
    return SpecFile(fields, warning)


def _stored_spec(name: str, design: dict[str, Any]) -> dict[str, Any]:
    if str(design["format"]) != str(FORMAT):
        raise InputError(name, f"has format {quoted(design['format'])}, and this Keyseat reads format {FORMAT}. Upgrade Keyseat.")
    if not isinstance(design["spec"], dict):
        raise InputError(name, "has a spec that is not a set of fields. Write the design.json again.")
    return {"kind": design.get("kind")} | design["spec"]


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for key, value in pairs:
        if key in fields:
            raise InputError(quoted(key), "is given twice. Keep one.")
        fields[key] = value
    return fields
