"""The CAD work, in a process of its own, so that the page answers while it runs and outlives a crash of the kernel."""

import asyncio
import multiprocessing
from collections.abc import Callable
from concurrent.futures import Executor, Future
from contextlib import suppress
from typing import Any, TypeVar

from pebble import ProcessPool

from ..geometry.kernel import kernel, own_process

_TIMEOUT = 180  # seconds
T = TypeVar("T")


class Builder(Executor):
    def __init__(self) -> None:
        self._pool = ProcessPool(1, initializer=_warm_up, context=multiprocessing.get_context("spawn"))
        self.submit(int)  # starts the worker, which loads the kernel while the user chooses a job

    def submit(self, work: Callable[..., T], /, *args: Any, **kwargs: Any) -> "Future[T]":
        return self._pool.submit(work, _TIMEOUT, *args, **kwargs)

    async def run(self, work: Callable[..., T], *args: Any) -> T:
        return await asyncio.wrap_future(self.submit(work, *args))

    def close(self) -> None:
        self._pool.stop()
        self._pool.join(5)


def _warm_up() -> None:
    own_process()
    with suppress(ImportError), kernel():  # the first build reports it
        from ..geometry import preview  # noqa: F401
