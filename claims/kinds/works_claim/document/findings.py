"""The officer's findings on a works claim, each with its reason."""

from collections.abc import Iterator

from claims.documents.blocks import Block
from claims.documents.japanese import percent, yen
from claims.fields.models import Finding, RatioFinding, YenFinding
from claims.kinds.works_claim.document import View
from claims.kinds.works_claim.model import Findings
from claims.kinds.works_claim.price_book import ACTIONS
from claims.kinds.works_claim.survey import CHANGES


def _value(view: View, finding: Finding | RatioFinding | YenFinding) -> str:
    if isinstance(finding, YenFinding):
        return yen(finding.value)
    if isinstance(finding, RatioFinding):
        criteria = view.packs.get("correction-criteria")
        return percent(finding.value, 2, limits=[criteria["majority"]] if criteria else [], trim=True)
    return view.say("found" if finding.value else "not_found")


def table(view: View) -> Iterator[Block]:
    rows = [
        [str(Findings.model_fields[name].title), _value(view, finding), finding.reason]
        for name, finding in view.case.findings
        if finding
    ]
    rows += [
        [
            view.say("repair_of", id=damage.id),
            ACTIONS[damage.chosen_repair.value],
            damage.chosen_repair.reason,
        ]
        for damage in view.case.damages or ()
        if damage.chosen_repair
    ]
    rows += [
        [view.say("change_of", id=damage.id), CHANGES[damage.attributed.value], damage.attributed.reason]
        for damage in view.case.damages or ()
        if damage.attributed
    ]
    yield view.subheading("findings")
    yield view.table("findings", rows) if rows else view.paragraph("no_findings")
