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
from claims.web.auth.accounts import ADMIN, AUDITOR
from claims.web.auth.signin import new_password
from claims.web.context import Admin, Visit, allow, download, see
from claims.web.forms.drafts import Draft
from claims.web.forms.editor import Data, Editor
from claims.web.forms.sections import Section, sections_of
from claims.web.offices import ON_THE_SERVER
from claims.web.routes import jobs
from claims.web.routes.editing import Field, Page
from claims.web.routes.rulebook import parameters

router = APIRouter()
Overseer = Annotated[Visit, Depends(allow(ADMIN, AUDITOR))]
CHANGES_A_PAGE, BACKUPS = 50, "台帳の控え"
UPLOADS = {"price_book": "単価表", "overlay": "基準値の変更", "office": "設定の全体"}


@cache
def _sections() -> dict[str, Section]:
    return sections_of(OfficeBook, converting.guide_for(converting.OFFICE, None), ON_THE_SERVER)


class SettingsEditor(Editor):
    model, key, title, address, back = OfficeBook, "settings", "機関の設定", "/admin/settings", "/admin"

    def __init__(self, visit: Visit) -> None:
        super().__init__(visit)
        self.sections, self.version = _sections(), visit.number("version") or self.latest()
        packs = visit.desk.office.library().every_pack()
        self.offers = {
            ("overrides", "parameter"): parameters(visit.desk.office),
            ("wording", "name"): {name: text[:60] for name, text in outward({}).text.items() if text.strip()},
            ("confirmations", "code"): {
                code: pack.spec.rules[key].title.ja[:60]
                for pack in packs
                for key, code in pack.queries.items()
            },
        }

    def data(self, version: int) -> Data:
        if not (found := self.visit.desk.accounts.settings(version)):
            raise HTTPException(404)
        return found[1]

    def latest(self) -> int:
        return self.visit.desk.offices.version()

    def store(self, draft: Draft, fetch: Fetch, *, is_trial: bool) -> str:
        data = draft.data
        if book := data.get("price_book"):  # a book is begun before its first price
            data = data | {"price_book": {"prices": []} | book}
        self.visit.desk.offices.save(data, self.user, "設定の変更")
        return "/admin?saved=1"


def _overview(visit: Visit, status: int = 200, **values: object) -> Response:
    desk = visit.desk
    return visit.page(
        "admin",
        status,
        users=desk.accounts.everyone(),
        office=desk.office,
        fault=desk.offices.fault,
        sections=_sections(),
        uploads=UPLOADS,
        saved=bool(visit.text("saved")),
        **{"faults": [], "backup": None, **values},
    )


@router.get("/admin")
def overview(visit: Admin) -> Response:
    return _overview(visit)


@router.post("/admin/users")
def change_user(visit: Admin) -> Response:
    accounts, name, action, by = (
        visit.desk.accounts,
        visit.text("name"),
        visit.text("action"),
        visit.user.name,
    )
    try:
        if action == "roles":
            accounts.set_roles(name, visit.texts("role"), by)
        elif action == "password":
            accounts.set_password(name, new_password(visit.form), by)
        elif action in ("enable", "disable"):
            accounts.set_enabled(name, enabled=action == "enable", by=by)
        else:
            accounts.add(name, visit.texts("role"), new_password(visit.form), by)
    except InputError as error:
        return _overview(visit, 422, problems=[each.cause for each in error.problems])
    return see("/admin?saved=1")


@router.get("/admin/settings/{section}")
def settings_form(visit: Admin, section: str, page: Page = 1, field: Field = "") -> Response:
    return SettingsEditor(visit).show(section, page, field)


@router.post("/admin/settings/{section}")
def save_settings(visit: Admin, section: str) -> Response:
    return SettingsEditor(visit).submit(section)


def _now(visit: Visit) -> Data:
    return (visit.desk.accounts.settings(visit.desk.offices.version()) or (0, {}))[1]


@router.get("/admin/{part}.xlsx")
def workbook(visit: Admin, part: str) -> Response:
    book = OfficeBook.model_validate(_now(visit))
    if part == converting.OFFICE:
        return download(converting.encoded(book, ".xlsx"), "機関の設定.xlsx")
    if part != converting.PRICE_BOOK:
        raise HTTPException(404)
    content = converting.encoded(book.price_book, ".xlsx") if book.price_book else converting.template(part)
    return download(content, "単価表.xlsx")


def _uploaded(part: str, name: str, content: bytes, now: Data) -> Data:
    if part == converting.PRICE_BOOK:
        return now | {part: validate(PriceBook, parse_settings(PriceBook, name, content)).written()}
    if part == converting.OFFICE:
        return validate(OfficeBook, parse_settings(OfficeBook, name, content)).written()
    rows = converting.change_rows(validate(Overlay, parse_settings(Overlay, name, content)).parameters)
    return now | {
        "overrides": list({each["parameter"]: each for each in (*now["overrides"], *rows)}.values())
    }


@router.post("/admin/upload")
def upload(visit: Admin) -> Response:
    files, part = visit.files("file"), visit.text("part")
    if len(files) != 1 or part not in UPLOADS or len(files[0][1]) > MAX_CASE_BYTES:
        return _overview(
            visit, 422, problems=[f"{MAX_CASE_BYTES // 10**6}MBまでのファイルを1つ選んでください。"]
        )
    name, content = files[0]
    try:
        visit.desk.offices.save(
            _uploaded(part, name, content, _now(visit)),
            visit.user.name,
            f"{UPLOADS[part]}の取込み（{name[:100]}）",
        )
    except InputError as error:
        return _overview(visit, 422, faults=[replace(each, file=name) for each in error.problems])
    return see("/admin?saved=1")


@router.post("/admin/backup")
def backup(visit: Admin) -> Response:
    path = visit.desk.ledger
    target = path.parent / BACKUPS / f"{path.stem}-{events.now()[:19].replace(':', '')}{path.suffix}"

    def work(_progress: jobs.Progress) -> Response:
        with visit.ledger() as ledger:
            copy_to(ledger.connection, target)
        with opened(target) as copy:
            return _overview(visit, backup=(f"{BACKUPS}/{target.name}", copy.head()[1]))

    return jobs.run(visit, "台帳の控えの作成", work)


@router.get("/admin/history")
def history(visit: Overseer, before: Annotated[int, Query(ge=1, le=10**15)] = 10**15) -> Response:
    latest = visit.desk.offices.version()
    return visit.page(
        "history",
        changes=visit.desk.accounts.changes(before, CHANGES_A_PAGE),
        latest=latest,
        most=CHANGES_A_PAGE,
    )


@router.post("/admin/restore")
def restore(visit: Admin) -> Response:
    if not (found := (number := visit.number("change")) and visit.desk.accounts.settings(number)):
        raise HTTPException(404)
    visit.desk.offices.save(found[1], visit.user.name, f"履歴{number}の設定に戻す")
    return see("/admin/history")
