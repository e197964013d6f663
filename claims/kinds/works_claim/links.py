"""The files that a works claim names."""

from collections.abc import Iterator
from typing import Any, TypeVar

from claims.base.yamltext import Location
from claims.fields.models import CaseModel, LinkedFile, Model, Photograph
from claims.kinds.abilities import Links
from claims.kinds.body import CaseData, RecordBody
from claims.kinds.soil.logs import with_boring
from claims.kinds.works_claim.model import WorksClaim

C = TypeVar("C", bound=CaseModel)
PICTURES = ("before_photo", "after_photo", "image")


def with_pictures(case: C, links: Links) -> C:
    """Those of a before survey are in its record, and need not be at hand."""
    before = getattr(case, "before_survey", None)
    cited = {each["sha256"]: each for each in _pictures((before and before.content) or {})}

    def read(row: Model, location: Location) -> Model:
        pictures: dict[str, LinkedFile] = {}
        for name in PICTURES:
            if (named := getattr(row, name, None)) is None:
                continue
            if name != "after_photo" and (
                same := [
                    each
                    for each in cited.values()
                    if named.sha256 == each["sha256"] or (not named.sha256 and named.file == each["file"])
                ]
            ):
                pictures[name] = Photograph.model_validate(same[0])
                links.kept(pictures[name])
            else:
                pictures[name] = links.photograph(named, (*location, name))
        return row.model_copy(update=pictures)

    rows = {name: getattr(case, name) for name in ("damages", "drawings")}
    return case.model_copy(
        update={
            name: own and [read(each, (name, row)) for row, each in enumerate(own)]
            for name, own in rows.items()
        }
    )


def _study_summary(record: RecordBody) -> dict[str, Any]:
    return {
        **{key: record["case"].get(key) for key in ("id", "magnitude", "acceleration_gal")},
        **{key: record["result"].get(key) for key in ("pl", "dcy_cm", "rank_by_pl", "rank_by_dcy")},
    }


def link(case: WorksClaim, links: Links) -> WorksClaim:
    ground = case.ground and with_boring(case.ground, links, "ground")
    if ground and ground.earthquake and ground.earthquake.study:
        study = links.record(
            ground.earthquake.study,
            "liquefaction_potential",
            _study_summary,
            ("ground", "earthquake", "study"),
        )
        ground = ground.model_copy(
            update={"earthquake": ground.earthquake.model_copy(update={"study": study})}
        )
    enclosed = case.attachments and [
        each.model_copy(
            update={"document": links.attachment(each.document, ("attachments", row, "document"))}
        )
        for row, each in enumerate(case.attachments)
    ]
    return with_pictures(case, links).model_copy(update={"ground": ground, "attachments": enclosed})


def _pictures(case: CaseData) -> Iterator[CaseData]:
    for row in (*case.get("damages", ()), *case.get("drawings", ())):
        yield from (row[name] for name in PICTURES if name in row)


def photographs(case: CaseData) -> Iterator[str]:
    return (
        each["sha256"]
        for each in (*_pictures(case), *(row["document"] for row in case.get("attachments", ())))
    )
