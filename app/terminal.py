"""What the command prints for a person."""

import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING

from rich.console import Console
from rich.table import Table
from rich.text import Text

from . import ranking
from .arguments import command_line
from .exporters.summary import given_fields, headline_sizes, summary_checks, verdict
from .sizing.kinds import read_spec
from .sizing.record.check import Check
from .sizing.record.design import Design
from .sizing.selection import Selection
from .sizing.units import LENGTH
from .stand_ins import exact, readable
from .verification.results import Verification

if TYPE_CHECKING:
    from .batches.row import Row

_ANSWERED_IN_US = (
    "This is shown in US units, as you typed them, but sized and drawn in millimetres. "
    "Add --units inch for inch sizes, bolts and drawings."
)


def plain_console() -> Console:
    console = Console(markup=False, highlight=False, emoji=False)
    if not console.is_terminal:
        console.width = 120
    return console


def _cells(*texts: str) -> list[str]:
    """Stand-ins go in before a table is laid out, as some are wider than their symbols."""
    return [readable(text, sys.stdout.encoding) for text in texts]


def show_design(design: Design, folder: str | None, files: Sequence[Path]) -> None:
    console = plain_console()
    console.print(design.name, style="bold")
    console.print("Given: " + ", ".join(f"{name} = {text}" for name, text in given_fields(design) if name != "name"), end="\n\n")
    sizes = Table(box=None, show_header=False, pad_edge=False)
    for row in headline_sizes(design):
        sizes.add_row(*_cells(*row))
    console.print(sizes)
    console.print()
    checks = Table("Check", box=None, pad_edge=False)
    for header in ("Demand", "Limit", "Used"):
        checks.add_column(header, justify="right")
    for check in summary_checks(design):
        figures = check.needed.text(design.units), check.allowed.text(design.units), f"{check.utilisation:.0%}"
        checks.add_row(*_cells(check.title, *figures), _mark(design, check))
    console.print(checks)
    console.print()
    if design.differences:
        console.print("Differences from the stored design", style="bold")
        console.print("\n".join(f"- {difference}" for difference in design.differences), end="\n\n")
    for note in design.notices:
        console.print(f"Note: {note}")
    for note in design.growth:
        console.print(f"Note: {note}")
    if design.spec.answer_in:
        console.print(f"Note: {_ANSWERED_IN_US}")
    for warning in design.warnings:
        console.print(f"Warning: {warning}", style="yellow")
    console.print(verdict(design), style="bold green" if design.ok else "bold red")
    for check in design.failures:
        console.print(f"  {check.title}: {check.cure}")
    _show_files(console, folder, files)


def _show_files(console: Console, folder: str | None, files: Sequence[Path]) -> None:
    if files:
        report = next((file for file in files if file.name == "report.html"), None)
        where = f"Wrote {len(files)} files to {folder}." + (f" Start with {report}." if report else "")
        console.print(exact(where, sys.stdout.encoding), soft_wrap=True)


def _mark(design: Design, check: Check) -> Text:
    if not check.binding:
        return Text("advisory" if check.ok else "advisory: over", style="dim" if check.ok else "yellow")
    if not check.ok:
        return Text("FAILS", style="bold red")
    return Text("governs" if check is design.governing else "", style="bold")


def show_verification(verification: Verification, folder: str | None, files: Sequence[Path]) -> None:
    from .verification import wording

    console, design = plain_console(), verification.design
    console.print(f"{design.name}, by finite elements", style="bold")
    console.print("Given: " + ", ".join(f"{name} = {text}" for name, text in given_fields(design) if name != "name"), end="\n\n")
    table = Table(wording.HEADER[0], box=None, pad_edge=False)
    for header in wording.HEADER[1:]:
        table.add_column(header, justify="right")
    for result in verification.results:
        table.add_row(*_cells(*wording.row(result, design.units)), Text("" if result.ok else "OVER", style="bold red"))
    console.print(table)
    console.print()
    for note in (*verification.assumptions, *wording.notch_factors(verification)):
        console.print(f"Note: {note}")
    for warning in design.warnings:
        console.print(f"Warning: {warning}", style="yellow")
    is_sound = verification.ok and design.ok
    console.print(wording.verdict(verification), style="bold green" if is_sound else "bold" if verification.ok else "bold red")
    for line in wording.advice(verification):
        console.print(f"  {line}")
    console.print(wording.by_hand(design), style="" if design.ok else "bold red")
    _show_files(console, folder, files)


@contextmanager
def showing_progress() -> Iterator[Callable[[str, float], None]]:
    """The bar is drawn only on a terminal."""
    from rich import progress

    columns = (
        progress.TextColumn("{task.description}"),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
    )
    with progress.Progress(*columns, console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task("", total=1, visible=False)
        yield lambda doing, share: bar.update(task, description=doing, completed=share, visible=True, refresh=True)


def show_selection(selection: Selection) -> None:
    console = plain_console()
    units = selection.spec.shown_units
    console.print(
        "Given: " + ", ".join(f"{name} = {entry.written}" for name, entry in selection.spec.entries.items()), end="\n\n"
    )
    table = Table("", "Kind", box=None, pad_edge=False)
    for header in ranking.HEADER:
        table.add_column(header, justify="left" if header == "Takes" else "right")
    for rank, candidate in enumerate(selection.fitting, 1):
        table.add_row(*_cells(str(rank), ranking.with_style(candidate.design), *ranking.figures(candidate, units)))
    console.print(table if selection.fitting else "No kind fits.")
    console.print()
    for kind, reason in selection.left_out.items():
        console.print(f"Left out, {kind}: {reason}")
    for warning in ranking.warnings(selection):
        console.print(warning, style="yellow")
    for notice in ranking.shared_notices(selection):
        console.print(f"Note: {notice}")
    if selection.spec.answer_in:
        console.print(f"Note: {_ANSWERED_IN_US}")
    for advice in selection.advice:
        console.print(f"Note: {advice}")
    if selection.fitting:
        console.print(f"\nTo design the first: {command_line(selection.fitting[0].design.spec.written())}", soft_wrap=True)


def with_progress(rows: Iterable["Row"], total: int) -> Iterable["Row"]:
    """The bar is drawn only on a terminal."""
    if not sys.stderr.isatty():
        yield from rows
        return
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    options = {"auto_refresh": False, "transient": True, "redirect_stdout": sys.stdout.isatty()}  # no thread, as workers fork
    with Progress(*columns, console=Console(stderr=True), **options) as progress:  # type: ignore[arg-type]
        task = progress.add_task("Rows", total=total)
        drawn = 0.0
        for row in rows:
            yield row
            progress.advance(task)
            if monotonic() > drawn + 0.1:
                progress.refresh()
                drawn = monotonic()


def show_row(row: "Row") -> None:
    assert row.design
    given = ", ".join(f"{name} = {value}" for name, value in row.design["spec"].items() if name not in ("kind", "name"))
    shaft = row.design["values"].get("shaft_diameter")
    units = read_spec(row.design["spec"]).answered_as_typed().shown_units
    size = f" Shaft {LENGTH.text(shaft['value'], units)}." if shaft else ""
    skipped = " Already written." if row.skipped else ""
    print(f"Row {row.number}, {row.name or row.design['kind']} ({given}).{size} {row.message}{skipped}")
    for warning in row.design["warnings"]:
        print(f"  Warning: {warning}")


def show_totals(counts: Mapping[str, int], folder: str | None) -> None:
    where = f" See {exact(Path(folder, 'summary.csv'), sys.stdout.encoding)}." if folder else ""
    total = sum(counts.values())
    print(
        f"{total} {'row' if total == 1 else 'rows'}: "
        + ", ".join(f"{count} {status}" for status, count in counts.items())
        + f".{where}"
    )
