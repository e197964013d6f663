"""A correction to the product must leave what is stored whole. Each test makes one, and then audits."""

import gc
import shutil

import pytest

import claims
from claims.base.messages import _
from claims.fields import addresses
from claims.fields.scalars import Quantity
from claims.kinds.workflow import AGREED, EXPLAINED
from claims.kinds.works_claim import duplicates
from claims.kinds.works_claim.model import METHODS
from claims.ledger import index
from claims.ledger.steps import Progress
from claims.records import record as records
from claims.records import replay
from tests.ledger.books import OFFICER, Book, houses, works, write_lines
from tests.support import ROOT, refused

LEDGERS = ["ledger-of-awkward-claims", "ledger-of-release-0.2", "today"]


@pytest.fixture(scope="module")
def today(tmp_path_factory):
    """Has a claim that was paid without an explanation, and one with a confirmation that answers nothing."""
    book = Book(tmp_path_factory.mktemp("today"))
    book.batch(write_lines(book.folder / "city.jsonl", houses(2)))
    book.decide(works({"confirmations": [{"code": "no_such_query", "reason": "確認した"}]}))
    book.approve()
    for step in ("agree", "pay"):
        book.run("ledger", step, "T-1", "--by", OFFICER)
    return book


@pytest.fixture(params=LEDGERS)
def book(request, today, tmp_path):
    book = Book(tmp_path)
    shutil.copy(
        today.path if request.param == "today" else ROOT / "tests/fixtures/format-1" / request.param,
        book.path,
    )
    book.listed()  # so that it has an index from before the correction
    return book


def assert_whole(book):
    assert "OK: " in book.verify("--head", book.head())
    claim = next(each for each in book.listed() if each["status"] == "payable")
    book.run("ledger", "export", claim["id"], "--out", book.folder)
    assert claims.replay(book.folder / f"{claim['id']}.pdf") == []
    book.run("papers", claim["id"], "--out", book.folder)
    book.run("audit", "report", "--out", book.folder)


def test_a_narrowed_range(book, monkeypatch):
    for yen in [each for each in gc.get_objects() if type(each) is Quantity and each.unit == "円"]:
        monkeypatch.setattr(yen, "high", 100)
        monkeypatch.setattr(yen, "_read_text", yen._read)  # past its cache
    monkeypatch.setattr(records, "_settings_by_text", {})
    replay._office.cache_clear()
    assert "is outside the range" in refused(claims.load, works())
    assert_whole(book)


def test_a_new_step_that_must_come_before_consent(book, monkeypatch):
    objection = Progress.objection

    def stricter(progress, step):
        if step.type == AGREED and not progress.of_type(EXPLAINED):
            return _("is required")
        return objection(progress, step)

    monkeypatch.setattr(Progress, "objection", stricter)
    assert_whole(book)
    book.decide(works({"id": "T-9", "building.address": "見本町99番地"}))
    book.approve("T-9")
    book.run("ledger", "agree", "T-9", "--by", OFFICER, code=2)


def test_a_changed_address_key(book, monkeypatch):
    key = addresses.address_key
    monkeypatch.setattr(
        addresses, "address_key", lambda address: key(address.replace("見本新町", "見本町")) + "x"
    )
    monkeypatch.setattr(index, "INDEX_VERSION", index.INDEX_VERSION + 1)
    assert_whole(book)


def test_a_better_address_key_finds_a_double_payment_in_what_is_stored(today, tmp_path, monkeypatch):
    book = Book(tmp_path)
    shutil.copy(today.path, book.path)
    assert book.decide(works({"id": "T-2", "building.address": "旧見本里7番地"})).stderr == ""
    book.approve("T-2")
    book.run("ledger", "agree", "T-2", "--by", OFFICER)

    def renamed(function):
        return lambda *texts: function(*(text.replace("旧見本里", "見本町") for text in texts))

    for name in ("address_stem", "same_address"):
        monkeypatch.setattr(duplicates, name, renamed(getattr(duplicates, name)))
    monkeypatch.setattr(index, "INDEX_VERSION", index.INDEX_VERSION + 1)
    assert "has been paid for under T-1" in book.run("ledger", "pay", "T-2", "--by", OFFICER, code=2).stderr
    assert "OK: " in book.verify()


def test_a_reworded_label_or_translation(book, monkeypatch):
    monkeypatch.setitem(METHODS, "repair", "修繕")
    monkeypatch.setattr("claims.base.messages.Message.text", lambda message, lang=None: "言い換え")
    book.run("audit", "verify", "--jobs", 1)
    monkeypatch.undo()
    monkeypatch.setitem(METHODS, "repair", "修繕")
    assert_whole(book)
    assert "修繕" in {each["outcome"] for each in book.listed()}
