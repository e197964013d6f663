"""Whether deciding a case again has given anything new."""

from collections.abc import Iterable
from typing import Any

from claims.base.errors import InputError
from claims.kinds.abilities import Awards
from claims.kinds.body import CaseData
from claims.kinds.settings import OfficeDetails
from claims.records.comparison import ASIDES, changes
from claims.records.record import Record
from claims.records.replay import stored_case

LETTERHEAD = set(OfficeDetails.model_fields) - {"confirmations", "dwelling_edition"}


def _before_approval(record: Record) -> list[Any]:
    """What the approver would see or sign otherwise."""
    return [
        [(each["code"], each["field"]) for each in record.queries],
        [each["field"] for each in record.result.get("open", ())],
        record.settings().model_dump(include=LETTERHEAD),
        [pack.sha256 for pack in record.edited_packs()],
    ]


def _changed(stored: Record, again: Record, apart_from: Iterable[str]) -> bool:
    return any(set(each.path.split(".")).isdisjoint(apart_from) for each in changes(stored, again))


def is_same_draft(stored: Record, again: Record) -> bool:
    """An approval outlasts a change of mayor, but what is not yet approved is made afresh."""
    return _before_approval(stored) == _before_approval(again) and not _changed(stored, again, ASIDES)


def _unpinned(case: CaseData) -> CaseData:
    """Returns the case with what it takes from its project, but not which revision that came from."""
    return case | {"project": case["project"].get("content")} if "project" in case else case


def is_same_decision(stored: Record, again: Record) -> bool:
    """The same case with the same result."""
    kind = stored.of_kind
    advisory = kind.advisory if isinstance(kind, Awards) else ()
    try:
        if (
            _unpinned(stored.data["case"]) != _unpinned(again.data["case"])
            and stored_case(stored).model.written() != again.data["case"]
        ):
            return False
    except InputError:
        return False
    return not _changed(stored, again, (*ASIDES, *advisory))
