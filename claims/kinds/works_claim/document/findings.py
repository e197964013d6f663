"""The officer's findings on a works claim, each with its reason."""

from collections.abc import Iterator

from claims.documents.blocks import Block
from claims.documents.japanese import percent, yen
from claims.fields.models import Finding, RatioFinding, YenFinding
from claims.kinds.works_claim.costs.price_book import ACTIONS
from claims.kinds.works_claim.document import WorksView
from claims.kinds.works_claim.model import Findings
from claims.kinds.works_claim.survey import CHANGES


def _value(view: WorksView, finding: Finding | RatioFinding | YenFinding) -> str:
    if isinstance(finding, YenFinding):
        return yen(finding.value)
    if isinstance(finding, RatioFinding):
        criteria = view.packs.get("correction-criteria")
        return percent(finding.value, 2, limits=[criteria["majority"]] if criteria else [], trim=True)
    return view.say("found" if finding.value else "not_found")


def table(view: WorksView) -> Iterator[Block]:
    """Yields the findings on the whole case, and then those on single damages."""
    damages = view.case.damages or []
    rows = [
        [str(Findings.model_fields[name].title), _value(view, finding), finding.reason]
        for name, finding in view.case.findings
        if finding
    ]
    for damage in damages:
        if chosen := damage.chosen_repair:
            rows.append([view.say("repair_of", id=damage.id), ACTIONS[chosen.value], chosen.reason])
    for damage in damages:
        if found := damage.attributed:
            rows.append([view.say("change_of", id=damage.id), CHANGES[found.value], found.reason])
    yield view.subheading("findings")
    yield view.table("findings", rows) if rows else view.paragraph("no_findings")
