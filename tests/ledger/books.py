"""A ledger in a folder, driven through the command line."""

import json
import sqlite3
from contextlib import closing

from pypdf import PdfReader

from tests.kinds.dwelling_damage.houses import house, tilt
from tests.support import WORKS, changed, run, write_json

OFFICER, CHIEF = "見本 担当", "見本 課長"


def works(changes=None):
    return changed(WORKS, changes or {})


def houses(count, prefix="D"):
    def own(number):
        address = f"見本市{prefix}町{number}番地"
        return {"id": f"{prefix}-{number}", "householder.address": address, "dwelling.address": address}

    return [house(own(number), tilt(2 + number % 50 / 10)) for number in range(count)]


def write_lines(path, cases):
    lines = (case if isinstance(case, str) else json.dumps(case) for case in cases)
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def pdf_lines(path):
    return [
        "".join(line.split()) for page in PdfReader(path).pages for line in page.extract_text().splitlines()
    ]


def surveys(folder, *ids):
    """Cases of one house, each a resurvey of the one before."""
    cases = []
    for number, case_id in enumerate(ids):
        case = house({"id": case_id}, tilt(2 + number), {"replaces": f"r{number - 1}.json"} if number else {})
        path = write_json(folder / f"survey{number}.json", case)
        (folder / f"r{number}.json").write_text(run("decide", path, "--json").stdout, encoding="utf-8")
        cases.append(path)
    return cases


class Book:
    def __init__(self, folder, name="ledger.db"):
        self.folder, self.path = folder, folder / name

    def run(self, *arguments, code=0):
        done = run(*arguments, "--ledger", self.path)
        assert done.exit_code == code, done.stdout + done.stderr
        return done

    def decide(self, case, *options, by=OFFICER, code=0):
        path = write_json(self.folder / "case.json", case) if isinstance(case, dict) else case
        return self.run("decide", path, "--json", "--by", by, *options, code=code)

    def batch(self, *arguments, jobs=1, code=0):
        return self.run("batch", *arguments, "--by", OFFICER, "--jobs", jobs, code=code)

    def approve(self, case_id="T-1", *options, by=CHIEF, code=0):
        return self.run("ledger", "approve", case_id, "--by", by, *options, code=code)

    def send_back(self, case_id="T-1", code=0):
        return self.run("ledger", "return", case_id, "--by", CHIEF, "--why", "写真が不足", code=code)

    def verify(self, *options, code=0):
        return self.run("audit", "verify", "--jobs", 1, *options, code=code).stdout

    def listed(self, *options):
        return list(map(json.loads, self.run("ledger", "list", "--json", *options).stdout.splitlines()))

    def states(self):
        return {line["id"]: line["state"] for line in self.listed()}

    def rows(self, query, *values):
        with closing(sqlite3.connect(self.path)) as database:
            return database.execute(query, values).fetchall()

    def column(self, query):
        return [row[0] for row in self.rows(query)]

    def events(self):
        return self.rows("SELECT record, type FROM events ORDER BY seq")

    def head(self):
        return self.column("SELECT hash FROM events ORDER BY seq")[-1]

    def tamper(self, script):
        """As someone would who covers their tracks: the triggers are put back afterwards."""
        triggers = self.rows("SELECT name, sql FROM sqlite_master WHERE type = 'trigger'")
        with closing(sqlite3.connect(self.path)) as database:
            database.executescript("".join(f"DROP TRIGGER {name};" for name, _sql in triggers) + script)
            database.executescript(";".join(sql for _name, sql in triggers))
