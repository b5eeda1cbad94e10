"""The fluid coupling, against the torque law and a maker's table."""

from math import pi

import pytest
from support import check, part, refusal, values

import keyseat

MOTOR = {"power": "45 kW", "speed": "1475 rpm"}


def by_the_law(diameter, rpm):
    """N·m, for a circuit in metres."""
    return 0.0014 * 850 * (rpm * pi / 30) ** 2 * diameter**5


def test_a_circuit_is_rated_by_the_torque_law():
    found = values(keyseat.design("fluid", circuit_diameter=500, speed=1000))
    torque = by_the_law(0.5, 1000)
    assert (found["torque_capacity"], found["starting_torque"]) == pytest.approx((torque, 2 * torque))
    assert (found["slip_heat"], found["output_speed"]) == pytest.approx((0.03 * torque * pi / 30, 970))


def test_a_circuit_is_sized_by_it():
    found = values(keyseat.design("fluid", **MOTOR))
    assert by_the_law(found["circuit_diameter_required"] / 1000, 1475) == pytest.approx(45e3 / (1475 * pi / 30), rel=1e-3)


def test_a_fast_unit_is_capped_by_the_makers_table():
    assert values(keyseat.design("fluid", circuit_diameter=420, speed=2950))["power_capacity"] == pytest.approx(250)


def test_less_slip_needs_a_larger_circuit_and_more_makes_more_heat():
    usual, less, more = (values(keyseat.design("fluid", **MOTOR, slip=slip)) for slip in ("3 %", "2 %", "6 %"))
    assert less["circuit_diameter_required"] / usual["circuit_diameter_required"] == pytest.approx(1.5**0.2, rel=1e-3)
    assert more["slip_heat"] == pytest.approx(0.06 * 45)
    assert more["circuit_diameter"] >= usual["circuit_diameter"]


def test_a_heavy_start_overheats_a_unit_that_carries_the_power():
    design = keyseat.design("fluid", **MOTOR, circuit_diameter=420, driven_inertia="200 kg*m2")
    assert check(design, "start_heat").demand == pytest.approx(200 * (1475 * pi / 30) ** 2 / 1000)
    assert (check(design, "circuit_torque").ok, design.ok) == (True, False)


def test_a_start_that_was_not_checked_is_warned_of():
    assert any("driven_inertia" in warning for warning in keyseat.design("fluid", **MOTOR).warnings)


def test_only_a_given_service_factor_enlarges_the_circuit():
    plain, shocks, given = (
        values(keyseat.design("fluid", **MOTOR, **fields))
        for fields in ({}, {"driven_machine": "stone crusher"}, {"service_factor": 2})
    )
    assert plain["circuit_diameter"] == shocks["circuit_diameter"] < given["circuit_diameter"]
    assert plain["shaft_diameter"] < shocks["shaft_diameter"]


@pytest.mark.parametrize(("fields", "field"), [
    ({"torque": "300 N*m"}, "speed"), ({"speed": 1470}, "power"), ({"power": "900 kW", "speed": 500}, "power"),
])  # fmt: skip
def test_what_cannot_be_sized_is_refused(fields, field):
    assert refusal("fluid", **fields).field == field


def test_its_model_is_called_an_envelope():
    design = keyseat.design("fluid", **MOTOR)
    assert "envelope" in part(design, "unit").description
    assert part(design, "unit").bought


def test_the_keys_are_checked_at_what_the_unit_passes_in_a_jam():
    design = keyseat.design("fluid", **MOTOR, driver="engine", circuit_diameter=600, shaft_diameter=45)
    assert values(design)["peak_torque"] == pytest.approx(2 * by_the_law(0.6, 1475))
    assert not design.ok


def test_a_peak_under_the_starting_torque_is_warned_of():
    assert any("only if the maker fills it" in line for line in keyseat.design("fluid", **MOTOR, peak_torque="300 N*m").warnings)


def test_it_is_ordered_by_the_power_that_it_runs_at():
    design = keyseat.design("fluid", **MOTOR, service_factor=2, driven_inertia="12 kg*m2")
    assert "45 kW at 1475 rpm and 12 kg·m²" in part(design, "unit").description
