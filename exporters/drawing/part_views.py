"""The views of one part, as blocks to be arranged on a sheet."""

from math import sqrt

from cadquery import Solid

from keyseat.geometry.shapes import extent
from keyseat.geometry.sight import Sight
from keyseat.geometry.solids import solid_of
from keyseat.sizing.parts.features import CrownedTeeth, InvoluteBore, InvoluteShaft, SprocketTeeth
from keyseat.sizing.parts.part import Part

from . import labels
from .callouts import TOP, Callout, Leader, Linear
from .conventions import as_drawn, outside_threads, with_breaks, with_other_half, with_tapped_holes
from .data_table import data_table
from .features import callouts_of_part
from .marks import Arc, Mark, bounds, line
from .outline import Hatching, Outline, outline_of
from .paper import in_projection, scale_for, scale_text
from .subject import Subject
from .views import Detail, captioned, cross, cutting_plane, detail_view, split_details, view

_SECTION_LETTERS = [letter * repeat for repeat in (1, 2, 3) for letter in "CDEFGHJKLMNP"]
_DETAIL_LETTERS = [letter + suffix for suffix in ("", *"123456789") for letter in "ZYXWVUTS"]
_SHAFT_ON_PAPER, _LONGEST_ON_PAPER = 14, 150  # mm: how thick a shaft is drawn, unless that makes it longer than this


class PartViews:
    def __init__(self, part: Part, solid: Solid, units: str) -> None:
        drawn = as_drawn(part)
        if drawn is not part:
            solid = solid_of(part.name, drawn.features)
        box = extent(solid)
        self.subject = Subject(drawn, units, box.center.toTuple(), box.ymin)
        self.units = units
        self.callouts = callouts_of_part(self.subject)
        if missing := set(drawn.dimensions) - self.subject.said:
            raise ValueError(
                f"the drawing of {part.name} would lack {', '.join(sorted(dimension.name for dimension in missing))}"
            )
        sights = dict.fromkeys([self.subject.main, *(callout.sight for callout in self.callouts)])
        self.outlines = {sight: self._outline(part, solid, sight) for sight in sights}
        self.sections = sorted(
            (sight for sight in sights if sight.cut and sight != self.subject.main), key=lambda sight: sight.cut or ()
        )
        self.size = max(box.xlen, box.ylen, box.zlen)
        self._thickness = box.xlen

    def _outline(self, part: Part, solid: Solid, sight: Sight) -> Outline:
        outline = with_breaks(with_tapped_holes(outline_of(solid, sight, Hatching.of(part.material)), part, sight), part, sight)
        for layer, curve in outside_threads(part, sight):
            outline = outline.adding(layer, [curve])
        is_end_on = not sight.right[2]
        return with_other_half(outline, part, sight) if self.subject.is_half_shell and is_end_on and not sight.cut else outline

    @property
    def wanted(self) -> float:
        """How large to draw it, in mm: a shaft with many lengths needs more paper."""
        if self.subject.part.role == "key":
            return 55
        if self.subject.part.role == "shaft":
            lengths = sum(isinstance(callout, Linear) and callout.sight == self.subject.main for callout in self.callouts)
            return max(80, 9 * lengths, min(_SHAFT_ON_PAPER * self.size / self._thickness, _LONGEST_ON_PAPER))
        return 68

    def blocks(self, scale: float) -> list[list[Mark]]:
        main = self.subject.main
        in_sections = [callout for callout in self.callouts if callout.sight in self.sections]
        staying, details = split_details([callout for callout in self.callouts if callout.sight not in self.sections], scale)
        lettered = list(zip(_DETAIL_LETTERS, details, strict=False))

        def drawn(sight: Sight) -> list[Mark]:
            outline = self.outlines[sight]
            callouts = [callout for callout in staying if callout.sight == sight]
            extra: list[Mark] = []
            for letter, detail in lettered:
                if detail.sight == sight:
                    ring, pointer = _marked(detail, letter, scale)
                    extra.append(ring)
                    callouts.append(pointer)
            if sight == main:
                for letter, section in zip(_SECTION_LETTERS, self.sections, strict=False):
                    radius = max(map(abs, bounds(self.outlines[section].marks(scale))))
                    arrows, tags = cutting_plane(main, (section.cut or (0, 0, 0))[2], radius, letter, scale)
                    extra += arrows
                    callouts += tags
            else:
                extra += self._centre_lines(sight, scale)
            return view(sight, outline, callouts, scale, extra).marks

        left, right, above = (
            drawn(sight) if sight in self.outlines and sight != main else []
            for sight in (self.subject.from_start, self.subject.from_end, TOP)
        )
        blocks = [in_projection(drawn(main), left=left, right=right, above=above, is_third_angle=self.units == "inch")]
        blocks += [
            self._section(letter, sight, in_sections, scale)
            for letter, sight in zip(_SECTION_LETTERS, self.sections, strict=False)
        ]
        for letter, detail in lettered:
            larger = max(scale_for(detail.smallest, 5, self.units), scale_for(1, 1.5 * scale, self.units))
            blocks.append(captioned(detail_view(detail, self.outlines[detail.sight], larger), f"{letter} ({scale_text(larger)})"))
        return blocks + [data_table(table, self.units) for table in _tooth_tables(self.subject.part)]

    def _centre_lines(self, sight: Sight, scale: float) -> list[Mark]:
        if not self.subject.profile:
            return []
        left, _, right, _ = box = bounds(self.outlines[sight].marks(scale))
        return [line((left - 3, 0), (right + 3, 0), layer="CENTRE")] if sight == TOP else cross(max(map(abs, box)))

    def _section(self, letter: str, sight: Sight, callouts: list[Callout], scale: float) -> list[Mark]:
        """Drawn larger than the main view if its slot would be too small to read."""
        outline = self.outlines[sight]
        larger = max(scale, scale_for(2 * max(map(abs, bounds(outline.marks(1)))), 22, self.units))
        canvas = view(
            sight, outline, [callout for callout in callouts if callout.sight == sight], larger, self._centre_lines(sight, larger)
        )
        caption = f"{letter}–{letter}"
        if larger != scale:
            caption += f" ({scale_text(larger)})"
        return captioned(canvas, caption)


def _tooth_tables(part: Part) -> list[tuple[tuple[str, str], ...]]:
    tables = [each.teeth.table for each in part.features if isinstance(each, InvoluteShaft | InvoluteBore | CrownedTeeth)]
    tables += [each.table for each in part.features if isinstance(each, SprocketTeeth)]
    return list(dict.fromkeys(tables))


def _marked(detail: Detail, letter: str, scale: float) -> tuple[Mark, Leader]:
    """The ring round a detail in its view, and the letter that points to it."""
    radius = max(detail.radius, 2 / scale)
    x, y = detail.centre
    sight = detail.sight

    def solid_point(u: float, v: float) -> tuple[float, float, float]:
        a, b, c = (u * right + v * up for right, up in zip(sight.right, sight.up, strict=True))
        return a, b, c

    ways = [(u * sqrt(0.5), v * sqrt(0.5)) for u in (1, -1) for v in (1, -1)]
    targets = tuple((solid_point(x + radius * u, y + radius * v), solid_point(u, v)) for u, v in ways)
    return Arc((x * scale, y * scale), radius * scale, "THIN"), Leader(sight, targets, labels.words(letter, 4))
