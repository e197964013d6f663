"""Help and usage errors in the user's language. Typer's own are English only."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

import typer
from typer.core import TyperCommand, TyperGroup

from claims.base.messages import Message, _, chosen_language, language
from claims.cli.common import BAD_INPUT, say, warn

F = TypeVar("F", bound=Callable[..., Any])
# Typer's errors carry their parts only in their text.
_ERRORS = {
    r"Missing (?:argument|option) (?P<name>'[^']+')": _("{name} is required."),
    r"No such option:? '?(?P<name>[^\s']+)": _("There is no option {name}."),
    r"No such command (?P<name>'[^']*')": _("There is no command {name}."),
    r"Missing command": _("Name a command."),
    r"Option (?P<name>'[^']+') requires": _("{name} needs a value."),
    r"Option (?P<name>'[^']+') does not take": _("{name} takes no value."),
    r"Got unexpected extra argument\S* \((?P<value>.*)\)": _(
        "{value} is one too many. Quote a name with spaces."
    ),
    r"Invalid value for (?P<name>.+?): .* is not one of (?P<options>.+)\.": _(
        "{name} must be one of {options}."
    ),
    r"Invalid value for (?P<name>.+?): ": _("The value of {name} cannot be used."),
    "": _("The command is not written correctly."),
}


def _translated(english: str | None) -> str:
    return "\n\n".join(str(Message(" ".join(part.split()))) for part in (english or "").split("\n\n"))


def _parameter(each: Any, context: Any) -> Iterator[str]:
    if each.param_type_name == "argument":
        yield f"  {each.metavar or each.name.upper()}"
    else:
        choices = re.search(r"\w+(\|\w+)+", each.get_help_record(context)[0])
        value = "" if each.is_flag else choices[0] if choices else each.metavar or _("VALUE")
        yield f"  {', '.join(each.opts)} {value}".rstrip()
    notes = [_translated(each.help), str(_("(required)")) if each.required else ""]
    if each.default and not each.required:
        notes.append(str(_("(default: {value})", value=getattr(each.default, "value", each.default))))
    if any(notes):
        yield f"      {''.join(notes)}"


def _help(command: Any, context: Any) -> str:
    inner = getattr(command, "commands", {})
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    names = [
        each.metavar or (each.name.upper() if each.required else f"[{each.name.upper()}]")
        for each in arguments
    ]
    usage = " ".join([context.command_path, *names, *([str(_("COMMAND"))] if inner else [])])
    lines = [str(_("Usage: {usage} [OPTIONS]", usage=usage)), "", _translated(command.help)]
    for heading, rows in (
        (
            _("Commands:"),
            [f"  {name:10}{_translated(each.help).splitlines()[0]}" for name, each in inner.items()],
        ),
        (_("Arguments:"), [line for each in arguments if each.help for line in _parameter(each, context)]),
        (
            _("Options:"),
            [line for each in command.params if each not in arguments for line in _parameter(each, context)],
        ),
    ):
        lines += ["", str(heading), *rows] if rows else []
    return "\n".join(lines)


@contextmanager
def _errors_translated() -> Iterator[None]:
    try:
        yield
    except Exception as error:
        # Typer has moved its exception classes between releases, so they are known by name.
        classes = [each.__name__ for each in type(error).__mro__]
        if language() == "en" or "UsageError" not in classes:
            raise
        failure: Any = error
        text = failure.format_message()
        if "NoArgsIsHelpError" in classes:
            say(text)
        else:
            match, message = next(
                (m, each) for pattern, each in _ERRORS.items() if (m := re.match(pattern, text))
            )
            warn(Message(message.template, match.groupdict()))
            warn(
                _(
                    "For help, type: {command} --help",
                    command=failure.ctx.command_path if failure.ctx else "claims",
                )
            )
        raise typer.Exit(BAD_INPUT) from None


class Command(TyperCommand):
    def get_help(self, ctx: Any) -> str:
        return super().get_help(ctx) if language() == "en" else _help(self, ctx)


class Group(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        return super().get_help(ctx) if language() == "en" else _help(self, ctx)

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if chosen := re.search(r"(?:^|\0)--lang[\0=](ja|en)(?:\0|$)", "\0".join(args)):
            chosen_language.set(chosen[1])  # before the parser, which may fail
        with _errors_translated():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: Any) -> Any:
        with _errors_translated():
            return super().invoke(ctx)


class Commands(typer.Typer):
    def __init__(self, summary: str | None = None) -> None:
        super().__init__(
            cls=Group,
            no_args_is_help=True,
            add_completion=False,
            pretty_exceptions_enable=False,
            rich_markup_mode=None,
        )
        if summary:
            self.info.help = summary

    def command(self, name: str | None = None, **options: Any) -> Callable[[F], F]:
        return super().command(name, cls=Command, **options)
