"""What a consolidation calculation offers the rest of the product."""

from functools import partial

from claims.base.messages import _
from claims.kinds.kind import Data, Kind, Summary
from claims.kinds.settlement import procedure
from claims.kinds.settlement.model import SettlementStudy
from claims.kinds.settlement.result import SettlementResult
from claims.kinds.soil.logs import with_boring
from claims.kinds.statuses import CALCULATED, NEEDS_REVIEW


def _summarize(case: Data, result: SettlementResult) -> Summary:
    if result.get("open"):
        return Summary(NEEDS_REVIEW, "", case.get("site", ""), "", None)
    return Summary(
        CALCULATED, "", case.get("site", ""), f"{result.get('total_mm', result['final_mm'])}mm", None
    )


KIND = Kind(
    name="settlement",
    title="圧密沈下の計算",
    model=SettlementStudy,
    result=SettlementResult,
    example="settlement.yaml",
    decide=procedure.decide,
    superseded={1: partial(procedure.decide, as_first_released=True)},
    link=with_boring,
    summarize=_summarize,
    figures={
        "final_mm": _("final settlement {value} mm"),
        "ground_loss_mm": _("ground loss {value} mm"),
        "at_time_mm": _("{value} mm on the given day"),
        "survey_radius_m": _("survey within {value} m"),
    },
    result_rules={"allowable": "structures.verdict"},
)
