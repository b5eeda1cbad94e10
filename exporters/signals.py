"""Being asked to stop. Handlers can be set only in the main thread, and each is put back afterwards."""

import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

# A polite kill, a closed terminal and Ctrl-Break, as far as the system has them
TERMINATING = tuple(getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name))
_displaced: list[dict[int, Any]] = []  # the handlers that ours stand in for, the latest last


class Terminated(SystemExit):
    """Uncaught, it ends the process with the status that a shell gives for the signal."""

    def __init__(self, number: int) -> None:
        self.status = 128 + number
        self.signal_name = signal.Signals(number).name
        super().__init__(self.status)


@contextmanager
def unwinding_on_termination() -> Iterator[None]:
    """A signal that would end the process at once raises `Terminated`. One that is handled or ignored is left so."""
    received: list[int] = []

    def unwind(number: int) -> None:
        received.append(number)
        if len(received) == 1:  # a second must not cut the tidying short
            raise Terminated(number)

    with _handling((number for number in TERMINATING if signal.getsignal(number) is signal.SIG_DFL), unwind):
        yield


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Ctrl-C and the terminating signals wait until the block is done."""
    waiting: list[int] = []
    # None is a handler that was set outside Python, which could not be put back.
    heeded = (number for number in (signal.SIGINT, *TERMINATING) if signal.getsignal(number) not in (signal.SIG_IGN, None))
    try:
        with _handling(heeded, waiting.append):
            yield
    finally:
        for number in dict.fromkeys(waiting):
            signal.raise_signal(number)


@contextmanager
def _handling(numbers: Iterable[int], handle: Callable[[int], None]) -> Iterator[None]:
    is_main = threading.current_thread() is threading.main_thread()
    before = {number: signal.getsignal(number) for number in numbers if is_main}
    try:
        _displaced.append(before)
        for number in before:
            signal.signal(number, lambda received, _: handle(received))
        yield
    finally:
        _put_back(before)
        _displaced[:] = [each for each in _displaced if each is not before]


def _put_back(handlers: Mapping[int, Any]) -> None:
    for number, handler in handlers.items():
        signal.signal(number, handler)


def _leave_to_child() -> None:
    """A process that is forked meanwhile, such as a worker of the user's executor, would keep our handlers for life."""
    while _displaced:
        _put_back(_displaced.pop())


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_to_child)
