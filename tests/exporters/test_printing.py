"""The print folder, read back from its files."""

import csv
import os
import shutil
import subprocess
import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely
import trimesh
from support import EXAMPLES, USUAL, refusal, sample, sizes, values

import keyseat
from keyseat.geometry.mesh import Mesh
from keyseat.geometry.printability import is_closed
from keyseat.sizing.kinds import KINDS

MESH_ERROR = 0.011  # mm on a diameter
MUFF = {"shaft_diameter": 20, "outer_diameter": 40, "length": 40}


def printed(folder, design, formats="stl,3mf"):
    keyseat.export(design, folder, formats)
    return {file.stem: trimesh.load(file) for file in (folder / "print").glob("*.stl")}


def section(mesh, z):
    lines = np.round(trimesh.intersections.mesh_plane(mesh, (0, 0, 1), (0, 0, z))[:, :, :2], 5)
    return shapely.build_area(shapely.multilinestrings(lines))


def bore(mesh, z):
    """The largest shaft that goes in."""
    return 2 * section(mesh, z).distance(shapely.Point(0, 0))


def gap_along(mesh, z, line):
    return shapely.LineString(line).difference(section(mesh, z)).length


def slicer():
    if not (path := shutil.which("prusa-slicer")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("prusa-slicer is not installed")
    return path


@pytest.mark.parametrize("clearance", [0, 0.35])
def test_clearance_is_on_the_openings_and_nowhere_else(tmp_path, clearance):
    sleeve = printed(tmp_path, keyseat.design("muff", **MUFF, print="PLA", print_clearance=clearance))["sleeve"]
    assert 0 <= bore(sleeve, 20.1) - (20 + clearance) <= MESH_ERROR
    # DIN 6885 for 20 mm: 6 mm wide, and 2.8 mm deep in the hub
    assert 0 <= gap_along(sleeve, 20.1, [(-8, 12), (8, 12)]) - (6 + clearance) <= MESH_ERROR
    assert gap_along(sleeve, 20.1, [(0, 0), (0, 18)]) == pytest.approx(12.8 + clearance / 2, abs=MESH_ERROR)
    assert sleeve.extents == pytest.approx([40, 40, 40], abs=MESH_ERROR)
    assert bore(trimesh.load(tmp_path / "parts/sleeve.stl"), 20.1) == pytest.approx(20, abs=0.021)


def test_the_first_layer_is_relieved(tmp_path):
    sleeve = printed(tmp_path, keyseat.design("muff", **MUFF, print="PLA"))["sleeve"]
    assert bore(sleeve, 0.1) > 20.2 + 0.6
    assert gap_along(sleeve, 0.1, [(-8, 12), (8, 12)]) > 6.2 + 0.5
    assert section(sleeve, 0.1).bounds[2] < 20 - 0.25


def test_a_model_gets_its_clearance_after_scaling(tmp_path):
    design = keyseat.design("muff", shaft_diameter=100, print="PETG", print_scale=0.2, print_clearance=0.3)
    meshes = printed(tmp_path, design)
    assert 0 <= bore(meshes["sleeve"], 30.1) - 20.3 <= MESH_ERROR
    assert sorted(meshes["shaft"].extents)[1] == pytest.approx(20, abs=MESH_ERROR)


def test_a_flange_lies_on_its_face_and_its_loose_spigot_fits_the_recess(tmp_path):
    design = keyseat.design("flange", **USUAL, print="ABS", set_screw=False)
    meshes, nominal = printed(tmp_path, design), sizes(design, "driver_half")
    driver = meshes["driver_half"]
    assert not ((driver.face_normals[:, 2] < -0.75) & (driver.triangles_center[:, 2] > 0.5)).any()
    assert meshes["spigot"].extents[0] == pytest.approx(nominal["spigot"], abs=MESH_ERROR)
    assert 0 <= bore(meshes["driven_half"], 2) - (nominal["spigot"] + 0.3) <= MESH_ERROR
    holes = [shapely.Polygon(ring) for ring in section(driver, 6.1).interiors]
    smallest = min(holes, key=lambda hole: hole.area)
    assert 0 <= 2 * smallest.exterior.distance(smallest.centroid) - (nominal["bolt_hole"] + 0.3) <= MESH_ERROR
    notes = (tmp_path / "print/notes.txt").read_text("utf-8")
    assert "driven_half has" in notes
    assert "driver_half has" not in notes


def test_the_coupon_steps_the_designs_own_bore(tmp_path):
    coupon = printed(tmp_path, keyseat.design("muff", **MUFF, print="PLA"))["coupon"]
    holes = [shapely.Polygon(ring.interiors[0]) for ring in section(coupon, 2.1).geoms]
    assert sorted(hole.bounds[2] - hole.bounds[0] for hole in holes) == pytest.approx([20, 20.1, 20.2, 20.3, 20.4], abs=0.015)
    assert sorted(hole.bounds[3] - hole.bounds[1] for hole in holes) == pytest.approx([22.8, 22.9, 23, 23.1, 23.2], abs=0.015)


def test_the_stepper_coupler_has_a_d_bore_a_round_bore_and_nuts(tmp_path):
    design = keyseat.load(EXAMPLES / "stepper_oldham.toml")
    meshes = printed(tmp_path, design, "stl,csv")
    assert gap_along(meshes["driver_half"], 1.2, [(0, -3), (0, 3)]) == pytest.approx(4.5 + 0.25, abs=MESH_ERROR)
    assert 0 <= bore(meshes["driven_half"], 1.2) - 8.25 <= MESH_ERROR
    slot = max(map(shapely.Polygon, section(meshes["driver_half"], 1.2).interiors), key=lambda hole: hole.centroid.y)
    assert slot.bounds[2] - slot.bounds[0] == pytest.approx(5.5 + 0.25, abs=MESH_ERROR)  # ISO 4032 M3 across flats
    with (tmp_path / "bom.csv").open(encoding="utf-8-sig") as file:
        bought = {row["description"]: row["quantity"] for row in csv.DictReader(file) if "print" in row["supply"]}
    assert bought["Hex nut ISO 4032 M4"] == "2"
    assert any(name.startswith("Set screw ISO 4029 M3 × ") for name in bought)


def test_a_hub_that_holds_only_with_its_printed_nut_says_so():
    fields = {"torque": "0.2 N*m", "motor": "NEMA 17", "hub_material": "PETG"}
    tapped, with_nuts = keyseat.design("oldham", **fields), keyseat.design("oldham", **fields, print="PETG")
    assert (tapped.ok, with_nuts.ok) == (False, True)
    share = tapped.values["slip_torque"].value / with_nuts.values["slip_torque"].value
    assert f"tapped as drawn takes only {share:.0%}" in " ".join(with_nuts.warnings)
    keyed = keyseat.design("oldham", torque="1 N*m", shaft_diameter=12, hub_material="PETG", print="PETG")
    assert "tapped as drawn" in " ".join(keyed.fitting)


def test_thin_walls_and_large_parts_are_reported(tmp_path, caplog):
    fields = {"shaft_diameter": 20, "outer_diameter": 30, "length": 70, "print": "PLA", "print_nozzle": 1.4, "print_bed": 60}
    keyseat.export(keyseat.design("muff", **fields), tmp_path, "stl")
    assert "sleeve is 70 mm across, too big" in caplog.text
    wall = float(caplog.text.split("sleeve has a wall of ")[1].split()[0])
    assert 15 - np.hypot(12.9, 3.1) - 0.02 < wall < 15 - 12.9  # over the keyway, between its corner and its middle


_PRINTS = [{"kind": name, **kind.example} for name, kind in KINDS.items() if "print" in kind.fields] + [
    {"kind": "clamp", "motor": "NEMA 17", "driven_shaft_diameter": 8},
    {"kind": "flange", "style": "marine", "shaft_diameter": 200, "print_scale": 0.1},
    {"kind": "universal", "style": "double", "torque": "5 N*m"},
    *(
        {"kind": "key", "shaft_diameter": 30, "key_type": name}
        for name in ("gib-head", "woodruff", "round", "cross-pin", "feather")
    ),
]


@pytest.mark.parametrize("spec", sample(_PRINTS, every=11))
def test_every_file_is_closed_lies_flat_and_slices(tmp_path, spec):
    design = keyseat.design(**spec, print="PLA", name="<A & B>")
    for mesh in printed(tmp_path, design).values():
        assert mesh.is_volume
        assert mesh.bounds[0, 2] == pytest.approx(0, abs=1e-5)
        assert mesh.area_faces[mesh.triangles[:, :, 2].max(axis=1) < 1e-4].sum() > 5
    model = ElementTree.fromstring(zipfile.ZipFile(tmp_path / "print/plate.3mf").read("3D/3dmodel.model"))
    assert (model.get("unit"), model.findtext("{*}metadata")) == ("millimeter", "<A & B>")
    outlines = [
        shapely.multipoints([(float(v.get("x")), float(v.get("y"))) for v in each.iterfind(".//{*}vertex")]).envelope
        for each in model.iterfind(".//{*}object[@name]")
    ]
    assert len(outlines) == sum(part.quantity for part in design.printing.parts if part.name not in design.printing.flexible)
    assert shapely.union_all(outlines).area == pytest.approx(sum(outline.area for outline in outlines))
    files = [*(tmp_path / "print").glob("*.stl"), tmp_path / "print/plate.3mf"]
    info = subprocess.run([slicer(), "--info", *files], capture_output=True, text=True, check=True).stdout
    assert info.count("manifold = yes") == len(files) - 1 + len(outlines)
    coarse = "--layer-height 0.3 --fill-density 0 --bed-shape 0x0,900x0,900x900,0x900 --max-print-height 900"
    for file in files:
        subprocess.run([slicer(), "-g", *coarse.split(), "-o", tmp_path / "out.gcode", file], capture_output=True, check=True)
        assert (tmp_path / "out.gcode").read_text().count("\nG1 ") > 100
        (tmp_path / "out.gcode").unlink()


def test_the_estimate_comes_from_the_plastic_and_not_the_metal():
    design = keyseat.design("muff", **MUFF, print="PLA")
    # The wall over the keyway, at a quarter of 31 MPa: it is 20 - hypot(10 + 2.8, 3) thick and 20 mm long.
    wall = 20 - (12.8**2 + 3**2) ** 0.5
    torque = 31 / 2 * 20 * 20 / 2 / max(2 / wall, (2.4 * wall) ** -0.5) / 1000
    assert values(design)["printed_torque_estimate"] == pytest.approx(torque / 2, rel=0.01)
    assert values(design)["torque_capacity"] > 5 * values(design)["printed_torque_estimate"]
    assert "by estimate" in design.warnings[-1]


@pytest.mark.parametrize("kind", [name for name in KINDS if name not in ("shaft", "fluid")])
def test_a_plastic_hub_is_sized_so_that_its_print_carries_the_duty(kind):
    design = keyseat.design(kind, torque="3 N*m", hub_material="PETG", print="PETG")
    assert design.ok
    assert values(design)["printed_torque_estimate"] >= 3 * 0.999


def test_a_printed_sprockets_seats_are_wider_by_the_clearance(tmp_path):
    design = keyseat.design("chain", torque="2 N*m", chain="08B-2", tooth_count=14, print="PLA", print_clearance="0.3 mm")
    mesh = printed(tmp_path, design)["sprocket"]
    teeth = mesh.vertices[(mesh.vertices[:, 2] > 0.39) & (mesh.vertices[:, 2] < 7), :2]
    roller = (0, 12.7 / np.sin(np.pi / 14) / 2)
    assert np.linalg.norm(teeth - roller, axis=1).min() == pytest.approx(4.438 + 0.15, abs=0.01)


@pytest.mark.parametrize("kind", ["muff", "jaw", "oldham", "universal", "clamp", "key"])
def test_printing_leaves_the_drawn_parts_alone(kind):
    assert keyseat.design(kind, torque="3 N*m", print="PETG").parts == keyseat.design(kind, torque="3 N*m").parts


@pytest.mark.parametrize("kind", ["flange", "bushed-pin"])
@pytest.mark.parametrize("threads", ["nuts", "inserts"])
def test_a_bolted_hub_grows_for_its_printed_screw(tmp_path, kind, threads):
    design = keyseat.design(kind, shaft_diameter=8, set_screw=True, print="PLA", print_threads=threads)
    assert design.ok
    assert all(mesh.is_volume for mesh in printed(tmp_path, design, "stl").values())
    assert "thickened" not in (tmp_path / "print/notes.txt").read_text("utf-8")


def test_an_insert_gets_its_makers_hole_and_is_listed(tmp_path):
    design = keyseat.design("key", shaft_diameter=15, print="PLA", print_threads="inserts")
    hub = printed(tmp_path, design, "stl,csv")["hub"]
    outside, middle = hub.extents[0] / 2, hub.extents[2] / 2
    # ruthex M4: a 5.6 mm hole for an insert 8.1 mm long
    for depth, width in ((2, 5.6), (8.1, 5.6), (9.8, 4.2)):
        assert gap_along(hub, middle, [(-4, outside - depth), (4, outside - depth)]) == pytest.approx(width, abs=0.02)
    bill = (tmp_path / "bom.csv").read_text("utf-8-sig")
    assert "Heat-set insert M4 × 8.1" in bill
    assert "Hex nut" not in bill


def test_a_clamps_insert_is_pulled_against_plastic(tmp_path):
    design = keyseat.design("clamp", style="slit", shaft_diameter=8, print="PETG", print_threads="inserts")
    sleeve, drawn = printed(tmp_path, design, "stl")["sleeve"], sizes(design, "sleeve")
    z, rim = drawn["first_bolt"], drawn["outer_diameter"] / 2 - 0.3
    x = drawn["screw_offset"] * (-1 if section(sleeve, z).contains(shapely.Point(rim, 0)) else 1)  # the slit's side, as it lies
    widths = [gap_along(sleeve, z, [(x - 4.2, y), (x + 4.2, y)]) for y in (-1.4, -8)]
    assert widths == pytest.approx([6.25, 8], abs=0.02)  # the screw's hole, and then that of a ruthex M6 insert
    assert sleeve.is_volume
    assert "Heat-set insert M6" in (tmp_path / "print/notes.txt").read_text("utf-8")


@pytest.mark.parametrize("fields", [{"shaft_diameter": "0.5 in", "print": "PLA"}, {"shaft_diameter": 12, "print": "resin"}])
def test_inserts_are_refused_where_there_is_none(fields):
    assert refusal("key", print_threads="inserts", **fields).field == "print_threads"


@pytest.mark.parametrize(("kind", "soft"), [("jaw", "spider"), ("bushed-pin", "bush")])
def test_flexible_parts_have_a_plate_of_their_own(tmp_path, kind, soft):
    keyseat.export(keyseat.design(kind, shaft_diameter=14, print="PLA"), tmp_path, "3mf")

    def names(plate):
        model = ElementTree.fromstring(zipfile.ZipFile(tmp_path / "print" / plate).read("3D/3dmodel.model"))
        return {each.get("name").rstrip("_0123456789") for each in model.iterfind(".//{*}object")}

    assert names("flexible.3mf") == {soft}
    assert soft not in names("plate.3mf")


def test_an_oldham_disc_needs_no_support(tmp_path):
    design = keyseat.load(EXAMPLES / "stepper_oldham.toml")
    meshes, drawn = printed(tmp_path, design, "stl"), sizes(design, "disc")
    half, peg = meshes["disc"], meshes["peg"]
    assert not ((half.face_normals[:, 2] < -0.75) & (half.triangles_center[:, 2] > 0.5)).any()  # above the first layers' relief
    assert 2 * half.extents[2] == pytest.approx(drawn["length"], abs=1e-3)
    assert 0 < bore(half, 1) - peg.extents[0] - 0.25 <= MESH_ERROR
    assert peg.extents[2] < drawn["web"]
    assert "2 × disc, 1 × peg" in (tmp_path / "print/notes.txt").read_text("utf-8")


def test_an_open_mesh_is_told_from_a_closed_one():
    cube = trimesh.creation.box()
    assert is_closed(Mesh(cube.vertices, cube.faces, np.zeros(12, int)))
    assert not is_closed(Mesh(cube.vertices, cube.faces[1:], np.zeros(11, int)))


@pytest.mark.parametrize(
    "spec",
    [
        {"kind": "universal", "shaft_diameter": 25, "pin_diameter": 10},
        {"kind": "clamp", "shaft_diameter": 25, "key_type": "none", "bolt_diameter": 12, "outer_diameter": 90},
        {"kind": "key", "shaft_diameter": 20, "key_type": "cross-pin", "pin_diameter": 6},
        {"kind": "spline", "major_diameter": 25},
    ],
    ids=lambda spec: spec["kind"],
)
def test_the_estimate_agrees_with_rating_the_same_parts_in_plastic(spec):
    estimate = values(keyseat.design(**spec, print="PLA"))["printed_torque_estimate"]
    assert 0.4 <= estimate / values(keyseat.design(**spec, hub_material="PLA"))["torque_capacity"] <= 1.001


def test_a_plastic_hub_binds_even_where_the_keys_stresses_are_given():
    design = keyseat.design("muff", **MUFF, torque="20 N*m", hub_material="PLA", allowable_key_shear="50 MPa")
    assert "key_pressure" in [check.name for check in design.failures]


def test_bad_printing_fields_are_refused():
    assert "PETG" in refusal("muff", **MUFF, print="PETH").problem
    assert refusal("muff", **MUFF, print_scale=0.5).field == "print"
    assert refusal("muff", **MUFF, print="PLA", print_clearance=-0.1).field == "print_clearance"
    assert refusal("muff", **MUFF, key_material="PLA").field == "key_material"
