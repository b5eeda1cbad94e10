"""The failures with their remedies, the sizes and the utilisation bars."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from nicegui import ui

from ..exporters.summary import given_fields, headline_sizes, label, summary_checks
from ..sizing.record.check import Check
from ..sizing.record.design import Design
from ..sizing.remedies.wording import advisory
from . import pointing

Apply = Callable[[dict[str, Any]], Any]  # lays a remedy over the form


def show_results(design: Design, apply: Apply) -> None:
    for check in design.failures:
        _unmet(design, check, f"{check.title}: {check.cure or 'Looking for a remedy…'}", apply).classes("error")
    advised = {advisory(check, design.units): check for check in design.checks if not check.ok and not check.binding}
    for warning in design.warnings:
        if warning in advised:
            _unmet(design, advised[warning], warning, apply)
        else:
            ui.label(warning).classes("note")
    with ui.element().classes("sizes"):
        for title, text in headline_sizes(design):
            _lighting(figure(title, text), pointing.of_size(design, title))
    with ui.element():
        ui.label("Utilisation").classes("heading")
        for check in summary_checks(design):
            _lighting(_bar(check, design.units), pointing.of_check(design, check))
    listed("Differences from the stored design", design.differences)
    listed("Understood as", [f"{label(name)}: {text}" for name, text in given_fields(design)])
    listed("Why sizes grew", design.growth)
    listed("Assumed", design.assumptions)
    listed("Not checked", design.unchecked)


def listed(title: str, lines: Sequence[str]) -> None:
    if lines:
        with ui.element().classes("listed"):
            ui.label(title).classes("heading")
            for line in lines:
                ui.label(line).classes("quiet")


def figure(title: str, text: str) -> ui.element:
    with ui.element().classes("line") as line:
        ui.label(title)
        ui.label(text)
    return line


def _unmet(design: Design, check: Check, words: str, apply: Apply) -> ui.element:
    with ui.element().classes("note") as note:
        ui.label(words)
        if check.remedy:
            button = ui.button("Apply", icon="build", on_click=partial(apply, check.remedy)).props(
                "dense no-caps outline size=sm"
            )
            button.props["aria-label"] = f"Apply the remedy for {check.title.lower()}"
    note.props["data-parts"] = " ".join(pointing.of_check(design, check))
    return note


def _lighting(row: ui.element, parts: Sequence[str]) -> None:
    """The viewer lights them while the pointer or the focus is on it."""
    if parts:
        row.props.update({"data-parts": " ".join(parts), "tabindex": "0"})


def _bar(check: Check, units: str) -> ui.element:
    with ui.element() as row:
        row.props["title"] = f"{check.needed.text(units)} against {check.allowed.text(units)}"
        figure(check.title if check.binding else f"{check.title} (advisory)", f"{check.utilisation:.0%}")
        with ui.element().classes("meter"):
            fill = ui.element().style(f"width: {min(check.utilisation, 1):.1%}")
            if not check.binding:
                fill.classes("advisory")
            elif not check.ok:
                fill.classes("fails")
    return row
