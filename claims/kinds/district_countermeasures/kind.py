"""What a district's study offers the rest of the product."""

from claims.base.messages import _
from claims.engine.session import Session
from claims.kinds.abilities import Links, LinksFiles
from claims.kinds.body import CaseData
from claims.kinds.district_countermeasures import procedure
from claims.kinds.district_countermeasures.links import link
from claims.kinds.district_countermeasures.model import District
from claims.kinds.district_countermeasures.result import DistrictResult, DistrictWorkings
from claims.kinds.district_countermeasures.ties import MEASURINGS
from claims.kinds.kind import Kind, Outcome, Summary
from claims.kinds.settings import Settings
from claims.kinds.statuses import CALCULATED, NEEDS_REVIEW


class DistrictKind(Kind[District, DistrictResult], LinksFiles):
    """The study of a district's countermeasures against liquefaction."""

    name = "district_countermeasures"
    title = "地区の液状化対策の検討"
    example = "district.yaml"
    model = District
    result = DistrictResult
    measurings = MEASURINGS
    figures = {
        "lowered_water_table_m": _("water lowered to {value} m"),
        "ground_tilt_per_mille": _("the ground tilts by {value}/1000"),
    }

    def decide(
        self, case: District, session: Session, settings: Settings
    ) -> Outcome[DistrictResult, DistrictWorkings]:
        return procedure.decide(case, session, settings)

    def summarize(self, case: CaseData, result: DistrictResult) -> Summary:
        status = NEEDS_REVIEW if result["open"] else CALCULATED
        level = result["lowered_water_table_m"]
        return Summary(status, address=case["district"], outcome="" if level is None else f"GL-{level}m")

    def link(self, case: District, links: Links) -> District:
        return link(case, links)


KIND = DistrictKind()
