"""Where in a design a check or a value belongs, when there is more than one of its sort."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Site:
    """`prefix` goes before its names.

    `is_end` marks a coupling's shaft end and its joint, apart from what its two ends share.
    On a laid-out shaft `place` is its position, `label` says what is there, and `hub` names the hub if it is a key's.
    """

    prefix: str = ""
    is_driven: bool = False
    place: float | None = None
    label: str = ""
    hub: str = ""
    is_end: bool = field(default=False, compare=False)

    def name(self, name: str) -> str:
        return self.prefix + name

    def title(self, title: str) -> str:
        """`Key shear`, or `Driven key shear`."""
        if not self.prefix:
            return title
        text = self.prefix.replace("_", " ") + title[0].lower() + title[1:]
        return text[0].upper() + text[1:]


DRIVER = Site()  # or the only one, or both shafts if they are alike
DRIVEN = Site("driven_", is_driven=True)
