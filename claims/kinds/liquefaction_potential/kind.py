"""What a study of liquefaction offers the rest of the product."""

from functools import partial

from claims.base.messages import _
from claims.kinds.kind import Data, Kind, Summary
from claims.kinds.liquefaction_potential import procedure
from claims.kinds.liquefaction_potential.model import LiquefactionStudy
from claims.kinds.liquefaction_potential.result import LiquefactionResult
from claims.kinds.soil.logs import with_boring
from claims.kinds.statuses import CALCULATED, NEEDS_REVIEW


def _summarize(case: Data, result: LiquefactionResult) -> Summary:
    return Summary(
        CALCULATED if result["rank_by_pl"] else NEEDS_REVIEW,
        "",
        case.get("site", ""),
        result["rank_by_pl"] or "",
        None,
    )


KIND = Kind(
    name="liquefaction_potential",
    title="液状化の可能性の判定",
    model=LiquefactionStudy,
    result=LiquefactionResult,
    example="liquefaction.yaml",
    decide=procedure.decide,
    superseded={1: partial(procedure.decide, as_first_released=True)},
    link=with_boring,
    summarize=_summarize,
    figures={
        "pl": _("PL {value}"),
        "dcy_cm": _("Dcy {value} cm"),
        "rank_by_pl": _("rank {value} by PL"),
        "rank_by_dcy": _("rank {value} by Dcy"),
    },
    result_rules={key: f"scenarios.{key}" for key in ("pl", "dcy_cm", "h1_m", "rank_by_pl", "rank_by_dcy")},
)
