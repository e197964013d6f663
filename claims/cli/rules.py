"""claims rules: read the packs, and run their examples."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.cli.common import (
    DIFFERS,
    Engine,
    EngineOption,
    LangOption,
    OfficeOption,
    Offices,
    RulesOption,
    command,
    expanded,
    say,
    warn,
    worded,
)
from claims.cli.usage import Commands
from claims.errors import InputError
from claims.messages import _

if TYPE_CHECKING:
    from claims.engine.pack import Pack

app = Commands("Read the rule packs, and run their examples.")


def _heading(pack: "Pack") -> str:
    spec = pack.spec
    confirmed = spec.confirmed_in_force or _("not confirmed")
    return str(
        _(
            "{name} {edition}  {title}  (in force as of: {confirmed})",
            name=pack.name,
            edition=spec.edition,
            title=worded(spec.title),
            confirmed=confirmed,
        )
    )


@app.command("list")
def list_packs(office: OfficeOption = None, rules: RulesOption = None, lang: LangOption = None) -> None:
    """List the packs and their editions."""
    with command():
        for pack in Offices(office, rules).of(None)._library().every_pack():
            say(_heading(pack))


def _text(pack: "Pack") -> Iterator[object]:
    from claims.records.explain import cell_text

    yield from (_heading(pack), pack.spec.source, worded(pack.spec.provenance), "")
    for name, parameter in pack.spec.parameters.items():
        value = cell_text(pack.overrides.get(name, parameter).value)
        yield (
            f"{name} = {value} {parameter.unit}".rstrip()
            + f"  {worded(parameter.title)}  [{parameter.source}]"
        )
        if parameter.reading:
            yield "    " + str(_("reading: {text}", text=worded(parameter.reading)))
        if name in pack.overrides:
            yield "    " + str(_("set by the office: {reason}", reason=pack.overrides[name].reason))
    for name, rule in pack.spec.rules.items():
        yield f"\n{name}  {worded(rule.title)}  [{rule.source}]"
        if rule.when:
            yield f"    when {cell_text(rule.when)}; otherwise {cell_text(rule.otherwise)}"
        if rule.table is None:
            yield f"    = {cell_text(rule.value)}"
        else:
            width = len(rule.table.columns)
            yield "    " + " ; ".join(rule.table.columns)
            for number, row in enumerate(rule.table.rows, 1):
                yield f"    #{number} {' ; '.join(map(cell_text, row[:width]))} → {cell_text(row[width])}"
        for example in rule.examples:
            given = ", ".join(f"{key} = {value}" for key, value in example.given.items())
            yield _("    example: {given} → {expect}", given=given, expect=cell_text(example.expect))


@app.command()
def show(pack: str, office: OfficeOption = None, rules: RulesOption = None, lang: LangOption = None) -> None:
    """Print a pack's parameters, readings and rules, with their citations."""
    with command():
        for edition in Offices(office, rules).of(None)._library().editions(pack):
            for line in _text(edition):
                say(line)


@app.command()
def check(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(help="Packs, folders of packs or overlays; by default the shipped packs."),
    ] = None,
    engine: EngineOption = Engine.exact,
    office: OfficeOption = None,
    rules: RulesOption = None,
    lang: LangOption = None,
) -> None:
    """Check the packs and overlays, and run every example against the printed values."""
    from claims.engine import examples
    from claims.engine.library import Library
    from claims.intake.text import MAX_CASE_BYTES, decode, read_bytes

    with command() as status:
        texts, others = {}, list(rules or ())
        for path in expanded(paths or []):
            try:
                text = "" if path.is_dir() else decode(read_bytes(path, MAX_CASE_BYTES))
            except InputError as error:
                raise error.in_file(path) from None
            if any(line.startswith("pack:") for line in text.splitlines()):
                texts[path.stem] = {path.parent.as_posix(): text}
            else:
                others.append(path)
        installed = Offices(office, others).of(None)._texts
        library = Library(texts or installed, engine=engine.value)
        for name, editions in library.texts.items():
            for edition in editions:
                with status.guard():
                    pack = library.pack(name, edition)
                    failures = list(examples.failures(pack))
                    for failure in failures:
                        warn(failure)
                        status.at_least(DIFFERS)
                    total = examples.count(pack)
                    say(
                        _(
                            "{name} {edition}: {rules} rules, {passed} of {total} examples pass",
                            name=name,
                            edition=pack.spec.edition,
                            rules=len(pack.steps),
                            passed=total - len(failures),
                            total=total,
                        )
                    )
