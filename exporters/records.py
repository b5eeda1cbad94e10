"""design.json and spec.toml."""

import json

import tomli_w

from keyseat.sizing.record.design import Design

_KEPT = (
    "# This pack keeps the sizes of a stored design, and this file does not. Rebuild with: keyseat run design.json --out DIR\n"
)


def design_json(design: Design) -> bytes:
    return (json.dumps(design.to_dict(), indent=2, ensure_ascii=False, allow_nan=False) + "\n").encode()


def spec_toml(design: Design) -> bytes:
    heading = _KEPT if design.reopened.stored else "# Rebuild with: keyseat run spec.toml --out DIR\n"
    return (heading + tomli_w.dumps(design.spec.written())).encode()
