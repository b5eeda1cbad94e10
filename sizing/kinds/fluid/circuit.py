"""The oil circuit of a fluid coupling: its torque, and its heat in running and in starting."""

from math import pi

from ...fields.duty import DRIVEN_INERTIA, STARTS_PER_HOUR
from ...record.check import Basis, Check, Failure, Rule
from ...record.formula import formula
from ...record.relief import Larger
from ...record.sources import DERIVED, FLUID_LAW, FLUID_MAKER
from ...record.working import SCRATCH, Working
from ...record.worksheet import Worksheet
from ...standards.fluid_units import listed_power
from ...units import DENSITY, ENERGY, NUMBER, POWER, TIME, TORQUE, Density, Energy, Inertia, Length, Number, Power, Speed, Torque
from .fields import CIRCUIT_DIAMETER, SLIP

COEFFICIENT, AT_SLIP = 0.0014, 0.03  # of the torque law: a textbook's, and the least of Elecon's at moderate speeds
OIL = 850 * DENSITY.size
STALL = 2.0  # Renold's starting torque with a full filling, over the rated one
MOST_STARTS = 5  # an hour: Renold's
CASE_MASS = 500e-9  # kg for each mm³ of the case's diameter cubed. Renold's are 440 to 560.
# Ours: a start may warm 220 kg/m³ of that cube, as aluminium, by 50 K. The fusible plug melts at 138 °C.
_HEAT_STORED = 220e-9 * 900e3 * 50

_LARGER = (Larger(CIRCUIT_DIAMETER),)
_ASK = "Ask a maker for a cooled or a delay-filled unit."
CIRCUIT = Rule("circuit_torque", "Torque of the circuit", Failure.OVERHEATS, _LARGER, measure=TORQUE, otherwise=_ASK)
LISTED = Rule("listed_power", "Power, against a maker's table", Failure.OVERHEATS, _LARGER, measure=POWER, otherwise=_ASK)
RUNNING = Rule("running_heat", "Heat of the slip", Failure.OVERHEATS, _LARGER, measure=POWER, otherwise=_ASK)
STARTING = Rule("start_heat", "Heat of one start", Failure.OVERHEATS, _LARGER, measure=ENERGY, basis=Basis.ROOM, otherwise=_ASK)
STARTS = Rule(
    "starts_heat", "Mean heat of the starts", Failure.OVERHEATS, _LARGER, measure=POWER, basis=Basis.ROOM, otherwise=_ASK
)
START_COUNT = Rule(
    "start_count",
    "Starts in an hour",
    Failure.OVERHEATS,
    (),
    measure=NUMBER,
    basis=Basis.ROOM,
    otherwise=f"Start it less often. {_ASK}",
)


@formula("T_c", FLUID_LAW)
def circuit_torque(k: Number, rho: Density, N: Speed, D: Length) -> Torque:
    return k * rho * (2 * pi * N) ** 2 * D**5


@formula("Q", DERIVED)
def slip_heat(s: Number, T: Torque, N: Speed) -> Power:
    return s * T * 2 * pi * N


@formula("E", DERIVED)
def start_heat(J: Inertia, N: Speed) -> Energy:
    """Half of it is for the inertia alone. A load of half the starting torque doubles that."""
    return J * (2 * pi * N) ** 2


def case_diameter(circuit: float) -> float:
    """Ours, from Renold's cases beside the torque law. Its smallest has the most round its circuit."""
    return max(1.16 * circuit, circuit + 45)


class Circuit:
    """At one input `speed`."""

    def __init__(self, sheet: Worksheet, speed: float) -> None:
        self.sheet, self.speed = sheet, speed
        self.slip = sheet.setting(SLIP)
        self.inertia = sheet.given(DRIVEN_INERTIA)
        self.starts = sheet.setting(STARTS_PER_HOUR)
        self._coefficient = COEFFICIENT * min(1, self.slip / AT_SLIP)

    def torque(self, size: float, working: Working = SCRATCH) -> float:
        return working.solve("Torque of the circuit, at that slip", circuit_torque, self._coefficient, OIL, self.speed, size)

    def stall_torque(self, size: float) -> float:
        return STALL * circuit_torque(COEFFICIENT, OIL, self.speed, size)

    def checks(self, size: float, torque: float, working: Working = SCRATCH) -> list[Check]:
        compare = self.sheet.compare
        found = [compare(CIRCUIT, torque, self.torque(size, working))]
        note = "Read between its sizes and speeds."
        listed = working.choose("Most power that a maker lists", listed_power(size, self.speed), note, FLUID_MAKER, POWER)
        found.append(compare(LISTED, 2 * pi * self.speed * torque, listed))
        shed = working.choose("Heat that the case sheds", AT_SLIP * listed, "3 % of that power.", measure=POWER)
        if self.inertia:
            each = working.solve("Heat of a start against the full load", start_heat, self.inertia, self.speed)
            note = "Half the lightest maker's unit of this size, as aluminium, warmed by 50 K."
            stored = working.choose("Heat that it can store", _HEAT_STORED * case_diameter(size) ** 3, note, measure=ENERGY)
            mean = each * self.starts / TIME.size
            found += [compare(STARTING, each, stored), compare(STARTS, mean, shed / 2)]
            shed = working.choose(
                "Of that, left for running", max(shed - mean, shed / 2), "The starts may take half.", measure=POWER
            )
        running = working.solve("Heat of the slip", slip_heat, self.slip, torque, self.speed)
        return [*found, compare(RUNNING, running, shed)]
