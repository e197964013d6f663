"""Whether deciding a case again has given anything new."""

from typing import Any

from claims.base.errors import InputError
from claims.kinds.settings import OfficeDetails
from claims.records.record import Record
from claims.records.replay import stored_case
from claims.records.today import ASIDES, changes

LETTERHEAD = set(OfficeDetails.model_fields) - {"confirmations", "dwelling_edition"}


def _before_approval(record: Record) -> list[Any]:
    """What the approver would see or sign otherwise."""
    return [
        [(each["code"], each["field"]) for each in record.queries],
        [each["field"] for each in record.result.get("open", ())],
        record.settings().model_dump(include=LETTERHEAD),
        [pack.sha256 for pack in record.edited_packs()],
    ]


def is_same_draft(stored: Record, again: Record) -> bool:
    """An approval outlasts a change of mayor, but what is not yet approved is made afresh."""
    return _before_approval(stored) == _before_approval(again)


def is_same_decision(stored: Record, again: Record) -> bool:
    """The same case with the same result."""
    try:
        if (
            stored.data["case"] != again.data["case"]
            and stored_case(stored).model.written() != again.data["case"]
        ):
            return False
    except InputError:
        return False
    return not any(set(each.path.split(".")).isdisjoint(ASIDES) for each in changes(stored, again))
