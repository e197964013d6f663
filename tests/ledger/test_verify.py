import hashlib
import json
import random
import re
import shutil
import zlib

import pytest

from claims.ledger.store import opened
from claims.ledger.writing import Appender
from claims.records.record import Record
from tests.ledger.books import CHIEF, OFFICER, Book, houses, works, write_lines
from tests.support import ROOT, SAMPLES, changed, cost, record_of

TEXT_COLUMNS = ["sha256", "case_id", "kind"]
LOOK_UP_COLUMNS = ["status", "name", "address", "outcome", "yen", "subject"]
ODD_VALUES = ["'x'", "x'ff00'", "1.5", "CAST(x'ff' AS TEXT)"]


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """Records 1-5 are houses and 6 has photographs. Event 9 supersedes record 7, and event 10 approves 8."""
    book = Book(tmp_path_factory.mktemp("original"))
    book.batch(write_lines(book.folder / "city.jsonl", houses(5)))
    book.decide(SAMPLES / "works-correction.yaml")
    book.decide(works())
    book.decide(works({"costs.1": cost("repair", 1)}))
    book.approve()
    return book


@pytest.fixture
def book(original, tmp_path):
    shutil.copy(original.path, tmp_path)
    return Book(tmp_path)


def rechain(book):
    """Recomputes every link, as a forger who knows the recipe would."""
    previous = "0" * 64
    for row in book.rows(
        "SELECT seq, sha256, type, who, at, why FROM events JOIN records ON number = record ORDER BY seq"
    ):
        text = json.dumps([previous, *row], ensure_ascii=False, separators=(",", ":"))
        previous = hashlib.sha256(text.encode()).hexdigest()
        book.tamper(f"UPDATE events SET hash = '{previous}' WHERE seq = {row[0]}")


def swap(table, key, first, second):
    moves = (first, -1), (second, first), (-1, second)
    return "".join(f"UPDATE {table} SET {key} = {new} WHERE {key} = {old};" for old, new in moves)


@pytest.mark.parametrize("engine", ["exact", "durable"])
def test_every_sample_verifies(tmp_path, engine):
    if engine == "durable":
        pytest.importorskip("durable")
    book, samples = Book(tmp_path), sorted(SAMPLES.glob("*.yaml"))
    book.batch(*samples)
    said = book.verify("--engine", engine)
    assert f"{len(samples)} records replay the same ({engine})" in said
    assert f"head {book.head()}" in said


def test_the_recipe_in_the_docs_recomputes_the_head(book, monkeypatch, capsys):
    (recipe,) = re.findall(
        r"```python\n(.*?)```", (ROOT / "docs/ledger.md").read_text(encoding="utf-8"), re.S
    )
    monkeypatch.chdir(book.folder)
    exec(recipe, {})
    assert capsys.readouterr().out.strip() == book.head()


@pytest.mark.parametrize("value", ODD_VALUES)
@pytest.mark.parametrize("column", [*TEXT_COLUMNS, "replaces_id", "replaces_sha256", "dictionary", "body"])
def test_an_altered_record_is_named(book, column, value):
    book.tamper(f"UPDATE records SET {column} = {value} WHERE number IN (2, 8)")
    said = book.verify(code=1)
    assert "record 2 (" in said and "record 8 (" in said and "record 3 (" not in said


@pytest.mark.parametrize("value", ODD_VALUES)
def test_the_look_up_columns_are_no_evidence_and_are_never_shown(book, value):
    honest = book.listed()
    book.tamper(f"UPDATE records SET {', '.join(f'{column} = {value}' for column in LOOK_UP_COLUMNS)}")
    book.verify()
    assert book.listed() == honest
    assert [each["id"] for each in book.listed("--search", "見本町7")] == ["T-1"]


@pytest.mark.parametrize("value", ODD_VALUES)
@pytest.mark.parametrize("column", ["record", "type", "who", "at", "why", "hash"])
def test_an_altered_event_is_named(book, column, value):
    book.tamper(f"UPDATE events SET {column} = {value} WHERE seq = 8")
    assert "event 8 (" in book.verify(code=1)


@pytest.mark.parametrize("change", ["body = x'ff00'", "body = 1.5", "sha256 = NULL", None])
def test_every_content_is_needed_as_it_was(book, original, change):
    for sha256 in original.column("SELECT sha256 FROM contents"):
        shutil.copy(original.path, book.path)
        action = f"UPDATE contents SET {change}" if change else "DELETE FROM contents"
        book.tamper(f"{action} WHERE sha256 = '{sha256}'")
        said = book.verify(code=1)
        assert "is missing or altered" in said
        assert change in (None, "sha256 = NULL") or f"content {sha256[:12]}" in said


@pytest.mark.parametrize(
    ("script", "named"),
    [
        ("DELETE FROM events WHERE seq = 1", "events from 1 to 1"),
        ("DELETE FROM events WHERE seq = 3; DELETE FROM records WHERE number = 3", "events from 3 to 3"),
        ("DELETE FROM records WHERE number = 3", "its record 3 is missing"),
        ("DELETE FROM events WHERE seq > 7", "record 8 (T-1): no event"),
        ("DELETE FROM events WHERE seq > 8", "record 7 (T-1): is one of several current"),
        (swap("events", "seq", 2, 3), "event 2 (D-2)"),
        (swap("records", "number", 2, 3), "event 2 (D-2)"),
        (
            swap("records", "number", 2, 3) + swap("events", "record", 2, 3),
            "record 2 (D-2): is out of the order",
        ),
        (
            "UPDATE contents SET body = (SELECT body FROM contents WHERE rowid = 1) WHERE rowid = 2",
            "content ",
        ),
        (
            "UPDATE records SET body = (SELECT body FROM records WHERE number = 7) WHERE number = 8",
            "record 8",
        ),
        ("DROP INDEX records_by_case", "INDEX records_by_case"),
        ("ALTER TABLE records DROP COLUMN address", "TABLE records"),
        ("ALTER TABLE events ADD COLUMN note", "TABLE events"),
    ],
)
def test_removed_and_reordered_rows_are_named(book, script, named):
    book.tamper(script)
    assert named in book.verify(code=1)


@pytest.mark.parametrize("part", ["TABLE contents", "TRIGGER no_update_events"])
def test_a_dropped_part_of_the_schema_is_named(book, part):
    book.rows(f"DROP {part}")
    assert part in book.verify(code=1)


def test_an_altered_record_is_neither_approved_nor_printed(book):
    book.tamper("UPDATE records SET body = x'00' WHERE number = 1")
    assert "damaged or altered" in book.approve("D-0", code=2).stderr
    assert "damaged or altered" in book.run("ledger", "export", "D-0", "--json", code=2).stderr


def test_a_damaged_file_fails_without_a_traceback(book):
    whole, chance = book.path.read_bytes(), random.Random(7)
    damaged = [whole[: len(whole) // 2], whole[:-4096], b"\0" * 16 + whole[16:]]
    damaged.append(whole.replace(b"CREATE TABLE events", b"CREATE \xff\xfeBLE events"))
    for page in chance.sample(range(1, len(whole) // 4096), 12):
        damaged.append(whole[: page * 4096] + chance.randbytes(4096) + whole[(page + 1) * 4096 :])
    for content in damaged:
        book.path.write_bytes(content)
        assert re.search("is damaged|FAILED", book.verify(code=1))


def test_an_earlier_head_holds_as_the_ledger_grows(book):
    head = book.head()
    book.approve("D-1")
    assert book.head() in book.verify("--head", head.upper())
    book.verify("--head", head[:12], code=2)


@pytest.mark.parametrize(
    "script", ["DELETE FROM events WHERE seq = 10", "UPDATE events SET why = '書換え' WHERE seq = 2"]
)
def test_only_an_earlier_head_catches_truncation_and_rewriting(book, script):
    head = book.head()
    book.tamper(script)
    rechain(book)
    book.verify()
    assert "cut short or rewritten" in book.verify("--head", head, code=1)


@pytest.mark.parametrize(
    ("script", "named"),
    [
        (f"UPDATE events SET who = '{OFFICER}' WHERE seq = 10", "cannot also approve"),
        (f"INSERT INTO events VALUES (11, 7, 'approved', '{CHIEF}', '', '', '')", "cannot follow superseded"),
    ],
)
def test_a_rewritten_chain_must_still_obey_the_workflow(book, script, named):
    book.tamper(script)
    rechain(book)
    assert named in book.verify(code=1)


def test_a_rewritten_chain_cannot_approve_what_is_no_decision(book):
    book.decide(works({"id": "T-2", "findings.caused_by_works": None}))
    book.tamper(f"INSERT INTO events VALUES (12, 9, 'approved', '{CHIEF}', '', '', '')")
    rechain(book)
    assert "record 9 (T-2): has no decision to approve" in book.verify(code=1)


def test_a_rewritten_chain_cannot_pay_a_person_twice_or_another_amount(book):
    for step in ("agree", "pay"):
        book.run("ledger", step, "T-1", "--by", OFFICER)
    book.tamper("INSERT INTO events SELECT 13, record, type, who, at, why, '' FROM events WHERE seq = 12")
    rechain(book)
    assert "event 13 (T-1): 見本 春子 was already paid" in book.verify(code=1)
    book.tamper("DELETE FROM events WHERE seq = 13; UPDATE events SET why = replace(why, '100001', '900001')")
    rechain(book)
    assert "event 12 (T-1): no such amount is owed" in book.verify(code=1)


@pytest.mark.parametrize(("path", "value"), [("result.total_yen", 900_000), ("packs.0.note", "x")])
def test_a_false_record_with_true_hashes_fails_its_replay(book, path, value):
    true = record_of({"id": "T-9"})
    with opened(book.path) as ledger:
        Appender(ledger, OFFICER, "判定").add_record(Record(changed(true.data, {path: value}), true.contents))
    assert f"record 9 (T-9): {path}" in book.verify(code=1)


def test_a_body_is_plain_zlib(book):
    ((body,),) = book.rows("SELECT body FROM records WHERE number = 7")
    assert json.loads(zlib.decompress(body))["result"]["total_yen"] == 500_000
