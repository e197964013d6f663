import json

import pytest
from openpyxl import load_workbook

from claims.reports import audit
from tests.kinds.dwelling_damage.houses import house, second, tilt
from tests.ledger.books import pdf_lines, works, write_lines
from tests.support import CORRECTION, REDUCED, SAMPLES, changed, cost, finding, overlay, result_of, slope

LIMIT = "correction-criteria.deformation_limit"
CORRECTED = {"id": "T-2", "building.address": "見本町8番地"} | CORRECTION


def impact(book, values, *options):
    return book.run("audit", "impact", "--rules", overlay(book.folder, values), "--jobs", 1, *options)


def report(book):
    book.run("audit", "report", "--out", book.folder)
    sheets = {sheet.title: list(sheet.values)[1:] for sheet in load_workbook(book.folder / "audit.xlsx")}
    return sheets, "".join(pdf_lines(book.folder / "audit.pdf"))


def test_impact_gives_the_yen_and_the_rule_and_writes_nothing(book):
    for case in (
        works(),
        works(CORRECTED | {"costs.1": cost("repair", 1)}),
        works(CORRECTED),
        house(tilt(2)),
    ):
        book.decide(case)
    before = book.path.read_bytes()
    (change,) = map(json.loads, impact(book, {LIMIT: 5}, "--json").stdout.splitlines())
    assert (change["id"], change["before"]["yen"], change["after"]["yen"]) == ("T-2", 1_500_000, 500_000)
    assert change["yen"] == -1_000_000
    assert change["rules"] and all(rule.startswith("correction-criteria.") for rule in change["rules"])
    assert "1 of 3 cases would change, by -1,000,000 yen" in impact(book, {LIMIT: 5}).stdout
    assert "0 of 3 cases" in impact(book, {LIMIT: 3}).stdout
    assert book.path.read_bytes() == before


def test_impact_may_need_a_pack_that_the_decision_never_reached(book):
    book.decide(works(REDUCED), "--rules", overlay(book.folder, {LIMIT: 5}))
    change = json.loads(impact(book, {LIMIT: 3}, "--json").stdout)
    assert (change["before"]["yen"], change["after"]["yen"]) == (500_000, result_of(REDUCED)["total_yen"])


def test_impact_refuses_an_unknown_parameter(book):
    book.decide(works())
    rules = overlay(book.folder, {"correction-criteria.absent": 1})
    assert "absent" in book.run("audit", "impact", "--rules", rules, code=2).stderr


def test_totals_run_from_the_gravest_grade_and_only_amounts_have_yen(book):
    cases = [house({"id": f"D-{cm}"}, tilt(cm)) for cm in (1.2, 6, 2)]
    cases += [house({"id": "light"}, second()), house({"id": "middle"}, tilt(2), second())]
    cases += [works(), works(CORRECTED), works({"id": "T-3", "findings.caused_by_works": None})]
    book.batch(write_lines(book.folder / "all.jsonl", cases), SAMPLES / "site-levels.yaml")
    book.approve("T-2")
    totals = [row[2:] for row in report(book)[0]["集計"]]
    assert totals[:4] == [
        ("矯正", 1, 1, 1_500_000, 1_500_000),
        ("補修", 1, 0, 500_000, 0),
        (None, 1, 0, None, None),
        (None, 3, 1, 2_000_000, 1_500_000),
    ]
    assert [row[0] for row in totals[4:9]] == ["全壊", "大規模半壊", "中規模半壊", "半壊", "一部損壊"]
    assert totals[-2:] == [(None, 1, 0, None, None)] * 2


def test_the_lists_are_in_both_the_pdf_and_the_workbook(book):
    book.decide(
        works({"id": "=1+1", "findings.I-1": finding(True)}), "--rules", overlay(book.folder, {LIMIT: 5})
    )
    book.decide(works({"id": "near", "measurements.deformation": [slope(0, 2.9, "北側")]}))
    agreeing, against = json.loads(book.decide(SAMPLES / "works-contradicted.yaml").stdout)["case"], "against"
    book.decide(changed(agreeing, {"id": against, "findings.caused_by_works": finding(True)}))
    sheets, text = report(book)
    assert [row[1:] for row in sheets["機関が変更した値"]] == [("3", "5", "内規による", 1)]
    assert [row[0] for row in sheets["担当者の判断によるもの"]] == ["=1+1"]
    assert [row[:3] for row in sheets["照査と異なる認定"]] == [(against, "整合しない", "認める")]
    assert [row[0] for row in sheets["重複のおそれのある支払"]] == ["=1+1", "near"]
    assert [row[0] for row in sheets["境界に近い事案"] if "北側" in row[1]] == ["near"]
    assert all(word in text for word in ("内規による", against, "整合しない", "北側", book.head()))
    assert load_workbook(book.folder / "audit.xlsx")["担当者の判断によるもの"]["A2"].data_type == "s"


@pytest.mark.parametrize("count", [0, 5])
def test_a_long_list_is_cut_only_in_the_pdf(book, monkeypatch, count):
    monkeypatch.setattr(audit, "MOST_ROWS_PRINTED", 3)
    cases = [house({"id": f"D-{number}"}, tilt(1.9)) for number in range(count)]
    book.batch(write_lines(book.folder / "all.jsonl", cases), code=0 if count else 2)
    sheets, text = report(book)
    assert (len(sheets["境界に近い事案"]), "ほか2件" in text) == (count, bool(count))
