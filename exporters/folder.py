"""Putting a pack into a folder: all of it or none, and never over a file that is not ours.

The manifest lists the files that Keyseat wrote, with their hashes. Only those are ever replaced or removed.
"""

import errno
import json
import logging
import os
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import Any

from keyseat.sizing.errors import InputError
from keyseat.sizing.spec.files import parse_spec
from keyseat.sizing.spec.reading import Spec

from .line_ends import earlier_forms
from .lock import folder_lock
from .signals import uninterrupted
from .staging import Move, NotUndoneError, file_at_fault, moved, replace, staging_in, sync_folders, write_synced

SpecReader = Callable[[Mapping[str, Any]], Spec]
MANIFEST = ".keyseat-pack.json"
_OUR_PATH = re.compile(r"(?:(?:parts|drawings|print)/)?\w[\w.-]*")  # so that an edited manifest cannot point outside
_IN_USE = (errno.EACCES, errno.EPERM, errno.EBUSY, errno.ETXTBSY)  # on Windows, or on a drive that it shares
_log = logging.getLogger("keyseat")


def digest(content: bytes) -> str:
    return sha256(content).hexdigest()


class PackFolder:
    def __init__(self, folder: str | os.PathLike[str], manifest: str = MANIFEST) -> None:
        if not os.fspath(folder).strip():
            raise InputError("out", "is empty. Name the folder to write to, or . for this one.")
        self.path = Path(folder).expanduser()
        self.kept: list[Path] = []
        self._manifest = self.path / manifest
        self._is_locked = False

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Keeps other runs out of the folder, which is made if need be. `write` does this by itself."""
        with ExitStack() as stack:
            if not self._is_locked:
                with self._explaining_faults():
                    self.path.mkdir(parents=True, exist_ok=True)
                    stack.enter_context(folder_lock(self.path))
                self._is_locked = True
                stack.callback(setattr, self, "_is_locked", False)
            yield

    def manifest(self) -> dict[str, list[str]]:
        """Each file's hash. A run that was killed while it swapped the files leaves two for each."""
        try:
            listed = json.loads(self._manifest.read_bytes())["files"]
            return {name: list(hashes) for name, hashes in listed.items() if _OUR_PATH.fullmatch(name)}
        except (FileNotFoundError, NotADirectoryError, ValueError, KeyError, TypeError, AttributeError):
            return {}

    def finished_design(self, formats: Collection[str]) -> str:
        """The hash of design.json, if the pack here is whole and has these formats. Only some packs can have a 3MF."""
        if self.path.is_symlink() or not os.path.lexists(self._manifest):
            return ""
        try:
            with self.locked():
                return self._finished_design(formats)
        except OSError:  # writing will meet it again, and say what it is
            return ""

    def _finished_design(self, formats: Collection[str]) -> str:
        listed = self.manifest()
        has = {name.rpartition(".")[2] for name in listed}
        optional = set() if "print/notes.txt" in listed or "stl" not in has else {"3mf"}
        is_whole = all(len(hashes) == 1 and self._holds(name, hashes) for name, hashes in listed.items())
        return listed["design.json"][0] if is_whole and "design.json" in listed and set(formats) <= has | optional else ""

    def refuse_foreign(self, name: str) -> None:
        if name not in self.manifest() and os.path.lexists(self.path / name):
            raise InputError(
                "out",
                f"{self.path / name} was not written by Keyseat, and would be overwritten. Move it, or choose another folder.",
            )

    def write(self, files: Mapping[str, bytes], read_spec: SpecReader | None = None) -> list[Path]:
        """A file of ours that the user has edited is kept under another name, which goes into `kept`.

        Files that include spec.toml need `read_spec`, to tell the user's own wording of it from a foreign file.
        """
        with self.locked(), self._explaining_faults():
            self._write(dict(files), read_spec)
        return [self.path / name for name in files]

    @contextmanager
    def _explaining_faults(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            problem, file = error.strerror or str(error), file_at_fault(error)
            if error.errno in _IN_USE and os.path.isfile(file):
                problem = (
                    f"{file} is in use or protected ({problem}). "
                    "If it is open in another program, such as Excel, close it and run again"
                )
            if isinstance(error, NotUndoneError):
                state = "The earlier pack could not be put back whole, so do not use the folder until a run succeeds."
            else:
                state = "Any earlier pack there is unchanged."
            raise OSError(f"cannot write the pack to {self.path}: {problem}. {state}") from error

    def _write(self, files: dict[str, bytes], read_spec: SpecReader | None) -> None:
        earlier = self.manifest()
        if "design.json" in files and earlier.get("design.json") == [digest(files["design.json"])]:
            # The design is the same, so its files in other formats still hold.
            others = {name: self._as_written(name, earlier[name]) for name in sorted(earlier.keys() - files)}
            files |= {name: content for name, content in others.items() if content is not None}
        if read_spec and "spec.toml" in files and self._is_users_spec(files["spec.toml"], earlier, read_spec):
            del files["spec.toml"]
            earlier.pop("spec.toml", None)
        hashes = {name: [digest(content)] for name, content in files.items()}
        both = {name: earlier.get(name, []) + hashes.get(name, []) for name in earlier | hashes}
        present = [name for name in both if os.path.lexists(self.path / name)]
        edited = [name for name in present if not self._holds(name, both[name])]
        for name in edited:
            if name not in earlier:
                self.refuse_foreign(name)
        kept = {name: self._free_name(name) for name in edited if name in files}
        leaving = [name for name in present if name in files or name not in edited]
        with staging_in(self.path) as staging:
            staged = {name: staging / f"new{index}" for index, name in enumerate(files)}
            manifests = {staging / "during": _manifest_of(both), staging / "after": _manifest_of(hashes)}
            if self._manifest.exists():
                manifests[staging / "before"] = self._manifest.read_bytes()
            write_synced({staged[name]: content for name, content in files.items()} | manifests)
            moves = [Move(self.path / name, kept.get(name, staging / f"old{index}")) for index, name in enumerate(leaving)]
            moves += [Move(staged[name], self.path / name) for name in files]
            with uninterrupted():
                self._swap(staging, moves, {(self.path / name).parent for name in both})
                self.kept = list(kept.values())
                for name, file in kept.items():
                    _log.warning("%s had been edited. It is kept as %s.", self.path / name, file)

    def _holds(self, name: str, hashes: list[str]) -> bool:
        return self._as_written(name, hashes) is not None

    def _as_written(self, name: str, hashes: list[str]) -> bytes | None:
        """The file's content with the line ends that we gave it, or None if it is not one of these."""
        file = self.path / name
        if not file.is_file() or file.is_symlink():
            return None
        return next((form for form in earlier_forms(name, file.read_bytes()) if digest(form) in hashes), None)

    def _is_users_spec(self, ours: bytes, earlier: Mapping[str, list[str]], read_spec: SpecReader) -> bool:
        """Whether the folder has the user's own wording of this very spec, which then stays with its comments."""
        if self._holds("spec.toml", [digest(ours), *earlier.get("spec.toml", [])]):
            return False
        try:
            theirs = (self.path / "spec.toml").read_bytes()
            return read_spec(parse_spec("spec.toml", theirs)[0]) == read_spec(parse_spec("spec.toml", ours)[0])
        except (OSError, InputError):
            return False

    def _swap(self, staging: Path, moves: list[Move], folders: set[Path]) -> None:
        """While the files move, the manifest lists the old and the new, so that the next run can mend what a crash leaves."""
        replace(staging / "during", self._manifest)
        try:
            sync_folders([self.path])
            with moved(moves):
                sync_folders(folders)
                replace(staging / "after", self._manifest)
        except NotUndoneError:
            raise  # files of both packs are there, as the manifest says
        except BaseException:
            with suppress(OSError):
                if (staging / "before").exists():
                    replace(staging / "before", self._manifest)
                else:
                    self._manifest.unlink()
            raise
        finally:
            for folder in folders - {self.path}:
                with suppress(OSError):
                    folder.rmdir()  # only if it is now empty

    def _free_name(self, name: str) -> Path:
        file = self.path / name
        names = (file.with_name(f"{file.stem}.edited{number if number > 1 else ''}{file.suffix}") for number in count(1))
        return next(path for path in names if not os.path.lexists(path))


def _manifest_of(hashes: Mapping[str, list[str]]) -> bytes:
    return (json.dumps({"files": hashes}, indent=1) + "\n").encode()
