"""Wall time and peak memory of one `claims decide` with PDF in a new process, beside bare Python.

Linux and macOS only: it reads the child's resource usage.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time

from claims.base.resources import shipped

RUNS, TARGET_SECONDS, TARGET_MB = 7, 1.5, 150


def measure(*arguments):
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        child = subprocess.Popen([sys.executable, *arguments], cwd=folder, stdout=subprocess.DEVNULL)
        _pid, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise SystemExit(f"{' '.join(arguments)} ended with {child.returncode}")
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return seconds, usage.ru_utime + usage.ru_stime, megabytes


def report(name, *arguments):
    walls, cpus, peaks = zip(*(measure(*arguments) for _run in range(RUNS)), strict=True)
    wall, cpu, peak = statistics.median(walls), statistics.median(cpus), max(peaks)
    print(
        f"{name:16} {wall:.2f} s wall ({min(walls):.2f} to {max(walls):.2f}), {cpu:.2f} s CPU, {peak:.0f} MB"
    )
    return wall, peak


if __name__ == "__main__":
    report("python -c pass", "-c", "pass")
    wall, peak = report(
        "claims decide", "-m", "claims", "decide", str(shipped("samples") / "works-correction.yaml")
    )
    met = wall <= TARGET_SECONDS and peak <= TARGET_MB
    print(f"target {TARGET_SECONDS} s and {TARGET_MB} MB: {'met' if met else 'MISSED'}")
