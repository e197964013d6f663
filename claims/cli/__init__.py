"""The `claims` command: a thin front end over `claims.services`.

Each command imports what it needs when it runs, so that `claims --help` is quick. A command's docstring
and its `help=` texts are keys of the translated help.

- `app` lists the commands. `common`, `usage`, `progress` and `summary` are what they share.
- `setup`, `workbooks` and `rules` prepare and check the inputs.
- `deciding` and `batch` decide, `records` explains and replays, and `papers` prints.
- `ledger`, `steps`, `register` and `audit` work on a ledger, `sites` on borings and maps.
- `desk` runs the review desk and manages its accounts.
"""

import gc
import io
import os
import sys


def main() -> None:
    """Runs the command line. This is the entry point of the `claims` script."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are tiny, and threads only slow them
    gc.set_threshold(50_000)  # starting up makes many objects and little garbage
    from claims.cli.app import app

    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a cp932 console lacks some characters
    try:
        # Or on Windows case[1].yaml would become case1.yaml, and a ? in a reason a file's name.
        app(prog_name="claims", windows_expand_args=False)
    finally:
        gc.freeze()  # spares the interpreter a last search through all of them
