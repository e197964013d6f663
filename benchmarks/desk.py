"""The desk's pages on a large ledger beside a small one, over HTTP on loopback.

Usage: python benchmarks/desk.py [COUNT...]. Needs the extras web and test.
"""

import itertools
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import httpx
from ledger import dwellings

from claims.ledger.store import opened
from claims.ledger.writing import review
from claims.web.auth.accounts import Accounts

COUNTS, RUNS, PASSWORD = (1_000, 100_000), 11, "only for this benchmark"
CLAIMS = [sys.executable, "-m", "claims"]
PAGES = {
    "Queue": "/",
    "Search by name": "/?q=見本山田",
    "Filter by outcome and state": "/?status=certified&stage=decided",
    "Sort by amount": "/?sort=-yen",
    "Last page": "/?page=999999",
    "Case page": "/cases/500",
}


def median_time(action, before=lambda: None):
    seconds = []
    for _run in range(RUNS):
        before()
        start = time.perf_counter()
        action()
        seconds.append(time.perf_counter() - start)
    return f"{statistics.median(seconds) * 1000:,.0f} ms"


def page_times(ledger):
    Accounts(ledger).add("見本 審査", ["assessor"], PASSWORD)
    numbers = itertools.count(1)
    start = time.perf_counter()
    with subprocess.Popen(
        [*CLAIMS, "serve", "--ledger", ledger, "--port", "0"], stdout=subprocess.PIPE
    ) as server:
        try:
            address = re.search(rb"http://[\d.:]+", server.stdout.readline())[0].decode()
            with httpx.Client(base_url=address, trust_env=False, timeout=60) as client:
                client.get("/login")
                started = f"{time.perf_counter() - start:.1f} s"
                client.post(
                    "/login",
                    data={"name": "見本 審査", "password": PASSWORD, "csrf": client.cookies["claims_signin"]},
                )

                def change_one():
                    """So that no answer is one that the desk remembers."""
                    with opened(ledger) as book:
                        review(book, book.entry(next(numbers)), "returned", "見本 課長", "確認")

                times = {
                    name: median_time(lambda page=page: client.get(page).raise_for_status(), change_one)
                    for name, page in PAGES.items()
                }
        finally:
            server.kill()
    with opened(ledger) as book:
        direct = median_time(lambda: book.rows("SELECT number FROM records WHERE instr(name, '見本山田')"))
    return times | {
        "Baseline: that name in the ledger's own column, with no page": direct,
        "Starting the server": started,
    }


def figures(count):
    with tempfile.TemporaryDirectory() as folder:
        source, ledger = Path(folder, "city.jsonl"), Path(folder, "city.db")
        with source.open("w", encoding="utf-8") as file:
            file.writelines(json.dumps(case) + "\n" for case in dwellings(count))
        subprocess.run(
            [*CLAIMS, "batch", source, "--ledger", ledger, "--by", "見本"], check=True, capture_output=True
        )
        return page_times(ledger)


def main(counts):
    columns = [figures(count) for count in counts]
    print("| Dwellings |", *(f"{count:,} |" for count in counts))
    print("|---|" + "---:|" * len(counts))
    for name in columns[0]:
        print(f"| {name} |", *(f"{column[name]} |" for column in columns))


if __name__ == "__main__":
    main([int(count) for count in sys.argv[1:]] or COUNTS)
