"""Reads the files that a works claim names: pictures, attachments, a boring log and a liquefaction study."""

from collections.abc import Iterator
from typing import TypeVar

from claims.base.yamltext import Location
from claims.fields.models import CaseModel, LinkedFile, Model, Photograph
from claims.kinds.abilities import Links
from claims.kinds.body import CaseData, RecordBody
from claims.kinds.soil.logs import with_boring
from claims.kinds.works_claim.cause.model import CauseGround
from claims.kinds.works_claim.model import Enclosure, WorksClaim

C = TypeVar("C", bound=CaseModel)
PICTURES = ("before_photo", "after_photo", "image")


def link(case: WorksClaim, links: Links) -> WorksClaim:
    """Returns the case with the hash of every file that it names, and with what was read from each."""
    ground = _linked_ground(case.ground, links) if case.ground else None
    attachments = case.attachments
    if attachments:
        attachments = [_linked_enclosure(each, row, links) for row, each in enumerate(attachments)]
    return with_pictures(case, links).model_copy(update={"ground": ground, "attachments": attachments})


def with_pictures(case: C, links: Links) -> C:
    """Returns a claim or before survey with the pictures of its damages and drawings read.

    The pictures of a cited before survey are in its record, and need not be at hand.
    """
    before_survey = getattr(case, "before_survey", None)
    cited: dict[str, CaseData] = {}
    if before_survey and before_survey.content:
        cited = {picture["sha256"]: picture for picture in _pictures(before_survey.content)}
    lists = {}
    for name in ("damages", "drawings"):
        if rows := getattr(case, name):
            rows = [_row_with_pictures(each, (name, row), cited, links) for row, each in enumerate(rows)]
        lists[name] = rows
    return case.model_copy(update=lists)


def photographs(case: CaseData) -> Iterator[str]:
    """Yields the hashes of the case's pictures, and then of its attachments."""
    for picture in _pictures(case):
        yield picture["sha256"]
    for enclosure in case.get("attachments", ()):
        yield enclosure["document"]["sha256"]


def _pictures(case: CaseData) -> Iterator[CaseData]:
    for row in (*case.get("damages", ()), *case.get("drawings", ())):
        yield from (row[name] for name in PICTURES if name in row)


def _cited_picture(named: LinkedFile, cited: dict[str, CaseData]) -> CaseData | None:
    """Returns the cited picture that `named` means: by its hash if it has one, or else by its file's name."""
    if named.sha256:
        return cited.get(named.sha256)
    return next((picture for picture in cited.values() if picture["file"] == named.file), None)


def _row_with_pictures(row: Model, location: Location, cited: dict[str, CaseData], links: Links) -> Model:
    pictures: dict[str, LinkedFile] = {}
    for name in PICTURES:
        named = getattr(row, name, None)
        if named is None:
            continue
        earlier = None if name == "after_photo" else _cited_picture(named, cited)
        if earlier:
            pictures[name] = Photograph.model_validate(earlier)
            links.kept(pictures[name])
        else:
            pictures[name] = links.photograph(named, (*location, name))
    return row.model_copy(update=pictures)


def _linked_enclosure(enclosure: Enclosure, row: int, links: Links) -> Enclosure:
    document = links.attachment(enclosure.document, ("attachments", row, "document"))
    return enclosure.model_copy(update={"document": document})


def _study_summary(record: RecordBody) -> CaseData:
    """Returns what a claim keeps of the record of a liquefaction study."""
    return {
        **{key: record["case"].get(key) for key in ("id", "magnitude", "acceleration_gal")},
        **{key: record["result"].get(key) for key in ("pl", "dcy_cm", "rank_by_pl", "rank_by_dcy")},
    }


def _linked_ground(ground: CauseGround, links: Links) -> CauseGround:
    ground = with_boring(ground, links, "ground")
    earthquake = ground.earthquake
    if earthquake is None or earthquake.study is None:
        return ground
    location = ("ground", "earthquake", "study")
    study = links.record(earthquake.study, "liquefaction_potential", _study_summary, location)
    return ground.model_copy(update={"earthquake": earthquake.model_copy(update={"study": study})})
