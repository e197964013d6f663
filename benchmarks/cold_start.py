"""One `claims decide` with PDF in a new process, beside a process that only imports its libraries.

Linux and macOS only: it reads the child's resource usage. Bytecode is cached, as in an installed copy.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time

from claims.base.resources import shipped

RUNS, TARGET = 11, 2
LIBRARIES = (
    "import typer, yaml, orjson, numpy, PIL.Image, PIL.JpegImagePlugin,"
    " reportlab.pdfbase.ttfonts, reportlab.pdfbase.pdfdoc; from pydantic import BaseModel, TypeAdapter"
)


def measure(cache, *arguments):
    environment = os.environ | {"PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}
    environment["OPENBLAS_NUM_THREADS"] = "1"  # as claims sets it
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        child = subprocess.Popen(
            [sys.executable, *arguments], cwd=folder, stdout=subprocess.DEVNULL, env=environment
        )
        _pid, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise SystemExit(f"{' '.join(arguments)} ended with {child.returncode}")
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return seconds, usage.ru_utime + usage.ru_stime, megabytes


if __name__ == "__main__":
    commands = {
        "importing its libraries": ("-c", LIBRARIES),
        "claims decide": ("-m", "claims", "decide", str(shipped("samples") / "works-correction.yaml")),
    }
    with tempfile.TemporaryDirectory() as cache:
        rounds = [[measure(cache, *each) for each in commands.values()] for _run in range(RUNS + 1)][1:]
    for name, runs in zip(commands, zip(*rounds, strict=True), strict=True):
        wall, cpu, peak = map(statistics.median, zip(*runs, strict=True))
        print(f"{name:24} {wall:.2f} s wall, {cpu:.2f} s CPU, {peak:.0f} MB")
    ratio = statistics.median(ours[1] / baseline[1] for baseline, ours in rounds)
    print(f"{ratio:.2f} times the CPU; target {TARGET}: {'met' if ratio <= TARGET else 'MISSED'}")
