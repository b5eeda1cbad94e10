import json
import re
import subprocess
import sys

import pytest
from support import EXAMPLES, USUAL, run

import keyseat
from keyseat.cli import main
from keyseat.sizing.kinds import KINDS

FLANGE = ["flange", "--power", "15 kW", "--speed", "900 rpm"]


@pytest.fixture
def said(capsys, monkeypatch):
    monkeypatch.delenv("KEYSEAT_DEBUG", raising=False)

    def say(*words):
        return main([str(word) for word in words]), *capsys.readouterr()

    return say


def test_the_summary_shows_what_was_understood_and_what_governs(said):
    status, out, err = said("flange", "--power", "15", "KW", "--speed=900")
    assert (status, err) == (0, "")
    for words in ("power = 15 kW, speed = 900 rpm", "25 mm (22.77 mm required)", "PASSES. Hub wall over the keyway governs"):
        assert words in out


def test_json_is_all_that_is_printed_even_with_a_pack(tmp_path):
    result = run(*FLANGE, "--json", "--out", tmp_path, "--formats", "step,stl")
    assert (
        json.loads(result.stdout)
        == json.loads((tmp_path / "design.json").read_text("utf-8"))
        == keyseat.design("flange", **USUAL).to_dict()
    )
    assert {file.suffix for file in tmp_path.rglob("[!.]*.*")} == {".json", ".toml", ".step", ".stl"}


def test_flags_override_a_file(said):
    _, out, _ = said("run", "--bolt-count", "6", EXAMPLES / "flange_250nm.toml", "--key-table", "", "--json")
    found = json.loads(out)["values"]
    assert (found["bolt_count"]["value"], found["key_width"]["value"]) == (6, 8)


def test_changing_the_units_of_a_file_does_not_change_its_bare_lengths(tmp_path):
    (tmp_path / "spec.toml").write_text('kind = "muff"\nshaft_diameter = 10\n')
    assert keyseat.load(tmp_path / "spec.toml", units="inch").values["shaft_diameter"].value == 10


def test_a_failing_design_exits_1_with_its_cure(said):
    status, out, _ = said(*FLANGE, "--shaft-diameter", "15")
    assert status == 1
    # 159.2 N·m on C45 over 16 mm, at 0.75 × 0.30 × 305 MPa, takes 22.8 mm.
    assert "Shaft shear: Make shaft_diameter at least 23 mm." in out


@pytest.mark.parametrize(("words", "message"), [
    (["flang"], "Did you mean flange?"),
    ([*FLANGE, "--servce-factor", "2"], "Did you mean service_factor?"),
    ([*FLANGE, "--power", "1 kW"], "power: is given twice"),
    ([*FLANGE, "--style"], "needs a value"),
    ([*FLANGE, "--jsn"], "Did you mean --json?"),
    ([*FLANGE, "--out", "x", "--formats", "iges"], "formats: 'iges' is not known"),
    ([*FLANGE, "--formats", "step"], "Add --out"),
    (["muff", "--torque", "-5Nm"], "torque: -5 N*m is out of range"),
    (["run", "no-such.toml"], "no-such.toml: cannot be read"),
    (["run"], "SPEC"),
])  # fmt: skip
def test_bad_input_exits_2(said, words, message):
    status, out, err = said(*words)
    assert (status, out) == (2, "")
    assert message in err


def test_a_failed_write_exits_3(said, tmp_path):
    (tmp_path / "file").write_text("")
    status, _, err = said("muff", "--torque", "5 Nm", "--out", tmp_path / "file" / "pack", "--formats", "stl")
    assert status == 3
    assert "cannot write the pack" in err


def test_a_missing_libgl_is_named_and_sizing_still_works(tmp_path):
    (tmp_path / "cadquery.py").write_text("raise ImportError('libGL.so.1: cannot open shared object file')")
    env = {"PYTHONPATH": str(tmp_path)}
    result = run(*FLANGE, "--out", tmp_path / "pack", env=env)
    assert (result.returncode, "apt-get install libgl1" in result.stderr, "Traceback" in result.stderr) == (3, True, False)
    assert not (tmp_path / "pack").exists()
    assert run(*FLANGE, env=env).returncode == 0


def test_sizing_imports_no_cad_code():
    script = (
        f"import sys; from keyseat.cli import main; main({FLANGE}); "
        f"print(sorted({{'cadquery', 'OCP', 'vtk', 'numpy', 'pint'}} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout.splitlines()[-1] == b"[]"


def test_select_imports_no_cad_code():
    script = "import sys, keyseat; keyseat.select(torque='5 N*m'); print(sorted({'cadquery', 'OCP', 'vtk'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout.strip() == b"[]"


@pytest.mark.parametrize("kind", KINDS)
def test_help_lists_every_field(capsys, kind):
    with pytest.raises(SystemExit):
        main([kind, "--help"])
    out = capsys.readouterr().out
    assert all(f"--{name.replace('_', '-')} " in out for name in KINDS[kind].fields)


def test_materials_are_listed(said):
    status, out, _ = said("materials")
    assert status == 0
    assert all(
        name in out
        for name in ("C45", "40C8", "4140", "4340", "304", "6061-T6", "Ti-6Al-4V", "EN-GJL-250", "class 10.9", "SAE 6150")
    )


def test_the_verdict_names_an_advisory_that_is_over_its_limit():
    assert "Over an advisory limit: fatigue" in " ".join(
        run("shaft", "--torque", "500 N*m", "--bending-moment", "800 N*m").stdout.split()
    )


def test_us_units_are_answered_in_kind_and_change_no_size(said, tmp_path):
    flags = ["flange", "--power", "20 hp", "--speed", "900"]
    out = said(*flags, "--out", tmp_path, "--formats", "json")[1]
    assert "lbf·in" in out
    assert not re.search(r"MPa|N·m|grew from [0-9.]+ mm", out)
    stored = json.loads((tmp_path / "design.json").read_bytes())
    assert stored == json.loads(said(*flags, "--json")[1])
    assert stored["values"] == keyseat.design("flange", power="20 hp", speed=900, units="metric").to_dict()["values"]
    assert f"{stored['values']['shaft_diameter']['value'] / 25.4:.5g} in" in out
    for metric in (["--units", "metric"], ["--shaft-diameter", "30"], ["--motor", "132M"]):
        assert "psi" not in said(*flags, *metric)[1]


def test_every_fault_is_reported_at_once_and_briefly(said):
    loads = '[{type = "pulley", at = "1 kg"}, {type = "force", at = 5, forse = "1 N"}]'
    status, _, err = said("shaft", "--power", "15", "--colour", "red", "--material", "C45", "--loads", loads)
    lines = err.splitlines()
    assert status == 2
    assert [line.split(": ")[1] for line in lines] == ["colour", "material", "power", *["loads"] * 5, "speed"]
    assert "shaft_material?" in lines[1]
    assert max(map(len, lines)) < 130


def test_the_help_of_a_shaft_lists_the_fields_of_a_load(capsys):
    with pytest.raises(SystemExit):
        main(["shaft", "--help"])
    out = capsys.readouterr().out
    assert all(words in out for words in ("type = pulley", "slack_tension", "helix_angle", "fillet"))


@pytest.mark.parametrize(
    ("words", "shown", "not_shown"),
    [
        ([], "42CrMo4", "Basis"),
        (["--units", "inch"], "psi", "MPa"),
        (["1018", "CD"], "370", "1045"),
        (["stainless"], "316L", "C45"),
    ],
)
def test_materials_are_searched_and_fit_a_terminal(said, words, shown, not_shown):
    status, out, _ = said("materials", *words)
    assert (status, shown in out, not_shown in out) == (0, True, False)
    assert max(map(len, out.splitlines())) <= 80
    assert "…" not in out


def test_help_leads_with_the_common_fields(capsys):
    with pytest.raises(SystemExit):
        main(["flange", "--help"])
    _, _, example, first_group, *_ = capsys.readouterr().out.split("\n\n")
    assert "keyseat flange --power" in example
    assert all(flag in first_group for flag in ("--power", "--shaft-diameter", "--shaft-material", "--units"))
    assert "--offset" not in first_group
