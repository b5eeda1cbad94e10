"""Set-up speaks only on standard error, because standard output may be a script's JSON."""

import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

_STANDARD_ERROR = 2


class SetupError(Exception):
    """Its message names the cure."""


def say(message: str) -> None:
    if sys.stderr:  # if it is closed, print would fall back on standard output
        print(f"keyseat: {message}", file=sys.stderr, flush=True)


def succeeds(command: Sequence[str | Path], variables: Mapping[str, str] | None = None) -> bool:
    """Standard input is left for the job itself."""
    return subprocess.run(command, stdin=subprocess.DEVNULL, stdout=_STANDARD_ERROR, env=variables).returncode == 0
