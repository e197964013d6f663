"""The first page of the office's file: what the person who must stamp it needs."""

from collections.abc import Iterator

from claims.base.exact import Exact
from claims.documents.blocks import Banner, Block, Cell, Paragraph
from claims.documents.japanese import percent, span, yen
from claims.fields.models import value_of
from claims.kinds import common
from claims.kinds.view import DASH, numbered, short_code
from claims.kinds.works_claim.document import WorksView, findings
from claims.kinds.works_claim.model import FOUNDATIONS, HEADS, METHODS, NO_BEFORE_SURVEY, ROLES, STRUCTURES


def share_text(share: Exact | None) -> str:
    """Writes an owner's share as a fraction, as a register of title does."""
    if not share:
        return DASH
    return "全部" if share == 1 else f"{share.numerator}/{share.denominator}"


def _building(view: WorksView) -> str:
    """Returns the building's address, with what is known of it in brackets."""
    building = view.case.building
    traits = []
    if building.structure:
        traits.append(STRUCTURES[building.structure])
    if building.storeys:
        traits.append(view.say("one_storey" if building.storeys == 1 else "storeys", count=building.storeys))
    if building.foundation:
        traits.append(FOUNDATIONS[building.foundation])
    if building.age_years is not None:
        traits.append(view.say("age", years=view.reading(building.age_years)))
    return f"{building.address}（{'、'.join(traits)}）" if traits else building.address


def _before_survey(view: WorksView) -> str:
    if not view.packs["works-entitlement"].get("no_before_survey"):
        return view.day(view.case.surveys.before_on)
    why = view.case.surveys.no_before_survey
    if why is None or why == "other":
        return view.say("not_made")
    return f"{view.say('not_made')}（{NO_BEFORE_SURVEY[why]}）"


def _surveys(view: WorksView) -> str | None:
    surveys = view.case.surveys
    has_date = surveys.before_on or surveys.after_on
    if not (has_date or view.result["criteria"]):
        return None
    return view.say("surveys_text", before=_before_survey(view), after=view.day(surveys.after_on))


def _works_period(view: WorksView) -> str:
    works = view.case.works
    end = view.say("ongoing") if works.ongoing else view.day(works.completed_on)
    if works.started_on:
        return view.say("period", start=view.day(works.started_on), end=end)
    if works.completed_on:
        return view.say("period_end", end=end)
    return view.say("under_way" if works.ongoing else "period_unknown")


def _cited_records(view: WorksView) -> Iterator[str]:
    for name in ("project", "before_survey"):
        link = getattr(view.case, name)
        if link and link.content:
            code = short_code(link.sha256)
            yield view.say(f"cited_{name}", id=link.content["id"], house=view.case.house, code=code)


def _outline(view: WorksView) -> Block:
    """Returns the box that says what the case is about. A payable claim names its people among the payees."""
    case = view.case
    works = case.works
    claimants = "、".join(each.name for each in case.claimants if each.claimed is not False)
    return view.fields(
        works=view.say("works_text", name=works.name, authority=works.authority, period=_works_period(view)),
        building=_building(view),
        claimants=None if view.result["status"] == "payable" else claimants,
        heads="、".join(HEADS[head] for head in HEADS if head in case.heads) if case.heads else None,
        surveys=_surveys(view),
        cited="\n".join(_cited_records(view)) or None,
    )


def claim_period(view: WorksView) -> str:
    """Returns the time allowed for a claim, in words."""
    return span(view.packs["works-entitlement"]["claim_period"])


def _timing(view: WorksView) -> Iterator[str]:
    """Yields one sentence for each date of claim, naming its claimants where the dates differ."""
    case = view.case
    entitlement = view.packs["works-entitlement"]
    if case.works.ongoing:
        yield view.say("in_time_ongoing")
        return
    # Release 0.1 had one answer for all the claimants.
    count = len(case.claimants)
    prompt = entitlement.get("claimants.by_deadline") or [entitlement["by_deadline"]] * count
    timely = entitlement.get("claimants.timely") or [view.result["in_time"]] * count
    groups: dict[tuple[str, str], list[str]] = {}
    for claimant, by_deadline, in_time in zip(case.claimants, prompt, timely, strict=True):
        if claimant.claimed is False or in_time is None:
            continue
        if by_deadline:
            key = "in_time"
        elif in_time:
            key = "in_time_excused"
        else:
            key = "late"
        day = view.day(claimant.claimed_on or case.claimed_on)
        groups.setdefault((key, day), []).append(claimant.name)
    deadline = view.day(view.result["claim_deadline"])
    for (key, day), names in groups.items():
        whose = view.say("whose", names="、".join(names)) if len(groups) > 1 else ""
        yield view.say(key, whose=whose, claimed=day, deadline=deadline, period=claim_period(view))


def _denied(view: WorksView, *names: str) -> Iterator[str]:
    """Yields a sentence for each of these findings that the officer made in the negative."""
    for name in names:
        finding = getattr(view.case.findings, name)
        if finding and not finding.value:
            yield view.say(f"not_{name}")


def _grounds_for_refusal(view: WorksView) -> Iterator[str]:
    timely = view.packs["works-entitlement"].get("claimants.timely") or []
    if view.result["in_time"] is False or False in timely:
        yield from _timing(view)
    yield from _denied(view, "caused_by_works", "function_impaired", "emergency_needed")


def _entitlement(view: WorksView) -> Iterator[str]:
    entitlement = view.packs["works-entitlement"]
    if not entitlement["entitled"]:
        return
    impaired = value_of(view.case.findings.function_impaired)
    if impaired:
        yield view.say(f"entitled_{view.case.cause}")
    if entitlement.get("emergency_due"):
        yield view.say("entitled_emergency" if impaired else "entitled_prevention")
    if entitlement.get("other_loss_due"):
        yield view.say("entitled_other_loss")
    if entitlement.get("restoration_claimed"):
        yield from _denied(view, "function_impaired")
    if entitlement.get("no_before_survey") and view.result["method"]:
        yield view.say("without_before_survey")


def _extent_in_brackets(view: WorksView) -> str:
    extent = view.result["extent"]
    return f"（{view.packs['correction-criteria'].term(extent)}）" if extent else ""


def _method(view: WorksView) -> str:
    """Returns the sentence that gives the method of restoration, with the items that were met."""
    method = view.result["method"]
    if method == "correction" and not view.result["correction_required"]:
        return view.say("method_partial")
    states = view.result["criteria"] or {}
    met = "、".join(view.say(item) for item, state in states.items() if state.startswith("met"))
    key = "method_nothing_met" if method == "repair" and not met else f"method_{method}"
    return view.say(key, met=met, extent=_extent_in_brackets(view))


def _method_in_short(view: WorksView) -> str:
    method = view.result["method"]
    if method is None:
        return view.say("no_restoration")
    return view.say("method_is", method=METHODS[method] + _extent_in_brackets(view))


def _reasons(view: WorksView) -> Iterator[str]:
    result = view.result
    amount = view.packs["works-amount"]
    yield from _timing(view)
    yield from _entitlement(view)
    if (check := result.get("cause_check")) and check["against_finding"]:
        yield view.say("finding_against_check")
    if result["method"]:
        yield _method(view)
    if result["deduction_yen"]:
        yield view.say("deducted", amount=yen(result["deduction_yen"]))
    if result["age_reduction_yen"]:
        yield view.say("reduced_for_age", amount=yen(result["age_reduction_yen"]))
    if amount["borne_share"] not in (None, 1):
        yield view.say("shared", share=percent(amount["borne_share"], 2, trim=True))
    if waiting := [each.name for each in view.case.claimants if each.claimed is False]:
        yield view.say("not_claimed", names="、".join(waiting))


def _payees(view: WorksView) -> Block:
    amount = view.packs["works-amount"]
    rows: list[list[str | Cell]] = []
    for claimant, figures in zip(view.case.claimants, amount.rows("claimants"), strict=True):
        payment: str | Cell
        if claimant.claimed is False:
            payment = view.say("no_claim")
        else:
            payment = amount.cell(yen(figures["payment"]), "claimants.payment", figures["row"], strong=True)
        address = claimant.address or DASH
        rows.append([claimant.name, address, ROLES[claimant.role], share_text(claimant.share), payment])
    return view.table("payees", rows)


def _banner(view: WorksView) -> Banner:
    result = view.result
    status = result["status"]
    if status != "payable":
        return Banner(view.say(f"banner_{status}"), view.say(f"detail_{status}"))
    total = view.say("banner_payable", total=yen(result["total_yen"] or 0))
    tax = view.say("tax_included", tax=yen(result["tax_yen"])) if result["tax_yen"] else view.say("no_tax")
    return Banner(total, f"{_method_in_short(view)}　　{tax}")


def _reasoning(view: WorksView) -> Iterator[Block]:
    """Yields the numbered reasons for the decision, or for a case under review what is settled so far."""
    status = view.result["status"]
    reasons = list(_grounds_for_refusal(view) if status == "not_payable" else _reasons(view))
    if not reasons:
        return
    if status == "payable":
        reasons.append(view.say("final_payment"))
    yield view.subheading("settled_so_far" if status == "needs_review" else "reasons")
    yield from numbered(reasons)


def page(view: WorksView) -> Iterator[Block]:
    """Yields the decision, what is open or queried, the findings, the payees and the reasons."""
    status = view.result["status"]
    yield from common.opening(view, view.case.works.authority)
    yield view.paragraph(f"lead_{status}")
    yield _banner(view)
    yield _outline(view)
    if status == "needs_review":
        yield view.subheading("open_points")
        yield from common.open_points(view)
    yield from common.queries(view)
    yield from findings.table(view)
    if status == "payable":
        yield view.subheading("payees")
        yield _payees(view)
    yield from _reasoning(view)
    adopted_by = view.settings.adopted_by
    adoption = view.say("adopted" if adopted_by else "not_adopted", basis=adopted_by)
    yield Paragraph(view.say("short_names") + adoption, small=True)
