import io
import json

import openpyxl
import pytest

import claims
from claims.intake.converting import case_workbook
from claims.services.uploading import UploadedFile, read_cases
from claims.web import middleware
from claims.web.routes import uploads
from tests.support import SAMPLES, WORKS
from tests.web.desks import SURVEY, links, text

PHOTO = (SAMPLES / "photos/d1-after.jpg").read_bytes()
MARKUP = '<img src=x onerror="a()">{{7*7}}'


def test_an_error_names_its_cell_in_japanese(desk, officer):
    book = openpyxl.load_workbook(io.BytesIO(officer.get("/templates/works_claim").content))
    cell = next(row[1] for row in book["概要"].iter_rows() if row[0].value == "請求日")
    cell.value = "先月"
    book.save(saved := io.BytesIO())
    response = officer.upload("請求.xlsx", saved.getvalue())
    assert response.status_code == 422
    assert [
        each for each in ("請求.xlsx", "概要", cell.coordinate, "請求日") if each not in text(response)
    ] == []
    assert "claimed_on" not in text(response)
    assert "0件" in text(officer.get("/"))


def test_every_template_on_offer_downloads(officer):
    offered = links(officer.get("/upload"), '/templates/[^"]+')
    assert len(offered) >= 10
    assert {officer.get(address).content[:2] for address in offered} == {b"PK"}


@pytest.mark.parametrize("name", ["a.xlsx", "a.csv", "a.yaml", "a.jsonl", "a.exe"])
def test_a_file_that_is_no_case(officer, name):
    for content in (b"", b"a,b\n1,2\n", b"\xff\x00PK"):
        response = officer.upload(name, content)
        assert response.status_code == 422
        assert name in text(response)
        assert "claims " not in text(response)


def test_good_cases_are_kept_beside_bad_ones(desk, officer):
    response = officer.upload(
        "two.json", json.dumps([WORKS, WORKS | {"id": "T-2", "claimed_on": "?"}]).encode()
    )
    assert "新たに登録 1件" in text(response)
    assert "入力の誤り（1件）" in text(response)
    assert (desk.states("T-1"), desk.states("T-2")) == (["decided"], [])


def test_an_attachment_is_found_by_its_bare_name(officer):
    case = {"damages.0.after_photo": "写真\\後.jpg"}
    assert officer.claim(case, attachments=[("後.jpg", PHOTO)] * 2).status_code == 422
    page = officer.claim(case, attachments=[("後.jpg", PHOTO)])
    assert [officer.get(address).content for address in links(page, r"/cases/1/photos/\w+")] == [PHOTO]


def test_an_upload_cannot_name_a_file_on_the_server(desk, officer, tmp_path, monkeypatch):
    private = tmp_path / "private.jpg"
    private.write_bytes(PHOTO)
    monkeypatch.chdir(tmp_path)
    for name in (str(private), private.name, f"../{tmp_path.name}/{private.name}"):
        assert officer.claim({"damages.0.after_photo": name}).status_code == 422
    case = json.dumps(WORKS | {"damages": [WORKS["damages"][0] | {"after_photo": private.name}]}).encode()
    assert officer.upload(str(tmp_path / "beside.json"), case).status_code == 422
    assert desk.states() == []
    assert officer.upload("beside.json", case, [(private.name, PHOTO)]).status_code == 200


def test_a_resurvey_finds_the_earlier_record_in_the_ledger(desk, officer):
    officer.sample("dwelling-further.yaml")
    page = officer.upload("again.yaml", (SAMPLES / "dwelling-resurvey.yaml").read_bytes())
    assert "R8-204 からの変更" in text(page)
    assert desk.states("R8-204") == ["superseded"]
    assert '"/cases/2">差替え後の版を開く' in officer.get("/cases/1").text


@pytest.mark.parametrize("declared", [True, False])
@pytest.mark.parametrize(
    ("address", "limit"), [("/upload", "MAX_UPLOAD_BYTES"), ("/logout", "MAX_FORM_BYTES")]
)
def test_size_limits(desk, officer, monkeypatch, address, limit, declared):
    files = {"cases": ("claim.json", json.dumps(WORKS).encode())}
    request = officer.client.build_request(
        "POST", address, data={"csrf": officer.csrf, **SURVEY}, files=files
    )
    body, headers = request.read(), {"content-type": request.headers["content-type"]}
    for allowed, status in ((len(body) - 1, 413), (len(body), 303)):
        assert desk.states() + desk.states("S-1") == []
        monkeypatch.setattr(middleware, limit, allowed)
        response = officer.client.post(
            address, content=body if declared else iter([body]), headers=headers, follow_redirects=False
        )
        assert ("content-length" in response.request.headers) == declared
        assert response.status_code == status


def test_too_many_cases_stores_none(desk, officer, monkeypatch):
    monkeypatch.setattr(uploads, "MOST_CASES", 1)
    assert officer.upload("two.json", json.dumps([WORKS, WORKS | {"id": "T-2"}]).encode()).status_code == 413
    assert desk.states() == []


def test_markup_stays_text(desk, auditor):
    person = desk.person(MARKUP, "officer", "assessor")
    pages = [
        person.claim({"claimants.0.name": MARKUP, "damages.0.place": MARKUP}, why=MARKUP),
        person.post("/cases/1/return", {"why": MARKUP}),
        person.post("/cases/1/findings", {"I-1.reason": MARKUP}),
        person.post("/survey", SURVEY | {"householder.name": MARKUP, "decision_date": MARKUP}),
        person.upload("<img src=x>.csv", b"?"),
        auditor.get("/", params={"q": MARKUP}),
        auditor.get("/cases/1"),
    ]
    for page in pages:
        assert MARKUP in text(page)
        assert "<img src=x" not in page.text


def test_replacing_someone_elses_or_an_approved_case_needs_the_tick(desk, officer, assessor):
    officer.claim()
    assert officer.claim({"claimants.0.name": "見本 別人"}).status_code == 422
    assessor.post("/cases/1/approve")
    assert officer.claim({"costs.0.amount_yen": 1}).status_code == 422
    assert desk.states() == ["approved"]
    officer.claim({"costs.0.amount_yen": 1}, replace="1")
    assert desk.states() == ["superseded", "decided"]


def test_an_old_file_comes_back_only_with_the_tick(desk, officer):
    officer.claim()
    officer.claim({"costs.0.amount_yen": 1})
    assert "同じ内容のため、登録していません" in text(officer.claim())
    assert desk.states() == ["superseded", "decided"]
    officer.claim(replace="1")
    assert desk.states() == ["decided", "superseded"]


def test_two_workbooks_of_one_name_each_keep_their_own_origin():
    case = claims.load(WORKS).data
    books = [
        UploadedFile("案件.xlsx", case_workbook("works_claim", case, None, origin=each * 64)) for each in "ab"
    ]
    assert [each.origin[0] for each in read_cases(books, 10)[0]] == ["a", "b"]
