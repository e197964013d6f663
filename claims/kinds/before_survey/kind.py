"""What a before survey offers the rest of the product."""

from collections.abc import Callable, Iterator

from claims.base.messages import _
from claims.kinds.before_survey import procedure
from claims.kinds.before_survey.model import BeforeSurvey
from claims.kinds.before_survey.procedure import BeforeResult
from claims.kinds.kind import Data, Duplicates, Kind, Links, Summary
from claims.kinds.workflow import AGREED, EXPLAINED, House, Party, Start
from claims.kinds.works_claim import duplicates, inheritance, links
from claims.kinds.works_claim.prefill import houses_of


def _from_project(project: Data, number: str) -> Data:
    """Only what is known before the works, so that their completion does not make this another survey."""
    given = inheritance.from_project(project, number)
    works = {key: value for key, value in given["works"].items() if key not in ("completed_on", "ongoing")}
    return {key: value for key, value in given.items() if key != "ground"} | {"works": works}


def _complete(typed: Data, files: Links) -> Data:
    data, project = inheritance.with_project(typed, files, _from_project)
    return data | {"people": project["people"]} if project.get("people") and not data.get("people") else data


def _starts(record: Data, link: str, _link_to: Callable[[str], str]) -> Iterator[Start]:
    if record["kind"] == "works_project":
        for fixed, given in houses_of(record, link.partition("#")[0]):
            own = {"id": f"{record['id']}-{fixed['house']}-事前", "people": given["people"]}
            yield Start(fixed["house"], fixed | own, fixed, is_due=given["in_zone"] is not False)


def _owners(case: Data) -> list[Data]:
    return [each for each in case["people"] if each["role"] == "owner"] or case["people"]


def _summarize(case: Data, result: BeforeResult) -> Summary:
    return Summary(
        result["status"],
        "、".join(each["name"] for each in _owners(case)),
        case["building"]["address"],
        "",
        None,
    )


KIND = Kind(
    name="before_survey",
    title="建物の事前調査",
    model=BeforeSurvey,
    result=BeforeResult,
    example="before-survey.yaml",
    decide=procedure.decide,
    complete=_complete,
    inherited=inheritance.inherited,
    starts=_starts,
    link=links.with_pictures,
    photographs=links.photographs,
    summarize=_summarize,
    figures={"damages": _("damages already there: {value:,}")},
    duplicates=Duplicates(
        lambda record: [duplicates.house_key(record["case"], "before")],
        duplicates.same_house,
        _("the ledger holds another before survey of this house ({ids})"),
        "second_surveys",
        outlasts_replacement=False,
    ),
    group=lambda case: case["works"]["name"],
    steps=(EXPLAINED, AGREED),
    parties=lambda record: [
        Party(str(row), each["name"]) for row, each in enumerate(_owners(record["case"]), 1)
    ],
    houses=lambda record: [
        House("surveyed", record["case"].get("house", ""), record["case"]["building"]["address"])
    ],
    fixed_once_approved=True,
    follows=("project",),
)
