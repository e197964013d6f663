"""The commands `claims serve` and `claims user`."""

import socket
import sys
from enum import StrEnum
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.base.errors import missing_extra, refusal
from claims.base.messages import _
from claims.cli.common import LangOption, LedgerOption, OfficeOption, Offices, RulesOption, command, say, warn
from claims.cli.usage import Commands

if TYPE_CHECKING:
    from claims.web.auth.accounts import Accounts

users = Commands("Manage the review desk's accounts.")
StdinOption = Annotated[bool, typer.Option("--password-stdin", help="Read the password from standard input.")]


class Role(StrEnum):
    """The choices of --role. The desk's own list cannot be imported without the extra `web`."""

    officer = "officer"
    assessor = "assessor"
    auditor = "auditor"
    admin = "admin"


def _require_extra() -> None:
    if not all(map(find_spec, ("argon2", "fastapi", "jinja2", "python_multipart", "uvicorn"))):
        raise refusal(missing_extra("web"))


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except (OSError, TypeError) as error:
        raise refusal(
            _("cannot listen on {host} port {port}: {detail}", host=host, port=port, detail=error)
        ) from None
    # asyncio sets this only on sockets that it makes; without it every page waits 40 ms for an ACK.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _address(host: str, listener: socket.socket) -> str:
    """Returns the desk's address, with the port that the system chose if --port was 0."""
    name = f"[{host}]" if ":" in host else host
    port = listener.getsockname()[1]
    return f"http://{name}:{port}/"


def serve(
    ledger: LedgerOption,
    port: Annotated[int, typer.Option(min=0, max=65535)] = 8000,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    allow_host: Annotated[
        list[str] | None, typer.Option(help="A name by which users reach the desk. May be repeated.")
    ] = None,
    behind_tls: Annotated[
        bool, typer.Option("--behind-tls", help="A proxy serves HTTPS, so send cookies over HTTPS only.")
    ] = False,
    office: OfficeOption = None,
    rules: RulesOption = None,
    lang: LangOption = None,
) -> None:
    """Run the review desk. Creates the ledger if there is none."""
    with command():
        _require_extra()
        import uvicorn

        from claims.documents.signing import signer_of
        from claims.web.app import create_app
        from claims.web.middleware import LOOPBACK_NAMES

        settings = Offices(office, rules).of(ledger)
        if settings.signing_key:
            signer_of(settings.signing_key)  # any password is asked for now
        app = create_app(ledger, settings, allow_host or (), secure_cookies=behind_tls, rules=rules or ())
        with _listen(host, port) as listener:
            if host not in LOOPBACK_NAMES and not behind_tls:
                warn(
                    _(
                        "Warning: passwords and personal data will cross the network unencrypted. Put the "
                        "desk behind TLS."
                    )
                )
            address = _address(host, listener)
            local = address.replace("0.0.0.0", "127.0.0.1").replace("[::]", "[::1]")
            say(_("The review desk is at {address} (Ctrl+C stops it)", address=address))
            if token := app.state.desk.setup_token:
                say(_("Open this link once, at this machine, to set up the first account and the office:"))
                say(f"  {local}setup?token={token}")
            say(_("  settings: {path}", path=settings.path or "-"))
            sys.stdout.flush()
            # No access log: searches put names in the address.
            config = uvicorn.Config(
                app, log_level="warning", access_log=False, server_header=False, ws="none"
            )
            uvicorn.Server(config).run([listener])


def _accounts(ledger: Path) -> "Accounts":
    _require_extra()
    from claims.web.auth.accounts import Accounts

    return Accounts(ledger)


def _password(*, from_stdin: bool) -> str:
    if from_stdin or not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    return str(typer.prompt(str(_("Password")), hide_input=True, confirmation_prompt=str(_("Again"))))


@users.command()
def add(
    name: str,
    role: Annotated[list[Role], typer.Option(help="May be repeated.")],
    ledger: LedgerOption,
    password_stdin: StdinOption = False,
    lang: LangOption = None,
) -> None:
    """Add an account. The name is what the ledger and approved PDFs show."""
    with command():
        _accounts(ledger).add(name, [each.value for each in role], _password(from_stdin=password_stdin))
        say(_("Added {name}", name=name))


@users.command()
def passwd(
    name: str, ledger: LedgerOption, password_stdin: StdinOption = False, lang: LangOption = None
) -> None:
    """Set a new password, and sign the user out."""
    with command():
        _accounts(ledger).set_password(name, _password(from_stdin=password_stdin))
        say(_("Changed the password of {name}", name=name))


@users.command()
def roles(
    name: str,
    role: Annotated[list[Role], typer.Option(help="May be repeated.")],
    ledger: LedgerOption,
    lang: LangOption = None,
) -> None:
    """Set an account's roles, and sign the user out."""
    with command():
        _accounts(ledger).set_roles(name, [each.value for each in role])
        say(_("Changed the roles of {name}", name=name))


@users.command()
def disable(name: str, ledger: LedgerOption, lang: LangOption = None) -> None:
    """Stop an account at once. Its name stays taken."""
    with command():
        _accounts(ledger).set_enabled(name, enabled=False)
        say(_("Disabled {name}", name=name))


@users.command()
def enable(name: str, ledger: LedgerOption, lang: LangOption = None) -> None:
    """Let a disabled account sign in again."""
    with command():
        _accounts(ledger).set_enabled(name, enabled=True)
        say(_("Enabled {name}", name=name))


@users.command("list")
def list_users(ledger: LedgerOption, lang: LangOption = None) -> None:
    """List the accounts and their roles."""
    with command():
        for user, enabled in _accounts(ledger).everyone():
            state = "" if enabled else _("disabled")
            say(f"{user.name}  {', '.join(sorted(user.roles))}  {state}".rstrip())
