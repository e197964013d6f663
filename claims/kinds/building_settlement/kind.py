"""What a three-dimensional calculation offers the rest of the product."""

from claims.base.messages import _
from claims.engine.session import Session
from claims.kinds.building_settlement.model import BuildingStudy
from claims.kinds.building_settlement.result import BuildingResult
from claims.kinds.kind import Data, Digest, Kind, Outcome
from claims.kinds.settings import Settings
from claims.kinds.statuses import CALCULATED


def _decide(case: BuildingStudy, session: Session, _settings: Settings) -> Outcome[BuildingResult]:
    from claims.kinds.building_settlement import procedure  # it loads scipy

    return procedure.decide(case, session)


def _digest(case: Data, result: BuildingResult) -> Digest:
    return Digest(CALCULATED, "", case.get("site", ""), f"{result['final_centre_mm']}mm", None)


KIND = Kind(
    name="building_settlement",
    title="建物の三次元沈下解析",
    model=BuildingStudy,
    result=BuildingResult,
    example="building-settlement.yaml",
    decide=_decide,
    digest=_digest,
    figures={
        "final_centre_mm": _("finally {value} mm at the centre"),
        "final_corner_mm": _("{value} mm at a corner"),
    },
)
