"""Decides a case and makes its record."""

from typing import Any

from claims.base.errors import BadValueError, InputError, refusal
from claims.engine.memo import Memo
from claims.engine.session import Session
from claims.fields.texts import slips
from claims.intake.cases import Case
from claims.intake.office import Office
from claims.intake.stored import FORMAT
from claims.kinds import kind_named
from claims.kinds.kind import Outcome
from claims.records.queries import with_queries
from claims.records.record import Record
from claims.version import MEASURING, VERSION


def measured(
    case: Case, office: Office, engine: str = "exact", memo: Memo | None = None, measuring: int = MEASURING
) -> tuple[Outcome[Any], Session]:
    """An earlier `measuring` is for replay, with the packs of its time."""
    session, kind = Session(office.library(engine), memo), kind_named(case.kind)
    try:
        decide: Any = kind.superseded.get(measuring, kind.decide)
        return decide(case.model, session, office.settings), session
    except InputError as error:
        raise case.located(error) from None
    except BadValueError as fault:  # a calculation refused a value that the model let through
        raise case.located(refusal(fault.cause)) from None


def decide(
    case: Case, office: Office, engine: str = "exact", memo: Memo | None = None, measuring: int = MEASURING
) -> Record:
    (outcome, session), written = measured(case, office, engine, memo, measuring), case.data
    if measuring > 1 and (doubtful := slips(written, type(case.model))):
        session.run("text-queries", {"texts": doubtful})
    packs = [run.pack for run in session.runs.values()]
    settings_hash, settings_text = office.content
    data: dict[str, Any] = {
        "format": FORMAT,
        "product": VERSION,
        "id": case.id,
        "kind": case.kind,
        "case": written,
        "settings": settings_hash,
        "packs": [{"name": pack.name, "edition": pack.spec.edition, "sha256": pack.sha256} for pack in packs],
        "result": outcome.result,
        "workings": outcome.workings,
        **session.account(),
    }
    if measuring > 1:  # the first had no queries, and no number
        data["measuring"] = measuring
        data["result"] = with_queries(outcome.result, session.queries(), case.model, office.settings)
    contents = {settings_hash: settings_text, **{pack.sha256: pack.text for pack in packs}}
    return Record(data, contents, case.images, office.fonts)
