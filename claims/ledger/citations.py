"""Holds a works claim to the before survey that it rests on, so that nobody can improve that later."""

from collections.abc import Iterator

from claims.base.messages import Message, _
from claims.fields.addresses import same_address
from claims.kinds import BEFORE_SURVEY, WORKS_CLAIM
from claims.kinds.works_claim.duplicates import house_key
from claims.ledger.events import APPROVED, DECIDED
from claims.ledger.store import Entry, Ledger, duplicate_warning
from claims.records.record import Record


def _citation(claim: Record) -> tuple[str, str]:
    """Returns the id and hash of the survey that the claim cites. Both are empty where it cites none."""
    link = claim.case.get("before_survey", {})
    return link.get("content", {}).get("id", ""), link.get("sha256", "")


def _cited_survey(ledger: Ledger, claim: Record) -> Entry | None:
    return ledger.revision(*_citation(claim))


def _uncited_surveys(ledger: Ledger, claim: Record) -> str:
    """Returns the ids of the other approved surveys of the claim's house."""
    _id, cited_sha256 = _citation(claim)
    address = claim.summary.address
    return ", ".join(
        each.id
        for each in ledger.sharing([house_key(claim.case, "before")])
        if each.kind == BEFORE_SURVEY
        and each.state == APPROVED
        and each.sha256 != cited_sha256
        and same_address(each.address, address)
    )


def _compares_surveys(claim: Record) -> bool:
    return claim.result["criteria"] is not None and "no_before_survey" not in claim.case.get("surveys", {})


def objection(ledger: Ledger, claim: Record) -> Message | None:
    """Returns why a works claim may not be stored, given the surveys in the ledger, or None if it may."""
    case_id, sha256 = _citation(claim)
    if sha256:
        survey = _cited_survey(ledger, claim)
        if survey and survey.state == APPROVED:
            return None
        return _(
            "cites the before survey {id}, which must first be stored in this ledger and approved", id=case_id
        )
    if _compares_surveys(claim) and (ids := _uncited_surveys(ledger, claim)):
        return _("the ledger holds the before survey of this house ({ids}). Name it in the case", ids=ids)
    return None


def cited(ledger: Ledger, record: Record) -> tuple[Entry, str] | None:
    """Returns the before survey that a record cites, with the time at which that entered the ledger."""
    survey = _cited_survey(ledger, record)
    if survey is None:
        return None
    own_events = (each for each in ledger.history(survey.id) if each.record == survey.number)
    return survey, next(each.at for each in own_events if each.type == DECIDED)


def warnings(ledger: Ledger, entry: Entry, record: Record) -> Iterator[Message]:
    """Yields what only the ledger can know against a record: a duplicate, or a survey passed over."""
    if twice := duplicate_warning(ledger.duplicates(entry, record)):
        yield twice
    if record.kind == WORKS_CLAIM and (ids := _uncited_surveys(ledger, record)):
        yield _(
            "the ledger holds a before survey of this address that the case does not use ({ids})", ids=ids
        )
