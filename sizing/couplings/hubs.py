"""Sizing the two hubs of a coupling, behind whatever discs the kind gives them."""

from ..errors import InputError
from ..fields.hubs import HUB_DIAMETER, HUB_LENGTH
from ..fields.shafts import DRIVEN_SHAFT_DIAMETER, SHAFT_DIAMETER
from ..members.duty import Duty, duty_refusal
from ..members.hub import GREY_IRON, Hub
from ..record.check import SLACK
from ..record.site import DRIVEN, DRIVER
from ..record.worksheet import Worksheet
from .bodies import HubBody, HubSizes
from .ends import Ends
from .proportions import in_proportion


def size_hub_body(hub: Hub, ends: Ends, diameters: float, across: float = 2) -> HubBody:
    """For hubs that are usually so many shaft `diameters` long, and so many `across`."""
    sheet, d = hub.sheet, ends.diameter
    grade = hub.declare(d / 2)
    usual = sheet.solve("Usual hub diameter", in_proportion, across, d)
    outside = hub.size_outside(
        HUB_DIAMETER, usual, torque=ends.most_torque, bore=d, reach=ends.reach, needs=ends.wall_needs(diameters * d)
    )
    return HubBody(shop=sheet.shop, material=grade, shaft=d, diameter=outside, reach=ends.reach)


class Hubs:
    """Of a flexible coupling. All but their length, which is usually so many shaft `diameters`, is sized at once.

    They are usually so many `across`. Hubs that `are_enclosed` have other parts close round them, and those that `are_bought`
    are held on their shafts as their maker says.
    """

    def __init__(
        self,
        sheet: Worksheet,
        duty: Duty,
        default_material: str = GREY_IRON,
        *,
        diameters: float = 1.2,
        driven_gain: float = 1,
        across: float = 2,
        are_enclosed: bool = False,
        are_bought: bool = False,
    ) -> None:
        self.sheet, self.duty = sheet, duty
        self.member = Hub(sheet, default_material)
        self.ends = Ends(
            sheet, duty, self.member, is_flexible=True, driven_gain=driven_gain, is_enclosed=are_enclosed, is_held=are_bought
        )
        self._diameters = diameters
        self.shaft = self.ends.diameter
        sheet.section = "Hubs"
        self.body = size_hub_body(self.member, self.ends, diameters, across)
        self.diameter = self.body.diameter

    def size_length(self, *, disc: float, widest: float, covered: float = 0, what: str = "the flange") -> tuple[float, float]:
        """Of the driver's hub and the driven one.

        The disc is `widest` across. `disc` is how far it reaches along the bore, and `covered` a rim or a nut.
        `what` names it.
        """
        sheet = self.sheet
        sheet.section = "Hubs"
        shortest = self.body.shortest(disc)
        needs = self.ends.house(self.diameter, max(covered, disc + self.body.fillet), widest=widest) | {
            f"to stand clear of {what}": shortest
        }
        span = sheet.adopt(HUB_LENGTH, sheet.solve("Usual hub length", in_proportion, self._diameters, self.shaft), needs)
        if span < shortest * (1 - SLACK):
            raise InputError(
                "hub_length", f"{sheet.show(span)} does not reach through {what}. {sheet.at_least(HUB_LENGTH, shortest)}"
            )
        self.ends.check_joints(span)
        return self.ends.overall(DRIVER), self.ends.overall(DRIVEN)

    def too_large(self, problem: str) -> InputError:
        """For a hub that nothing of the kind goes round. It names what made it so."""
        sizes = (HUB_DIAMETER, SHAFT_DIAMETER, DRIVEN_SHAFT_DIAMETER)
        given = next((field for field in sizes if self.sheet.is_given(field)), None)
        return InputError(given.name, problem) if given else duty_refusal(self.sheet, problem)

    def sized(self) -> HubSizes:
        return HubSizes(self.body, self.ends.sized())
