"""Runs work in order, in this process, on local cores or on a Dask cluster."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from itertools import chain, islice
from typing import Any, TypeVar

from claims.base.errors import missing_extra, refusal
from claims.base.messages import _, chosen_language, language

T = TypeVar("T")
R = TypeVar("R")
IN_FLIGHT_PER_WORKER = 3
SECONDS_TO_CONNECT = 10
SECONDS_FOR_A_WORKER = 60


def collect_seldom() -> None:
    """Keeps the collector from walking a chunk's records, which are many small objects with no cycles."""
    gc.set_threshold(200_000)


def _start_worker() -> None:
    """Leaves Ctrl-C to the parent, and ends the worker if the parent is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_seldom()

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


def _in_language(lang: str, function: Callable[[T], R], task: T) -> R:
    chosen_language.set(lang)
    return function(task)


def _greet(dask: Any, address: str | None) -> None:
    """Shakes hands under a timeout. Dask's own leaves that out, so a silent port would hang it."""
    import asyncio

    async def handshake() -> None:
        security = dask.Security().get_connection_args("client")
        comm = await asyncio.wait_for(dask.comm.connect(address, **security), SECONDS_TO_CONNECT)
        await comm.close()

    asyncio.run(handshake())


def all_cores() -> int:
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(count, 61)  # the most that Windows can wait on


@dataclass(frozen=True)
class Workers:
    """Where work runs: on the Dask `scheduler` if one is named, else on `jobs` cores, by default all."""

    jobs: int | None = None
    scheduler: str | None = None

    def _cluster(self, stack: ExitStack) -> tuple[Executor, int]:
        try:
            import distributed
        except ImportError:
            raise refusal(_("needs Dask. {how}", how=missing_extra("cluster")), "--scheduler") from None
        dask: Any = distributed
        try:
            _greet(dask, self.scheduler)
            client = stack.enter_context(
                dask.Client(self.scheduler, timeout=SECONDS_TO_CONNECT, set_as_default=False)
            )
            client.wait_for_workers(1, timeout=SECONDS_FOR_A_WORKER)
        except (OSError, ValueError) as error:
            raise refusal(
                _("no scheduler with workers answers: {detail}", detail=str(error) or self.scheduler),
                "--scheduler",
            ) from None
        return client.get_executor(pure=False), sum(client.nthreads().values())

    def map(self, function: Callable[[T], R], tasks: Iterable[T]) -> Iterator[R]:
        """Yields the results in the order of the tasks. Only a few are in hand at once."""
        pending = iter(tasks)
        jobs = self.jobs or all_cores()
        first = list(islice(pending, 2))
        if not self.scheduler and (jobs == 1 or len(first) < 2):
            yield from map(function, chain(first, pending))
            return
        with ExitStack() as stack:
            if self.scheduler:
                executor, jobs = self._cluster(stack)
            else:
                executor = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker)
                stack.callback(executor.shutdown, cancel_futures=True)
            running: deque[Future[R]] = deque()
            for task in chain(first, pending):
                with self._watched():
                    running.append(executor.submit(_in_language, language(), function, task))
                    if len(running) >= IN_FLIGHT_PER_WORKER * jobs:
                        yield running.popleft().result()
            with self._watched():
                while running:
                    yield running.popleft().result()

    @contextmanager
    def _watched(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            if not (self.scheduler or isinstance(error, BrokenExecutor)):
                raise
            cause = _("a worker stopped ({detail}); run the command again to go on", detail=repr(error))
            raise refusal(cause) from None
