"""How fast a coupling may run, where its sort has a limit beside the strength of its rim."""

from math import floor, log10

from ..record.check import Basis, Failure, Rule
from ..record.relief import Relief
from ..record.worksheet import Worksheet
from ..standards.series import round_down
from ..units import SPEED


def speed_rule(*relief: Relief, otherwise: str = "Run it slower, or choose another kind.") -> Rule:
    return Rule("coupling_speed", "Speed", Failure.OVERSPEEDS, relief, measure=SPEED, basis=Basis.ROOM, otherwise=otherwise)


def limit_speed(sheet: Worksheet, rule: Rule, speed: float | None, most: float, why: str) -> None:
    """`most` is rounded down to three figures."""
    rpm = most / SPEED.size
    most = round_down(rpm, 10 ** (floor(log10(rpm)) - 2)) * SPEED.size
    sheet.section = "Speed"
    sheet.value("speed_limit", sheet.choose("Speed limit", most, why, measure=SPEED), SPEED)
    sheet.fitting.append(f"Guard it, and do not run it over {sheet.show(most, SPEED)}.")
    if speed:
        sheet.check(rule, speed, most)
    else:
        sheet.unchecked.append(f"The speed, as none was given. Keep it under {sheet.show(most, SPEED)}.")
