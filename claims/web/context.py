"""A signed-in request: who is asking, what they sent, and how to answer."""

import re
import secrets
from collections.abc import AsyncIterator, Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from datetime import date
from functools import cache, cached_property
from pathlib import Path, PureWindowsPath
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import Depends, HTTPException, Request
from jinja2 import Environment, PackageLoader, StrictUndefined
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData, UploadFile
from starlette.responses import HTMLResponse, RedirectResponse, Response

from claims.documents.form import form_named
from claims.documents.japanese import era_date, yen
from claims.intake.office import Office
from claims.kinds import NAMES
from claims.ledger.steps import STAGES, STEP_NAMES
from claims.ledger.store import Entry, Ledger, opened
from claims.services.revising import Revision, begin_revision
from claims.services.uploading import UploadedFile
from claims.web.auth.accounts import ADMIN, ASSESSOR, AUDITOR, OFFICER, ROLES, Accounts, User
from claims.web.forms.drafts import Drafts
from claims.web.offices import Offices
from claims.web.wording import STATES, moment, plain

SESSION_COOKIE = "claims_session"
MAX_FILES = 1000
MAX_FIELDS = 50_000
MEDIA_TYPES = {
    "pdf": "application/pdf",
    "json": "application/json",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


@dataclass(frozen=True)
class Desk:
    """What all requests share: the ledger's path, the settings, the accounts and the drafts."""

    ledger: Path
    offices: Offices
    accounts: Accounts
    secure_cookies: bool
    drafts: Drafts
    setup_token: str  # it opens the first run's page, while there is no account

    @property
    def office(self) -> Office:
        return self.offices.current()


class NotSignedInError(Exception):
    """The request has no valid session, so its sender is sent to sign in."""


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
        "STAGES": {stage: name.text("ja") for stage, name in STAGES.items()},
        "STEP_NAMES": {step: name.text("ja") for step, name in STEP_NAMES.items()},
    }
    environment.filters |= {
        "yen": lambda amount: "―" if amount is None else yen(amount),
        "moment": moment,
        "plain": plain,
        "day": lambda written: era_date(date.fromisoformat(written)),
        "grouped": "{:,}".format,
    }
    return environment


def page(template: str, user: User | None, status: int = 200, /, **values: Any) -> HTMLResponse:
    """Renders a template, which is named by its path under templates/ without the suffix."""
    html = _templates().get_template(f"{template}.html").render({"user": user, "problems": [], **values})
    return HTMLResponse(html, status)


def see(address: str) -> RedirectResponse:
    """Sends the browser on to another page, which it fetches with GET."""
    return RedirectResponse(address, 303)


def download(content: bytes, name: str) -> Response:
    """Returns a file for the browser to save under `name`."""
    suffix = re.sub("[^a-z0-9]", "", name.rpartition(".")[2].lower())[:8]
    disposition = f"attachment; filename=\"claims.{suffix}\"; filename*=UTF-8''{quote(name, safe='')}"
    return Response(
        content,
        media_type=MEDIA_TYPES.get(suffix, "application/octet-stream"),
        headers={"Content-Disposition": disposition},
    )


def text_in(form: FormData, name: str) -> str:
    """Returns a field exactly as it was typed, or "" if it is missing or is a file."""
    value = form.get(name)
    return value if isinstance(value, str) else ""


def require_token(form: FormData, expected: str) -> None:
    """Refuses a form that lacks the expected CSRF token."""
    if not expected or not secrets.compare_digest(text_in(form, "csrf").encode(), expected.encode()):
        raise HTTPException(
            403, "画面の有効期限が切れています。前の画面を読み込み直してから、もう一度操作してください。"
        )


@dataclass(frozen=True)
class RequestContext:
    """One request of a signed-in user, with its form and files already read."""

    desk: Desk
    user: User
    form: FormData  # for a GET, its query string
    uploads: dict[str, list[UploadedFile]] = field(default_factory=dict)

    def ledger(self) -> AbstractContextManager[Ledger]:
        """Opens the ledger for a `with` block. The connection belongs to the thread that opens it."""
        return opened(self.desk.ledger)

    def text(self, name: str) -> str:
        """Returns a field without the spaces around it, or "" if it is missing."""
        return text_in(self.form, name).strip()

    def files(self, name: str) -> list[UploadedFile]:
        """Returns the files that were sent in a field."""
        return self.uploads.get(name, [])

    def texts(self, name: str) -> list[str]:
        """Returns every value of a repeated field that is not blank."""
        return self._texts.get(name, [])

    @cached_property
    def _texts(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name, each in self.form.multi_items():
            if isinstance(each, str) and each.strip():
                found.setdefault(name, []).append(each.strip())
        return found

    def numbers(self, name: str) -> list[int]:
        """Returns the values of a repeated field that are whole numbers."""
        return [int(each) for each in self.texts(name) if re.fullmatch("[0-9]{1,15}", each)]

    def number(self, name: str) -> int:
        """Returns a field's whole number, or 0 if it has none."""
        return next(iter(self.numbers(name)), 0)

    def page(self, template: str, status: int = 200, /, **values: Any) -> HTMLResponse:
        return page(template, self.user, status, **values)


def _uploads(form: FormData) -> dict[str, list[UploadedFile]]:
    """Reads every file at once, as a job may outlast the request."""
    found: dict[str, list[UploadedFile]] = {}
    for name, each in form.multi_items():
        if isinstance(each, UploadFile) and each.filename:
            each.file.seek(0)
            file = UploadedFile(PureWindowsPath(each.filename).name, each.file.read())
            found.setdefault(name, []).append(file)
    return found


def entry_of(ledger: Ledger, number: int) -> Entry:
    """Returns the revision that an address names by its number, or answers 404."""
    entry = ledger.entry(number) if 0 < number < 2**63 else None
    if entry is None:
        raise HTTPException(404)
    return entry


def revision_of(context: RequestContext, number: int) -> Revision:
    """Begins a change to the revision that an address names."""
    with context.ledger() as ledger:
        return begin_revision(ledger, entry_of(ledger, number))


def allow(*roles: str) -> Callable[[Request], AsyncIterator[RequestContext]]:
    """Returns a dependency that admits only these roles. It checks the role before it reads the body."""

    async def context_of(request: Request) -> AsyncIterator[RequestContext]:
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
            yield RequestContext(desk, user, FormData(list(request.query_params.multi_items())))
            return
        async with request.form(max_files=MAX_FILES, max_fields=MAX_FIELDS) as form:
            require_token(form, user.csrf)
            yield RequestContext(desk, user, form, await run_in_threadpool(_uploads, form))

    return context_of


Anyone = Annotated[RequestContext, Depends(allow(*ROLES))]
Officer = Annotated[RequestContext, Depends(allow(OFFICER))]
Assessor = Annotated[RequestContext, Depends(allow(ASSESSOR))]
Auditor = Annotated[RequestContext, Depends(allow(AUDITOR))]
Admin = Annotated[RequestContext, Depends(allow(ADMIN))]
