import pytest
from published import PUBLISHED
from support import EXAMPLES, check

import keyseat


@pytest.mark.parametrize("example", PUBLISHED, ids=lambda example: example.source)
def test_published_figures(example):
    assert example.ours() == pytest.approx(example.figures, rel=0.005)
    assert example.design().ok == example.ok


@pytest.mark.parametrize("file", ["muff_40kw", "flange_250nm"])
def test_the_books_safe_shafts_are_over_their_limit_at_the_keyway(file):
    design = keyseat.load(EXAMPLES / f"{file}.toml")
    advisory = check(design, "shaft_shear_at_keyway")
    assert (advisory.ok, advisory.binding, design.ok) == (False, False, True)
    assert any("at the keyway" in warning for warning in design.warnings)


@pytest.mark.parametrize("file", sorted(EXAMPLES.glob("*.toml")), ids=lambda file: file.stem)
def test_every_example_passes_and_uses_all_it_gives(file):
    design = keyseat.load(file)
    assert design.ok
    assert not [warning for warning in design.warnings if "was not used" in warning]
