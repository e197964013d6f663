"""A signed-in request: who is asking, what they sent, and how to answer."""

import secrets
from collections.abc import AsyncIterator, Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cache
from pathlib import Path, PureWindowsPath
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import Depends, HTTPException, Request
from jinja2 import Environment, PackageLoader, StrictUndefined
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile
from starlette.responses import HTMLResponse, RedirectResponse, Response

from claims.documents.form import form_named
from claims.documents.japanese import yen
from claims.intake.office import Office
from claims.kinds import NAMES, every_kind
from claims.ledger.store import Entry, Ledger, opened
from claims.web.accounts import ASSESSOR, AUDITOR, OFFICER, ROLES, Accounts, User
from claims.web.listing import Listing
from claims.web.wording import STATES, moment, plain

SESSION_COOKIE = "claims_session"
MAX_FILES, MAX_FIELDS = 700, 300
MEDIA_TYPES = {
    "pdf": "application/pdf",
    "json": "application/json",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


@dataclass(frozen=True)
class Desk:
    ledger: Path
    office: Office
    accounts: Accounts
    secure_cookies: bool
    listing: Listing


class NotSignedInError(Exception):
    pass


@cache
def _templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("claims.web"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {
        "words": form_named("results").text | {name: form_named(name).listed_as for name in NAMES},
        "STATES": STATES,
        "ROLES": ROLES,
        "ENTRY_FORM": next(kind.entry_form.title for kind in every_kind() if kind.entry_form),
    }
    environment.filters |= {
        "yen": lambda amount: "―" if amount is None else yen(amount),
        "moment": moment,
        "plain": plain,
        "grouped": "{:,}".format,
    }
    return environment


def page(template: str, user: User | None, status: int = 200, /, **values: Any) -> HTMLResponse:
    return HTMLResponse(
        _templates().get_template(f"{template}.html").render({"user": user, "problems": [], **values}), status
    )


def see(address: str) -> RedirectResponse:
    return RedirectResponse(address, 303)


def download(content: bytes, name: str) -> Response:
    suffix = name.rpartition(".")[2]
    disposition = f"attachment; filename=\"claims.{suffix}\"; filename*=UTF-8''{quote(name, safe='')}"
    return Response(content, media_type=MEDIA_TYPES[suffix], headers={"Content-Disposition": disposition})


def text_in(form: FormData, name: str) -> str:
    value = form.get(name)
    return value if isinstance(value, str) else ""


def require_token(form: FormData, expected: str) -> None:
    if not expected or not secrets.compare_digest(text_in(form, "csrf").encode(), expected.encode()):
        raise HTTPException(
            403, "画面の有効期限が切れています。前の画面を読み込み直してから、もう一度操作してください。"
        )


@dataclass(frozen=True)
class Visit:
    desk: Desk
    user: User
    form: FormData

    def ledger(self) -> AbstractContextManager[Ledger]:
        return opened(self.desk.ledger)

    def text(self, name: str) -> str:
        return text_in(self.form, name).strip()

    def files(self, name: str) -> list[tuple[str, bytes]]:
        """Each upload's bare name, which is never used as a path, and its content."""
        uploads = [each for each in self.form.getlist(name) if isinstance(each, UploadFile) and each.filename]
        for each in uploads:
            each.file.seek(0)
        return [(PureWindowsPath(each.filename or "").name, each.file.read()) for each in uploads]

    def page(self, template: str, status: int = 200, /, **values: Any) -> HTMLResponse:
        return page(template, self.user, status, **values)


def entry_of(ledger: Ledger, number: int) -> Entry:
    entry = ledger.entry(number) if 0 < number < 2**63 else None
    if entry is None:
        raise HTTPException(404)
    return entry


def allow(*roles: str) -> Callable[[Request], AsyncIterator[Visit]]:
    """The role is checked before the body is read."""

    async def visit(request: Request) -> AsyncIterator[Visit]:
        desk: Desk = request.app.state.desk
        user = await run_in_threadpool(desk.accounts.user_of, request.cookies.get(SESSION_COOKIE, ""))
        if user is None:
            raise NotSignedInError
        request.state.user = user
        if user.roles.isdisjoint(roles):
            raise HTTPException(
                403, f"この操作は、{'・'.join(ROLES[role] for role in roles)}だけが行えます。"
            )
        if request.method != "POST":
            yield Visit(desk, user, FormData())
            return
        async with request.form(max_files=MAX_FILES, max_fields=MAX_FIELDS) as form:
            require_token(form, user.csrf)
            yield Visit(desk, user, form)

    return visit


Anyone = Annotated[Visit, Depends(allow(*ROLES))]
Officer = Annotated[Visit, Depends(allow(OFFICER))]
Assessor = Annotated[Visit, Depends(allow(ASSESSOR))]
Auditor = Annotated[Visit, Depends(allow(AUDITOR))]
