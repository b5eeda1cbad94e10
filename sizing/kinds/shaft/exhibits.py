"""The diagrams and tables of a laid-out shaft."""

import numpy as np

from ...amount import Amount
from ...record.exhibits import Diagram, Panel, Points, Rows, Symbol, Table
from ...units import ANGLE, FORCE, LENGTH, TORQUE, Measure
from .analysis import Analysis
from .fitting import held_by
from .locating import Locating
from .shape import Seat


def exhibits_of(analysis: Analysis, locating: Locating, worst: float) -> list[Table | Diagram]:
    tables = [_loads(analysis), _seats(analysis, locating), *analysis.problem.fatigue.tables(analysis.lives)]
    return [*_diagrams(analysis, worst), *(table for table in tables if table.rows)]


def _diagrams(analysis: Analysis, worst: float) -> list[Diagram]:
    response, shape = analysis.response, analysis.shape

    def points(values: np.ndarray) -> Points:
        return tuple(zip(response.x.tolist(), values.tolist(), strict=True))

    def planes(title: str, measure: Measure, values: np.ndarray) -> Panel:
        noise = 1e-6 * np.abs(values).max()
        curves = [
            (name, points(part))
            for name, part in (("vertical", values.imag), ("horizontal", values.real))
            if np.abs(part).max() > noise
        ]
        return Panel(title, measure, (*curves, *([("resultant", points(np.abs(values)))] if len(curves) > 1 else [])))

    of_loads = (
        planes("Shear force", FORCE, response.shear),
        planes("Bending moment", TORQUE, response.moment),
        Panel("Torque", TORQUE, (("", points(np.abs(response.torque))),) if response.torque.any() else ()),
        Panel("Axial force", FORCE, (("", points(response.axial)),) if response.axial.any() else ()),
    )
    of_shaft = (
        planes("Slope", ANGLE, response.slope),
        planes("Deflection", LENGTH, response.deflection),
        Panel("Diameter", LENGTH, (("as built", points(response.diameter)), ("for static strength", points(analysis.required)))),
    )
    symbols = [
        Symbol("bearing" if seat.mount.is_bearing else "hub", seat.start, seat.end, seat.mount.name) for seat in shape.seats
    ]
    loading = analysis.problem.loading
    symbols += [
        Symbol("force", load.at, load.to, "" if load.is_hub else load.name, load.force, load.thrust)
        for load in loading.loads
        if load.force
    ]
    if loading.axial:
        ends = ((shape.start, -loading.axial), (shape.end, loading.axial))
        symbols += [Symbol("force", place, place, "axial force", 0, along) for place, along in ends]
    thrust = sum(load.thrust for load in loading.loads)
    symbols += [
        Symbol("reaction", place, place, f"bearing {number}", reaction, -thrust if place == loading.thrust_bearing else 0)
        for number, (place, reaction) in enumerate(zip(loading.bearings, response.reactions.tolist(), strict=True), 1)
    ]
    outline = tuple((place, segment.diameter / 2) for segment in shape.segments for place in (segment.start, segment.end))
    mark = "weakest by DIN 743" if analysis.problem.sheet.binding.by_din_743 else "most stressed section"
    marked, drawn = (worst, mark), tuple(panel for panel in of_loads if panel.curves)
    bent = tuple(panel for panel in of_shaft if panel.curves)
    return [
        Diagram(
            "Loads and reactions",
            "Position",
            LENGTH,
            drawn,
            outline,
            tuple(symbols),
            marked,
            opens_report=True,
            starts_at_zero=True,
        ),
        Diagram("Along the shaft", "Position", LENGTH, bent, marked=marked, starts_at_zero=True),
    ]


def _loads(analysis: Analysis) -> Table:
    rows: Rows = tuple(
        (
            load.name,
            Amount(load.at, LENGTH),
            *(Amount(round(part, 6), FORCE) for part in (load.force.real, load.force.imag, load.thrust)),
            Amount(load.torque, TORQUE),
        )
        for load in analysis.problem.loading.loads
    )
    return Table(
        "Loads",
        "With their weights and the service factor. Torque is positive where it enters.",
        ("Load", "At", "To the right", "Upwards", "Thrust", "Torque"),
        rows,
    )


def _drive(seat: Seat) -> str:
    if seat.keyed:
        return "two keys" if seat.keyed.joint.count > 1 else "key"
    return seat.fitted.joint.name if seat.fitted else ""


def _seats(analysis: Analysis, locating: Locating) -> Table:
    rows: Rows = tuple(
        (
            seat.mount.name,
            *(Amount(size, LENGTH) for size in (seat.face(-1), seat.part_width, seat.diameter)),
            _drive(seat),
            *(held_by(analysis.sheet.shop, locating, seat, side) if locating.has(seat) else "" for side in (-1, 1)),
        )
        for seat in analysis.shape.seats
    )
    note = "Give each hub this width and bore, with a chamfer that clears the shoulder's fillet."
    return Table("Seats", note, ("Part", "From", "Width", "Diameter", "Drive", "On its left", "On its right"), rows)
