"""Progress on standard error: a live count at a terminal, and a line now and then in a log."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from claims.base.messages import Message
from claims.cli.common import warn

SECONDS_BETWEEN_LINES = 10


@contextmanager
def counting(label: Message) -> Iterator[Callable[[int], None]]:
    """Yields a function to call with the count so far, which it shows after `label`."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

        columns = (
            SpinnerColumn("line"),
            TextColumn("{task.description} {task.completed:,.0f}"),
            TimeElapsedColumn(),
        )
        with Progress(
            *columns, console=Console(stderr=True), transient=True, redirect_stdout=False
        ) as display:
            task = display.add_task(str(label), total=None)
            yield lambda count: display.update(task, completed=count)
        return
    yield logged(label, SECONDS_BETWEEN_LINES)


def logged(label: Message, seconds: float) -> Callable[[int], None]:
    """Returns a function that prints the count that it is given, at most once in so many seconds."""
    last = time.monotonic()

    def log(count: int) -> None:
        nonlocal last
        if time.monotonic() - last >= seconds:
            last = time.monotonic()
            warn(f"{label} {count:,}")

    return log
