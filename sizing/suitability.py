"""What a duty rules out, beyond a failed check, and what else to say of it. Every threshold is ours."""

from dataclasses import dataclass
from math import degrees

from .couplings.misalignment import asked_misalignment
from .fields.duty import DRIVEN_MACHINE, DRIVER_TYPE, SERVICE_FACTOR, STARTS_PER_HOUR
from .fields.materials import Role
from .kinds.fluid.circuit import MOST_STARTS
from .kinds.kind import Kind
from .members.duty import read_duty
from .record.check import Failure
from .record.design import Design
from .record.worksheet import Worksheet
from .standards.machines import machines
from .units import SPEED, TORQUE

HARSH_FACTOR = 2.5
MANY_STARTS = 60  # an hour: beyond this Renold's factor for starts is at its highest


@dataclass(frozen=True, kw_only=True)
class Service:
    """`shock` names its cause, and is empty for a duty that has no heavy one."""

    torque: float
    speed: float
    offset: float
    angle: float
    starts: float
    shock: str


def read_service(sheet: Worksheet) -> Service:
    duty, (offset, angle) = read_duty(sheet), asked_misalignment(sheet)
    return Service(
        torque=duty.torque,
        speed=duty.speed or 0,
        offset=offset,
        angle=angle,
        starts=sheet.setting(STARTS_PER_HOUR),
        shock=_shock(sheet),
    )


def _shock(sheet: Worksheet) -> str:
    if (name := sheet.given(DRIVEN_MACHINE)) and machines()[name].has_heavy_shocks:
        return f"the shocks of this machine ({name})"
    if sheet.given(DRIVER_TYPE) == "single-cylinder-engine":
        return "the pulses of a single cylinder"
    if (factor := sheet.given(SERVICE_FACTOR) or 1) >= HARSH_FACTOR:
        return f"shocks that call for a service factor of {factor:g}"
    return ""


def objection(kind: Kind, service: Service) -> str:
    """Why the duty rules out a kind whose checks pass."""
    cause = service.shock or (f"{service.starts:g} starts an hour" if service.starts > MANY_STARTS else "")
    if kind.parts_with_play and cause:
        return f"Its {kind.parts_with_play} have play and no cushion, and would be hammered by {cause}."
    return ""


def reservation(kind: Kind, design: Design, service: Service) -> str:
    """Why it is to be put forward only if nothing else serves."""
    units = design.units
    own = (check for check in design.checks if check.part not in (Role.SHAFT, Role.KEY))  # any kind has those
    if worn := next((check for check in own if check.rule.failure is Failure.WEARS and not check.ok), None):
        figures = f"{worn.needed.text(units)}, over the {worn.allowed.text(units)} advised"
        return f"It would wear out early, and another kind serves. {worn.title}: {figures}."
    if service.speed >= kind.last_resort_from:
        speed = SPEED.text(service.speed, units)
        return f"At {speed} its plain pins wear and need frequent greasing, and another kind serves."
    return ""


def advice(service: Service) -> tuple[str, ...]:
    torque, rpm, angle = service.torque / TORQUE.size, service.speed / SPEED.size, degrees(service.angle)
    cases = (
        (
            bool(service.shock) and service.starts <= MOST_STARTS,
            "For a load this harsh, think of a fluid coupling, with a flexible one beside it for any misalignment: "
            "it starts softly and slips on overload. A tyre cushions most of the rest.",
        ),
        (
            angle > 10 and rpm > 1000,
            "A constant-velocity joint would serve better at this angle and speed: its output is even, and it runs on balls.",
        ),
        (
            torque <= 20 and (angle > 40 or service.offset > 50),
            "A flexible shaft would serve better for so small a torque round such a bend.",
        ),
        (angle > 80 and torque > 20, "No coupling turns this corner. Use bevel gears."),
        (
            not service.offset and not angle,
            "No misalignment was given. The rigid kinds (muff, flange, clamp) need the shafts truly in line.",
        ),
        (not rpm, "No speed was given, so no kind was left out for its speed."),
    )
    return tuple(text for applies, text in cases if applies)
