"""Signing in and out, the first account, one's own password, and the files that need no account."""

import secrets

from fastapi import APIRouter, HTTPException, Request
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData
from starlette.responses import Response

from claims.base.errors import InputError, refusal
from claims.base.messages import _
from claims.base.resources import PACKAGE
from claims.web.auth.accounts import ADMIN, ASSESSOR, OFFICER, THROTTLE_SECONDS, SettingsData, ThrottledError
from claims.web.context import SESSION_COOKIE, Anyone, Desk, page, require_token, see, text_in

router = APIRouter()
FORM_COOKIE = "claims_signin"
OFFICE_FIELDS = ("name", "head", "contact")


@router.get("/style.css")
def style() -> Response:
    """Sends the style sheet."""
    return Response((PACKAGE / "web" / "static" / "style.css").read_bytes(), media_type="text/css")


@router.get("/icon.svg")
def icon() -> Response:
    """Sends the icon of the browser's tab."""
    return Response((PACKAGE / "web" / "static" / "icon.svg").read_bytes(), media_type="image/svg+xml")


@router.get("/desk.js")
def script() -> Response:
    """Sends the pages' script."""
    return Response((PACKAGE / "web" / "static" / "desk.js").read_bytes(), media_type="text/javascript")


def _client_address(request: Request) -> str:
    return request.client.host if request.client else ""


def _set_cookie(request: Request, response: Response, name: str, value: str) -> None:
    secure = request.app.state.desk.secure_cookies or request.url.scheme == "https"
    response.set_cookie(name, value, httponly=True, samesite="strict", secure=secure)


def _form(request: Request, status: int = 200, problem: str = "") -> Response:
    """Shows the form for signing in. There is no session yet, so a cookie holds its CSRF token."""
    desk: Desk = request.app.state.desk
    token = request.cookies.get(FORM_COOKIE) or secrets.token_urlsafe(32)
    has_accounts = any(enabled for _user, enabled in desk.accounts.everyone())
    response = page(
        "office/login",
        None,
        status,
        csrf=token,
        has_accounts=has_accounts,
        problems=[problem] if problem else [],
    )
    _set_cookie(request, response, FORM_COOKIE, token)
    return response


@router.get("/login")
def login_form(request: Request) -> Response:
    """Shows the form for signing in."""
    return _form(request)


@router.post("/login")
async def login(request: Request) -> Response:
    """Opens a session and goes to the home page, or shows the form again."""
    desk: Desk = request.app.state.desk
    async with request.form(max_files=0, max_fields=10) as form:
        require_token(form, request.cookies.get(FORM_COOKIE, ""))
        name = text_in(form, "name")
        password = text_in(form, "password")
    try:
        async with request.app.state.hashing:  # each argon2 hash takes 64 MB
            token = await run_in_threadpool(desk.accounts.sign_in, name, password, _client_address(request))
    except ThrottledError:
        return _form(
            request,
            429,
            f"失敗が続いたため、ログインを停止しています。{THROTTLE_SECONDS // 60}分後にお試しください。",
        )
    if token is None:
        return _form(request, 401, "利用者名又はパスワードが違います。")
    return _signed_in(request, token, "/")


def _signed_in(request: Request, token: str | None, address: str) -> Response:
    response = see(address)
    _set_cookie(request, response, SESSION_COOKIE, token or "")
    return response


def new_password(form: FormData) -> str:
    """Returns the password that a form has twice, or refuses if the two differ."""
    if text_in(form, "password") != text_in(form, "again"):
        raise refusal(_("the two passwords differ"))
    return text_in(form, "password")


def _first_run(request: Request, token: str) -> Desk:
    """Returns the desk if it has no account yet and `token` is its link's, or else answers 403."""
    desk: Desk = request.app.state.desk
    is_open = bool(desk.setup_token) and not desk.accounts.everyone()
    if not (is_open and secrets.compare_digest(token.encode(errors="replace"), desk.setup_token.encode())):
        raise HTTPException(
            403, "このリンクは使えません。初期設定が済んでいるか、起動し直したためリンクが変わっています。"
        )
    return desk


@router.get("/setup")
def setup_form(request: Request, token: str = "") -> Response:
    """Shows the first run's form, for the first account and the office's name."""
    settings = _first_run(request, token).office.settings
    return page(
        "office/setup",
        None,
        secret=token,
        typed={name: getattr(settings, name) or "" for name in OFFICE_FIELDS} | {"user": ""},
        roles=[OFFICER],
    )


def _set_up(request: Request, form: FormData) -> Response:
    token = text_in(form, "token")
    desk = _first_run(request, token)
    typed = {each: text_in(form, each).strip() for each in OFFICE_FIELDS}
    name = text_in(form, "user").strip()
    roles = [each for each in (OFFICER, ASSESSOR) if each in form.getlist("role")]
    try:
        password = new_password(form)
        settings: SettingsData = {} if desk.office.path else {"require_confirmation": True}
        if saved := desk.accounts.settings():
            settings |= saved.data
        settings |= {key: value or None for key, value in typed.items()}
        desk.offices.save(settings, name or "―", "初期設定")
        desk.accounts.add(name, [ADMIN, *roles], password, name, as_first=True)
    except InputError as error:
        return page(
            "office/setup",
            None,
            422,
            secret=token,
            typed=typed | {"user": name},
            roles=roles,
            problems=[each.cause for each in error.problems],
        )
    return _signed_in(request, desk.accounts.sign_in(name, password, ""), "/admin")


@router.post("/setup")
async def setup(request: Request) -> Response:
    """Saves the office's name, adds the first administrator, and signs them in."""
    async with request.form(max_files=0, max_fields=20) as form, request.app.state.hashing:
        return await run_in_threadpool(_set_up, request, form)


@router.get("/password")
def password_form(context: Anyone) -> Response:
    """Shows the form for changing one's own password."""
    return context.page("office/password", changed=bool(context.text("changed")))


@router.post("/password")
def change_password(request: Request, context: Anyone) -> Response:
    """Changes the user's own password, which ends all their other sessions."""
    accounts = context.desk.accounts
    name = context.user.name
    try:
        password = new_password(context.form)
        if not accounts.sign_in(name, text_in(context.form, "current"), _client_address(request)):
            raise refusal(_("the present password is wrong"))
        accounts.set_password(name, password, name)
    except InputError as error:
        return context.page(
            "office/password", 422, changed=False, problems=[each.cause for each in error.problems]
        )
    except ThrottledError:
        raise HTTPException(429, "失敗が続いたため、しばらく変更できません。") from None
    return _signed_in(request, accounts.sign_in(name, password, ""), "/password?changed=1")


@router.post("/logout")
def logout(request: Request, context: Anyone) -> Response:
    """Ends the session, and goes to the form for signing in."""
    context.desk.accounts.sign_out(request.cookies[SESSION_COOKIE])
    response = see("/login")
    response.delete_cookie(SESSION_COOKIE)
    return response
