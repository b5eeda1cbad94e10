"""The envelope of a fluid coupling, on its shaft ends."""

from ...couplings.end_parts import End
from ...parts.dimension import diameter, length
from ...parts.features import Cylinder, Feature, Span
from ...parts.part import Part
from ...parts.placement import HERE
from ...parts.turning import fillet
from .sizing import FluidSizes


def fluid_parts(sizes: FluidSizes) -> list[Part]:
    """Each hub's face is at its Z = 0, and the case stands in front of the driver's."""
    hubs, ends = sizes.hubs, sizes.hubs.ends
    driver, driven = HERE.flipped().moved(z=-sizes.body / 2), HERE.moved(z=sizes.body / 2)
    grade, edge = hubs.body.material.called("the maker's"), fillet("edge", ends.shop.radius(sizes.outside / 16))

    def hub(end: End) -> tuple[Feature, ...]:
        outside = hubs.body.outside(0, hubs.length(end), has_fillet=False)
        return outside, *ends.bored(end, tip=0, wall=hubs.body.wall)

    case = (
        Cylinder(diameter("outer_diameter", sizes.outside), -sizes.body, 0, edge, edge),
        Span(length("body", sizes.body), -sizes.body),
    )
    return [
        Part("unit", f"{sizes.order} (envelope only)", "unit", grade, (*case, *hub(ends.driver)), (driver,), bought=True),
        Part(
            "output_hub",
            "Output hub, which comes with the unit (envelope only)",
            "unit",
            grade,
            hub(ends.driven),
            (driven,),
            bought=True,
        ),
        *ends.parts(driver=driver, driven=driven),
    ]
