"""Our couplings are about a maker's size, and are not rated or run much above a maker's."""

import makers
import pytest
from makers import TRIFLE, catalogue, sized, value


def rows(name):
    return pytest.mark.parametrize("row", catalogue(name), ids=lambda row: row["size"])


@rows("jaw")
def test_a_jaw_coupling(row):
    assert value(sized("jaw", row["torque"]), "outer_diameter") == pytest.approx(row["outside"], rel=0.15)


@rows("gear_flanged")
def test_a_flanged_gear_coupling(row):
    design = sized("gear", row["torque"])
    assert design.ok
    assert 1 <= value(design, "outer_diameter") / row["outside"] <= 1.45
    assert value(design, "speed_limit") <= min(row["speed"], row["renold_speed"] or row["speed"])


@rows("gear_nylon")
def test_a_nylon_gear_coupling(row):
    design = sized("gear", row["torque"], style="nylon")
    assert design.ok
    assert value(design, "outer_diameter") == pytest.approx(row["outside"], rel=0.1)
    assert value(design, "speed_limit") <= row["speed"]
    assert 0.7 <= makers.nylon_rating(row["pitch"], row["width"]) / row["torque"] <= 1.2


@rows("chain_gb6069")
def test_a_standard_chain_coupling(row):
    sizes = {"chain": row["chain"], "tooth_count": row["teeth"]}
    covered, bare = (sized("chain", TRIFLE, **sizes, cover=cover) for cover in (True, False))
    assert 0.8 <= makers.chain_rating(row["chain"], row["teeth"]) / row["torque"] <= 1.02
    assert value(covered, "speed_limit") <= row["speed"]
    assert value(bare, "speed_limit") <= row["open_speed"]
    printed_wrongly = 2 if row["size"] == "GL5" else 0  # 94.46 for 96.46
    assert value(bare, "outer_diameter") == pytest.approx(row["over_chain"] + printed_wrongly, abs=0.1)


@rows("chain_renold")
def test_a_covered_chain_coupling(row):
    design = sized("chain", row["torque"], cover=True)
    assert design.ok
    assert 0.9 <= value(design, "outer_diameter") / row["outside"] <= 1.2


@rows("tyre")
def test_a_tyre_coupling(row):
    design, alike = sized("tyre", row["torque"]), sized("tyre", TRIFLE, outer_diameter=row["outside"])
    assert design.ok
    assert 0.95 <= value(design, "outer_diameter") / row["outside"] <= 1.3
    assert value(alike, "speed_limit") <= row["speed"]
    assert value(alike, "torsional_stiffness") == pytest.approx(row["stiffness"], rel=0.3)


@rows("fluid_renold")
@pytest.mark.parametrize("speed", [750, 1000, 1200, 1500, 1800])
def test_a_fluid_coupling(row, speed):
    design = makers.fluid_for(row[str(speed)], speed)
    assert design.ok
    assert 1 <= value(design, "outer_diameter") / row["outside"] <= 1.15
