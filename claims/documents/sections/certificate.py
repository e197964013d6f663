"""The 罹災証明書. It is printed only for a dwelling that has its grade."""

from collections.abc import Iterator

from claims.documents.blocks import Block, Cell, Fields, PageBreak, Paragraph, Title
from claims.documents.sections import common
from claims.documents.view import View
from claims.dwellings.certification import GRADES

GRADES_OF_2011 = ("全壊", "大規模半壊", "半壊", "一部損壊")


def _grades(view: View) -> str:
    old = view.result["edition"] == "2011-05"
    lightest = view.say("lightest_2011" if old else "lightest")
    return "\n".join(
        ("■" if grade == view.result["grade"] else "□") + " " + (lightest if grade == GRADES[0] else grade)
        for grade in (GRADES_OF_2011 if old else reversed(GRADES))
    )


def page(view: View) -> Iterator[Block]:
    if view.result["status"] != "certified":
        return
    case, settings = view.case, view.settings
    yield Paragraph(view.say("case_number", id=case.id), "right")
    if case.document_number:
        yield Paragraph(case.document_number, "right")
    yield Title(view.title)
    rows: list[tuple[str, str | Cell]] = [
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
    yield Fields(rows, roomy=True)
    yield view.remark("what_a_dwelling_is")
    if earlier := view.result["replaces"]:
        yield view.remark("replaces_text", id=earlier["id"], date=view.day(earlier["decision_date"]))
    yield view.paragraph("certifies")
    yield Paragraph(f"　　{view.day(case.decision_date)}")
    yield Paragraph(view.say("signed", head=settings.head or view.say("blank_mayor")), "right")
    yield from common.approval(view)
    yield PageBreak()
