"""The CAD work, in a process of its own, so that the page answers while it runs and outlives a crash of the kernel."""

import asyncio
import multiprocessing
from base64 import b64encode
from collections.abc import Awaitable, Callable, Collection
from contextlib import suppress
from typing import Any, Generic, TypeVar

from pebble import ProcessPool

from ..exporters.pack import pack_files
from ..geometry.kernel import kernel, own_process
from ..sizing.record.design import Design

_TIMEOUT = 180  # seconds
T = TypeVar("T")


class Builder:
    def __init__(self) -> None:
        self._pool = ProcessPool(1, initializer=_warm_up, context=multiprocessing.get_context("spawn"))
        self._pool.submit(int, None)  # starts the worker, which loads the kernel while the user chooses a kind

    async def preview(self, design: Design) -> dict[str, Any]:
        return await asyncio.wrap_future(self._pool.submit(_preview, _TIMEOUT, design))

    async def files(self, design: Design, formats: Collection[str]) -> dict[str, bytes]:
        return await asyncio.wrap_future(self._pool.submit(pack_files, _TIMEOUT, design, formats))

    def close(self) -> None:
        self._pool.stop()
        self._pool.join(5)


def _warm_up() -> None:
    own_process()
    with suppress(ImportError), kernel():  # the first build reports it
        pass


@kernel()
def _preview(design: Design) -> dict[str, Any]:
    from ..exporters.glb import glb
    from ..geometry.cutaway import spread
    from ..geometry.model import Model, instances

    model = Model(design, is_coarse=True)
    uncut = ("key",) if design.kind == "shaft" else ("key", "shaft")
    return {
        "glb": b64encode(glb(model)).decode(),
        "spreads": {name: spread(model, part, place) for part in design.parts for name, place in instances(part)},
        "whole": [name for part in design.parts if part.role in uncut for name, _ in instances(part)],
    }


class Latest(Generic[T]):
    """Runs one job at a time, and only the newest. A result that a newer request has overtaken is dropped."""

    def __init__(self, work: Callable[[Any], Awaitable[T]], show: Callable[[T], None], fail: Callable[[Exception], None]) -> None:
        self._work, self._show, self._fail = work, show, fail
        self._waiting: list[Any] = []
        self._is_running = False

    async def request(self, job: Any) -> None:
        self._waiting = [job]
        if self._is_running:
            return
        self._is_running = True
        try:
            while self._waiting:
                try:
                    result = await self._work(self._waiting.pop())
                except Exception as error:
                    if not self._waiting:
                        self._fail(error)
                else:
                    if not self._waiting:
                        self._show(result)
        finally:
            self._is_running = False
