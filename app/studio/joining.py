"""Joining two shafts: the drive is asked for, and the couplings that suit it are ranked."""

import asyncio

from nicegui import background_tasks, ui

from .. import ranking
from ..common_fields import regrouped
from ..sizing import selection
from ..sizing.fields.duty import DUTY_POWER, DUTY_TORQUE
from ..sizing.fields.general import UNITS
from ..sizing.kinds import KINDS
from ..sizing.selection import Selection, read_selection, select_coupling
from ..sizing.spec.reading import Spec
from .address import Place, Values, place_of, typed
from .browser import Browser
from .documents import listed
from .form import Form
from .home import card
from .latest import Latest
from .verdict import Verdict

_QUESTIONS = {
    "The motor": ("power", "speed", "motor", "driver", "torque"),
    "The machine": ("driven_machine", "hours_per_day", "starts_per_hour"),
    "The two shafts": ("shaft_diameter", "driven_shaft_diameter", "shaft_material", "units"),
    "Their misalignment": ("offset", "angle"),
}
_PROMPT = "Give the motor's power and speed, such as 7.5 kW and 1440 rpm. Shafts that you leave out are sized."
_PAUSE = 0.25  # seconds without typing, before every kind is sized


class Joining:
    def __init__(self, browser: Browser, place: Place) -> None:
        self._browser, self._place = browser, place
        self._latest = Latest(self._ranked, self._show, self._fail)
        with ui.element().classes("editor"):
            with ui.element("aside").classes("pane form"):
                self._form = Form(regrouped(selection.GROUPS, _QUESTIONS), place.values, self._edited, _QUESTIONS)
            self._status = Verdict(_PROMPT)
            self._ranking = ui.element("main").classes("pane ranking")
        self._rank()

    def _edited(self, name: str) -> None:
        self._browser.record(self._place, name)
        self._rank()

    def _rank(self) -> None:
        self._ranking.classes("stale").props("inert")  # its links are for the input as it was
        background_tasks.create(self._latest.request(dict(self._place.values)))

    async def _ranked(self, values: Values) -> Selection | Spec | None:
        """Only the spec while it lacks a duty, and nothing if the user has typed on."""
        await asyncio.sleep(_PAUSE)
        if values != self._place.values:
            return None
        spec = await asyncio.to_thread(read_selection, values)
        return await asyncio.to_thread(select_coupling, spec) if spec.is_given(DUTY_POWER, DUTY_TORQUE) else spec

    def _fail(self, error: Exception) -> None:
        if not self._ranking.is_deleted:
            self._status.say(str(error), "fails")
            self._form.show_error(error)

    def _show(self, found: Selection | Spec | None) -> None:
        if found is None or self._ranking.is_deleted:
            return
        self._form.show_error(None)
        self._form.show_understood(found if isinstance(found, Spec) else found.spec, {UNITS.name: typed(UNITS.default)})
        with self._ranking.classes(remove="stale").props(remove="inert").clear():
            if isinstance(found, Spec):
                self._status.say(_PROMPT, "asks")
                return
            if count := len(found.fitting):
                self._status.say(
                    f"{count} of {len(selection.COUPLINGS)} kinds suit this drive, lightest first. Open one.", "passes"
                )
            else:
                self._status.say("No kind suits this drive. The reasons are below.", "fails")
            _show_ranking(found)


def _show_ranking(found: Selection) -> None:
    with ui.element().classes("cards"):
        for rank, candidate in enumerate(found.fitting, 1):
            design = candidate.design
            title = f"{rank}. {ranking.with_style(design).capitalize()}"
            picture = "gear-nylon" if design.spec.written().get("style") == "nylon" else design.kind
            with card(place_of(design.spec.written()), picture, title, KINDS[design.kind].summary):
                for header, text in zip(ranking.HEADER, ranking.figures(candidate, found.spec.shown_units), strict=True):
                    with ui.element().classes("line"):
                        ui.label(header)
                        ui.label(text)
    for warning in ranking.warnings(found):
        ui.label(warning).classes("note")
    listed("Notes", [*found.advice, *ranking.shared_notices(found)])
    listed("Left out", [f"{kind.capitalize()}: {reason}" for kind, reason in found.left_out.items()])
