"""The office's settings as they now are on disk, and their history."""

import threading
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from fastapi import HTTPException

from claims.base.disks import on_disk
from claims.base.errors import InputError
from claims.base.hashing import canonical
from claims.base.output import write_files
from claims.base.validation import validate
from claims.base.yamltext import Parsed
from claims.intake import converting
from claims.intake.office import (
    OFFICE_FILES,
    OFFICE_FOLDER,
    Office,
    OfficeBook,
    OfficeFile,
    model_of,
    named_in,
    office_from,
    office_in,
    read_model,
    read_office,
    with_rules,
)
from claims.ledger import events
from claims.records.printable import check_settings
from claims.web.auth.accounts import Accounts
from claims.web.differences import settings_changes

Data = dict[str, Any]
ON_THE_SERVER = ("overlays", "fonts", "signing_key", "certificates")  # paths, which no page may set
EARLIER = "以前の設定"


def _stamp(path: Path) -> object:
    try:
        found = on_disk(path).stat()
    except OSError:
        return None
    return found.st_mtime_ns, found.st_size


def _book(path: Path | None) -> Data:
    written = (converting.as_workbook(path) if path else OfficeBook()).written()
    return {key: value for key, value in written.items() if key not in ON_THE_SERVER}


def _files(path: Path, book: OfficeBook, before: Data) -> Iterator[tuple[Path, bytes]]:
    """In the formats that the office keeps. Only those that change."""
    if model_of(path) is OfficeBook:
        yield path, converting.encoded(book, ".xlsx")
        return
    own, now = read_model(OfficeFile, path), book.written()
    names = {"price_book": book.price_book and (own.price_book or "price-book.yaml"), "wording": own.wording}
    if book.price_book and now["price_book"] != before.get("price_book"):
        target = named_in(path, str(names["price_book"]))
        yield target, converting.encoded(book.price_book, target.suffix.lower())
    if now["wording"] != before["wording"]:
        names["wording"] = own.wording or "wording.json"
        yield (
            named_in(path, str(names["wording"])),
            canonical({"text": {each.name: each.text for each in book.wording}}),
        )
    if (written := OfficeFile.model_validate(now | names)) != own:
        yield path, converting.encoded(written, path.suffix.lower())


class Offices:
    def __init__(self, office: Office, ledger: Path, rules: Sequence[Path], accounts: Accounts) -> None:
        self._office, self._folder, self._rules, self._accounts = office, ledger.parent, rules, accounts
        self._lock = threading.RLock()
        self._stamps = self._stamped()
        self._fault: InputError | None = None
        self._note("", "起動時の設定")

    def _stamped(self) -> list[object]:
        usual = [self._folder / OFFICE_FOLDER / name for name in OFFICE_FILES if not self._office.path]
        return [_stamp(path) for path in (*self._office.files, *usual)]

    def _note(self, who: str, what: str) -> None:
        now, last = _book(self._office.path), self._accounts.settings()
        if last is None or last[1] != now:
            self._accounts.note(who, what, settings_changes(last[1], now) if last else [], now)

    def _refresh(self, who: str = "", what: str = "設定ファイルの変更") -> None:
        if (stamps := self._stamped()) == self._stamps and not who:
            return
        try:
            self._office = with_rules(read_office(self._office.path or office_in(self._folder)), self._rules)
            self._note(who, what)
            self._fault, self._stamps = None, stamps if len(stamps) == len(now := self._stamped()) else now
        except InputError as error:  # it is tried again, as Excel may only have had it open
            self._fault = error

    def current(self) -> Office:
        """The last that could be read."""
        with self._lock:
            self._refresh()
            return self._office

    @property
    def fault(self) -> InputError | None:
        with self._lock:
            self._refresh()
            return self._fault

    def for_deciding(self) -> Office:
        if self.fault:
            raise HTTPException(
                503, "機関の設定のファイルを読み込めないため、判定できません。管理者に連絡してください。"
            )
        return self._office

    def version(self) -> int:
        self.current()
        return (self._accounts.settings() or (0,))[0]

    def save(self, data: Data, who: str, what: str) -> None:
        """The files that it replaces are kept beside them, with their comments and formatting."""
        with self._lock:
            office = self.for_deciding()
            path, before = office.path or self._folder / OFFICE_FOLDER / OFFICE_FILES[0], _book(office.path)
            whole = converting.as_workbook(path).written() if office.path else {}
            parsed = Parsed(data | {key: whole.get(key) for key in ON_THE_SERVER})
            book = validate(OfficeBook, parsed)
            check_settings(office_from(book, parsed, path))
            if office.path and book.written() == whole:
                return
            if office.path and book.written()["overrides"] == before["overrides"]:
                own = read_model(model_of(path), path).written()  # so its overlay files stay in use
                book = OfficeBook.model_validate(
                    book.written() | {key: own[key] for key in ("overlays", "overrides")}
                )
            files, time = dict(_files(path, book, before)), events.now()[:19].replace(":", "")
            kept = {
                path.parent / EARLIER / f"{time}-{self.version()}-{each.name}": on_disk(each).read_bytes()
                for each in files
                if on_disk(each).exists()
            }
            write_files(kept | files)
            self._refresh(who, what)
