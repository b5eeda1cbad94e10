"""Handing tasks to workers, and getting their outcomes back in order."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future, wait
from contextlib import contextmanager
from itertools import islice

from ..exporters.signals import TERMINATING, uninterrupted
from ..geometry.kernel import own_process
from .row import Status
from .spawning import GUARD_ADVICE, ScriptlessContext
from .work import Outcome, Task, work_on

Submit = Callable[[Sequence[Task]], "Future[list[Outcome]]"]


@contextmanager
def workers(executor: Executor | None, jobs: int, timeout: float) -> Iterator[Submit]:
    """Our own pool replaces a worker that dies, and stops one that takes over `timeout` seconds."""
    if executor:
        yield lambda tasks: _submitted(executor, tasks)
        return
    from pebble import ProcessPool

    # A fork starts at once, but would inherit a loaded kernel's threads, or a lock that another thread holds.
    may_fork = sys.platform == "linux" and "cadquery" not in sys.modules and threading.active_count() == 1
    context = multiprocessing.get_context("fork") if may_fork else ScriptlessContext()
    pool = ProcessPool(jobs, initializer=_prepare_worker, context=context)

    def submit(tasks: Sequence[Task]) -> "Future[list[Outcome]]":
        with uninterrupted():  # the first call starts the workers, and a pool that is half started cannot be stopped
            return pool.submit(work_on, timeout, tasks)

    try:
        yield submit
    finally:
        with uninterrupted():
            pool.stop()
            pool.join()


def _submitted(executor: Executor, tasks: Sequence[Task]) -> "Future[list[Outcome]]":
    """A broken executor takes no more work, which costs the rows that are left and not those that are done."""
    try:
        return executor.submit(work_on, tasks)
    except BrokenExecutor as error:
        refused: Future[list[Outcome]] = Future()
        refused.set_exception(error)
        return refused


def _prepare_worker() -> None:
    """It keeps to one core. It writes no file of the user's, so it may die at once, even in the middle of a kernel call."""
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", RAYON_NUM_THREADS="1")
    own_process()
    for number in TERMINATING:
        if signal.getsignal(number) is not signal.SIG_IGN:
            signal.signal(number, signal.SIG_DFL)


def outcomes(submit: Submit, tasks: Iterable[Task], together: int, ahead: int) -> Generator[Outcome, None, None]:
    """Tasks go out in lots of `together`, and at most `ahead` lots wait, so that memory stays flat."""
    remaining = iter(tasks)
    lots = iter(lambda: list(islice(remaining, together)), [])
    waiting = deque((lot, submit(lot)) for lot in islice(lots, ahead))
    try:
        while waiting:
            done = _collected(submit, *waiting.popleft())
            waiting.extend((lot, submit(lot)) for lot in islice(lots, 1))
            yield from done
    finally:
        for _, future in waiting:
            future.cancel()


def _collected(submit: Submit, lot: Sequence[Task], future: "Future[list[Outcome]]") -> list[Outcome]:
    while not future.done():
        wait([future], 0.2)  # on Windows, Ctrl-C and Ctrl-Break cannot break into an endless wait
    try:
        return future.result()
    except Exception as error:
        if len(lot) > 1:  # find the one that did it
            return [outcome for task in lot for outcome in _collected(submit, [task], submit([task]))]
        if isinstance(error, TimeoutError):
            return [Outcome(Status.ERROR, "it took too long, and was stopped. Run it alone, or raise the timeout.")]
        if isinstance(error, BrokenExecutor):
            return [Outcome(Status.ERROR, f"the workers have stopped, or never started ({error}). {GUARD_ADVICE}")]
        return [Outcome(Status.ERROR, f"its worker failed ({error}). Run it again.")]
