"""What is to be carried, and between which shafts."""

from typing import Literal

from ..spec.fields import Choice, Hours, Named, Quantity
from ..standards.machines import find_machine
from ..standards.motors import find_motor, system_of
from ..units import ANGLE, INERTIA, LENGTH, NUMBER, POWER, SPEED, STIFFNESS, TORQUE

Driver = Literal["electric-motor", "turbine", "engine", "single-cylinder-engine"]

DUTY_POWER = Quantity("power", "with speed, in place of torque", POWER, (1e-7, 2e6), (1e-4, 1e5))
DUTY_SPEED = Quantity("speed", "of the shaft", SPEED, (0.001, 300_000), (1, 30_000))
DUTY_TORQUE = Quantity("torque", "before the service factor", TORQUE, (1e-6, 1e8))
DRIVER_TYPE: Choice[Driver] = Choice(
    "driver",
    "sets the service factor, and for a motor the peak at its start",
    ("electric-motor", "turbine", "engine", "single-cylinder-engine"),
    {"motor": "electric-motor", "electric": "electric-motor", "inductionmotor": "electric-motor", "steamturbine": "turbine"},
)
DRIVEN_MACHINE = Named(
    "driven_machine", "sets the service factor", find_machine, "words from `keyseat machines`, such as stone crusher"
)
HOURS_PER_DAY = Hours("hours_per_day", "of running, for the service factor", NUMBER, (0.01, 24), default=8)
STARTS_PER_HOUR = Quantity("starts_per_hour", "for the service factor", NUMBER, (0, 10_000), default=1)
SERVICE_FACTOR = Quantity(
    "service_factor",
    "the design torque over the nominal; from the driver and the machine if left out, or else 1",
    NUMBER,
    (1, 20),
    (1, 5),
)
PEAK_TORQUE = Quantity("peak_torque", "at a start or a jam; 3 times the nominal for an electric motor", TORQUE, (1e-6, 1e9))
DRIVE = (DRIVER_TYPE, DRIVEN_MACHINE, HOURS_PER_DAY, STARTS_PER_HOUR)
DUTY = (DUTY_POWER, DUTY_SPEED, DUTY_TORQUE, *DRIVE, SERVICE_FACTOR, PEAK_TORQUE)

OFFSET = Quantity("offset", "between the two shafts' axes", LENGTH, (0, 5000))
SHAFT_ANGLE = Quantity("angle", "between the two shafts' axes", ANGLE, (0, 180))
MOTOR = Named(
    "motor",
    "fills in the driver's shaft, key and usable length",
    find_motor,
    "a frame: 132M, 160MLA-4, 145TC, 56C, NEMA 17; or 28BYJ-48, TT, N20",
    system_of,
)
COUPLING_DUTY = (*DUTY, OFFSET, SHAFT_ANGLE, MOTOR)

DRIVER_INERTIA = Quantity("driver_inertia", "of the rotor, without the coupling", INERTIA, (1e-9, 1e6))
DRIVEN_INERTIA = Quantity("driven_inertia", "of the load, at the coupling's speed and without the coupling", INERTIA, (1e-9, 1e7))
PULSES_PER_TURN = Quantity("pulses_per_turn", "of the torque: an engine's firings, or a pump's strokes", NUMBER, (0.25, 100))
TORSIONAL_STIFFNESS = Quantity(
    "torsional_stiffness", "of the elastomer, as measured; estimated if left out", STIFFNESS, (1e-5, 1e8)
)
VIBRATION = (DRIVER_INERTIA, DRIVEN_INERTIA, PULSES_PER_TURN, TORSIONAL_STIFFNESS)
