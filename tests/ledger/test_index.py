import shutil
import sqlite3
import stat
import sys
from contextlib import closing

import pytest

from claims.ledger import index
from claims.ledger.search import Search
from claims.ledger.serialization import without_trace
from claims.ledger.store import opened
from claims.ledger.writing import Appender
from tests.ledger.books import OFFICER, houses, works, write_lines
from tests.support import record_of


@pytest.fixture
def file(book):
    book.batch(write_lines(book.folder / "city.jsonl", houses(3)))
    book.decide(works())
    return index.beside(book.path)


def found(book, text=""):
    return [each["id"] for each in book.listed("--search", text)]


def edit(file, script):
    with closing(sqlite3.connect(file)) as database:
        database.executescript(script)


def is_warned_of_a_double(book, case_id):
    return "already in the ledger (T-1" in book.decide(works({"id": case_id})).stderr


@pytest.mark.parametrize(
    "damage",
    [
        lambda file: file.unlink(),
        lambda file: file.write_bytes(b""),
        lambda file: file.write_bytes(file.read_bytes()[:5000]),
        lambda file: file.write_bytes(file.read_bytes()[:4096] + b"\xff" * 40_000),
        lambda file: edit(file, "DROP TABLE duplicate_keys"),
        lambda file: edit(file, "DELETE FROM duplicate_keys; UPDATE reached SET version = 'other'"),
        lambda file: edit(file, "DELETE FROM duplicate_keys; UPDATE reached SET hash = 'other'"),
    ],
)
def test_a_lost_or_damaged_index_is_made_again(book, file, damage):
    damage(file)
    assert is_warned_of_a_double(book, "T-2")
    assert found(book, "D町1番") == ["D-1"]


def test_a_file_that_is_not_ours_is_left_alone(book, file):
    file.write_text("メモ", encoding="utf-8")
    assert is_warned_of_a_double(book, "T-2")
    assert file.read_text(encoding="utf-8") == "メモ"


def test_where_no_index_can_be_kept_it_is_held_in_memory(book, file, monkeypatch):
    def read_only(path, _ledger):
        raise PermissionError(path)

    file.unlink()
    monkeypatch.setattr(index, "_create_like", read_only)
    assert found(book, "春子") == ["T-1"]
    assert "OK: " in book.verify()
    assert not file.exists()


def test_a_restored_ledger_does_not_keep_the_index_of_its_future(book, file):
    shutil.copy(book.path, book.folder / "backup")
    book.decide(works({"id": "T-2", "building.address": "見本町8番地"}))
    assert found(book, "春子") == ["T-1", "T-2"]
    shutil.copy(book.folder / "backup", book.path)
    book.decide(works({"id": "T-3", "building.address": "見本町9番地"}))
    assert (found(book, "見本町8"), found(book, "見本町9")) == ([], ["T-3"])


@pytest.mark.parametrize("audit", [("verify", "--jobs", 1), ("report",)])
def test_an_audit_trusts_nothing_in_the_index(book, file, audit, monkeypatch):
    monkeypatch.chdir(book.folder)
    book.listed()
    edit(file, "DELETE FROM duplicate_keys; DELETE FROM listed")
    book.run("audit", *audit)
    assert found(book) == ["D-0", "D-1", "D-2", "T-1"]
    assert is_warned_of_a_double(book, "T-2")


def test_what_was_rolled_back_never_reaches_the_index(book, file):
    book.approve()
    file.unlink()
    with opened(book.path) as ledger:
        with pytest.raises(RuntimeError), ledger.transaction():
            Appender(ledger, OFFICER, "判定").add_record(record_of({"costs.1.amount_yen": 1}))
            ledger.index.count(Search())
            raise RuntimeError
        (entry,) = ledger.entries(Search("T-1", state="approved"))
        assert entry.yen == 500_000


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such modes")
def test_the_index_is_no_more_open_than_its_ledger(book, file):
    file.unlink()
    book.path.chmod(0o600)
    book.listed()
    assert stat.S_IMODE(file.stat().st_mode) == 0o600


def test_a_body_is_read_whole_where_it_cannot_be_cut_at_its_trace():
    body = b'{"case":{"a":1,"trace":[{"pack":"x"}]},"settings":"s","trace":[],"workings":{}}'
    assert without_trace(body)["case"] == {"a": 1, "trace": [{"pack": "x"}]}
    assert without_trace(b'{"case":{},"settings":"s","trace":[],"workings":{}}') == {
        "case": {},
        "settings": "s",
    }


def test_two_releases_do_not_undo_each_others_index_for_ever(book, file, monkeypatch):
    write = index.Index._write

    def then_the_other_release_takes_it(self, *arguments):
        write(self, *arguments)
        edit(file, "UPDATE reached SET version = 'other'")

    monkeypatch.setattr(index.Index, "_write", then_the_other_release_takes_it)
    edit(file, "UPDATE reached SET version = 'other'")
    assert found(book, "春子") == ["T-1"]
