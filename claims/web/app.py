"""Puts the desk together."""

import asyncio
import secrets
from collections.abc import Iterable, Sequence
from pathlib import Path

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.responses import Response

from claims.base.errors import InputError
from claims.intake.office import Office
from claims.kinds import NAMES, kind_named
from claims.ledger.store import opened
from claims.web.auth import signin
from claims.web.auth.accounts import Accounts
from claims.web.context import Desk, NotSignedInError, page, see
from claims.web.forms.drafts import Drafts
from claims.web.middleware import LOOPBACK_NAMES, SecurityMiddleware
from claims.web.offices import Offices
from claims.web.routes import (
    admin,
    approval,
    audit,
    case_list,
    cases,
    editing,
    files,
    findings,
    groups,
    jobs,
    queries,
    rulebook,
    steps,
    uploads,
)

ROUTERS = [
    module.router
    for module in (
        signin,
        case_list,
        groups,
        cases,
        files,
        approval,
        steps,
        uploads,
        editing,
        findings,
        queries,
        audit,
        admin,
        jobs,
        rulebook,
    )
]
PLAIN_ERRORS = {
    400: "送信された内容を読み取れません。ファイルや項目の数が多すぎないか確認してください。",
    404: "お探しのページ又は事案は見つかりません。",
    405: "この操作は行えません。",
}


def _failure(request: Request, error: Exception) -> Response:
    """Shows a refusal that no route has handled."""
    if isinstance(error, NotSignedInError):
        return see("/login")
    if isinstance(error, HTTPException):
        status = error.status_code
        problems = [PLAIN_ERRORS.get(status, error.detail)]
    elif isinstance(error, InputError):
        status = 409
        # The file and place are left out, as they would be the server's path and options.
        problems = [str(each.cause) for each in error.problems]
    else:
        status = 400
        problems = [PLAIN_ERRORS[400]]
    return page("layout/failure", getattr(request.state, "user", None), status, problems=problems)


def create_app(
    ledger: Path,
    office: Office,
    hosts: Iterable[str] = (),
    *,
    secure_cookies: bool = False,
    rules: Sequence[Path] = (),
) -> FastAPI:
    """Returns the desk for a ledger, which is created if there is none.

    `hosts` are the names by which it may be reached, apart from those of the loopback interface.
    """
    with opened(ledger, create=True) as book:
        book.index.catch_up()  # so that the first visitor does not wait for the index
    for name in NAMES:  # built once here, not by several requests at once
        kind_named(name).model.model_rebuild()
    office.library().every_pack()
    app = FastAPI(openapi_url=None)
    accounts = Accounts(ledger)
    token = "" if accounts.everyone() else secrets.token_urlsafe(24)
    offices = Offices(office, ledger, rules, accounts)
    app.state.desk = Desk(ledger, offices, accounts, secure_cookies, Drafts(ledger), token)
    app.state.hashing = asyncio.Semaphore(4)
    for router in ROUTERS:
        app.include_router(router)
    for kind in (NotSignedInError, HTTPException, RequestValidationError, InputError):
        app.add_exception_handler(kind, _failure)
    app.add_middleware(SecurityMiddleware, hosts=LOOPBACK_NAMES | {host.lower() for host in hosts})
    return app
