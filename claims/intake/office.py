"""An office's settings, price book and overlays."""

import io
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path, PureWindowsPath
from typing import Annotated, NamedTuple
from unicodedata import normalize

from pydantic import AfterValidator, BaseModel

from claims.base.disks import on_disk
from claims.base.errors import BadValueError, InputError, Problem, refusal
from claims.base.hashing import canonical, sha256_of
from claims.base.messages import _
from claims.base.validation import ConflictsError, M, unknown_name, validate
from claims.base.yamltext import Parsed
from claims.documents.form import check_wording, outward
from claims.engine.library import Library, Texts, read_folder, shipped_texts
from claims.engine.model import Overlay, Override
from claims.engine.released import is_released
from claims.fields.models import MAX_ROWS, Checked, Model, Name, Names, Prose, needed, optional, repeated
from claims.fields.texts import dittos
from claims.intake.sources import WORKBOOKS
from claims.intake.text import MAX_CASE_BYTES, parse_document, read_bytes
from claims.kinds.settings import OfficeDetails, PriceBook, Settings

OFFICE_FOLDER = "office"
OFFICE_FILES = ("office.xlsx", "office.yaml")


class ChangedText(Checked):
    """An office's own wording for one text of the papers that go out."""

    name: Name = needed("文面の名前", "claims papers --wording で表示される名前")
    text: Prose = needed("差し替える文")

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a fault if the name is unknown, or if the text drops or adds a place for a value."""
        try:
            check_wording(self.name, self.text)
        except BadValueError as fault:
            yield BadValueError(fault.cause, "text")


class WordingFile(BaseModel, defer_build=True):
    """A copy of forms/papers.yaml, or of part of it."""

    text: dict[str, str]


class ChangedParameter(Model):
    """An override as the settings write it: `pack.parameter`, its value and the reason."""

    parameter: Name = needed("基準値の名前", "claims rules show に --expressions を付けると表示される名前")
    value: Name = needed("値")
    reason: Prose = needed("理由")

    def override(self) -> dict[str, Override]:
        """Returns this change as an overlay's entry."""
        truths = {"true": True, "有": True, "false": False, "無": False}
        value = truths.get(self.value.lower(), normalize("NFKC", self.value))
        return {self.parameter: Override(value=value, reason=self.reason)}


def _each_once(key: str) -> AfterValidator:
    def check(rows: list[Model]) -> list[Model]:
        if faults := repeated((getattr(row, key) for row in rows), key):
            raise ConflictsError(faults)
        return rows

    return AfterValidator(check)


Changes = Annotated[list[ChangedParameter], _each_once("parameter")]


class _OfficeFiles(OfficeDetails):
    seals: Names | None = optional("決裁欄", note="左から順に。例　部長、課長、係長、担当", max_length=8)
    overlays: Names = optional("規則の上書きのファイル", list)
    fonts: Names = optional("フォント", list, "外字など、標準のフォントにない文字に使うファイル")
    signing_key: Name | None = optional(
        "署名鍵", note="承認済みの書面に電子署名する PKCS#12 ファイル（.p12、.pfx）"
    )
    certificates: Names = optional(
        "署名の証明書", list, "電子署名の照合に使う、この機関の現在と過去の証明書のファイル"
    )


class OfficeFile(_OfficeFiles):
    """The settings as a YAML or JSON file. The paths in it are relative to that file."""

    price_book: Name | None = optional("単価表")
    overrides: Changes = optional("基準値の変更", list, max_length=MAX_ROWS)
    wording: Name | None = optional("文面の変更")


class OfficeBook(_OfficeFiles):
    """The settings as one workbook, with the price book as sheets of it."""

    price_book: PriceBook | None = optional("単価表")
    overrides: Changes = optional("基準値の変更", list, max_length=MAX_ROWS)
    wording: Annotated[list[ChangedText], _each_once("name")] = optional(
        "文面の変更", list, max_length=MAX_ROWS
    )


class SettingsText(NamedTuple):
    """The settings as canonical JSON, and the hash by which a record names them."""

    sha256: str
    text: str


@dataclass(frozen=True)
class Office:
    """The rules and settings under which cases are decided."""

    settings: Settings
    texts: Texts
    fonts: tuple[Path, ...] = ()
    path: Path | None = None
    wording: Mapping[str, str] = field(default_factory=dict)  # its own texts for the papers that go out
    signing_key: Path | None = None
    certificates: tuple[Path, ...] = ()
    files: tuple[Path, ...] = ()  # all that it was read from

    @cached_property
    def content(self) -> SettingsText:
        text = canonical(self.settings.written()).decode()
        return SettingsText(sha256_of(text), text)

    @cached_property
    def _libraries(self) -> dict[str, Library]:
        return {}

    def library(self, engine: str = "exact") -> Library:
        """Returns the office's packs with its overrides, compiled for this engine."""
        if engine not in self._libraries:
            self._libraries[engine] = Library(self.texts, self.settings.overrides, engine)
        return self._libraries[engine]

    def __repr__(self) -> str:
        return f"Office({self.path or ''})"


def parse_settings(model: type[M], name: str, content: bytes) -> Parsed:
    """Parses a settings file of any format, ready to be validated against `model`."""
    if model not in (PriceBook, OfficeBook) or not name.lower().endswith(WORKBOOKS):
        parsed = parse_document(name, content, forgiving=True)
    else:
        from claims.intake.sheets.workbook import read_workbook
        from claims.intake.sheets.xlsx import workbook_sheets

        parsed = read_workbook(workbook_sheets(io.BytesIO(content)), model, is_case=False)
        parsed.problems += parsed.warnings  # prices that were not read must not go unnoticed
    parsed.problems += dittos(parsed, model)
    return parsed


def _read(model: type[M], path: Path) -> tuple[M, Parsed]:
    try:
        parsed = parse_settings(model, path.name, read_bytes(path, MAX_CASE_BYTES))
        return validate(model, parsed), parsed
    except InputError as error:
        raise error.in_file(path) from None


def read_model(model: type[M], path: Path) -> M:
    return _read(model, path)[0]


def _overridden(office: Office, changes: Mapping[str, Override], path: Path, place: str = "") -> Office:
    """Returns the office with these overrides added. A fault is reported in `path`, at `place`."""
    overrides = {**office.settings.overrides, **changes}
    try:
        Library(office.texts, overrides).check_overrides()
    except InputError as error:
        raise InputError(
            Problem(each.cause, place or each.place, str(path)) for each in error.problems
        ) from None
    return replace(office, settings=office.settings.model_copy(update={"overrides": overrides}))


def _refuse_edits_that_would_not_run(texts: Texts, folder: Path) -> None:
    """Refuses an edited test for double payment, since a ledger always runs the shipped one."""
    from claims.kinds.works_claim.duplicates import DOUBLE_PAYMENT

    if not all(is_released(sha256_of(text)) for text in texts.get(DOUBLE_PAYMENT, {}).values()):
        cause = _("cannot be edited, as a ledger always uses the shipped one")
        raise refusal(cause, f"{DOUBLE_PAYMENT}.yaml", folder)


def with_rules(office: Office, rules: Iterable[Path]) -> Office:
    """Returns the office with more rules: each path is an overlay, or a folder of replacement packs."""
    for path in rules:
        office = replace(office, files=(*office.files, path))
        if path.is_dir():
            texts = read_folder(path)
            _refuse_edits_that_would_not_run(texts, path)
            own = {name: {**office.texts.get(name, {}), **each} for name, each in texts.items()}
            office = replace(office, texts={**office.texts, **own})
        else:
            office = _overridden(office, read_model(Overlay, path).parameters, path)
    return office


def _wording(path: Path) -> dict[str, str]:
    """Reads a wording file, and returns the texts that differ from ours."""
    written, parsed = _read(WordingFile, path)
    ours = outward({}).text
    problems = []
    for name, text in written.text.items():
        try:
            check_wording(name, text)
        except BadValueError as fault:
            problems.append(Problem(fault.cause, parsed.place(("text", name)), str(path)))
    if problems:
        raise InputError(problems)
    return {name: text for name, text in written.text.items() if text != ours[name]}


def named_in(path: Path, name: str) -> Path:
    """Returns the file that the settings at `path` mean by `name`, which may have backslashes."""
    return path.parent / (name if Path(name).is_absolute() else PureWindowsPath(name).as_posix())


def model_of(path: Path) -> type[OfficeBook | OfficeFile]:
    return OfficeBook if path.name.lower().endswith(WORKBOOKS) else OfficeFile


def read_office(path: Path | None) -> Office:
    """Reads the settings at `path`. Without one, it returns an office with the shipped rules alone."""
    if path is None:
        return Office(Settings(), shipped_texts())
    written, parsed = _read(model_of(path), path)
    return office_from(written, parsed, path)


def _refuse_unknown_codes(office: Office, written: OfficeDetails, parsed: Parsed, path: Path) -> None:
    """Refuses a standing confirmation that answers no query of any pack."""
    if not written.confirmations:
        return
    codes = {code for pack in office.library().every_pack() for code in pack.queries.values()}
    for row, each in enumerate(written.confirmations):
        if each.code not in codes:
            raise refusal(unknown_name(each.code, codes), parsed.place(("confirmations", row, "code")), path)


def office_from(written: OfficeBook | OfficeFile, parsed: Parsed, path: Path) -> Office:
    """Builds the office from its validated settings, reading the files that they name."""
    near = partial(named_in, path)
    files = [path]
    price_book = written.price_book
    if isinstance(price_book, str):
        files.append(near(price_book))
        price_book = read_model(PriceBook, near(price_book))
    details = {name: getattr(written, name) for name in OfficeDetails.model_fields}
    settings = Settings(**details, price_book=price_book)
    if isinstance(written.wording, str):
        files.append(near(written.wording))
        wording = _wording(near(written.wording))
    else:
        wording = {each.name: each.text for each in written.wording or ()}
    office = Office(
        settings,
        shipped_texts(),
        fonts=tuple(map(near, written.fonts)),
        path=path,
        wording=wording,
        signing_key=near(written.signing_key) if written.signing_key else None,
        certificates=tuple(map(near, written.certificates)),
        files=tuple(files),
    )
    _refuse_unknown_codes(office, written, parsed, path)
    office = with_rules(office, map(near, written.overlays))
    for row, change in enumerate(written.overrides):
        office = _overridden(office, change.override(), path, parsed.place(("overrides", row)))
    return office


def office_in(folder: Path) -> Path | None:
    """Returns the settings file in a folder's `office` folder, or None. Two of them are refused."""
    found = [path for name in OFFICE_FILES if on_disk(path := folder / OFFICE_FOLDER / name).is_file()]
    if len(found) > 1:
        raise refusal(_("and {other} are both settings. Keep only one", other=found[1].name), file=found[0])
    return found[0] if found else None


def find_office(case_file: Path | None) -> Path | None:
    """Finds the settings: by CLAIMS_OFFICE, or else in `office` beside the case or in the current folder."""
    if named := os.environ.get("CLAIMS_OFFICE"):
        return Path(named)
    if case_file is None:
        return None
    return office_in(case_file.parent) or office_in(Path())
