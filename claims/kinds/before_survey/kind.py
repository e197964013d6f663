"""What a before survey offers the rest of the product."""

from collections.abc import Callable, Iterable, Iterator

from claims.base.messages import _
from claims.engine.session import Session
from claims.kinds.abilities import HasDuplicates, Inherits, InRegister, Links, LinksFiles
from claims.kinds.before_survey import procedure
from claims.kinds.before_survey.model import BeforeSurvey
from claims.kinds.before_survey.result import BeforeResult
from claims.kinds.before_survey.ties import MEASURINGS
from claims.kinds.body import CaseData, NoWorkings, RecordBody
from claims.kinds.kind import Kind, Outcome, Summary
from claims.kinds.settings import Settings
from claims.kinds.workflow import AGREED, EXPLAINED, House, Party, Start
from claims.kinds.works_claim import duplicates, inheritance
from claims.kinds.works_claim.links import photographs, with_pictures
from claims.kinds.works_claim.prefill import houses_of


def _from_project(project: RecordBody, number: str) -> CaseData:
    """Takes only what is known before the works, so that their completion does not change the survey."""
    given = inheritance.from_project(project, number)
    works = {key: value for key, value in given["works"].items() if key not in ("completed_on", "ongoing")}
    return {key: value for key, value in given.items() if key != "ground"} | {"works": works}


def _owners(case: CaseData) -> list[CaseData]:
    """Returns the owners, or everyone where no owner is named."""
    return [each for each in case["people"] if each["role"] == "owner"] or case["people"]


class BeforeSurveyKind(Kind[BeforeSurvey, BeforeResult], LinksFiles, Inherits, InRegister, HasDuplicates):
    """The survey of one building before the works begin."""

    name = "before_survey"
    title = "建物の事前調査"
    example = "before-survey.yaml"
    model = BeforeSurvey
    result = BeforeResult
    measurings = MEASURINGS
    figures = {"damages": _("damages already there: {value:,}")}
    steps = (EXPLAINED, AGREED)
    duplicate_warning = _("the ledger holds another before survey of this house ({ids})")
    duplicate_list = "second_surveys"

    def decide(
        self, case: BeforeSurvey, session: Session, settings: Settings
    ) -> Outcome[BeforeResult, NoWorkings]:
        return procedure.decide(case, session, settings)

    def summarize(self, case: CaseData, result: BeforeResult) -> Summary:
        names = "、".join(each["name"] for each in _owners(case))
        return Summary(result["status"], names, case["building"]["address"])

    def link(self, case: BeforeSurvey, links: Links) -> BeforeSurvey:
        return with_pictures(case, links)

    def photographs(self, case: CaseData) -> Iterable[str]:
        return photographs(case)

    def complete(self, typed: CaseData, links: Links) -> CaseData:
        case, project = inheritance.with_project(typed, links, _from_project)
        if project.get("people") and not case.get("people"):
            return case | {"people": project["people"]}
        return case

    def inherited(self, case: CaseData) -> CaseData:
        return inheritance.inherited(case)

    def starts(self, record: RecordBody, link: str, link_to: Callable[[str], str]) -> Iterator[Start]:
        if record["kind"] != "works_project":
            return
        for fixed, given in houses_of(record, link.partition("#")[0]):
            own = {"id": f"{record['id']}-{fixed['house']}-事前", "people": given["people"]}
            yield Start(fixed["house"], fixed | own, fixed, is_due=given["in_zone"] is not False)

    def parties(self, record: RecordBody) -> list[Party]:
        return [Party(str(row), each["name"]) for row, each in enumerate(_owners(record["case"]), 1)]

    def houses(self, record: RecordBody) -> list[House]:
        case = record["case"]
        return [House("surveyed", case.get("house", ""), case["building"]["address"])]

    def duplicate_keys(self, record: RecordBody) -> list[str]:
        return [duplicates.house_key(record["case"], "before")]

    def overlaps(self, first: RecordBody, second: RecordBody) -> bool:
        return duplicates.same_house(first, second)


KIND = BeforeSurveyKind()
