"""Gear, chain and tyre couplings, against closed forms."""

from math import cos, pi, radians, sin, tan

import pytest
from support import USUAL, check, part, refusal, sizes, values

import keyseat


def test_the_pressure_on_gear_teeth_balances_the_torque():
    design = keyseat.design("gear", torque="2 kN*m", tooth_module=3, tooth_count=40, face_width=20)
    bearing_area = 40 * 1.8 * 3 * 20
    assert check(design, "tooth_pressure").demand * bearing_area * 60 == pytest.approx(2e6)
    assert check(design, "tooth_shear").demand * (40 / 2) * (pi * 3 / 2) * 20 * 60 == pytest.approx(2e6)


@pytest.mark.parametrize(("fields", "limit"), [
    ({}, 12), ({"style": "nylon"}, 1.8), ({"hub_material": "PETG"}, 1.8), ({"allowable_pressure": "15 MPa"}, 15),
])  # fmt: skip
def test_the_pressure_that_gear_teeth_may_take(fields, limit):
    assert check(keyseat.design("gear", torque="5 N*m", **fields), "tooth_pressure").limit == limit


def test_teeth_of_an_unrated_metal_are_refused():
    assert refusal("gear", **USUAL, hub_material="6061-T6").field == "hub_material"


@pytest.mark.parametrize(("fields", "degrees"), [({}, 0.75), ({"angle": 3}, 1.5), ({"style": "nylon", "angle": 4}, 2)])
def test_crowning_and_backlash_suit_the_angle(fields, degrees):
    found, tilt, pressure_angle = values(keyseat.design("gear", **USUAL, **fields)), radians(degrees), radians(20)
    assert (found["mesh_angle"], found["angle_limit"]) == pytest.approx((degrees, 2 * degrees))
    assert 0.35 < found["crown_radius"] * tilt / cos(pressure_angle) / found["face_width"] <= 0.4
    assert (
        found["tooth_backlash"] > (found["crown_radius"] / cos(pressure_angle) ** 2 + found["tooth_pitch_diameter"] / 4) * tilt**2
    )
    assert found["offset_limit"] == pytest.approx(found["mesh_distance"] * tan(tilt), abs=0.01)


def test_a_gear_couplings_offset_and_angle_add_at_a_mesh():
    found = values(keyseat.design("gear", **USUAL, angle=2, offset=0.8))
    assert radians(1) + 0.8 / found["mesh_distance"] <= 1.001 * radians(found["mesh_angle"]) <= 1.001 * radians(1.5)
    assert refusal("gear", **USUAL, angle=3, offset=0.1).field == "offset"


def test_given_teeth_that_are_too_small_fail_with_a_remedy():
    spec = {"torque": "900 N*m", "style": "nylon", "tooth_module": 2, "tooth_count": 50}
    design = keyseat.design("gear", **spec)
    assert (design.ok, design.governing.name) == (False, "tooth_pressure")
    assert check(keyseat.design("gear", **{**spec, **design.governing.remedy}), "tooth_pressure").ok


def test_the_shear_in_a_chains_pins():
    design = keyseat.design("chain", torque="100 N*m", chain="08B", tooth_count=16)
    pitch_diameter, pin = 12.7 / sin(pi / 16), 4.45
    assert check(design, "chain_pin_shear").demand == pytest.approx(8 * 100e3 / (pi * 16 * pitch_diameter * pin**2))


@pytest.mark.parametrize(("speed", "has_cover", "angle", "ok"), [
    (850, False, 1, True), (900, True, 1, True), (1000, True, 0.5, True), (3000, True, 0.5, False),
])  # fmt: skip
def test_speed_covers_a_chain_and_then_halves_its_misalignment(speed, has_cover, angle, ok):
    """Its pitch circle runs at 3, 3.33 and 10 m/s at 880, 978 and 2934 rpm."""
    design = keyseat.design("chain", torque="100 N*m", speed=speed, chain="08B-2", tooth_count=16)
    assert (any(part.name == "cover" for part in design.parts), values(design)["angle_limit"], design.ok) == (
        has_cover,
        angle,
        ok,
    )


def test_a_fast_chain_with_no_cover_fails():
    design = keyseat.design("chain", torque="100 N*m", speed=1440, cover=False)
    assert (design.ok, design.governing.remedy) == (False, {"cover": True})


def test_a_chain_follows_the_units_or_its_ansi_number():
    assert "A-2" in keyseat.design("chain", **USUAL, units="inch").title
    assert values(keyseat.design("chain", **USUAL, chain="60-2"))["chain_pitch"] == 19.05


def test_an_odd_sprocket_is_refused():
    assert "cranked link" in str(refusal("chain", **USUAL, tooth_count=17))


@pytest.mark.parametrize(("outside", "stress"), [(200, 0.5), (400, 0.75)])
def test_a_tyre_carries_what_its_source_says(outside, stress):
    design = keyseat.design("tyre", torque="100 N*m", outer_diameter=outside)
    assert 100e3 / check(design, "tyre_shear").utilisation == pytest.approx(0.0442 * stress * outside**3, rel=1e-3)


@pytest.mark.parametrize("torque", ["3 N*m", "250 N*m", "9 kN*m"])
def test_the_stated_wrench_torque_makes_a_tyres_clamp_hold(torque):
    design = keyseat.design("tyre", torque=torque)
    found, screws = values(design), part(design, "clamp_screw")
    thread = next(dimension.major for dimension in screws.dimensions if dimension.name == "thread")
    force = screws.quantity / 2 * found["clamp_tightening_torque"] * 1000 / (0.2 * thread)
    mean_radius = (found["flange_diameter"] + sizes(design, "tyre")["bead"]) / 4
    assert 0.3 * force * mean_radius / 1000 == pytest.approx(found["clamp_slip_torque"])
    assert found["clamp_slip_torque"] >= found["torque"]


def test_a_weak_clamp_binds():
    design = keyseat.design("tyre", torque="20 N*m", hub_material="PLA", outer_diameter=110, shaft_diameter=12)
    assert check(design, "tyre_shear").ok
    assert not check(design, "clamp_grip").ok


@pytest.mark.parametrize("kind", ["gear", "chain", "tyre", "fluid"])
def test_sizes_are_round_unless_that_is_turned_off(kind):
    found = values(keyseat.design(kind, **USUAL, shaft_diameter=33))
    assert found["hub_diameter"] % 1 == found["hub_length"] % 1 == 0
    found = values(keyseat.design(kind, **USUAL, shaft_diameter=33, round_to="5 mm"))
    assert found["hub_diameter"] % 5 == found["hub_length"] % 5 == 0


@pytest.mark.parametrize("kind", ["gear", "chain", "tyre"])
def test_a_speed_that_was_not_given_is_not_passed(kind):
    design = keyseat.design(kind, torque="100 N*m")
    assert "coupling_speed" not in {each.name for each in design.checks}
    assert any(line.startswith("The speed") for line in design.unchecked)


@pytest.mark.parametrize(("kind", "first"), [("gear", "Put each sleeve"), ("chain", "Before the sprockets")])
@pytest.mark.parametrize("joint", [{"key_type": "press-fit"}, {"taper": "1:10"}])
def test_a_lip_goes_on_its_shaft_before_the_hub_is_fixed(kind, first, joint):
    assert keyseat.design(kind, torque="300 N*m", speed=900, **joint).fitting[0].startswith(first)


@pytest.mark.parametrize(("motor", "warns"), [("IEC 90L", True), ("IEC 132M", False)])
def test_a_cover_that_cannot_slide_back_on_its_motor_is_warned_of(motor, warns):
    design = keyseat.design("chain", motor=motor, power="1.5 kW", speed=1420, chain="08B-2")
    assert any("slide back" in warning for warning in design.warnings) == warns


def test_a_shrunk_gear_hub_still_enters_its_sleeve():
    """On a solid shaft of like metal, a ring's outside grows by the interference times its bore over that outside."""
    fields = {"torque": "30 kN*m", "hub_material": "4140 QT", "shaft_diameter": 140, "hub_diameter": 200}
    design = keyseat.design("gear", **fields, key_type="press-fit")
    hub, sleeve = sizes(design, "hub"), sizes(design, "sleeve")
    swell = values(design)["interference_max"] * 140 / hub["root_diameter"]
    assert sleeve["root_diameter"] - hub["tip_diameter"] > swell + 0.1


@pytest.mark.parametrize("fields", [{}, {"flange_thickness": 60}, {"torque": "1 N*m"}])
def test_the_grease_hole_misses_the_teeth(fields):
    sleeve = sizes(keyseat.design("gear", **{"torque": "5 kN*m", **fields}), "sleeve")
    assert (sleeve["flange_thickness"] + sleeve["grease_hole"]) / 2 < sleeve["to_teeth"]


def test_a_pressure_that_no_nylon_bears_is_refused():
    assert refusal("gear", **USUAL, style="nylon", allowable_pressure="30 MPa").field == "allowable_pressure"


def test_a_joints_values_do_not_hide_the_couplings():
    tyre = values(keyseat.design("tyre", torque="300 N*m", taper="1:10"))
    assert tyre["slip_torque"] != tyre["clamp_slip_torque"]
    gear = keyseat.design("gear", torque="300 N*m", key_type="hex").values
    assert (gear["backlash"].unit, gear["tooth_backlash"].unit) == ("deg", "mm")
