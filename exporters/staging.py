"""Files made ready beside their places, and then moved in: all of them or none."""

import errno
import os
import shutil
import stat
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from time import sleep
from typing import NamedTuple

from .signals import uninterrupted

_PREFIX = ".keyseat-staging-"
_PAUSES = (0.02, 0.1, 0.4)  # seconds. On Windows a virus scanner or an indexer holds a new file for a moment.
_CANNOT_SYNC = (errno.EINVAL, errno.ENOSYS, errno.ENOTSUP, errno.EOPNOTSUPP)


class Move(NamedTuple):
    source: Path
    target: Path


class NotUndoneError(OSError):
    """A move failed, and so did taking back those before it."""


@contextmanager
def staging_in(folder: Path) -> Iterator[Path]:
    """The caller holds the folder's lock, so any other staging there is a killed run's."""
    for stale in folder.glob(f"{_PREFIX}*"):
        _remove(stale)
    # Not mkdtemp: on Windows its folder is for the owner alone, and files that are moved out of it stay so.
    staging = folder / f"{_PREFIX}{os.urandom(4).hex()}"
    try:
        staging.mkdir()
        yield staging
    finally:
        with uninterrupted():
            _remove(staging)


def write_synced(files: Mapping[Path, bytes]) -> None:
    """They are synced together, which takes a third as long as one by one."""
    for file, content in files.items():
        file.write_bytes(content)
    with ThreadPoolExecutor(8) as threads:
        list(threads.map(_sync, files))


def _sync(file: Path) -> None:
    with file.open("r+b") as opened:  # Windows syncs only what is open for writing
        try:
            os.fsync(opened.fileno())
        except OSError as error:
            if error.errno not in _CANNOT_SYNC:
                raise


def sync_folders(folders: Iterable[Path]) -> None:
    for folder in folders:
        with suppress(OSError):  # Windows, and some drives, cannot
            descriptor = os.open(folder, os.O_RDONLY)
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)


@contextmanager
def moved(moves: Sequence[Move]) -> Iterator[None]:
    """They are taken back if one of them fails, or the block does."""
    done = []
    try:
        for move in moves:
            move.target.parent.mkdir(exist_ok=True)
            replace(move.source, move.target)
            done.append(move)
        yield
    except BaseException:
        _undo(done)
        raise


def replace(source: Path, target: Path) -> None:
    for pause in _PAUSES:
        with suppress(PermissionError):
            return os.replace(source, target)
        sleep(pause)
    os.replace(source, target)


def file_at_fault(error: OSError) -> str:
    """Of the two that a move names, the one that the user knows. It is empty if neither is."""
    names = (str(name) for name in (error.filename, error.filename2) if name)
    return next((name for name in names if not any(part.startswith(_PREFIX) for part in Path(name).parts)), "")


def _undo(done: Sequence[Move]) -> None:
    failures = []
    for move in reversed(done):
        try:
            replace(move.target, move.source)
        except OSError as error:
            failures.append(error)
    if failures:
        first = failures[0]
        raise NotUndoneError(first.errno, first.strerror, file_at_fault(first)) from first


def _remove(staging: Path) -> None:
    shutil.rmtree(staging, ignore_errors=True)
    if staging.is_dir() and not staging.is_symlink():  # Windows deletes no file that is read-only
        with suppress(OSError):
            for file in staging.iterdir():
                if not file.is_symlink():
                    file.chmod(file.stat().st_mode | stat.S_IWRITE)
        shutil.rmtree(staging, ignore_errors=True)
