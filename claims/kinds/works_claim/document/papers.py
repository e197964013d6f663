"""What goes to each claimant: a notice, and with a payment a consent form and an invoice.

A paper holds that person's own figures only, and no unit price.
"""

from collections.abc import Iterator

from claims.documents.blocks import Banner, Block, Cell, Fields, Letterhead, Paragraph, Title
from claims.documents.japanese import percent, sentence, yen
from claims.kinds import common
from claims.kinds.view import Paper, numbered
from claims.kinds.works_claim.costs.price_book import ACTIONS, CATEGORIES, PARTS
from claims.kinds.works_claim.document import WorksView
from claims.kinds.works_claim.document.costs import is_lump_sum, statement_lines
from claims.kinds.works_claim.document.determination import claim_period, share_text
from claims.kinds.works_claim.model import PERSONAL, Claimant
from claims.kinds.works_claim.result import LineWorkings
from claims.kinds.works_claim.survey import Damage

# How many are named for one part of the building, and for one head. More would not fit two pages.
MOST_PLACES = 6
MOST_ITEMS = 5
DENIALS = ("caused_by_works", "function_impaired", "emergency_needed")


class Recipient:
    """Writes the papers of the claimant in one row of the case.

    `shared` has the paid lines in which this person has an owner's share, and `own` those paid to them alone.
    """

    def __init__(self, view: WorksView, row: int) -> None:
        self.view = view
        self.say = view.say
        self.amount = view.packs["works-amount"]
        self.person: Claimant = view.case.claimants[row]
        self.figures = self.amount.rows("claimants")[row]
        self.payment: int = self.figures["payment"] if view.result["status"] == "payable" else 0
        timely = view.packs["works-entitlement"].get("claimants.timely")  # release 0.1 lacks it
        in_time = timely[row] if timely else view.result["in_time"]
        self.late = in_time is False
        self.shared: list[LineWorkings] = []
        self.own: list[LineWorkings] = []
        for each in statement_lines(view):
            if not each.decided["included"]:
                continue
            if each.payee == row + 1:
                self.own.append(each.line)
            elif each.payee is None and self.figures["portion"]:
                self.shared.append(each.line)
        self.restores = any(line["category"] not in PERSONAL for line in self.shared)

    def _listed(self, names: list[str], most: int) -> str:
        """Joins the names, and counts those beyond `most`. A single one beyond is named instead."""
        names = list(dict.fromkeys(names))
        if len(names) <= most + 1:
            return "、".join(names)
        return "、".join(names[:most]) + self.say("and_more", count=len(names) - most)

    def _personal(self) -> dict[str, str]:
        """Returns this person's paid heads other than restoration, each with the names of its lines."""
        paid = [line for line in self.shared + self.own if (line["amount"] or 0) > 0]
        heads = {}
        for head in PERSONAL:
            if names := [line["name"] for line in paid if line["category"] == head]:
                heads[head] = self._listed(names, MOST_ITEMS)
        return heads

    def _subject(self, **more: str) -> Fields:
        case = self.view.case
        share = self.person.share
        return self.view.fields(
            works=case.works.name,
            building=case.building.address,
            share=share_text(share) if share and share < 1 else None,
            **more,
        )

    def _banner(self, key: str) -> Banner:
        tax = self.figures["tax"]
        detail = self.say("tax_included", tax=yen(tax)) if tax else ""
        return Banner(self.say(key, amount=yen(self.payment)), detail)

    def _denials(self, *names: str) -> Iterator[str]:
        """Yields a sentence with the reason for each of these findings that was made in the negative."""
        for name in names:
            finding = getattr(self.view.case.findings, name)
            if finding and not finding.value:
                yield self.say(f"not_{name}", reason=sentence(finding.reason))

    def _grounds_for_refusal(self) -> list[str]:
        view = self.view
        if self.late:
            claimed = view.day(self.person.claimed_on or view.case.claimed_on)
            deadline = view.day(view.result["claim_deadline"])
            return [self.say("late", period=claim_period(view), deadline=deadline, claimed=claimed)]
        if self.person.share:
            return list(self._denials(*DENIALS)) or [self.say("nothing_due")]
        return list(self._denials("caused_by_works", "emergency_needed")) or [self.say("nothing_of_own")]

    def _reasons(self) -> Iterator[str]:
        view = self.view
        result = view.result
        if self.restores:
            yield self.say(f"because_{view.case.cause}")
            partial = result["method"] == "correction" and result["extent"] == "partial"
            yield self.say("method_partial" if partial else f"method_{result['method']}")
            yield from (self.say(key) for key in ("deduction", "reduction_for_age") if self.amount[key])
        elif self.person.share and view.packs["works-entitlement"].get("restoration_claimed"):
            yield from self._denials("function_impaired")
        for head in self._personal():
            yield self.say(f"because_{head}")
        if self.person.share:
            yield from self._denials("emergency_needed")
        if self.amount["borne_share"] != 1:
            yield self.say("shared", share=percent(self.amount["borne_share"], 2, trim=True))
        if self.shared and self.person.share != 1:
            yield self.say("by_share", share=share_text(self.person.share))

    def _action(self, damage: Damage) -> str | None:
        """Returns the name of a damage's repair, or None if it gets none."""
        return ACTIONS.get(self.view.result["repairs"][damage.id]["action"] or "")

    def _repairs_by_part(self, damages: list[Damage]) -> Iterator[tuple[str, str]]:
        """Yields each part of the building that is repaired, with its repairs and where they are made."""
        places: dict[str, dict[str, list[str]]] = {}  # by part, and then by repair
        for damage in damages:
            if action := self._action(damage):
                places.setdefault(damage.part, {}).setdefault(action, []).append(damage.place_and_face)
        for part, label in PARTS.items():
            if part in places:
                most = max(2, MOST_PLACES // len(places[part]))
                lines = [
                    self.say("repair_at", repair=action, places=self._listed(at, most))
                    for action, at in places[part].items()
                ]
                yield label, "\n".join(lines)

    def _repairs(self) -> Iterator[Block]:
        """Yields what the payment is for, and then the damages that it does not cover."""
        view = self.view
        method = view.result["method"]
        damages: list[Damage] = []
        if self.restores and method != "rebuild":
            damages = view.case.damages or []
        rows: list[tuple[str, str]] = []
        if self.restores and method != "repair":
            rows.append((self.say("structure"), self.say(f"work_{method}")))
        rows += self._repairs_by_part(damages)
        if lump_sums := [line["name"] for line in self.shared if is_lump_sum(line)]:
            rows.append((self.say("other_repairs"), self._listed(lump_sums, MOST_ITEMS)))
        rows += [(self.say(head), names) for head, names in self._personal().items()]
        if rows:
            yield view.subheading("repairs")
            yield Fields(rows)
        unpaid = [
            f"{PARTS[each.part]}（{each.place_and_face}）" for each in damages if not self._action(each)
        ]
        if unpaid:
            yield view.remark("not_repaired", places=self._listed(unpaid, MOST_PLACES))

    def _portion_rows(self) -> list[tuple[str, int]]:
        """Returns this person's portion of the building's cost, as labels and amounts.

        Only a sole owner sees it by category, since the others' amounts would follow from the whole cost.
        """
        portion = self.figures["portion"]
        is_sole_owner = self.person.share == 1
        if is_sole_owner and self.amount["borne_share"] == 1:
            rows = [
                (label, sum(line["amount"] or 0 for line in self.shared if line["category"] == category))
                for category, label in CATEGORIES.items()
            ]
            for key in ("deduction", "reduction_for_age"):
                rows.append((self.say(f"less_{key}"), -self.amount[key]))
            if sum(amount for _label, amount in rows) == portion:
                return rows
        return [(self.say("building_costs" if is_sole_owner else "portion"), portion)]

    def _breakdown(self) -> Block:
        own_categories = {line["category"] for line in self.own}
        own_heads = "・".join(CATEGORIES[head] for head in PERSONAL if head in own_categories)
        rows = [
            *self._portion_rows(),
            (own_heads, self.figures["own_losses"]),
            (self.say("tax"), self.figures["tax"]),
        ]
        cells: list[list[str | Cell]] = [[label, yen(amount)] for label, amount in rows if amount]
        total = [Cell(self.say("total"), strong=True), Cell(yen(self.payment), strong=True)]
        return self.view.table("breakdown", [*cells, total])

    def notice(self) -> Iterator[Block]:
        """Yields the letter that tells this person the decision: a payment, or a refusal."""
        view = self.view
        authority = view.case.works.authority
        *body, last = common.signatory(view, authority)
        yield Letterhead(
            common.document_number(view),
            view.day(view.case.decision_date),
            [*filter(None, [self.person.address]), self.say("addressee", name=self.person.name)],
            [*body, self.say("sealed", head=last)],
        )
        yield from self._award() if self.payment else self._refusal()
        yield from common.contact(view, authority)

    def _award(self) -> Iterator[Block]:
        view = self.view
        yield Title(self.say("notice"))
        yield view.paragraph("notice_lead")
        yield self._banner("to_be_paid")
        yield self._subject()
        yield view.subheading("reasons")
        yield from numbered(self._reasons())
        yield from self._repairs()
        yield view.subheading("breakdown")
        yield self._breakdown()
        yield view.subheading("next")
        yield from numbered(map(self.say, ("send_back", "once_and_for_all")))
        yield view.subheading("asking")
        yield view.paragraph("another_look")

    def _refusal(self) -> Iterator[Block]:
        view = self.view
        yield Title(self.say("refusal"))
        yield view.paragraph("refusal_lead")
        yield Banner(self.say("not_paid"))
        yield self._subject()
        yield view.subheading("grounds")
        yield from numbered(self._grounds_for_refusal())
        yield view.subheading("asking")
        yield view.paragraph("another_look_at_refusal")

    def _reply(self, name: str) -> Iterator[Block]:
        """Yields the opening of a paper that this person signs and sends back."""
        signatory = "　".join(common.signatory(self.view, self.view.case.works.authority))
        yield Title(self.say(name))
        yield Letterhead("", self.say("blank_date"), [self.say("to_office", head=signatory)])
        yield self.view.paragraph(f"{name}_lead")
        yield self._banner(f"{name}_amount")
        heads = ["restoration"] if self.restores else []
        heads += self._personal()
        yield self._subject(paid_for="、".join(map(self.say, heads)))

    def _blanks(self, *keys: str) -> Fields:
        return Fields([(self.say(key), self.say(f"{key}_blank")) for key in keys], roomy=True)

    def _signature(self, key: str) -> Iterator[Block]:
        yield self.view.subheading(key, name=self.person.name)
        yield self._blanks("address", "name", "telephone")

    def consent(self) -> Iterator[Block]:
        """Yields the form on which this person accepts the amount as final."""
        yield from self._reply("consent")
        yield self.view.subheading("terms")
        yield from numbered(map(self.say, ("term_amount", "term_final", "term_settled")))
        yield from self._signature("consenting")

    def invoice(self) -> Iterator[Block]:
        """Yields the form on which this person asks for the payment and names an account."""
        yield from self._reply("invoice")
        yield from self._signature("invoicing")
        yield self.view.subheading("account")
        yield self._blanks("bank", "account_type", "account_number", "holder_kana", "holder")
        yield Paragraph(self.say("own_account"), small=True)


def for_claimants(view: WorksView) -> Iterator[Paper]:
    """Yields the papers of everyone who has claimed. Each is named by the person's row, counted from 1."""
    for row, person in enumerate(view.case.claimants):
        if person.claimed is False:
            continue
        recipient = Recipient(view, row)
        papers = {"notice": recipient.notice()}
        if recipient.payment:
            papers["consent"] = recipient.consent()
            papers["invoice"] = recipient.invoice()
        address = person.address or view.case.building.address
        for name, blocks in papers.items():
            title = view.say(name if recipient.payment else "refusal")
            yield Paper(f"{name}-{row + 1}", title, list(blocks), person.name, address)
