"""What a levelling sheet offers the rest of the product."""

from fractions import Fraction

from claims.base.messages import _
from claims.kinds.kind import Data, Kind, Summary
from claims.kinds.site_levels import procedure
from claims.kinds.site_levels.model import SiteLevels
from claims.kinds.site_levels.result import FIGURES, LevelsResult
from claims.kinds.statuses import CALCULATED, NEEDS_REVIEW


def _summarize(case: Data, result: LevelsResult) -> Summary:
    outcome = "" if result["absolute_mm"] is None else f"{result['absolute_mm']}mm"
    return Summary(NEEDS_REVIEW if result["open"] else CALCULATED, "", case.get("site", ""), outcome, None)


KIND = Kind(
    name="site_levels",
    title="宅地・建物の沈下測量",
    model=SiteLevels,
    result=LevelsResult,
    example="site-levels.yaml",
    decide=procedure.decide,
    summarize=_summarize,
    figures={"absolute_mm": _("settlement {value} mm"), "max_tilt_per_mille": _("largest tilt {value}/1000")},
    mapped={**dict.fromkeys(FIGURES, Fraction), "below_road": bool},
)
