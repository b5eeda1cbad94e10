"""Keeping up with a user who types faster than the work is done."""

from collections.abc import Awaitable, Callable
from typing import Any, Generic, TypeVar

T = TypeVar("T")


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
