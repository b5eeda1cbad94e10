"""The duty: the torque to design for."""

import math
from dataclasses import dataclass

from ..errors import InputError
from ..fields.duty import DUTY_POWER, DUTY_SPEED, DUTY_TORQUE
from ..record.worksheet import Worksheet
from ..units import NUMBER, POWER, SPEED, TORQUE
from .formulae import design_torque, torque_from_power
from .service import read_peak, service_factor, warn_of_start

SPEED_MISSING = "is missing. Give it with the power, like 1440 rpm, or give torque instead."
TRIAL_TORQUE = 1e-6  # N·mm. With no duty, a first pass at this torque finds what the sizes can carry.


@dataclass(frozen=True)
class Duty:
    """`torque` includes the service `factor`. If `is_rated`, none was given and it is what the design can carry."""

    torque: float
    speed: float | None
    is_rated: bool = False
    factor: float = 1

    @property
    def to_size_for(self) -> float:
        """Nothing grows for a torque that is only a rating."""
        return 0 if self.is_rated else self.torque


def has_duty(sheet: Worksheet) -> bool:
    return sheet.is_given(DUTY_TORQUE, DUTY_POWER)


def duty_refusal(sheet: Worksheet, problem: str) -> InputError:
    """Under the field that the duty was given in."""
    return InputError(DUTY_POWER.name if sheet.is_given(DUTY_POWER) else DUTY_TORQUE.name, problem)


def read_duty(sheet: Worksheet) -> Duty:
    """Of a coupling or a joint."""
    sheet.section = "Duty"
    duty = read_duty_with(sheet, service_factor(sheet))
    warn_of_start(sheet)
    return duty


def read_duty_with(sheet: Worksheet, factor: float | None) -> Duty:
    """`factor` is the service factor, if there is one."""
    speed = sheet.given(DUTY_SPEED)
    if speed:
        sheet.value("speed", speed, SPEED)
    sheet.is_rated = not has_duty(sheet)
    torque = _rated(sheet, speed, factor) if sheet.is_rated else _design_torque(sheet, speed, factor)
    sheet.peak.checked_at = torque
    read_peak(sheet, torque / (factor or 1))
    return Duty(torque, speed, sheet.is_rated, factor or 1)


def _design_torque(sheet: Worksheet, speed: float | None, factor: float | None) -> float:
    if factor is None:
        factor = 1
        sheet.assume("The service factor is 1: a steady load with no shock or starting peak.")
    sheet.value("service_factor", factor, NUMBER)
    nominal = nominal_torque(sheet)
    if speed:
        sheet.value("power", nominal * 2 * math.pi * speed, POWER)
    return sheet.value("torque", sheet.solve("Design torque", design_torque, factor, nominal), TORQUE)


def nominal_torque(sheet: Worksheet) -> float:
    torque, power, speed = sheet.given(DUTY_TORQUE), sheet.given(DUTY_POWER), sheet.given(DUTY_SPEED)
    if power is None:
        return torque or 0.0
    if speed is None:
        if torque is not None:
            raise InputError("speed", "is missing, so power cannot be compared with torque. Give speed, or leave out power.")
        raise InputError("speed", SPEED_MISSING)
    from_power = sheet.solve("Torque from the power", torque_from_power, power, speed)
    if torque is not None and not math.isclose(torque, from_power, rel_tol=0.01):
        raise InputError(
            "torque",
            f"{sheet.show(torque, TORQUE)} contradicts the power and speed, which give {sheet.show(from_power, TORQUE)}. "
            "Leave out torque or power; for a peak load use peak_torque.",
        )
    if from_power > 2e8 and speed < 5 / 60:
        sheet.warnings.append(
            f"{sheet.show(power, POWER)} at {sheet.show(speed, SPEED)} is an unusual duty. Check the speed and its unit."
        )
    return max(from_power, torque or 0.0)


def _rated(sheet: Worksheet, speed: float | None, factor: float | None) -> float:
    torque = sheet.findings.rated_torque or TRIAL_TORQUE
    sheet.choose(
        "Rated torque", torque, "No duty was given, so this is the torque at which the first check reaches its limit.", "", TORQUE
    )
    sheet.assume("No duty was given: the design is rated, and its stresses are those at the rated torque.")
    sheet.value("torque", torque, TORQUE)
    if factor:
        sheet.value("service_factor", factor, NUMBER)
        sheet.value("nominal_torque_capacity", torque / factor, TORQUE)
    if speed:
        sheet.value("power_capacity", torque / (factor or 1) * 2 * math.pi * speed, POWER)
    return torque
