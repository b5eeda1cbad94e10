"""From a design to its verification. The solver is loaded only once the design is known to suit it."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from importlib import import_module
from importlib.util import find_spec
from os import PathLike
from pathlib import Path

from ..exporters.pack import write_pack
from ..geometry.kernel import kernel
from ..sizing.errors import InputError
from ..sizing.kinds import read_spec
from ..sizing.parts.features import ShapedBore
from ..sizing.record.design import Design
from ..sizing.record.load_cases import JointCase, Unmodelled
from .errors import SolveError
from .results import Progress, Verification
from .wording import assumptions

_COVERED = (
    "It takes sunk keys that are not wedged, tangent keys, splines and shafts with two flats or more, in a hub of one piece"
)
_INSTALL = (
    'verify needs the extra keyseat[verify]. Install it with: python -m pip install "keyseat[verify]"\n'
    "In a clone, `python run.py verify` installs it by itself. It has no build for Linux on ARM."
)


def verification_of(design: Design, *, solids: bool = False, progress: Progress = lambda doing, share: None) -> Verification:
    joints = _joints(design)
    in_solid = _joint_for_solids(design, joints) if solids else None
    _require_extra()
    progress("Sections", 0)
    with kernel(), _solver():
        from .joint import verify_joint
        from .solid import verify_solid

        found = [verify_joint(design, case) for case in joints]
        if in_solid:
            found.append(verify_solid(design, in_solid, progress))
    return Verification(
        design=design,
        results=tuple(result for each in found for result in each.results),
        notch_factors={name: factor for each in found for name, factor in each.notch_factors.items()},
        assumptions=assumptions(design, joints, design.solid_cases[in_solid.site] if in_solid else None),
        maps=tuple(stress_map for each in found for stress_map in each.maps),
    )


def write_verified(verification: Verification, folder: str | PathLike[str], formats: Collection[str]) -> list[Path]:
    """Its design's pack, whose report has the finite elements. The solver has started threads, so nothing forks."""
    from .report import appendix

    return write_pack(verification.design, folder, formats, read_spec, appendix=appendix(verification))


def _joints(design: Design) -> list[JointCase]:
    """All of them or none: a design is not verified by half."""
    if not design.joint_cases:
        cure = "Verify each keyed hub as a key design." if design.kind == "shaft" else f"{_COVERED}."
        name = design.title.lower().removesuffix(", to buy")
        raise InputError("verify", f"this {name} has no hub on a shaft to model. {cure}")
    for case in design.joint_cases:
        if isinstance(case, Unmodelled):
            raise InputError("verify", f"cannot model a {case.name}, which {case.reason}. {_COVERED}.")
    return [case for case in design.joint_cases if isinstance(case, JointCase)]


def _joint_for_solids(design: Design, joints: list[JointCase]) -> JointCase:
    """Of two unlike hubs, the one whose wall is nearer its limit by hand."""
    if not design.solid_cases:
        raise InputError(
            "solids", f"are for a flange, jaw or universal coupling, and not a {design.title.lower()}. Leave it out."
        )
    if any(isinstance(feature, ShapedBore) for part in design.parts for feature in part.features):
        raise InputError("solids", "cannot be solved with flats or involute teeth in a bore. Leave it out to have the sections.")
    return max(joints, key=lambda case: case.wall.hand / case.wall.limit)


def _require_extra() -> None:
    """Before the CAD kernel is loaded, which takes seconds."""
    if not (find_spec("ngsolve") and find_spec("netgen")):
        raise ImportError(_INSTALL)


@contextmanager
def _solver() -> Iterator[None]:
    """Loads it, and words its faults."""
    try:
        from netgen.meshing import NgException

        import_module("ngsolve")
    except (ImportError, OSError) as error:
        raise ImportError(f"ngsolve cannot be loaded ({error}). Install what it names, or keyseat[verify] again.") from error
    try:
        yield
    except NgException as error:
        raise SolveError(f"the joint could not be solved ({error})") from error
