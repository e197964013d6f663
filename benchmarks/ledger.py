"""`claims batch` and `claims audit verify` on a city's dwellings, beside plain storing of the same lines.

Usage: python benchmarks/ledger.py [COUNT...]. Needs psutil.
"""

import hashlib
import json
import random
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing, suppress
from pathlib import Path

COUNTS, SEED, ROWS_PER_COMMIT = (10_000, 100_000), 2011, 400
KANJI = "山川田中村井原野本木林森石松竹高小大西東北南藤佐加宮島崎岡谷"
GIVEN = "一二三太郎子美恵和正明幸春夏秋冬花海空陽真直健裕智"
PARTS = {"exterior_wall": 10, "interior_wall": 10, "floor": 10, "foundation": 10, "column": 15}
PARTS |= {"roof": 15, "ceiling": 5, "fittings": 15, "equipment": 10}


def dwelling(number, chance):
    """About a fifth are second surveys. Tilts are skewed, so that light grades prevail."""
    pick, between = chance.choice, chance.randint
    address = f"見本市{pick(KANJI)}{pick(KANJI)}町{between(1, 9)}丁目{between(1, 40)}番{between(1, 30)}号"
    name = f"見本{pick(KANJI)}{pick(KANJI)}　{pick(GIVEN)}{pick(GIVEN)}"
    floor, lean = round(chance.uniform(35, 130), 2), chance.lognormvariate(0.3, 0.7)
    survey = {
        "stage": 1,
        "date": f"2026-{between(4, 5):02}-{between(2, 28):02}",
        "appearance": [],
        "plumb_cm": 120,
        "corners_cm": [round(lean * chance.uniform(0.7, 1.3), 1) for _corner in range(4)],
        "differential_settlement": chance.random() < 0.9,
        "sunk_to": chance.choices(["none", "foundation_25cm", "floor", "floor_1m"], [85, 11, 3, 1])[0],
    }
    if chance.random() < 0.2:
        survey |= {"stage": 2, "part_points": {part: between(0, most // 2) for part, most in PARTS.items()}}
    return {
        "format": 1,
        "kind": "dwelling_damage",
        "id": f"R8-{number:07}",
        "decision_date": f"2026-06-{between(1, 30):02}",
        "edition": "2025-07",
        "disaster": {"name": "見本沖地震", "date": "2026-04-01"},
        "householder": {"name": name, "address": address},
        "dwelling": {
            "address": address,
            "structure": "wood",
            "ground_floor_m2": floor,
            "total_floor_m2": round(floor * chance.uniform(1, 2), 2),
        },
        "location": {
            "latitude": round(chance.uniform(34.85, 34.95), 6),
            "longitude": round(chance.uniform(139.45, 139.55), 6),
        },
        "household": {
            "members": between(1, 6),
            "grant_area": True,
            "rebuild": pick(["build", "repair", "rent", "none"]),
            "demolished": chance.random() < 0.05,
            "long_evacuation": False,
        },
        "survey": survey,
    }


def dwellings(count):
    chance = random.Random(SEED)
    return (dwelling(number, chance) for number in range(count))


def just_store(source, target):
    """The baseline, in the standard library: parse, hash the canonical form, and store it under its id."""
    with closing(sqlite3.connect(target)) as database, Path(source).open(encoding="utf-8") as lines:
        database.execute("CREATE TABLE cases (id TEXT PRIMARY KEY, sha256 TEXT, body BLOB)")
        for number, line in enumerate(lines, 1):
            case = json.loads(line)
            body = json.dumps(case, ensure_ascii=False, sort_keys=True, separators=(",", ":")).encode()
            row = case["id"], hashlib.sha256(body).hexdigest(), body
            database.execute("INSERT INTO cases VALUES (?, ?, ?)", row)
            if number % ROWS_PER_COMMIT == 0:
                database.commit()
        database.commit()


def measure(*arguments):
    """Wall seconds, cores kept busy, and the peak of resident megabytes summed over the process tree."""
    import psutil

    start, peak, cpu = time.perf_counter(), 0, {}
    child = subprocess.Popen(
        [sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    while child.poll() is None:
        with suppress(psutil.Error):
            root = psutil.Process(child.pid)
            tree = [root, *root.children(recursive=True)]
            peak = max(peak, sum(process.memory_info().rss for process in tree))
            cpu |= {process.pid: sum(process.cpu_times()[:2]) for process in tree}
        with suppress(subprocess.TimeoutExpired):
            child.wait(0.2)
    seconds = time.perf_counter() - start
    if child.returncode:
        raise SystemExit(f"{arguments} ended with {child.returncode}")
    return seconds, sum(cpu.values()) / seconds, peak / 1e6


def figures(count):
    with tempfile.TemporaryDirectory() as folder:
        source, ledger, plain = (Path(folder, name) for name in ("city.jsonl", "city.db", "plain.db"))
        with source.open("w", encoding="utf-8") as file:
            file.writelines(json.dumps(case, ensure_ascii=False) + "\n" for case in dwellings(count))
        baseline = measure(__file__, "--baseline", source, plain)[0]
        batch, cores, memory = measure("-m", "claims", "batch", source, "--ledger", ledger, "--by", "見本")
        verify, _cores, verify_memory = measure("-m", "claims", "audit", "verify", "--ledger", ledger)
        return {
            ("Baseline: parse, hash and store", ""): f"{baseline:.1f} s",
            ("`claims batch`", ""): f"{batch:.1f} s",
            ("Batch ÷ baseline", "at most 5"): f"{batch / baseline:.1f}",
            ("Dwellings a second", ""): f"{count / batch:,.0f}",
            ("Cores kept busy", ""): f"{cores:.1f}",
            ("Batch's peak memory, all processes", "under 300 MB"): f"{memory:.0f} MB",
            ("Ledger bytes a dwelling", "at most 3,000"): f"{ledger.stat().st_size / count:,.0f}",
            ("`claims audit verify`", ""): f"{verify:.1f} s",
            ("Verify ÷ batch", "at most 1"): f"{verify / batch:.2f}",
            ("Verify's peak memory, all processes", ""): f"{verify_memory:.0f} MB",
            ("Two million at this rate", ""): (
                f"{batch / count * 2e6 / 60:.0f} min, {ledger.stat().st_size / count * 2e6 / 1e9:.1f} GB"
            ),
        }


def main(counts):
    columns = [figures(count) for count in counts]
    print("| Dwellings |", *(f"{count:,} |" for count in counts), "Target |")
    print("|---|" + "---:|" * len(counts) + "---|")
    for key in columns[0]:
        print(f"| {key[0]} |", *(f"{column[key]} |" for column in columns), f"{key[1]} |")


if __name__ == "__main__":
    if sys.argv[1:2] == ["--baseline"]:
        just_store(*sys.argv[2:])
    else:
        main([int(count) for count in sys.argv[1:]] or COUNTS)
