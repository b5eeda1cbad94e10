"""The geometry of an involute tooth, whose pressure `angle` is a spline's 30° unless it is given.

A `width` is that of a shaft's tooth or a hub's space, along the `pitch` circle.
"""

from math import acos, atan, cos, pi, radians, tan

PRESSURE_ANGLE = radians(30)


def involute(angle: float) -> float:
    return tan(angle) - angle


def _angle_of(value: float) -> float:
    """The inverse of `involute`, or 0 where there is none."""
    low, high = 0.0, pi / 2
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if involute(middle) < value else (low, middle)
    return low


def base_diameter(pitch: float, angle: float = PRESSURE_ANGLE) -> float:
    return pitch * cos(angle)


def half_angle(pitch: float, width: float, diameter: float, angle: float = PRESSURE_ANGLE) -> float:
    """From the middle of the tooth or the space to its flank, at this diameter."""
    return width / pitch + involute(angle) - involute(acos(min(1, base_diameter(pitch, angle) / diameter)))


def _pin_angle(count: int, pitch: float, width: float, pin: float, *, in_hub: bool, angle: float = PRESSURE_ANGLE) -> float:
    """The pressure angle at a pin's centre."""
    to_flank, of_pin = width / pitch + involute(angle), pin / base_diameter(pitch, angle)
    return _angle_of(to_flank - of_pin if in_hub else to_flank + of_pin - pi / count)


def pin_circle(count: int, pitch: float, width: float, pin: float, *, in_hub: bool, angle: float = PRESSURE_ANGLE) -> float:
    """The diameter through the centres of pins that lie between the teeth."""
    return base_diameter(pitch, angle) / cos(_pin_angle(count, pitch, width, pin, in_hub=in_hub, angle=angle))


def pin_contact(count: int, pitch: float, width: float, pin: float, *, in_hub: bool) -> float:
    """The diameter at which they touch the flanks."""
    base = base_diameter(pitch)
    roll = tan(_pin_angle(count, pitch, width, pin, in_hub=in_hub)) + (pin if in_hub else -pin) / base
    return base / cos(atan(max(roll, 0)))


def pin_size(count: int, pitch: float, width: float, pin: float, *, in_hub: bool, angle: float = PRESSURE_ANGLE) -> float:
    """Over two pins on a shaft, or between two in a hub. With an odd count they are as nearly opposite as can be."""
    apart = pin_circle(count, pitch, width, pin, in_hub=in_hub, angle=angle) * (cos(pi / (2 * count)) if count % 2 else 1)
    return apart - pin if in_hub else apart + pin
