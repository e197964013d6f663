"""The 罹災証明書, with a second page on resurvey and support; and the 被災証明書 of other buildings."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from claims.documents.blocks import Block, Fields, PageBreak, Paragraph, Title
from claims.documents.japanese import yen
from claims.kinds import common
from claims.kinds.dwelling_damage.document import DwellingView, states_grade, survey_type
from claims.kinds.dwelling_damage.editions import grades
from claims.kinds.dwelling_damage.result import Grant
from claims.kinds.view import Paper

# In large type: the lines that the page has room for, and the characters that a line is sure to hold.
ROOM = 23
LABEL_LENGTH = 13
TEXT_LENGTH = 25
# Keys of the form's wording, by the type of the survey.
REPLACING_SURVEYS = {"second": "second_survey", "resurvey": "resurvey"}
NEXT_SURVEYS = {"first": "ask_second_survey", "self_assessment": "ask_visit"}


def _lines(text: str, length: int) -> int:
    return sum(max(1, ceil(len(line) / length)) for line in text.splitlines())


def _blank_lines(lines: int) -> Iterator[Block]:
    if lines > 0:
        yield Paragraph("\n".join("　" * lines))


class Holder(NamedTuple):
    """A household that gets a certificate, with what was decided for it."""

    name: str
    address: str
    dwelling: str
    grade: str | None
    grant: Grant | None
    household_class: str | None
    emergency_repair: bool | None


def _holders(view: DwellingView) -> Iterator[Holder]:
    """Yields the first household, and then each other household of a block."""
    case = view.case
    result = view.result
    first = case.householder
    grant = view.packs.get("rebuilding-grant")
    yield Holder(
        first.name,
        first.address,
        "　".join(filter(None, [case.dwelling.address, first.unit])),
        result["grade"] or result.get("building_grade"),
        result["grant"],
        grant["household_class"] if grant else None,
        result.get("emergency_repair"),
    )
    for flat, own in zip(case.other_households or (), result.get("other_households", ()), strict=True):
        dwelling = f"{case.dwelling.address}　{flat.unit}"
        yield Holder(
            flat.name,
            flat.address or dwelling,
            dwelling,
            own["grade"],
            own["grant"],
            own["household_class"],
            own["emergency_repair"],
        )


def _grade_boxes(view: DwellingView, chosen: str | None) -> str:
    """Returns a line for each grade of the edition, with the box of `chosen` filled."""
    pack = view.packs.get("dwelling-certificate")
    listed = pack["grades"] if pack else grades(view.result["edition"])
    lightest = view.say("lightest" if "準半壊" in listed else "lightest_old")
    lines = []
    for grade in listed:
        box = "■" if grade == chosen else "□"
        name = lightest if grade == listed[-1] else grade
        lines.append(f"{box} {name}")
    return "\n".join(lines)


def _entries(view: DwellingView, holder: Holder) -> list[tuple[str, str]]:
    """Returns the label and the text of each row of the certificate's table."""
    case = view.case
    cause = view.say("cause_text", date=view.day(case.disaster.date), name=case.disaster.name)
    grade = _grade_boxes(view, holder.grade) if states_grade(view) else None
    if case.dwelling.lived_in:
        entries = {
            "householder_address": holder.address,
            "householder_name": holder.name,
            "cause": cause,
            "dwelling_address": holder.dwelling,
            "grade": grade,
        }
    else:
        entries = {
            "applicant_address": holder.address,
            "applicant_name": holder.name,
            "building_cause": cause,
            "building": holder.dwelling,
            "building_use": case.dwelling.use,
            "building_damage": case.survey.description,
            "building_grade": grade,
        }
    own = [(view.say(key), text) for key, text in entries.items() if text]
    return own + [(box.label, box.text) for box in case.certificate_boxes or ()]


def _title(view: DwellingView) -> str:
    return view.say("certificate" if view.case.dwelling.lived_in else "building_certificate")


def _certificate(view: DwellingView, holder: Holder) -> Iterator[Block]:
    case = view.case
    rows = _entries(view, holder)
    yield Paragraph(view.say("case_number", id=case.id), "right")
    if case.document_number:
        yield Paragraph(case.document_number, "right")
    yield Title(_title(view))
    # Long entries cost the closing its air first, and then the table its large type.
    spare = ROOM - sum(max(_lines(label, LABEL_LENGTH), _lines(text, TEXT_LENGTH)) for label, text in rows)
    air = min(spare // 4, 2)
    yield Fields(rows, roomy=spare >= 0)
    yield view.remark("what_a_dwelling_is" if case.dwelling.lived_in else "not_for_a_dwelling")
    if (earlier := view.result["replaces"]) and earlier["grade"]:
        survey = view.say(REPLACING_SURVEYS.get(view.result.get("survey_type", ""), "new_survey"))
        yield view.remark(
            "replaces_text", survey=survey, id=earlier["id"], date=view.day(earlier["decision_date"])
        )
    yield from _blank_lines(2 * air)
    yield view.paragraph("certifies")
    yield from _blank_lines(air)
    yield Paragraph(f"　　{view.day(case.decision_date)}")
    yield from _blank_lines(air)
    yield Paragraph(view.say("sealed", head=view.settings.head or view.say("blank_mayor")), "right")


def _grant_part(view: DwellingView, amount: int | None, deadline: str | None) -> str | None:
    """Words one part of the grant with its deadline. Returns None for a part that is not paid."""
    if amount == 0:
        return None
    text = view.say("depends") if amount is None else view.say("estimate", amount=yen(amount))
    if deadline:
        text += view.say("apply_by", date=view.day(deadline))
    return text


def _grant(view: DwellingView, holder: Holder) -> Iterator[Block]:
    figures = holder.grant
    if figures is None or view.case.household.grant_area is False:
        return
    if holder.household_class == "ineligible":
        yield view.paragraph("grant_if_demolished")
    elif not view.case.household.grant_area or holder.household_class is None:
        is_light = holder.grade in ("準半壊", "一部損壊")
        yield view.paragraph("grant_if_demolished" if is_light else "grant_possible")
    else:
        yield view.paragraph("grant_likely")
        yield view.fields(
            base_yen=_grant_part(view, figures["base_yen"], figures["base_deadline"]),
            addition_yen=_grant_part(view, figures["addition_yen"], figures["addition_deadline"]),
        )
        yield view.remark("grant_note")


def _emergency_repair(view: DwellingView, holder: Holder) -> Paragraph:
    settings = view.settings
    limit = settings.lesser_repair_limit_yen if holder.grade == "準半壊" else settings.repair_limit_yen
    text = view.say("emergency_repair")
    if limit:
        text += view.say("repair_limit", amount=yen(limit))
    return Paragraph(text)


def _guide(view: DwellingView, holder: Holder) -> Iterator[Block]:
    """Yields the second page: how to ask for another survey, and what support the grade opens."""
    yield Title(view.say("guide"))
    yield view.subheading("doubts")
    yield view.paragraph(NEXT_SURVEYS.get(survey_type(view), "ask_resurvey"))
    yield view.paragraph("keep_photographs")
    certificate = view.packs.get("dwelling-certificate")
    keeps_heavier = certificate is not None and certificate["keep_heavier"]
    if holder.grade != "一部損壊" and not keeps_heavier:
        yield view.paragraph("may_be_lighter")
    yield view.subheading("support")
    yield view.paragraph("support_lead")
    yield from _grant(view, holder)
    if holder.emergency_repair:
        yield _emergency_repair(view, holder)
    yield view.subheading("asking")


def for_households(view: DwellingView) -> Iterator[Paper]:
    """Yields a certificate for each household. That of a dwelling has the guide as a second page."""
    for number, holder in enumerate(_holders(view), 1):
        guide = [PageBreak(), *_guide(view, holder)] if view.case.dwelling.lived_in else list(_blank_lines(1))
        blocks = [*_certificate(view, holder), *guide, *common.contact(view)]
        name = "certificate" if number == 1 else f"certificate-{number}"
        yield Paper(name, _title(view), blocks, holder.name, holder.address)
