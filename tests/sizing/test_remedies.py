"""Advice on a failing check: every remedy is tried here as a user would, by laying it over the spec."""

import json
from functools import cache
from math import ceil, pi

import pytest
from overloads import overloaded_spec
from support import USUAL, check, refusal, sample

import keyseat

SEEDS = range(1700)
IN_DEFAULT_RUN = 47  # one seed in so many
NO_SIZE = "No size or material"
stored = cache(lambda text: json.loads(json.dumps(keyseat.design(**json.loads(text)).to_dict())))


def sized(spec):
    """The content of design.json."""
    return stored(json.dumps(spec))


def failing(design):
    return {each["name"]: each for each in design["checks"] if each["binding"] and not each["ok"]}


def follow_remedies(design):
    """Each cures its check and fails no other. Returns the design that they lead to."""
    for each in design["checks"]:
        if remedy := each.get("remedy"):
            assert all(design["spec"].get(name) != value for name, value in remedy.items()), "the user has done that already"
            after = sized(design["spec"] | remedy)
            assert all(other["ok"] for other in after["checks"] if other["name"] == each["name"])
            assert failing(after).keys() <= failing(design).keys()
    for _ in range(len(failing(design))):
        if remedies := [each["remedy"] for each in failing(design).values() if each["remedy"]]:
            design = sized(design["spec"] | remedies[-1])
    return design


@pytest.mark.parametrize("seed", sample(SEEDS, IN_DEFAULT_RUN))
def test_following_remedies_ends_in_a_pass_or_where_nothing_serves(seed):
    design = follow_remedies(sized(overloaded_spec(seed)))
    assert all(each["remedy"] is None and NO_SIZE in each["cure"] for each in failing(design).values())


@pytest.mark.parametrize(("kind", "too_small"), [
    ("bushed-pin", {"bush_length": 8, "bush_diameter": 30, "pin_circle": 120}),
    ("jaw", {"outer_diameter": 70}), ("tyre", {"outer_diameter": 150}),
    ("gear", {"style": "nylon", "tooth_module": 2, "tooth_count": 30}), ("chain", {"chain": "06B-2", "tooth_count": 20}),
    ("fluid", {"circuit_diameter": 300}),
])  # fmt: skip
def test_a_flexible_couplings_own_size_has_a_remedy(kind, too_small):
    design = sized({"kind": kind, **USUAL, **too_small})
    assert failing(design)
    assert not failing(follow_remedies(design))


def test_nearly_every_failure_has_a_remedy():
    designs = [sized(overloaded_spec(seed)) for seed in SEEDS[::IN_DEFAULT_RUN]]
    failures = [each for design in designs for each in failing(design).values()]
    assert sum(each["remedy"] is None for each in failures) < 0.03 * len(failures)


def test_a_shaft_is_advised_the_next_millimetre_over_its_closed_form():
    design = keyseat.design("muff", torque="500 N*m", shaft_diameter=20, allowable_shaft_shear="40 MPa")
    assert check(design, "shaft_shear").remedy == {"shaft_diameter": f"{ceil((16 * 500e3 / (pi * 40)) ** (1 / 3))} mm"}


def test_a_hollow_shaft_keeps_its_bore_and_is_not_scaled_up():
    design = keyseat.design("shaft", torque="20 kNm", shaft_diameter=100, bore_diameter=90)
    allowable = 0.75 * 0.30 * 275  # C45 over 100 mm, which is weaker than the bar that was given
    least = next(d for d in range(100, 200) if 16 * 20e6 * d / (pi * (d**4 - 90**4)) <= allowable)
    assert check(design, "shaft_shear").remedy == {"shaft_diameter": f"{least} mm"}


def test_a_sliding_spline_is_advised_a_length_in_its_own_units():
    given = {"major_diameter": "1.375in", "spline_count": 6, "power": "50 hp", "speed": 540, "sliding": "unloaded"}
    design = keyseat.design("spline", **given, units="inch", shaft_material="4140 QT")
    torque, major, minor = 50 * 33000 * 12 / (2 * pi * 540), 1.375, 0.85 * 1.375  # SAE fit B
    inches = 8 * torque / (30 / 0.006894757 * 6 * (major**2 - minor**2))
    assert check(design, "spline_pressure").remedy == {"spline_length": f"{ceil(16 * inches) / 16} in"}


def test_a_feather_is_not_advised_a_steel_hub_which_slides_no_better():
    given = {"key_type": "feather", "torque": "200 N*m", "shaft_diameter": 40, "travel": 40}
    remedy = check(keyseat.design("key", **given), "key_pressure").remedy
    assert "hub_material" not in remedy
    assert keyseat.design("key", **given | remedy).ok


def test_a_motor_is_not_advised_the_flat_that_it_has():
    given = {"motor": "NEMA 17", "torque": "0.4 Nm", "hub_material": "PLA", "driven_shaft_diameter": 8}
    slip = check(keyseat.design("jaw", **given), "set_screw_slip")
    assert "flat" not in slip.cure
    assert keyseat.design("jaw", **given | slip.remedy).ok


def test_a_motors_shaft_is_neither_turned_larger_nor_given_a_second_key():
    design = keyseat.design("flange", motor="IEC 90L", torque="250 N*m")
    advised = {name for each in design.failures for name in each.remedy}
    assert "motor" in advised
    assert not advised & {"shaft_diameter", "key_count"}


def test_two_shafts_of_one_size_grow_together():
    design = keyseat.design("muff", **USUAL, shaft_diameter=15, driven_shaft_diameter=15)
    remedy = check(design, "shaft_shear").remedy
    assert remedy["shaft_diameter"] == remedy["driven_shaft_diameter"]


def test_a_check_that_only_merges_with_the_drivers_is_not_called_cured():
    design = keyseat.design("muff", torque="500 N*m", shaft_diameter=25, driven_shaft_diameter=20, allowable_shaft_shear="40 MPa")
    assert check(design, "driven_shaft_shear").remedy == {"driven_shaft_diameter": "40 mm"}


def test_a_given_size_that_is_in_the_way_is_taken_out_and_no_other():
    design = keyseat.design("flange", torque="2000 N*m", shaft_diameter=25, hub_diameter=50, rim_thickness=8)
    shear = check(design, "shaft_shear")
    assert (shear.remedy.keys(), shear.remedy["hub_diameter"]) == ({"shaft_diameter", "hub_diameter"}, None)
    assert "leave out hub_diameter" in shear.cure


def test_one_segment_is_thickened_where_that_is_enough():
    segments = [{"length": 100, "diameter": 15}, {"length": 100, "diameter": 60}, {"length": 100, "diameter": 40}]
    given = {"bearings": [0, 300], "loads": [{"type": "force", "at": 150, "force": "2 kN"}], "self_weight": False}
    design = keyseat.design("shaft", **given, segments=segments, allowable_shaft_bending="50 MPa")
    least = ceil((32 * 1000 * 100 / (pi * 50)) ** (1 / 3))
    assert [each["diameter"] for each in check(design, "shaft_bending").remedy["segments"]] == [f"{least} mm", "60 mm", "40 mm"]


def test_a_key_is_not_cured_by_leaving_it_no_room():
    gear = {"type": "gear", "role": "output", "at": 100, "diameter": 400, "direction": "up", "width": 30}
    given = {"torque": "900 N*m", "bearings": [15, 185], "shaft_diameter": 50, "length": 330, "loads": [gear], "key_count": 1}
    design = keyseat.design("shaft", **given)
    assert check(design, "hub_1_key_crushing") in design.failures
    for each in design.failures:
        after = keyseat.design("shaft", **given | each.remedy)
        assert check(after, "hub_1_key_crushing").demand > 0


def test_where_no_size_can_the_design_says_so():
    design = keyseat.design("muff", torque="50 kN*m", allowable_pressure="1 MPa")
    (entry,) = failing(design.to_dict()).values()
    assert entry["remedy"] is None
    assert NO_SIZE in entry["cure"]


def test_an_advisorys_warning_gives_its_remedy():
    design = keyseat.design("muff", torque="1500 N*m", shaft_diameter=50, allowable_key_shear="100 MPa")
    pressure = check(design, "key_pressure")
    assert any(warning.endswith(pressure.cure) for warning in design.warnings)
    assert check(keyseat.design(**design.spec.written() | pressure.remedy), "key_pressure").ok


def test_a_check_that_passes_has_no_remedy():
    assert not any({"cure", "remedy"} & each.keys() for each in keyseat.design("flange", **USUAL).to_dict()["checks"])


@pytest.mark.parametrize("given", [
    {"kind": "jaw", "motor": "NEMA 17", "torque": "0.4 Nm", "driven_shaft_diameter": 8},
    {"kind": "flange", "torque": "50 Nm", "shaft_diameter": 20},
    {"kind": "flange", "torque": "50 Nm", "speed": 20000},
])  # fmt: skip
def test_a_hub_that_stays_printed_is_not_cured_by_calling_it_metal(given):
    remedies = [each.remedy for each in keyseat.design(**given, hub_material="PLA", print="PLA").failures if each.remedy]
    assert remedies
    assert all("print" in remedy for remedy in remedies if "hub_material" in remedy)


def test_a_motor_is_not_cured_by_forgetting_it():
    (slip,) = keyseat.design("jaw", torque="3 Nm", motor="NEMA 23").failures
    assert (slip.remedy or {}).get("motor", "kept") is not None


def test_a_hub_that_slides_is_not_cured_by_fixing_it():
    design = keyseat.design("key", key_type="feather", torque="100 Nm", motor="IEC 100L")
    assert "key_type" not in check(design, "key_pressure").remedy


def test_a_type_of_key_is_given_up_where_its_table_ends_too_soon():
    design = keyseat.design("key", torque="91 Nm", shaft_diameter=14, twist_limit="0.3 deg", key_type="woodruff")
    assert check(design, "shaft_twist").remedy["key_type"] is None


def test_a_larger_spline_takes_its_own_teeth_and_stays_metric():
    given = {"torque": "2000 Nm", "major_diameter": "32 mm", "minor_diameter": "26 mm", "spline_count": 6, "units": "inch"}
    remedy = check(keyseat.design("spline", **given), "shaft_shear").remedy
    assert (remedy["major_diameter"][-2:], remedy["minor_diameter"]) == ("mm", None)


def test_a_size_beyond_the_tables_of_fits_is_refused_and_does_not_stop_a_search():
    assert refusal("oldham", torque="100 Nm", outer_diameter=3000).field == "outer_diameter"
    assert not keyseat.design("oldham", torque="200 Nm", shaft_diameter=14, outer_diameter=60, motor="NEMA 23").ok
