import json
import shutil

import pytest

from tests.ledger.books import Book, works
from tests.ledger.projects import Project
from tests.support import ROOT, owner

WORKS_NAME = "見本川護岸工事"
TWO = {"decision_date": "2026-04-01", "claimants": [owner("見本 春子", "1/4"), owner("見本 夏男", "3/4")]}


@pytest.fixture
def book(tmp_path):
    book = Project(tmp_path)
    book.decide(works(TWO))
    return book


def refusal(book, *arguments):
    before = book.head()
    said = book.step(*arguments, code=2).stderr
    assert book.head() == before
    return said


def stage(book):
    return book.listed()[0]["stage"]


def test_no_payment_without_approval_and_consent_and_none_twice(book):
    assert "is not approved" in refusal(book, "agree", "T-1")
    book.approve()
    assert "has not consented" in refusal(book, "pay", "T-1")
    book.step("agree", "T-1", "--person", "見本春子", "--on", "令和8年4月10日")
    assert "見本 夏男 has not consented" in refusal(book, "pay", "T-1")  # and so nobody is paid
    assert "consented only on" in refusal(book, "pay", "T-1", "--person", 1, "--on", "2026-04-09")
    assert "has not come yet" in refusal(book, "pay", "T-1", "--person", 1, "--on", "2199-01-01")
    assert "125,000 yen" in book.step("pay", "T-1", "--person", 1).stdout
    assert "already paid" in refusal(book, "pay", "T-1", "--person", 1)
    assert "already paid" in refusal(book, "withdraw", "T-1", "--person", 1)
    book.step("withdraw", "T-1", "--person", 2)
    (line,) = book.register(WORKS_NAME).values()
    assert (line["stage"], line["approved_yen"], line["paid_yen"]) == ("paid", 125_000, 125_000)
    assert book.verify().startswith("OK")


def test_a_paid_decision_is_not_replaced(book):
    book.approve()
    book.step("agree", "T-1")
    more = works(TWO | {"costs.1.amount_yen": 900_000})
    assert "does not carry over" in book.decide(more).stderr
    book.approve()
    assert "has not consented" in refusal(book, "pay", "T-1")
    book.step("agree", "T-1")
    book.step("pay", "T-1")
    book.decide(more)  # the same decision again is no replacement
    assert "has been paid" in book.decide(works(TWO), "--resubmit", code=2).stderr
    assert stage(book) == "paid"


@pytest.mark.parametrize("address", ["見本町７", "見本県見本町七番地", "見本町 7番"])
def test_one_house_is_paid_once_however_it_is_spelt(book, address):
    assert (
        "already in the ledger (T-1)"
        in book.decide(works(TWO | {"id": "T-2", "building.address": address})).stderr
    )
    for case_id in ("T-1", "T-2"):
        book.approve(case_id)
        book.step("agree", case_id)
    book.step("pay", "T-1")
    assert "has been paid for under T-1" in refusal(book, "pay", "T-2")
    (line,) = book.register(WORKS_NAME).values()
    assert [(each["id"], each["stage"]) for each in line["claims"]] == [("T-2", "agreed"), ("T-1", "paid")]
    book.step("pay", "T-2", "--again", "--why", "別棟の物置の損傷")
    assert len(book.listed("--search", "見本町七 護岸")) == 2


def test_a_withdrawn_claim_is_neither_approved_nor_counted(book):
    book.step("withdraw", "T-1")
    assert stage(book) == "withdrawn"
    assert "has been withdrawn" in book.approve(code=2).stderr
    assert book.decide(works(TWO | {"id": "T-2"})).stderr == ""


def test_a_slip_is_undone_in_view(book):
    book.approve()
    book.step("agree", "T-1")
    book.step("pay", "T-1", "--person", 1)
    assert "consent cannot be undone" in refusal(book, "undo", "T-1", 3, "--why", "誤り")
    book.step("undo", "T-1", 5, "--why", "振込不能で戻された")
    shown = json.loads(book.run("ledger", "show", "T-1", "--json").stdout)
    assert (shown["stage"], [each["type"] for each in shown["steps"]]) == (
        "agreed",
        ["agreed", "agreed", "paid", "undone"],
    )


def test_others_bear_no_more_than_is_owed(book):
    book.approve()
    book.step("share", "T-1", "--payer", "見本建設", "--yen", "30万円")
    assert "200,000 yen more" in refusal(book, "share", "T-1", "--payer", "見本ガス", "--yen", 200_001)


def test_a_payment_that_was_rubbed_out_is_found(book):
    book.approve()
    book.step("agree", "T-1")
    book.step("pay", "T-1")
    book.tamper("UPDATE events SET type = 'explained' WHERE type = 'paid'")
    assert "altered" in book.verify(code=1)
    assert "damaged" in refusal(book, "pay", "T-1")
    book.run("register", "--works", WORKS_NAME, code=2)


def test_unknown_works_are_named_with_the_nearest(book):
    assert f"is {WORKS_NAME} meant" in book.run("register", "--works", "見本川護岸", code=2).stderr


def test_a_ledger_of_the_first_release_goes_on_to_payment(tmp_path):
    book = Book(tmp_path)
    shutil.copy(
        next(
            path for path in (ROOT / "tests/fixtures/format-1").glob("ledger*") if path.suffix != ".accounts"
        ),
        book.path,
    )
    head = book.head()
    old = next(each for each in book.listed() if each["status"] == "payable" and each["state"] != "returned")
    if old["state"] == "decided":
        book.approve(old["id"], by="別の 課長")
    for step in ("agree", "pay"):
        book.run("ledger", step, old["id"], "--by", "見本 担当")
    lines = map(json.loads, book.run("register", "--works", old["id"], "--json").stdout.splitlines())
    assert [each["paid_yen"] for each in lines if each["stage"] == "paid"] == [old["yen"]]
    assert "OK: " in book.verify("--head", head)
