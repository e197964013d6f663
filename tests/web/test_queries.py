import shutil

from tests.support import ROOT, cost
from tests.web.desks import Desk, submitted, text

TWICE = {"costs.4": cost("repair", 400_000), "costs.5": cost("repair", 900, name="消費税")}


def test_queries_show_on_upload_and_in_the_queue(officer):
    assert "重複していないか" in text(officer.claim(TWICE))
    assert "疑義2件" in text(officer.get("/"))


def test_the_approver_ticks_each_query(desk, officer, assessor):
    officer.claim(TWICE)
    assert assessor.post("/cases/1/approve", {"query": ["0"]}).status_code == 422
    assert desk.states() == ["decided"]
    assert "確認した疑義：line_twice、tax_line" in text(
        assessor.post("/cases/1/approve", {"query": ["0", "1"]})
    )
    assert desk.states() == ["approved"]


def test_an_officer_answers_one_query_and_the_other_stands(officer):
    officer.claim(TWICE)
    page = text(officer.post("/cases/1/queries", {"reason.0": "南北の2面である"}))
    assert "南北の2面である" in page and "疑義に回答する（1件）" in page


def test_a_case_of_an_earlier_release_is_revised_under_todays_rules(tmp_path):
    shutil.copy(ROOT / "tests/fixtures/format-1/ledger-of-awkward-claims", tmp_path / "ledger.db")
    desk = Desk(tmp_path)
    person = desk.person("見本 担子", "officer")
    replayed = text(desk.person("見本 監二", "auditor").post("/cases/5/replay"))
    assert (
        "規則の適用だけを確認" in replayed and "claims 0.1.0 で作成" in replayed and "1,455,250円" in replayed
    )
    assert "減額の対象となる項目［I-2］" in replayed
    form = submitted(person.get("/cases/5/findings"))
    assert "1,500,000円" in text(person.post("/cases/5/findings", form | {"action": "save"}))


def test_the_desk_warns_before_it_prints_what_today_would_decide_differently(tmp_path):
    shutil.copy(ROOT / "tests/fixtures/format-1/ledger-of-awkward-claims", tmp_path / "ledger.db")
    person = Desk(tmp_path).person("見本 担子", "officer")
    warning = "REJECTED: 現在の規則で判定すると"
    assert warning in text(person.get("/cases/5"))
    for address in ("/cases/5/papers?background=1", "/papers.pdf?n=5&background=1"):
        page = person.get(address)
        while page.status_code == 202:
            page = person.get(page.url.path)
        assert warning in text(page) and "data-saves" not in page.text
        assert person.get(f"{page.url.path}?save=1").content.startswith(b"%PDF")
