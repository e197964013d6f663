"""What a study of liquefaction offers the rest of the product."""

from claims.base.messages import _
from claims.engine.session import Session
from claims.kinds.abilities import Links, LinksFiles
from claims.kinds.body import CaseData
from claims.kinds.kind import Kind, Outcome, Summary
from claims.kinds.liquefaction_potential import procedure
from claims.kinds.liquefaction_potential.model import LiquefactionStudy
from claims.kinds.liquefaction_potential.result import LiquefactionResult, LiquefactionWorkings
from claims.kinds.liquefaction_potential.ties import MEASURINGS
from claims.kinds.settings import Settings
from claims.kinds.soil.logs import with_boring
from claims.kinds.statuses import CALCULATED, NEEDS_REVIEW


class LiquefactionKind(Kind[LiquefactionStudy, LiquefactionResult], LinksFiles):
    """The study of whether one site would liquefy."""

    name = "liquefaction_potential"
    title = "液状化の可能性の判定"
    example = "liquefaction.yaml"
    model = LiquefactionStudy
    result = LiquefactionResult
    measurings = MEASURINGS
    figures = {
        "pl": _("PL {value}"),
        "dcy_cm": _("Dcy {value} cm"),
        "rank_by_pl": _("rank {value} by PL"),
        "rank_by_dcy": _("rank {value} by Dcy"),
    }

    def decide(
        self, case: LiquefactionStudy, session: Session, settings: Settings
    ) -> Outcome[LiquefactionResult, LiquefactionWorkings]:
        return procedure.decide(case, session, settings)

    def summarize(self, case: CaseData, result: LiquefactionResult) -> Summary:
        rank = result["rank_by_pl"]
        return Summary(CALCULATED if rank else NEEDS_REVIEW, address=case.get("site", ""), outcome=rank or "")

    def link(self, case: LiquefactionStudy, links: Links) -> LiquefactionStudy:
        return with_boring(case, links)


KIND = LiquefactionKind()
