"""Render the manual's pictures and the studio's thumbnails: `python docs/make_pictures.py [NAME ...]`.

The drawing sheets need `rsvg-convert` on the PATH.
"""

import subprocess
import sys
from collections.abc import Callable
from functools import partial
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from PIL import Image

import keyseat
from keyseat.exporters.picture import picture
from keyseat.exporters.printing import print_set
from keyseat.geometry.cutaway import cutaway, exploded
from keyseat.geometry.model import Model
from keyseat.sizing.joints.types import JOINTS
from keyseat.sizing.kinds import KINDS
from keyseat.sizing.parts.placement import HERE, Placement
from keyseat.sizing.selection import COUPLINGS
from keyseat.verification.pictures import picture as stress_picture

ROOT = Path(__file__).resolve().parent.parent
PICTURES = ROOT / "docs" / "pictures"
PUMP = {"power": "15 kW", "speed": "970 rpm", "driver": "electric-motor", "driven_machine": "centrifugal pump"}  # the README's
THUMBNAILS = ROOT / "app" / "studio" / "pictures"
OTHER_JOINTS: dict[str, dict[str, Any]] = {
    "spline": {"kind": "spline", **KINDS["spline"].example},
    "involute": {"kind": "spline", "reference_diameter": 30, "module": 2},
    "cone": {"kind": "key", "taper": "1:10", "shaft_diameter": 30},
}


def example(kind: str, **fields: Any) -> keyseat.Design:
    return keyseat.design(kind, **{**KINDS[kind].example, **fields})


def shaded(design: keyseat.Design, width: int, height: int, view: Callable[[Model], Any] = cutaway) -> Image.Image:
    """Centred on white, so that pictures in a row line up."""
    drawn = Image.open(BytesIO(picture(view(Model(design)), width, height)))
    canvas = Image.new("RGB", (width, height), "white")
    canvas.paste(drawn, ((width - drawn.width) // 2, (height - drawn.height) // 2))
    return canvas


def thumbnail(kind: str) -> Image.Image:
    return shaded(example(kind), 360, 270)


def taken_apart(kind: str) -> Image.Image:
    return shaded(example(kind), 560, 320, exploded)


def joint(key_type: str) -> Image.Image:
    """The hub is drawn off the shaft's end and a single key is lifted from its seat."""
    diameter = {"tangent": 100, "set-screw": 12, "d-flat": 12}.get(key_type, 30)
    spec = OTHER_JOINTS.get(key_type, {"kind": "key", "key_type": key_type, "shaft_diameter": diameter})
    model = Model(keyseat.design(**spec))
    gap = model.design.values["hub_length"].value + 0.9 * diameter
    moves = {"hub": (0, 0, -gap), "key": (0, 0.5 * diameter, 0), "fastener": (0, 0.9 * diameter, 0)}
    if key_type == "cross-pin":
        moves["key"] = (0, 1.7 * diameter, 0)
    elif key_type == "tangent":
        moves["key"] = (0, 0, 0)
    elif key_type == "set-screw":
        moves["fastener"] = moves["hub"]
    elif key_type == "cone":
        moves["hub"], moves["fastener"] = (0, 0, -gap - diameter), (0, 0, -gap - 1.3 * diameter)
    bodies = [
        (model.mesh(part).placed(place.moved(*moves.get(part.role, (0, 0, 0)))), model.colour(part))
        for part in model.design.parts
        for place in part.placements
    ]
    return shaded(model.design, 280, 190, lambda _: bodies)


def sheet(design: keyseat.Design, name: str) -> Image.Image:
    with TemporaryDirectory() as folder:
        keyseat.export(design, folder, "svg")
        command = ["rsvg-convert", "--width=1500", "--background-color=white", f"{folder}/drawings/{name}.svg"]
        return Image.open(BytesIO(subprocess.run(command, check=True, capture_output=True).stdout))


def countershaft() -> keyseat.Design:
    return keyseat.load(ROOT / "examples" / "shaft_countershaft.toml")


def on_the_bed() -> Image.Image:
    job = keyseat.load(ROOT / "examples" / "stepper_oldham.toml").printing
    assert job
    prints = print_set(job)
    assert prints.coupon
    from_above = Placement(x_axis=(0, 0, 1), y_axis=(1, 0, 0), z_axis=(0, 1, 0))
    bodies = [(mesh.placed(HERE.moved(18, 20)), (0.29, 0.49, 0.72)) for _, mesh in prints.plates["plate.3mf"]] + [
        (prints.coupon, (0.91, 0.58, 0.18))
    ]
    return Image.open(BytesIO(picture([(mesh.placed(from_above).faceted(), colour) for mesh, colour in bodies], 900, 480)))


def stress() -> Image.Image:
    section, _ = keyseat.verify(keyseat.design("flange", **PUMP)).maps
    return Image.open(BytesIO(stress_picture(section, "metric")))


RECIPES: dict[Path, Callable[[], Image.Image]] = {
    PICTURES / "flange.png": lambda: shaded(keyseat.design("flange", **PUMP), 480, 300),
    PICTURES / "stress.png": stress,
    PICTURES / "printed.png": on_the_bed,
    PICTURES / "flange-sheet.png": lambda: sheet(keyseat.design("flange", **PUMP), "driver_half"),
    PICTURES / "shaft-sheet.png": lambda: sheet(countershaft(), "shaft"),
    PICTURES / "shaft-assembly-sheet.png": lambda: sheet(keyseat.load(ROOT / "examples" / "shaft_gearbox.toml"), "assembly"),
    THUMBNAILS / "gear-nylon.png": lambda: shaded(keyseat.design("gear", style="nylon", torque="60 N*m"), 360, 270),
    **{THUMBNAILS / f"{kind}.png": partial(thumbnail, kind) for kind in KINDS},
    **{PICTURES / f"exploded-{kind}.png": partial(taken_apart, kind) for kind in COUPLINGS},
    **{PICTURES / f"joint-{key_type}.png": partial(joint, key_type) for key_type in (*JOINTS, *OTHER_JOINTS)},
}


def main(prefixes: list[str]) -> None:
    for path, draw in RECIPES.items():
        if not prefixes or path.name.startswith(tuple(prefixes)):
            path.parent.mkdir(parents=True, exist_ok=True)
            colours = 48 if path.stem.endswith("sheet") else 256
            method = Image.Quantize.MEDIANCUT if path.stem == "stress" else Image.Quantize.MAXCOVERAGE
            draw().convert("RGB").quantize(colours, method, dither=Image.Dither.NONE).save(path, optimize=True)
            print(f"{path.relative_to(ROOT)}: {path.stat().st_size // 1000} kB")


if __name__ == "__main__":
    main(sys.argv[1:])
