"""What a three-dimensional calculation offers the rest of the product."""

from claims.base.messages import _
from claims.engine.session import Session
from claims.kinds.body import CaseData
from claims.kinds.building_settlement.model import BuildingStudy
from claims.kinds.building_settlement.result import BuildingResult, BuildingWorkings
from claims.kinds.building_settlement.ties import MEASURINGS
from claims.kinds.kind import Kind, Outcome, Summary
from claims.kinds.settings import Settings
from claims.kinds.statuses import CALCULATED


class BuildingSettlementKind(Kind[BuildingStudy, BuildingResult]):
    """The settlement of a building on its frame, footings and piles."""

    name = "building_settlement"
    title = "建物の三次元沈下解析"
    example = "building-settlement.yaml"
    model = BuildingStudy
    result = BuildingResult
    measurings = MEASURINGS
    figures = {
        "final_centre_mm": _("finally {value} mm at the centre"),
        "final_corner_mm": _("{value} mm at a corner"),
    }

    def decide(
        self, case: BuildingStudy, session: Session, settings: Settings
    ) -> Outcome[BuildingResult, BuildingWorkings]:
        from claims.kinds.building_settlement import procedure  # it loads scipy

        return procedure.decide(case, session)

    def summarize(self, case: CaseData, result: BuildingResult) -> Summary:
        return Summary(CALCULATED, address=case.get("site", ""), outcome=f"{result['final_centre_mm']}mm")


KIND = BuildingSettlementKind()
