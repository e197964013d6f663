"""What holds for every request, whatever its route: the host, the origin, the size and the headers."""

import re
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from claims.base.messages import chosen_language
from claims.intake.text import MEGABYTE

LOOPBACK_NAMES = frozenset(["localhost", "127.0.0.1", "::1"])
MAX_UPLOAD_BYTES = 1000 * MEGABYTE
MAX_FORM_BYTES = 2 * MEGABYTE
UPLOAD_PATHS = re.compile(
    r"/((admin/)?upload|audit/(replay|impact)|(cases/[0-9]+/)?survey"
    r"|(new|admin/settings|cases/[0-9]+/edit)/.+)"
)
TOO_LARGE = f"送信された内容が大きすぎます。ファイルは合計{MAX_UPLOAD_BYTES // MEGABYTE}MBまでです。"
HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; img-src 'self'; script-src 'self';"
    " connect-src 'self';"
    " form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def _host_name(header: str) -> str | None:
    """Returns the name in a Host header without its port, or None if the header is malformed."""
    try:
        return None if set(header) & set("@/\\?#") else urlsplit(f"//{header}").hostname
    except ValueError:
        return None


class SecurityMiddleware:
    """Refuses unknown hosts, posts from other sites and large bodies, and adds the security headers."""

    def __init__(self, app: ASGIApp, hosts: frozenset[str]) -> None:
        self.app = app
        self.hosts = hosts

    def _refusal(self, scope: Scope, headers: Headers, limit: int) -> PlainTextResponse | None:
        """Returns the answer to a request that its headers rule out, or None if they do not."""
        host = headers.get("host", "")
        if _host_name(host) not in self.hosts:
            return PlainTextResponse("このホスト名では利用できません。管理者に連絡してください。", 400)
        origin = headers.get("origin")
        is_foreign = origin is not None and origin.partition("://")[2].lower() != host.lower()
        if is_foreign and scope["method"] not in ("GET", "HEAD"):
            return PlainTextResponse("他のサイトからの送信は受け付けません。", 403)
        length = headers.get("content-length", "0")
        is_number = length.isdecimal() and len(length) <= 15
        if not is_number or int(length) > limit:
            return PlainTextResponse(TOO_LARGE, 413)
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        chosen_language.set("ja")
        limit = MAX_UPLOAD_BYTES if UPLOAD_PATHS.fullmatch(scope["path"]) else MAX_FORM_BYTES
        received = 0

        async def counted() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > limit:
                raise HTTPException(413, TOO_LARGE)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        answer = self._refusal(scope, Headers(scope=scope), limit) or self.app
        await answer(scope, counted, with_headers)
