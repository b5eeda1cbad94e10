"""Verify default designs by finite elements, for the validation page: `python run.py dev python docs/sweep.py`.

It takes five to ten minutes on two cores, and writes sweep.csv. Then run generate.py.
"""

import csv
import json
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import keyseat

FILE = Path(__file__).with_name("sweep.csv")
Spec = dict[str, Any]
_TORQUES = {
    "key": (3, 30, 300, 3000, 30_000, 200_000),
    "spline": (30, 300, 3000),
    "muff": (10, 1000, 30_000),
    "flange": (10, 200, 3000, 30_000),
    "bushed-pin": (30, 3000),
    "oldham": (10, 300),
    "jaw": (5, 100, 2000),
    "universal": (20, 500, 10_000),
    "gear": (100, 10_000),
    "chain": (50, 3000),
    "tyre": (30, 3000),
}
_KEYS = {"woodruff": (3, 30, 200), "round": (10, 300, 5000), "tangent": (20_000, 100_000), "feather": (50, 1000)}
_KEYS |= dict.fromkeys(("barth", "dovetail"), (20, 300, 5000)) | dict.fromkeys(
    ("hex", "square-shaft", "double-d"), (2, 100, 3000)
)


def _spec(kind: str, torque: float, **fields: Any) -> Spec:
    return {"kind": kind, "torque": f"{torque} N*m", **fields}


def sections() -> Iterator[Spec]:
    yield from (_spec(kind, torque) for kind, torques in _TORQUES.items() for torque in torques)
    for torque in (10, 200, 2000, 10_000, 100_000):
        yield _spec("key", torque, hub_material="C45")
        yield _spec("key", torque, key_count=2)
    for torque in (20, 200, 2000, 20_000):
        yield _spec("key", torque, units="inch")
        yield _spec("key", torque, units="inch", hub_material="C45")
    yield from (_spec("key", torque, key_type=name) for name, torques in _KEYS.items() for torque in torques)
    yield from (_spec("key", 100, hub_material=name) for name in ("6061-T6", "POM-C"))
    yield from (_spec("spline", 500, units="inch", spline_count=count) for count in (4, 10))
    yield _spec("spline", 100, sliding="loaded")
    yield _spec("flange", 1000, key_type="spline")
    yield from (_spec("spline", 300, spline_standard=name) for name in ("din5480", "iso4156", "ansi-b92.1"))
    yield from (_spec("key", 10, key_type=name, hub_material="POM-C") for name in ("hex", "square-shaft", "double-d"))


def solids() -> Iterator[Spec]:
    yield from (_spec("flange", torque) for torque in (10, 200, 30_000))
    yield from (_spec("jaw", torque) for torque in (5, 100, 2000))
    yield from (_spec("universal", torque, angle="20 deg") for torque in (20, 500, 10_000))
    yield _spec("jaw", 100, key_type="spline")


def rows_of(spec: Spec, in_solid: bool) -> list[dict[str, str]]:
    results = keyseat.verify(keyseat.design(**spec), solids=in_solid).results
    return [
        {"spec": json.dumps(spec), "name": each.name}
        | {column: f"{getattr(each, column):.4g}" for column in ("hand", "fe", "limit")}
        | {"mesh_change": f"{each.mesh_change:.3f}"}
        for each in results
        if ("solid_" in each.name) == in_solid
    ]


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        jobs = [pool.submit(rows_of, spec, specs is solids) for specs in (sections, solids) for spec in specs()]
        rows = [row for job in jobs for row in job.result()]
    with FILE.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
