"""One writer to a folder at a time, among processes and threads. The system frees the lock of a run that is killed."""

import errno
import logging
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from time import monotonic, sleep

LOCK = ".keyseat-lock"
LONGEST_WAIT = 60  # seconds
_SILENT_WAIT = 1  # seconds, in which a pack's swap is usually over
_NO_LOCKS = (errno.ENOSYS, errno.ENOLCK, errno.ENOTSUP, errno.EOPNOTSUPP)
_log = logging.getLogger("keyseat")


@contextmanager
def folder_lock(folder: Path) -> Iterator[None]:
    start, has_said = monotonic(), False
    with ExitStack() as held:
        while not _taken(folder / LOCK, held):
            waited = monotonic() - start
            if waited > LONGEST_WAIT:
                raise TimeoutError(
                    f"another run is still writing there after {LONGEST_WAIT} s. Let it finish, or choose another folder"
                )
            if waited > _SILENT_WAIT and not has_said:
                _log.warning("Waiting for another run to finish writing to %s.", folder)
                has_said = True
            sleep(0.02)
        yield


def _taken(file: Path, held: ExitStack) -> bool:
    """One try. The holder removes the file, so a lock counts only if it is on the file that is there now."""
    from filelock import FileLock, Timeout

    locked: list[os.stat_result] = []
    lock = FileLock(
        file,
        mode=0o666,  # a colleague must be able to take over the file that a killed run left
        thread_local=False,
        fallback_to_soft=False,
        on_acquired=lambda descriptor: locked.append(os.fstat(descriptor)),
    )
    try:
        lock.acquire(blocking=False)
    except Timeout:
        return False
    except OSError as error:
        if error.errno not in _NO_LOCKS:
            raise
        _log.warning("The drive of %s has no locks. Do not run twice into it at once.", file.parent)
        held.callback(_remove, file)
        return True
    held.callback(lock.release)
    with suppress(FileNotFoundError):
        if os.path.samestat(locked[0], file.stat()):
            held.callback(_remove, file)
            return True
    held.close()
    return False


def _remove(file: Path) -> None:
    with suppress(OSError):  # Windows removes no open file. There filelock does it, once the file is closed.
        file.unlink()
