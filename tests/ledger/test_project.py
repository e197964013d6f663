import json

import pytest
from openpyxl import load_workbook

from claims.ledger import events
from tests.ledger.books import pdf_lines
from tests.ledger.projects import Project, sample
from tests.support import finding, queries


@pytest.fixture
def today(monkeypatch):
    def set_to(day):
        monkeypatch.setattr(events, "now", lambda: f"{day}T10:00:00+09:00")

    set_to("2026-06-10")
    return set_to


@pytest.fixture
def project(tmp_path, today):
    return Project(tmp_path).surveyed()


def fill(sheet, label, value):
    next(row for row in sheet.iter_rows() if row[0].value == label)[1].value = value


def column(sheet, heading):
    at = next(cell.column for cell in sheet[3] if "".join(cell.value.split()).startswith(heading))
    return [sheet.cell(row, at) for row in range(4, 12)]


def test_from_the_zone_to_the_last_payment(tmp_path, today):
    book = Project(tmp_path)
    today("2025-04-01")
    book.store(sample("works-project.yaml", {"works.completed_on": None, "works.ongoing": True}))
    assert [book.register()[house]["stage"] for house in ("3", "30")] == ["to_survey", "outside_zone"]

    today("2025-04-25")
    book.decide(sample("project/before-3.yaml"))
    assert book.register()["3"]["stage"] == "survey_in_review"
    book.approve("P7-3-事前")
    book.store(sample("project/before-4.yaml"))
    book.step("agree", "P7-3-事前")
    assert [book.register()[house]["stage"] for house in ("3", "4")] == ["surveyed", "declined"]

    today("2026-04-10")
    book.store(sample("works-project.yaml"))
    book.decide(sample("project/before-3.yaml"))  # still the same survey
    book.run("papers", "P7", "--out", tmp_path / "letters")
    assert len(list((tmp_path / "letters").iterdir())) == 32  # 30 houses, a second owner and a tenant
    letter = "".join(pdf_lines(tmp_path / "letters/P7-letter-8-2.pdf"))
    assert "例示借太様" in letter and "請求期限令和9年3月19日" in letter and "菊子" not in letter
    book.step("reply", "P7", "--house", 1)
    book.step("reply", "P7", "--house", 8, "--person", "例示借太")
    lines = book.register()
    assert (lines["1"]["stage"], lines["8"]["unanswered"]) == ("no_damage", ["見本　菊子"])

    path = book.folder / "P7-3.xlsx"
    book.run("template", "works_claim", path, "--from", "P7-3-事前")
    workbook = load_workbook(path)
    levels, damages = workbook["水準測量"], workbook["損傷"]
    assert [cell.value for cell in column(levels, "測点／事前")][:6] == [-2, -1, 0, -4, -3, -1]
    assert levels.protection.sheet and column(levels, "測点／事前")[0].protection.locked
    assert not column(levels, "測点／事後")[0].protection.locked
    assert workbook["基礎の破断"]["A4"].value is None  # none before says nothing of afterwards
    for label, value in {
        "決定日": "R8.6.1",
        "請求日": "R8.4.20",
        "消費税率": "10%",
        "調査／事後調査日": "R8.5.11",
    }.items():
        fill(workbook["概要"], label, value)
    for cell, level in zip(column(levels, "測点／事後"), (-11, -5, 0, -14, -8, -2), strict=False):
        cell.value = level
    for heading, sizes in (("事後／幅", (1.2, 1)), ("事後／長さ", (1.5, 1.8))):
        for cell, size in zip(column(damages, heading), sizes, strict=False):
            cell.value = size
    workbook.save(path)
    today("2026-06-01")
    result = json.loads(book.decide(path).stdout)["result"]
    assert [each["change"] for each in result["repairs"].values()] == ["grown", "unchanged"]
    assert book.register()["3"]["stage"] == "needs_review"

    # 38,000 + 10,000 + 12,000 and 10% tax, in halves.
    assert book.claim()["result"]["payments_yen"] == [33_000, 33_000]
    book.approve("P7-3")
    book.step("explain", "P7-3", "--why", "自宅で説明した")
    assert book.register()["3"]["awaiting_consent"] == ["見本　次郎", "見本　松子"]
    book.step("agree", "P7-3")
    book.step("share", "P7-3", "--payer", "見本建設", "--yen", "20,000")
    today("2027-03-31")
    book.step("pay", "P7-3", "--person", 1)
    assert book.register()["3"]["stage"] == "part_paid"
    today("2027-04-01")
    book.step("pay", "P7-3")
    lines = book.register("P7")
    assert [lines["3"][key] for key in ("id", "stage", "paid_yen", "borne_yen")] == [
        "P7-3",
        "paid",
        66_000,
        20_000,
    ]
    assert (len(lines), lines["2"]["stage"]) == (30, "lapsed")
    assert [house for house, each in lines.items() if each["excess_mm"]] == ["16"]

    book.run("register", "--works", "P7", "--out", tmp_path / "r.xlsx", "--out", tmp_path / "r.pdf")
    assert list(load_workbook(tmp_path / "r.xlsx")["年度別の集計"].values)[1:] == [
        ("令和8年度", 1, 66_000, 1, 33_000, 20_000),
        ("令和9年度", 0, 0, 1, 33_000, 0),
        ("合計", 1, 66_000, 2, 66_000, 20_000),
    ]
    assert "予測の幅を外れた建物" in pdf_lines(tmp_path / "r.pdf")
    assert book.verify().startswith("OK")


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        ({"damages.0.before": "none"}, "damages.0.before"),
        ({"damages.1.before": {"width_mm": "0.5", "length_m": "1.8"}}, "damages.1.before"),
        ({"damages.1.place": "居間"}, "damages.1.place"),
        ({"damages.2.before": {"count": 1}}, "damages.2.before"),
        ({"damages.0.before_photo": "../photos/d1-after.jpg"}, "damages.0.before_photo"),
        ({"damages.1.before_photo": "../photos/d1-after.jpg"}, "damages.1.before_photo"),
        ({"measurements.level_lines.0.points.0.before_mm": 0}, "points.0.before_mm"),
        ({"measurements.column_tilt.0.before_mm_per_m": 0}, "column_tilt.0.before_mm_per_m"),
        ({"measurements.column_tilt.2": {"at": "別の柱", "before_mm_per_m": 0}}, "column_tilt.2.before"),
        ({"signs.objects_roll.before": True}, "objects_roll.before"),
        ({"surveys.before_on": "2025-04-01"}, "surveys.before_on"),
    ],
)
def test_nobody_improves_the_before(project, changes, place):
    said = project.claim(changes, code=2)
    assert place in said and "is not as the before survey P7-3-事前 recorded it" in said


def test_a_recorded_damage_cannot_be_left_out(project):
    result = project.claim(
        {
            "damages.1": {
                "id": "D4",
                "part": "roof",
                "place": "南",
                "type": "slipped",
                "before": "none",
                "after": {"count": 1},
            }
        }
    )["result"]
    assert (result["status"], result["repairs"]["D2"]["change"]) == ("needs_review", "unknown")


def test_an_approved_survey_is_fixed_and_must_be_cited(project):
    better = sample("project/before-3.yaml", {"damages": []})
    assert "approved, and so fixed" in project.decide(better, "--resubmit", code=2).stderr
    typed = {"before_survey": None, "damages": [], "costs": [], "ground": None}
    assert "holds the before survey of this house (P7-3-事前)" in project.claim(typed, code=2)
    assert "does not have the hash" in project.claim({"before_survey": "P7-3-事前#" + "0" * 64}, code=2)
    assert "another before survey" in project.decide(better | {"id": "again"}).stderr
    assert "must first be stored in this ledger and approved" in project.claim(
        typed | {"before_survey": "again"}, code=2
    )


def test_a_claim_keeps_to_its_project_and_house(project):
    assert "differs from the project P7" in project.claim({"works.completed_on": "2026-09-01"}, code=2)
    assert "survey of another house" in project.claim({"house": 5, "claimants": None}, code=2)
    assert "has no house 99" in project.claim({"house": 99}, code=2)
    case = project.claim({"building.address": "見本市栄町３－１－３"})["case"]
    assert (case["works"]["completed_on"], case["ground"]["position"]["near_m"]) == ("2026-03-19", "4.85")


def test_owners_come_from_the_project(project):
    result = project.claim({"claimants": [{"name": "見本松子", "bears_consumption_tax": True}]})["result"]
    assert result["payments_yen"] == [33_000, 0]
    buyer = {"name": "例示 買主", "share": 1, "bears_consumption_tax": True}
    result = project.claim({"claimants": [buyer]})["result"]
    assert (result["payments_yen"], queries(result)) == ([66_000], ["claimant_not_listed"])


def test_a_declined_survey_leaves_each_damage_to_a_finding(project):
    project.store(sample("project/before-4.yaml"))
    damage = {"id": "1", "part": "fitting", "place": "玄関", "type": "misaligned", "after": {"count": 1}}
    own = {
        "id": "P7-4",
        "house": 4,
        "before_survey": "P7-4-事前",
        "claimants": None,
        "ground": None,
        "costs": [],
    }
    record = project.claim(own | {"damages": [damage]})
    assert record["case"]["surveys"]["no_before_survey"] == "declined"
    assert record["result"]["repairs"]["1"]["change"] == "unknown"
    assert "damages.0.before" in project.claim(own | {"damages": [damage | {"before": "none"}]}, code=2)


def test_a_revised_project_keeps_replies_and_approvals(project):
    project.claim()
    project.approve("P7-3")
    project.step("reply", "P7", "--house", 1)
    project.store(sample("works-project.yaml", {"houses.29.in_zone": finding(True)}))
    project.claim()
    lines = project.register()
    assert [lines[house]["stage"] for house in ("1", "3", "30")] == [
        "no_damage",
        "approved",
        "awaiting_reply",
    ]


def test_the_owners_paper_replays_with_its_pictures(project, tmp_path):
    project.run("papers", "P7-3-事前", "--out", tmp_path)
    said = project.run("replay", tmp_path / "P7-3-事前-confirmation-2.pdf", "--json").stdout
    assert json.loads(said)["pages"] == "same"
