"""Users' text in any script, read back from the PDF and STEP files."""

import re
import shutil
import subprocess

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from reading import Step, name_of
from support import run

import keyseat
from keyseat.exporters.fonts import font_file

NOWHERE = "\U0003fff0"  # unassigned, so that no font has it
IN_STIX = "\u29b0"  # ⦰, which DejaVu Sans lacks and another of matplotlib's fonts has
NAME = f"Pump {NOWHERE} and {IN_STIX} drive 𝔸é'\\😀"


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pack")
    loads = f'[{{type = "force", at = "150 mm", force = "2 kN", name = "Fan {NOWHERE} wheel"}}]'
    fields = {
        "name": NAME,
        "author": f"Zoë {NOWHERE}",
        "drawing-number": f"A{IN_STIX}7",
        "revision": f"B{NOWHERE}",
        "loads": loads,
    }
    flags = [word for name, text in fields.items() for word in (f"--{name}", text)]
    done = run("shaft", "--bearings", "0 mm, 400 mm", *flags, "--out", folder, "--formats", "pdf,step")
    assert done.returncode == 0
    return folder, done.stderr


def fonts_of(words, file):
    """The fonts that these words are set in, wherever they stand."""
    letters = []

    def note(text, _, __, font, ___):
        letters.extend((letter, font["/BaseFont"][8:].removesuffix("-Bold")) for letter in "".join(text.split()) if font)

    for page in PdfReader(file).pages:
        page.extract_text(visitor_text=note)
    found = re.finditer(words, "".join(letter for letter, _ in letters))
    return {font for each in found for _, font in letters[each.start() : each.end()]}


@pytest.mark.parametrize(
    ("file", "words"), [("drawings.pdf", ("Pump", "drive", "Zoë")), ("report.pdf", ("Pump", "drive", "Zoë", "wheel"))]
)
def test_only_the_character_that_no_font_has_is_lost(written, file, words):
    assert [fonts_of(word, written[0] / file) for word in words] == [{"DejaVuSans"}] * len(words)
    assert fonts_of(IN_STIX, written[0] / file) - {"DejaVuSans"}
    assert not any("LastResort" in font for font in fonts_of(".", written[0] / file))


def test_each_field_with_a_lost_character_is_named_once(written):
    warnings = written[1].splitlines()
    assert sorted(line.split(": no font")[0] for line in warnings) == ["author", "loads: item 1: name", "name", "revision"]
    assert all(line.count("U+") == line.count("U+3FFF0") == 1 for line in warnings)


def test_a_row_of_a_batch_is_warned(tmp_path):
    (tmp_path / "table.csv").write_text(f"name,kind,torque\nPump {NOWHERE},muff,5 Nm\n", "utf-8")
    done = run("batch", tmp_path / "table.csv", "--out", tmp_path / "out", "--formats", "pdf")
    assert done.stderr.count("Warning: row 2: name: no font") == done.stderr.count("U+3FFF0") == 1
    assert "U+3FFF0" in (tmp_path / "out/summary.csv").read_text("utf-8-sig")


def test_a_font_of_the_system_is_used_where_it_has_the_script(tmp_path, caplog):
    if not shutil.which("fc-list") or not subprocess.run(["fc-list", ":lang=th"], capture_output=True).stdout:
        pytest.skip("needs a Thai font")
    keyseat.export(keyseat.design("muff", shaft_diameter=20, name="Office ปั๊มน้ำ มอ مضخة 7"), tmp_path, "pdf")
    for file in ("drawings.pdf", "report.pdf"):
        assert fonts_of("มอ", tmp_path / file) - {"DejaVuSans"}
    assert caplog.text == ""


@pytest.mark.parametrize("bold", [False, True])
def test_the_drawings_font_has_all_the_latin_that_is_taken_on_trust(bold):
    with TTFont(font_file(bold)) as font:
        assert {*range(0x20, 0x7F), *range(0xA0, 0x2EA)} <= font.getBestCmap().keys()


def test_step_gives_eight_digits_to_a_character_beyond_the_basic_plane(written):
    file = written[0] / "assembly.step"
    assert r"drive \X4\0001D538\X0\\X2\00E9\X0\''\\\X4\0001F600\X0\'" in file.read_text("ascii")
    assert name_of(Step(file).root) == NAME
