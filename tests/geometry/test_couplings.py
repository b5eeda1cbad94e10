from math import hypot, pi

import pytest
from duties import COUPLINGS, random_spec
from support import USUAL, overlaps, placed_solids, sample, sizes, values

import keyseat

EXTREMES = [
    {**kind, "shaft_diameter": size, "torque": torque}
    for size, torque in (("5 mm", "0.3 N*m"), ("500 mm", "20 kN*m"))
    for kind in COUPLINGS
]


@pytest.fixture(scope="module")
def flange():
    design = keyseat.design("flange", **USUAL)
    return design, placed_solids(design)


@pytest.mark.parametrize("spec", sample(EXTREMES, 13) + sample([random_spec(seed) for seed in range(132)], 19))
def test_a_design_that_passes_builds_with_no_overlap(spec):
    design = keyseat.design(**spec)
    solids = placed_solids(design)
    assert len(solids) == sum(part.quantity for part in design.parts)
    assert not (design.ok and overlaps(solids))


@pytest.mark.parametrize("turn", [-3, 3])
def test_turning_a_shaft_in_its_hub_drives_it_into_the_key(flange, turn):
    _, solids = flange
    for shaft, key, half in (("shaft_1", "key_1", "driver_half"), ("shaft_2", "key_2", "driven_half")):
        assert solids[shaft].rotate((0, 0, 0), (0, 0, 1), turn).intersect(solids[key]).Volume() > 20
        assert solids[key].rotate((0, 0, 0), (0, 0, 1), turn).intersect(solids[half]).Volume() > 20


def test_the_key_bears_over_the_length_that_was_checked(flange):
    design, solids = flange
    for member in ("driver_half", "shaft_1"):
        pressed = solids["key_1"].translate((0.05, 0, 0)).intersect(solids[member]).BoundingBox()
        assert pressed.zlen == pytest.approx(values(design)["key_length"], abs=1e-4)


def test_the_keyways_are_at_right_angles(flange):
    first, second = (flange[1][name].Center() for name in ("key_1", "key_2"))
    assert first.x * second.x + first.y * second.y == pytest.approx(0, abs=1e-6)
    assert hypot(first.x, first.y) == pytest.approx(25 / 2 - 4 + 7 / 2)


def test_the_faces_meet_before_the_spigot_bottoms(flange):
    design, solids = flange
    assert solids["driver_half"].distance(solids["driven_half"]) < 1e-6
    assert solids["shaft_1"].distance(solids["shaft_2"]) == pytest.approx(0.5)
    assert sizes(design, "driven_half")["recess_depth"] > sizes(design, "driver_half")["spigot_length"]


@pytest.mark.parametrize("size", ["5 mm", "25 mm", "1.5 in", "500 mm"])
def test_the_rim_covers_the_bolts_and_a_socket_reaches_them(size):
    from cadquery import Solid

    design = keyseat.design("flange", shaft_diameter=size, units="inch" if "in" in size else "metric")
    solids = placed_solids(design)
    bolt, nut = solids["bolt_1"].BoundingBox(), solids["nut_1"].BoundingBox()
    in_rim = values(design)["flange_diameter"] / 2 + values(design)["rim_thickness"] / 2
    assert solids["driver_half"].isInside((in_rim, 0, bolt.zmin))
    assert solids["driven_half"].isInside((in_rim, 0, bolt.zmax))
    assert bolt.zmax > nut.zmax
    socket = Solid.makeCylinder(0.72 * min(nut.xlen, nut.ylen), 2000, (nut.center.x, nut.center.y, nut.zmin))
    assert socket.intersect(solids["driven_half"]).Volume() < 1e-6


def test_the_plain_shank_crosses_the_joint(flange):
    design, solids = flange
    edge_of_hole = -values(design)["bolt_circle"] / 2 + 0.49 * values(design)["bolt_diameter"]
    assert solids["bolt_1"].isInside((0, edge_of_hole, 1.5))


def test_the_sleeves_volume_is_the_closed_form():
    design = keyseat.design("muff", shaft_diameter=40, set_screw=False)
    outer, bore = (sizes(design, "sleeve")[name] for name in ("outer_chamfer", "bore_chamfer"))
    segment = 20**2 * 0.304693 - 6 * (20**2 - 6**2) ** 0.5  # asin(0.3) = 0.304693
    keyway = 12 * (23.3 - (20**2 - 6**2) ** 0.5) - segment
    chamfers = 2 * pi * (outer**2 * (47.5 - outer / 3) + bore**2 * (20 + bore / 3))
    assert placed_solids(design)["sleeve"].Volume() == pytest.approx(
        (pi / 4 * (95**2 - 40**2) - keyway) * 140 - chamfers, rel=1e-4
    )
