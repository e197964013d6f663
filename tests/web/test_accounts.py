import contextvars
import socket
import sys

import pytest
from typer.testing import CliRunner

from claims.cli import desk as commands
from claims.cli.app import app
from claims.web.auth import accounts
from tests.support import run
from tests.web.desks import NAMES, PASSWORD, Desk, text

NAME, MINUTE = NAMES["officer"], 60


def user(desk, *arguments, password=PASSWORD):
    arguments = ["user", *arguments, "--ledger", str(desk.ledger)]
    return contextvars.copy_context().run(
        CliRunner().invoke, app, arguments, f"{password}\n", catch_exceptions=False
    )


def is_in(person):
    return person.get("/").url.path == "/"


@pytest.fixture
def wait(monkeypatch):
    now = [accounts.clock()]
    monkeypatch.setattr(accounts, "clock", lambda: now[-1])
    return lambda seconds: now.append(now[-1] + seconds)


def test_the_first_account(desk, real_hashes):
    person = desk.stranger()
    assert "claims user add" in text(person.get("/"))
    assert user(desk, "add", NAME, "--role", "officer").exit_code == 0
    assert person.sign_in(NAME).status_code == 200
    assert "claims user add" not in text(person.get("/login"))
    stored = desk.accounts.path.read_bytes()
    assert b"$argon2id$v=19$m=65536,t=3" in stored
    assert PASSWORD.encode() not in stored
    assert person.client.cookies["claims_session"].encode() not in stored
    assert sys.platform == "win32" or desk.accounts.path.stat().st_mode & 0o077 == 0


def test_refused_accounts(desk, officer):
    for result, cause in (
        (user(desk, "add", "短", "--role", "officer", password="x" * 11), "12 to 200"),
        (user(desk, "add", "見本　担子", "--role", "assessor"), "already an account"),
        (user(desk, "add", "兼", "--role", "auditor", "--role", "officer"), "no other role"),
        (user(desk, "disable", "誰か"), "no account"),
    ):
        assert (result.exit_code, cause in result.stderr) == (2, True)
    assert user(desk, "list").stdout == f"{NAME}  officer\n"


def test_disable_and_enable(desk, officer, auditor):
    user(desk, "disable", NAME)
    assert not is_in(officer)
    assert officer.sign_in(NAME).status_code == 401
    user(desk, "enable", NAME)
    assert not is_in(officer)
    assert officer.sign_in(NAME).status_code == 200


def test_a_new_password_ends_the_old_one_and_its_sessions(desk, officer):
    user(desk, "passwd", NAME, password="新しい合言葉は十二文字以上です")
    assert not is_in(officer)
    assert officer.sign_in(NAME).status_code == 401
    assert officer.sign_in(NAME, "新しい合言葉は十二文字以上です").status_code == 200


def test_signing_out_ends_the_session_on_the_server(desk, officer):
    session = officer.client.cookies["claims_session"]
    officer.post("/logout")
    assert desk.accounts.user_of(session) is None


@pytest.mark.parametrize(("name", "at_last"), [(NAME, 200), ("いない人", 401)])
def test_five_wrong_passwords_stop_a_name_for_a_quarter_hour(desk, officer, wait, name, at_last):
    person = desk.stranger()
    assert [person.sign_in(name, "wrong").status_code for _ in range(6)] == [401] * 5 + [429]
    wait(14 * MINUTE)
    assert person.sign_in(name).status_code == 429
    wait(2 * MINUTE)
    assert person.sign_in(name).status_code == at_last


def test_one_address_is_throttled_across_names(desk, officer, monkeypatch):
    monkeypatch.setattr(accounts, "TRIES_PER_ADDRESS", 2)
    assert [desk.stranger().sign_in(name).status_code for name in "abc"] == [401, 401, 429]


def test_an_idle_session_expires(officer, wait):
    wait(59 * MINUTE)
    assert is_in(officer)
    wait(61 * MINUTE)
    assert not is_in(officer)


def test_a_busy_session_expires_after_ten_hours(officer, wait):
    for turn in range(1, 12):
        wait(55 * MINUTE)
        assert is_in(officer) == (turn * 55 < 600)


def test_host_and_origin(desk, officer):
    for host in ("other.invalid", "localhost.invalid", "other.invalid@localhost", "[", ""):
        assert officer.get("/", headers={"host": host}).status_code == 400
    for host in ("localhost:8000", "[::1]:8000"):
        assert officer.get("/login", headers={"host": host}).status_code == 200
    for origin in ("http://other.invalid", "null", "http://127.0.0.1:81"):
        assert officer.post("/logout", headers={"origin": origin}).status_code == 403
    assert is_in(officer)
    officer.post("/logout", headers={"origin": "http://127.0.0.1"})
    assert not is_in(officer)


def test_headers_and_cookies_behind_tls(tmp_path):
    desk = Desk(tmp_path, hosts=["Desk.invalid"], secure_cookies=True)
    desk.accounts.add(NAME, ["officer"], PASSWORD)
    assert "Secure" in desk.stranger().get("/login").headers["set-cookie"]
    page = desk.stranger("https://desk.invalid").sign_in(NAME)
    assert {"HttpOnly", "SameSite=strict", "Secure"} <= set(page.history[0].headers["set-cookie"].split("; "))
    assert (page.headers["cache-control"], page.headers["x-content-type-options"]) == ("no-store", "nosniff")
    assert "frame-ancestors 'none'" in page.headers["content-security-policy"]
    assert "unsafe" not in page.headers["content-security-policy"]


def test_a_port_in_use(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = run("serve", "--ledger", tmp_path / "ledger.db", "--port", port)
    assert (result.exit_code, f"cannot listen on 127.0.0.1 port {port}" in result.stderr) == (2, True)


@pytest.mark.parametrize("command", [["serve"], ["user", "list"]])
def test_without_the_extra(tmp_path, monkeypatch, command):
    monkeypatch.setattr(commands, "find_spec", lambda name: name != "fastapi")
    result = run(*command, "--ledger", tmp_path / "ledger.db")
    assert (result.exit_code, 'pip install ".[web]"' in result.stderr) == (2, True)
    assert list(tmp_path.iterdir()) == []
