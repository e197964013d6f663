"""Sorts a decision's queries into those that stand and those that someone has confirmed."""

from claims.engine.session import Session
from claims.fields.models import CaseModel, Confirmation
from claims.fields.spellings import folded
from claims.kinds.results import Confirmed, Note, Query, Result
from claims.kinds.settings import Settings


def _idle_notes(idle: list[Confirmation], session: Session) -> list[Note]:
    """Returns a note for each confirmation that answers no query, in the words of its pack."""
    branch = session.branch()
    rows = [{"at": f"{each.code} {each.at or ''}".strip(), "answers": False} for each in idle]
    branch.run("confirmations", {"confirmations": rows})
    session.keep(branch, "confirmed")
    return [{**note, "rule": "confirmations"} for note in branch.notes()]


def with_queries(result: Result, session: Session, case: CaseModel, settings: Settings) -> Result:
    """Returns the result with the session's queries. The case's own answer comes before the office's."""
    raised = session.queries()
    # Of two for one code and place the later counts, and one for a place comes before one for any.
    own = {(folded(each.code), each.at and folded(each.at)): each for each in case.confirmations or ()}
    standing: list[Query] = []
    confirmed: list[Confirmed] = []
    used = set()
    for query in raised:
        keys = [key for key in ((query["code"], folded(query["at"])), (query["code"], None)) if key in own]
        used.update(keys)
        of_office = [each for each in settings.confirmations or () if each.code == query["code"]]
        if keys:
            confirmed.append({**query, "reason": own[keys[0]].reason, "by": "case"})
        elif of_office:
            confirmed.append({**query, "reason": of_office[-1].reason, "by": "office"})
        else:
            standing.append(query)
    result = {**result, "queries": standing, "confirmed": confirmed}
    if idle := [each for key, each in own.items() if key not in used]:
        result["notes"] = [*result["notes"], *_idle_notes(idle, session)]
    return result
