"""Whether deciding a case again has given anything new."""

from collections.abc import Iterable
from typing import Any

from claims.base.errors import InputError
from claims.intake.cases import stored_case
from claims.kinds.abilities import Awards
from claims.kinds.body import CaseData
from claims.kinds.settings import OfficeDetails
from claims.records.comparison import ASIDES, changes
from claims.records.record import Record

LETTERHEAD = set(OfficeDetails.model_fields) - {"confirmations", "dwelling_edition"}


def _before_the_approver(record: Record) -> list[Any]:
    """Returns what the approver sees and signs, apart from the decision itself."""
    return [
        [(each["code"], each["field"]) for each in record.queries],
        [each["field"] for each in record.result.get("open", ())],
        record.settings().model_dump(include=LETTERHEAD),
        [pack.sha256 for pack in record.edited_packs()],
    ]


def _changed(stored: Record, again: Record, apart_from: Iterable[str]) -> bool:
    return any(set(each.path.split(".")).isdisjoint(apart_from) for each in changes(stored, again))


def is_same_draft(stored: Record, again: Record) -> bool:
    """Says whether a draft may stand. An approval outlasts a change of mayor, but a draft is made afresh."""
    return _before_the_approver(stored) == _before_the_approver(again) and not _changed(stored, again, ASIDES)


def _unpinned(case: CaseData) -> CaseData:
    """Returns the case with what it takes from its project, but not which revision that came from."""
    return case | {"project": case["project"].get("content")} if "project" in case else case


def _is_same_case(stored: Record, again: Record) -> bool:
    if _unpinned(stored.case) == _unpinned(again.case):
        return True
    try:  # an earlier release may have spelt a value otherwise
        return stored_case(stored.case, {}, strict=True).model.written() == again.case
    except InputError:
        return False


def is_same_decision(stored: Record, again: Record) -> bool:
    """Says whether it is the same case with the same result, advice apart."""
    kind = stored.of_kind
    advisory = kind.advisory if isinstance(kind, Awards) else ()
    return _is_same_case(stored, again) and not _changed(stored, again, (*ASIDES, *advisory))
