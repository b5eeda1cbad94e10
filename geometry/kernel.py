"""Loading the CAD kernel, which takes seconds and needs system libraries that sizing does not."""

import gc
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module
from threading import RLock

from .stand_ins import standing_in

_PACKAGES = {
    "libGL.so": ("libgl1", "mesa-libGL"),
    "libX11.so": ("libx11-6", "libX11"),
    "libXrender.so": ("libxrender1", "libXrender"),
    "libexpat.so": ("libexpat1", "expat"),
}
_IN_USE = RLock()


@contextmanager
def kernel() -> Iterator[None]:
    """Loads it, and keeps other threads out: CadQuery's dispatch and the STEP writer both have global state.

    Raises ImportError with the name of what to install.
    """
    with _IN_USE:
        if "cadquery" not in sys.modules:
            _load(lambda: import_module("cadquery"))
        yield


def load_for_own_process() -> None:
    """The quick way, for a process that runs nothing but Keyseat. The kernel then starts no threads, so it can be forked."""
    if "cadquery" not in sys.modules:
        _load(_import_lean)
        gc.freeze()  # the collector then neither walks the kernel's objects, nor copies their pages in a fork


def _load(load: Callable[[], object]) -> None:
    was_collecting = gc.isenabled()
    gc.disable()  # the import makes a million objects and no garbage
    try:
        load()
    except ImportError as error:
        raise ImportError(_advice(str(error))) from error
    finally:
        if was_collecting:
            gc.enable()


def _import_lean() -> None:
    import_module("OCP.OSD").OSD_ThreadPool.DefaultPool_s().Init(1)
    try:
        with standing_in():
            import_module("cadquery")
    except Exception:  # a CadQuery that does use one of them as it loads
        for name in [name for name in sys.modules if name.partition(".")[0] == "cadquery"]:
            del sys.modules[name]
        import_module("cadquery")


def _advice(problem: str) -> str:
    library = re.search(r"lib\w+\.so", problem)
    if library and library[0] in _PACKAGES:
        debian, fedora = _PACKAGES[library[0]]
        cure = f"Install the package {debian} (Debian, Ubuntu: apt-get install {debian}) or {fedora} (Fedora)."
    else:
        cure = "Install what it names, or install Keyseat again."
    return f"the CAD kernel cannot be loaded ({problem}). {cure} Sizing still works without --out."
