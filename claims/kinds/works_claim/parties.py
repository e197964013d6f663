"""The people of a works claim for whom the ledger records steps, such as consent and payment."""

from claims.kinds.workflow import Party
from claims.kinds.works_claim.result import WorksBody


def parties(record: WorksBody) -> list[Party]:
    """Returns those who have claimed, each with their payment. The key is their row, counted from 1."""
    payments = record["result"]["payments_yen"]
    return [
        Party(str(row + 1), claimant["name"], payments[row] if payments else 0)
        for row, claimant in enumerate(record["case"]["claimants"])
        if claimant.get("claimed", True)
    ]
