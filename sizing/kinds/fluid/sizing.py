"""Sizing a fluid coupling to buy, and the shaft ends that it sits on."""

from dataclasses import dataclass, replace
from math import pi

from ...couplings.bodies import HubSizes
from ...couplings.hubs import Hubs
from ...couplings.misalignment import asked_misalignment, kinds_for, misaligned, state_misalignment
from ...couplings.speed import limit_speed, speed_rule
from ...errors import InputError
from ...fields.duty import DUTY_SPEED, OFFSET, SERVICE_FACTOR, SHAFT_ANGLE
from ...fields.shafts import SHAFT_DIAMETER
from ...members.duty import Duty, duty_refusal, has_duty, read_duty_with
from ...members.service import MOTOR_PEAK, service_factor
from ...record.check import Basis, Check
from ...record.growth import least, utilisation
from ...record.relief import LeaveOut
from ...record.working import Working
from ...record.worksheet import Worksheet
from ...standards.fluid_units import LARGEST, SMALLEST, listed_bore, listed_speed
from ...units import ENERGY, INERTIA, MASS, NUMBER, POWER, SPEED, TEMPERATURE, TORQUE, denoised, significant
from .circuit import AT_SLIP, CASE_MASS, MOST_STARTS, START_COUNT, Circuit, case_diameter, slip_heat, start_heat
from .fields import CIRCUIT_DIAMETER

_BODY, _OVERALL = 0.39, 0.64  # of the case's diameter: the longest of Renold's, the second with its flexible coupling

UNIT_SPEED = speed_rule(LeaveOut(CIRCUIT_DIAMETER), otherwise="No maker's table has a unit of this size so fast. Ask a maker.")


@dataclass(frozen=True, kw_only=True)
class FluidSizes:
    """The case is `outside` across and `body` long, between two hubs. `order` says what to buy."""

    title: str
    hubs: HubSizes
    outside: float
    body: float
    order: str


def size_fluid(sheet: Worksheet) -> FluidSizes:
    _refuse_misalignment(sheet)
    if (speed := sheet.given(DUTY_SPEED)) is None:
        raise InputError(
            DUTY_SPEED.name, "is missing, and a fluid coupling's torque depends on it. Give the driver's, like 1470 rpm."
        )
    circuit = Circuit(sheet, speed)
    duty = _read_duty(sheet, circuit)
    running = duty.torque / duty.factor
    # The scheme's factor is for shocks, which the oil takes out. A circuit that was sized for it would not start softly.
    for_circuit = duty.torque if sheet.is_given(SERVICE_FACTOR) else running
    sheet.section = "Circuit"
    size = _size_circuit(sheet, circuit, for_circuit)
    _record_running(sheet, circuit, size, running)
    _record_start(sheet, circuit, size, running)
    if for_circuit != duty.torque:
        sheet.notice("The service factor sizes the shafts and keys, but not the circuit: a larger one would not start softly.")

    hubs = Hubs(sheet, replace(duty, is_rated=duty.is_rated and sheet.is_given(SHAFT_DIAMETER)), diameters=1.5, are_bought=True)
    outside = sheet.grown(max(case_diameter(size), 1.2 * hubs.diameter))
    lengths = hubs.size_length(disc=0, widest=outside, what="the case")
    sheet.section = "Envelope"
    body = sheet.grown(max(_BODY * outside, _OVERALL * outside - sum(lengths)))
    note = "In the proportions of Renold's units. Makers differ."
    sheet.derived(note, outer_diameter=outside, length=denoised(body + sum(lengths)))
    sheet.value("unit_mass", sheet.choose("Mass of the unit, about", CASE_MASS * outside**3, note, measure=MASS), MASS)
    if hubs.ends.driver.diameter > (bore := listed_bore(case_diameter(size))):
        sheet.warnings.append(
            f"One maker bores a unit of this size to at most about {sheet.show(bore)}. Check that yours takes the driver's shaft."
        )

    state_misalignment(
        sheet, 0, 0, "The unit itself is rigid.", "The unit takes no misalignment. Align it as its flexible coupling asks."
    )
    limit_speed(sheet, UNIT_SPEED, speed, listed_speed(size), "The fastest motor for which Elecon lists this size, or the next.")
    sheet.check(START_COUNT, circuit.starts, MOST_STARTS)
    _say_what_is_assumed(sheet, circuit)
    sheet.joint_cases.clear()  # the hubs are the maker's, so there is nothing of theirs to verify
    drive = f"{sheet.show(2 * pi * speed * running, POWER)} at {sheet.show(speed, SPEED)}"
    load = f" and {sheet.show(circuit.inertia, INERTIA)}" if circuit.inertia else ""
    order = f"Fluid coupling for {drive}{load}, circuit about Ø{sheet.show(size)}"
    return FluidSizes(title="Fluid coupling, to buy", hubs=hubs.sized(), outside=outside, body=body, order=order)


def _refuse_misalignment(sheet: Worksheet) -> None:
    misalignment = asked_misalignment(sheet)
    for field, asked in zip((OFFSET, SHAFT_ANGLE), misalignment, strict=True):
        if asked:
            beside = "Makers put a flexible coupling beside it: size the two apart."
            raise misaligned(field, f"a fluid coupling itself takes no {field.name}. {beside}", kinds_for(*misalignment))


def _read_duty(sheet: Worksheet, circuit: Circuit) -> Duty:
    """With none, the shafts are sized for what the circuit carries, and so that is found first."""
    sheet.section = "Duty"
    if has_duty(sheet) or sheet.findings.rated_torque is not None:
        return read_duty_with(sheet, service_factor(sheet))
    if (size := sheet.given(CIRCUIT_DIAMETER)) is None:
        raise InputError("power", "is missing. Give power or torque to size a unit, or circuit_diameter to rate one.")
    carried = 1 / utilisation(check for check in circuit.checks(size, 1) if check.basis is Basis.TORQUE)
    sheet.findings = replace(sheet.findings, rated_torque=carried)
    duty = read_duty_with(sheet, service_factor(sheet))
    if not sheet.is_given(SERVICE_FACTOR) and duty.factor != 1:
        sheet.rerun_with = replace(sheet.findings, rated_torque=carried * duty.factor)
    return duty


def _size_circuit(sheet: Worksheet, circuit: Circuit, torque: float) -> float:
    def checks(size: float, working: Working) -> list[Check]:
        return circuit.checks(size, torque, working)

    if not sheet.is_given(CIRCUIT_DIAMETER):
        needed = sheet.value("circuit_diameter_required", least(checks, SMALLEST / 10))
        if sheet.grown(min(needed, 2 * LARGEST)) > LARGEST:
            raise duty_refusal(
                sheet, f"needs a circuit larger than the {sheet.show(LARGEST)} of the makers' tables. Ask a maker."
            )
    return sheet.adopt(CIRCUIT_DIAMETER, SMALLEST, checks={"to carry the power and shed the heat": checks})


def _record_running(sheet: Worksheet, circuit: Circuit, size: float, torque: float) -> None:
    speed = circuit.speed
    sheet.value("circuit_torque", circuit.torque(size), TORQUE)
    sheet.value("slip", circuit.slip, NUMBER)
    sheet.value("output_speed", speed * (1 - circuit.slip), SPEED)
    sheet.value("slip_heat", slip_heat(circuit.slip, torque, speed), POWER)


def _record_start(sheet: Worksheet, circuit: Circuit, size: float, torque: float) -> None:
    note = "Twice the circuit's, with a full filling, by Renold. A smaller filling lowers it."
    stall = sheet.value("starting_torque", sheet.choose("Starting torque", circuit.stall_torque(size), note, "", TORQUE), TORQUE)
    peak = sheet.peak.torque or 0
    if sheet.peak.is_given and peak < stall:
        sheet.warnings.append(
            f"Filled fully, it passes {sheet.show(stall, TORQUE)} in a jam, which is more than peak_torque. "
            f"The checks hold only if the maker fills it to pass at most {sheet.show(peak, TORQUE)}."
        )
    elif peak < stall:
        note = "The starting torque, which the driver's inertia can supply in a jam."
        sheet.peak.torque = sheet.value("peak_torque", sheet.choose("Peak torque", stall, note, measure=TORQUE), TORQUE)
        sheet.peak.is_given = True  # it is the unit's, and stays the same at any duty
        sheet.notice("The shafts and keys are checked at the starting torque. If the maker fills it less, give peak_torque.")
    if stall > MOTOR_PEAK * torque:
        sheet.warnings.append(
            f"Filled fully, it passes {significant(stall / torque, 3)} times the running torque at a start or a jam, which is "
            "more than a motor gives. Have the maker fill it less, or it will neither start softly nor protect the drive."
        )
    if circuit.inertia:
        sheet.value("start_heat", start_heat(circuit.inertia, circuit.speed), ENERGY)
    else:
        sheet.warnings.append(
            "The heat of a start was not checked. Give the fluid coupling a driven_inertia, "
            "above all for a fan, a mill or a long belt."
        )


def _say_what_is_assumed(sheet: Worksheet, circuit: Circuit) -> None:
    sheet.notice(
        "This sizes a unit to buy, and its model is only an envelope. Order it by power, speed and inertia, "
        "and take its sizes, bores and keyways from the maker's drawing."
    )
    sheet.assume("The unit's hubs are stand-ins, checked so that the keys have something to bear on.")
    sheet.assume("The output speed and the heat are those at the stated slip. A unit with torque to spare slips less.")
    if circuit.slip < AT_SLIP:
        sheet.assume("Under 3 % of slip the torque is assumed to fall in proportion to it.")
    elif circuit.slip > AT_SLIP:
        sheet.assume("No more torque is counted for a slip over 3 %, as no source for it was found.")
    sheet.unchecked += [
        "The inside of the unit, its strength at a peak, and its cooling in a hot or enclosed place.",
        "A stall, which puts all the power into the oil, and the unit's weight on the shafts and their bearings.",
    ]
    sheet.fitting += [
        "The unit is drawn only as an envelope. Mount it, hold it on its shafts and fill it as its maker says.",
        f"Start it at most {MOST_STARTS} times an hour. Its fusible plug melts at about {sheet.show(138, TEMPERATURE)} "
        "and throws hot oil: the guard must catch that.",
    ]
