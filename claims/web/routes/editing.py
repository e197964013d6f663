"""A case is typed in and corrected at the desk."""

import re
import secrets
from copy import deepcopy
from functools import cache
from typing import Annotated

from fastapi import APIRouter, HTTPException, Query
from starlette.responses import Response

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.yamltext import Parsed
from claims.intake import converting
from claims.intake.cases import completed
from claims.intake.links import Fetch, LinkedFiles, no_files
from claims.intake.sheets.layout import Rows
from claims.kinds import DWELLING_DAMAGE, NAMES, every_kind, kind_named
from claims.kinds.abilities import inherited_part
from claims.kinds.dwelling_damage.entry_forms import ENTRY_FORMS
from claims.ledger import events
from claims.ledger.events import APPROVED
from claims.ledger.link_resolver import LedgerShelf
from claims.ledger.writing import Appender
from claims.records.record import Record
from claims.services.reasons import CORRECTED, TYPED
from claims.web.context import Officer, Visit, entry_of, see
from claims.web.forms.binding import put
from claims.web.forms.controls import members_of
from claims.web.forms.drafts import Draft
from claims.web.forms.editor import Data, Editor
from claims.web.forms.sections import Section, entry_section, sections_of, value_at
from claims.web.revising import current_of, decided, unchangeable
from claims.web.routes import jobs

router = APIRouter()
Page = Annotated[int, Query(ge=1, le=10**6)]
Field = Annotated[str, Query(max_length=300)]


@cache
def _sections(name: str) -> dict[str, Section]:
    kind = kind_named(name)
    forms = (
        entry_section(kind.model, key, form) for key, form in ENTRY_FORMS.items() if name == DWELLING_DAMAGE
    )
    return sections_of(kind.model, converting.guide_for(name, None), ("format", "kind")) | {
        each.key: each for each in forms
    }


def _path(name: str) -> tuple[str, ...]:
    return tuple(name.split("."))


class CaseEditor(Editor):
    has_trial = True

    def __init__(self, visit: Visit, kind: str) -> None:
        super().__init__(visit)
        self.kind, self.sections = kind_named(kind), _sections(kind)
        self.model = self.kind.model
        self.offers = converting.guide_for(kind, visit.desk.office).offered

    def fixed(self, data: Data) -> Data:
        return inherited_part(self.kind, data)

    def _trial(self, record: Record) -> Data:
        points = [*record.result.get("open", ()), *record.queries]
        return {"gist": record.summary, "points": [(each, self.link_to(each["field"])) for each in points]}


class NewCase(CaseEditor):
    def __init__(self, visit: Visit, kind: str, token: str, start: Data | None = None) -> None:
        if kind not in NAMES or not re.fullmatch("[0-9a-f]{16}", token):
            raise HTTPException(404)
        super().__init__(visit, kind)
        self.key, self.address, self.back, self.version = f"new {token}", f"/new/{kind}/{token}", "/new", 0
        self.title, self.start = f"{self.kind.title}（新規）", {"format": 1, "kind": kind, **(start or {})}

    def data(self, version: int) -> Data:
        return deepcopy(self.start)

    def latest(self) -> int:
        return 0

    def show(self, key: str, page: int = 1, field: str = "") -> Response:
        draft = self._draft()
        if not draft.number:
            draft.data["decision_date"] = events.now()[:10]
        return self._page(self.section(key), draft, page, wanted=field)

    def submit(self, key: str) -> Response:
        for name, value in (form.start if (form := self.section(key).entry_form) else {}).items():
            put(self.start, _path(name), value)
        return super().submit(key)

    def store(self, draft: Draft, fetch: Fetch, *, is_trial: bool) -> str | Data:
        with self.visit.ledger() as ledger:
            record = decided(self.visit, ledger, draft.data, None, fetch)
            appender = Appender(ledger, self.user, TYPED)
            with ledger.transaction():  # two tablets must not both take one id
                if any(each.sha256 != record.sha256 for each in ledger.revisions(record.id)):
                    raise refusal(_("this id is already that of another case"), "id")
                return self._trial(record) if is_trial else f"/cases/{appender.add_record(record).number}"


class StoredCase(CaseEditor):
    def __init__(self, visit: Visit, number: int) -> None:
        with visit.ledger() as ledger:
            opened_on = entry_of(ledger, number)
            self.entry = current_of(ledger, opened_on)
            if cause := unchangeable(ledger, self.entry):
                raise HTTPException(409, cause)
        super().__init__(visit, opened_on.kind)
        self.key, self.address, self.back = (
            f"case {opened_on.id}",
            f"/cases/{number}/edit",
            f"/cases/{self.entry.number}",
        )
        self.title, self.version = opened_on.id, number

    def data(self, version: int) -> Data:
        with self.visit.ledger() as ledger:
            return dict(ledger.record(entry_of(ledger, version), images=False).data["case"])

    def latest(self) -> int:
        with self.visit.ledger() as ledger:
            self.entry = current_of(ledger, self.entry)
        return self.entry.number

    def fixed(self, data: Data) -> Data:
        return super().fixed(data) | {"id": self.entry.id}

    def extras(self) -> Data:
        stored = self.data(self.entry.number).get("drawings", ())
        return {"entry": self.entry, "drawings": stored}

    def _without_stale_rows(self, data: Data, earlier: Data) -> Data:
        """Rows that came from a file are read afresh when the file or its corrections change."""
        data = deepcopy(data)
        for rows in (each for each in members_of(self.model) if isinstance(each, Rows) and each.derived_from):
            now, then = (value_at(each, rows.path[:-1]) or {} for each in (data, earlier))
            is_changed = any(now.get(name) != then.get(name) for name in rows.derived_from)
            if (
                is_changed
                and now.get(rows.derived_from[0])
                and now.get(rows.path[-1]) == then.get(rows.path[-1])
            ):
                put(data, rows.path, None)
        return data

    def store(self, draft: Draft, fetch: Fetch, *, is_trial: bool) -> str | Data:
        earlier = self.data(draft.base)
        with self.visit.ledger() as ledger:
            record = decided(
                self.visit, ledger, self._without_stale_rows(draft.data, earlier), earlier, fetch
            )
            if is_trial:
                return self._trial(record)
            if self.entry.state == APPROVED and not self.visit.text("replace"):
                raise HTTPException(
                    409,
                    "この事案は承認済みです。差し替えるときは、「承認済みの版を差し替える」に印を付けてください。",
                )
            receipt = Appender(ledger, self.user, CORRECTED, resubmit=True).add_record(record, self.entry)
        return f"/cases/{receipt.number}"


def _submitted(editor: Editor, key: str) -> Response:
    return jobs.run(editor.visit, f"{editor.title}の判定", lambda _progress: editor.submit(key))


@router.get("/new")
def choices(visit: Officer) -> Response:
    return visit.page("new", kinds=every_kind(), sheets=ENTRY_FORMS)


@router.get("/new/{kind}")
def begin(visit: Officer, kind: str) -> Response:
    return NewCase(visit, kind, secrets.token_hex(8)).show("outline")


@router.post("/new/{kind}")
def begin_from(visit: Officer, kind: str) -> Response:
    """From a project or a before survey."""
    editor = NewCase(visit, kind, secrets.token_hex(8))
    with visit.ledger() as ledger:
        record = ledger.record(entry_of(ledger, visit.number("source")), images=False)
        start = converting.starts_from(
            kind, record.body, f"{record.id}#{record.sha256}", str, visit.text("house")
        )
        if len(start) > 1:
            raise HTTPException(422, "建物番号を入力してください。")
        parsed = Parsed(editor.start | start[0].case | {"decision_date": events.now()[:10]})
        data = completed(parsed, LinkedFiles(no_files, parsed, LedgerShelf(ledger))).data
    address = editor.link(editor.section("outline"))
    editor.drafts.keep(
        editor.user, editor.key, Draft(0, data), {}, f"{editor.title} {data.get('id', '')}", address
    )
    return see(address)


@router.get("/new/{kind}/{token}/{section}")
def new_section(
    visit: Officer, kind: str, token: str, section: str, page: Page = 1, field: Field = ""
) -> Response:
    return NewCase(visit, kind, token).show(section, page, field)


@router.post("/new/{kind}/{token}/{section}")
def submit_new(visit: Officer, kind: str, token: str, section: str) -> Response:
    return _submitted(NewCase(visit, kind, token), section)


def _opened(visit: Visit, number: int) -> StoredCase:
    """On the current revision, whichever was asked for."""
    editor = StoredCase(visit, number)
    return editor if editor.entry.number == number else StoredCase(visit, editor.entry.number)


@router.get("/cases/{number}/edit")
def edit(visit: Officer, number: int, field: Field = "") -> Response:
    editor = _opened(visit, number)
    return see(editor.link_to(field) or editor.link(editor.section("outline")))


@router.get("/cases/{number}/edit/{section}")
def stored_section(visit: Officer, number: int, section: str, page: Page = 1, field: Field = "") -> Response:
    return _opened(visit, number).show(section, page, field)


@router.post("/cases/{number}/edit/{section}")
def submit_stored(visit: Officer, number: int, section: str) -> Response:
    return _submitted(StoredCase(visit, number), section)


def sheet_of(kind: str, case: Data) -> str | None:
    if kind != DWELLING_DAMAGE:
        return None
    return next((key for key, form in ENTRY_FORMS.items() if form.holds(case)), None)


def _sheet(editor: StoredCase) -> str:
    return f"sheet-{sheet_of(editor.kind.name, editor.data(editor.version))}"


@router.get("/survey")
def blank_sheet(visit: Officer, like: int = 0, sheet: str = "") -> Response:
    last: Data = {}
    if like:
        with visit.ledger() as ledger:
            last = ledger.record(entry_of(ledger, like), images=False).data["case"]
        if last["kind"] != DWELLING_DAMAGE:
            raise HTTPException(404)
    editor = NewCase(visit, DWELLING_DAMAGE, secrets.token_hex(8))
    section = editor.section(
        f"sheet-{sheet or (last and sheet_of(DWELLING_DAMAGE, last)) or next(iter(ENTRY_FORMS))}"
    )
    form = ENTRY_FORMS[section.key.removeprefix("sheet-")]
    carried = {
        name: value for name in form.carried_over if (value := value_at(last, _path(name))) is not None
    }
    for name, value in {**form.defaults(events.now()[:10], visit.desk.office.settings), **carried}.items():
        put(editor.start, _path(name), None if value == "" else value)
    return editor.show(section.key)


@router.post("/survey")
def submit_sheet(visit: Officer) -> Response:
    return _submitted(
        NewCase(visit, DWELLING_DAMAGE, secrets.token_hex(8)), f"sheet-{next(iter(ENTRY_FORMS))}"
    )


@router.get("/cases/{number}/survey")
def filled_sheet(visit: Officer, number: int) -> Response:
    editor = _opened(visit, number)
    return editor.show(_sheet(editor))


@router.post("/cases/{number}/survey")
def correct_sheet(visit: Officer, number: int) -> Response:
    editor = StoredCase(visit, number)
    return _submitted(editor, _sheet(editor))
