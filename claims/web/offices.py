"""The office's settings as they now are on disk, and their history."""

import threading
from collections.abc import Iterator, Sequence
from pathlib import Path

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
from claims.web.auth.accounts import Accounts, SettingsData
from claims.web.differences import settings_changes

ON_THE_SERVER = ("overlays", "fonts", "signing_key", "certificates")  # paths, which no page may set
EARLIER = "以前の設定"  # the folder that keeps replaced files


def _stamp(path: Path) -> object:
    """Returns something that changes whenever the file does."""
    try:
        found = on_disk(path).stat()
    except OSError:
        return None
    return found.st_mtime_ns, found.st_size


def _editable(path: Path | None) -> SettingsData:
    """Returns the settings of a file as a page may edit them, or blank ones if there is no file."""
    written = (converting.as_workbook(path) if path else OfficeBook()).written()
    return {key: value for key, value in written.items() if key not in ON_THE_SERVER}


def _changed_files(path: Path, book: OfficeBook, before: SettingsData) -> Iterator[tuple[Path, bytes]]:
    """Yields the files that must be written to save `book`, in the formats that the office keeps."""
    if model_of(path) is OfficeBook:
        yield path, converting.encoded(book, ".xlsx")
        return
    on_file = read_model(OfficeFile, path)
    now = book.written()
    prices_file = None
    if book.price_book:
        prices_file = on_file.price_book or "price-book.yaml"
        if now["price_book"] != before.get("price_book"):
            target = named_in(path, str(prices_file))
            yield target, converting.encoded(book.price_book, target.suffix.lower())
    wording_file = on_file.wording
    if now["wording"] != before["wording"]:
        wording_file = wording_file or "wording.json"
        texts = {each.name: each.text for each in book.wording}
        yield named_in(path, str(wording_file)), canonical({"text": texts})
    written = OfficeFile.model_validate(now | {"price_book": prices_file, "wording": wording_file})
    if written != on_file:
        yield path, converting.encoded(written, path.suffix.lower())


def _with_own_overlays(book: OfficeBook, path: Path) -> OfficeBook:
    """Returns `book` with the overlays and overrides as the file has them, so its overlays stay in use."""
    on_file = read_model(model_of(path), path).written()
    return OfficeBook.model_validate(
        book.written() | {key: on_file[key] for key in ("overlays", "overrides")}
    )


class Offices:
    """Reads the office's settings again whenever their files change, and notes each change in the history."""

    def __init__(self, office: Office, ledger: Path, rules: Sequence[Path], accounts: Accounts) -> None:
        self._office = office
        self._folder = ledger.parent
        self._rules = rules
        self._accounts = accounts
        self._lock = threading.RLock()
        self._stamps = self._read_stamps()
        self._fault: InputError | None = None
        self._note("", "起動時の設定")

    def _read_stamps(self) -> list[object]:
        """Stamps the files in use. An office that has none watches the places where they would appear."""
        paths = list(self._office.files)
        if not self._office.path:
            paths += [self._folder / OFFICE_FOLDER / name for name in OFFICE_FILES]
        return [_stamp(path) for path in paths]

    def _note(self, who: str, what: str) -> None:
        """Adds the settings to the history, unless they are as it last had them."""
        now = _editable(self._office.path)
        last = self._accounts.settings()
        if last is None:
            self._accounts.note(who, what, [], now)
        elif last.data != now:
            self._accounts.note(who, what, settings_changes(last.data, now), now)

    def _refresh(self, who: str = "", what: str = "設定ファイルの変更") -> None:
        """Reads the settings again if a file has changed, or if `who` has just saved them."""
        before = self._read_stamps()
        if before == self._stamps and not who:
            return
        try:
            self._office = with_rules(read_office(self._office.path or office_in(self._folder)), self._rules)
            self._note(who, what)
        except InputError as error:  # it is tried again, as Excel may only have had it open
            self._fault = error
            return
        self._fault = None
        after = self._read_stamps()
        # The earlier stamps catch a change made during the reading, but only if they are of the same files.
        self._stamps = before if len(before) == len(after) else after

    def current(self) -> Office:
        """Returns the latest settings that could be read."""
        with self._lock:
            self._refresh()
            return self._office

    @property
    def fault(self) -> InputError | None:
        """Why the settings on disk cannot be read, or None if they can."""
        with self._lock:
            self._refresh()
            return self._fault

    def for_deciding(self) -> Office:
        """Returns the settings on disk, or answers 503. Nothing is decided under settings that are stale."""
        if self.fault:
            raise HTTPException(
                503, "機関の設定のファイルを読み込めないため、判定できません。管理者に連絡してください。"
            )
        return self._office

    def version(self) -> int:
        """Returns the number that the current settings have in the history."""
        self.current()
        latest = self._accounts.settings()
        return latest.number if latest else 0

    def save(self, data: SettingsData, who: str, what: str) -> None:
        """Checks new settings and writes them. The replaced files are kept, comments and formatting too."""
        with self._lock:
            office = self.for_deciding()
            path = office.path or self._folder / OFFICE_FOLDER / OFFICE_FILES[0]
            before = _editable(office.path)
            whole = converting.as_workbook(path).written() if office.path else {}
            parsed = Parsed(data | {key: whole.get(key) for key in ON_THE_SERVER})
            book = validate(OfficeBook, parsed)
            check_settings(office_from(book, parsed, path))
            if office.path and book.written() == whole:
                return
            if office.path and book.written()["overrides"] == before["overrides"]:
                book = _with_own_overlays(book, path)
            files = dict(_changed_files(path, book, before))
            time = events.now()[:19].replace(":", "")
            kept = {
                path.parent / EARLIER / f"{time}-{self.version()}-{each.name}": on_disk(each).read_bytes()
                for each in files
                if on_disk(each).exists()
            }
            write_files(kept | files)
            self._refresh(who, what)
