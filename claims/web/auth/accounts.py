"""Accounts, sessions, the throttle on signing in, and the history of what administrators change.

They live in a file beside the ledger, not in it: the ledger is append-only, and is handed to auditors.
"""

import secrets
import sqlite3
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import orjson
from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from claims.base.errors import refusal
from claims.base.hashing import sha256_of
from claims.base.messages import _
from claims.fields.spellings import folded
from claims.ledger import events
from claims.ledger.database import explained, transaction

OFFICER, ASSESSOR, AUDITOR, ADMIN = "officer", "assessor", "auditor", "admin"
ROLES = {OFFICER: "担当者", ASSESSOR: "審査者", AUDITOR: "監査者", ADMIN: "管理者"}
SHORTEST_PASSWORD, LONGEST_PASSWORD = 12, 200
IDLE_SECONDS, SESSION_SECONDS = 60 * 60, 10 * 60 * 60
THROTTLE_SECONDS, TRIES_PER_NAME, TRIES_PER_ADDRESS = 15 * 60, 5, 100

_SCHEMA = """
CREATE TABLE IF NOT EXISTS users (key TEXT PRIMARY KEY, name TEXT NOT NULL,
    roles TEXT NOT NULL, password TEXT NOT NULL, enabled INTEGER NOT NULL);
CREATE TABLE IF NOT EXISTS sessions (
    token TEXT PRIMARY KEY, user TEXT NOT NULL, csrf TEXT NOT NULL, opened REAL NOT NULL, used REAL NOT NULL);
CREATE TABLE IF NOT EXISTS tries (user TEXT NOT NULL, address TEXT NOT NULL, at REAL NOT NULL);
CREATE TABLE IF NOT EXISTS changes (
    number INTEGER PRIMARY KEY, at TEXT NOT NULL, who TEXT NOT NULL, what TEXT NOT NULL,
    rows BLOB, settings BLOB);
PRAGMA user_version = 1;
"""
_hasher = PasswordHasher()
clock = time.time
# The office's settings as JSON, in the shape of `OfficeBook`.
SettingsData = dict[str, Any]


@dataclass(frozen=True)
class User:
    name: str
    roles: frozenset[str]
    csrf: str = ""


class Change(NamedTuple):
    number: int
    at: str
    who: str
    what: str
    rows: list[list[str]]  # each a heading, with its value before and after
    has_settings: bool


class ThrottledError(Exception):
    """Too many wrong passwords lately."""


def _key(name: str) -> str:
    """Names that the ledger would take for one person are one account."""
    return folded(name).casefold()


def _checked_roles(roles: Iterable[str]) -> str:
    chosen = sorted(set(roles))
    if not chosen or not set(chosen) <= set(ROLES):
        raise refusal(_("choose at least one role"), "--role")
    if AUDITOR in chosen and len(chosen) > 1:
        raise refusal(_("an auditor only reads, and can have no other role"), "--role")
    return " ".join(chosen)


def _in_words(roles: str) -> str:
    return "・".join(ROLES[role] for role in ROLES if role in roles.split())


def _note(
    database: sqlite3.Connection,
    who: str,
    what: str,
    rows: Sequence[Sequence[str]] = (),
    settings: Any = None,
) -> None:
    values = events.now(), who, what, orjson.dumps(rows), None if settings is None else orjson.dumps(settings)
    database.execute("INSERT INTO changes VALUES (NULL, ?, ?, ?, ?, ?)", values)


def _hashed(password: str) -> str:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise refusal(
            _("a password has {low} to {high} characters", low=SHORTEST_PASSWORD, high=LONGEST_PASSWORD)
        )
    return _hasher.hash(password)


@cache
def _nobodys_hash() -> str:
    return _hasher.hash(secrets.token_hex())


class Accounts:
    def __init__(self, ledger: Path) -> None:
        self.path = ledger.with_name(f"{ledger.name}.accounts")
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.path.touch(mode=0o600)
        except OSError as error:
            raise refusal(
                _("cannot be opened for this: {detail}", detail=error.strerror), file=self.path
            ) from None
        with self._open() as database:
            database.executescript(_SCHEMA)

    @contextmanager
    def _open(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(sqlite3.connect(self.path, timeout=60, isolation_level=None)) as database:
                yield database
        except sqlite3.Error as error:
            raise explained(error, self.path) from None

    def everyone(self) -> list[tuple[User, bool]]:
        with self._open() as database:
            rows = database.execute("SELECT name, roles, enabled FROM users ORDER BY key").fetchall()
        return [(User(name, frozenset(roles.split())), bool(enabled)) for name, roles, enabled in rows]

    def add(
        self, name: str, roles: Iterable[str], password: str, by: str = "", *, as_first: bool = False
    ) -> None:
        """`by` is the administrator, or nobody on the command line."""
        name, chosen = events.checked_text(name, "name", 100), _checked_roles(roles)
        row = _key(name), name, chosen, _hashed(password)
        with self._open() as database, transaction(database):
            taken = as_first and database.execute("SELECT 1 FROM users").fetchone()
            if (
                taken
                or not database.execute("INSERT OR IGNORE INTO users VALUES (?, ?, ?, ?, 1)", row).rowcount
            ):
                raise refusal(_("there is already an account {name}", name=name))
            _note(database, by, f"利用者の追加（{name}）", [("役割", "―", _in_words(chosen))])

    def _change(self, name: str, column: str, value: object, by: str, what: str) -> None:
        """Any change signs the user out everywhere."""
        with self._open() as database, transaction(database):
            if not (
                row := database.execute(
                    "SELECT name, roles FROM users WHERE key = ?", [_key(name)]
                ).fetchone()
            ):
                raise refusal(_("there is no account {name}", name=name))
            database.execute(f"UPDATE users SET {column} = ? WHERE key = ?", (value, _key(name)))
            administrators = database.execute(
                "SELECT 1 FROM users WHERE enabled AND instr(roles, ?)", [ADMIN]
            )
            if by and ADMIN in row[1] and not administrators.fetchone():
                raise refusal(_("the desk would be left without an administrator"))
            database.execute("DELETE FROM sessions WHERE user = ?", [_key(name)])
            database.execute("DELETE FROM tries WHERE user = ?", [_key(name)])
            roles = [("役割", _in_words(row[1]), _in_words(str(value)))] * (column == "roles")
            _note(database, by, f"{what}（{row[0]}）", roles)

    def set_enabled(self, name: str, *, enabled: bool, by: str = "") -> None:
        self._change(name, "enabled", enabled, by, "利用の再開" if enabled else "利用の停止")

    def set_password(self, name: str, password: str, by: str = "") -> None:
        self._change(name, "password", _hashed(password), by, "パスワードの変更")

    def set_roles(self, name: str, roles: Iterable[str], by: str = "") -> None:
        self._change(name, "roles", _checked_roles(roles), by, "役割の変更")

    def note(self, who: str, what: str, rows: Sequence[Sequence[str]], settings: dict[str, Any]) -> None:
        with self._open() as database:
            _note(database, who, what, rows, settings)

    def settings(self, number: int = 0) -> tuple[int, dict[str, Any]] | None:
        """As that change left them; by default the latest."""
        query = """SELECT number, settings FROM changes
            WHERE settings NOTNULL AND ? IN (0, number) ORDER BY 1 DESC"""
        with self._open() as database:
            row = database.execute(query, [number]).fetchone()
        return (row[0], orjson.loads(row[1])) if row else None

    def changes(self, before: int, most: int) -> list[Change]:
        query = """SELECT number, at, who, what, rows, settings NOTNULL FROM changes
            WHERE number < ? ORDER BY 1 DESC LIMIT ?"""
        with self._open() as database:
            return [
                Change(number, at, who, what, orjson.loads(rows), bool(has))
                for number, at, who, what, rows, has in database.execute(query, (before, most))
            ]

    def _count_try(self, key: str, address: str) -> str | None:
        """Counted before the password is checked, so that tries made at once are throttled too."""
        with self._open() as database, transaction(database):
            database.execute("DELETE FROM tries WHERE at < ?", [clock() - THROTTLE_SECONDS])
            by_name, by_address = database.execute(
                "SELECT total(user = ?), total(address = ?) FROM tries", (key, address)
            ).fetchone()
            if by_name >= TRIES_PER_NAME or by_address >= TRIES_PER_ADDRESS:
                raise ThrottledError
            database.execute("INSERT INTO tries VALUES (?, ?, ?)", (key, address, clock()))
            row = database.execute("SELECT password FROM users WHERE key = ? AND enabled", [key]).fetchone()
        return str(row[0]) if row else None

    def sign_in(self, name: str, password: str, address: str) -> str | None:
        """A new session's token. An unknown name takes as long to refuse as a wrong password."""
        key = _key(name[:200])
        stored = self._count_try(key, address)
        try:
            _hasher.verify(stored or _nobodys_hash(), password[: LONGEST_PASSWORD + 1])
        except (VerificationError, InvalidHashError):
            return None
        token = secrets.token_urlsafe(32)
        with self._open() as database, transaction(database):
            if not database.execute(
                "SELECT 1 FROM users WHERE key = ? AND password = ? AND enabled", (key, stored)
            ).fetchone():
                return None
            database.execute("DELETE FROM tries WHERE user = ?", [key])
            database.execute("DELETE FROM sessions WHERE opened < ?", [clock() - SESSION_SECONDS])
            database.execute(
                "INSERT INTO sessions VALUES (?, ?, ?, ?, ?)",
                (sha256_of(token), key, secrets.token_urlsafe(32), clock(), clock()),
            )
        return token

    def user_of(self, token: str) -> User | None:
        now = clock()
        with self._open() as database:
            row = database.execute(
                "SELECT name, roles, csrf, used FROM sessions JOIN users ON key = user"
                " WHERE token = ? AND enabled AND opened > ? AND used > ?",
                (sha256_of(token), now - SESSION_SECONDS, now - IDLE_SECONDS),
            ).fetchone()
            if row and now - row[3] > 60:
                database.execute("UPDATE sessions SET used = ? WHERE token = ?", (now, sha256_of(token)))
        return User(row[0], frozenset(row[1].split()), row[2]) if row else None

    def sign_out(self, token: str) -> None:
        with self._open() as database:
            database.execute("DELETE FROM sessions WHERE token = ?", [sha256_of(token)])
