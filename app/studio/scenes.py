"""What the builder's process makes for the tabs and the downloads. Each loads its CAD code there, so the server never does."""

import logging
from base64 import b64encode
from collections.abc import Collection
from dataclasses import dataclass, field
from logging.handlers import BufferingHandler
from typing import Any

from ..exporters.pack import font_warnings, pack_files
from ..geometry.instances import instances
from ..geometry.kernel import kernel
from ..sizing.errors import InputError
from ..sizing.parts.placement import HERE, Placement
from ..sizing.record.design import Design
from ..verification import wording
from ..verification.errors import SolveError

Scene = dict[str, Any]  # as viewer.js takes it
_Z_UPWARDS = Placement(x_axis=(0, 0, 1), y_axis=(1, 0, 0), z_axis=(0, 1, 0))
_BED, _PLASTIC, _FLEXIBLE = (0.85, 0.87, 0.9), (0.29, 0.49, 0.72), (0.62, 0.52, 0.74)


@dataclass(frozen=True, kw_only=True)
class Verified:
    """`pictures` are PNG, by title. One that could not be made has only its `verdict`, which says why."""

    verdict: str
    ok: bool = False
    rows: list[tuple[str, ...]] = field(default_factory=list)
    advice: list[str] = field(default_factory=list)
    pictures: list[tuple[str, bytes]] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Plates:
    scene: Scene
    troubles: list[str]
    notes: list[str]


@kernel()
def model(design: Design) -> Scene:
    from ..exporters.glb import Body, glb_of
    from ..geometry.cutaway import spread
    from ..geometry.model import colour_of
    from ..geometry.preview import preview_mesh

    meshes = {part.name: preview_mesh(part.features) for part in design.parts}
    bodies = [Body(part.name, meshes[part.name], colour_of(design, part), instances(part)) for part in design.parts]
    placed = [(part, name, place) for part in design.parts for name, place in instances(part)]
    uncut = ("key",) if design.kind == "shaft" else ("key", "shaft")
    return {
        "glb": b64encode(glb_of(bodies)).decode(),
        "spreads": {name: spread(part, meshes[part.name], place) for part, name, place in placed},
        "whole": [name for part, name, _ in placed if part.role in uncut],
        "glassy": [name for part, name, _ in placed if part.role == "wheel"],
    }


@kernel()
def plates(design: Design) -> Plates | None:
    """The beds side by side, if it is to be printed."""
    from ..exporters.glb import Body, glb_of
    from ..exporters.printing import print_set
    from ..geometry.mesh import mesh_of
    from ..geometry.shapes import box

    if not design.printing:
        return None
    prints, side = print_set(design.printing), design.printing.bed
    bed = mesh_of(box((0, side), (0, side), (-side / 100, 0)), 1)
    bodies, labels = [], []
    for number, (file, laid_out) in enumerate(prints.plates.items()):
        place = HERE.moved(x=1.1 * side * number).within(_Z_UPWARDS)
        colour = _PLASTIC if file == "plate.3mf" else _FLEXIBLE
        bodies += [Body(file, bed, _BED, [(file, place)])]
        bodies += [Body(name, mesh.faceted(), colour, [(name, place)]) for name, mesh in laid_out]
        labels.append({"text": f"{file}, on a {side:g} mm bed", "at": place.point((side / 2, side, 0))})
    scene = {"glb": b64encode(glb_of(bodies)).decode(), "labels": labels}
    return Plates(scene, list(prints.troubles), [note for note in prints.notes if note not in prints.troubles])


def files_and_warnings(design: Design, formats: Collection[str]) -> tuple[dict[str, bytes], list[str]]:
    """The warnings are those that the command would print, such as of a part too big for the bed."""
    log, held = logging.getLogger("keyseat"), BufferingHandler(capacity=10_000)
    log.addHandler(held)
    try:
        files = pack_files(design, formats)
    finally:
        log.removeHandler(held)
    return files, [*(record.getMessage() for record in held.buffer), *font_warnings(design, formats)]


def verified(design: Design) -> Verified:
    from ..verification.pictures import picture
    from ..verification.verifying import verification_of

    try:
        found = verification_of(design)
    except InputError as refusal:
        return Verified(verdict=f"Not verified: {refusal.problem}")
    except (SolveError, ImportError) as error:
        return Verified(verdict=f"Not verified: {error}")
    return Verified(
        verdict=wording.verdict(found),
        ok=found.ok,
        rows=[wording.row(result, design.units) for result in found.results],
        advice=wording.advice(found),
        pictures=[(each.title, picture(each, design.units)) for each in found.maps],
        assumptions=[*found.assumptions, *wording.notch_factors(found)],
    )
