"""The part of validation.md that sets our couplings beside makers' rows. generate.py writes it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import makers
from makers import TRIFLE, catalogue, most_within, sized, value

from keyseat.sizing.standards.tables import text_rows

Cell = str | float | None

INTRO = """\
Makers rate their couplings by test, and Keyseat by a stress. Each table has every row that we found, and says if those rows
calibrated a rule: **where they did, the comparison is not independent.** "Ours for their torque" is the coupling that Keyseat
sizes with no other field, on shafts of its own choice. Do not use our rating for a bought coupling: the parts are not
interchangeable. Torques are in N·m, sizes in mm and speeds in rpm. A blank was not published. [The
rows](../tests/validation/catalogues) name their makers, and were read in public reproductions of the catalogues."""

JAW = """\
Renold's Spider and Spiderflex. **All these rows calibrated the spider's pressure of 2 MPa.** Our rating is the spider's, at
their outside diameter."""

FLANGED = """\
Rathi's flanged couplings, with Renold's torque for the same flange. **No row calibrated the teeth's 12 MPa**, which is a
teaching page's. The two makers' speeds set our 42 m/s at the rim, and Renold's offsets our distance between the meshes. No
maker gives its teeth, so our rating is the greatest torque for which our whole coupling is no larger than theirs. It is under
half of Rathi's in most rows: our pressure is about half of what their ratings imply, and our hubs are for keyed shafts of
C45."""

SLEEVE = """\
Chiaravalli's have one steel sleeve and no flange, and are rated at 1/12°. Keyseat has no such style, so its flanged one
stands beside them. **These rows calibrated nothing.** Their larger sizes are listed for far lower speeds than ours."""

NYLON = """\
SATI's nylon sleeves. **All these rows calibrated the pressure of 1.8 MPa, and the 27 m/s at the rim.** Our rating is for
their own teeth. At sizes 14 and 42 it is above theirs."""

STANDARD_CHAINS = """\
GB/T 6069. **These five rows calibrated the pins' 16 MPa, and both speeds.** Our rating and speeds are for their chain and
teeth. GL5's diameter over the chain is as printed; its pitch circle and plates give 96.46."""

RENOLD_CHAINS = """\
Renold's, with covers. **These rows calibrated nothing.** Renold does not give its teeth, so our rating is the greatest torque
for which our cover is no larger than theirs. At C122 it is above theirs."""

SERIES_CHAINS = """\
The 4012 series, from KC and NU-TECK. No torques were found, so **these rows check only sizes**. Ours have their chain and
teeth."""

TYRES = """\
Rathi's tyres under the trade's names, with Renold's torque. **No row calibrated the tyre's shear**, which is a teaching
text's. **All calibrated the stiffness**, in N·m/°, **and the speed.** Our rating, stiffness and speed are at their outside
diameter."""

ELECON = """\
Elecon's most power in kW, and then ours, for a circuit of that diameter. Where it has a blank, ours fails for its speed.
**Every row is a cap on our rating**, so ours is never the higher. Below the cap it is the torque law's, whose coefficient is
a textbook's. That Elecon's size is the circuit's diameter is our reading."""

RENOLD_FLUID = """\
Renold's most power in kW, and then ours, for a case of that diameter. **These rows calibrated the envelope and its mass, but
not the rating.** HS2 is smaller than our least unit, which stands for it."""


@dataclass(frozen=True)
class Table:
    header: tuple[str, ...]
    rows: list[tuple[str, ...]]


def _table(header: tuple[str, ...], rows: Iterable[tuple[Cell, ...]]) -> Table:
    return Table(header, [tuple(cell if isinstance(cell, str) else _number(cell, 6) for cell in row) for row in rows])


def _number(number: float | None, figures: int = 3) -> str:
    return "" if number is None else f"{float(f'{number:.{figures}g}'):g}"


def _outside(kind: str, torque: float, **fields: object) -> str:
    return _number(value(sized(kind, torque, **fields), "outer_diameter"), 4)


_USUAL = ("Size", "Their torque", "Our rating", "Their outside", "Ours for their torque")
_SPEEDS = ("Their speed", "Ours")


def _jaws() -> Iterator[str | Table]:
    def line(size: str, torque: float, outside: float) -> tuple[Cell, ...]:
        return size, torque, _number(makers.jaw_rating(outside)), outside, _outside("jaw", torque)

    yield from ("### Jaw", JAW, _table(_USUAL, (line(**row) for row in catalogue("jaw"))))


def _beside(kind: str, row: dict[str, Cell], rating: str, **fields: object) -> tuple[Cell, ...]:
    """The usual columns, and the speed of the one that is sized for their torque."""
    fastest = value(sized(kind, row["torque"], **fields), "speed_limit")
    return row["size"], row["torque"], rating, row["outside"], _outside(kind, row["torque"], **fields), row["speed"], fastest


def _no_larger(kind: str, row: dict[str, Cell], **fields: object) -> tuple[Cell, ...]:
    return _beside(kind, row, _number(most_within(kind, row["outside"], near=row["torque"], **fields), 2), **fields)


def _gears() -> Iterator[str | Table]:
    flanged = ((*_no_larger("gear", row), row["renold_torque"]) for row in catalogue("gear_flanged"))
    yield from ("### Gear", FLANGED, _table((*_USUAL, *_SPEEDS, "Renold's torque"), flanged))
    yield from (SLEEVE, _table((*_USUAL, *_SPEEDS), (_no_larger("gear", row) for row in catalogue("gear_sleeve"))))
    nylon = (
        _beside("gear", row, _number(makers.nylon_rating(row["pitch"], row["width"])), style="nylon")
        for row in catalogue("gear_nylon")
    )
    yield from (NYLON, _table((*_USUAL, *_SPEEDS), nylon))


def _chains() -> Iterator[str | Table]:
    def alike(row: dict[str, Cell], name: str, *, cover: bool = True) -> str:
        return _number(value(sized("chain", TRIFLE, chain=row["chain"], tooth_count=row["teeth"], cover=cover), name), 4)

    def standard(row: dict[str, Cell]) -> tuple[Cell, ...]:
        rating, outside = _number(makers.chain_rating(row["chain"], row["teeth"])), _outside("chain", row["torque"], cover=True)
        over_chain = row["over_chain"], alike(row, "diameter_over_chain")
        speeds = row["speed"], alike(row, "speed_limit"), row["open_speed"], alike(row, "speed_limit", cover=False)
        return row["size"], row["torque"], rating, row["outside"], outside, *over_chain, *speeds

    def series(row: dict[str, Cell]) -> tuple[Cell, ...]:
        covers = row["kc_outside"], row["nuteck_outside"], alike(row, "outer_diameter")
        rating = _number(makers.chain_rating(row["chain"], row["teeth"]))
        return row["size"], rating, row["over_chain"], alike(row, "diameter_over_chain"), *covers

    header = (*_USUAL, "Over their chain", "Ours", "Their speed, covered", "Ours", "Open", "Ours")
    yield from ("### Chain", STANDARD_CHAINS, _table(header, map(standard, catalogue("chain_gb6069"))))
    renold = (_no_larger("chain", row, cover=True) for row in catalogue("chain_renold"))
    yield from (RENOLD_CHAINS, _table((*_USUAL, *_SPEEDS), renold))
    header = ("Size", "Our rating", "Over KC's chain", "Ours", "KC's cover", "NU-TECK's", "Ours")
    yield from (SERIES_CHAINS, _table(header, map(series, catalogue("chain_4012"))))


def _tyres() -> Iterator[str | Table]:
    def line(row: dict[str, Cell]) -> tuple[Cell, ...]:
        alike, rating = sized("tyre", TRIFLE, outer_diameter=row["outside"]), _number(makers.tyre_rating(row["outside"]))
        usual = row["size"], row["torque"], rating, row["outside"], _outside("tyre", row["torque"])
        stiffness = row["stiffness"], _number(value(alike, "torsional_stiffness"))
        return *usual, row["speed"], value(alike, "speed_limit"), *stiffness, row["renold_torque"]

    header = (*_USUAL, *_SPEEDS, "Their stiffness", "Ours", "Renold's torque")
    yield from ("### Tyre", TYRES, _table(header, map(line, catalogue("tyre"))))


def _fluids() -> Iterator[str | Table]:
    def powers(row: dict[str, Cell], circuit: float, speeds: list[str]) -> Iterator[str]:
        for speed in speeds:
            theirs, ours = row[speed], makers.fluid_rating(circuit, float(speed))
            yield f"{float(theirs):g}; {_number(ours) or 'too fast'}" if theirs else _number(ours)

    elecon = text_rows("fluid_ratings")
    speeds = [column for column in elecon[0] if column.isdigit()]
    rows = ((row["size"], *powers(row, float(row["size"]), speeds)) for row in elecon)
    yield from ("### Fluid", ELECON, _table(("Circuit", *(f"{speed} rpm" for speed in speeds)), rows))
    renold = catalogue("fluid_renold")
    speeds = [column for column in renold[0] if column.isdigit()]
    rows = (
        (
            row["size"],
            row["outside"],
            value(makers.fluid_for(row["1500"], 1500), "outer_diameter"),
            *powers(row, makers.circuit_in(row["outside"]), speeds),
        )
        for row in renold
    )
    header = ("Size", "Their outside", "Ours for their power at 1500 rpm", *(f"{speed} rpm" for speed in speeds))
    yield from (RENOLD_FLUID, _table(header, rows))


def blocks() -> list[str | Table]:
    return ["## Couplings against catalogues", INTRO, *_jaws(), *_gears(), *_chains(), *_tyres(), *_fluids()]
