"""Mending the kernel's STEP text: escaped names, typed tolerances, and nothing that differs from run to run."""

import re
from collections.abc import Iterator, Sequence
from itertools import count

from keyseat.geometry.model import Colour
from keyseat.sizing.record.design import Design

from .stamp import FAILS, file_date, product

TITLE = "KEYSEAT_TITLE"  # stands in for the user's text, which the kernel does not escape as the standard asks


def finished(text: str, design: Design, name: str, colours: Sequence[Colour]) -> bytes:
    """`colours` are those of the solids, in the order in which they were added."""
    title = design.name if design.ok else f"{design.name} ({FAILS})"
    header = (
        f"FILE_DESCRIPTION(({_string(title)}),'2;1');\n"
        f"FILE_NAME('{name}.step','{file_date():%Y-%m-%dT%H:%M:%S}',({_string(design.spec.text('author'))}),(''),'Open "
        f"CASCADE','{product()}','');\n"
    )
    body = text[text.index("FILE_SCHEMA") : text.rindex("ENDSEC;")]
    numbers = count(1)  # the kernel's own count runs on from file to file, and so moves its line breaks
    body = re.sub(
        r"NEXT_ASSEMBLY_USAGE_OCCURRENCE\(\s*'\d+'([^;]*)",
        lambda match: f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{next(numbers)}'{''.join(match[1].split())}",
        body,
    )
    body = re.sub(r"= MEASURE_WITH_UNIT\(([-+.\dE]+),", r"= LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(\1),", body)
    styles = "".join(_styles(body, colours))
    return (
        f"ISO-10303-21;\nHEADER;\n{header}{body.replace(repr(TITLE), _string(title))}{styles}ENDSEC;\nEND-ISO-10303-21;\n".encode(
            "ascii"
        )
    )


def _styles(body: str, colours: Sequence[Colour]) -> Iterator[str]:
    """The kernel can write these, but in the order of their addresses in memory."""
    solids = re.findall(r"ADVANCED_BREP_SHAPE_REPRESENTATION\('',\s*\(#\d+,\s*(#\d+)\s*\)\s*,\s*(#\d+)", body)
    last = int(body[body.rindex("\n#") + 2 :].split()[0])
    for (solid, context), colour in zip(solids, colours, strict=True):
        entities = (
            "COLOUR_RGB('',{:.3f},{:.3f},{:.3f})".format(*colour),
            "FILL_AREA_STYLE_COLOUR('',@)",
            "FILL_AREA_STYLE('',(@))",
            "SURFACE_STYLE_FILL_AREA(@)",
            "SURFACE_SIDE_STYLE('',(@))",
            "SURFACE_STYLE_USAGE(.BOTH.,@)",
            "PRESENTATION_STYLE_ASSIGNMENT((@))",
            f"STYLED_ITEM('color',(@),{solid})",
            f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(@),{context})",
        )
        for entity in entities:
            yield f"#{last + 1} = {entity.replace('@', f'#{last}')};\n"
            last += 1


def _string(text: str) -> str:
    """As ISO 10303-21 escapes it: four digits for a character up to U+FFFF, and eight beyond. It has no surrogates."""
    text = text.replace("\\", "\\\\").replace("'", "''")
    text = re.sub(r"[^ -~\U00010000-\U0010ffff]+", lambda run: _escaped(run[0], 2), text)
    text = re.sub(r"[^ -~]+", lambda run: _escaped(run[0], 4), text)
    return f"'{text}'"


def _escaped(letters: str, bytes_each: int) -> str:
    digits = "".join(f"{ord(letter):0{2 * bytes_each}X}" for letter in letters)
    return f"\\X{bytes_each}\\{digits}\\X0\\"
