import itertools
import json
import shutil
import sqlite3
from datetime import datetime

import pytest
from pypdf import PdfReader

import claims
from claims.ledger.store import opened
from claims.ledger.writing import Appender, review
from tests.kinds.dwelling_damage.houses import house, tilt
from tests.ledger.books import CHIEF, OFFICER, Book, houses, pdf_lines, surveys, works, write_lines
from tests.support import SAMPLES, cost, finding, record_of, refused, run

DEARER = {"costs.1": cost("repair", 500_000)}


def test_each_event_has_who_when_and_why(book):
    book.decide(works(), "--why", "初回")
    book.send_back()
    book.decide(works(DEARER), "--why", "見積の訂正")
    book.approve("T-1", "--why", "相当と認める")
    shown = json.loads(book.run("ledger", "show", "T-1", "--json").stdout)
    assert [(each["type"], each["who"]) for each in shown["events"]] == [
        ("decided", OFFICER),
        ("returned", CHIEF),
        ("decided", OFFICER),
        ("superseded", OFFICER),
        ("approved", CHIEF),
    ]
    reasons = ["初回", "写真が不足", "見積の訂正", f"T-1 {shown['sha256']}", "相当と認める"]
    assert [each["why"] for each in shown["events"]] == reasons
    assert all(datetime.fromisoformat(each["at"]).tzinfo for each in shown["events"])
    assert (shown["state"], shown["yen"]) == ("approved", 600_000)
    assert "写真が不足" in book.run("ledger", "show", "T-1").stdout
    book.verify()


@pytest.mark.parametrize("name", [OFFICER, "見本　担当", "見本担当"])
def test_nobody_approves_a_case_that_they_prepared_at_any_revision(book, name):
    book.decide(works())
    assert "cannot also approve" in book.approve(by=name, code=2).stderr
    book.decide(works(DEARER), by="見本 次郎")
    assert "cannot also approve" in book.approve(by=name, code=2).stderr
    assert book.states() == {"T-1": "decided"}


def test_only_a_decided_case_can_be_approved(book):
    book.decide(works({"id": "open", "findings.caused_by_works": None}))
    book.decide(house())
    for case_id in ("open", "D-1"):
        assert "no decision to approve" in book.approve(case_id, code=2).stderr
    assert "no such case" in book.approve("absent", code=2).stderr
    first = json.loads(book.decide(works()).stdout)["sha256"]
    book.send_back()
    assert "was returned" in book.approve(code=2).stderr
    book.decide(works(DEARER))
    assert "replaced" in book.approve("T-1", "--record", first[:8], code=2).stderr
    assert "--by" in book.approve(by=" ", code=2).stderr
    book.approve()
    assert "already approved" in book.approve(code=2).stderr
    assert "already approved" in book.send_back(code=2).stderr
    assert [kind for _record, kind in book.events()].count("approved") == 1


def test_a_revision_replaced_while_it_was_being_read_is_neither_approved_nor_revised(book):
    book.decide(works())
    with opened(book.path) as ledger:
        stale = ledger.find("T-1")
        book.decide(works(DEARER))
        assert "replaced" in refused(review, ledger, stale, "approved", CHIEF, "承認")
        assert "replaced" in refused(Appender(ledger, OFFICER, "訂正").add_record, record_of(), stale)


def test_deciding_twice_adds_nothing(book):
    book.decide(works())
    book.approve()
    before = book.path.read_bytes()
    book.decide(works(), by="見本 次郎")
    assert book.path.read_bytes() == before


def test_packs_and_settings_are_kept_once(book):
    record = json.loads(book.decide(works()).stdout)
    book.decide(works({"id": "T-2"}))
    assert sorted(book.column("SELECT sha256 FROM contents")) == sorted(record["contents"])


@pytest.mark.parametrize("table", ["records", "events", "contents"])
@pytest.mark.parametrize("statement", ["DELETE FROM {}", "UPDATE {} SET rowid = rowid + 100"])
def test_nothing_is_edited_or_deleted(book, table, statement):
    book.decide(works())
    with pytest.raises(sqlite3.IntegrityError, match="append-only"):
        book.rows(statement.format(table))


def test_a_returned_or_replaced_revision_comes_back_only_with_resubmit(book):
    book.decide(works())
    book.send_back()
    assert "--resubmit" in book.decide(works()).stderr
    assert book.states() == {"T-1": "returned"}
    book.decide(works(), "--resubmit")
    book.approve()
    assert "replaces the approved revision" in book.decide(works(DEARER)).stderr
    book.decide(works())
    assert [line["yen"] for line in book.listed()] == [600_000]
    book.decide(works(), "--resubmit")
    assert [(line["yen"], line["state"]) for line in book.listed()] == [(500_000, "decided")]
    assert book.column("SELECT count(*) FROM records") == [2]
    book.verify()


def test_an_id_belongs_to_one_kind(book):
    book.decide(works())
    assert "different case" in book.decide(house({"id": "T-1"}), code=2).stderr


@pytest.mark.parametrize("ids", ["ABC", "AAA", "AAB", "ABB"])
@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
def test_only_the_last_survey_is_current_in_whichever_order_they_arrive(book, ids, order):
    cases = surveys(book.folder, *ids)
    for index in order:
        book.decide(cases[index])
    current = [line for line in book.listed() if line["state"] != "superseded"]
    assert [line["sha256"] for line in current] == [claims.decide(claims.load(cases[2])).sha256]
    assert sorted(line["id"] for line in book.listed()) == sorted(set(ids))
    book.verify()


@pytest.mark.parametrize("step", [1, -1])
def test_surveys_may_share_an_id_within_a_batch(book, step):
    cases = surveys(book.folder, *"AAA")[::step]
    assert "3 added" in book.batch(*cases).stdout
    assert "0 added, 3 already" in book.batch(*cases).stdout
    assert [line["result"]["tilt"] for line in book.listed()] == ["1/30"]


def test_a_survey_that_arrives_after_its_resurvey_is_printed_as_replaced(book):
    first, again = surveys(book.folder, "A", "B")
    book.decide(again)
    assert "its resurvey B" in book.decide(first, "--out", book.folder / "out").stderr
    assert "差替済" in pdf_lines(book.folder / "out/A.pdf")


@pytest.mark.parametrize("step", [1, -1])
def test_a_resurvey_of_another_revision_is_pointed_out(book, step):
    first, second = [house({"id": "A"}, tilt(5)), surveys(book.folder, "A", "B")[1]][::step]
    book.decide(first)
    assert "both are current" in book.decide(second).stderr


def test_a_second_payment_is_pointed_out(book):
    book.decide(works())
    assert book.decide(works(DEARER)).stderr == ""
    assert book.decide(works({"id": "T-2", "works.name": "見本橋工事"})).stderr == ""
    assert book.decide(works({"id": "T-3", "findings.caused_by_works": finding(False)})).stderr == ""
    told = book.decide(works({"id": "T-4", "building.address": "見本町　７番地"})).stderr
    assert "(T-1)" in told and "Art. 11(2)" in told
    assert "(T-1)" in book.approve("T-4").stderr
    assert "(T-4)" in book.run("ledger", "show", "T-1").stdout


def test_revising_an_approved_payment_counts_as_a_second_one(book):
    book.decide(works())
    book.approve()
    assert "Art. 11(2)" in book.decide(works(DEARER)).stderr


@pytest.mark.parametrize("case", [works(), house({"id": "T-1"}, tilt(2))], ids=["works", "dwelling"])
def test_a_draft_is_marked_and_an_approved_paper_names_its_approver(book, case):
    out = book.folder / "out"
    book.decide(case, "--out", out)
    assert "案" in pdf_lines(out / "T-1.pdf")
    book.approve()
    book.run("ledger", "export", "--out", out)
    lines = pdf_lines(out / "T-1.pdf")
    assert "案" not in lines
    assert "承認見本課長" in "".join(lines)


def test_the_ledger_alone_replays_and_prints_photographs(book):
    inputs, out = shutil.copytree(SAMPLES, book.folder / "inputs"), book.folder / "out"
    decided = book.decide(inputs / "works-correction.yaml", "--rules", inputs / "office/overlay.yaml").stdout
    shutil.rmtree(inputs)
    book.verify()
    assert book.run("ledger", "export", "--json").stdout == decided
    book.run("ledger", "export", "--out", out)
    (pdf,) = out.glob("*.pdf")
    assert len({image.data for image in PdfReader(pdf).pages[-1].images}) == 2
    assert run("replay", pdf).exit_code == 0


def test_list_has_one_line_a_case_beyond_a_page(book):
    book.batch(write_lines(book.folder / "city.jsonl", [*houses(510), works()]))
    book.decide(works(DEARER))
    assert [line["id"] for line in book.listed()] == [*(f"D-{number}" for number in range(510)), "T-1"]
    for option in (("--kind", "works_claim"), ("--status", "payable"), ("--search", "見本春子")):
        assert [line["result"]["total_yen"] for line in book.listed(*option)] == [600_000]
    assert book.listed("--search", "%' OR 1 --") == book.listed("--state", "approved") == []
    assert "--state" in book.run("ledger", "list", "--state", "aproved", code=2).stderr


def test_export_of_a_revision_and_of_a_report(book):
    first = book.decide(works()).stdout
    book.decide(works(DEARER))
    revision = "--record", json.loads(first)["sha256"][:8]
    assert book.run("ledger", "export", "T-1", *revision, "--json").stdout == first
    book.run("ledger", "export", *revision, "--json", code=2)
    book.run("ledger", "export", "--report", book.folder / "all.csv")
    assert "600000" in (book.folder / "all.csv").read_text(encoding="utf-8-sig")


def test_a_backup_verifies_and_replaces_nothing(book):
    book.decide(works())
    copy = Book(book.folder, "safe/copy.db")
    assert book.head() in book.run("ledger", "backup", copy.path).stdout
    copy.verify("--head", book.head())
    assert "already exists" in book.run("ledger", "backup", copy.path, code=2).stderr


def test_other_files_are_refused_and_left_alone(book):
    assert "no such file" in book.run("ledger", "list", code=2).stderr
    book.path.write_bytes(b"a note" * 100)
    assert "not a ledger" in book.decide(works(), code=2).stderr
    book.path.unlink()
    book.rows("CREATE TABLE other (x)")
    assert "not a ledger" in book.decide(works(), code=2).stderr
    assert book.column("SELECT name FROM sqlite_master") == ["other"]
    book.path.unlink()
    book.decide(works())
    book.rows("PRAGMA user_version = 2")
    assert "later version" in book.decide(works(), code=2).stderr
