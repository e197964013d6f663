"""The first page of the office's file: what the person who must stamp it needs."""

from collections.abc import Iterator

from claims.base.exact import Exact
from claims.documents.blocks import Banner, Block, Paragraph
from claims.documents.japanese import percent, span, yen
from claims.fields.models import value_of
from claims.kinds import common
from claims.kinds.view import DASH, numbered, short_code
from claims.kinds.works_claim.document import View, findings
from claims.kinds.works_claim.model import FOUNDATIONS, HEADS, METHODS, NO_BEFORE_SURVEY, ROLES, STRUCTURES


def share_text(share: Exact | None) -> str:
    if not share:
        return DASH
    return "全部" if share == 1 else f"{share.numerator}/{share.denominator}"


def _building(view: View) -> str:
    building = view.case.building
    traits = [
        STRUCTURES.get(building.structure),
        building.storeys
        and view.say("one_storey" if building.storeys == 1 else "storeys", count=building.storeys),
        FOUNDATIONS.get(building.foundation),
        None if building.age_years is None else view.say("age", years=view.reading(building.age_years)),
    ]
    described = "、".join(filter(None, traits))
    return f"{building.address}（{described}）" if described else str(building.address)


def _before_survey(view: View) -> str:
    if not view.packs["works-entitlement"].get("no_before_survey"):
        return view.day(view.case.surveys.before_on)
    why = view.case.surveys.no_before_survey
    return view.say("not_made") + (f"（{NO_BEFORE_SURVEY[why]}）" if why not in (None, "other") else "")


def _outline(view: View) -> Block:
    works, surveys = view.case.works, view.case.surveys
    end = view.say("ongoing") if works.ongoing else view.day(works.completed_on)
    period = view.say("period", start=view.day(works.started_on), end=end)
    if works.started_on is None:
        period = (
            view.say("period_end", end=end)
            if works.completed_on
            else view.say("under_way" if works.ongoing else "period_unknown")
        )
    return view.fields(
        works=view.say(
            "works_text",
            name=works.name,
            authority=works.authority,
            period=period,
        ),
        building=_building(view),
        claimants=None
        if view.result["status"] == "payable"
        else "、".join(each.name for each in view.case.claimants if each.claimed is not False),
        heads=view.case.heads and "、".join(HEADS[head] for head in HEADS if head in view.case.heads),
        surveys=view.say("surveys_text", before=_before_survey(view), after=view.day(surveys.after_on))
        if surveys.before_on or surveys.after_on or view.result["criteria"]
        else None,
        cited="\n".join(
            view.say(
                f"cited_{name}", id=link.content["id"], house=view.case.house, code=short_code(link.sha256)
            )
            for name in ("project", "before_survey")
            if (link := getattr(view.case, name)) and link.content
        )
        or None,
    )


def claim_period(view: View) -> str:
    return span(view.packs["works-entitlement"]["claim_period"])


def _timing(view: View) -> Iterator[str]:
    """One sentence for each date of claim, naming its claimants where the dates differ."""
    case, entitlement = view.case, view.packs["works-entitlement"]
    if case.works.ongoing:
        yield view.say("in_time_ongoing")
        return
    count = len(case.claimants)
    prompt = entitlement.get("claimants.by_deadline") or [entitlement["by_deadline"]] * count
    timely = entitlement.get("claimants.timely") or [view.result["in_time"]] * count
    groups: dict[tuple[str, str], list[str]] = {}
    for claimant, by_deadline, in_time in zip(case.claimants, prompt, timely, strict=True):
        if claimant.claimed is not False and in_time is not None:
            key = "in_time" if by_deadline else "in_time_excused" if in_time else "late"
            groups.setdefault((key, view.day(claimant.claimed_on or case.claimed_on)), []).append(
                claimant.name
            )
    for (key, day), names in groups.items():
        whose = view.say("whose", names="、".join(names)) if len(groups) > 1 else ""
        deadline = view.day(view.result["claim_deadline"])
        yield view.say(key, whose=whose, claimed=day, deadline=deadline, period=claim_period(view))


def _denied(view: View, *names: str) -> Iterator[str]:
    for name in names:
        finding = getattr(view.case.findings, name)
        if finding and not finding.value:
            yield view.say(f"not_{name}")


def _grounds_for_refusal(view: View) -> Iterator[str]:
    if view.result["in_time"] is False or False in (
        view.packs["works-entitlement"].get("claimants.timely") or ()
    ):
        yield from _timing(view)
    yield from _denied(view, "caused_by_works", "function_impaired", "emergency_needed")


def _entitlement(view: View) -> Iterator[str]:
    entitlement, impaired = view.packs["works-entitlement"], value_of(view.case.findings.function_impaired)
    if not entitlement["entitled"]:
        return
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


def _method(view: View) -> str:
    criteria, method = view.packs["correction-criteria"], view.result["method"]
    if method == "correction" and not view.result["correction_required"]:
        return view.say("method_partial")
    states = view.result["criteria"] or {}
    met = "、".join(view.say(item) for item, state in states.items() if state.startswith("met"))
    extent = f"（{criteria.term(view.result['extent'])}）" if view.result["extent"] else ""
    return view.say(
        f"method_{method}" if met or method != "repair" else "method_nothing_met", met=met, extent=extent
    )


def _method_in_short(view: View) -> str:
    method, extent = view.result["method"], view.result["extent"]
    if method is None:
        return view.say("no_restoration")
    extent_text = f"（{view.packs['correction-criteria'].term(extent)}）" if extent else ""
    return view.say("method_is", method=METHODS[method] + extent_text)


def _reasons(view: View) -> Iterator[str]:
    result, amount = view.result, view.packs["works-amount"]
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


def _payees(view: View) -> Block:
    amount = view.packs["works-amount"]
    return view.table(
        "payees",
        (
            [
                claimant.name,
                claimant.address or DASH,
                ROLES[claimant.role],
                share_text(claimant.share),
                view.say("no_claim")
                if claimant.claimed is False
                else amount.cell(yen(row["payment"]), "claimants.payment", row["row"], strong=True),
            ]
            for claimant, row in zip(view.case.claimants, amount.rows("claimants"), strict=True)
        ),
    )


def page(view: View) -> Iterator[Block]:
    result, status = view.result, view.result["status"]
    yield from common.opening(view, view.case.works.authority)
    yield view.paragraph(f"lead_{status}")
    if status == "payable":
        tax = (
            view.say("tax_included", tax=yen(result["tax_yen"])) if result["tax_yen"] else view.say("no_tax")
        )
        total = view.say("banner_payable", total=yen(result["total_yen"] or 0))
        yield Banner(total, f"{_method_in_short(view)}　　{tax}")
    else:
        yield Banner(view.say(f"banner_{status}"), view.say(f"detail_{status}"))
    yield _outline(view)
    if status == "needs_review":
        yield view.subheading("open_points")
        yield from common.open_points(view)
    yield from common.queries(view)
    yield from findings.table(view)
    if status == "payable":
        yield view.subheading("payees")
        yield _payees(view)
    reasons = list(_grounds_for_refusal(view) if status == "not_payable" else _reasons(view))
    if reasons:
        yield view.subheading("settled_so_far" if status == "needs_review" else "reasons")
        yield from numbered(reasons + [view.say("final_payment")] * (status == "payable"))
    adopted = view.settings.adopted_by
    yield Paragraph(
        view.say("short_names") + view.say("adopted" if adopted else "not_adopted", basis=adopted), small=True
    )
