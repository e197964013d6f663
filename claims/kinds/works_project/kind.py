"""What a works project offers the rest of the product."""

from claims.base.messages import _
from claims.kinds.kind import Data, Kind, Links, Summary
from claims.kinds.soil.logs import with_boring
from claims.kinds.statuses import CALCULATED, NEEDS_REVIEW
from claims.kinds.workflow import NO_DAMAGE
from claims.kinds.works_project import houses, procedure
from claims.kinds.works_project.model import WorksProject
from claims.kinds.works_project.result import ProjectResult


def _summarize(case: Data, result: ProjectResult) -> Summary:
    if result["open"]:
        return Summary(NEEDS_REVIEW, case["works"]["name"], "", "", None)
    return Summary(CALCULATED, case["works"]["name"], "", f"対象{result['houses_in_zone']:,}棟", None)


def _link(case: WorksProject, links: Links) -> WorksProject:
    return case.model_copy(update={"ground": case.ground and with_boring(case.ground, links, "ground")})


KIND = Kind(
    name="works_project",
    title="事業と調査範囲",
    model=WorksProject,
    result=ProjectResult,
    example="works-project.yaml",
    decide=procedure.decide,
    link=_link,
    summarize=_summarize,
    figures={
        "survey_radius_m": _("survey within {value} m"),
        "houses_in_zone": _("{value:,} houses to survey"),
        "claim_deadline": _("claims until {value}"),
    },
    result_rules={
        "survey_radius_m": "radius",
        "calculated_radius_m": "survey_radius_m",
        "houses": "houses.in_zone",
    },
    group=lambda case: case["works"]["name"],
    steps=(NO_DAMAGE,),
    parties=houses.parties,
    houses=houses.houses,
    street=houses.street,
    takes_findings=lambda _result: True,
)
