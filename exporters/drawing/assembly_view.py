"""The assembly in section, with overall sizes and a balloon for each part."""

from statistics import fmean

import shapely
from cadquery import Shape, Solid

from keyseat.geometry.model import Model
from keyseat.geometry.projection import behind, cut_faces, visible_edges
from keyseat.geometry.shapes import extent, location
from keyseat.geometry.sight import Loop, Point3, Sight
from keyseat.geometry.solids import solid_of
from keyseat.sizing.parts.dimension import diameter, length
from keyseat.sizing.parts.features import Bore, Pocket, Splines
from keyseat.sizing.parts.part import Part
from keyseat.sizing.parts.placement import Placement
from keyseat.sizing.parts.profile import Corner, turned_profile

from . import labels
from .callouts import ALONG_Y, ALONG_Z, ORIGIN, SECTION, SIDE, Callout, Guide, Leader, Linear, cross_section
from .conventions import across, as_drawn, outside_threads, with_breaks
from .marks import Mark, bounds
from .outline import Curve, Hatching, Outline, closed, fineness, lines_of, polygon
from .subject import DOWN
from .views import captioned, cross, cutting_plane, view

_UNHATCHED = ("shaft", "key", "fastener", "ring", "unit")
_TALLEST, _LONGEST = 135.0, 250.0  # mm on the paper


class AssemblyView:
    def __init__(self, model: Model) -> None:
        self.model, self.units = model, model.design.units
        everything = [model.placed(part, place) for part in model.design.parts for place in part.placements]
        self.box = extent(*everything)
        self.size = max(self.box.ylen, self.box.zlen)
        self.wanted = _TALLEST
        if any(part.is_envelope for part in model.design.parts):  # a shaft's rings and spacers need the whole width
            self.wanted = self.size * min(_TALLEST / self.box.ylen, _LONGEST / self.box.zlen)
        self._fineness = fineness(*everything)
        self._shapes: list[Shape] = []
        self._faces: list[tuple[Hatching, list[Loop]]] = []
        self._cut_edges: list[Curve] = []
        self._whole: list[tuple[Part, Placement, shapely.Geometry]] = []  # fasteners on the plane, with what each covers
        self._hidden: list[Curve] = []
        self._crosses: list[Curve] = []
        self._drawn: dict[str, Solid] = {}
        self.callouts: list[Callout] = [Guide(SECTION, ((0, 0, self.box.zmin), (0, 0, self.box.zmax))), *self._overall_sizes()]
        for item, part in enumerate(model.design.parts, 1):
            spots = self._add(part) or self._add_hidden(part)
            self.callouts.append(Leader(SECTION, tuple((spot, ORIGIN) for spot in spots[:6]), labels.balloon(item)))
        self._across = self._cross_section()
        self.outline = self._outline()

    def _outline(self) -> Outline:
        """Where two parts touch the kernel may hide the edge of both, so the edges of the cut faces are added."""
        covered = shapely.union_all([area for _, _, area in self._whole])
        cut = Outline(self._cut_edges, self._faces).without(covered.buffer(-self._fineness))
        seen = visible_edges(self._shapes, SECTION, self._fineness)
        drawn = Outline(seen).strokes.buffer(4 * self._fineness, quad_segs=1)
        missing = shapely.line_merge(cut.strokes.difference(drawn))
        outline = Outline([*seen, *lines_of(missing)], cut.faces).adding("HIDDEN", self._hidden).adding("OUTLINE", self._crosses)
        nuts_and_washers = shapely.union_all([area for part, _, area in self._whole if as_drawn(part) is part])
        for part, place, _ in self._whole:
            for layer, curve in outside_threads(part, SECTION, place):
                outline = outline.adding(layer, list(lines_of(shapely.LineString(curve).difference(nuts_and_washers))))
        for part in self.model.design.parts:
            for place in part.placements:
                outline = with_breaks(outline, part, SECTION, place)
        return outline

    def _add(self, part: Part) -> list[Point3]:
        """Draw it, and return spots on it where the plane cuts it. Fasteners are drawn whole."""
        spots = []
        is_tube = part.role == "shaft" and any(isinstance(feature, Bore) for feature in part.features)
        hatching = Hatching.of(part.material, len({each for each, _ in self._faces}))
        for place in part.placements:
            solid = self.model.placed(part, place)
            box = extent(solid)
            if box.xmax < 1e-6:
                continue
            is_cut = box.xmin < -1e-6
            if not is_cut:
                self._shapes.append(solid)
                continue
            if part.role == "fastener" and turned_profile(part.features):
                spots += self._add_fastener(part, place)
                continue
            rest = behind(solid, SECTION) or solid
            faces = cut_faces(rest, SECTION, self._fineness)
            self._shapes.append(rest)
            self._cut_edges += closed(faces)
            if part.role == "bearing":
                self._crosses += [arm for loops in faces for arm in _upright_cross(polygon(loops))]
            elif part.role not in _UNHATCHED or is_tube:
                self._faces += [(hatching, loops) for loops in faces]
            spots += _spots(faces)
        return spots

    def _add_fastener(self, part: Part, place: Placement) -> list[Point3]:
        drawn = as_drawn(part)
        if part.name not in self._drawn:
            self._drawn[part.name] = self.model.solids[part.name] if drawn is part else solid_of(part.name, drawn.features)
        solid, profile = self._drawn[part.name].moved(location(place)), turned_profile(drawn.features)
        is_end_on = abs(place.z_axis[0]) > 0.99
        if is_end_on:  # a pin across the plane is cut like any other part
            self._shapes.append(behind(solid, SECTION) or solid)
        else:
            sides = [[across(SECTION, place, side * corner.radius, corner.z) for corner in profile] for side in (1, -1)]
            hull = shapely.union_all([polygon([side]) for side in sides])
            self._whole.append((part, place, hull if profile[0].radius == 0 else hull.convex_hull))
            self._shapes.append(solid)
        return self._on_fastener(profile, place)

    def _on_fastener(self, profile: list[Corner], place: Placement) -> list[Point3]:
        """Spots on its widest part. A solid one also gets its centre line."""
        if profile[0].radius == 0:
            stations = [corner.z for corner in profile]
            self.callouts.append(Guide(SECTION, (place.point((0, 0, min(stations))), place.point((0, 0, max(stations))))))
        widest = max(corner.radius for corner in profile)
        _, y, z = place.point((0, 0, fmean(corner.z for corner in profile if corner.radius == widest)))
        return [(0, y + side * 0.7 * widest * place.z_axis[2], z - side * 0.7 * widest * place.z_axis[1]) for side in (1, -1)]

    def _add_hidden(self, part: Part) -> list[Point3]:
        """A part that the plane misses is drawn dashed."""
        solid = self.model.placed(part, part.placements[0])
        self._hidden += visible_edges([solid], SIDE, self._fineness)
        centre = solid.Center()
        return [(0, centre.y + extent(solid).ylen / 4, centre.z)]

    def _overall_sizes(self) -> list[Callout]:
        """Of the coupling itself, without the shaft ends that stand for the user's machine."""
        parts = self.model.design.parts
        body = [part for part in parts if part.is_body] or parts
        boxes = [extent(self.model.placed(part, place)) for part in body for place in part.placements]
        first, last = min(boxes, key=lambda box: box.zmin), max(boxes, key=lambda box: box.zmax)
        lowest, highest = min(boxes, key=lambda box: box.ymin), max(boxes, key=lambda box: box.ymax)
        height = highest.ymax - lowest.ymin
        turned = max((2 * corner.radius for part in body for corner in turned_profile(part.features)), default=0)
        width = diameter("across", turned) if abs(height - turned) < 0.005 * turned else length("across", round(height, 2))
        middle = (highest.ymax + lowest.ymin) / 2
        half = width.value / 2
        overall = length("overall", round(last.zmax - first.zmin, 2))
        return [
            Linear(
                SECTION,
                a=(0, 0.3 * first.ymin, first.zmin),
                b=(0, 0.3 * last.ymin, last.zmax),
                along=ALONG_Z,
                towards=DOWN,
                label=labels.sized(overall, self.units, "(", ")"),
            ),
            Linear(
                SECTION,
                a=(0, middle - half, lowest.center.z),
                b=(0, middle + half, highest.center.z),
                along=ALONG_Y,
                towards=ALONG_Z,
                label=labels.sized(width, self.units, "(", ")"),
            ),
        ]

    def _cross_section(self) -> tuple[Sight, Outline] | None:
        """Through the first joint, where the section along the axis cannot show how the torque passes."""
        parts = self.model.design.parts
        cuts = [
            (part, feature)
            for part in parts
            if part.role != "fastener" and not part.bought
            for feature in part.features
            if isinstance(feature, Pocket | Splines)
        ]
        hubs = [part for part in parts if part.role == "hub"]
        if not hubs or not cuts:
            return None
        beside = [
            part
            for part in parts
            if part.role == "fastener"
            and not part.name.endswith("set_screw")
            and abs(part.placements[0].origin[0]) > 1e-6
            and part.placements[0].z_axis[1]
        ]
        through = next(iter([*beside, *(part for part in parts if part.role == "key")]), hubs[0])
        z = extent(self.model.placed(through, through.placements[0])).center.z
        for part, pocket in reversed(cuts):
            if isinstance(pocket, Pocket) and pocket.mates and part.role == "hub" and not beside:
                z = pocket.frames[0].within(part.placements[0]).point((0, 0, pocket.depth / 3))[2]
        sight = cross_section(SECTION, round(z, 3) + 0.001)  # just off any face that lies there
        edges: list[Curve] = []
        hatched: list[tuple[Hatching, list[Loop]]] = []
        for number, part in enumerate(parts):
            for place in part.placements:
                solid = self.model.placed(part, place)
                box = extent(solid)
                if box.zmin < (sight.cut or ORIGIN)[2] < box.zmax and (rest := behind(solid, sight)):
                    faces = cut_faces(rest, sight, self._fineness)
                    edges += closed(faces)
                    if part.role not in _UNHATCHED or abs(place.z_axis[2]) > 0.5:  # never along a bolt or a pin
                        hatched += [(Hatching.of(part.material, number), loops) for loops in faces]
        return sight, Outline(edges, hatched)

    def blocks(self, scale: float) -> list[list[Mark]]:
        extra: list[Mark] = []
        callouts = list(self.callouts)
        others = []
        if self._across:
            sight, outline = self._across
            radius = max(map(abs, bounds(outline.marks(scale))))
            arrows, tags = cutting_plane(SECTION, (sight.cut or ORIGIN)[2], radius, "C", scale)
            extra += arrows
            callouts += tags
            others.append(captioned(view(sight, outline, [], scale, cross(radius)), "C–C"))
        return [view(SECTION, self.outline, callouts, scale, extra).marks, *others]


def _upright_cross(face: shapely.Polygon) -> list[Curve]:
    """ISO 8826-1's sign for a rolling bearing."""
    left, low, right, high = face.bounds
    x, y, wide, tall = (left + right) / 2, (low + high) / 2, (right - left) / 3, (high - low) / 3
    return [[(x - wide, y), (x + wide, y)], [(x, y - tall), (x, y + tall)]]


def _spots(faces: list[list[Loop]]) -> list[Point3]:
    """Well inside the largest faces."""
    polygons = sorted(map(polygon, faces), key=lambda face: -round(face.area, 3))
    centres = (shapely.maximum_inscribed_circle(face).coords[0] for face in polygons[:2])
    return [(0, y, z) for z, y in centres]
