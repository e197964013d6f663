"""What a three-dimensional calculation offers the rest of the product."""

from claims.base.messages import _
from claims.engine.session import Session
from claims.kinds.building_settlement.model import BuildingStudy
from claims.kinds.building_settlement.result import BuildingResult
from claims.kinds.kind import Data, Kind, Outcome, Summary
from claims.kinds.settings import Settings
from claims.kinds.statuses import CALCULATED


def _decide(case: BuildingStudy, session: Session, _settings: Settings) -> Outcome[BuildingResult]:
    from claims.kinds.building_settlement import procedure  # it loads scipy

    return procedure.decide(case, session)


def _summarize(case: Data, result: BuildingResult) -> Summary:
    return Summary(CALCULATED, "", case.get("site", ""), f"{result['final_centre_mm']}mm", None)


KIND = Kind(
    name="building_settlement",
    title="建物の三次元沈下解析",
    model=BuildingStudy,
    result=BuildingResult,
    example="building-settlement.yaml",
    decide=_decide,
    summarize=_summarize,
    figures={
        "final_centre_mm": _("finally {value} mm at the centre"),
        "final_corner_mm": _("{value} mm at a corner"),
    },
)
