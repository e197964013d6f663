"""The commands of `claims rules`, which read the packs and run their examples."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.base.errors import InputError
from claims.base.messages import _, language
from claims.cli.common import (
    DIFFERS,
    Engine,
    EngineOption,
    ExpressionsOption,
    LangOption,
    OfficeOption,
    Offices,
    RulesOption,
    Status,
    command,
    expanded,
    say,
    warn,
    worded,
)
from claims.cli.usage import Commands

if TYPE_CHECKING:
    from claims.engine.explaining.vocabulary import Vocabulary
    from claims.engine.library import Library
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
        for pack in Offices(office, rules).of(None).library().every_pack():
            say(_heading(pack))


def _grid(rows: list[list[str]]) -> Iterator[str]:
    """Yields a decision table in aligned columns. Its long headings are set above it, and numbered."""
    from rich.cells import cell_len, set_cell_size

    headings, *body = rows
    yield from (f"({number}) {heading}" for number, heading in enumerate(headings[:-1], 1))
    body = [[f"({number})" for number in range(1, len(headings))] + headings[-1:], *body]
    widths = [max(cell_len(row[column]) for row in body) for column in range(len(headings) - 1)]
    for row in body:
        yield " | ".join([*map(set_cell_size, row, widths), row[-1]])


def _parameter_lines(pack: "Pack", words: "Vocabulary", *, expressions: bool) -> Iterator[str]:
    """Yields each parameter with its value and source, and any reading or override of it."""
    for name, parameter in pack.spec.parameters.items():
        value = words.value(name, pack.parameters[name]).replace("\n", "\n    ")
        line = f"{words.title(name)}: {value}  [{parameter.source}]"
        if expressions or language() == "en":
            line += f"  {pack.name}.{name}"
        yield line
        if parameter.reading:
            yield "    " + str(_("reading: {text}", text=worded(parameter.reading)))
        if name in pack.overrides:
            yield "    " + str(_("set by the office: {reason}", reason=pack.overrides[name].reason))


def _rule_lines(pack: "Pack", words: "Vocabulary", *, expressions: bool) -> Iterator[str]:
    """Yields each rule in words. With `expressions`, it is also shown as written, with its examples."""
    from claims.engine.explaining.rulebook import rule_in_words

    for name, written in pack.spec.rules.items():
        rule = rule_in_words(words, name)
        yield f"\n{rule.title}  [{rule.source}]"
        lines = [rule.scope, rule.formula]
        if rule.table:
            lines += _grid(rule.table)
        if expressions:
            lines += [f"| {each}" for each in (name, *rule.expressions)]
            lines += [f"| {each.given} → {each.expect}" for each in written.examples]
        yield from (f"    {line}" for line in lines if line)


def _pack_lines(pack: "Pack", library: "Library", *, expressions: bool) -> Iterator[object]:
    from claims.records.explain import vocabulary

    words = vocabulary(pack, library)
    yield _heading(pack) if expressions else worded(pack.spec.title)
    yield pack.spec.source
    yield worded(pack.spec.provenance)
    yield ""
    yield from _parameter_lines(pack, words, expressions=expressions)
    yield from _rule_lines(pack, words, expressions=expressions)


@app.command()
def show(
    pack: str,
    expressions: ExpressionsOption = False,
    office: OfficeOption = None,
    rules: RulesOption = None,
    lang: LangOption = None,
) -> None:
    """Print a pack's parameters, readings and rules, with their citations."""
    with command():
        library = Offices(office, rules).of(None).library()
        for edition in library.editions(pack):
            for line in _pack_lines(edition, library, expressions=expressions):
                say(line)


def _pack_text(path: Path) -> str | None:
    """Returns the text of a file that is a pack, or None for an overlay or a folder."""
    from claims.intake.text import MAX_CASE_BYTES, decode, read_bytes

    if path.is_dir():
        return None
    try:
        text = decode(read_bytes(path, MAX_CASE_BYTES))
    except InputError as error:
        raise error.in_file(path) from None
    return text if any(line.startswith("pack:") for line in text.splitlines()) else None


def _run_examples(name: str, pack: "Pack", status: Status) -> None:
    from claims.engine import examples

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
            rules=len(pack.rules),
            passed=total - len(failures),
            total=total,
        )
    )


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
    from claims.engine.library import Library

    with command() as status:
        texts = {}
        others = list(rules or ())
        for path in expanded(paths or []):
            if text := _pack_text(path):
                texts[path.stem] = {path.parent.as_posix(): text}
            else:
                others.append(path)
        installed = Offices(office, others).of(None).texts
        library = Library(texts or installed, engine=engine.value)
        for name, editions in library.texts.items():
            for edition in editions:
                with status.guard():
                    _run_examples(name, library.pack(name, edition), status)
