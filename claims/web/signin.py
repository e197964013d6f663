"""Signing in and out, and the style sheet, which needs no account."""

import secrets

from fastapi import APIRouter, Request
from starlette.concurrency import run_in_threadpool
from starlette.responses import Response

from claims.base.resources import PACKAGE
from claims.web.accounts import THROTTLE_SECONDS, ThrottledError
from claims.web.visit import SESSION_COOKIE, Anyone, Desk, page, require_token, see, text_in

router = APIRouter()
FORM_COOKIE = "claims_signin"


@router.get("/style.css")
def style() -> Response:
    return Response((PACKAGE / "web" / "static" / "style.css").read_bytes(), media_type="text/css")


@router.get("/icon.svg")
def icon() -> Response:
    return Response((PACKAGE / "web" / "static" / "icon.svg").read_bytes(), media_type="image/svg+xml")


def _set_cookie(request: Request, response: Response, name: str, value: str) -> None:
    secure = request.app.state.desk.secure_cookies or request.url.scheme == "https"
    response.set_cookie(name, value, httponly=True, samesite="strict", secure=secure)


def _form(request: Request, status: int = 200, problem: str = "") -> Response:
    desk: Desk = request.app.state.desk
    token = request.cookies.get(FORM_COOKIE) or secrets.token_urlsafe(32)
    has_accounts = any(enabled for _user, enabled in desk.accounts.everyone())
    response = page(
        "login", None, status, csrf=token, has_accounts=has_accounts, problems=[problem] if problem else []
    )
    _set_cookie(request, response, FORM_COOKIE, token)
    return response


@router.get("/login")
def login_form(request: Request) -> Response:
    return _form(request)


@router.post("/login")
async def login(request: Request) -> Response:
    desk: Desk = request.app.state.desk
    async with request.form(max_files=0, max_fields=10) as form:
        require_token(form, request.cookies.get(FORM_COOKIE, ""))
        credentials = (
            text_in(form, "name"),
            text_in(form, "password"),
            request.client.host if request.client else "",
        )
    try:
        async with request.app.state.hashing:  # each argon2 hash takes 64 MB
            token = await run_in_threadpool(desk.accounts.sign_in, *credentials)
    except ThrottledError:
        return _form(
            request,
            429,
            f"失敗が続いたため、ログインを停止しています。{THROTTLE_SECONDS // 60}分後にお試しください。",
        )
    if token is None:
        return _form(request, 401, "利用者名又はパスワードが違います。")
    response = see("/")
    _set_cookie(request, response, SESSION_COOKIE, token)
    return response


@router.post("/logout")
def logout(request: Request, visit: Anyone) -> Response:
    visit.desk.accounts.sign_out(request.cookies[SESSION_COOKIE])
    response = see("/login")
    response.delete_cookie(SESSION_COOKIE)
    return response
