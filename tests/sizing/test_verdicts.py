"""Couplings and keys that would break must not pass, and what a verdict rests on must be said."""

from math import cos, pi, radians

import pytest
from overloads import own_sizes
from support import EXAMPLES, check, values

import keyseat
from keyseat.cli import main
from keyseat.exporters.summary import headline_sizes, verdict
from keyseat.sizing.kinds import KINDS

# Plane-stress finite elements of a shaft, a DIN 6885 key and a hub in frictionless contact: the shaft, hub and key length in mm,
# the torque in N·m, and in MPa the greater of the linearised stress across the wall and the mean over its first 2.4 mm.
WALLS = [
    (25, 50, 37.5, 203.1, 89.2), (25, 50, 28, 175, 103.0), (100, 200, 150, 6500, 84.3), (25, 37.6, 25, 117.6, 238.5),
    (25, 37.6, 20, 117.6, 298.2), (18, 36, 21.6, 78.58, 121.4), (16, 32, 19.2, 61.52, 140.7), (8, 16, 12, 5.55, 71.7),
    (50, 100, 70, 947.9, 71.7), (25, 41.2, 37.5, 166.2, 148.7), (25, 75, 28, 175, 71.0), (100, 136.3, 140, 4944, 134.9),
]  # fmt: skip


@pytest.mark.parametrize(("shaft", "hub", "length", "torque", "solved"), WALLS)
def test_the_wall_over_a_keyway_against_finite_elements(shaft, hub, length, torque, solved):
    sizes = {"shaft_diameter": shaft, "hub_diameter": hub, "hub_length": length, "key_length": length, "key_count": 1}
    design = keyseat.design("key", torque=f"{torque} N*m", **sizes)
    assert 0.98 < check(design, "hub_wall_stress").demand / solved < 1.3


def test_a_thin_iron_hub_fails_and_one_left_to_be_sized_grows():
    duty = {"torque": "115 N*m", "shaft_diameter": 25, "hub_length": 20}
    thin = keyseat.design("key", **duty, hub_diameter=37.6)
    assert check(thin, "hub_wall_stress").demand == pytest.approx(330, rel=0.15)
    assert "hub_wall_stress" in [each.name for each in thin.failures]
    sized = keyseat.design("key", torque="200 N*m", shaft_diameter=25, shaft_material="4140 QT")
    assert sized.ok
    assert any("over the keyway" in note for note in sized.growth)


def test_a_hub_with_no_room_to_grow_fails_and_is_not_refused():
    sizes = {"shaft_diameter": 25, "hub_length": 20, "bolt_circle": 70, "shaft_material": "4140 QT"}
    assert "hub_wall_stress" in [each.name for each in keyseat.design("flange", torque="200 N*m", **sizes).failures]


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind not in ("shaft", "spline")])
def test_every_keyed_hub_has_its_wall_checked(kind):
    assert check(keyseat.design(kind, torque="200 N*m", speed=900), "hub_wall_stress").binding


@pytest.mark.parametrize("key_type", KINDS["key"].fields["key_type"].options)
def test_every_joint_checks_its_hubs_wall_or_says_that_it_does_not(key_type):
    design = keyseat.design("key", key_type=key_type, shaft_diameter=100 if key_type == "tangent" else 30)
    is_checked = any(each.name in ("hub_wall_stress", "hub_pressure") for each in design.checks)
    assert is_checked or any("wall" in each for each in design.unchecked)


def test_a_given_stress_does_not_switch_off_the_rim_speed():
    fields = {"power": "500 kW", "speed": "6000 rpm", "shaft_diameter": 80, "allowable_hub_shear": "8 MPa"}
    assert "rim_speed" in [each.name for each in keyseat.design("flange", **fields, hub_material="grey iron").failures]


def test_a_given_stress_does_not_hide_the_real_strength_of_a_named_material():
    fields = {"torque": "300 N*m", "shaft_diameter": 20, "allowable_shaft_shear": "200 MPa", "allowable_key_shear": "400 MPa"}
    for kind in ("key", "shaft"):
        strength = check(keyseat.design(kind, **fields, yield_strength="240 MPa"), "shaft_shear_strength")
        assert (strength.demand, strength.limit) == pytest.approx((16 * 300e3 / (pi * 20**3), 0.75 * 120))
        assert (strength.binding, strength.ok) == (True, False)


@pytest.mark.parametrize(("torque", "rpm"), [(481, 4500), (45_000, 750)])
def test_a_hub_that_turned_to_steel_stays_steel_when_its_sizes_are_given(torque, rpm):
    duty = {"style": "unprotected", "torque": f"{torque} N*m", "speed": f"{rpm} rpm"}
    sized = keyseat.design("flange", **duty)
    again = keyseat.design("flange", **duty, **own_sizes(sized))
    assert [part.material.name for part in (*sized.parts, *again.parts) if part.role == "hub"] == ["C45"] * 4
    assert again.ok


def test_a_thin_iron_hub_does_not_turn_to_steel_to_pass():
    sizes = {"shaft_diameter": 40, "outer_diameter": 58, "length": 120, "speed": "7000 rpm"}
    assert not keyseat.design("muff", **sizes, torque="700 N*m").ok


def test_a_default_hub_does_not_hide_the_flank_of_a_named_shaft():
    sizes = {"shaft_diameter": 40, "key_length": 30, "hub_length": 30, "hub_diameter": 90, "shaft_material": "C45"}
    stresses = {"allowable_shaft_shear": "70 MPa", "allowable_key_shear": "110 MPa", "allowable_hub_shear": "14 MPa"}
    flank = check(keyseat.design("key", torque="750 N*m", **sizes, **stresses), "key_pressure_strength")
    assert (flank.demand, flank.limit) == pytest.approx((2 * 750e3 / (40 * 3 * 30), 305))


def test_a_pass_that_rests_on_given_stresses_alone_says_so():
    sizes = {"shaft_diameter": 25, "hub_diameter": 37.6, "hub_length": 20}
    assert "a part gives way at" in verdict(keyseat.design("key", torque="115 N*m", **sizes, allowable_hub_shear="14 MPa"))


def test_a_motor_has_one_keyway():
    assert (
        values(keyseat.design("flange", motor="IEC 315L", power="200 kW", speed="1485 rpm", service_factor=3))["key_count"] == 1
    )


def test_a_strength_that_is_used_beyond_its_section_is_warned_of():
    assert any(
        "Thicker sections" in each for each in keyseat.design("muff", torque="9e4 N*m", shaft_material="SAE 1020").warnings
    )


def test_a_universal_joints_driven_shaft_carries_the_torque_over_the_cosine():
    design = keyseat.design("universal", torque="200 N*m", speed="60 rpm", angle="35 deg", shaft_diameter=25)
    assert check(design, "shaft_shear").demand == pytest.approx(16 * 200e3 / cos(radians(35)) / (pi * 25**3))
    assert not design.ok


@pytest.mark.parametrize(("rpm", "angle", "failures", "advised"), [
    (900, 15, [], False),
    (1400, 10, [], True),
    (900, 20, ["joint_speed_and_angle"], False),
    (2100, 5, ["joint_speed"], True),
    (6000, 15, ["joint_speed", "joint_speed_and_angle"], True),
])  # fmt: skip
def test_the_speed_of_a_plain_pin_joint(rpm, angle, failures, advised):
    design = keyseat.design("universal", torque="200 N*m", speed=f"{rpm} rpm", angle=f"{angle} deg")
    assert ([each.name for each in design.failures], not check(design, "joint_wear_speed").ok) == (failures, advised)


@pytest.mark.parametrize(("kind", "shaft", "solved"), [("flange", 25, 319), ("muff", 25, 378), ("flange", 100, 20_700)])
def test_torsional_stiffness_against_solid_models(kind, shaft, solved):
    assert values(keyseat.design(kind, shaft_diameter=shaft))["torsional_stiffness"] == pytest.approx(solved, rel=0.2)


@pytest.mark.parametrize("kind", KINDS)
def test_with_no_duty_a_design_is_rated_and_never_said_to_pass(kind):
    size = {"spline": {"major_diameter": 32}, "fluid": {"circuit_diameter": 400}}.get(kind, {"shaft_diameter": 30})
    design = keyseat.design(kind, **size, speed="600 rpm")
    torque = design.values["torque_capacity"]
    assert (design.ok, design.rated, design.to_dict()["rated"]) == (True, True, True)
    assert values(design)["power_capacity"] == pytest.approx(torque.value * 20 * pi / 1000)
    assert verdict(design).startswith(f"RATED {torque.text('metric')}, or {design.values['power_capacity'].text('metric')} at")
    assert headline_sizes(design)[0][0] == "Torque capacity"
    assert not keyseat.design(kind, torque="20 N*m", speed="600 rpm").rated


def test_an_advisory_is_on_the_sheet_of_its_part_and_a_rating_is_in_the_tables(tmp_path):
    keyseat.export(keyseat.load(EXAMPLES / "flange_250nm.toml"), tmp_path / "book", ["dxf"])
    sheets = {file.stem: file.read_text(encoding="utf-8") for file in (tmp_path / "book/drawings").iterdir()}
    assert sorted(name for name, text in sheets.items() if "Advisory: hub wall" in text) == [
        "assembly",
        "driven_half",
        "driver_half",
    ]
    assert sorted(name for name, text in sheets.items() if "Advisory: shaft shear" in text) == ["assembly", "shaft"]
    keyseat.export(keyseat.design("key", shaft_diameter=30), tmp_path / "rated", ["csv"])
    assert (tmp_path / "rated/bom.csv").read_text(encoding="utf-8").split()[-1].endswith(",rated")


def test_a_batch_counts_ratings_apart(tmp_path, capsys):
    (tmp_path / "rows.csv").write_text("kind,torque,shaft_diameter\nkey,20 N*m,30\nkey,,30\n")
    assert main(["batch", str(tmp_path / "rows.csv"), "--jobs", "1"]) == 0
    assert "2 rows: 1 passes, 1 rated." in capsys.readouterr().out
