"""What goes to each claimant: a notice, and with a payment a consent form and an invoice.

A paper holds that person's own figures only, and no unit price.
"""

from collections.abc import Iterator
from typing import Any

from claims.documents.blocks import Banner, Block, Cell, Fields, Letterhead, Paragraph, Title
from claims.documents.japanese import percent, sentence, yen
from claims.kinds import common
from claims.kinds.view import Paper, numbered
from claims.kinds.works_claim.document import View
from claims.kinds.works_claim.document.determination import claim_period, share_text
from claims.kinds.works_claim.model import PERSONAL, Claimant
from claims.kinds.works_claim.price_book import ACTIONS, CATEGORIES, PARTS

MOST_PLACES, MOST_ITEMS = 6, 5  # named for one part or one head; more would not fit two pages
DENIALS = ("caused_by_works", "function_impaired", "emergency_needed")


class Recipient:
    def __init__(self, view: View, row: int) -> None:
        amount, entitlement = view.packs["works-amount"], view.packs["works-entitlement"]
        self.view, self.say, self.amount = view, view.say, amount
        self.person: Claimant = view.case.claimants[row]
        self.figures = amount.rows("claimants")[row]
        self.payment: int = self.figures["payment"] if view.result["status"] == "payable" else 0
        timely = entitlement.get("claimants.timely")
        self.late = (timely[row] if timely else view.result["in_time"]) is False
        self.shared: list[dict[str, Any]] = []  # the owners' lines
        self.own: list[dict[str, Any]] = []
        for line, decided in zip(view.workings["lines"], amount.rows("costs"), strict=True):
            payee = decided["payee"] or line["payee"]
            if decided["included"] and payee == row + 1:
                self.own.append(line)
            elif decided["included"] and not payee and self.figures["portion"]:
                self.shared.append(line)
        self.restores = any(line["category"] not in PERSONAL for line in self.shared)

    def _listed(self, names: list[str], most: int) -> str:
        names = list(dict.fromkeys(names))
        if len(names) <= most + 1:
            return "、".join(names)
        return "、".join(names[:most]) + self.say("and_more", count=len(names) - most)

    def _personal(self) -> Iterator[tuple[str, str]]:
        for head in PERSONAL:
            if names := [
                line["name"]
                for line in self.shared + self.own
                if line["category"] == head and line["amount"] > 0
            ]:
                yield head, self._listed(names, MOST_ITEMS)

    def _subject(self, **more: str) -> Fields:
        case, share = self.view.case, self.person.share
        return self.view.fields(
            works=case.works.name,
            building=case.building.address,
            share=share_text(share) if share and share < 1 else None,
            **more,
        )

    def _banner(self, key: str) -> Banner:
        tax = self.figures["tax"]
        return Banner(
            self.say(key, amount=yen(self.payment)), self.say("tax_included", tax=yen(tax)) if tax else ""
        )

    def _denials(self, *names: str) -> Iterator[str]:
        for name in names:
            if (finding := getattr(self.view.case.findings, name)) and not finding.value:
                yield self.say(f"not_{name}", reason=sentence(finding.reason))

    def _grounds_for_refusal(self) -> list[str]:
        view = self.view
        if self.late:
            claimed = view.day(self.person.claimed_on or view.case.claimed_on)
            deadline = view.day(view.result["claim_deadline"])
            return [self.say("late", period=claim_period(view), deadline=deadline, claimed=claimed)]
        names = DENIALS if self.person.share else ("caused_by_works", "emergency_needed")
        return list(self._denials(*names)) or [
            self.say("nothing_due" if self.person.share else "nothing_of_own")
        ]

    def _reasons(self) -> Iterator[str]:
        view, result = self.view, self.view.result
        if self.restores:
            yield self.say(f"because_{view.case.cause}")
            partial = result["method"] == "correction" and result["extent"] == "partial"
            yield self.say("method_partial" if partial else f"method_{result['method']}")
            yield from (self.say(key) for key in ("deduction", "reduction_for_age") if self.amount[key])
        elif self.person.share and view.packs["works-entitlement"].get("restoration_claimed"):
            yield from self._denials("function_impaired")
        yield from (self.say(f"because_{head}") for head, _names in self._personal())
        yield from self._denials("emergency_needed") if self.person.share else ()
        if self.amount["borne_share"] != 1:
            yield self.say("shared", share=percent(self.amount["borne_share"], 2, trim=True))
        if self.shared and self.person.share != 1:
            yield self.say("by_share", share=share_text(self.person.share))

    def _repairs(self) -> Iterator[Block]:
        view, method = self.view, self.view.result["method"]
        rows: list[list[str]] = []
        if self.restores and method != "repair":
            rows.append([self.say("structure"), self.say(f"work_{method}")])
        places: dict[str, dict[str, list[str]]] = {}
        unpaid = []
        for damage in (view.case.damages or ()) if self.restores and method != "rebuild" else ():
            place = " ".join(filter(None, [damage.place, damage.face]))
            if action := ACTIONS.get(view.result["repairs"][damage.id]["action"] or ""):
                places.setdefault(damage.part, {}).setdefault(action, []).append(place)
            else:
                unpaid.append(f"{PARTS[damage.part]}（{place}）")
        for part in (each for each in PARTS if each in places):
            most = max(2, MOST_PLACES // len(places[part]))
            lines = (
                self.say("repair_at", repair=action, places=self._listed(at, most))
                for action, at in places[part].items()
            )
            rows.append([PARTS[part], "\n".join(lines)])
        lump_sums = [
            line["name"]
            for line in self.shared
            if line["category"] == "repair" and not line["damages"] and line["amount"] > 0
        ]
        if lump_sums:
            rows.append([self.say("other_repairs"), self._listed(lump_sums, MOST_ITEMS)])
        rows += [[self.say(head), names] for head, names in self._personal()]
        if rows:
            yield view.subheading("repairs")
            yield Fields([(label, text) for label, text in rows])
        if unpaid:
            yield view.remark("not_repaired", places=self._listed(unpaid, MOST_PLACES))

    def _breakdown(self) -> Block:
        """Only a sole owner sees the building's whole cost, from which others' amounts would follow."""
        rows: list[tuple[str, int]] = []
        whole = self.person.share == 1 and self.amount["borne_share"] == 1
        if whole:
            for category, label in CATEGORIES.items():
                rows.append(
                    (label, sum(each["amount"] for each in self.shared if each["category"] == category))
                )
            rows += [
                (self.say(f"less_{key}"), -self.amount[key]) for key in ("deduction", "reduction_for_age")
            ]
        if not whole or sum(amount for _label, amount in rows) != self.figures["portion"]:
            rows = [
                (self.say("portion" if self.person.share != 1 else "building_costs"), self.figures["portion"])
            ]
        heads = "・".join(
            CATEGORIES[head] for head in PERSONAL if any(each["category"] == head for each in self.own)
        )
        rows += [(heads, self.figures["own_losses"]), (self.say("tax"), self.figures["tax"])]
        cells: list[list[str | Cell]] = [[label, yen(amount)] for label, amount in rows if amount]
        total = [Cell(self.say("total"), strong=True), Cell(yen(self.payment), strong=True)]
        return self.view.table("breakdown", [*cells, total])

    def notice(self) -> Iterator[Block]:
        view, case = self.view, self.view.case
        *body, last = common.signatory(view, case.works.authority)
        yield Letterhead(
            common.document_number(view),
            view.day(case.decision_date),
            [*filter(None, [self.person.address]), self.say("addressee", name=self.person.name)],
            [*body, self.say("sealed", head=last)],
        )
        yield Title(self.say("notice" if self.payment else "refusal"))
        yield view.paragraph("notice_lead" if self.payment else "refusal_lead")
        yield self._banner("to_be_paid") if self.payment else Banner(self.say("not_paid"))
        yield self._subject()
        yield view.subheading("reasons" if self.payment else "grounds")
        yield from numbered(self._reasons() if self.payment else self._grounds_for_refusal())
        if self.payment:
            yield from self._repairs()
            yield view.subheading("breakdown")
            yield self._breakdown()
            yield view.subheading("next")
            yield from numbered(map(self.say, ("send_back", "once_and_for_all")))
        yield view.subheading("asking")
        yield view.paragraph("another_look" if self.payment else "another_look_at_refusal")
        yield from common.contact(view, case.works.authority)

    def _reply(self, name: str) -> Iterator[Block]:
        signatory = "　".join(common.signatory(self.view, self.view.case.works.authority))
        yield Title(self.say(name))
        yield Letterhead("", self.say("blank_date"), [self.say("to_office", head=signatory)])
        yield self.view.paragraph(f"{name}_lead")
        yield self._banner(f"{name}_amount")
        heads = [self.say("restoration")] * self.restores + [
            self.say(head) for head, _names in self._personal()
        ]
        yield self._subject(paid_for="、".join(heads))

    def _blanks(self, *keys: str) -> Fields:
        return Fields([(self.say(key), self.say(f"{key}_blank")) for key in keys], roomy=True)

    def _signature(self, key: str) -> Iterator[Block]:
        yield self.view.subheading(key, name=self.person.name)
        yield self._blanks("address", "name", "telephone")

    def consent(self) -> Iterator[Block]:
        yield from self._reply("consent")
        yield self.view.subheading("terms")
        yield from numbered(map(self.say, ("term_amount", "term_final", "term_settled")))
        yield from self._signature("consenting")

    def invoice(self) -> Iterator[Block]:
        yield from self._reply("invoice")
        yield from self._signature("invoicing")
        yield self.view.subheading("account")
        yield self._blanks("bank", "account_type", "account_number", "holder_kana", "holder")
        yield Paragraph(self.say("own_account"), small=True)


def for_claimants(view: View) -> Iterator[Paper]:
    for row, person in enumerate(view.case.claimants):
        if person.claimed is False:
            continue
        to = Recipient(view, row)
        parts = {"notice": to.notice} | ({"consent": to.consent, "invoice": to.invoice} if to.payment else {})
        for name, blocks in parts.items():
            title = view.say(name if to.payment else "refusal")
            yield Paper(
                f"{name}-{row + 1}",
                title,
                list(blocks()),
                person.name,
                person.address or view.case.building.address,
            )
