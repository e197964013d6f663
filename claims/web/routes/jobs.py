"""Long work runs beside the requests, and shows its progress."""

import contextvars
import secrets
import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import Future, wait
from dataclasses import dataclass, field

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.web.context import Anyone, RequestContext, see

router = APIRouter()
SECONDS_BEFORE_A_PAGE = 1.5
SECONDS_KEPT = 60 * 60
MOST_FOR_ONE_PERSON = 5
Progress = Callable[[int], None]


@dataclass
class Job:
    """Work that runs in a thread of its own. `done` counts up to `total`, which is 0 if it is unknown."""

    owner: str
    title: str
    total: int
    warnings: Sequence[object] = ()
    done: int = 0
    ended: float | None = None
    outcome: "Future[Response]" = field(default_factory=Future)

    @property
    def has_expired(self) -> bool:
        return self.ended is not None and time.monotonic() - self.ended > SECONDS_KEPT

    def report(self, done: int) -> None:
        self.done = done


_jobs: dict[str, Job] = {}
_lock = threading.Lock()


def of(context: RequestContext) -> dict[str, Job]:
    """Returns the user's own jobs by key, after dropping everyone's that ended long ago."""
    with _lock:
        expired = [key for key, job in _jobs.items() if job.has_expired]
        for key in expired:
            del _jobs[key]
        return {key: job for key, job in _jobs.items() if job.owner == context.user.name}


def run(
    context: RequestContext,
    title: str,
    work: Callable[[Progress], Response],
    total: int = 0,
    warnings: Sequence[object] = (),
) -> Response:
    """Runs `work` and returns its response, or goes to a page of progress if it takes long.

    The desk's own pages ask for `background`. A program that does not is answered when the work ends.
    Whatever the work adds to `warnings` is shown before its file is offered.
    """
    if not context.text("background"):
        return work(lambda _done: None)
    own = of(context)
    if sum(not each.ended for each in own.values()) >= MOST_FOR_ONE_PERSON:
        raise HTTPException(503, "実行中の処理が終わってからお試しください。")
    job = Job(context.user.name, title, total, warnings)

    def carry_out() -> None:
        try:
            job.outcome.set_result(work(job.report))
        except Exception as error:  # raised again where its page is opened
            job.outcome.set_exception(error)
        job.ended = time.monotonic()

    threading.Thread(target=contextvars.copy_context().run, args=[carry_out], daemon=True).start()
    if wait([job.outcome], SECONDS_BEFORE_A_PAGE).done and not warnings:
        return job.outcome.result()
    key = secrets.token_hex(12)
    finished = [old for old, each in own.items() if each.ended]
    with _lock:
        for old in finished[:-MOST_FOR_ONE_PERSON]:
            _jobs.pop(old, None)
        _jobs[key] = job
    return see(f"/jobs/{key}")


@router.get("/jobs/{key}")
def show(context: Anyone, key: str, save: bool = False) -> Response:
    """Shows a job's progress, and then its page. A file is offered first, and downloaded with `save`."""
    if (job := of(context).get(key)) is None:
        raise HTTPException(404)
    is_done = job.outcome.done()
    if is_done:
        response = job.outcome.result()
        is_download = "content-disposition" in response.headers
        if save or not is_download:
            return response
    return context.page("layout/job", 200 if is_done else 202, job=job, key=key, is_done=is_done)
