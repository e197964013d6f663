"""Edited rules, changed pages, forged ledger rows and reruns."""

import io
import json
import shutil

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText

import claims
from claims.engine.library import Library, shipped_texts
from claims.engine.released import is_released
from claims.ledger.store import opened
from claims.ledger.writing import Appender
from claims.records.comparison import decided_today
from tests.documents.pages import sample, text_of
from tests.kinds.dwelling_damage.houses import house, tilt
from tests.ledger.books import Book, works
from tests.support import ROOT, SAMPLES, WORKS, overlay, record_of, run, write_json

OLD = ROOT / "tests/fixtures/format-1"


@pytest.fixture
def book(tmp_path):
    return Book(tmp_path)


def replayed(folder, content, *options):
    (folder / "given.pdf").write_bytes(content)
    done = run("replay", folder / "given.pdf", "--json", *options)
    return done.exit_code, json.loads(done.stdout)


def saved(writer):
    writer.write(output := io.BytesIO())
    return output.getvalue()


def edited_rules(folder, old, new):
    path = folder / "rules/cabinet-office/2025-07/dwelling-first-survey.yaml"
    path.parent.mkdir(parents=True)
    text = shipped_texts()["dwelling-first-survey"]["2025-07"]
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")
    return folder / "rules"


def test_every_shipped_pack_and_every_pack_of_the_first_release_is_registered():
    packs = Library(shipped_texts()).every_pack()
    assert [pack.name for pack in packs if not is_released(pack.sha256)] == [], "run tools/register_packs.py"
    assert [path.name for path in (OLD / "records").iterdir() if claims.load_record(path).unreleased()] == []


def test_an_edited_pack_is_marked_everywhere(book):
    rules, out = edited_rules(book.folder, "value: 1/20", "value: 1/56"), book.folder / "out"
    book.decide(house(tilt(2.4)), "--rules", rules, "--out", out)
    printed = text_of((out / "D-1.pdf").read_bytes())
    assert all(
        text in printed for text in ("全壊", "1/20を1/56に変更", "原典のとおりではない", "（変更あり）")
    )
    code, line = replayed(book.folder, (out / "D-1.pdf").read_bytes())
    assert (code, line["same"], line["rules"]) == (0, True, "edited")
    assert "1/20 changed to 1/56" in run("replay", out / "D-1.json").stdout
    assert "EDITED rules (D-1)" in book.verify()
    book.run("audit", "report", "--out", out)
    assert "1/20を1/56に変更D-1" in text_of((out / "audit.pdf").read_bytes())
    book.run("papers", "--out", out)
    assert "変更を加えたもの" in text_of((out / "D-1-certificate.pdf").read_bytes())


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [("    source: ", "    source: 改", ": changed"), ("\nrules:", "\n# memo\nrules:", "Comments or layout")],
)
def test_other_edits_are_named(tmp_path, old, new, said):
    rules = edited_rules(tmp_path, old, new)
    record = claims.decide(claims.load(house(tilt(2))), claims.load_office(rules=[rules]))
    (tmp_path / "r.json").write_bytes(record.to_json())
    assert said in run("replay", tmp_path / "r.json").stdout


def test_genuine_pages_are_the_same_even_when_saved_again(tmp_path):
    pdf = claims.render(claims.decide(sample("works-correction")))
    for content in (pdf, saved(PdfWriter(clone_from=io.BytesIO(pdf)))):
        code, line = replayed(tmp_path, content)
        assert (code, line["id"], line["rules"], line["pages"]) == (0, "R8-001", "released", "same")
    said = run("replay", tmp_path / "given.pdf").stdout
    assert "4,164,191 yen" in said and "photographs show was not checked" in said


@pytest.mark.parametrize(
    "trick", ["other pages", "note on top", "overlay", "page missing", "page added", "cropped"]
)
def test_changed_pages_over_a_genuine_record_differ(tmp_path, trick):
    record = record_of()
    writer = PdfWriter(clone_from=io.BytesIO(claims.render(record)))
    other = PdfReader(io.BytesIO(claims.render(record_of({"costs.1.amount_yen": 4_000_000}))))
    if trick == "other pages":
        writer = PdfWriter()
        writer.append_pages_from_reader(other)
        writer.add_attachment("record.json", record.to_json())
    elif trick == "note on top":
        writer.add_annotation(0, FreeText(text="5,000,000", rect=(200, 600, 400, 640)))
    elif trick == "overlay":
        writer.pages[0].merge_page(other.pages[0])
    elif trick == "page missing":
        writer.remove_page(1)
    elif trick == "page added":
        writer.add_blank_page()
    else:
        writer.pages[0].cropbox.top = 500
    code, line = replayed(tmp_path, saved(writer))
    assert (code, line["same"], line["pages"], line["yen"]) == (1, False, "differ", 500_000)
    assert [each.path for each in claims.replay(saved(writer))] == ["pages"]


def test_pages_of_another_layout_are_said_to_be_unchecked(tmp_path):
    old = (ROOT / "tests/fixtures/release-0.2/records/R8-002.pdf").read_bytes()
    assert replayed(tmp_path, old)[1]["pages"] == "not_checked"
    assert "were not checked" in run("replay", tmp_path / "given.pdf").stdout
    assert replayed(tmp_path, claims.render(claims.load_record(old)))[1]["pages"] == "same"


@pytest.mark.parametrize(("layout", "pages"), [("1", "same"), ("", "same"), ("999", "not_checked")])
def test_a_new_record_cannot_escape_the_check_by_naming_an_earlier_layout(tmp_path, layout, pages):
    writer = PdfWriter(clone_from=io.BytesIO(claims.render(record_of())))
    writer.add_metadata({"/ClaimsLayout": layout, "/Producer": "claims 0.1.0"})
    assert replayed(tmp_path, saved(writer))[1]["pages"] == pages


def test_papers_are_drafts_until_approved_and_their_code_finds_the_record(book):
    sha256 = json.loads(book.decide(WORKS).stdout)["sha256"]
    code, notice = f"{sha256[:4]}-{sha256[4:8]}".upper(), book.folder / "out/T-1-notice-1.pdf"

    def printed(*options, status=0):
        book.run("papers", *options, "--out", notice.parent, code=status)
        return text_of(notice.read_bytes())

    assert "案整理番号" in printed("T-1") and code in printed()
    printed("T-1", "--approved", status=2)
    book.approve()
    assert "案整理番号" not in printed("--approved") and "課長" not in printed()
    posted = notice.read_bytes()
    assert replayed(book.folder, posted, "--ledger", book.path)[1]["pages"] == "same"
    assert "--ledger" in run("replay", notice).stderr
    book.decide(works({"costs.1.amount_yen": 1}))
    assert "差替済" in printed(code)
    assert [line["state"] for line in book.listed("--search", code.lower())] == ["superseded"]
    assert "500,000" in book.run("ledger", "show", code).stdout
    assert "since replaced" in replayed(book.folder, posted, "--ledger", book.path)[1]["findings"][0]


def test_an_approval_that_the_ledger_lacks_is_found(book):
    book.decide(WORKS)
    copy = Book(book.folder, "copy.db")
    shutil.copy(book.path, copy.path)
    copy.approve()
    copy.run("ledger", "export", "--out", book.folder, "--jobs", 1)
    pdf = (book.folder / "T-1.pdf").read_bytes()
    assert [replayed(book.folder, pdf, "--ledger", each.path)[0] for each in (copy, book)] == [0, 1]


@pytest.mark.parametrize(
    "script",
    [
        "INSERT INTO events VALUES (3, 1, 'approved', '見本 課長', '2026-06-01T09:00:00+09:00', "
        "'承認', 'x');",
        "INSERT INTO events SELECT 3, 1, 'approved', '見本 課長', at, why, hash FROM events WHERE seq = 2;",
        "UPDATE events SET type = 'approved' WHERE seq = 1;",
        "UPDATE records SET replaces_id = 'T-1' WHERE number = 1;",
        "UPDATE records SET body = (SELECT body FROM records WHERE number = 2) WHERE number = 1;",
    ],
)
def test_nothing_is_shown_or_printed_from_a_forged_row(book, script):
    book.decide(house(tilt(2)))
    book.decide(WORKS)
    book.tamper(script)
    out = ("--out", book.folder / "out")
    for command in (
        ("ledger", "export", "D-1", *out),
        ("ledger", "export", "--report", book.folder / "out/r.csv"),
        ("papers", "D-1", *out),
        ("audit", "report", *out),
        ("ledger", "show", "D-1"),
        ("ledger", "list"),
    ):
        done = book.run(*command, code=2)
        assert "D-1" not in done.stdout and "damaged" in done.stderr
    assert not (book.folder / "out").exists()


def test_taking_out_the_event_that_replaced_an_approval_does_not_bring_it_back(book):
    book.decide(WORKS)
    book.approve()
    book.decide(works({"costs.1.amount_yen": 1}))
    book.decide(house())
    book.tamper("DELETE FROM events WHERE type = 'superseded';")
    assert "damaged" in book.run("papers", "T-1", "--out", book.folder / "out", code=2).stderr


@pytest.fixture
def priced(tmp_path):
    """Decides the main sample under the sample's settings, with some of their text changed."""
    shutil.copytree(SAMPLES / "office", tmp_path / "office")

    def decide(book, name="", old="", new=""):
        if name:
            path = tmp_path / "office" / name
            text = path.read_text(encoding="utf-8")
            assert old in text
            path.write_text(text.replace(old, new, 1), encoding="utf-8")
        options = "--office", tmp_path / "office/office.yaml", "--out", tmp_path / "out"
        return json.loads(book.decide(SAMPLES / "works-correction.yaml", *options).stdout)["sha256"]

    return decide


UNUSED_PRICE = (
    "\nprices:\n  - {part: floor, action: restore, finish: 畳, name: 畳替え, unit: m2, unit_price_yen: 7000}"
)


def test_a_rerun_with_the_same_result_keeps_the_approval(book, priced):
    first = priced(book)
    assert priced(book, "price-book.yaml", "\nprices:", UNUSED_PRICE) == first
    book.approve("R8-001")
    assert priced(book, "office.yaml", "見本　市郎", "見本　新市") == first
    assert book.events() == [(1, "decided"), (1, "approved")]
    assert claims.load_record(book.folder / "out/R8-001.pdf").sha256 == first
    assert priced(book, "price-book.yaml", "4800", "5000") != first
    assert book.states() == {"R8-001": "decided"}


def test_a_draft_takes_each_new_letterhead(book, priced):
    hashes = [
        priced(book),
        priced(book, "office.yaml", "市郎", "次郎"),
        priced(book, "office.yaml", "次郎", "三郎"),
    ]
    assert len(set(hashes)) == 3 and book.listed()[0]["sha256"] == hashes[2]


def test_an_upgrade_keeps_approvals_whose_result_stands(book):
    shutil.copy(OLD / "ledger", book.path)
    book.approve("R8-203")
    approved = [line for line in book.listed() if line["state"] == "approved"]
    changing = {json.loads(line)["id"] for line in book.run("audit", "impact", "--json").stdout.splitlines()}
    kept = [line["id"] for line in approved if line["id"] not in changing]
    assert kept
    with opened(book.path) as ledger:
        appender = Appender(ledger, "見本 担当", "更新後の再実行")
        outcomes = [
            appender.add_record(decided_today(ledger.record(ledger.find(each)))).outcome for each in kept
        ]
    assert set(outcomes) == {"known"}


def test_a_slip_in_an_id_does_not_replace_anothers_approval(book):
    book.decide(house(tilt(2)))
    book.approve("D-1")
    other = house(tilt(3), {"householder.name": "見本 山男", "dwelling.address": "見本市山町2番"})
    assert "another person at another address" in book.decide(other, code=2).stderr
    assert book.states() == {"D-1": "approved"}
    book.decide(other, "--resubmit")


def test_the_report_lists_the_price_books_and_their_differences(book, priced):
    priced(book)
    prices = book.folder / "office/price-book.yaml"
    prices.write_text(prices.read_text(encoding="utf-8").replace("4800", "5000", 1), encoding="utf-8")
    case = claims.load(SAMPLES / "works-correction.yaml").data | {"id": "R8-006"}
    shutil.copytree(SAMPLES / "photos", book.folder / "photos")
    book.decide(write_json(book.folder / "b.json", case))
    book.decide(works())
    book.run("audit", "report", "--out", book.folder)
    sheets = load_workbook(book.folder / "audit.xlsx")
    assert [row[4] for row in sheets["使用した単価表"].values][1:] == ["R8-001", "R8-006"]
    (_headings, (pair, item, before, after)) = sheets["単価表の相違"].values
    assert (pair, item[:2], before[-8:], after[-8:]) == ("1→2", "外壁", "4,800円/㎡", "5,000円/㎡")


def test_the_file_has_bookmarks_and_its_record_as_an_associated_file():
    reader = PdfReader(io.BytesIO(claims.render(claims.decide(sample("works-correction")))), strict=True)
    marks = {
        each.title: reader.get_destination_page_number(each)
        for each in reader.outline
        if not isinstance(each, list)
    }
    assert list(marks)[:2] == ["費用負担額算定書", "構造部を矯正する要否の判定"]
    assert all(title in reader.pages[page].extract_text() for title, page in marks.items())
    (record,) = (each.get_object() for each in reader.root_object["/AF"])
    assert (record["/AFRelationship"], record["/EF"]["/F"]["/Subtype"]) == ("/Source", "/application/json")
    assert reader.xmp_metadata.dc_title == {"x-default": "費用負担額算定書"}
    assert reader.root_object["/OutputIntents"][0]["/DestOutputProfile"].get_data()[36:40] == b"acsp"


def test_old_records_have_papers_and_a_corrected_one_is_pointed_out(book):
    shutil.copy(OLD / "ledger-of-awkward-claims", book.path)
    done = book.run("papers", "--out", book.folder)
    assert "HAIRLINE: today's release" in done.stderr and "LATE:" not in done.stderr
    assert "金1,500,000円" in text_of((book.folder / "HAIRLINE-notice-1.pdf").read_bytes())


def test_changed_advice_renews_a_draft_but_voids_no_approval(book):
    def decide(factor):
        rules = overlay(book.folder, {"works-cause.high_factor": factor})
        return json.loads(book.decide(SAMPLES / "works-correction.yaml", "--rules", rules).stdout)["sha256"]

    first, second = decide("150%"), decide("160%")
    book.approve("R8-001")
    assert first != second == decide("170%")
