"""Judging one chunk while others are read, which Polars does without Python's lock."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

_Given = TypeVar("_Given")
_Made = TypeVar("_Made")

_MOST_AHEAD = 3  # items that are taken before the first result is waited for


def in_order(
    work: Callable[[_Given], _Made], items: Iterable[_Given], workers: int = 1
) -> Iterator[_Made]:
    """As `map`, but the next few items are made while one is worked on.

    A second worker pays only for long work. On short steps the two take turns at Python's lock.
    """
    pool = ThreadPoolExecutor(workers)
    pending: deque[Future[_Made]] = deque()
    try:
        for item in items:
            pending.append(pool.submit(work, item))
            while len(pending) > _MOST_AHEAD or (pending and pending[0].done()):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)
