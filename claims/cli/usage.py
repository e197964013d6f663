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
}


def _translated(english: str | None) -> str:
    """Translates a docstring or a help text, a paragraph at a time."""
    return "\n\n".join(str(Message(" ".join(part.split()))) for part in (english or "").split("\n\n"))


def _value_name(option: Any, context: Any) -> object:
    """Returns what the help shows after an option's name: its choices, or a word for its value."""
    if option.is_flag:
        return ""
    if choices := re.search(r"\w+(\|\w+)+", option.get_help_record(context)[0]):
        return choices[0]
    return option.metavar or _("VALUE")


def _parameter_lines(parameter: Any, context: Any) -> Iterator[str]:
    """Yields the help of an argument or an option: its name, and under it any notes."""
    if parameter.param_type_name == "argument":
        yield f"  {parameter.metavar or parameter.name.upper()}"
    else:
        yield f"  {', '.join(parameter.opts)} {_value_name(parameter, context)}".rstrip()
    notes = _translated(parameter.help)
    if parameter.required:
        notes += str(_("(required)"))
    elif parameter.default:
        notes += str(_("(default: {value})", value=getattr(parameter.default, "value", parameter.default)))
    if notes:
        yield f"      {notes}"


def _name_in_usage(argument: Any) -> str:
    if argument.metavar:
        return str(argument.metavar)
    name: str = argument.name.upper()
    return name if argument.required else f"[{name}]"


def _help(command: Any, context: Any) -> str:
    """Returns the whole help of a command or a group, translated."""
    subcommands = getattr(command, "commands", {})
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    options = [each for each in command.params if each not in arguments]
    usage = [context.command_path, *map(_name_in_usage, arguments)]
    if subcommands:
        usage.append(str(_("COMMAND")))
    lines = [str(_("Usage: {usage} [OPTIONS]", usage=" ".join(usage))), "", _translated(command.help)]

    def add_section(heading: Message, rows: list[str]) -> None:
        if rows:
            lines.extend(["", str(heading), *rows])

    def described(parameters: list[Any]) -> list[str]:
        return [line for each in parameters for line in _parameter_lines(each, context)]

    first_lines = {name: _translated(each.help).splitlines()[0] for name, each in subcommands.items()}
    add_section(_("Commands:"), [f"  {name:10}{line}" for name, line in first_lines.items()])
    add_section(_("Arguments:"), described([each for each in arguments if each.help]))
    add_section(_("Options:"), described(options))
    return "\n".join(lines)


def _usage_error(english: str) -> Message:
    """Returns our own message for the text of one of Typer's errors."""
    for pattern, message in _ERRORS.items():
        if match := re.match(pattern, english):
            return Message(message.template, match.groupdict())
    return _("The command is not written correctly.")


@contextmanager
def _errors_translated() -> Iterator[None]:
    """Reports Typer's usage errors in the user's language, unless that is English."""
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
            warn(_usage_error(text))
            command = failure.ctx.command_path if failure.ctx else "claims"
            warn(_("For help, type: {command} --help", command=command))
        raise typer.Exit(BAD_INPUT) from None


class Command(TyperCommand):
    """A command whose help is translated."""

    def get_help(self, ctx: Any) -> str:
        return super().get_help(ctx) if language() == "en" else _help(self, ctx)


class Group(TyperGroup):
    """A group of commands whose help and usage errors are translated."""

    def get_help(self, ctx: Any) -> str:
        return super().get_help(ctx) if language() == "en" else _help(self, ctx)

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """Picks up --lang from anywhere in the arguments, and then parses them."""
        if chosen := re.search(r"(?:^|\0)--lang[\0=](ja|en)(?:\0|$)", "\0".join(args)):
            chosen_language.set(chosen[1])  # before the parser, which may fail
        with _errors_translated():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: Any) -> Any:
        with _errors_translated():
            return super().invoke(ctx)


class Commands(typer.Typer):
    """A Typer application with plain output, built from the translating classes above."""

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
