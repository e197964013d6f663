"""The 罹災証明書. It is printed only for a dwelling that has its grade."""

from collections.abc import Iterator
from math import ceil

from claims.documents.blocks import Block, Fields, PageBreak, Paragraph, Title
from claims.kinds import common
from claims.kinds.dwelling_damage.editions import grades
from claims.kinds.dwelling_damage.sections import View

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
    lightest = view.say("lightest_2011" if old else "lightest")
    return "\n".join(
        ("■" if grade == view.result["grade"] else "□") + " " + (lightest if grade == listed[-1] else grade)
        for grade in listed
    )


def page(view: View) -> Iterator[Block]:
    if view.result["status"] != "certified":
        return
    case, settings = view.case, view.settings
    yield Paragraph(view.say("case_number", id=case.id), "right")
    if case.document_number:
        yield Paragraph(case.document_number, "right")
    yield Title(view.title)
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
    yield Paragraph(view.say("signed", head=settings.head or view.say("blank_mayor")), "right")
    yield from common.approval(view)
    yield PageBreak(new_paper=True)
