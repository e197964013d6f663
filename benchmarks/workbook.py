"""`claims check` on 3,000 houses in a workbook, beside the same houses in JSON Lines."""

import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from cold_start import measure
from ledger import dwellings

HOUSES, RUNS, TARGET = 3000, 5, 2

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        lines, book = Path(folder, "houses.jsonl"), Path(folder, "houses.xlsx")
        lines.write_text("".join(json.dumps(case) + "\n" for case in dwellings(HOUSES)), encoding="utf-8")
        subprocess.run(
            [sys.executable, "-m", "claims", "convert", lines, book], check=True, capture_output=True
        )
        rounds = [
            [measure(folder, "-m", "claims", "check", str(path))[1] for path in (lines, book)]
            for _run in range(RUNS + 1)
        ][1:]
    for name, seconds in zip(("JSON Lines", "workbook"), zip(*rounds, strict=True), strict=True):
        print(f"{name:12} {statistics.median(seconds):.2f} s CPU")
    ratio = statistics.median(ours / baseline for baseline, ours in rounds)
    print(f"{ratio:.2f} times; target {TARGET}: {'met' if ratio <= TARGET else 'MISSED'}")
