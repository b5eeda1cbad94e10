from math import cos, pi, radians, sqrt

import numpy as np
import pytest
from support import EXAMPLES, USUAL, check, part, refusal, sizes, values

import keyseat


def test_a_clamps_slip_and_tightening_torque():
    design = keyseat.load(EXAMPLES / "clamp_30kw.toml")
    root = 27 - 1.22688 * 3
    assert values(design)["slip_torque"] == pytest.approx(pi**2 / 16 * 0.3 * 70 * 6 * 75 * root**2 / 1000)
    assert values(design)["tightening_torque"] == pytest.approx(0.2 * 70 * pi / 4 * root**2 * 27 / 1000)
    assert (values(design)["outer_diameter"] >= 165, values(design)["length"] >= 265) == (True, True)


def test_the_smaller_shaft_of_a_clamp_slips_first():
    slip = [
        values(keyseat.design("clamp", style="slit", shaft_diameter=8, driven_shaft_diameter=size, torque="1 N*m"))["slip_torque"]
        for size in (5, 8)
    ]
    assert slip[0] / slip[1] == pytest.approx(5 / 8, rel=0.01)  # the two bores take a little different force to close


def test_a_bushed_pin_in_bending_and_shear():
    design = keyseat.load(EXAMPLES / "bushed_pin_32kw.toml", bush_length=32)
    force = 2 * 382e3 / (6 * 132)
    bending, shear = 32 * force * (16 + 5) / (pi * 20**3), 4 * force / (pi * 20**2)
    assert check(design, "pin_shear").demand == pytest.approx(sqrt(bending**2 + 4 * shear**2) / 2, rel=1e-3)
    assert check(design, "bush_pressure").demand == pytest.approx(force / (40 * 32), rel=1e-3)


def test_the_oldham_flank_pressure_balances_the_torque():
    design = keyseat.load(EXAMPLES / "oldham_offset.toml")
    found = values(design)
    reach = sqrt(found["outer_diameter"] ** 2 - found["tongue_width"] ** 2) / 2 - 20
    x = np.linspace(sqrt(max(0, sizes(design, "half")["clearance_bore"] ** 2 - found["tongue_width"] ** 2)) / 2, reach, 2001)
    per_length = check(design, "flank_pressure").demand * x / reach * (found["tongue_height"] - 0.5)
    assert 2 * np.trapezoid(per_length * x, x) == pytest.approx(200e3, rel=1e-4)


@pytest.mark.parametrize("kind", ["universal", "bushed-pin"])
def test_a_cross_pin_is_told_apart_from_the_couplings_own_pins(kind):
    design = keyseat.design(kind, shaft_diameter=30, key_type="cross-pin", pin_diameter=12)
    assert len({check.name for check in design.checks}) == len(design.checks)
    assert values(design)["pin_diameter"] == 12 != values(design)["cross_pin_diameter"]


def test_the_spiders_pressure_balances_the_torque():
    design = keyseat.design("jaw", torque="160 N*m")
    found = values(design)
    moment_of_area = (found["jaw_length"] - found["gap"]) * (found["outer_diameter"] ** 2 - found["jaw_inside_diameter"] ** 2) / 8
    assert 3 * check(design, "spider_pressure").demand * moment_of_area == pytest.approx(160e3)


def test_the_plotted_output_speed_is_the_slope_of_hookes_law():
    ((_, curve), _) = keyseat.design("universal", torque="50 N*m", speed="60 rpm", angle=30).exhibits[0].panels[0].curves
    turn, speed = np.array(curve).T

    def output(angle):
        return np.unwrap(np.arctan2(np.sin(angle), np.cos(angle) * cos(radians(30))))

    assert speed == pytest.approx((output(turn + 1e-6) - output(turn - 1e-6)) / 2e-6, rel=1e-5)


@pytest.mark.parametrize("fields", [{"angle": 60}, {"offset": 40}, {"angle": 20, "style": "double"}])
def test_a_double_joint_at_equal_angles_runs_evenly(fields):
    design = keyseat.design("universal", **USUAL, **fields)
    assert (values(design)["output_speed_min"], values(design)["output_speed_max"], part(design, "block").quantity) == (
        900,
        900,
        2,
    )


@pytest.mark.parametrize(("kind", "fields", "field", "serving"), [
    ("flange", {"offset": 0.2}, "offset", "jaw"),
    ("muff", {"angle": 10}, "angle", "universal"), ("clamp", {"offset": 5}, "offset", "oldham"),
    ("jaw", {"offset": 2}, "offset", "oldham"),
    ("gear", {"angle": 3.5}, "angle", "tyre"), ("gear", {"offset": 30}, "offset", "oldham"),
    ("chain", {"angle": 2}, "angle", "tyre"), ("chain", {"offset": 1}, "offset", "tyre"),
    ("tyre", {"angle": 5}, "angle", "universal"), ("tyre", {"offset": 2, "outer_diameter": 190}, "offset", "larger"),
    ("fluid", {"offset": 0.1}, "offset", "beside it"),
    ("jaw", {"angle": 5}, "angle", "universal"), ("bushed-pin", {"angle": 0.8}, "angle", "jaw"),
    ("oldham", {"angle": 10}, "angle", "universal"), ("oldham", {"offset": 60, "outer_diameter": 150}, "offset", "at least"),
    ("universal", {"angle": 50, "style": "single"}, "angle", "double"), ("universal", {"angle": 90}, "angle", "bevel gears"),
    ("universal", {"offset": 5, "style": "single"}, "offset", "oldham"),
])  # fmt: skip
def test_misalignment_beyond_a_kinds_reach_is_refused_with_what_would_serve(kind, fields, field, serving):
    error = refusal(kind, **USUAL, **fields)
    assert (error.field, serving in str(error)) == (field, True)


@pytest.mark.parametrize("kind", ["clamp", "bushed-pin", "oldham", "jaw"])
def test_the_rim_speed_of_grey_iron_is_checked(kind):
    design = keyseat.design(kind, torque="2 kN*m", speed="9000 rpm", hub_material="grey iron")
    assert check(design, "rim_speed").demand == pytest.approx(pi * values(design)["outer_diameter"] * 150 / 1000)
    assert not design.ok


@pytest.mark.parametrize("kind", ["oldham", "jaw", "universal", "gear", "chain", "tyre"])
def test_a_method_of_our_own_says_so(kind):
    assert any(
        "Keyseat's own" in assumption and "derived" in assumption for assumption in keyseat.design(kind, **USUAL).assumptions
    )
