"""Measuring a DXF sheet as it was written, with ezdxf's own font metrics."""

import re
from io import StringIO
from itertools import pairwise

import ezdxf
import shapely
from ezdxf.fonts import fonts
from ezdxf.path import make_path
from ezdxf.tools.text_size import text_size
from shapely import affinity

from keyseat.exporters.drawing.dxf import dxf
from keyseat.exporters.drawing.sheets import assembly_sheet, drawn_together, part_sheets
from keyseat.exporters.fonts import font_folder
from keyseat.geometry.model import Model

fonts.font_manager.scan_folder(font_folder())
NUMBER = r"\d*\.?\d+"


def drawn(design):
    model = Model(design)
    sheets = [assembly_sheet(model), *(sheet for parts in drawn_together(design) for sheet in part_sheets(model, parts))]
    documents = {sheet.name: ezdxf.read(StringIO(dxf(sheet).decode())) for sheet in sheets}
    for document in documents.values():
        document.styles.get("KEYSEAT").dxf.font = "DejaVuSans.ttf"  # that of the PDF, which is wider than the file's own
    return documents


def entities(document):
    for entity in document.modelspace():
        if entity.dxftype() == "DIMENSION":
            yield from entity.get_geometry_block()
        else:
            yield from entity.virtual_entities() if entity.dxftype() == "INSERT" else [entity]


def words(document):
    return [entity.plain_text() for entity in entities(document) if entity.dxftype() in ("TEXT", "MTEXT")]


def collisions(document):
    """Text that touches other text, any line or a hatched face, or lies outside the frame."""
    texts, boxes, others = [], [], []
    for entity in entities(document):
        if entity.dxftype() == "TEXT":
            x, y, _ = entity.dxf.insert
            texts.append(entity.dxf.text)
            boxes.append(
                affinity.rotate(
                    shapely.box(x, y, x + text_size(entity).width, y + entity.dxf.height), entity.dxf.rotation, (x, y)
                )
            )
        elif entity.dxftype() == "HATCH":
            outer, *holes = ([vertex[:2] for vertex in path.vertices] for path in entity.paths)
            others.append(shapely.Polygon(outer, holes))
        elif entity.dxftype() == "LEADER":
            others.append(shapely.LineString([point[:2] for point in entity.vertices]))
        elif entity.dxftype() != "MTEXT":
            points = [point.vec2 for point in make_path(entity).flattening(1e9, 8)]
            others += [shapely.LineString(pair) for pair in pairwise(points)]
    (border,) = document.modelspace().query("*[layer=='FRAME']")
    frame = shapely.Polygon(border.get_points("xy"))
    touching = [(texts[a], texts[b]) for a, b in shapely.STRtree(boxes).query(boxes, "intersects").T if a < b]
    crossed = [(texts[a], "a line") for a in set(shapely.STRtree(others).query(boxes, "intersects")[0])]
    return touching + crossed + [(text, "the frame") for text, box in zip(texts, boxes, strict=True) if not frame.contains(box)]


def reading(dimension):
    """The figure that a CAD program puts for <>."""
    if dimension.dimtype == dimension.ANGULAR_3P:
        return dimension.get_measurement()
    return dimension.get_measurement() * dimension.override().get("dimlfac", 1)


def faults(design):
    """Of all its sheets: collisions, dimensions left out, and dimensions whose text is not what they measure."""
    is_inch = design.units == "inch"
    found, per_unit = [], 25.4 if is_inch else 1
    parts = {part.name: part for part in design.parts}
    for name, document in drawn(design).items():
        found += [(name, *pair) for pair in collisions(document)]
        found += [(name, error.message) for error in document.audit().errors]
        for dimension in document.query("DIMENSION"):
            shown = dimension.get_geometry_block().query("TEXT").first.dxf.text
            written = re.search(NUMBER, re.sub(r"^\d+× ", "", shown))
            if "<>" not in dimension.dxf.text or abs(float(written[0]) - reading(dimension)) * per_unit > 0.02:
                found.append((name, shown, f"measures {reading(dimension)}"))
        text = " ".join(words(document))
        numbers = [float(number) * per_unit for number in re.findall(NUMBER, text)]
        for size in parts[name].dimensions if name in parts else ():
            wanted = size.value * (per_unit if size.type in ("count", "angle") else 1)
            is_there = (
                size.callout in text
                if size.callout
                else any(abs(number - wanted) < 0.014 * (1 + 25 * (size.type == "angle")) for number in numbers)
            )
            if not is_there or (size.fit not in text and not is_inch):
                found.append((name, size.name, "is left out"))
    return found
