"""What a levelling survey offers the rest of the product."""

from fractions import Fraction

from claims.base.messages import _
from claims.engine.session import Session
from claims.kinds.abilities import Mapped
from claims.kinds.body import CaseData, NoWorkings
from claims.kinds.kind import Kind, Outcome, Summary
from claims.kinds.settings import Settings
from claims.kinds.site_levels import procedure
from claims.kinds.site_levels.model import SiteLevels
from claims.kinds.site_levels.result import FIGURES, LevelsResult
from claims.kinds.site_levels.ties import MEASURINGS
from claims.kinds.statuses import CALCULATED, NEEDS_REVIEW


class SiteLevelsKind(Kind[SiteLevels, LevelsResult], Mapped):
    """The levelling survey of one house and its plot."""

    name = "site_levels"
    title = "宅地・建物の沈下測量"
    example = "site-levels.yaml"
    model = SiteLevels
    result = LevelsResult
    measurings = MEASURINGS
    figures = {
        "absolute_mm": _("settlement {value} mm"),
        "max_tilt_per_mille": _("largest tilt {value}/1000"),
    }
    mapped = {**dict.fromkeys(FIGURES, Fraction), "below_road": bool}

    def decide(
        self, case: SiteLevels, session: Session, settings: Settings
    ) -> Outcome[LevelsResult, NoWorkings]:
        return procedure.decide(case, session, settings)

    def summarize(self, case: CaseData, result: LevelsResult) -> Summary:
        status = NEEDS_REVIEW if result["open"] else CALCULATED
        sunk = result["absolute_mm"]
        return Summary(status, address=case.get("site", ""), outcome="" if sunk is None else f"{sunk}mm")


KIND = SiteLevelsKind()
