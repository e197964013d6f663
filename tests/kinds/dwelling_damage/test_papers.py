import json

import pytest

import claims
from tests.documents.pages import pages, paper_pages
from tests.kinds.dwelling_damage.houses import house, record, second, sunk, tilt
from tests.support import ROOT, SAMPLES, finding, record_of, refused, second_engine, write_json

CERTIFIES = "相違ないことを証明します"


def resurvey(folder, earlier, *changes):
    return claims.load(write_json(folder / "again.json", house({"id": "D-2", "replaces": earlier}, *changes)))


def saved(folder, name, earlier):
    (folder / name).write_bytes(claims.render(earlier) if name.endswith("pdf") else earlier.to_json())
    return name


def test_the_certificate_has_the_grade_and_no_percentages():
    worksheet = "".join(pages(house(tilt(2), second())))
    certificate, guide = paper_pages(record(tilt(2), second()))["D-1-certificate.pdf"]
    assert CERTIFIES not in worksheet and "再調査を依頼できます" in guide and "%" not in guide
    assert all(
        text in certificate for text in ("罹災証明書", "見本海子", "■中規模半壊", "令和6年1月1日", CERTIFIES)
    )
    assert (certificate.count("■"), certificate.count("%")) == (1, 0)
    assert "令和7年7月版" in worksheet
    assert "第1次調査の判定（大規模半壊）より軽く" in worksheet


@pytest.mark.parametrize("changes", [{}, sunk(None), tilt(6) | {"dwelling.lived_in": False}])
def test_no_certificate_without_a_grade_or_a_dwelling(changes):
    text = "".join(pages(house(changes)))
    assert CERTIFIES not in text
    assert "罹災証明書ではありません" in text
    if "dwelling.lived_in" not in changes:
        assert "has no papers" in refused(claims.papers, record(changes))


@pytest.mark.parametrize("length", [5, 13, 25, 26, 38, 50, 51, 75, 100])
@pytest.mark.parametrize("label", [5, 26])
def test_the_certificate_stays_on_one_page(tmp_path, length, label):
    fields = ["householder.name", "householder.address", "dwelling.address", "disaster.name"]
    long = dict.fromkeys(fields, "見" * length) | {"document_number": "見第1号"}
    long["certificate_boxes"] = [{"label": "欄" * label, "text": "記" * length}] * 3
    earlier = saved(tmp_path, "first.json", record())
    long["findings.same_house"] = finding(True)
    again = claims.decide(resurvey(tmp_path, earlier, tilt(2), long))
    certificate, guide = paper_pages(again)["D-2-certificate.pdf"]
    assert "市町村長" in certificate
    assert "第2次調査）を申請できます" in guide


def test_an_ineligible_household_gets_no_deadlines():
    assert "申請期限" not in "".join(pages(house(tilt(1.2))))
    assert "令和7年1月31日" in "".join(pages(house(tilt(2))))


@pytest.mark.parametrize("name", ["first.json", "first.pdf"])
def test_a_resurvey_shows_what_changed(tmp_path, name):
    earlier = saved(tmp_path, name, record(tilt(2), {"survey.date": "2024-02-01"}))
    survey = second(damage=[("roof", "1/3", "II")], fittings=2) | {"survey.date": "2024-03-01"}
    case = resurvey(tmp_path, earlier, tilt(2), survey)
    again = claims.decide(case)
    assert again.result["replaces"]["grade"] == "大規模半壊"
    assert {"field": "survey.stage", "before": 1, "after": 2} in again.result["replaces"]["changes"]
    table = "".join(pages(case)).partition("第2次調査による変更")[2]
    rows = [
        "大規模半壊中規模半壊",
        "38%",
        "第1次調査第2次調査",
        "令和6年2月1日令和6年3月1日",
        "屋根33.33%Ⅱ",
        "前回の判定より軽く",
    ]
    assert sorted(rows, key=table.index) == rows
    (tmp_path / name).unlink()
    assert claims.replay(again) == []


def test_an_altered_or_foreign_record_is_refused(tmp_path):
    altered = json.loads(record(tilt(2)).to_json())
    altered["result"]["grade"] = "全壊"
    write_json(tmp_path / "altered.json", altered)
    assert "has been altered" in refused(resurvey, tmp_path, "altered.json")
    assert "works_claim" in refused(resurvey, tmp_path, saved(tmp_path, "works.json", record_of()))
    assert "absent.json" in refused(resurvey, tmp_path, "absent.json")


@pytest.mark.parametrize("path", sorted(SAMPLES.glob("dwelling-*.yaml")), ids=lambda path: path.stem)
def test_samples_replay_from_their_pdf_on_the_other_engine(path):
    assert claims.replay(claims.render(claims.decide(claims.load(path))), engine=second_engine()) == []


def test_the_sample_record_replays():
    assert claims.replay(SAMPLES / "records/R8-204.json") == []


def test_every_result_key_is_documented():
    text = (ROOT / "docs/dwellings.md").read_text(encoding="utf-8")
    assert [key for key in record().result if f"`{key}`" not in text] == []


@pytest.mark.parametrize(
    "other", [{"householder.name": "見本 山男"}, {"dwelling.address": "見本市浜町1番11号"}]
)
def test_a_resurvey_of_another_household_needs_the_officers_word(tmp_path, other):
    earlier = saved(tmp_path, "first.json", record(tilt(2)))
    for stated in ({}, {"findings.same_house": finding(False)}):
        cause = refused(claims.decide, resurvey(tmp_path, earlier, other, stated))
        assert "replaces: is the record of 見本 海子, at 見本市浜町1番1号" in cause
    case = resurvey(tmp_path, earlier, other, {"findings.same_house": finding(True)})
    assert "前回と同じ住家・世帯であること" in "".join(pages(case))


def test_another_spelling_is_the_same_house(tmp_path):
    earlier = saved(tmp_path, "first.json", record(tilt(2)))
    spelt = {"householder.name": "見本　海子", "dwelling.address": "見本市浜町１－１"}
    assert claims.decide(resurvey(tmp_path, earlier, spelt)).result["replaces"]["id"] == "D-1"
