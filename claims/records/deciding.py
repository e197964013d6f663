"""Decides a case and makes its record."""

from claims.base.errors import BadValueError, InputError, refusal
from claims.engine.memo import Memo
from claims.engine.session import Session
from claims.fields.texts import slips
from claims.intake.cases import Case
from claims.intake.office import Office
from claims.intake.stored import FORMAT
from claims.kinds import kind_named
from claims.kinds.body import RecordBody
from claims.records.queries import with_queries
from claims.records.record import Record
from claims.version import VERSION


def decide(case: Case, office: Office, engine: str = "exact", memo: Memo | None = None) -> Record:
    """Measures the case with today's code, and runs the office's packs on it."""
    kind = kind_named(case.kind)
    session = Session(office.library(engine), memo)
    try:
        outcome = kind.decide(case.model, session, office.settings)
    except InputError as error:
        raise case.located(error) from None
    except BadValueError as fault:  # a calculation refused a value that the model let through
        raise case.located(refusal(fault.cause)) from None
    written = case.data
    if doubtful := slips(written, type(case.model)):
        session.run("text-queries", {"texts": doubtful})
    result = with_queries(outcome.result, session, case.model, office.settings)

    packs = session.packs()
    body: RecordBody = {
        "format": FORMAT,
        "product": VERSION,
        "measuring": kind.measurings[-1].number,
        "id": case.id,
        "kind": case.kind,
        "case": written,
        "settings": office.content.sha256,
        "packs": [{"name": pack.name, "edition": pack.spec.edition, "sha256": pack.sha256} for pack in packs],
        "result": result,
        "workings": outcome.workings,
        **session.account(),
    }
    contents = {office.content.sha256: office.content.text, **{pack.sha256: pack.text for pack in packs}}
    return Record(dict(body), contents, case.images, office.fonts)
