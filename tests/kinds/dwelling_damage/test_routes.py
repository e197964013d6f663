"""The ways to a certificate, the office's choices, dates, and what is queried."""

import json
import shutil

import pytest
from openpyxl import load_workbook

import claims
from claims.kinds.dwelling_damage.templates import TEMPLATES
from tests.documents.pages import pages, paper_pages, sample, text_of
from tests.kinds.dwelling_damage.houses import house, record, second, sunk, tilt
from tests.ledger.books import Book, houses, write_lines
from tests.support import ROOT, notes, open_fields, overlay, queries, refused, run, write_json

PARTS = {"survey.part_points": {"foundation": 2, "exterior_wall": 8, "roof": 3}}
PHOTOGRAPHS = {"survey": {"stage": 1, "sheet": "photographs", "householder_agrees": True}}
SHOP = {"dwelling.lived_in": False, "dwelling.use": "店舗"}


def under(folder, values, *changes):
    return claims.decide(claims.load(house(*changes)), claims.load_office(rules=[overlay(folder, values)]))


def printed(decided, office=None):
    return {name: "".join(texts) for name, texts in paper_pages(decided, office).items()}


def following(folder, earlier, *changes):
    (folder / "earlier.json").write_bytes(earlier.to_json())
    return claims.load(write_json(folder / "later.json", house({"replaces": "earlier.json"}, *changes)))


def test_the_ground_sheet_sends_a_light_house_to_the_ordinary_survey():
    assert "通常の被害認定調査（地震の調査票）" in pages(house(tilt(1.1)))[0]
    both = PARTS | {"survey.sheet": "both"}
    results = [record(both, tilt(cm)).result for cm in (1.1, 2)]
    assert [(each["sheet"], each["grade"]) for each in results] == [
        ("earthquake", "準半壊"),
        ("ground", "大規模半壊"),
    ]
    assert open_fields(record(both, sunk(None)).result) == ["survey.sunk_to"]
    assert queries(record(PARTS).result) == ["parts_unused"]


@pytest.mark.parametrize(
    ("changes", "is_queried"),
    [
        ({"dwelling.structure": "non_wood"} | tilt(4), True),
        ({"dwelling.structure": "non_wood"} | tilt(3.9), False),
        (
            {"dwelling.structure": "non_wood", "dwelling.piles": True, "survey.max_settlement_cm": 30}
            | tilt(2),
            True,
        ),
        (second(column=11) | tilt(2), True),
        (second(column=3) | tilt(2), False),
        (PARTS | {"survey.sheet": "earthquake"} | tilt(1.2), True),
        (PARTS | {"survey.sheet": "earthquake"} | tilt(1.1), False),
        (PARTS | {"survey.sheet": "earthquake"} | sunk("floor"), True),
        (second() | {"survey.sheet": "earthquake"} | tilt(2), True),
        (PARTS | {"survey.sheet": "both", "survey.part_points.exterior_wall": 45} | tilt(1.2), True),
        ({"survey.sheet": "photographs", "survey.householder_agrees": True} | tilt(2), True),
    ],
)
def test_a_heavier_other_sheet_is_queried(changes, is_queried):
    decided = record(changes)
    assert queries(decided.result) == ["other_sheet_heavier"] * is_queried
    assert claims.replay(decided) == []


@pytest.mark.parametrize(
    ("agrees", "status"), [(True, "certified"), (False, "further_survey"), (None, "needs_review")]
)
def test_self_assessment_needs_the_householders_agreement(agrees, status):
    result = record(PHOTOGRAPHS, {"survey.householder_agrees": agrees}).result
    assert (result["status"], result["grade"]) == (status, "一部損壊" if agrees else None)
    assert open_fields(result) == ["survey.householder_agrees"] * (agrees is None)


def test_an_office_need_not_offer_self_assessment(tmp_path):
    assert "does not offer" in refused(
        under, tmp_path, {"dwelling-certificate.self_assessment": False}, PHOTOGRAPHS
    )


def test_photographs_are_kept_in_the_ledger_and_printed(tmp_path):
    book = Book(tmp_path)
    book.decide(ROOT / "samples/dwelling-photographs.yaml")
    book.run("ledger", "export", "--out", tmp_path, "--jobs", 1)
    pdf = (tmp_path / "R8-209.pdf").read_bytes()
    assert b"/DCTDecode" in pdf and "北面の外壁の亀裂" in text_of(pdf) and "OK" in book.verify()


def test_each_flat_has_its_own_certificate_and_grant():
    decided = claims.decide(sample("dwelling-flats"))
    # 20 + 3 + 2 points. One person repairing a 中規模半壊 flat: 375,000 yen (Art. 3(7)).
    assert (decided.result["grade"], decided.result["damage_points"]) == ("半壊", 25)
    assert [(each["grade"], each["grant_yen"]) for each in decided.result["other_households"]] == [
        ("中規模半壊", 375_000),
        ("半壊", 0),
    ]
    papers = printed(decided)
    assert list(papers) == [f"R8-210-certificate{end}.pdf" for end in ("", "-2", "-3")]
    for text, own, grade in zip(
        papers.values(), ("港一", "灯", "帆乃"), ("半壊", "中規模半壊", "半壊"), strict=True
    ):
        assert [name for name in ("港一", "灯", "帆乃") if name in text] == [own] and f"■{grade}" in text


def test_a_flat_is_never_lighter_than_its_block_or_listed_twice():
    flat = {"name": "見本 灯", "unit": "102"}
    lighter = flat | {"grade": "準半壊", "reason": "軽い"}
    assert "other_households.0.grade" in refused(record, tilt(2), {"other_households": [lighter]})
    assert "used twice" in refused(record, {"other_households": [flat, flat]})
    worse = flat | {"grade": "全壊", "reason": "重い"}
    assert record({"other_households": [worse]}).result["other_households"][0]["grant_yen"] is None


def test_another_building_is_graded_on_its_paper_only_if_the_office_wishes(tmp_path):
    plain = record(tilt(2), SHOP)
    assert [plain.result[key] for key in ("status", "grade", "building_grade", "grant_yen")] == [
        "not_a_dwelling",
        None,
        "大規模半壊",
        None,
    ]
    (text,) = printed(plain).values()
    assert "被災証明書" in text and "店舗" in text and "罹災" not in text and "半壊" not in text
    wish = {"dwelling-certificate.grade_other_buildings": True}
    assert "■大規模半壊" in printed(under(tmp_path, wish, tilt(2), SHOP))["D-1-certificate.pdf"]
    assert under(tmp_path, wish, SHOP).result["status"] == "further_survey"
    assert queries(record(SHOP).result) == ["no_damage_stated"]
    book = Book(tmp_path)
    book.decide(house(tilt(2), SHOP))
    book.approve("D-1")


@pytest.mark.parametrize(
    ("keep", "grade", "said"),
    [(False, "中規模半壊", "第2次調査の結果によります"), (True, "大規模半壊", "を維持します")],
)
def test_the_offices_policy_on_a_lighter_second_survey(tmp_path, keep, grade, said):
    office = claims.load_office(rules=[overlay(tmp_path, {"dwelling-certificate.keep_heavier": keep})])
    for case in (
        following(tmp_path, record(tilt(2)), tilt(2), second()),
        claims.load(house(tilt(2), second())),
    ):
        result = claims.decide(case, office).result
        assert (result["grade"], result["damage_points"]) == (grade, 35)
        assert result["grant_yen"] == (2_500_000 if keep else 1_000_000) and said in "".join(
            pages(case, office)
        )


def test_a_second_survey_and_a_resurvey_are_told_apart(tmp_path):
    first = record(tilt(2))
    later = claims.decide(following(tmp_path, first, tilt(2), second()))
    last = claims.decide(following(tmp_path, later, tilt(2), second(roof=5)))
    assert [each.result["survey_type"] for each in (first, later, last)] == ["first", "second", "resurvey"]
    assert "この証明書は第2次調査の結果" in printed(later)["D-1-certificate.pdf"]
    assert "この証明書は再調査の結果" in printed(last)["D-1-certificate.pdf"]
    early = following(tmp_path, first, tilt(2), second(), {"decision_date": "2026-05-01"})
    assert queries(claims.decide(early).result) == ["resurvey_before_earlier"]


def test_a_departure_shows_on_the_worksheet_and_in_the_audit(tmp_path):
    case = house(tilt(1.2), {"findings.grade": {"value": "大規模半壊", "reason": "床下の空洞を確認した"}})
    book = Book(tmp_path)
    result = json.loads(book.decide(case).stdout)["result"]
    assert (result["computed_grade"], result["grade"], result["grant_yen"]) == (
        "半壊",
        "大規模半壊",
        2_500_000,
    )
    assert "「半壊」ですが、担当者の認定により「大規模半壊」とします。理由：床下の空洞" in pages(case)[0]
    book.run("audit", "report", "--out", tmp_path)
    assert "基準による判定は半壊" in text_of((tmp_path / "audit.pdf").read_bytes())
    assert "no grade of the 2011-05" in refused(
        record, {"edition": "2011-05", "findings.grade": {"value": "準半壊", "reason": "x"}}
    )


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({"disaster.date": "2026-05-31"}, []),
        ({"disaster.date": "2026-06-01"}, ["edition_outdated"]),
        ({"edition": "2011-05"}, ["edition_outdated"]),
        ({"edition": "2011-05", "disaster.date": "2011-03-11"}, []),
        ({"disaster.date": "2011-03-11"}, ["edition_too_new"]),
        ({"survey.date": "2026-06-02"}, ["survey_after_decision"]),
        ({"survey.corners_cm": [6, 7, 5, 8]}, ["odd_reading"]),
        ({"survey.corners_cm": [6.1, 7, 5, 8]}, []),
    ],
)
def test_dates_and_units_are_queried(changes, codes):
    assert queries(record(tilt(2), changes).result) == codes


def test_an_office_loads_an_edition_of_its_own(tmp_path):
    folder = tmp_path / "rules/dwelling-damage/2026-06"
    shutil.copytree(ROOT / "rules/dwelling-damage/2025-07", folder)
    case = claims.load(house(tilt(1.6), {"edition": "令和8年6月版", "disaster.date": "2026-06-01"}))
    assert "2026-06" in refused(claims.decide, case)
    assert "must be that of its file" in refused(claims.load_office, rules=[tmp_path / "rules"])
    for path in folder.iterdir():
        text = path.read_text(encoding="utf-8").replace("edition: 2025-07", "edition: 2026-06")
        path.write_text(
            text.replace("value: 1/60", "value: 1/75").replace("2026-06-01", "2030-01-01"), encoding="utf-8"
        )
    decided = claims.decide(case, claims.load_office(rules=[tmp_path / "rules"]))
    assert (decided.result["grade"], decided.queries, claims.replay(decided.to_json())) == (
        "大規模半壊",
        [],
        [],
    )
    text = text_of(claims.render(decided))
    assert "令和8年6月版" in text and "配布されていない版" in text


def test_the_grant_follows_the_act():
    medium = tilt(2) | second()
    assert [
        record(medium, {"disaster.date": day}).result["grant_yen"] for day in ("2020-07-02", "2020-07-03")
    ] == [0, 1_000_000]
    renting = [
        record(tilt(6), {"household.rebuild": "rent", "household.public_housing": each}).result
        for each in (True, False, None)
    ]
    assert [(each["grant_yen"], notes(each)) for each in renting] == [
        (1_000_000, []),
        (1_500_000, []),
        (1_500_000, ["public_housing_unasked"]),
    ]


def test_emergency_repair_is_offered_with_the_offices_limits(tmp_path):
    limits = {"repair_limit_yen": 111_000, "lesser_repair_limit_yen": 22_000}
    office = claims.load_office(write_json(tmp_path / "office.json", limits))

    def guide(*changes, office=office):
        return printed(claims.decide(claims.load(house(*changes)), office))["D-1-certificate.pdf"]

    assert "111,000円" in guide(tilt(1.2)) and "22,000円" in guide(second(roof=10))
    assert "応急修理" not in guide(second(roof=9))
    assert "応急修理" in guide(tilt(1.2), office=None) and "限度額" not in guide(tilt(1.2), office=None)


@pytest.mark.parametrize("sheet", ["ground", "earthquake"])
@pytest.mark.parametrize(
    "one_storey",
    [{"dwelling.total_floor_m2": 60}, {"dwelling.storeys_used": 1}, {"survey.main_storey_share": 1}],
)
def test_one_storey_takes_no_weighting(sheet, one_storey):
    rows = second(damage=[("exterior_wall", "80%", "V", "main"), ("roof", "40%", "V", "main")]) | {
        "survey.sheet": sheet
    }
    assert record(rows, one_storey).result["damage_points"] == 8 + 6
    assert "uses only one" in refused(record, rows, one_storey, {"survey.part_damage.0.storey": "other"})


def test_a_missing_corner_blocks_only_what_it_could_change():
    assert record({"survey.corners_cm": [8, 8, 8, None]}).result["grade"] == "全壊"
    assert open_fields(record({"survey.corners_cm": [8, 8, 7.9, None]}).result) == ["survey.corners_cm"]
    two_ways = {
        "survey.corners_cm": None,
        "survey.corners_x_cm": [6, 6, 6, -6],
        "survey.corners_y_cm": [0, 0, 0, None],
    }
    assert record(two_ways).result["grade"] == "全壊"


@pytest.mark.parametrize("changes", [tilt(7) | SHOP, tilt(1.9) | SHOP, tilt(1.1), second(roof=9) | SHOP])
def test_no_distance_to_a_next_grade_without_a_grade(changes):
    assert "次の区分" not in "".join(pages(house(changes)))


@pytest.mark.parametrize(
    ("cm", "band"),
    [
        (2, "dizziness"),
        (2.2, "over_dizziness"),
        (6, "severe"),
        (7, "over_severe"),
        (13, "over_sleepless"),
        (21, "over_worst"),
    ],
)
def test_a_tilt_between_two_reported_bands_is_in_neither(cm, band):
    assert record(tilt(cm)).result["health_effect"] == band


@pytest.mark.parametrize("bulk", [0, 20])
@pytest.mark.parametrize(
    ("changes", "is_twice"),
    [
        (
            {
                "householder.name": "見本 山男",
                "householder.address": "山町",
                "dwelling.address": "見本市浜町１－１",
            },
            True,
        ),
        ({"householder.name": "見本海子", "dwelling.address": "見本市浜町9番9号"}, True),
        ({"householder.name": "見本 山男", "householder.unit": "102号室"}, False),
        ({"householder.address": "見本市山町", "dwelling.address": "見本市山町"}, False),
        ({"disaster.date": "2025-01-01"}, False),
    ],
)
def test_one_house_or_household_certified_twice(tmp_path, bulk, changes, is_twice):
    pair = [house(tilt(2), {"id": "A"}), house(tilt(3), {"id": "B"}, changes)]
    for order, name in ((pair, "one.db"), (pair[::-1], "two.db")):
        book = Book(tmp_path, name)
        done = book.batch(write_lines(tmp_path / "city.jsonl", [*order, *houses(bulk)]))
        assert done.stderr.count("already certified") == is_twice
    assert ("already certified for this disaster (B)" in book.run("ledger", "show", "A").stdout) == is_twice
    book.run("audit", "report", "--out", tmp_path)
    assert load_workbook(tmp_path / "audit.xlsx")["重複のおそれのある証明"].max_row == 1 + 2 * is_twice


def test_a_resurvey_is_no_second_certificate(tmp_path):
    book = Book(tmp_path)
    (tmp_path / "first.json").write_text(book.decide(house(tilt(2))).stdout, encoding="utf-8")
    assert "already" not in book.decide(house(tilt(3), {"id": "D-2", "replaces": "first.json"})).stderr


@pytest.mark.parametrize("sheet", TEMPLATES)
@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_each_sheets_template_is_short_and_its_example_is_certified(tmp_path, sheet, suffix):
    path = tmp_path / f"list.{suffix}"
    assert run("template", "dwelling_damage", path, "--sheet", sheet).exit_code == 0
    (case,) = claims.load_all(path)
    assert claims.decide(case).result["status"] == "certified" and not case.warnings
    if suffix == "csv":
        assert path.read_text(encoding="utf-8-sig").splitlines()[0].count(",") < 50
