"""Long work runs beside the requests, and shows its progress."""

import contextvars
import secrets
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from dataclasses import dataclass, field

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.web.context import Anyone, RequestContext, see

router = APIRouter()
SECONDS_BEFORE_A_PAGE, SECONDS_KEPT, MOST_FOR_ONE_PERSON = 1.5, 60 * 60, 5
Progress = Callable[[int], None]


@dataclass
class Job:
    owner: str
    title: str
    total: int
    done: int = 0
    ended: float | None = None
    outcome: "Future[Response]" = field(default_factory=Future)


_jobs: dict[str, Job] = {}
_lock = threading.Lock()


def of(context: RequestContext) -> dict[str, Job]:
    with _lock:
        for key in [
            key for key, job in _jobs.items() if job.ended and time.monotonic() - job.ended > SECONDS_KEPT
        ]:
            del _jobs[key]
        return {key: job for key, job in _jobs.items() if job.owner == context.user.name}


def run(
    context: RequestContext, title: str, work: Callable[[Progress], Response], total: int = 0
) -> Response:
    """The desk's own pages ask for `background`. A program that does not is answered when the work ends."""
    if not context.text("background"):
        return work(lambda _done: None)
    own = of(context)
    if sum(not each.ended for each in own.values()) >= MOST_FOR_ONE_PERSON:
        raise HTTPException(503, "実行中の処理が終わってからお試しください。")
    job, key = Job(context.user.name, title, total), secrets.token_hex(12)

    def carry_out() -> None:
        try:
            job.outcome.set_result(work(lambda done: setattr(job, "done", done)))
        except Exception as error:  # raised again where its page is opened
            job.outcome.set_exception(error)
        job.ended = time.monotonic()

    threading.Thread(target=contextvars.copy_context().run, args=[carry_out], daemon=True).start()
    if wait([job.outcome], SECONDS_BEFORE_A_PAGE).done:
        return job.outcome.result()
    with _lock:
        for old in [name for name, each in own.items() if each.ended][:-MOST_FOR_ONE_PERSON]:
            _jobs.pop(old, None)
        _jobs[key] = job
    return see(f"/jobs/{key}")


@router.get("/jobs/{key}")
def show(context: Anyone, key: str, save: bool = False) -> Response:
    if (job := of(context).get(key)) is None:
        raise HTTPException(404)
    is_done = job.outcome.done()
    if is_done and (save or "content-disposition" not in job.outcome.result().headers):
        return job.outcome.result()
    return context.page("layout/job", 200 if is_done else 202, job=job, key=key, is_done=is_done)
