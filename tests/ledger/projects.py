"""The sample project in a ledger."""

import json
import shutil

import yaml

from tests.ledger.books import Book
from tests.support import SAMPLES, changed


def sample(name, changes=None):
    written = yaml.load((SAMPLES / name).read_text("utf-8"), yaml.BaseLoader)
    return changed(written, changes or {})


class Project(Book):
    """Its cases are written in a copy of the samples, where their pictures are."""

    def __init__(self, folder):
        for name in ("project", "photos"):
            shutil.copytree(SAMPLES / name, folder / name)
        super().__init__(folder / "project")

    def store(self, case):
        self.decide(case)
        self.approve(case["id"])

    def surveyed(self):
        self.store(sample("works-project.yaml"))
        self.store(sample("project/before-3.yaml"))
        return self

    def claim(self, changes=None, code=0):
        done = self.decide(sample("project/claim-3.yaml", changes), code=code)
        return done.stderr if code else json.loads(done.stdout)

    def step(self, name, case_id, *options, code=0):
        return self.run("ledger", name, case_id, "--by", "見本 担当", *options, code=code)

    def register(self, works="見本栄町雨水管築造工事"):
        lines = self.run("register", "--works", works, "--json").stdout.splitlines()
        return {each["house"] or each["address"]: each for each in map(json.loads, lines)}
