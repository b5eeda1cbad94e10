"""Rewrite all that is generated, the pages and app/signatures.py: `python run.py dev python docs/generate.py`."""

import csv
import sys
from argparse import SUPPRESS
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import Path
from statistics import median
from types import ModuleType

from keyseat.arguments import COMMANDS, parser_for
from keyseat.sizing import selection
from keyseat.sizing.kinds import KINDS
from keyseat.sizing.spec.fields import AnyField, Choice, Measured
from keyseat.sizing.spec.lists import Records

DOCS = Path(__file__).resolve().parent
NOTICE = "<!-- Written by docs/generate.py. Change that or the code it reads, and run it again. -->"
Row = tuple[str, ...]

FIELDS_INTRO = """\
A field has the same name in a spec file and as a Python keyword. As a flag it has dashes: `shaft_diameter` is
`--shaft-diameter`. In the descriptions, d is the shaft's diameter. `keyseat COMMAND --help` lists one command's flags.
The couplings are the kinds that join two shafts: all but `shaft`, `key` and `spline`."""

EXIT_STATUS = (
    ("0", "Every binding check passes."),
    (
        "1",
        "A binding check fails, and the pack is still written, marked as failing. For `select`: no kind fits. "
        "For `verify`: [a stress is over its limit](verify.md).",
    ),
    ("2", "Bad input. The message names the field."),
    ("3", "The machine failed (a full disk, a missing library), or Keyseat did. `KEYSEAT_DEBUG=1` shows Keyseat's own faults."),
    ("130", "Interrupted."),
)

VALIDATION_INTRO = """\
These comparisons test the arithmetic against textbook methods, and our own rules against finite elements and makers' catalogues.
They are not load tests: no part has been machined or tested.
[Shafts](shafts.md#how-the-beam-is-tested) gives the tests of the beam solver.

## Worked examples

A reference figure is worked from the example's givens by its own method, without the book's rounding, so it can differ a
little from the printed answer. Many of the examples were read in public transcriptions, not in the books, and limits that a
transcription omits were added. The spec files hold exactly what Keyseat was given. A test keeps every figure within 0.5 %.

Three printed answers are known to differ from the reference:

- The 40 kW muff: the book rounds the torque up to 1100 N·m, so its stresses are 0.8 % higher.
- The 35 kW muff: the printed key length for crushing is 52.08 mm. Either length is over half the printed sleeve, so the
  sleeve must grow; at its printed length the design fails.
- The 1 MW shaft: the lecture prints a mean torque of 39784 N·m for 39789 N·m.

The 40 kW muff and the 250 N·m flange pass, as in the book, but their shafts are over the given stress once the keyway takes a
quarter of the strength. Keyseat warns of that. The universal joint of example 9.5 has the book's speeds and fails, because
Keyseat's plain pins cannot run at 1200 rpm at that angle."""

SOLVER_INTRO = """\
[`keyseat verify`](verify.md) is the witness here, and [its tests](../tests/verification) hold it to these:

| Case | Within |
| --- | --- |
| A round and a square shaft in torsion | 1 % |
| A thick ring shrunk on a shaft, by Lamé | 2 % |
| Peterson's keyseat in torsion, by Pilkey's fit, with radii of 0.01d to 0.04d | 5 % |
| 14 keyed hubs solved by a separate program | 6 % |

We did not see Peterson's drawing, and took his depth of d/8 at the keyseat's side, as ASME B17.1 does. Taken on the centre
line, our factors are 7 to 8 % under his."""

SWEEP_INTRO = """\
[sweep.py](sweep.py) verified {count} designs that were left to be sized, of every kind and joint that it covers, with grey
iron, steel, aluminium and plastic hubs. [sweep.csv](sweep.csv) has each figure. A ratio under 1 means that the hand figure is
the lower, and so the less safe. The last column is the finite elements' greatest share of a limit. The greatest change between
meshes was {change}. The rules for the wall, the keyseat and the jaw's root were fitted to finite elements, so for them this is
no independent test."""

SWEEP_NOTES = """\
- The hand figures count no fit, so their ratio at the worst fit shows what a tight fit adds. It is most on small shafts.
- The pressure in the shaft only advises, so a design can be over that limit, with a warning.
- The flange's hand figure is the mean round its hub, as the textbook has it. Its worst place has a limit of its own."""

# The result that a hand rule is set against, by name, and whether that rule claims to predict it.
SWEPT = {
    "hub_wall_stress": ("Hub wall", True),
    "key_pressure": ("Key pressure on the hub", True),
    "key_pressure_in_shaft": ("Key pressure in the shaft", True),
    "spline_pressure": ("Spline pressure", True),
    "corner_pressure": ("Pressure at the corners of flats", True),
    "shaft_torsion": ("Shaft in torsion, with its keyway factor", True),
    "solid_hub_wall_stress": ("Hub wall, in a solid", True),
    "solid_jaw_bending": ("Jaw bending", True),
    "solid_jaw_root_stress": ("Jaw root, at its inner edge", True),
    "solid_yoke_bending": ("Yoke bending, with torsion", True),
    "hub_wall_stress_worst_fit": ("Hub wall at the worst fit", False),
    "key_pressure_worst_fit": ("Key pressure on the hub at the worst fit", False),
    "key_pressure_in_shaft_worst_fit": ("Key pressure in the shaft at the worst fit", False),
    "solid_flange_shear": ("Flange shear, at its worst", False),
}


def table(header: Row, rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ("---",) * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|").replace("*", r"\*") for cell in line) + " |" for line in lines)


def code(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def takes(field: AnyField) -> str:
    if isinstance(field, Choice):
        return code(field.options)
    if isinstance(field, Records):
        return f"a list of up to {field.most}; see [below](#{field.name})"
    return field.takes if not isinstance(field, Measured) or not field.words else f"{field.measure.name}, or {code(field.words)}"


def described(field: AnyField) -> Row:
    default = str(field.default).lower() if isinstance(field.default, bool) else field.default
    return f"`{field.name}`", takes(field), field.help + ("" if default is None else f" (default: {default})")


def users_of(names: Sequence[str], everyone: Sequence[str]) -> str:
    """The shortest way to say which of `everyone` these are."""
    others = [name for name in everyone if name not in names]
    if not others:
        return "all"
    if set(names) == set(selection.COUPLINGS):
        return "couplings"
    return f"all but {', '.join(others)}" if len(others) < len(names) else ", ".join(names)


def commands() -> Iterator[str]:
    options: dict[Row, list[str]] = defaultdict(list)
    for command in COMMANDS:
        for action in parser_for(command).own_arguments:
            if action.default is not SUPPRESS:
                usage = " ".join([*action.option_strings[-1:], str(action.metavar or "")]).strip()
                options[f"`{usage}`", action.help or ""].append(command)

    def users(names: list[str]) -> str:
        return ", ".join(["every kind", *(name for name in names if name not in KINDS)] if set(KINDS) <= set(names) else names)

    yield "## Commands"
    yield table(("Command", "What it is for"), ((f"`keyseat {name}`", summary) for name, summary in COMMANDS.items()))
    yield table(("Option", "Meaning", "Commands"), ((*option, users(names)) for option, names in options.items()))
    yield f"`keyseat select` takes these fields: {code(selection.FIELDS)}."
    yield table(("Exit status", "Meaning"), EXIT_STATUS)


def kind_fields() -> Iterator[str]:
    """A field that several kinds declare alike stands once, under the heading that most of them give it."""
    users: dict[Row, list[str]] = defaultdict(list)
    titles: dict[Row, Counter[str]] = defaultdict(Counter)
    for kind in KINDS.values():
        for title, fields in kind.groups.items():
            for field in fields:
                users[described(field)].append(kind.name)
                titles[described(field)][title] += 1
    shared: dict[str, list[Row]] = defaultdict(list)
    for row, names in users.items():
        if len(names) > 1:
            title, count = titles[row].most_common(1)[0]
            shared[title if count > 1 else "Other"].append((*row, users_of(names, list(KINDS))))
    yield "## Fields that kinds share"
    for title in sorted(shared, key=lambda title: title == "Other"):
        yield f"### {title}"
        yield table(("Field", "Takes", "Meaning", "Kinds"), shared[title])
    yield "## Fields of one kind"
    for name in KINDS:
        if own := [row for row, names in users.items() if names == [name]]:
            yield f"### {name}"
            yield table(("Field", "Takes", "Meaning"), own)


def record_fields() -> Iterator[str]:
    lists = {field.name: field for kind in KINDS.values() for field in kind.fields.values() if isinstance(field, Records)}
    yield "## Fields inside lists"
    for records in lists.values():
        users: dict[Row, list[str]] = defaultdict(list)
        for name, fields in records.types.items():
            for field in fields:
                users[described(field)].append(name)
        yield f"### {records.name}"
        if "" in records.types:
            yield table(("Field", "Takes", "Meaning"), users)
        else:
            yield f"Each {records.noun} has a `type`: {code(records.types)}."
            rows = ((*row, users_of(names, list(records.types))) for row, names in users.items())
            yield table(("Field", "Takes", "Meaning", "Types"), rows)


def fields_page() -> Iterable[str]:
    return "# Commands and fields", FIELDS_INTRO, *commands(), *kind_fields(), *record_fields()


def beside_tests(name: str) -> ModuleType:
    """The tests' own figures, so that the page cannot claim more than is tested."""
    sys.path += [path for folder in ("tests", "tests/validation", "docs") if (path := str(DOCS.parent / folder)) not in sys.path]
    return import_module(name)


def figure(value: float) -> str:
    return f"{value:.0f}" if value >= 10_000 else f"{value:.5g}" if value >= 1000 else f"{value:.4g}"


def worked_examples() -> Iterator[str]:
    examples = beside_tests("published").PUBLISHED
    rows, differences = list[Row](), list[float]()
    for example in examples:
        design = example.design()
        units = {check.name: check.unit for check in design.checks} | {name: each.unit for name, each in design.values.items()}
        changed = ", ".join(f"{name} = {value}" for name, value in example.overrides.items())
        title = f"[{example.source}](../examples/{example.file}.toml)"
        if changed:
            title += f", with {changed}"
        for name, ours in example.ours().items():
            reference = example.figures[name]
            rows.append((title, f"`{name}`", f"{reference:g}", figure(ours), units[name].replace("*", "·")))
            differences.append(abs(ours / reference - 1))
            title = ""
    count = f"{len(rows)} figures in {len(examples)} cases"
    yield f"There are {count}. The largest difference is {100 * max(differences):.2f} %."
    yield table(("Example", "Figure", "Reference", "Keyseat", "Unit"), rows)


def swept() -> dict[tuple[str, str], dict[str, str]]:
    """By spec and name. Where the hand rule has an uneven load, so has the wall's figure here."""
    with (DOCS / "sweep.csv").open(encoding="utf-8", newline="") as file:
        rows = sorted(csv.DictReader(file), key=lambda row: row["name"].endswith("_uneven"))
    return {(row["spec"], row["name"].removesuffix("_uneven")): row for row in rows}


def finite_elements() -> Iterator[str]:
    found = swept()

    def lines(*, are_predicted: bool) -> Iterator[Row]:
        for name, (title, is_predicted) in SWEPT.items():
            rows = [row for (_, each), row in found.items() if each == name and is_predicted == are_predicted]
            if rows:
                ratios = [float(row["hand"]) / float(row["fe"]) for row in rows]
                used = max(float(row["fe"]) / float(row["limit"]) for row in rows)
                yield title, str(len(rows)), *(f"{ratio(ratios):.2f}" for ratio in (min, median, max)), f"{100 * used:.0f} %"

    header = ("Designs", "Hand over finite elements, least", "Median", "Greatest", "Most of a limit")
    change = max(float(row["mesh_change"]) for row in found.values())
    yield "## Hand rules against finite elements"
    yield SOLVER_INTRO
    yield SWEEP_INTRO.format(count=len({spec for spec, _ in found}), change=f"{100 * change:.0f} %")
    yield table(("Rule", *header), lines(are_predicted=True))
    yield "No hand rule claims to give these:"
    yield table(("Stress", *header), lines(are_predicted=False))
    yield SWEEP_NOTES


def catalogues() -> Iterator[str]:
    for block in beside_tests("generate_catalogues").blocks():
        yield block if isinstance(block, str) else table(block.header, block.rows)


def validation_page() -> Iterable[str]:
    return "# Validation", VALIDATION_INTRO, *worked_examples(), *finite_elements(), *catalogues()


PAGES: dict[str, Callable[[], Iterable[str]]] = {"fields.md": fields_page, "validation.md": validation_page}


def page(name: str) -> str:
    return "\n\n".join([NOTICE, *PAGES[name]()]) + "\n"


if __name__ == "__main__":
    from generate_signatures import FILE, signatures  # beside this script, so found only when it is run

    FILE.write_text(signatures(), encoding="utf-8", newline="\n")
    for name in PAGES:
        (DOCS / name).write_text(page(name), encoding="utf-8", newline="\n")
