"""The line that says how a screen's work came out."""

from typing import Literal

from nicegui import ui

Tone = Literal["passes", "fails", "asks"]


class Verdict(ui.label):
    def __init__(self, words: str) -> None:
        super().__init__()
        self.props("role=status tabindex=-1")
        self.say(words, "asks")

    def say(self, words: str, tone: Tone) -> None:
        """Nothing is said once the user has left the screen."""
        if not self.is_deleted:
            self.text = words
            self.classes(replace=f"verdict {tone}")
