"""The parts of the studio that need no browser."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote

import pytest
from support import EXAMPLES, ROOT, USUAL, check

import keyseat
from keyseat.common_fields import COMMON, common_first
from keyseat.exporters.summary import summary_checks
from keyseat.loading import read_source
from keyseat.sizing.fields.shafts import FATIGUE
from keyseat.sizing.kinds import KINDS, read_spec
from keyseat.studio import pointing
from keyseat.studio.address import JOIN, Place, place_of, read_address
from keyseat.studio.carrying import carried
from keyseat.studio.hints import implied_units, in_effect
from keyseat.studio.latest import Latest
from keyseat.studio.scenes import files_and_warnings
from keyseat.studio.uploads import Upload, Uploads


@pytest.mark.parametrize("file", sorted(EXAMPLES.glob("*.toml")), ids=lambda file: file.stem)
def test_an_address_gives_back_its_spec(file):
    spec = read_source(file, {}).spec.written()
    place = read_address(place_of(spec).address)
    assert read_spec({"kind": place.screen, **place.values}).written() == spec


def test_any_text_survives_an_address():
    place = Place("shaft", {"name": "50 % & #2 + “é”=?", "power": "not yet", "loads": [{"type": "force", "name": '"}]&'}]})
    assert read_address(place.address) == place


@pytest.mark.parametrize("address", [
    "#nothing", "#jaw?power", "#jaw?power=1&power=2", "#jaw?kind=muff", "#jaw?name=%ff", "#?power=1",
    "#jaw?shaft_diameter=1%0A1/2+in",
    "#jaw?name=" + "x" * 300_000,
    *("#shaft?loads=" + quote(text) for text in (
        '[{"type":"force","at":"1', "{}", "[1]", '[{"type":"x"}]', '[{"type":["force"]}]', '[{"type":"force","ratio":"1"}]',
        '[{"type":"force","at":1}]', "[" * 5000, '[{"type":"force","name":"\\ud800"}]',
        "[" + '{"type":"disc"},' * 200 + '{"type":"disc"}]',
    )),
], ids=lambda address: address[:50])  # fmt: skip
def test_a_damaged_address_is_refused_whole(address):
    with pytest.raises(keyseat.InputError):
        read_address(address)


def test_the_duty_goes_to_another_kind_and_its_sizes_do_not():
    jaw = Place("jaw", {"power": "4 kW", "motor": "IEC 112M", "offset": "0.1", "outer_diameter": "90", "angle": ""})
    for screen in ("tyre", "flange", JOIN):
        assert carried(jaw, screen) == (
            Place(screen, {"power": "4 kW", "motor": "IEC 112M", "offset": "0.1"}),
            ["outer_diameter"],
        )
    shaft, left = carried(jaw, "shaft")
    assert (set(shaft.values), left) == ({"power", "bearings", "loads"}, ["motor", "offset", "outer_diameter"])


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_every_field_stands_once_and_the_common_ones_first(kind):
    groups = common_first(kind.groups, kind.leading)
    assert sorted(field.name for group in groups.values() for field in group) == sorted(kind.fields)
    assert next(iter(groups)) == COMMON
    assert {"power", "units", "shaft_material", *kind.leading} <= {field.name for field in groups[COMMON]}


@pytest.mark.parametrize("kind", KINDS)
def test_every_check_lights_a_part(kind):
    design = keyseat.design(kind, **KINDS[kind].example)
    assert all(pointing.of_check(design, each) for each in summary_checks(design))


@pytest.mark.parametrize(("kind", "name", "parts"), [
    ("flange", "bolt_shear", ["bolt_1", "bolt_2", "bolt_3"]), ("flange", "driven_shaft_shear", ["driven_shaft"]),
    ("flange", "shaft_shear", ["driver_shaft"]), ("flange", "driven_hub_wall_stress", ["driven_half"]),
    ("jaw", "key_pressure", ["driver_key"]), ("oldham", "tongue_shear", ["disc"]), ("tyre", "tyre_shear", ["tyre"]),
    ("tyre", "clamp_grip", ["clamp_ring_1", "clamp_ring_2"]), ("universal", "driven_key_shear", ["driven_key"]),
])  # fmt: skip
def test_a_check_lights_its_own_part(kind, name, parts):
    design = keyseat.design(kind, **USUAL, shaft_diameter=38, driven_shaft_diameter=30)
    assert pointing.of_check(design, check(design, name)) == parts


@pytest.mark.parametrize(("kind", "ends", "name", "parts"), [
    ("flange", {"key_type": "spline", "driven_key_type": "parallel"}, "spline_pressure", ["driver_shaft"]),
    ("flange", {"driven_key_type": "press-fit"}, "hub_wall_stress", ["driver_half"]),
    ("flange", {"driven_key_type": "press-fit"}, "flange_shear", ["driver_half", "driven_half"]),
    ("universal", {"key_type": "cross-pin"}, "cross_pin_shear", ["hub_pin_1", "hub_pin_2"]),
    ("universal", {"key_type": "cross-pin"}, "pin_shear", ["cross_pin_1", "cross_pin_2", "cross_pin_3", "cross_pin_4"]),
])  # fmt: skip
def test_a_joints_check_lights_that_joint_alone(kind, ends, name, parts):
    design = keyseat.design(kind, torque="50 N*m", **ends)
    assert pointing.of_check(design, check(design, name)) == parts


def test_a_press_fit_on_a_shaft_lights_its_wheel():
    design = keyseat.load(EXAMPLES / "shaft_gearbox.toml")
    assert pointing.of_check(design, check(design, "hub_1_fit_slip")) == ["bevel_gear_1"]
    assert pointing.of_size(design, "Hub 1 pressure min") == ["bevel_gear_1"]


@pytest.mark.parametrize("file", sorted(EXAMPLES.glob("*.toml")), ids=lambda file: file.stem)
def test_typing_a_default_that_is_shown_changes_no_check(file):
    source = read_source(file, {})
    design = source.design(is_hurried=True)
    asking_for_fatigue = {field.name for field in FATIGUE}  # any of them turns that advice into a binding check
    names = (design.defaults_taken.keys() & KINDS[design.kind].fields.keys()) - asking_for_fatigue
    defaults = {name: in_effect(design)[name] for name in names if not name.endswith("material")}  # a named one's strength binds
    again = source.edited(source.spec.written() | defaults).design(is_hurried=True)
    assert [(each.name, each.utilisation) for each in again.checks] == [(each.name, each.utilisation) for each in design.checks]


def test_a_default_that_was_not_used_is_not_shown():
    assert in_effect(keyseat.design("flange", **USUAL, driver="electric-motor"))["hours_per_day"] == "8"
    assert not {"hours_per_day", "keyway_factor"} & set(
        in_effect(keyseat.design("flange", **USUAL, allowable_shaft_shear="40 MPa"))
    )


def test_each_default_material_is_shown_at_its_own_field():
    hints = in_effect(keyseat.design("universal", torque="50 N*m", shaft_diameter=25))
    assert (hints["key_material"], hints["pin_material"], "shaft_diameter" in hints) == ("C45", "4140 QT", False)


def test_a_bare_number_is_shown_with_its_unit():
    values = {"power": "1 kW", "speed": "900", "shaft_diameter": "1 1/4", "bolt_count": "4", "name": "7", "units": "inch"}
    assert implied_units(read_spec({"kind": "flange", **values}), values) == {"speed": "rpm", "shaft_diameter": "in"}


def test_a_stored_design_is_printed_with_its_own_sizes():
    source = read_source(ROOT / "tests/app/stored/format-1/jaw-unlike-keys.json", {})
    design = source.edited(source.spec.written() | {"print": "PLA"}).design()
    assert (design.values["shaft_diameter"].value, design.printing.plastic.name) == (300, "PLA")


def test_a_download_warns_of_a_part_too_big_for_the_bed():
    design = keyseat.design("muff", shaft_diameter=20, length=70, set_screw=False, print="PLA", print_bed=60)
    assert "sleeve is 70 mm across, too big" in " ".join(files_and_warnings(design, ["3mf"])[1])


def test_on_a_shaft_only_the_part_at_that_place_is_lit():
    design = keyseat.design("shaft", **KINDS["shaft"].example)
    assert pointing.of_check(design, check(design, "hub_2_key_shear")) == ["key_b"]
    assert pointing.of_check(design, check(design, "gear_slope")) == ["gear_1"]
    assert pointing.of_size(design, "Bearing 2 life") == ["bearing_6206"]
    assert pointing.of_size(design, "Design torque") == []


def test_only_the_last_uploads_are_held():
    uploads = Uploads()
    tokens = [uploads.keep(Upload("drives.csv", bytes([number]))) for number in range(9)]
    assert (uploads.get(tokens[0]), uploads.get(tokens[1]).content) == (None, b"\x01")


def test_a_slow_build_never_replaces_a_newer_one():
    built, shown = [], []

    async def build(job):
        built.append(job)
        await asyncio.sleep(0)
        return job

    async def edit():
        latest = Latest(build, shown.append, shown.append)
        await asyncio.gather(*map(latest.request, "abc"))

    with ThreadPoolExecutor() as thread:  # Playwright keeps an event loop running in this one
        thread.submit(asyncio.run, edit()).result()
    assert (built, shown) == (["a", "c"], ["c"])
