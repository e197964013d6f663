"""What a consolidation calculation offers the rest of the product."""

from claims.base.messages import _
from claims.engine.session import Session
from claims.kinds.abilities import Links, LinksFiles
from claims.kinds.body import CaseData
from claims.kinds.kind import Kind, Outcome, Summary
from claims.kinds.settings import Settings
from claims.kinds.settlement import procedure
from claims.kinds.settlement.model import SettlementStudy
from claims.kinds.settlement.result import SettlementResult, SettlementWorkings
from claims.kinds.settlement.ties import MEASURINGS
from claims.kinds.soil.logs import with_boring
from claims.kinds.statuses import CALCULATED, NEEDS_REVIEW


class SettlementKind(Kind[SettlementStudy, SettlementResult], LinksFiles):
    """The calculation of how far, and how soon, the ground settles beside some works."""

    name = "settlement"
    title = "圧密沈下の計算"
    example = "settlement.yaml"
    model = SettlementStudy
    result = SettlementResult
    measurings = MEASURINGS
    figures = {
        "final_mm": _("final settlement {value} mm"),
        "ground_loss_mm": _("ground loss {value} mm"),
        "at_time_mm": _("{value} mm on the given day"),
        "survey_radius_m": _("survey within {value} m"),
    }

    def decide(
        self, case: SettlementStudy, session: Session, settings: Settings
    ) -> Outcome[SettlementResult, SettlementWorkings]:
        return procedure.decide(case, session, settings)

    def summarize(self, case: CaseData, result: SettlementResult) -> Summary:
        site = case.get("site", "")
        if result.get("open"):
            return Summary(NEEDS_REVIEW, address=site)
        return Summary(CALCULATED, address=site, outcome=f"{result.get('total_mm', result['final_mm'])}mm")

    def link(self, case: SettlementStudy, links: Links) -> SettlementStudy:
        return with_boring(case, links)


KIND = SettlementKind()
