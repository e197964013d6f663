"""Reads the files that a dwelling's case names: the record that it replaces, and its photographs."""

from claims.base.differences import differences
from claims.kinds.abilities import Links
from claims.kinds.body import CaseData
from claims.kinds.dwelling_damage.model import DwellingDamage
from claims.kinds.dwelling_damage.result import Change, DwellingBody, Replaced

COMPARED = ("edition", "householder", "dwelling", "disaster", "survey", "household", "findings")


def _summary(record: DwellingBody) -> CaseData:
    """Returns what a resurvey's case keeps of the record that it replaces."""
    kept = {key: record["case"].get(key) for key in ("id", "decision_date", *COMPARED)}
    return kept | {key: record["result"].get(key) for key in ("grade", "damage_points")}


def link(case: DwellingDamage, links: Links) -> DwellingDamage:
    """Returns the case with the earlier record's summary and each photograph's hash filled in."""
    read: dict[str, object] = {}
    if case.replaces:
        read["replaces"] = links.record(case.replaces, case.kind, _summary, ("replaces",))
    if case.photographs:
        read["photographs"] = [
            each.model_copy(update={"photo": links.photograph(each.photo, ("photographs", row, "photo"))})
            for row, each in enumerate(case.photographs)
        ]
    return case.model_copy(update=read) if read else case


def replaced_by(case: DwellingDamage) -> Replaced | None:
    """Returns the record that `case` replaces with every field that has changed, or None if there is none."""
    if case.replaces is None or case.replaces.content is None:
        return None
    earlier = case.replaces.content
    now = case.written()
    return Replaced(
        sha256=case.replaces.sha256 or "",
        id=earlier["id"],
        decision_date=earlier["decision_date"],
        grade=earlier.get("grade"),
        damage_points=earlier.get("damage_points"),
        changes=[
            Change(field=each.path, before=each.stored, after=each.replayed)
            for key in COMPARED
            for each in differences(earlier.get(key), now.get(key), key, None, by_field=True)
        ],
    )
