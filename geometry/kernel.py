"""Loading the CAD kernel, which takes seconds and needs system libraries that sizing does not."""

import gc
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from threading import RLock

from .lean_import import standing_in

_PACKAGES = {
    "libGL.so": ("libgl1", "mesa-libGL"),
    "libX11.so": ("libx11-6", "libX11"),
    "libXrender.so": ("libxrender1", "libXrender"),
    "libexpat.so": ("libexpat1", "expat"),
}
_IN_USE = RLock()
_is_own_process = False


def own_process() -> None:
    """Says that this process runs nothing but Keyseat. The kernel then loads quickly, and starts no threads."""
    global _is_own_process
    _is_own_process = True


def can_fork() -> bool:
    """It is safe only on Linux, and only in a process of our own: a user's program may be running threads."""
    return _is_own_process and sys.platform == "linux"


@contextmanager
def kernel() -> Iterator[None]:
    """Loads it, and keeps other threads out: CadQuery's dispatch and the STEP writer both have global state.

    Raises ImportError with the name of what to install.
    """
    with _IN_USE:
        if "cadquery" not in sys.modules:
            _load()
        yield


def _load() -> None:
    was_collecting = gc.isenabled()
    gc.disable()  # the import makes a million objects and no garbage
    try:
        if _is_own_process:
            _import_lean()
        import_module("cadquery")
    except ImportError as error:
        raise ImportError(_advice(str(error))) from error
    finally:
        if was_collecting:
            gc.enable()
    is_told_one_core = os.environ.get("OMP_NUM_THREADS") == "1"  # the usual way to say so, which the kernel does not heed
    if _is_own_process or is_told_one_core:
        import_module("OCP.OSD").OSD_ThreadPool.DefaultPool_s().Init(1)


def _import_lean() -> None:
    """It leaves CadQuery unloaded if that does use one of the libraries that are left out."""
    import_module("OCP")
    try:
        with standing_in():
            import_module("cadquery")
    except Exception:
        for name in [name for name in sys.modules if name.partition(".")[0] == "cadquery"]:
            del sys.modules[name]
    gc.freeze()  # the collector then neither walks the kernel's objects, nor copies their pages in a fork


def _advice(problem: str) -> str:
    library = re.search(r"lib\w+\.so", problem)
    if library and library[0] in _PACKAGES:
        debian, fedora = _PACKAGES[library[0]]
        cure = f"Install the package {debian} (Debian, Ubuntu: apt-get install {debian}) or {fedora} (Fedora)."
    else:
        cure = "Install what it names, or install Keyseat again."
    return f"the CAD kernel cannot be loaded ({problem}). {cure} Sizing still works without --out."
