"""Importing CadQuery without the libraries that it loads for viewers, solvers and its own DXF: a third of its time.

Those parts of CadQuery do not work afterwards, so this is only for a process that runs nothing but Keyseat.
"""

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

_UNUSED = {"vtk", "vtkmodules", "casadi", "nlopt", "ezdxf"}


class _Unusable(type):
    """A name from such a library. It will do in an annotation, and nowhere else."""

    def __getattr__(cls, name: str) -> "_Unusable":
        return _unusable(cls.__name__, name)

    def __call__(cls, *arguments: object, **keywords: object) -> object:
        raise ImportError(f"{cls.__name__} was not loaded, as Keyseat does not use it")


def _unusable(owner: str, name: str) -> _Unusable:
    if name.startswith("_"):
        raise AttributeError(name)
    return _Unusable(f"{owner}.{name}", (), {})


class _StandIn(ModuleType):
    def __getattr__(self, name: str) -> _Unusable:
        return _unusable(self.__name__, name)


class _Finder(MetaPathFinder, Loader):
    def __init__(self, libraries: set[str]) -> None:
        self._libraries = libraries

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        return ModuleSpec(name, self, is_package=True) if name.partition(".")[0] in self._libraries else None

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _StandIn(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        pass


@contextmanager
def standing_in() -> Iterator[None]:
    """Afterwards the real libraries can be imported as usual."""
    finder = _Finder(_UNUSED - sys.modules.keys())
    sys.meta_path.insert(0, finder)
    try:
        yield
    finally:
        sys.meta_path.remove(finder)
        for name in [name for name, module in sys.modules.items() if isinstance(module, _StandIn)]:
            del sys.modules[name]
