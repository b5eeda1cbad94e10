"""The verdict, the sizes and the utilisation bars."""

from nicegui import ui

from ..exporters.summary import given_fields, headline_sizes, label, summary_checks, verdict
from ..sizing.record.check import Check
from ..sizing.record.design import Design


def show_results(design: Design) -> None:
    ui.label(verdict(design)).classes("verdict" if design.ok else "verdict fails")
    for check in design.failures:
        ui.label(f"{check.title}: {check.cure}").classes("note error")
    for warning in design.warnings:
        ui.label(warning).classes("note")
    with ui.element().classes("sizes"):
        for title, text in headline_sizes(design):
            _line(title, text)
    with ui.element():
        ui.label("Utilisation").classes("heading")
        for check in summary_checks(design):
            _bar(check, design.units)
    for title, lines in (
        ("Differences from the stored design", design.differences),
        ("Understood as", [f"{label(name)}: {text}" for name, text in given_fields(design)]),
        ("Why sizes grew", design.growth),
        ("Assumed", design.assumptions),
        ("Not checked", design.unchecked),
    ):
        with ui.element():
            ui.label(title if lines else "").classes("heading")
            for line in lines:
                ui.label(line).classes("quiet")


def _line(title: str, text: str) -> None:
    with ui.element().classes("line"):
        ui.label(title)
        ui.label(text)


def _bar(check: Check, units: str) -> None:
    with ui.element() as row:
        row.props["title"] = f"{check.needed.text(units)} against {check.allowed.text(units)}"
        _line(check.title if check.binding else f"{check.title} (advisory)", f"{check.utilisation:.0%}")
        with ui.element().classes("meter"):
            fill = ui.element().style(f"width: {min(check.utilisation, 1):.1%}")
            if not check.binding:
                fill.classes("advisory")
            elif not check.ok:
                fill.classes("fails")
