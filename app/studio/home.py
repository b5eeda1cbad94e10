"""The first screen: the jobs that people come with, and then every kind."""

from nicegui import ui

from ..sizing.kinds import KINDS
from .address import JOIN, TABLE, Place, place_of


def example_of(kind: str) -> Place:
    return place_of({"kind": kind, **KINDS[kind].example})


def card(place: Place, picture: str, title: str, words: str) -> ui.element:
    """A link, so that it works by keyboard and opens in a new tab."""
    with ui.element("a").classes("card") as link:
        link.props["href"] = place.address
        ui.element("img").props.update(src=f"/pictures/{picture}.png", alt="")
        ui.label(title).classes("heading")
        ui.label(words[0].upper() + words[1:]).classes("quiet")
    return link


def show_home(trouble: str) -> None:
    with ui.element("main").classes("pane page"):
        if trouble:
            ui.label(trouble).classes("note error").props("role=alert")
        ui.label("What is the job?").classes("lead")
        with ui.element().classes("cards jobs"):
            card(Place(JOIN), "jaw", "Join two shafts", "Give the motor and the machine, and compare the couplings that suit.")
            card(example_of("shaft"), "shaft", "Design a shaft", "From its bearings, gears and pulleys, or check your own.")
            card(example_of("key"), "key", "Fix a hub to a shaft", "With a key, flats, a taper or a press fit.")
            card(Place(TABLE), "flange", "Size a list of drives", "Drop a motor list, and get a verdict and a pack for each row.")
        ui.label("Or start from a kind").classes("lead")
        with ui.element().classes("cards"):
            for name, kind in KINDS.items():
                card(example_of(name), name, name.capitalize(), kind.summary)
