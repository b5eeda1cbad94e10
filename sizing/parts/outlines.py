"""Outlines for bosses and pockets."""

from math import acos, cos, degrees, radians, sin, tan

Outline = tuple[tuple[float, ...], ...]


def rectangle(x0: float, y0: float, x1: float, y1: float) -> Outline:
    return (x0, y0), (x1, y0), (x1, y1), (x0, y1)


def bulge(angle: float) -> float:
    """Of an arc that turns through this many degrees, anticlockwise."""
    return tan(radians(angle) / 4)


def circle(diameter: float) -> Outline:
    return (diameter / 2, 0, bulge(180)), (-diameter / 2, 0, bulge(180))


def polar(radius: float, angle: float) -> tuple[float, float]:
    """`angle` is in degrees from +Y, anticlockwise."""
    return -radius * sin(radians(angle)), radius * cos(radians(angle))


def hexagon(flats: float) -> Outline:
    return tuple(polar(flats / 2 / cos(radians(30)), angle) for angle in range(0, 360, 60))


def flatted(count: int, across: float, diameter: float) -> Outline:
    """What so many flats leave of a circle. The first is on +Y."""
    half, pitch = degrees(acos(across / diameter)), 360 / count
    arc = pitch - 2 * half
    corners: list[tuple[float, ...]] = []
    for index in range(count):
        corners.append(polar(diameter / 2, index * pitch - half))
        if arc > 1e-6:
            corners.append((*polar(diameter / 2, index * pitch + half), bulge(arc)))
    return tuple(corners)
