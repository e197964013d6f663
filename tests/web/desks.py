"""A desk on a fresh ledger, in this process or as `claims serve` on loopback."""

import html
import json
import re
import subprocess
import sys
from contextlib import contextmanager
from html.parser import HTMLParser

from fastapi.testclient import TestClient

import claims
from claims.ledger.store import opened
from claims.web.app import create_app
from tests.support import SAMPLES, WORKS, changed

PASSWORD = "a long enough password"
NAMES = {"officer": "見本 担子", "assessor": "見本 審一", "auditor": "見本 監二", "admin": "見本 管三"}
# A tilt of 2.4 cm in 120 cm is 1/50: between 1/60 and 1/20, so 大規模半壊 with differential settlement.
SURVEY = {
    "id": "S-1",
    "decision_date": "2026-06-01",
    "disaster.name": "見本沖地震",
    "disaster.date": "2026-04-01",
    "edition": "2025-07",
    "householder.name": "見本 海子",
    "householder.address": "見本市浜町1番",
    "dwelling.address": "見本市浜町1番",
    "dwelling.structure": "wood",
    "survey.appearance": "none",
    "survey.plumb_cm": "120",
    "survey.differential_settlement": "true",
    "survey.sunk_to": "none",
    **{f"survey.corners_cm.{corner}": "2.4" for corner in range(4)},
}


def text(response):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", response.text)).split())


def links(response, pattern):
    return list(dict.fromkeys(map(html.unescape, re.findall(f'(?:href|src)="({pattern})"', response.text))))


def token(response):
    return re.search('name="csrf" value="([^"]+)"', response.text)[1]


class _Form(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self.name, self.in_text = {}, "", False

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        self.name, self.in_text = given.get("name", self.name), tag == "textarea"
        typed = tag == "input" and given.get("type") not in ("radio", "checkbox", "file")
        if "disabled" in given:
            self.name = ""
        elif typed or "checked" in given or "selected" in given:
            self.values.setdefault(self.name, []).append(given.get("value", ""))

    def handle_endtag(self, tag):
        self.in_text = False

    def handle_data(self, data):
        if self.in_text:
            self.values[self.name] = [data.replace("\n", "\r\n")]


def submitted(response):
    """What a browser would send from this page, untouched."""
    form = _Form()
    form.feed(response.text)
    return form.values


class Person:
    def __init__(self, client):
        self.client, self.get, self.csrf = client, client.get, ""

    def sign_in(self, name, password=PASSWORD):
        self.csrf = token(self.get("/login"))
        response = self.post("/login", {"name": name, "password": password})
        if response.status_code == 200:
            self.csrf = token(response)
        return response

    def post(self, address, data=None, **options):
        return self.client.post(address, data={"csrf": self.csrf, **(data or {})}, **options)

    def edit(self, page, changes=None, action="save", **options):
        """Sends the editor's page, or the one at that address, with these controls changed."""
        page = self.get(page) if isinstance(page, str) else page
        address = re.search('action="([^"]+)" enctype', page.text)[1]
        values = submitted(page) | {"action": action, "background": ""} | (changes or {})
        return self.post(address, values, **options)

    def upload(self, name, content, attachments=(), **data):
        files = [("cases", (name, content)), *(("attachments", each) for each in attachments)]
        return self.post("/upload", data, files=files)

    def claim(self, changes=None, **data):
        return self.upload("claim.json", json.dumps(changed(WORKS, changes or {})).encode(), **data)

    def sample(self, name):
        attached = [
            path for path in SAMPLES.glob("*/*") if path.parent.name in ("photos", "borings", "records")
        ]
        return self.upload(
            name, (SAMPLES / name).read_bytes(), [(path.name, path.read_bytes()) for path in attached]
        )


class Desk:
    def __init__(self, folder, office=None, **options):
        self.ledger = folder / "ledger.db"
        self.app = create_app(self.ledger, claims.load_office(office), **options)
        self.accounts = self.app.state.desk.accounts

    def stranger(self, address="http://127.0.0.1"):
        return Person(TestClient(self.app, base_url=address))

    def person(self, name, *roles):
        self.accounts.add(name, roles, PASSWORD)
        person = self.stranger()
        assert person.sign_in(name).url.path == "/"
        return person

    def states(self, case_id="T-1"):
        with opened(self.ledger) as ledger:
            return [entry.state for entry in ledger.revisions(case_id)]


@contextmanager
def serving(ledger, *, first_run=False):
    """Yields the address, or the link for the first run. The server must write nothing to its log."""
    command = [sys.executable, "-m", "claims", "serve", "--ledger", ledger, "--port", "0"]
    log = ledger.with_name("server.log")
    with log.open("wb") as errors, subprocess.Popen(command, stdout=subprocess.PIPE, stderr=errors) as server:
        try:
            address = re.search(rb"http://127\.0\.0\.1:\d+", server.stdout.readline())
            assert address, log.read_bytes()
            yield (
                [server.stdout.readline() for _line in range(2)][1].strip().decode()
                if first_run
                else address[0].decode()
            )
        finally:
            server.kill()
    assert log.read_bytes() == b""
