"""Workers that start afresh without running the user's script again, which so needs no `__main__` guard."""

import json
import sys
from collections.abc import Mapping
from multiprocessing.context import SpawnContext, SpawnProcess
from threading import Lock
from types import ModuleType
from typing import Any

GUARD_ADVICE = 'An executor that starts processes runs the script again in each: put the call under `if __name__ == "__main__":`.'
_STARTING = Lock()


class _MainWithoutSource(ModuleType):
    """To the user's other threads it is still their script, but multiprocessing finds no file in it to run."""

    def __init__(self, main: ModuleType) -> None:
        super().__init__("__main__")
        self.__file__ = None
        self.__wrapped__ = main

    def __getattr__(self, name: str) -> Any:
        return getattr(self.__wrapped__, name)


class _Process(SpawnProcess):
    def start(self) -> None:
        with _STARTING:
            main = sys.modules["__main__"]
            try:
                sys.modules["__main__"] = _MainWithoutSource(main)
                super().start()
            finally:
                sys.modules["__main__"] = main


class ScriptlessContext(SpawnContext):
    Process = _Process


def without_script_types(value: Any) -> Any:
    """Such a worker could not unpickle an enum, or the like, that the script defines."""
    if isinstance(value, Mapping):
        return {without_script_types(name): without_script_types(each) for name, each in value.items()}
    if isinstance(value, list | tuple):
        return [without_script_types(each) for each in value]
    if type(value).__module__ == "__main__" and isinstance(value, str | int | float):
        return json.loads(json.dumps(value))
    return value


def is_rerun_of_script() -> bool:
    """Whether this is a new process that multiprocessing is taking through the script, on the way to its task."""
    script = sys.modules.get("__mp_main__")
    return script is not None and script.__name__ == "__mp_main__" and script is not sys.modules["__main__"]
