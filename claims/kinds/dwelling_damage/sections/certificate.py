"""The 罹災証明書, with a second sheet on resurvey and support."""

from collections.abc import Iterator
from math import ceil

from claims.documents.blocks import Block, Fields, PageBreak, Paragraph, Title
from claims.documents.japanese import yen
from claims.kinds import common
from claims.kinds.dwelling_damage.editions import grades
from claims.kinds.dwelling_damage.sections import View
from claims.kinds.view import Paper

# In large type: the lines that the page has room for, and the characters that a line is sure to hold.
ROOM, LABEL_LENGTH, TEXT_LENGTH = 23, 13, 25


def _lines(text: str, length: int) -> int:
    return sum(max(1, ceil(len(line) / length)) for line in text.splitlines())


def _air(lines: int) -> Iterator[Block]:
    if lines > 0:
        yield Paragraph("\n".join("　" * lines))


def _grades(view: View) -> str:
    old = view.result["edition"] == "2011-05"
    pack = view.packs.get("dwelling-certificate")
    listed = pack["grades"] if pack else grades(view.result["edition"])
    lightest = view.say("lightest_old" if old else "lightest")
    return "\n".join(
        ("■" if grade == view.result["grade"] else "□") + " " + (lightest if grade == listed[-1] else grade)
        for grade in listed
    )


def _certificate(view: View) -> Iterator[Block]:
    case = view.case
    yield Paragraph(view.say("case_number", id=case.id), "right")
    if case.document_number:
        yield Paragraph(case.document_number, "right")
    yield Title(view.say("certificate"))
    rows: list[tuple[str, str]] = [
        (view.say("householder_address"), case.householder.address),
        (view.say("householder_name"), case.householder.name),
        (
            view.say("cause"),
            view.say("cause_text", date=view.day(case.disaster.date), name=case.disaster.name),
        ),
        (view.say("dwelling_address"), case.dwelling.address),
        (view.say("grade"), _grades(view)),
        *((box.label, box.text) for box in case.certificate_boxes or ()),
    ]
    # Long entries cost the closing its air first, and then the table its large type.
    spare = ROOM - sum(max(_lines(label, LABEL_LENGTH), _lines(text, TEXT_LENGTH)) for label, text in rows)
    air = min(spare // 4, 2)
    yield Fields(rows, roomy=spare >= 0)
    yield view.remark("what_a_dwelling_is")
    if earlier := view.result["replaces"]:
        yield view.remark("replaces_text", id=earlier["id"], date=view.day(earlier["decision_date"]))
    yield from _air(2 * air)
    yield view.paragraph("certifies")
    yield from _air(air)
    yield Paragraph(f"　　{view.day(case.decision_date)}")
    yield from _air(air)
    yield Paragraph(view.say("sealed", head=view.settings.head or view.say("blank_mayor")), "right")


def _grant(view: View) -> Iterator[Block]:
    figures, pack = view.result["grant"], view.packs["rebuilding-grant"]
    if figures is None or view.case.household.grant_area is False:
        return
    if pack["household_class"] == "ineligible":
        yield view.paragraph("grant_if_demolished")
    elif not view.case.household.grant_area or pack["household_class"] is None:
        yield view.paragraph("grant_possible")
    else:

        def part(amount: int | None, deadline: str | None) -> str | None:
            text = view.say("depends") if amount is None else view.say("estimate", amount=yen(amount))
            return (
                None
                if amount == 0
                else text + (view.say("apply_by", date=view.day(deadline)) if deadline else "")
            )

        yield view.paragraph("grant_likely")
        yield view.fields(
            base_yen=part(figures["base_yen"], figures["base_deadline"]),
            addition_yen=part(figures["addition_yen"], figures["addition_deadline"]),
        )
        yield view.remark("grant_note")


def _guide(view: View) -> Iterator[Block]:
    yield Title(view.say("guide"))
    yield view.subheading("doubts")
    yield view.paragraph("ask_second_survey" if view.case.survey.stage == 1 else "ask_resurvey")
    yield view.paragraph("keep_photographs")
    yield view.subheading("support")
    yield view.paragraph("support_lead")
    yield from _grant(view)
    yield view.subheading("asking")
    yield from common.contact(view)


def for_household(view: View) -> Iterator[Paper]:
    person = view.case.householder
    blocks = [*_certificate(view), PageBreak(), *_guide(view)]
    yield Paper("certificate", view.say("certificate"), blocks, person.name, person.address)
