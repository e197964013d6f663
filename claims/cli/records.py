"""claims replay and claims explain."""

from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.base.errors import InputError
from claims.base.messages import _
from claims.cli.common import (
    DIFFERS,
    CertificateOption,
    Engine,
    EngineOption,
    ExpressionsOption,
    Files,
    JsonOption,
    LangOption,
    OfficeOption,
    checking_office,
    command,
    emit,
    expanded,
    say,
    worded,
)
from claims.version import VERSION

if TYPE_CHECKING:
    from claims.base.differences import Difference
    from claims.records.record import Record
    from claims.services.verification import Examined


def replay(
    files: Files,
    engine: EngineOption = Engine.exact,
    cross_check: Annotated[bool, typer.Option("--cross-check", help="Replay on both engines.")] = False,
    json: JsonOption = False,
    ledger: Annotated[
        Path | None, typer.Option(help="Also check approvals, and papers that went out, against this ledger.")
    ] = None,
    certificate: CertificateOption = None,
    office: OfficeOption = None,
    lang: LangOption = None,
) -> None:
    """Decide a record (JSON or PDF) again under the rules it holds, and compare."""
    from claims.base.hashing import canonical
    from claims.engine.library import Library
    from claims.intake.text import read_bytes
    from claims.ledger.store import opened
    from claims.records import replay as replaying
    from claims.records.record import MAX_RECORD_BYTES
    from claims.services.verification import examine

    with command() as status, opened(ledger) if ledger else nullcontext() as book:
        Library({}, engine="durable" if cross_check else engine.value)
        # Never the settings beside the file: whoever sent it could have put a certificate there.
        settings = checking_office(office, certificate, Path("here"))
        first, *others = list(Engine) if cross_check else [engine]
        for path in expanded(files):
            with status.guard(path):
                found = examine(read_bytes(path, MAX_RECORD_BYTES), settings, book, first.value)
                by_engine = {first.value: found.differences}
                if record := found.record:
                    by_engine |= {
                        each.value: replaying.replay(record, each.value).differences for each in others
                    }
                stands = found.stands and not any(by_engine.values())
                status.at_least(0 if stands else DIFFERS)
                if json:
                    emit(canonical(_data(path, found, stands)) + b"\n")
                else:
                    say("\n".join(map(str, _lines(path, found, by_engine))))


def _data(path: Path, found: "Examined", stands: bool) -> dict[str, object]:
    """Returns one line of `--json`. What cannot be said of a paper without its record is null."""
    data: dict[str, object] = {
        "file": str(path).encode(errors="replace").decode(),
        "id": found.id,
        "same": None if stands else False,
        "pages": found.pages,
        "signature": found.signature,
        "findings": list(map(str, [*found.differences, *found.findings()])),
        **dict.fromkeys(("rules", "checked", "unchecked", "sha256", "outcome", "yen", "same_today")),
    }
    record = found.record
    if record is None:
        return data
    data |= {
        "same": stands,
        "rules": "edited" if found.is_edited else "released",
        "checked": found.replayed.checked,
        "unchecked": found.replayed.unchecked,
        "sha256": record.sha256,
    }
    if not found.differences:
        from claims.records.comparison import is_outdated

        summary = record.summary
        data |= {
            "outcome": summary.outcome or None,
            "yen": summary.yen,
            "same_today": not is_outdated(record),
        }
    return data


def _lines(path: Path, found: "Examined", by_engine: dict[str, list["Difference"]]) -> Iterator[object]:
    from claims.cli.summary import headline
    from claims.records.comparison import is_refused_today

    record = found.record
    if record is None:
        yield _(
            "{path}: a paper of {id}. Without --ledger, only its signature is checked", path=path, id=found.id
        )
        yield from (f"  {each}" for each in found.findings())
        return
    for engine, differences in by_engine.items():
        names = {"path": path, "id": found.id, "engine": engine, "hash": record.sha256}
        if differences or not found.stands:
            yield _("{path}: {id} DIFFERS ({engine})", **names)
            yield from (f"  {each}" for each in differences)
        elif found.replayed.checked == "rules":
            yield _("{path}: {id} follows from its rules ({engine}); SHA-256 {hash}", **names)
        else:
            yield _("{path}: {id} replays the same ({engine}); SHA-256 {hash}", **names)
    replays = not any(by_engine.values())
    if replays:
        yield f"  {headline(record)}"
    yield from (f"  {each}" for each in found.findings())
    made = record.body["product"]
    yield _("  made by claims {made}, replayed by claims {version}", made=made, version=VERSION)
    if replays and (made != VERSION or is_refused_today(record)):
        yield from _today(record)


def _today(record: "Record") -> Iterator[object]:
    from claims.cli.summary import attention, headline
    from claims.records import comparison

    try:
        again = comparison.decided_today(record)
    except InputError as error:
        yield _("  today's release would refuse the case: {error}", error=error)
        return
    if changes := comparison.changes(record, again):
        yield _("  today's release would decide it differently: {outcome}", outcome=headline(again))
        yield from (f"    {each}" for each in changes)
        for cause in comparison.causes(record, again, [each.path.partition(".")[0] for each in changes]):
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
        if key:
            for reason in explainer.explain(key, depth):
                say("\n".join(reason.lines(with_expressions=expressions)))
        else:
            for name in explainer.result_keys():
                say(f"{name:26}{explainer.figure(name)}")
