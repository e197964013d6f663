import io
import re
import threading

from openpyxl import load_workbook
from pypdf import PdfReader

from claims.ledger import verifying
from claims.web.routes import case_list, jobs
from tests.support import WORKS, run, write_json
from tests.web.desks import SURVEY, links, text


def listed(person, **query):
    return [int(each.rpartition("/")[2]) for each in links(person.get("/", params=query), r"/cases/\d+")]


def test_search_filters_and_paging(officer, assessor, monkeypatch):
    monkeypatch.setattr(case_list, "PER_PAGE", 2)
    for number in range(1, 5):
        officer.post("/survey", SURVEY | {"id": f"S-{number}", "householder.name": f"見本　{number}郎"})
    officer.claim()
    assert [listed(officer, page=page) for page in (1, 2, 3, 99)] == [[5, 4], [3, 2], [1], [1]]
    assert listed(officer, q="見本3郎") == listed(officer, q="浜町　S-3") == [3]
    assert listed(officer, q="%") == listed(officer, state="approved") == []
    assert listed(officer, kind="works_claim") == listed(officer, status="payable") == [5]
    following = links(officer.get("/", params={"q": "浜町"}), r'/\?[^"]+page=2')[0]
    assert links(officer.get(following), r"/cases/\d+") == ["/cases/2", "/cases/1"]
    assessor.post("/cases/2/approve")
    officer.claim({"costs.0.amount_yen": 1})
    assert listed(officer, state="approved") == [2]
    assert listed(officer, kind="works_claim") == [6]
    assert "事案一覧 5件" in text(officer.get("/"))


def test_the_queue_follows_the_command_line_and_a_restored_backup(desk, officer, tmp_path):
    officer.post("/survey", SURVEY)
    backup = desk.ledger.read_bytes()
    run("batch", write_json(tmp_path / "claim.json", WORKS), "--ledger", desk.ledger, "--by", "見本")
    assert listed(officer) == [2, 1]
    desk.ledger.write_bytes(backup)
    officer.post("/survey", SURVEY | {"id": "S-2"})
    assert (listed(officer, q="T-1"), listed(officer, q="S-2")) == ([], [2])


def test_odd_values_are_answered(officer):
    officer.claim()
    addresses = [
        *(f"/?{name}={{}}" for name in ("q", "kind", "status", "state", "page", "stage", "sort", "group")),
        *(
            "/export.xlsx?sort={}",
            "/groups/view?name={}",
            "/jobs/{}",
            "/cases/1/edit?field=damages.{}",
            "/new/{}",
        ),
        *("/cases/1/edit/damages?page={}", "/cases/1/edit/{}", "/survey?sheet={}", "/cases/1/templates/{}"),
        *("/cases/{}", "/cases/1?against={}", "/cases/1/photos/{}", "/survey?like={}", "/cases/{}/survey"),
        *("/cases/1/why?rule={}", "/cases/1/why?rule=total.{}", "/cases/1/why?rule=payments_yen.{}"),
        *("/templates/{}", "/templates/works_claim?rows={}x", "/rules/{}/undated", "/rules/works-amount/{}"),
    ]
    for address in addresses:
        for value in (
            "",
            "0",
            "1",
            "-1",
            "9" * 30,
            "9" * 5000,
            "%00",
            "%ED%A0%80",
            "'%22",
            "²",
            "１",
            "a.b.c",
        ):
            assert officer.get(address.format(value)).status_code in (200, 400, 404), (address, value[:30])


def test_sorting_and_the_export_follow_the_filters(officer):
    for number, address in enumerate(("栄町十丁目1番", "栄町2-10", "栄町二丁目2番", "浜町1番"), 1):
        officer.post(
            "/survey",
            SURVEY | {"id": f"S-{number}", "dwelling.address": address, "householder.name": f"=見本{number}"},
        )
    assert (
        listed(officer, q="栄町", sort="address")
        == listed(officer, q="栄町", sort="-address")[::-1]
        == [3, 2, 1]
    )
    assert listed(officer, q="栄町２丁目２") == [3]
    assert len(listed(officer, q="沖地震")) == 4
    book = load_workbook(
        io.BytesIO(officer.get("/export.xlsx", params={"q": "栄町", "sort": "address"}).content)
    )
    assert [(row[0].value, row[3].data_type, row[7].value) for row in book.active.rows][1:] == [
        (f"S-{number}", "s", "大規模半壊") for number in (3, 2, 1)
    ]


def test_what_cannot_be_approved_does_not_await_approval(desk, officer, assessor):
    both = desk.person("見本 兼務", "officer", "assessor")
    officer.claim({"findings": None})
    officer.claim({"id": "T-2", "building.address": "見本町2"})
    both.claim({"id": "T-3", "building.address": "見本町3"})
    assert listed(officer, state="decided") == listed(officer, stage="decided") == [3, 2]
    assert "1件 入力・認定待ち" in text(officer.get("/"))
    assert "2件 あなたが承認できる事案" in text(assessor.get("/"))
    assert "1件 あなたが承認できる事案" in text(both.get("/"))
    assert assessor.post("/cases/2/approve", {"then": "next"}).url.path == "/cases/3"


def test_many_are_approved_and_printed_at_once_but_none_with_a_query(desk, officer, assessor):
    for number in range(1, 5):
        own = {
            "id": f"S-{number}",
            **dict.fromkeys(("dwelling.address", "householder.address"), f"浜町{min(number, 3)}番"),
        }
        officer.post("/survey", SURVEY | own)
    officer.claim({"claimants.0.name": "見本 ?子"})
    assert re.findall(r'name="n" value="(\d)"', assessor.get("/approvals").text) == ["1", "2"]
    done = assessor.post("/approvals", {"n": [1, 2, 3, 5]})
    assert all(each in text(done) for each in ("2件を承認しました", "S-3 重複のおそれ", "T-1 疑義1件"))
    assert desk.states() == ["decided"]
    for query in ({"n": [1, 2]}, {"q": "浜町"}):
        printed = "".join(
            page.extract_text()
            for page in PdfReader(io.BytesIO(assessor.get("/papers.pdf", params=query).content)).pages
        )
        assert set(re.findall(r"S-\d", printed)) == {"S-1", "S-2"}
    assert "大規模半壊 4 2" in text(officer.get("/groups/view", params={"name": "見本沖地震"}))


def test_a_long_job_shows_its_progress_to_its_owner_alone(officer, auditor, monkeypatch):
    officer.claim()
    go_on, verify = threading.Event(), verifying.verify

    def slow(*arguments, progress, **options):
        progress(1)
        go_on.wait(60)
        return verify(*arguments, **options)

    monkeypatch.setattr(verifying, "verify", slow)
    monkeypatch.setattr(jobs, "SECONDS_BEFORE_A_PAGE", 0)
    waiting = auditor.post("/audit/verify", {"background": "1"})
    assert (waiting.status_code, officer.get(waiting.url).status_code) == (202, 404)
    go_on.set()
    jobs._jobs[waiting.url.path.rpartition("/")[2]].outcome.result(60)
    assert "すべて一致しました" in text(auditor.get(waiting.url))
