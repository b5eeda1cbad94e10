"""What makers list for fluid couplings, by the diameter of the oil circuit."""

from collections.abc import Sequence
from itertools import pairwise
from math import log

from ..units import POWER, SPEED
from .tables import TOLERANCE, Row, rows

SMALLEST, LARGEST = 185.0, 870.0  # mm
_SYNCHRONOUS = {1450: 1500, 1760: 1800, 2950: 3000}  # rpm: a column is for a loaded motor, which may turn up to this


def _between(points: Sequence[tuple[float, float]], at: float) -> float:
    """On logarithms, and level beyond either end."""
    at = max(at, points[0][0])
    for (x0, y0), (x1, y1) in pairwise(points):
        if at <= x1:
            return float(y0 * (y1 / y0) ** (log(at / x0) / log(x1 / x0)))
    return points[-1][1]


def _ratings(row: Row) -> list[tuple[float, float]]:
    return [(float(column), power) for column, power in row.items() if column != "size"]


def listed_power(circuit: float, speed: float) -> float:
    """Below the slowest column it falls with the cube of the speed, as the torque law has it."""
    rpm, table = speed / SPEED.size, rows("fluid_ratings")
    slowed = min(1, rpm / _ratings(table[0])[0][0]) ** 3
    return slowed * POWER.size * _between([(row["size"], _between(_ratings(row), rpm)) for row in table], circuit)


def listed_speed(circuit: float) -> float:
    """The fastest at which that size, or the next larger, is offered."""
    row = next(row for row in rows("fluid_ratings") if row["size"] >= circuit * (1 - TOLERANCE))
    return _SYNCHRONOUS[int(_ratings(row)[-1][0])] * SPEED.size


def listed_bore(case: float) -> float:
    """The largest, in a unit of this outside diameter."""
    return _between([(row["outside"], row["bore"]) for row in rows("fluid_cases")], case)
