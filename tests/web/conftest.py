import os
import shutil

import pytest
from argon2 import PasswordHasher
from playwright.sync_api import sync_playwright

from claims.web.auth import accounts
from tests.web.desks import NAMES, Desk


@pytest.fixture(autouse=True)
def cheap_hashes(request, monkeypatch):
    if "real_hashes" not in request.fixturenames:
        monkeypatch.setattr(accounts, "_hasher", PasswordHasher(time_cost=1, memory_cost=8, parallelism=1))


@pytest.fixture
def real_hashes():
    """Asking for this keeps argon2 at its full cost."""


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


@pytest.fixture
def officer(desk):
    return desk.person(NAMES["officer"], "officer")


@pytest.fixture
def assessor(desk):
    return desk.person(NAMES["assessor"], "assessor")


@pytest.fixture
def auditor(desk):
    return desk.person(NAMES["auditor"], "auditor")


@pytest.fixture
def admin(desk):
    return desk.person(NAMES["admin"], "admin")


@pytest.fixture
def browser():
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not found:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("Chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=found, args=["--disable-background-networking", "--disable-component-update"]
        )
