"""Accounts, sessions, the throttle on signing in, and the history of what administrators change.

They live in a file beside the ledger, not in it: the ledger is append-only, and is handed to auditors.
"""

import secrets
import sqlite3
import time
from collections.abc import Iterable, Sequence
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
from claims.ledger.database import side_database, transaction

OFFICER = "officer"
ASSESSOR = "assessor"
AUDITOR = "auditor"
ADMIN = "admin"
ROLES = {OFFICER: "担当者", ASSESSOR: "審査者", AUDITOR: "監査者", ADMIN: "管理者"}
SHORTEST_PASSWORD = 12
LONGEST_PASSWORD = 200
IDLE_SECONDS = 60 * 60
SESSION_SECONDS = 10 * 60 * 60
THROTTLE_SECONDS = 15 * 60
TRIES_PER_NAME = 5
TRIES_PER_ADDRESS = 100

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
    """An account. One that is signed in has the CSRF token of its session."""

    name: str
    roles: frozenset[str]
    csrf: str = ""


class Change(NamedTuple):
    """One line of the history of accounts and settings."""

    number: int
    at: str
    who: str
    what: str
    rows: list[list[str]]  # each a heading, with its value before and after
    has_settings: bool


class SavedSettings(NamedTuple):
    """The office's settings as the change of that number left them."""

    number: int
    data: SettingsData


class ThrottledError(Exception):
    """Too many wrong passwords have been tried lately."""


def _key(name: str) -> str:
    """Returns an account's key. Names that the ledger would take for one person are one account."""
    return folded(name).casefold()


def _checked_roles(roles: Iterable[str]) -> str:
    """Returns the roles as they are stored, or refuses a choice that is not allowed."""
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
    settings: SettingsData | None = None,
) -> None:
    """Adds a change to the history."""
    rows_json = orjson.dumps([list(row) for row in rows])
    settings_json = None if settings is None else orjson.dumps(settings)
    values = events.now(), who, what, rows_json, settings_json
    database.execute("INSERT INTO changes VALUES (NULL, ?, ?, ?, ?, ?)", values)


def _hashed(password: str) -> str:
    if not SHORTEST_PASSWORD <= len(password) <= LONGEST_PASSWORD:
        raise refusal(
            _("a password has {low} to {high} characters", low=SHORTEST_PASSWORD, high=LONGEST_PASSWORD)
        )
    return _hasher.hash(password)


@cache
def _nobodys_hash() -> str:
    """Returns a hash that no password matches, to check in place of an unknown user's."""
    return _hasher.hash(secrets.token_hex())


class Accounts:
    """The accounts of one ledger's desk. In its methods, `by` is the administrator, or "" for a command."""

    def __init__(self, ledger: Path) -> None:
        self.path = ledger.with_name(f"{ledger.name}.accounts")
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.path.touch(mode=0o600)
        except OSError as error:
            raise refusal(
                _("cannot be opened for this: {detail}", detail=error.strerror), file=self.path
            ) from None
        with side_database(self.path) as database:
            database.executescript(_SCHEMA)

    def everyone(self) -> list[tuple[User, bool]]:
        """Returns every account, and whether it is enabled."""
        with side_database(self.path) as database:
            rows = database.execute("SELECT name, roles, enabled FROM users ORDER BY key").fetchall()
        return [(User(name, frozenset(roles.split())), bool(enabled)) for name, roles, enabled in rows]

    def add(
        self, name: str, roles: Iterable[str], password: str, by: str = "", *, as_first: bool = False
    ) -> None:
        """Adds an account. With `as_first`, it refuses if there is any account already."""
        name = events.checked_text(name, "name", 100)
        chosen = _checked_roles(roles)
        row = _key(name), name, chosen, _hashed(password)
        with side_database(self.path) as database, transaction(database):
            is_too_late = as_first and database.execute("SELECT 1 FROM users").fetchone() is not None
            insert = "INSERT OR IGNORE INTO users VALUES (?, ?, ?, ?, 1)"
            if is_too_late or not database.execute(insert, row).rowcount:
                raise refusal(_("there is already an account {name}", name=name))
            _note(database, by, f"利用者の追加（{name}）", [("役割", "―", _in_words(chosen))])

    def _change(self, name: str, column: str, value: object, by: str, what: str) -> None:
        """Sets one column of an account and notes it. Any change signs the user out everywhere."""
        key = _key(name)
        with side_database(self.path) as database, transaction(database):
            row = database.execute("SELECT name, roles FROM users WHERE key = ?", [key]).fetchone()
            if row is None:
                raise refusal(_("there is no account {name}", name=name))
            stored_name, old_roles = row
            database.execute(f"UPDATE users SET {column} = ? WHERE key = ?", (value, key))
            query = "SELECT 1 FROM users WHERE enabled AND instr(roles, ?)"
            was_last_admin = ADMIN in old_roles and not database.execute(query, [ADMIN]).fetchone()
            if by and was_last_admin:  # the command line may do it, as it can also undo it
                raise refusal(_("the desk would be left without an administrator"))
            database.execute("DELETE FROM sessions WHERE user = ?", [key])
            database.execute("DELETE FROM tries WHERE user = ?", [key])
            rows = [("役割", _in_words(old_roles), _in_words(str(value)))] if column == "roles" else []
            _note(database, by, f"{what}（{stored_name}）", rows)

    def set_enabled(self, name: str, *, enabled: bool, by: str = "") -> None:
        self._change(name, "enabled", enabled, by, "利用の再開" if enabled else "利用の停止")

    def set_password(self, name: str, password: str, by: str = "") -> None:
        self._change(name, "password", _hashed(password), by, "パスワードの変更")

    def set_roles(self, name: str, roles: Iterable[str], by: str = "") -> None:
        self._change(name, "roles", _checked_roles(roles), by, "役割の変更")

    def note(self, who: str, what: str, rows: Sequence[Sequence[str]], settings: SettingsData) -> None:
        """Adds a change of the office's settings to the history, with the settings that it left."""
        with side_database(self.path) as database:
            _note(database, who, what, rows, settings)

    def settings(self, number: int = 0) -> SavedSettings | None:
        """Returns the settings as the change of that number left them, by default the latest."""
        query = """SELECT number, settings FROM changes
            WHERE settings NOTNULL AND ? IN (0, number) ORDER BY 1 DESC"""
        with side_database(self.path) as database:
            row = database.execute(query, [number]).fetchone()
        if row is None:
            return None
        number, settings = row
        return SavedSettings(number, orjson.loads(settings))

    def changes(self, before: int, most: int) -> list[Change]:
        """Returns the changes numbered below `before`, the newest first."""
        query = """SELECT number, at, who, what, rows, settings NOTNULL FROM changes
            WHERE number < ? ORDER BY 1 DESC LIMIT ?"""
        with side_database(self.path) as database:
            return [
                Change(number, at, who, what, orjson.loads(rows), bool(has))
                for number, at, who, what, rows, has in database.execute(query, (before, most))
            ]

    def _count_try(self, key: str, address: str) -> str | None:
        """Counts a try at signing in, and returns the account's password hash if it is enabled.

        It is counted before the password is checked, so that tries made at once are throttled too.
        """
        with side_database(self.path) as database, transaction(database):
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
        """Returns a new session's token, or None. An unknown name takes as long as a wrong password."""
        key = _key(name[:200])
        stored = self._count_try(key, address)
        try:
            _hasher.verify(stored or _nobodys_hash(), password[: LONGEST_PASSWORD + 1])
        except (VerificationError, InvalidHashError):
            return None
        token = secrets.token_urlsafe(32)
        with side_database(self.path) as database, transaction(database):
            # The account may have been changed while the password was being checked.
            query = "SELECT 1 FROM users WHERE key = ? AND password = ? AND enabled"
            if not database.execute(query, (key, stored)).fetchone():
                return None
            database.execute("DELETE FROM tries WHERE user = ?", [key])
            database.execute("DELETE FROM sessions WHERE opened < ?", [clock() - SESSION_SECONDS])
            database.execute(
                "INSERT INTO sessions VALUES (?, ?, ?, ?, ?)",
                (sha256_of(token), key, secrets.token_urlsafe(32), clock(), clock()),
            )
        return token

    def user_of(self, token: str) -> User | None:
        """Returns the user of a session and keeps it alive, or None if it is unknown or has expired."""
        now = clock()
        with side_database(self.path) as database:
            row = database.execute(
                "SELECT name, roles, csrf, used FROM sessions JOIN users ON key = user"
                " WHERE token = ? AND enabled AND opened > ? AND used > ?",
                (sha256_of(token), now - SESSION_SECONDS, now - IDLE_SECONDS),
            ).fetchone()
            if row is None:
                return None
            name, roles, csrf, last_used = row
            if now - last_used > 60:  # so that most requests write nothing
                database.execute("UPDATE sessions SET used = ? WHERE token = ?", (now, sha256_of(token)))
        return User(name, frozenset(roles.split()), csrf)

    def sign_out(self, token: str) -> None:
        with side_database(self.path) as database:
            database.execute("DELETE FROM sessions WHERE token = ?", [sha256_of(token)])
