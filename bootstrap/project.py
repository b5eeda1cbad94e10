"""What a clone asks to have installed, read from its pyproject.toml."""

import os
import re
import tomllib
from pathlib import Path


class Project:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._settings = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))

    def requirements(self, extra: str) -> set[str]:
        """With those of the build, so that installing changed source needs no network."""
        always = {*self._settings["build-system"]["requires"], *self._settings["project"]["dependencies"]}
        return always | self._of_extra(extra) if extra else always

    def _of_extra(self, extra: str) -> set[str]:
        """One extra may name another, as `keyseat[test]`, which pip would look for in its registry."""
        found: set[str] = set()
        for requirement in self._settings["project"]["optional-dependencies"][extra]:
            other = re.fullmatch(r"keyseat\[(\w+)\]", requirement)
            found |= self._of_extra(other[1]) if other else {requirement}
        return found

    def source_state(self) -> str:
        """It differs whenever a file is added, changed or deleted."""
        files = [str(self.root / "pyproject.toml")]
        for top in self._settings["tool"]["setuptools"]["package-dir"].values():
            for folder, folders, names in os.walk(self.root / top):
                folders[:] = [name for name in folders if name != "__pycache__"]
                files += [os.path.join(folder, name) for name in names if not name.startswith(".")]
        statuses = {file: os.stat(file) for file in sorted(files)}
        return "".join(f"{file!a} {status.st_size} {status.st_mtime_ns}\n" for file, status in statuses.items())
