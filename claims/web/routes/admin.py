"""An administrator's pages: accounts, settings, the price book and changed values, with their history."""

from dataclasses import replace
from functools import cache
from typing import Annotated

from fastapi import APIRouter, Depends, HTTPException, Query
from starlette.responses import Response

from claims.base.errors import InputError
from claims.base.validation import validate
from claims.documents.form import outward
from claims.engine.model import Overlay
from claims.intake import converting
from claims.intake.links import Fetch
from claims.intake.office import OfficeBook, parse_settings
from claims.intake.text import MAX_CASE_BYTES
from claims.kinds.settings import PriceBook
from claims.ledger import events
from claims.ledger.database import copy_to
from claims.ledger.store import opened
from claims.web.auth.accounts import ADMIN, AUDITOR, SettingsData
from claims.web.auth.signin import new_password
from claims.web.context import Admin, RequestContext, allow, download, see
from claims.web.forms.drafts import Draft
from claims.web.forms.editor import Editor
from claims.web.forms.sections import Section, sections_of
from claims.web.offices import ON_THE_SERVER
from claims.web.routes import jobs
from claims.web.routes.editing import Field, Page
from claims.web.routes.rulebook import parameters

router = APIRouter()
Overseer = Annotated[RequestContext, Depends(allow(ADMIN, AUDITOR))]
CHANGES_A_PAGE = 50
BACKUPS = "台帳の控え"  # the folder beside the ledger
UPLOADS = {"price_book": "単価表", "overlay": "基準値の変更", "office": "設定の全体"}


@cache
def _sections() -> dict[str, Section]:
    return sections_of(OfficeBook, converting.guide_for(converting.OFFICE, None), ON_THE_SERVER)


class SettingsEditor(Editor):
    """Edits the office's settings. Its versions are their numbers in the history."""

    model = OfficeBook
    key = "settings"
    title = "機関の設定"
    address = "/admin/settings"
    back = "/admin"

    def __init__(self, context: RequestContext) -> None:
        super().__init__(context)
        self.sections = _sections()
        self.version = context.number("version") or self.latest()
        packs = context.desk.office.library().every_pack()
        self.offers = {
            ("overrides", "parameter"): parameters(context.desk.office),
            ("wording", "name"): {name: text[:60] for name, text in outward({}).text.items() if text.strip()},
            ("confirmations", "code"): {
                code: pack.spec.rules[key].title.ja[:60]
                for pack in packs
                for key, code in pack.queries.items()
            },
        }

    def data(self, version: int) -> SettingsData:
        if not (found := self.context.desk.accounts.settings(version)):
            raise HTTPException(404)
        return found.data

    def latest(self) -> int:
        return self.context.desk.offices.version()

    def store(self, draft: Draft, fetch: Fetch, *, is_trial: bool) -> str:
        """Writes the settings to their files. They have no trial."""
        data = draft.data
        if book := data.get("price_book"):  # a book is begun before its first price
            data = data | {"price_book": {"prices": []} | book}
        self.context.desk.offices.save(data, self.user, "設定の変更")
        return "/admin?saved=1"


def _overview(context: RequestContext, status: int = 200, **values: object) -> Response:
    desk = context.desk
    return context.page(
        "office/admin",
        status,
        users=desk.accounts.everyone(),
        office=desk.office,
        fault=desk.offices.fault,
        sections=_sections(),
        uploads=UPLOADS,
        saved=bool(context.text("saved")),
        **{"faults": [], "backup": None, **values},
    )


@router.get("/admin")
def overview(context: Admin) -> Response:
    """Shows the settings in brief, and the accounts."""
    return _overview(context)


@router.post("/admin/users")
def change_user(context: Admin) -> Response:
    """Adds an account, or changes one's roles, its password or whether it is enabled."""
    accounts = context.desk.accounts
    name = context.text("name")
    action = context.text("action")
    by = context.user.name
    try:
        if action == "roles":
            accounts.set_roles(name, context.texts("role"), by)
        elif action == "password":
            accounts.set_password(name, new_password(context.form), by)
        elif action in ("enable", "disable"):
            accounts.set_enabled(name, enabled=action == "enable", by=by)
        else:
            accounts.add(name, context.texts("role"), new_password(context.form), by)
    except InputError as error:
        return _overview(context, 422, problems=[each.cause for each in error.problems])
    return see("/admin?saved=1")


@router.get("/admin/settings/{section}")
def settings_form(context: Admin, section: str, page: Page = 1, field: Field = "") -> Response:
    """Shows one section of the settings."""
    return SettingsEditor(context).show(section, page, field)


@router.post("/admin/settings/{section}")
def save_settings(context: Admin, section: str) -> Response:
    """Takes one section of the settings, and keeps or stores the draft."""
    return SettingsEditor(context).submit(section)


def _current_settings(context: RequestContext) -> SettingsData:
    saved = context.desk.accounts.settings(context.desk.offices.version())
    return saved.data if saved else {}


@router.get("/admin/{part}.xlsx")
def workbook(context: Admin, part: str) -> Response:
    """Downloads the settings or the price book. An office that has no price book gets the template."""
    book = OfficeBook.model_validate(_current_settings(context))
    if part == converting.OFFICE:
        return download(converting.encoded(book, ".xlsx"), "機関の設定.xlsx")
    if part != converting.PRICE_BOOK:
        raise HTTPException(404)
    content = converting.encoded(book.price_book, ".xlsx") if book.price_book else converting.template(part)
    return download(content, "単価表.xlsx")


def _uploaded(part: str, name: str, content: bytes, now: SettingsData) -> SettingsData:
    """Returns the settings `now` with an uploaded file laid over that part of them."""
    if part == converting.PRICE_BOOK:
        return now | {part: validate(PriceBook, parse_settings(PriceBook, name, content)).written()}
    if part == converting.OFFICE:
        return validate(OfficeBook, parse_settings(OfficeBook, name, content)).written()
    rows = converting.change_rows(validate(Overlay, parse_settings(Overlay, name, content)).parameters)
    by_parameter = {each["parameter"]: each for each in (*now["overrides"], *rows)}
    return now | {"overrides": list(by_parameter.values())}


@router.post("/admin/upload")
def upload(context: Admin) -> Response:
    """Replaces the price book or all the settings from a file, or adds an overlay's changed values."""
    files = context.files("file")
    part = context.text("part")
    is_one_small_file = len(files) == 1 and len(files[0].content) <= MAX_CASE_BYTES
    if not is_one_small_file or part not in UPLOADS:
        return _overview(
            context, 422, problems=[f"{MAX_CASE_BYTES // 10**6}MBまでのファイルを1つ選んでください。"]
        )
    name, content = files[0]
    try:
        context.desk.offices.save(
            _uploaded(part, name, content, _current_settings(context)),
            context.user.name,
            f"{UPLOADS[part]}の取込み（{name[:100]}）",
        )
    except InputError as error:
        return _overview(context, 422, faults=[replace(each, file=name) for each in error.problems])
    return see("/admin?saved=1")


@router.post("/admin/backup")
def backup(context: Admin) -> Response:
    """Copies the ledger into a folder beside it, and shows the head of the copy."""
    path = context.desk.ledger
    target = path.parent / BACKUPS / f"{path.stem}-{events.now()[:19].replace(':', '')}{path.suffix}"

    def work(_progress: jobs.Progress) -> Response:
        with context.ledger() as ledger:
            copy_to(ledger.connection, target)
        with opened(target) as copy:
            _count, head = copy.head()
        return _overview(context, backup={"path": f"{BACKUPS}/{target.name}", "head": head})

    return jobs.run(context, "台帳の控えの作成", work)


@router.get("/admin/history")
def history(context: Overseer, before: Annotated[int, Query(ge=1, le=10**15)] = 10**15) -> Response:
    """Shows a page of the changes to accounts and settings, the newest first."""
    latest = context.desk.offices.version()
    return context.page(
        "office/history",
        changes=context.desk.accounts.changes(before, CHANGES_A_PAGE),
        latest=latest,
        most=CHANGES_A_PAGE,
    )


@router.post("/admin/restore")
def restore(context: Admin) -> Response:
    """Puts the settings back as an earlier change left them."""
    number = context.number("change")
    found = context.desk.accounts.settings(number) if number else None
    if found is None:
        raise HTTPException(404)
    context.desk.offices.save(found.data, context.user.name, f"履歴{number}の設定に戻す")
    return see("/admin/history")
