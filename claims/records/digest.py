"""The few facts by which a record of any kind is listed."""

from typing import NamedTuple

from claims.records.record import Record

METHODS = {"repair": "補修", "correction": "矯正", "rebuild": "復元"}


class Digest(NamedTuple):
    status: str  # the result's, or "calculated" for a study
    name: str
    address: str
    outcome: str
    yen: int | None


def digest_of(record: Record) -> Digest:
    case, result = record.data["case"], record.result
    if record.kind == "dwelling_damage":
        return Digest(
            result["status"],
            case["householder"]["name"],
            case["dwelling"]["address"],
            result["grade"] or "",
            result["grant_yen"],
        )
    if record.kind == "works_claim":
        names = "、".join(claimant["name"] for claimant in case["claimants"] if claimant.get("claimed", True))
        return Digest(
            result["status"],
            names,
            case["building"]["address"],
            METHODS.get(result["method"], ""),
            result["total_yen"],
        )
    millimetres = result.get("final_mm", result.get("absolute_mm"))
    outcome = result.get("rank_by_pl") or ("" if millimetres is None else f"{millimetres}mm")
    return Digest(
        "needs_review" if result.get("open") else "calculated", "", case.get("site", ""), outcome, None
    )
