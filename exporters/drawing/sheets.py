"""The sheets of a design: one for the assembly and one for each part that is made."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from io import BytesIO

from PIL import Image

from keyseat.geometry.mesh import picture_mesh
from keyseat.geometry.model import Model
from keyseat.sizing.parts.part import Part
from keyseat.sizing.record.design import Design
from keyseat.sizing.units import MASS

from ..picture import picture
from .assembly_view import AssemblyView
from .border import Heading, border
from .labels import in_style
from .linear import NoRoom
from .marks import Mark, Picture, Sheet
from .notes import assembly_notes, part_notes
from .paper import Paper, arranged, papers, scale_for, scales
from .part_views import PartViews

_PICTURE_SIDES = (42, 26)  # mm on the paper, at most: the smaller is taken before a larger sheet
_PICTURE_PIXELS = 300
_GREY = (0.82, 0.83, 0.85)


@dataclass(frozen=True)
class _Draft:
    """A sheet before it has a scale. `shaded` is a PNG of its part."""

    name: str
    views: PartViews | AssemblyView
    heading: Heading
    shaded: bytes = b""


def drawn_together(design: Design) -> list[list[Part]]:
    """The parts that are made, in the lots that `part_sheets` takes: the hubs in one, and each of the rest alone."""
    made = [part for part in design.parts if not part.bought]
    hubs = [part for part in made if part.role == "hub"]
    return [*([hubs] if hubs else []), *([part] for part in made if part.role != "hub")]


def part_sheets(model: Model, parts: Sequence[Part]) -> list[Sheet]:
    """Those of about one size, as the halves of a pair are, are drawn at one scale."""
    design = model.design
    drafts = [_part(model, part, model.made.index(part) + 2) for part in parts]
    sheets = [_sheet(design, draft) for draft in drafts]
    for index, draft in enumerate(drafts):
        size = draft.views.size
        scale = max(sheet.scale for sheet, other in zip(sheets, drafts, strict=True) if abs(other.views.size - size) < 0.1 * size)
        if scale != sheets[index].scale:
            sheets[index] = _laid_out(design, draft, [(scale, papers(design.units))]) or sheets[index]
    return sheets


def assembly_sheet(model: Model) -> Sheet:
    return _sheet(model.design, _assembly(model))


def _assembly(model: Model) -> _Draft:
    design = model.design
    parts = [
        (str(item), str(part.quantity), part.name, in_style(part.description, design.units), part.material.full_name)
        for item, part in enumerate(design.parts, 1)
    ]
    mass = MASS.text(sum(model.mass(part) * part.quantity for part in design.parts), design.units)
    if bought := design.values.get("unit_mass"):
        mass = f"about {MASS.roughly(bought.inside, design.units)}"
    elif any(part.is_envelope for part in design.parts):
        mass += ", bare"
    heading = Heading(
        title="Assembly",
        material="See the parts list",
        mass=mass,
        quantity=1,
        number=1,
        total=len(model.made) + 1,
        notes=assembly_notes(design),
        parts=parts,
    )
    return _Draft("assembly", AssemblyView(model), heading)


def _part(model: Model, part: Part, number: int) -> _Draft:
    design, solid = model.design, model.solids[part.name]
    heading = Heading(
        title=in_style(part.description, design.units),
        item=f"{design.parts.index(part) + 1}, {part.name}",
        material=part.material.full_name,
        mass=MASS.text(model.mass(part), design.units),
        quantity=part.quantity,
        number=number,
        total=len(model.made) + 1,
        notes=part_notes(design, part),
    )
    shaded = picture([(picture_mesh(solid, _PICTURE_PIXELS), _GREY)], _PICTURE_PIXELS, _PICTURE_PIXELS)
    return _Draft(part.name, PartViews(part, solid, design.units), heading, shaded)


def _sheet(design: Design, draft: _Draft) -> Sheet:
    """At the scale that suits the part, on the smallest sheet; one scale down is preferred to a sheet beyond A3."""
    ladder, sizes, views = scales(design.units), papers(design.units), draft.views
    best = ladder.index(scale_for(views.size, views.wanted, design.units))
    larger, smaller = ladder[max(best - 1, 0)], ladder[min(best + 1, len(ladder) - 1)]
    attempts = [(ladder[best], sizes[:2])]
    if views.size * smaller >= 0.7 * views.wanted:
        attempts.append((smaller, sizes[:2]))
    attempts += [(ladder[best], sizes[2:]), (larger, sizes), (smaller, sizes)]
    if sheet := _laid_out(design, draft, attempts):
        return sheet
    raise ValueError(f"the drawing of {draft.name} fits no sheet")


def _laid_out(design: Design, draft: _Draft, attempts: Sequence[tuple[float, Sequence[Paper]]]) -> Sheet | None:
    """At the first scale that fits one of its papers."""
    blocks: dict[float, list[list[Mark]]] = {}
    for scale, choices in attempts:
        try:
            if scale not in blocks:
                blocks[scale] = draft.views.blocks(scale)
        except NoRoom:
            continue
        for paper in choices:
            marks, taken = border(design, draft.heading, paper, scale)
            left, bottom, right, top = paper.frame
            for shaded in _pictures(draft.shaded):
                if placed := arranged([*blocks[scale], *shaded], (left + 4, bottom + 4, right - 4, top - 4), taken):
                    return Sheet(
                        draft.name,
                        title=f"{design.name}: {draft.name}",
                        width=paper.width,
                        height=paper.height,
                        scale=scale,
                        units=design.units,
                        marks=(*marks, *placed),
                    )
    return None


def _pictures(png: bytes) -> Iterator[list[list[Mark]]]:
    """The blocks to add to the views, best first."""
    if not png:
        yield []
        return
    width, height = Image.open(BytesIO(png)).size
    for side in _PICTURE_SIDES:
        yield [[Picture(png, (0, 0, side * width / _PICTURE_PIXELS, side * height / _PICTURE_PIXELS))]]
