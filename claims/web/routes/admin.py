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
CHANGES_A_PAGE, BACKUPS = 50, "台帳の控え"
UPLOADS = {"price_book": "単価表", "overlay": "基準値の変更", "office": "設定の全体"}


@cache
def _sections() -> dict[str, Section]:
    return sections_of(OfficeBook, converting.guide_for(converting.OFFICE, None), ON_THE_SERVER)


class SettingsEditor(Editor):
    model, key, title, address, back = OfficeBook, "settings", "機関の設定", "/admin/settings", "/admin"

    def __init__(self, context: RequestContext) -> None:
        super().__init__(context)
        self.sections, self.version = _sections(), context.number("version") or self.latest()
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
        return found[1]

    def latest(self) -> int:
        return self.context.desk.offices.version()

    def store(self, draft: Draft, fetch: Fetch, *, is_trial: bool) -> str:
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
    return _overview(context)


@router.post("/admin/users")
def change_user(context: Admin) -> Response:
    accounts, name, action, by = (
        context.desk.accounts,
        context.text("name"),
        context.text("action"),
        context.user.name,
    )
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
    return SettingsEditor(context).show(section, page, field)


@router.post("/admin/settings/{section}")
def save_settings(context: Admin, section: str) -> Response:
    return SettingsEditor(context).submit(section)


def _now(context: RequestContext) -> SettingsData:
    return (context.desk.accounts.settings(context.desk.offices.version()) or (0, {}))[1]


@router.get("/admin/{part}.xlsx")
def workbook(context: Admin, part: str) -> Response:
    book = OfficeBook.model_validate(_now(context))
    if part == converting.OFFICE:
        return download(converting.encoded(book, ".xlsx"), "機関の設定.xlsx")
    if part != converting.PRICE_BOOK:
        raise HTTPException(404)
    content = converting.encoded(book.price_book, ".xlsx") if book.price_book else converting.template(part)
    return download(content, "単価表.xlsx")


def _uploaded(part: str, name: str, content: bytes, now: SettingsData) -> SettingsData:
    if part == converting.PRICE_BOOK:
        return now | {part: validate(PriceBook, parse_settings(PriceBook, name, content)).written()}
    if part == converting.OFFICE:
        return validate(OfficeBook, parse_settings(OfficeBook, name, content)).written()
    rows = converting.change_rows(validate(Overlay, parse_settings(Overlay, name, content)).parameters)
    return now | {
        "overrides": list({each["parameter"]: each for each in (*now["overrides"], *rows)}.values())
    }


@router.post("/admin/upload")
def upload(context: Admin) -> Response:
    files, part = context.files("file"), context.text("part")
    if len(files) != 1 or part not in UPLOADS or len(files[0][1]) > MAX_CASE_BYTES:
        return _overview(
            context, 422, problems=[f"{MAX_CASE_BYTES // 10**6}MBまでのファイルを1つ選んでください。"]
        )
    name, content = files[0]
    try:
        context.desk.offices.save(
            _uploaded(part, name, content, _now(context)),
            context.user.name,
            f"{UPLOADS[part]}の取込み（{name[:100]}）",
        )
    except InputError as error:
        return _overview(context, 422, faults=[replace(each, file=name) for each in error.problems])
    return see("/admin?saved=1")


@router.post("/admin/backup")
def backup(context: Admin) -> Response:
    path = context.desk.ledger
    target = path.parent / BACKUPS / f"{path.stem}-{events.now()[:19].replace(':', '')}{path.suffix}"

    def work(_progress: jobs.Progress) -> Response:
        with context.ledger() as ledger:
            copy_to(ledger.connection, target)
        with opened(target) as copy:
            return _overview(context, backup=(f"{BACKUPS}/{target.name}", copy.head()[1]))

    return jobs.run(context, "台帳の控えの作成", work)


@router.get("/admin/history")
def history(context: Overseer, before: Annotated[int, Query(ge=1, le=10**15)] = 10**15) -> Response:
    latest = context.desk.offices.version()
    return context.page(
        "office/history",
        changes=context.desk.accounts.changes(before, CHANGES_A_PAGE),
        latest=latest,
        most=CHANGES_A_PAGE,
    )


@router.post("/admin/restore")
def restore(context: Admin) -> Response:
    if not (found := (number := context.number("change")) and context.desk.accounts.settings(number)):
        raise HTTPException(404)
    context.desk.offices.save(found[1], context.user.name, f"履歴{number}の設定に戻す")
    return see("/admin/history")
