"""Sharing work with a forked copy of this process, which so has the CAD kernel and the solids already."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import TypeVar

T = TypeVar("T")
_TICKET = 4  # bytes


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def on_two_cores(tasks: Sequence[Callable[[], T]]) -> list[T]:
    """Their results. Each process takes the next task when it is free, so put the longest first.

    Whatever the copy fails to do is done here, and raises here. More copies would gain little, and cost their memory.
    """
    queue, end = os.pipe()
    os.write(end, b"".join(index.to_bytes(_TICKET) for index in range(len(tasks))))
    os.close(end)

    def take_turns() -> dict[int, T]:
        indices = (int.from_bytes(ticket) for ticket in iter(lambda: os.read(queue, _TICKET), b""))
        return {index: tasks[index]() for index in indices}

    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    copy = context.Process(target=_send, args=(take_turns, receiver, sender), daemon=True)
    try:
        with suppress(OSError), sender:
            copy.start()
        done = take_turns()
        with suppress(EOFError, OSError):
            done |= receiver.recv()
    finally:
        os.close(queue)
        receiver.close()
        if copy.pid:
            copy.kill()
            copy.join()
    return [done[index] if index in done else task() for index, task in enumerate(tasks)]


def _send(work: Callable[[], object], receiver: Connection, sender: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    receiver.close()
    try:
        sender.send(work())
    finally:
        os._exit(0)
