"""Gear, chain and tyre couplings are turned at the misalignment that they state, and their teeth are measured on the solids."""

from math import acos, atan, cos, degrees, pi, radians, sin, tan

import pytest
from cadquery import Edge, Vector, Vertex
from support import USUAL, overlaps, placed_solids, sample, sizes, values

import keyseat

ORIGIN, Z = (0, 0, 0), (0, 0, 1)
GEARS = [
    USUAL,
    {**USUAL, "style": "nylon", "angle": "4 deg"},
    {"torque": "0.5 N*m", "angle": "3 deg"},
    {"torque": "150 kN*m", "angle": "3 deg"},
    {"torque": "0.5 N*m", "style": "nylon"},
    {**USUAL, "units": "inch", "offset": "2 mm", "tooth_count": 29},
]
CHAINS = [
    {"torque": "160 N*m", "speed": 100, "cover": True},
    {"torque": "0.5 N*m"},
    {"torque": "14 kN*m", "speed": 20, "cover": True},
    {"torque": "900 N*m", "units": "inch"},
    {"torque": "50 N*m", "chain": "32A-2", "tooth_count": 12},
    {"torque": "50 N*m", "chain": "05B-2", "tooth_count": 40},
]
TYRES = [USUAL, {"torque": "0.5 N*m"}, {"torque": "20 kN*m"}, {**USUAL, "units": "inch"}]


def way(turn):
    """Seen from a coupling that turns, its misalignment goes round once in each revolution."""
    return cos(radians(turn)), sin(radians(turn)), 0


def rocked(solid, turn, angle, about):
    x, y, _ = way(turn)
    return solid.rotate((0, 0, about), (x, y, about), angle)


def shifted(solid, turn, distance):
    return solid.translate(tuple(distance * part for part in way(turn)))


def last(solids, name):
    return [solid for each, solid in solids.items() if each == name or each.startswith(f"{name}_")][-1]


@pytest.mark.parametrize("spec", sample(GEARS, 6))
@pytest.mark.parametrize("pitches", sample([0, 0.25, 0.5, 0.75], 4))
def test_a_gear_hub_rocks_in_its_sleeve(spec, pitches):
    """Both shafts' misalignments come to one angle at each mesh, and the teeth repeat after one pitch."""
    design = keyseat.design("gear", **spec)
    solids, found = placed_solids(design), values(design)
    angle = max(found["angle_limit"] / 2, degrees(atan(found["offset_limit"] / found["mesh_distance"])))
    for end_float in (found["end_float"], -found["end_float"]):
        hub = rocked(solids["hub_2"], pitches * 360 / found["tooth_count"], angle, found["mesh_distance"] / 2)
        assert overlaps({"hub": hub.translate((0, 0, end_float)), "sleeve": last(solids, "sleeve")}) == []


def test_a_gear_hub_has_no_more_backlash_than_is_stated():
    design = keyseat.design("gear", **USUAL)
    solids, found = placed_solids(design), values(design)
    beyond = 1.3 * degrees(found["tooth_backlash"] / found["tooth_pitch_diameter"])
    assert overlaps({"hub": solids["hub_2"].rotate(ORIGIN, Z, beyond), "sleeve": solids["sleeve_2"]}) != []


def test_a_crowned_tooth_is_an_involute_that_thins_towards_its_faces():
    design = keyseat.design("gear", **USUAL)
    hub, found = placed_solids(design)["hub_2"], values(design)
    pitch, module, middle = found["tooth_pitch_diameter"], found["tooth_module"], found["mesh_distance"] / 2

    def thickness(diameter, z):
        ends = [
            (diameter / 2 * sin(side * pi / found["tooth_count"]), diameter / 2 * cos(pi / found["tooth_count"]), z)
            for side in (-1, 1)
        ]
        return hub.intersect(Edge.makeThreePointArc(ends[0], (0, diameter / 2, z), ends[1])).Edges()[0].Length()

    for diameter in (pitch - 1.5 * module, pitch, pitch + 1.5 * module):
        pressure = acos(pitch * cos(radians(20)) / diameter)
        by_hand = diameter * (pi / (2 * found["tooth_count"]) + tan(radians(20)) - radians(20) - tan(pressure) + pressure)
        assert thickness(diameter, middle + 1e-3) == pytest.approx(by_hand, abs=1e-3)
    along = 0.45 * found["face_width"]
    relief = (thickness(pitch, middle + 1e-3) - thickness(pitch, middle + along)) / 2
    assert relief == pytest.approx(along**2 / (2 * found["crown_radius"]), rel=0.05)


@pytest.mark.parametrize("spec", sample(CHAINS, 6))
@pytest.mark.parametrize("pitches", sample([0, 0.5, 1, 1.5], 4))
@pytest.mark.parametrize("share", [0, 1, pytest.param(0.5, marks=pytest.mark.exhaustive)])
def test_a_chain_lets_its_sprockets_out_of_line(spec, pitches, share):
    """The pins and the cover stay midway. An inner link follows its sprocket as far as the play on its pins allows."""
    design = keyseat.design("chain", **spec)
    solids, found = placed_solids(design), values(design)
    turn, offset = pitches * 360 / found["tooth_count"], share * found["offset_limit"] / 2

    def moved(shape):
        return shifted(rocked(shape, turn, (1 - share) * found["angle_limit"] / 2, 0), turn, offset)

    sprocket, strand = moved(solids["sprocket_2"]), Vertex.makeVertex(0, 0, (found["gap"] + found["tooth_width"]) / 2)
    drift = Vector(moved(strand).X, moved(strand).Y, 0)
    follow = drift * min(1, 0.0049 * found["chain_pitch"] / drift.Length)
    inner = [solid.translate(follow) for name, solid in solids.items() if name.startswith("inner") and solid.Center().z > 0]
    outer = [solid for name, solid in solids.items() if name.startswith(("outer_link", "connecting_link"))]
    assert (len(inner), len(outer)) == (found["tooth_count"] / 2,) * 2
    for other in (*inner, *outer, *(solids[name] for name in ("cover", "lid") if name in solids)):
        assert overlaps({"sprocket": sprocket, "other": other}) == []
    assert not any(overlaps({"inner": link, "outer": pins}) for link in inner for pins in outer)


def test_a_sprocket_drives_its_chain():
    solids = placed_solids(keyseat.design("chain", torque="160 N*m"))
    assert overlaps({"sprocket": solids["sprocket_2"].rotate(ORIGIN, Z, 1), "link": solids["inner_link_2"]}) != []


def test_a_sprockets_gap_has_the_standards_radii():
    design = keyseat.design("chain", torque="50 N*m", chain="08B-2", tooth_count=16)
    sprocket = placed_solids(design)["sprocket_2"]
    radii = {round(edge.radius(), 3) for edge in sprocket.Edges() if edge.geomType() == "CIRCLE"}
    assert {4.438, 29.683} <= radii  # 0.505 d1 + 0.069 ∛d1, and 0.008 d1 (z² + 180), for a roller of 8.51 mm
    roller = Vertex.makeVertex(0, 12.7 / sin(pi / 16) / 2, values(design)["gap"] / 2 + 3)
    assert sprocket.distance(roller) == pytest.approx(4.438, abs=1e-3)
    assert 68.01 <= sizes(design, "sprocket")["tip_diameter"] <= 72.47


@pytest.mark.parametrize("spec", sample(TYRES, 4))
@pytest.mark.parametrize("turn", sample(range(0, 360, 40), 3))
def test_a_tyres_metal_parts_stay_apart(spec, turn):
    """With the angle, the offset and the end float all at once."""
    design = keyseat.design("tyre", **spec)
    solids, found = placed_solids(design), values(design)
    metal = {name: solid for name, solid in solids.items() if name.startswith(("flange", "clamp"))}
    fixed = [solid for solid in metal.values() if solid.Center().z < 0]
    for solid in (each for each in metal.values() if each.Center().z > 0):
        moved = shifted(rocked(solid, turn, found["angle_limit"], 0), turn, found["offset_limit"])
        moved = moved.translate((0, 0, -found["end_float"]))
        assert not any(overlaps({"moved": moved, "fixed": other}) for other in fixed)
