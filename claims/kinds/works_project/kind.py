"""What a works project offers the rest of the product."""

from collections.abc import Iterable, Sequence

from claims.base.messages import _
from claims.engine.session import Session
from claims.kinds.abilities import InRegister, Links, LinksFiles
from claims.kinds.body import CaseData, RecordBody
from claims.kinds.kind import Kind, Outcome, Summary
from claims.kinds.settings import Settings
from claims.kinds.soil.logs import with_boring
from claims.kinds.statuses import CALCULATED, NEEDS_REVIEW
from claims.kinds.workflow import NO_DAMAGE, House, Party
from claims.kinds.works_project import houses, procedure
from claims.kinds.works_project.model import WorksProject
from claims.kinds.works_project.result import ProjectResult, ProjectWorkings
from claims.kinds.works_project.ties import MEASURINGS


class WorksProjectKind(Kind[WorksProject, ProjectResult], LinksFiles, InRegister):
    """Some works, with the houses around them and the zone in which those are surveyed."""

    name = "works_project"
    title = "事業と調査範囲"
    example = "works-project.yaml"
    model = WorksProject
    result = ProjectResult
    measurings = MEASURINGS
    figures = {
        "survey_radius_m": _("survey within {value} m"),
        "houses_in_zone": _("{value:,} houses to survey"),
        "claim_deadline": _("claims until {value}"),
    }
    steps = (NO_DAMAGE,)

    def decide(
        self, case: WorksProject, session: Session, settings: Settings
    ) -> Outcome[ProjectResult, ProjectWorkings]:
        return procedure.decide(case, session, settings)

    def summarize(self, case: CaseData, result: ProjectResult) -> Summary:
        works = case["works"]["name"]
        if result["open"]:
            return Summary(NEEDS_REVIEW, works)
        return Summary(CALCULATED, works, outcome=f"対象{result['houses_in_zone']:,}棟")

    def link(self, case: WorksProject, links: Links) -> WorksProject:
        if case.ground is None:
            return case
        return case.model_copy(update={"ground": with_boring(case.ground, links, "ground")})

    def parties(self, record: RecordBody) -> Sequence[Party]:
        return houses.parties(record)

    def houses(self, record: RecordBody) -> Iterable[House]:
        return houses.houses(record)


KIND = WorksProjectKind()
