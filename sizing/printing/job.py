"""The print job that a spec asks for."""

from dataclasses import replace

from ..amount import Amount
from ..errors import InputError
from ..fields.hubs import HUB_DIAMETER, OUTER_DIAMETER
from ..fields.materials import HUB_MATERIAL
from ..fields.printing import CLEARANCES, PRINT, PRINT_BED, PRINT_CLEARANCE, PRINT_NOZZLE, PRINT_SCALE, PRINT_THREADS, PRINTING
from ..members.member import bearing_strength
from ..parts.features import Cone, Feature, InvoluteBore
from ..parts.part import Part
from ..record.design import Design
from ..record.print_job import PrintJob
from ..standards.materials import BRASS, Material, material
from ..units import LENGTH, NUMBER, TORQUE
from .estimate import torque_estimate
from .shaping import in_halves, with_loose_spigot, without_step
from .threads import with_metal_threads


def with_print_job(design: Design) -> Design:
    spec = design.spec
    if (name := spec.given(PRINT)) is None:
        if stray := next((field.name for field in PRINTING if spec.is_given(field)), None):
            raise InputError("print", f"is missing, and {stray} needs it. Choose from {PRINT.takes}.")
        return design
    if name == "resin" and spec.setting(PRINT_THREADS) == "inserts":
        raise InputError("print_threads", "resin does not melt, so it takes no heat-set inserts. Use nuts.")
    plastic, scale = material(name), spec.given(PRINT_SCALE) or 1.0
    if (clearance := spec.given(PRINT_CLEARANCE)) is None:
        clearance = CLEARANCES[name]
    is_model = spec.is_given(PRINT_SCALE) or not any(part.role == "hub" for part in design.parts)
    parts, hardware = _as_printed(design, is_model)
    estimate, how = torque_estimate(design, plastic, is_all_plastic=is_model, scale=scale)
    notes = [how, *(note for part in parts for note in part.print_notes)]
    notes += [note for part in parts for each in part.features if (note := _of_feature(each, spec.setting(PRINT_NOZZLE) / scale))]
    if is_model:
        notes.append("This is a model. Its threads are plain, and it has no washers, rings or set screws: hold it with glue.")
    else:
        notes += _tightening(design, plastic)
    flexible = () if is_model else tuple(part.name for part in parts if part.material.is_elastomer)
    if flexible:
        notes.append(f"Print the {' and the '.join(flexible)} in TPU, from flexible.3mf, if the coupling is to flex.")
    values = {"print_clearance": Amount(clearance, LENGTH), "print_scale": Amount(scale, NUMBER)}
    warnings = []
    if estimate is not None:
        values["printed_torque_estimate"] = Amount(estimate, TORQUE)
        if estimate < 0.999 * design.values["torque"].inside and not spec.is_given(PRINT_SCALE):
            warnings.append(_weaker(design, plastic, estimate, is_model))
    job = PrintJob(
        plastic=plastic,
        clearance=clearance,
        scale=scale,
        nozzle=spec.setting(PRINT_NOZZLE),
        bed=spec.setting(PRINT_BED),
        parts=tuple(parts),
        hardware=_counted(hardware),
        notes=tuple(dict.fromkeys(notes)),
        flexible=flexible,
    )
    return replace(design, values={**design.values, **values}, warnings=(*design.warnings, *warnings), printing=job)


def _of_feature(feature: Feature, nozzle: float) -> str:
    if isinstance(feature, Cone) and feature.is_bore:
        return "A tapered bore has no clearance, or its hub would run too far up the cone."
    if isinstance(feature, InvoluteBore) and feature.teeth.pitch / feature.teeth.count.value < 2 * nozzle:
        return "The spline's teeth are under two lines of the nozzle high, and may not print. Use a finer nozzle, or resin."
    return ""


def _as_printed(design: Design, is_model: bool) -> tuple[list[Part], list[Part]]:
    """The parts to print, and the hardware to buy for them."""
    parts: list[Part] = []
    hardware: list[Part] = []
    has_inserts, keeps_outside = (
        design.spec.setting(PRINT_THREADS) == "inserts",
        design.spec.is_given(HUB_DIAMETER, OUTER_DIAMETER),
    )
    for part in design.parts:
        if not _is_printed(part, is_model):
            continue
        part = without_step(part)
        if not is_model:
            part, bought = with_metal_threads(part, has_inserts=has_inserts, keeps_outside=keeps_outside)
            hardware += bought
        parts += [piece for each in with_loose_spigot(part) for piece in in_halves(each)]
    return parts, hardware


def _tightening(design: Design, plastic: Material) -> list[str]:
    """In proportion to what the hub can bear, as the estimate takes a grip to be."""
    metal = next(part.material for part in design.parts if part.role == "hub")
    share = bearing_strength(plastic) / bearing_strength(metal)
    if share >= 1 or not any(part.role == "fastener" for part in design.parts):
        return []
    return [f"The drawings' tightening torques are for {metal.full_name}. In the print, use about {share:.0%} of each."]


def _weaker(design: Design, plastic: Material, estimate: float, is_model: bool) -> str:
    warning = (
        f"Printed in {plastic.name}, it will carry about {TORQUE.text(estimate, design.units)} by estimate, "
        f"and not {design.values['torque'].text(design.units)}. Use it to try the fit"
    )
    if is_model or design.spec.given(HUB_MATERIAL) == plastic.name:
        return f"{warning}."
    return f"{warning}, or size it for the plastic with hub_material = {plastic.name}."


def _is_printed(part: Part, is_model: bool) -> bool:
    """A working prototype has metal shafts, keys, pins and fasteners."""
    if is_model:
        return part.role != "ring" and not part.is_envelope and not part.name.endswith(("washer", "set_screw"))
    return part.role in ("hub", "sleeve", "insert") and not part.bought and part.material != BRASS


def _counted(hardware: list[Part]) -> tuple[Part, ...]:
    alike: dict[str, Part] = {}
    for part in hardware:
        first = alike.get(part.description)
        alike[part.description] = replace(first, placements=first.placements + part.placements) if first else part
    return tuple(alike.values())
