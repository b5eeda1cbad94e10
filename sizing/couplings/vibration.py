"""The natural frequency of a driver and its load, as two masses on the spring of an elastomer."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi, sqrt

from ..errors import InputError
from ..fields.duty import DRIVEN_INERTIA, DRIVER_INERTIA, DRIVER_TYPE, PULSES_PER_TURN, TORSIONAL_STIFFNESS
from ..record.formula import formula
from ..record.sources import MECHANICS
from ..record.worksheet import Worksheet
from ..standards.materials import Material
from ..units import DENSITY, FREQUENCY, INERTIA, SPEED, STIFFNESS, Frequency, Inertia, Stiffness
from .unchecked import FLEXIBLE_UNCHECKED, SPRUNG_UNCHECKED

MEASURED_SPREAD = 1.25  # Flender allows an elastomer's stiffness to be a fifth under its figure
_NEAR = sqrt(2)  # a spring isolates only above this many times its resonance; we keep as far below it
Tube = tuple[Material, float, float, float]  # with its outside, bore and length


@dataclass(frozen=True)
class Spring:
    """An estimate of a stiffness, which may be wrong by the factor `spread` either way. `basis` says how it was made."""

    stiffness: float
    spread: float
    basis: str


@formula("f", MECHANICS)
def two_mass_frequency(C: Stiffness, J_1: Inertia, J_2: Inertia) -> Frequency:
    return sqrt(C * (J_1 + J_2) / (J_1 * J_2)) / (2 * pi)


def state_stiffness(sheet: Worksheet, estimate: Spring) -> Spring:
    """As given, or else the estimate."""
    sheet.section = "Torsional vibration"
    if given := sheet.given(TORSIONAL_STIFFNESS):
        sheet.value("torsional_stiffness", sheet.as_given("Torsional stiffness", given, STIFFNESS), STIFFNESS)
        return Spring(given, MEASURED_SPREAD, "")
    note = f"{estimate.basis} It may be {estimate.spread:g} times more or less."
    sheet.value(
        "torsional_stiffness", sheet.choose("Torsional stiffness, about", estimate.stiffness, note, measure=STIFFNESS), STIFFNESS
    )
    return estimate


def has_inertias(sheet: Worksheet) -> bool:
    driver, driven = sheet.given(DRIVER_INERTIA), sheet.given(DRIVEN_INERTIA)
    if (driver is None) != (driven is None):
        missing, given = (DRIVER_INERTIA, DRIVEN_INERTIA) if driver is None else (DRIVEN_INERTIA, DRIVER_INERTIA)
        raise InputError(
            missing.name, f"is missing. A natural frequency needs both inertias: give it, or leave out {given.name}."
        )
    return driver is not None


def unchecked_with_elastomer(sheet: Worksheet) -> tuple[str, ...]:
    return SPRUNG_UNCHECKED if has_inertias(sheet) else FLEXIBLE_UNCHECKED


def check_resonance(sheet: Worksheet, speed: float | None, spring: Spring, half: Sequence[Tube]) -> None:
    """Where both inertias are given. `half` is roughly what the coupling adds to each."""
    own = sum(pi / 32 * grade.density * DENSITY.size * span * (outside**4 - bore**4) for grade, outside, bore, span in half)
    sheet.choose("Inertia of each half of the coupling, about", own, "It is added to each side's.", measure=INERTIA)
    driver, driven = ((sheet.given(field) or 0) + own for field in (DRIVER_INERTIA, DRIVEN_INERTIA))
    natural = sheet.solve("Natural frequency", two_mass_frequency, spring.stiffness, driver, driven)
    low, high = natural / sqrt(spring.spread), natural * sqrt(spring.spread)
    sheet.main_value("natural_frequency", natural, FREQUENCY)
    sheet.value("natural_frequency_min", low, FREQUENCY)
    sheet.value("natural_frequency_max", high, FREQUENCY)
    sheet.assume("For the natural frequency the driver and the load are each one rigid mass, and only the elastomer twists.")
    measure = "" if sheet.is_given(TORSIONAL_STIFFNESS) else " Give torsional_stiffness, as measured, to narrow that."
    for order in _orders(sheet):
        resonant = f"{sheet.show(low / order, SPEED)} to {sheet.show(high / order, SPEED)}"
        pulses = f"{order:g} {'pulse' if order == 1 else 'pulses'} a turn"
        if not speed:
            sheet.notice(f"No speed was given. With {pulses}, it resonates somewhere from {resonant}.")
        elif low / _NEAR < order * speed < high * _NEAR:
            sheet.warnings.append(
                f"It runs near a torsional resonance, which with {pulses} lies somewhere from {resonant}. "
                f"Change the coupling or an inertia, or have the drive analysed.{measure}"
            )
        elif order * speed > high:
            sheet.notice(f"With {pulses}, each start passes through a resonance somewhere from {resonant}. Do not dwell there.")


def _orders(sheet: Worksheet) -> list[float]:
    """Unbalance pulses once in a turn, and misalignment twice."""
    orders, driver = {1.0, 2.0}, sheet.spec.given(DRIVER_TYPE)
    if driver == "single-cylinder-engine":
        orders.add(0.5)  # a four-stroke's firing
    if pulses := sheet.given(PULSES_PER_TURN):
        orders.add(pulses)
    elif driver == "engine":
        sheet.warnings.append("The engine's firing was not checked for resonance. Give pulses_per_turn: 3 for a four-stroke six.")
    else:
        sheet.unchecked.append("Resonance with a pump's strokes, vanes or gear teeth. Give pulses_per_turn to check it.")
    return sorted(orders)
