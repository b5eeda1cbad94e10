"""A program written against the release of format 1, which uses every public name that it had. It must run unchanged."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import keyseat
from keyseat import Design, InputError, batch, build, cutters, design, export, load, select

assert {"Design", "InputError", "batch", "build", "cutters", "design", "export", "load", "select"} <= set(keyseat.__all__)

# 15 kW at 900 rpm is 159.15 N·m, which takes a 25 mm shaft with DIN 6885's 8 × 7 key.
flange = design("flange", power="15 kW", speed="900 rpm")
assert isinstance(flange, Design)
assert (flange.ok, flange.kind, flange.units, flange.name) == (True, "flange", "metric", flange.title)
assert (round(flange.values["torque"].value, 2), flange.values["torque"].unit) == (159.15, "N*m")
assert [flange.values[name].value for name in ("shaft_diameter", "key_width", "key_height")] == [25, 8, 7]
assert flange.values["shaft_diameter"].text("metric") == "25 mm"
for check in flange.checks:
    assert all(isinstance(text, str) for text in (check.name, check.title, check.unit, check.cure))
    assert abs(check.utilisation - check.demand / check.limit) < 1e-6
    assert check.ok or not check.binding
assert flange.governing in flange.checks
assert flange.failures == ()
assert all(isinstance(line, str) for line in (*flange.warnings, *flange.assumptions, *flange.growth, *flange.unchecked))
assert flange.to_dict()["format"] == 1
assert "<table>" in flange._repr_html_()

try:
    design("flange", power="15 kW")
except InputError as error:
    refusal = error
assert isinstance(refusal, ValueError)
assert refusal.field == "speed"
assert refusal.problem in str(refusal)

files = export(flange, "flange", formats=["step", "stl"])
assert {Path("flange/assembly.step"), Path("flange/parts/driver_half.stl")} <= set(files)
assert all(file.is_file() for file in files)
assert load("flange/design.json").to_dict() == load("flange/spec.toml").to_dict() == json.loads(files[0].read_text("utf-8"))
thin = load("flange/design.json", shaft_diameter="12 mm", service_factor=None)
assert not thin.ok
assert all(check.cure for check in thin.failures)

selection = select(power="7.5 kW", speed="1440 rpm", offset="0.2 mm")
masses = [candidate.mass for candidate in selection.fitting]
assert masses == sorted(masses)
assert "jaw" in [candidate.design.kind for candidate in selection.fitting]
assert isinstance(selection.left_out["flange"], str)
assert all(isinstance(line, str) for line in selection.advice)
assert json.dumps(selection.to_dict())

assembly = build(flange)
half = assembly.objects["driver_half"]
assert half.obj.moved(half.loc).Volume() > 0
assert {"driven_half", "bolt_1", "bolt_2"} <= set(assembly.objects)

joint = cutters(design("key", torque="150 N*m", shaft_diameter="30 mm"))
shaft_cutter, hub_cutter = joint
assert (shaft_cutter, hub_cutter) == (joint.shaft, joint.hub)
assert round(joint.shaft.BoundingBox().xlen, 3) == 8
assert round(joint.hub.BoundingBox().xlen, 3) == 30

Path("drives.csv").write_text("name,torque\npump,50 N*m\nfan,heavy\n")
with ThreadPoolExecutor(1) as executor:
    pump, fan = batch("drives.csv", "packs", formats="json", jobs=1, timeout=300, executor=executor, kind="muff")
assert (pump.number, pump.name, pump.status, pump.folder, pump.skipped) == (2, "pump", "passes", Path("packs/pump"), False)
assert pump.design["values"]["torque"] == {"value": 50, "unit": "N*m"}
assert (fan.status, fan.design, fan.folder) == ("bad input", None, None)
assert "torque" in fan.message
