"""A case is typed in and corrected at the desk."""

import re
import secrets
from copy import deepcopy
from functools import cache
from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Query
from starlette.responses import Response

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.yamltext import Parsed, value_at
from claims.intake import converting
from claims.intake.cases import completed
from claims.intake.links import Fetch, LinkedFiles, no_files
from claims.intake.sheets.layout import Rows
from claims.kinds import DWELLING_DAMAGE, NAMES, every_kind, kind_named
from claims.kinds.abilities import inherited_part
from claims.kinds.body import CaseData
from claims.kinds.dwelling_damage.entry_forms import ENTRY_FORMS, EntryForm
from claims.ledger import events
from claims.ledger.events import APPROVED
from claims.ledger.link_resolver import LedgerResolver
from claims.ledger.writing import Appender
from claims.records.record import Record
from claims.services.reasons import DeskReason
from claims.services.revising import current_of, decide_afresh, unchangeable
from claims.web.context import Officer, RequestContext, entry_of, see
from claims.web.forms.binding import put
from claims.web.forms.controls import members_of
from claims.web.forms.drafts import Draft
from claims.web.forms.editor import Editor, Trial
from claims.web.forms.sections import Section, entry_section, sections_of
from claims.web.routes import jobs

router = APIRouter()
Page = Annotated[int, Query(ge=1, le=10**6)]
Field = Annotated[str, Query(max_length=300)]
DEFAULT_SHEET = next(iter(ENTRY_FORMS))


@cache
def _sections(name: str) -> dict[str, Section]:
    """Returns a kind's sections by key: those of its workbook, then any of the ministry's survey sheets."""
    model = kind_named(name).model
    sections = sections_of(model, converting.guide_for(name, None), ("format", "kind"))
    if name == DWELLING_DAMAGE:
        for key, form in ENTRY_FORMS.items():
            section = entry_section(model, key, form)
            sections[section.key] = section
    return sections


def _path(name: str) -> tuple[str, ...]:
    return tuple(name.split("."))


class CaseEditor(Editor):
    """Edits a case of one kind. What the case takes from earlier records cannot be changed."""

    has_trial = True

    def __init__(self, context: RequestContext, kind: str) -> None:
        super().__init__(context)
        self.kind = kind_named(kind)
        self.sections = _sections(kind)
        self.model = self.kind.model
        self.offers = converting.guide_for(kind, context.desk.office).offered

    def fixed(self, data: CaseData) -> CaseData:
        return inherited_part(self.kind, data)

    def _trial(self, record: Record) -> Trial:
        points: list[Any] = [*record.result.get("open", ()), *record.queries]
        return Trial(record.summary, [(each, self.link_to(each["field"])) for each in points])


class NewCase(CaseEditor):
    """Edits a case that is not yet in the ledger. A random token tells its draft from others."""

    def __init__(self, context: RequestContext, kind: str, token: str) -> None:
        if kind not in NAMES or not re.fullmatch("[0-9a-f]{16}", token):
            raise HTTPException(404)
        super().__init__(context, kind)
        self.key = f"new {token}"
        self.title = f"{self.kind.title}（新規）"
        self.address = f"/new/{kind}/{token}"
        self.back = "/new"
        self.version = 0
        self.start: CaseData = {"format": 1, "kind": kind}

    def data(self, version: int) -> CaseData:
        return deepcopy(self.start)

    def latest(self) -> int:
        return 0

    def show(self, key: str, page: int = 1, field: str = "") -> Response:
        """Shows a section. A case that has no draft yet is dated today."""
        draft = self._draft()
        if not draft.number:
            draft.data["decision_date"] = events.now()[:10]
        return self._page(self.section(key), draft, page, wanted=field)

    def submit(self, key: str) -> Response:
        if form := self.section(key).entry_form:
            for name, value in form.start.items():
                put(self.start, _path(name), value)
        return super().submit(key)

    def store(self, draft: Draft, fetch: Fetch, *, is_trial: bool) -> str | Trial:
        """Decides the draft, and stores it unless this is a trial. Refuses an id that is taken."""
        office = self.context.desk.offices.for_deciding()
        with self.context.ledger() as ledger:
            record = decide_afresh(ledger, office, draft.data, None, fetch)
            appender = Appender(ledger, self.user, DeskReason.TYPED.value)
            with ledger.transaction():  # two tablets must not both take one id
                if any(each.sha256 != record.sha256 for each in ledger.revisions(record.id)):
                    raise refusal(_("this id is already that of another case"), "id")
                return self._trial(record) if is_trial else f"/cases/{appender.add_record(record).number}"


class StoredCase(CaseEditor):
    """Edits a case that is in the ledger. Its versions are the numbers of its revisions."""

    def __init__(self, context: RequestContext, number: int) -> None:
        with context.ledger() as ledger:
            opened_on = entry_of(ledger, number)
            self.entry = current_of(ledger, opened_on)
            if cause := unchangeable(ledger, self.entry):
                raise refusal(cause)
        super().__init__(context, opened_on.kind)
        self.key = f"case {opened_on.id}"
        self.title = opened_on.id
        self.address = f"/cases/{number}/edit"
        self.back = f"/cases/{self.entry.number}"
        self.version = number

    def data(self, version: int) -> CaseData:
        with self.context.ledger() as ledger:
            return dict(ledger.record(entry_of(ledger, version), images=False).case)

    def latest(self) -> int:
        with self.context.ledger() as ledger:
            self.entry = current_of(ledger, self.entry)
        return self.entry.number

    def fixed(self, data: CaseData) -> CaseData:
        return super().fixed(data) | {"id": self.entry.id}

    def extras(self) -> dict[str, object]:
        stored = self.data(self.entry.number).get("drawings", ())
        return {"entry": self.entry, "drawings": stored}

    def _without_stale_rows(self, data: CaseData, earlier: CaseData) -> CaseData:
        """Drops rows that came from a file, to be read afresh, if the file or its corrections changed."""
        data = deepcopy(data)
        for rows in members_of(self.model):
            if not (isinstance(rows, Rows) and rows.derived_from):
                continue
            now = value_at(data, rows.path[:-1]) or {}
            before = value_at(earlier, rows.path[:-1]) or {}
            has_file = bool(now.get(rows.derived_from[0]))
            is_source_changed = any(now.get(name) != before.get(name) for name in rows.derived_from)
            is_untouched = now.get(rows.path[-1]) == before.get(rows.path[-1])
            if has_file and is_source_changed and is_untouched:
                put(data, rows.path, None)
        return data

    def store(self, draft: Draft, fetch: Fetch, *, is_trial: bool) -> str | Trial:
        """Decides the draft, and stores it in place of the current revision unless this is a trial."""
        earlier = self.data(draft.base)
        case = self._without_stale_rows(draft.data, earlier)
        office = self.context.desk.offices.for_deciding()
        with self.context.ledger() as ledger:
            record = decide_afresh(ledger, office, case, earlier, fetch)
            if is_trial:
                return self._trial(record)
            if self.entry.state == APPROVED and not self.context.text("replace"):
                raise HTTPException(
                    409,
                    "この事案は承認済みです。差し替えるときは、「承認済みの版を差し替える」に印を付けてください。",
                )
            appender = Appender(ledger, self.user, DeskReason.CORRECTED.value, resubmit=True)
            receipt = appender.add_record(record, self.entry)
        return f"/cases/{receipt.number}"


def _submitted(editor: Editor, key: str) -> Response:
    return jobs.run(editor.context, f"{editor.title}の判定", lambda _progress: editor.submit(key))


@router.get("/new")
def choices(context: Officer) -> Response:
    """Shows the kinds of case and the survey sheets that can be begun."""
    return context.page("cases/new", kinds=every_kind(), sheets=ENTRY_FORMS)


@router.get("/new/{kind}")
def begin(context: Officer, kind: str) -> Response:
    """Shows the first section of a new case."""
    return NewCase(context, kind, secrets.token_hex(8)).show("outline")


@router.post("/new/{kind}")
def begin_from(context: Officer, kind: str) -> Response:
    """Begins a draft from a project or a before survey, and goes to its first section."""
    editor = NewCase(context, kind, secrets.token_hex(8))
    with context.ledger() as ledger:
        record = ledger.record(entry_of(ledger, context.number("source")), images=False)
        link = f"{record.id}#{record.sha256}"
        starts = converting.starts_from(kind, record.body, link, str, context.text("house"))
        if len(starts) > 1:
            raise HTTPException(422, "建物番号を入力してください。")
        parsed = Parsed(editor.start | starts[0].case | {"decision_date": events.now()[:10]})
        data = completed(parsed, LinkedFiles(no_files, parsed, LedgerResolver(ledger))).data
    address = editor.link(editor.section("outline"))
    editor.drafts.keep(
        editor.user, editor.key, Draft(0, data), {}, f"{editor.title} {data.get('id', '')}", address
    )
    return see(address)


@router.get("/new/{kind}/{token}/{section}")
def new_section(
    context: Officer, kind: str, token: str, section: str, page: Page = 1, field: Field = ""
) -> Response:
    """Shows one section of a new case's draft."""
    return NewCase(context, kind, token).show(section, page, field)


@router.post("/new/{kind}/{token}/{section}")
def submit_new(context: Officer, kind: str, token: str, section: str) -> Response:
    """Takes one section of a new case, and keeps, tries or stores the draft."""
    return _submitted(NewCase(context, kind, token), section)


def _opened(context: RequestContext, number: int) -> StoredCase:
    """Returns an editor of the case's current revision, whichever was asked for."""
    editor = StoredCase(context, number)
    return editor if editor.entry.number == number else StoredCase(context, editor.entry.number)


@router.get("/cases/{number}/edit")
def edit(context: Officer, number: int, field: Field = "") -> Response:
    """Goes to the section that holds `field`, or else to the first."""
    editor = _opened(context, number)
    return see(editor.link_to(field) or editor.link(editor.section("outline")))


@router.get("/cases/{number}/edit/{section}")
def stored_section(
    context: Officer, number: int, section: str, page: Page = 1, field: Field = ""
) -> Response:
    """Shows one section of a stored case, or of the user's draft of it."""
    return _opened(context, number).show(section, page, field)


@router.post("/cases/{number}/edit/{section}")
def submit_stored(context: Officer, number: int, section: str) -> Response:
    """Takes one section of a stored case, and keeps, tries or stores the draft."""
    return _submitted(StoredCase(context, number), section)


def sheet_of(kind: str, case: CaseData) -> str | None:
    """Returns the key of the survey sheet that can show this case, or None if none can."""
    if kind != DWELLING_DAMAGE:
        return None
    return next((key for key, form in ENTRY_FORMS.items() if form.holds(case)), None)


def _sheet_section(editor: StoredCase) -> str:
    """Returns the key of the section that shows a stored case as its survey sheet."""
    return f"sheet-{sheet_of(editor.kind.name, editor.data(editor.version))}"


def _survey_numbered(context: RequestContext, number: int) -> CaseData:
    with context.ledger() as ledger:
        case = ledger.record(entry_of(ledger, number), images=False).case
    if case["kind"] != DWELLING_DAMAGE:
        raise HTTPException(404)
    return case


def _prefill(editor: NewCase, form: EntryForm, last: CaseData) -> None:
    """Begins a survey sheet with its defaults, and with what carries over from the `last` house."""
    values = dict(form.defaults(events.now()[:10], editor.context.desk.office.settings))
    for name in form.carried_over:
        if (value := value_at(last, _path(name))) is not None:
            values[name] = value
    for name, value in values.items():
        put(editor.start, _path(name), None if value == "" else value)


@router.get("/survey")
def blank_sheet(context: Officer, like: int = 0, sheet: str = "") -> Response:
    """Shows a new survey sheet. With `like`, it is for the next house after that revision."""
    last = _survey_numbered(context, like) if like else {}
    if last and not sheet:
        sheet = sheet_of(DWELLING_DAMAGE, last) or ""
    sheet = sheet or DEFAULT_SHEET
    editor = NewCase(context, DWELLING_DAMAGE, secrets.token_hex(8))
    section = editor.section(f"sheet-{sheet}")
    _prefill(editor, ENTRY_FORMS[sheet], last)
    return editor.show(section.key)


@router.post("/survey")
def submit_sheet(context: Officer) -> Response:
    """Takes a new case that is typed on the default survey sheet."""
    return _submitted(NewCase(context, DWELLING_DAMAGE, secrets.token_hex(8)), f"sheet-{DEFAULT_SHEET}")


@router.get("/cases/{number}/survey")
def filled_sheet(context: Officer, number: int) -> Response:
    """Shows a stored case as its survey sheet."""
    editor = _opened(context, number)
    return editor.show(_sheet_section(editor))


@router.post("/cases/{number}/survey")
def correct_sheet(context: Officer, number: int) -> Response:
    """Takes a correction that is typed on a stored case's survey sheet."""
    editor = StoredCase(context, number)
    return _submitted(editor, _sheet_section(editor))
