import io
import json
import re

import pytest
from openpyxl import load_workbook
from PIL import Image

from claims.kinds.dwelling_damage.entry_forms import ENTRY_FORMS
from claims.services.merging import merge
from tests.ledger.projects import sample
from tests.support import SAMPLES, cost, finding, run
from tests.web.desks import SURVEY, links, submitted, text


def stored(person, page):
    assert re.fullmatch(r"/cases/\d+", page.url.path), text(page)
    return person.get(f"{page.url.path}/record").json()


def jpeg(shade):
    Image.new("L", (40, 30), shade).save(content := io.BytesIO(), "JPEG")
    return content.getvalue()


@pytest.fixture
def colleague(desk):
    return desk.person("見本 同僚", "officer")


@pytest.mark.parametrize(
    "name",
    [
        "works-correction",
        "works-project",
        "before-survey",
        "dwelling-resurvey",
        "settlement",
        "site-levels",
        "liquefaction",
    ],
)
def test_an_untouched_section_changes_nothing_and_neither_does_the_workbook(officer, name):
    officer.sample(f"{name}.yaml")
    for section in re.findall(
        r'name="action" value="([\w.]+)"[^>]*>',
        officer.get("/cases/1/edit").text.partition('</nav>\n<div class="body"')[0],
    ):
        assert officer.edit(f"/cases/1/edit/{section}").url.path == "/cases/1", section
    assert "新たに登録 0件、登録済み 1件" in text(
        officer.upload("a.xlsx", officer.get("/cases/1/workbook").content)
    )


def test_a_study_is_typed_in_a_section_at_a_time(officer):
    page = officer.edit("/new/settlement", {"id": "C-1", "water_table_m": "0"})
    assert (page.status_code, "入力した内容は残っています" in text(page)) == (422, True)
    assert "圧密沈下の計算（新規） C-1" in text(officer.get("/"))
    clay = {"name": "粘土", "thickness_m": "４", "unit_weight_kn_m3": "16", "consolidation.mv_m2_kn": "0.001"}
    page = officer.edit(
        officer.edit(page, action="layers"),
        {f"layers.0.{key}": value for key, value in clay.items()},
        "change",
    )
    page = officer.edit(page, {"change.surcharge_kpa": "10"})
    assert stored(officer, page)["result"]["final_mm"] == 40  # 0.001 × 10 kPa × 4 m
    assert "未登録" not in text(officer.get("/"))


def test_rows_are_added_and_removed_and_none_is_not_blank(officer):
    officer.claim()
    added = {
        "costs.4.category": "other",
        "costs.4.name": "養生",
        "costs.4.amount_yen": "5,000",
        "costs.0:remove": "1",
    }
    assert stored(officer, officer.edit("/cases/1/edit/costs", added))["result"]["total_yen"] == 475_000
    case = stored(officer, officer.edit("/cases/2/edit/signs.joint_gap", {"signs.joint_gap:none": ""}))[
        "case"
    ]
    assert ("joint_gap" in case["signs"], case["signs"]["foundation_fracture"]) == (False, [])
    case = stored(officer, officer.edit("/cases/3/edit/damages", {"damages.0.before.width_mm": "1"}))["case"]
    assert case["damages"][0]["before"] == {"width_mm": 1}
    page = officer.edit(
        "/cases/4/edit/damages", {"damages.0.before": "none", "damages.0.before.width_mm": "2"}
    )
    assert "両方が入力されています" in text(page)


def test_an_open_point_leads_to_its_field_and_a_finding_stands_beside_its_criterion(officer):
    page = officer.claim({"claimants.0.bears_consumption_tax": None, "findings.caused_by_works": None})
    assert links(page, r'/cases/1/findings#[^"]+') == ["/cases/1/findings#caused_by_works"]
    form = officer.get(links(page, r'/cases/1/edit\?[^"]+')[0])
    assert re.search(r'name="claimants\.0\.bears_consumption_tax"[^>]* autofocus', form.text)
    assert re.search("Ⅰ類④ 柱の傾斜 .*7mm/m.* 東側 0 1 .*Ⅱ類①", text(officer.get("/cases/1/findings")))


def test_two_people_lose_nothing(officer, colleague):
    officer.claim()
    mine, theirs = officer.get("/cases/1/edit/costs"), colleague.get("/cases/1/edit/costs")
    findings = submitted(colleague.get("/cases/1/findings"))
    colleague.edit(theirs, {"costs.0:remove": "1", "costs.2.amount_yen": "71000"})
    assert (
        stored(officer, officer.edit(mine, {"costs.1.amount_yen": "410000"}))["result"]["total_yen"]
        == 481_000
    )
    page = colleague.post(
        "/cases/1/findings",
        findings | {"well_maintained.value": "true", "well_maintained.reason": "良好", "action": "save"},
    )
    assert stored(officer, page)["result"]["total_yen"] == 481_000

    clash = officer.edit(mine, {"costs.2.amount_yen": "72000"})
    assert (clash.status_code, "71,000円 72,000円" in text(clash)) == (409, True)
    record = stored(officer, officer.edit(clash))
    assert (record["result"]["total_yen"], "well_maintained" in record["case"]["findings"]) == (482_000, True)


@pytest.mark.parametrize(
    ("mine", "theirs", "joined", "conflicts"),
    [
        ("a1 b2 c1", "b1 c1", "b2 c1", 0),
        ("a1 b1 c1 d1", "a1 b1 c1 e1", "a1 b1 c1 e1 d1", 0),
        ("a1 b1 c1 d1", "a1 b1 c1 d1 e1", "a1 b1 c1 d1 e1", 0),
        ("a1 c1", "a1 b2 c1", "a1 c1", 1),
        ("a2 b1 c1", "b1 c1", "b1 c1 a2", 1),
        ("a1 x1 c1", "a1 b2 c1", "a1 x2 c1", 0),
    ],
)
def test_rows_are_joined_by_what_they_are(mine, theirs, joined, conflicts):
    def rows(written):
        return [{"name": each[0], "yen": each[1]} for each in written.split()]

    merged = merge(rows("a1 b1 c1"), rows(mine), rows(theirs))
    assert (merged.value, len(merged.conflicts)) == (rows(joined), conflicts)


def test_a_finding_never_gets_anothers_reason():
    merged = merge({"f": finding(True)}, {"f": finding(False)}, {"f": {"value": True, "reason": "別の理由"}})
    assert (merged.value, len(merged.conflicts)) == ({"f": finding(False)}, 1)


def test_an_upload_keeps_what_was_entered_at_the_desk(officer):
    unjudged = {"findings.caused_by_works": None}
    officer.claim(unjudged)
    found = {"caused_by_works.value": "true", "caused_by_works.reason": "直後に生じた", "action": "save"}
    officer.post("/cases/1/findings", submitted(officer.get("/cases/1/findings")) | found)
    for number, yen in ((3, 410_000), (4, 400_500)):
        assert "引き継ぎました: 認定／工事との因果関係" in text(
            officer.claim(unjudged | {"costs.1": cost("repair", yen)})
        )
        assert officer.get(f"/cases/{number}/record").json()["result"]["total_yen"] == 100_000 + yen
    assert "要審査" in text(officer.claim(unjudged, forget="1", replace="1"))


def test_a_saved_workbook_does_not_undo_a_colleague(officer, colleague):
    officer.claim({"damages.0.after_photo": "a.jpg"}, attachments=[("a.jpg", jpeg(0))])
    book = load_workbook(io.BytesIO(officer.get("/cases/1/workbook").content))
    colleague.edit("/cases/1/edit/costs", {"costs.0.amount_yen": "31000"})

    def upload(cell, yen):
        book["費用"][cell] = yen
        book.save(content := io.BytesIO())
        return officer.upload("T-1.xlsx", content.getvalue())

    upload("C5", 410_000)
    record = officer.get("/cases/3/record").json()
    assert (record["result"]["total_yen"], record["case"]["damages"][0]["after_photo"]["file"]) == (
        511_000,
        "a.jpg",
    )
    assert "他の方が変更した項目と食い違います: 費用／1件目／金額" in text(upload("C4", 32_000))


def test_an_approved_case_is_replaced_only_on_purpose_and_a_paid_one_never(desk, officer, assessor):
    officer.claim()
    page = officer.get("/cases/1/edit/costs")
    assessor.post("/cases/1/approve")
    refused = officer.edit(page, {"costs.0.amount_yen": "31000"})
    assert (refused.status_code, desk.states()) == (409, ["approved"])
    officer.edit(refused, {"replace": "1"})
    assessor.post("/cases/2/approve")
    assert "承諾がないため" in text(officer.post("/cases/2/steps", {"step": "paid"}))
    for step in ("agreed", "paid"):
        officer.post("/cases/2/steps", {"step": step})
    assert officer.get("/cases/2/edit").status_code == 409
    assert links(officer.get("/?stage=paid"), r"/cases/\d+") == ["/cases/2"]


def test_an_estimate_is_kept_with_the_case(desk, officer, assessor):
    officer.claim()
    page = officer.edit(
        "/cases/1/edit/attachments", files=[("attachments:files", ("見積.html", b"<script>"))]
    )
    assert "添付できるのは" in text(page)
    page = officer.edit(
        page, {"attachments.0:remove": "1"}, files=[("attachments:files", ("見積.pdf", b"%PDF-1.4 x"))]
    )
    saved = officer.get(links(page, r"/cases/2/photos/\w+")[0])
    assert (saved.content, saved.headers["content-disposition"][:10]) == (b"%PDF-1.4 x", "attachment")
    assert assessor.post("/cases/2/approve").status_code == 200
    assert run("audit", "verify", "--ledger", desk.ledger, "--jobs", 1).exit_code == 0


def test_a_hundred_photographs_of_one_name_survive_an_error(officer):
    photos = [("photographs:files", ("image.jpg", jpeg(shade))) for shade in range(0, 200, 2)]
    page = officer.post("/survey", SURVEY | {"id": ""}, files=photos)
    assert page.status_code == 422
    case = stored(officer, officer.edit(page, {"id": "S-1"}))["case"]
    assert len({each["photo"]["sha256"] for each in case["photographs"]}) == 100


@pytest.mark.parametrize("sheet", ENTRY_FORMS)
def test_every_sheet_has_a_form_that_leads_to_a_grade(officer, sheet):
    page = officer.get(f"/survey?sheet={sheet}")
    answers = {"survey.appearance": "collapsed", "survey.householder_agrees": "true"}
    typed = {name: value for name, value in (SURVEY | answers).items() if f'name="{name}"' in page.text}
    page = officer.edit(page, typed, files=[("photographs:files", ("a.jpg", jpeg(0)))])
    record = stored(officer, page)
    assert record["result"]["grade"] == ("一部損壊" if sheet == "photographs" else "全壊")
    assert ENTRY_FORMS[sheet].title in text(officer.get("/cases/1/survey"))


def test_a_claim_is_begun_from_its_before_survey_with_the_before_locked(officer, assessor):
    pictures = [
        (path.name, path.read_bytes())
        for path in (SAMPLES / "project/plan-3.png", SAMPLES / "photos/d1-before.jpg")
    ]
    for number, name in enumerate(("works-project.yaml", "project/before-3.yaml"), 1):
        officer.upload("a.json", json.dumps(sample(name)).encode(), pictures * (number - 1))
        assessor.post(f"/cases/{number}/approve")
    assert officer.get("/cases/1/templates/before_survey").headers["content-disposition"].endswith(".zip")
    page = officer.edit(
        officer.post("/new/works_claim", {"source": 2}), {"surveys.after_on": "2026-05-11"}, "damages"
    )
    assert re.search(r'name="damages\.0\.before\.width_mm" value="0.2"[^>]* readonly', page.text)
    page = officer.edit(page, {"damages.0.before.width_mm": "0", "damages.0.after.width_mm": "1.2"})
    case = stored(officer, page)["case"]
    assert (case["id"], case["damages"][0]["before"]["width_mm"], case["ground"]["position"]["near_m"]) == (
        "P7-3",
        "0.2",
        "4.85",
    )

    officer.edit("/cases/1/edit/outline", {"works.completed_on": "2026-03-25", "replace": "1"})
    assert "事業の記録が変更されています" in text(officer.get("/cases/3"))
    assert stored(officer, officer.post("/cases/3/refresh"))["result"]["claim_deadline"] == "2027-03-25"
