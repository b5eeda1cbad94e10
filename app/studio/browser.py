"""The browser's address and history."""

from collections.abc import Callable

from nicegui import ui
from nicegui.events import GenericEventArguments

from .address import LONGEST, Place


class Browser(ui.element, component="browser.js"):
    """It calls `arrive` with the address on loading, on Back and on following a link. Dropped files go to the `upload`."""

    def __init__(self, upload: ui.upload, arrive: Callable[[str], None]) -> None:
        super().__init__()
        self.props.update(longest=LONGEST, upload=upload.id)
        self._arrive, self._visit, self._edited = arrive, 0, ""
        self.on("arrive", self._arrived)

    def _arrived(self, event: GenericEventArguments) -> None:
        self._visit, self._edited = event.args["visit"], ""
        self._arrive(event.args["address"])

    def record(self, place: Place, edited: str) -> None:
        """Typing in one field is one step of the history. With no field named, it is always a new one."""
        self.run_method("record", self._visit, place.address, not edited or edited != self._edited)
        self._edited = edited

    def go(self, place: Place) -> None:
        self.run_method("go", place.address)
