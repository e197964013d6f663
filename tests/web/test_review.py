import re

from tests.support import SAMPLES, cost
from tests.web.desks import Desk, links, submitted, text

SAVE = {"action": "save"}


def test_a_finding_needs_its_reason_and_a_reason_its_finding(desk, officer):
    officer.claim()
    for typed, missing in (({"I-1.value": "true"}, "理由："), ({"I-1.reason": "見た"}, "認定：")):
        response = officer.post("/cases/1/findings", typed | SAVE)
        assert response.status_code == 422
        assert f"変形量／{missing}" in text(response)
    assert desk.states() == ["decided"]


def test_findings_are_tried_changed_and_changed_back(desk, officer):
    officer.claim({"findings.function_impaired.reason": "一行目\n二行目"})
    first = submitted(officer.get("/cases/1/findings"))
    denied = first | {"caused_by_works.value": "false"}
    assert "費用を負担しない" in text(officer.post("/cases/1/findings", denied))
    assert desk.states() == ["decided"]
    assert "工事との因果関係／認定 認める 認めない" in text(officer.post("/cases/1/findings", denied | SAVE))
    assert (
        officer.post("/cases/1/findings", first | SAVE).url.path == "/cases/2"
    )  # untouched, it undoes nothing
    assert officer.post("/cases/2/findings", first | SAVE).url.path == "/cases/1"
    assert desk.states() == ["decided", "superseded"]


def test_return_and_resubmit(desk, officer, assessor):
    officer.claim()
    assert assessor.post("/cases/1/return", {"why": " "}).status_code == 422
    assessor.post("/cases/1/return", {"why": "写真を確認のこと"})
    assert "見本 審一から差し戻されました：写真を確認のこと" in text(officer.get("/cases/1"))
    assert assessor.post("/cases/1/approve").status_code == 409
    refused = officer.post("/cases/1/resubmit", {"why": "あ" * 5001})
    assert (refused.status_code, "why" in text(refused)) == (409, False)
    assert desk.states() == ["returned"]
    officer.post("/cases/1/resubmit", {"why": "確認した"})
    assessor.post("/cases/1/approve")
    assert desk.states() == ["approved"]
    assert officer.get("/cases/1/findings").status_code == 409


def test_a_replaced_revision_cannot_be_approved(desk, officer, assessor):
    officer.claim()
    officer.claim({"costs.0.amount_yen": 40_000})
    response = assessor.post("/cases/1/approve")
    assert (response.status_code, "差替え後の版を開く" in response.text) == (409, True)
    assert desk.states() == ["superseded", "decided"]


def test_the_preparer_cannot_approve(desk):
    both = desk.person("見本 兼子", "officer", "assessor")
    assert "承認する</button>" not in both.claim().text
    assert both.post("/cases/1/approve").status_code == 409
    assert desk.states() == ["decided"]


def test_an_undecided_case_cannot_be_approved(desk, officer, assessor):
    officer.claim({"findings.caused_by_works": None})
    assert assessor.post("/cases/1/approve").status_code == 409
    assert desk.states() == ["decided"]


def test_changes_between_revisions(officer):
    officer.claim()
    second = text(officer.claim({"costs.0.amount_yen": 40_000}))
    assert re.search("第1版からの変更.*500,000円.*510,000円.*1件目／金額 30,000円 40,000円", second)
    third = text(officer.claim({"costs.0.amount_yen": 40_000, "costs.4": cost("repair", 707)}))
    assert re.search("第2版からの変更.*510,000円.*510,707円.*5件目 ―", third)
    assert re.search("第1版からの変更.*500,000円.*510,707円", text(officer.get("/cases/3?against=1")))


def test_every_figure_of_every_sample_opens(tmp_path):
    officer = Desk(tmp_path, SAMPLES / "office/office.yaml").person("見本", "officer")
    for number, path in enumerate(sorted(SAMPLES.glob("*.yaml")), 1):
        assert officer.sample(path.name).status_code == 200, path.name
        page = officer.get(f"/cases/{number}")
        assert re.findall(r"[a-z]+_[a-z_]+|--[a-z]+", text(page)) == [], path.name
        figures = links(page, r'/cases/\d+/why[^"]+')
        assert figures, path.name
        for address in {
            re.sub(r"\.\d+$", "", each): each for each in figures
        }.values():  # one row of each rule
            response = officer.get(address)
            assert response.status_code == 200, (path.name, address)
            sentences = re.findall("<summary>([^<]*)", response.text)
            assert sentences and not re.search("[a-z]+_[a-z]", "".join(sentences)), address
