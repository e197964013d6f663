"""The register of a project in which every house was surveyed, claimed for and paid.

Beside it stands `claims ledger list --json`, which reads the same records and works nothing out.
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import claims
from claims.ledger.recording import Request, record_steps
from claims.ledger.store import opened
from claims.ledger.writing import review

SAMPLES = Path(__file__).resolve().parent.parent / "samples"


def command(*arguments):
    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", "claims", *map(str, arguments)], check=True, capture_output=True)
    return time.perf_counter() - start


def store(ledger, cases, steps=()):
    path = ledger.with_name("cases.jsonl" if len(cases) > 1 else "case.json")  # a line has at most 1 MB
    path.write_text("".join(json.dumps(each) + "\n" for each in cases), encoding="utf-8")
    command("batch", path, "--ledger", ledger, "--by", "officer")
    with opened(ledger) as book, book.transaction():
        for entry in (book.find(each["id"]) for each in cases):
            review(book, entry, "approved", "chief", "approved")
            for step in steps:
                record_steps(book, entry, "officer", Request(step))


def build(ledger, count):
    project, survey, claim = (
        claims.load(SAMPLES / f"{name}.yaml").data
        for name in ("works-project", "before-survey", "works-levels")
    )
    houses = [
        project["houses"][n % 24] | {"number": str(n), "address": f"見本市栄町{n + 1}番地"}
        for n in range(count)
    ]
    store(ledger, [project | {"houses": houses}])

    def for_each(case, prefix):
        return [
            case
            | {
                "id": f"{prefix}{each['number']}",
                "works": project["works"],
                "house": each["number"],
                "building": {"address": each["address"]},
            }
            for each in houses
        ]

    store(ledger, for_each(survey, "B"))
    claim["surveys"] = {"no_before_survey": "other"}
    claims_ = [each | {"building": claim["building"] | each["building"]} for each in for_each(claim, "C")]
    store(ledger, claims_, ("agreed", "paid"))


if __name__ == "__main__":
    for count in map(int, sys.argv[1:] or ("1000", "10000")):
        with tempfile.TemporaryDirectory() as folder:
            build(ledger := Path(folder) / "ledger.db", count)
            register = "register", "--ledger", ledger, "--works", "P7"
            runs = {
                "register --json": (*register, "--json"),
                "as a workbook": (*register, "--out", Path(folder) / "register.xlsx"),
                "as a PDF": (*register, "--out", Path(folder) / "register.pdf"),
                "ledger list --json": ("ledger", "list", "--ledger", ledger, "--json"),
            }
            for name, arguments in runs.items():
                print(f"{count:,} houses, {name}: {min(command(*arguments) for _run in range(2)):.2f} s")
