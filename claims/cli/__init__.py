"""The `claims` command. Each command imports what it needs when it runs."""

import gc
import io
import os
import sys


def main() -> None:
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
