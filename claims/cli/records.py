"""claims replay and claims explain."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.base.errors import InputError
from claims.base.messages import _
from claims.cli.common import (
    DIFFERS,
    Engine,
    EngineOption,
    ExpressionsOption,
    Files,
    LangOption,
    command,
    expanded,
    say,
    worded,
)
from claims.version import VERSION

if TYPE_CHECKING:
    from claims.records.record import Record


def replay(
    files: Files,
    engine: EngineOption = Engine.exact,
    cross_check: Annotated[bool, typer.Option("--cross-check", help="Replay on both engines.")] = False,
    lang: LangOption = None,
) -> None:
    """Decide a record (JSON or PDF) again under the rules it holds, and compare."""
    from claims.engine.library import Library
    from claims.records import replay as replaying
    from claims.records.record import read_record

    with command() as status:
        Library({}, engine="durable" if cross_check else engine.value)
        for path in expanded(files):
            with status.guard(path):
                record, stands = read_record(path), True
                for each in list(Engine) if cross_check else [engine]:
                    differences = replaying.replay(record, each.value)
                    names = {"path": path, "id": record.id, "engine": each.value, "hash": record.sha256}
                    if not differences:
                        say(_("{path}: {id} replays the same ({engine}); SHA-256 {hash}", **names))
                        continue
                    stands = False
                    status.at_least(DIFFERS)
                    say(_("{path}: {id} DIFFERS ({engine})", **names))
                    for difference in differences:
                        say(f"  {difference}")
                made = record.data["product"]
                say(_("  made by claims {made}, replayed by claims {version}", made=made, version=VERSION))
                for line in _today(record) if stands and made != VERSION else ():
                    say(line)


def _today(record: "Record") -> Iterator[object]:
    from claims.cli.summary import attention, headline
    from claims.records import today

    try:
        again = today.decided_today(record)
    except InputError as error:
        yield _("  today's release would refuse the case: {error}", error=error)
        return
    if changes := today.changes(record, again):
        yield _("  today's release would decide it differently: {outcome}", outcome=headline(again))
        yield from (f"    {each}" for each in changes)
        for cause in today.causes(record, again, [each.path.partition(".")[0] for each in changes]):
            title = " ".join(filter(None, [worded(cause.title), cause.at]))
            yield _(
                "    because {title}: {stored} → {today} [{source}]", **cause._asdict() | {"title": title}
            )
    else:
        yield _("  today's release would decide it the same")
    yield from (f"  {line}" for line in attention(again, with_open=bool(changes)))


def explain(
    record: Annotated[Path, typer.Argument(help="A record, or the PDF that carries it.")],
    key: Annotated[
        str | None, typer.Argument(help="One of the figures that it lists, or a rule's name.")
    ] = None,
    depth: Annotated[
        int | None, typer.Option(min=1, max=50, help="How many rules deep to go; by default one screen.")
    ] = None,
    expressions: ExpressionsOption = False,
    lang: LangOption = None,
) -> None:
    """Show why a figure is what it is. Without KEY, list the figures."""
    from claims.records.explain import Explainer
    from claims.records.record import read_record

    with command() as status, status.guard(record):
        explainer = Explainer(read_record(record))
        for reason in explainer.explain(key, depth) if key else ():
            say("\n".join(reason.lines(with_expressions=expressions)))
        for name in () if key else explainer.result_keys():
            say(f"{name:26}{explainer.figure(name)}")
