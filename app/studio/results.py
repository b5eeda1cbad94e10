"""The failures with their remedies, the sizes and the utilisation bars."""

from collections.abc import Callable, Sequence
from typing import Any

from nicegui import ui
from nicegui.events import GenericEventArguments

from ..exporters.summary import given_fields, headline_sizes, label, summary_checks
from ..sizing.record.check import Check
from ..sizing.record.design import Design
from ..sizing.remedies.wording import advisory
from . import pointing

Apply = Callable[[dict[str, Any]], Any]  # lays fields over the form
_Note = tuple[str, Check | None]


class Results(ui.element, component="results.js"):
    def __init__(self, apply: Apply) -> None:
        super().__init__()
        self._apply = apply
        self._remedies: dict[int, dict[str, Any]] = {}
        self.props.update(notes=[], sizes=[], bars=[], lists=[])
        self.on("apply", self._applied)

    def _applied(self, event: GenericEventArguments) -> None:
        if remedy := self._remedies.get(event.args):
            self._apply(remedy)

    def outdate(self) -> None:
        """Its remedies are for the input as it was."""
        self._remedies = {}
        self.props("aria-busy=true")

    def show(self, design: Design, *, is_current: bool) -> None:
        """It `is_current` if the form still holds its input."""
        notes = _notes(design)
        if is_current:
            self._remedies = {index: check.remedy for index, (_, check) in enumerate(notes) if check and check.remedy}
            self.classes(remove="stale").props(remove="aria-busy")
        lists = {
            "Differences from the stored design": design.differences,
            "Understood as": [f"{label(name)}: {text}" for name, text in given_fields(design)],
            "Why sizes grew": design.growth,
            "Assumed": design.assumptions,
            "Not checked": design.unchecked,
        }
        self.props.update(
            notes=[_note(design, text, check) for text, check in notes],
            sizes=[
                {"title": title, "text": text, **_lit(pointing.of_size(design, title))} for title, text in headline_sizes(design)
            ],
            bars=[_bar(design, check) for check in summary_checks(design)],
            lists=[{"title": title, "lines": list(lines)} for title, lines in lists.items() if lines],
        )
        self.update()


def _notes(design: Design) -> list[_Note]:
    failures: list[_Note] = [(f"{check.title}: {check.cure or 'Looking for a remedy…'}", check) for check in design.failures]
    advised = {advisory(check, design.units): check for check in design.checks if not check.ok and not check.binding}
    return failures + [(warning, advised.get(warning)) for warning in design.warnings]


def _note(design: Design, text: str, check: Check | None) -> dict[str, Any]:
    if not check:
        return {"text": text}
    button = f"Apply the remedy for {check.title.lower()}" if check.remedy else ""
    return {"text": text, "isFailure": check.binding, "button": button, **_lit(pointing.of_check(design, check))}


def _lit(parts: Sequence[str]) -> dict[str, str]:
    return {"parts": " ".join(parts)} if parts else {}


def _bar(design: Design, check: Check) -> dict[str, Any]:
    return {
        "title": check.title if check.binding else f"{check.title} (advisory)",
        "text": f"{check.utilisation:.0%}",
        "figures": f"{check.needed.text(design.units)} against {check.allowed.text(design.units)}",
        "width": f"{min(check.utilisation, 1):.1%}",
        "state": {"advisory": not check.binding, "fails": check.binding and not check.ok},
        **_lit(pointing.of_check(design, check)),
    }
