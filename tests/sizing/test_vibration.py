"""The two-mass natural frequency of a drive on an elastomer."""

from math import pi, sqrt

import pytest
from support import USUAL, refusal, values

import keyseat

KINDS = ["tyre", "jaw", "bushed-pin"]
HEAVY = {"driver_inertia": "20 kg*m2", "driven_inertia": "60 kg*m2"}  # beside which the coupling's own is nothing


def with_frequency(hertz, speed, **fields):
    stiffness = (2 * pi * hertz) ** 2 * 15
    return keyseat.design("tyre", torque="100 N*m", speed=speed, torsional_stiffness=f"{stiffness} N*m/rad", **HEAVY, **fields)


def is_warned(design):
    return any("near a torsional resonance" in warning for warning in design.warnings)


@pytest.mark.parametrize("kind", KINDS)
def test_the_frequency_of_two_masses(kind):
    found = values(keyseat.design(kind, **USUAL, **HEAVY))
    spring = found["torsional_stiffness"] * 180 / pi
    assert found["natural_frequency"] == pytest.approx(sqrt(spring * (1 / 20 + 1 / 60)) / (2 * pi), rel=1e-3)
    assert found["natural_frequency_min"] < found["natural_frequency"] < found["natural_frequency_max"]


@pytest.mark.parametrize("kind", KINDS)
def test_the_couplings_own_inertia_is_near_that_of_its_solids(kind):
    from OCP.BRepGProp import BRepGProp
    from OCP.gp import gp_Ax1
    from OCP.GProp import GProp_GProps

    design = keyseat.design(kind, **USUAL, driver_inertia="1 g*cm2", driven_inertia="1 g*cm2")
    densities = {part.name: part.material.density for part in design.parts}
    whole = 0
    for child in keyseat.build(design).children:
        properties = GProp_GProps()
        BRepGProp.VolumeProperties_s(child.obj.moved(child.loc).wrapped, properties)
        density = densities.get(child.name) or densities[child.name.rpartition("_")[0]]
        whole += properties.MomentOfInertia(gp_Ax1()) * density * 1e-15
    found = values(design)
    each_half = 2 * found["torsional_stiffness"] * 180 / pi / (2 * pi * found["natural_frequency"]) ** 2
    assert 2 * each_half == pytest.approx(whole, rel=0.2)


@pytest.mark.parametrize(("speed", "fields", "warns"), [
    (600, {}, True), (300, {}, True), (1500, {}, False), (100, {}, False),
    (100, {"pulses_per_turn": 6}, True), (1200, {"driver": "single-cylinder-engine"}, True),
])  # fmt: skip
def test_a_resonance_is_warned_of(speed, fields, warns):
    assert is_warned(with_frequency(10, speed, **fields)) == warns


def test_a_start_through_a_resonance_is_noted():
    assert any("passes through a resonance" in line for line in with_frequency(10, 1500).assumptions)


def test_an_engines_firing_is_not_passed_unseen():
    assert any("pulses_per_turn" in warning for warning in with_frequency(10, 1500, driver="engine").warnings)


@pytest.mark.parametrize("kind", KINDS)
def test_one_inertia_is_refused(kind):
    assert refusal(kind, **USUAL, driver_inertia="0.1 kg*m2").field == "driven_inertia"


@pytest.mark.parametrize(
    "inertia", ["1 kg·m²", "10000 kg cm2", "23.73 lb-ft^2", "3417.2 lb*in2", "8.8507 lb-in-s2", "0.73756 slug*ft2"]
)
def test_inertias_in_their_units(inertia):
    design = keyseat.design("fluid", power="45 kW", speed=1500, driven_inertia=inertia)
    assert values(design)["start_heat"] == pytest.approx((50 * pi) ** 2 / 1000, rel=1e-4)


def test_a_bare_inertia_is_refused():
    assert refusal("tyre", **USUAL, driver_inertia=1, driven_inertia=2).field == "driver_inertia"
