"""What pip cannot install: the CAD kernel's libraries, Debian's venv, and the programs that some tests drive."""

import ctypes
import os
import shutil
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from importlib.util import find_spec

from .chatter import SetupError, say, succeeds


@dataclass(frozen=True)
class Package:
    title: str
    apt: str
    dnf: str


_LIBRARIES = (
    Package("libGL.so.1", apt="libgl1", dnf="mesa-libGL"),
    Package("libX11.so.6", apt="libx11-6", dnf="libX11"),
    Package("libXrender.so.1", apt="libxrender1", dnf="libXrender"),
    Package("libexpat.so.1", apt="libexpat1", dnf="expat"),
)
# With the names that the tests look for on the PATH
_TEST_PROGRAMS = {
    Package("Chromium", apt="chromium", dnf="chromium"): ("chromium", "chromium-browser"),
    Package("PrusaSlicer", apt="prusa-slicer", dnf="prusa-slicer"): ("prusa-slicer",),
}


def is_ci() -> bool:
    return bool(os.environ.get("CI"))


def provide_venv() -> None:
    """Debian and Ubuntu ship Python without the part that puts pip into a virtual environment."""
    package = Package("Python's ensurepip module", apt=f"python3.{sys.version_info.minor}-venv", dnf="python3-libs")
    if not find_spec("ensurepip") and not _install([package]):
        raise SetupError(_advice([package], "Nothing can be set up until then."))


def provide_libraries(are_needed: bool) -> None:
    _install(_missing_libraries())
    if missing := _missing_libraries():
        if are_needed:
            raise SetupError(_advice(missing, "The tests cannot run until then."))
        say(_advice(missing, "Until then sizing works, but --out does not."))


def provide_test_programs(may_install: bool) -> None:
    if may_install:
        _install(_missing_programs())
    if missing := _missing_programs():
        outcome = "fail, because CI is set" if is_ci() else "are skipped"
        say(_advice(missing, f"Until then the tests that need it {outcome}."))


def _missing_libraries() -> list[Package]:
    return [library for library in _LIBRARIES if sys.platform == "linux" and not _loads(library.title)]


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _missing_programs() -> list[Package]:
    return [package for package, names in _TEST_PROGRAMS.items() if not any(map(shutil.which, names))]


def _is_root() -> bool:
    return sys.platform != "win32" and os.geteuid() == 0


def _install(packages: Sequence[Package]) -> bool:
    """Only where nobody need be asked: as root, or through sudo on a CI machine."""
    may_sudo = is_ci() and shutil.which("sudo")
    if not packages or not shutil.which("apt-get") or not (_is_root() or may_sudo):
        return False
    names = [package.apt for package in packages]
    say(f"installing {', '.join(names)} with apt-get.")
    sudo = [] if _is_root() else ["sudo", "-n"]
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    succeeds([*apt, "update"])  # one dead source fails this, and the others may still serve
    return succeeds([*apt, "install", "-y", "--no-install-recommends", *names])


def _advice(packages: Sequence[Package], meanwhile: str) -> str:
    sudo = "" if _is_root() else "sudo "
    if shutil.which("apt-get"):
        cure = f"Run `{sudo}apt-get update && {sudo}apt-get install {' '.join(package.apt for package in packages)}`."
    elif shutil.which("dnf"):
        cure = f"Run `{sudo}dnf install {' '.join(package.dnf for package in packages)}`."
    else:
        cure = "Install what is named, and put any program on the PATH."
    return f"this machine lacks {', '.join(package.title for package in packages)}. {cure} {meanwhile}"
