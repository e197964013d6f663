"""An office's settings, price book and overlays."""

import io
import os
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path, PureWindowsPath

import orjson

from claims.engine.library import Library, Texts, read_folder
from claims.engine.model import Overlay
from claims.engine.pack import digest
from claims.errors import InputError, refusal
from claims.fields import Name, optional
from claims.intake.sources import WORKBOOKS
from claims.intake.text import MAX_CASE_BYTES, parse_document, read_bytes
from claims.price_book import PriceBook
from claims.resources import shipped
from claims.settings import OfficeDetails, Settings
from claims.validation import M, unknown_name, validate
from claims.yamltext import Parsed

USUAL_PLACE = Path("office", "office.yaml")


class OfficeFile(OfficeDetails):
    """Paths are relative to this file."""

    price_book: Name | None = optional("単価表")
    overlays: list[Name] = optional("規則の上書き", list)
    fonts: list[Name] = optional("フォント", list)


@dataclass(frozen=True)
class Office:
    """The rules and settings under which cases are decided."""

    _settings: Settings
    _texts: Texts
    fonts: tuple[Path, ...] = ()
    path: Path | None = None

    @cached_property
    def _content(self) -> tuple[str, str]:
        text = orjson.dumps(self._settings.written(), option=orjson.OPT_SORT_KEYS).decode()
        return digest(text), text

    @cached_property
    def _libraries(self) -> dict[str, Library]:
        return {}

    def _library(self, engine: str = "exact") -> Library:
        if engine not in self._libraries:
            self._libraries[engine] = Library(self._texts, self._settings.overrides, engine)
        return self._libraries[engine]

    def __repr__(self) -> str:
        return f"Office({self.path or ''})"


def parse_settings(model: type[M], name: str, content: bytes) -> Parsed:
    if model is not PriceBook or not name.lower().endswith(WORKBOOKS):
        return parse_document(name, content)
    from claims.intake.sheets.grid import workbook_sheets
    from claims.intake.sheets.workbook import read_workbook

    parsed = read_workbook(workbook_sheets(io.BytesIO(content)), model)
    parsed.problems += parsed.warnings  # prices that were not read must not go unnoticed
    return parsed


def read_model(model: type[M], path: Path) -> M:
    try:
        return validate(model, parse_settings(model, path.name, read_bytes(path, MAX_CASE_BYTES)))
    except InputError as error:
        raise error.in_file(path) from None


@cache
def shipped_texts() -> Texts:
    return read_folder(shipped("rules"))


def with_rules(office: Office, rules: Iterable[Path]) -> Office:
    """Each path is an overlay file, or a folder of packs that replace the shipped ones."""
    texts, overrides = dict(office._texts), dict(office._settings.overrides)
    for path in rules:
        if path.is_dir():
            texts |= {
                name: {**texts.get(name, {}), **editions} for name, editions in read_folder(path).items()
            }
            continue
        overrides |= read_model(Overlay, path).parameters
        try:
            Library(texts, overrides).check_overrides()
        except InputError as error:
            raise InputError(type(p)(p.cause, p.place, str(path)) for p in error.problems) from None
    return Office(
        office._settings.model_copy(update={"overrides": overrides}), texts, office.fonts, office.path
    )


def read_office(path: Path | None) -> Office:
    if path is None:
        return Office(Settings(), shipped_texts())
    written = read_model(OfficeFile, path)

    def near(name: str) -> Path:
        return path.parent / (name if Path(name).is_absolute() else PureWindowsPath(name).as_posix())

    book = read_model(PriceBook, near(written.price_book)) if written.price_book else None
    settings = Settings(
        **{name: getattr(written, name) for name in OfficeDetails.model_fields}, price_book=book
    )
    office = Office(settings, shipped_texts(), tuple(map(near, written.fonts)), path)
    if written.confirmations:
        codes = {code for pack in office._library().every_pack() for code in pack.queries.values()}
        for row, each in enumerate(written.confirmations):
            if each.code not in codes:
                raise refusal(unknown_name(each.code, codes), f"confirmations.{row}.code", path)
    return with_rules(office, map(near, written.overlays))


def find_office(case_file: Path | None) -> Path | None:
    """CLAIMS_OFFICE; else office/office.yaml beside the case; else in the current folder."""
    if named := os.environ.get("CLAIMS_OFFICE"):
        return Path(named)
    places = [case_file.parent / USUAL_PLACE, USUAL_PLACE] if case_file else []
    return next((place for place in places if place.is_file()), None)
