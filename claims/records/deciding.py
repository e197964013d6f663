"""Decides a case and makes its record."""

from claims.engine.memo import Memo
from claims.engine.session import Session
from claims.errors import BadValueError, InputError, refusal
from claims.intake.cases import Case
from claims.intake.office import Office
from claims.intake.stored import FORMAT
from claims.kinds import kind_named
from claims.records.queries import with_queries
from claims.records.record import Record
from claims.texts import slips
from claims.version import MEASURING, VERSION


def decide(
    case: Case, office: Office, engine: str = "exact", memo: Memo | None = None, measuring: int = MEASURING
) -> Record:
    """An earlier `measuring` is for replay, with the packs of its time."""
    session, kind = Session(office._library(engine).pack, memo), kind_named(case.kind)
    try:
        outcome = kind.superseded.get(measuring, kind.decide)(case._model, session, office._settings)
    except InputError as error:
        raise case._located(error) from None
    except BadValueError as fault:  # a calculation refused a value that the model let through
        raise case._located(refusal(fault.cause)) from None
    written = case.data
    if measuring > 1 and (doubtful := slips(written)):
        session.run("text-queries", {"texts": doubtful})
    packs = [run.pack for run in session.runs.values()]
    settings_hash, settings_text = office._content
    data = {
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
        data["result"] = with_queries(outcome.result, session.queries(), case._model, office._settings)
    contents = {settings_hash: settings_text, **{pack.sha256: pack.text for pack in packs}}
    return Record(data, contents, case._images, office.fonts)
