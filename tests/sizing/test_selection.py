"""Choosing a coupling."""

import pytest
from support import USUAL

import keyseat
from keyseat.cli import main

MOTOR = {"power": "7.5 kW", "speed": "1440 rpm"}
SLOW = {"torque": "900 N*m", "speed": 100}


def kinds(selection):
    return [candidate.design.kind for candidate in selection.fitting]


def test_what_fits_is_ranked_and_the_rest_is_explained():
    selection = keyseat.select(power="10 kW", speed=500, offset="2 mm")
    assert set(kinds(selection)) == {"oldham", "universal", "gear", "tyre"}
    masses = [candidate.mass for candidate in selection.fitting]
    assert masses == sorted(masses)
    assert set(selection.left_out) == {"muff", "flange", "clamp", "bushed-pin", "jaw", "chain", "fluid"}
    assert all("offset" in reason for reason in selection.left_out.values())


def test_every_kind_serves_an_easy_duty():
    assert len(keyseat.select(power="10 kW", speed=500).fitting) == 11


def test_each_candidates_spec_gives_that_design():
    for entry in keyseat.select(**MOTOR, offset=0.1).to_dict()["fitting"]:
        design = keyseat.design(**entry["spec"])
        assert (design.ok, design.values["outer_diameter"].value) == (True, entry["outer_diameter"])


@pytest.mark.parametrize("speed", [1000, 1440, 2900])
def test_plain_pins_are_not_put_forward_for_a_slight_offset_at_motor_speed(speed):
    selection = keyseat.select(power="7.5 kW", speed=speed, offset="0.2 mm")
    assert "universal" in selection.left_out
    assert "tyre" in kinds(selection)


def test_plain_pins_stay_where_nothing_else_serves():
    assert kinds(keyseat.select(**MOTOR, angle=8)) == ["universal"]


@pytest.mark.parametrize(("fields", "cause"), [
    ({"driven_machine": "stone crusher"}, "crusher"), ({"driver": "single-cylinder-engine"}, "single cylinder"),
    ({"service_factor": 3}, "service factor of 3"), ({"starts_per_hour": 100}, "100 starts an hour"),
])  # fmt: skip
def test_a_chain_is_left_out_for_shocks_and_starts(fields, cause):
    assert "chain" in kinds(keyseat.select(**SLOW))
    assert cause in keyseat.select(**SLOW, **fields).left_out["chain"]


def test_speed_leaves_kinds_out():
    left_out = keyseat.select(torque="800 N*m", speed=3000).left_out
    assert all(left_out[kind].startswith("Speed fails") for kind in ("chain", "tyre"))


def test_many_starts_leave_a_fluid_coupling_out():
    assert "Starts in an hour" in keyseat.select(**MOTOR, starts_per_hour=20).left_out["fluid"]


@pytest.mark.parametrize(("fields", "better"), [
    ({**USUAL, "service_factor": 3}, "fluid"),
    ({"torque": "90 N*m", "speed": 3000, "angle": 25}, "constant-velocity"),
    ({"torque": "2 N*m", "angle": 90}, "flexible shaft"),
])  # fmt: skip
def test_advice_names_what_would_serve_better(fields, better):
    assert better in " ".join(keyseat.select(**fields).advice)
    assert better not in " ".join(keyseat.select(**USUAL).advice)


def test_on_the_command_line(capsys):
    assert main(["select", "--power", "15 kW", "--speed", "900", "--angle", "20"]) == 0
    command = capsys.readouterr().out.splitlines()[-1]
    assert command.startswith("To design the first: keyseat universal")
    assert "--style double" in command  # one joint is too fast
    assert main(["select", "--torque", "50 N*m", "--angle", "120", "--json"]) == 1
    assert main(["select", "--power", "15 kN", "--speed", "900"]) == 2


def test_an_advisory_on_the_shafts_key_leaves_no_kind_out():
    selection = keyseat.select(power="200 kW", speed=1480, service_factor=3, offset=0.2, hub_material="C45")
    assert "gear" in kinds(selection)
    assert "universal" in selection.left_out


def test_nylon_is_not_offered_beyond_any_makers_rating():
    gears = [
        each.design
        for each in keyseat.select(torque="1 kN*m", speed=1000, shaft_diameter=65).fitting
        if each.design.kind == "gear"
    ]
    assert [design.title for design in gears] == ["Gear coupling"]
