import os
import random
import subprocess
import sys
import time

import pytest

from claims.ledger import database, workers
from tests.ledger.books import houses, works, write_lines
from tests.support import ROOT, refused

IDS = "SELECT case_id FROM records ORDER BY number"


def start(book, source, jobs, **options):
    command = [sys.executable, "-m", "claims", "batch", source, "--ledger", book.path, "--by", "見本"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    return subprocess.Popen([*command, "--jobs", str(jobs)], cwd=ROOT, **pipes, **options)


def size(book):
    return book.path.stat().st_size if book.path.exists() else 0


def test_a_batch_killed_at_random_moments_has_every_case_exactly_once(book):
    cases, chance = houses(2000), random.Random(7)
    source, codes = write_lines(book.folder / "city.jsonl", cases), []
    for _attempt in range(3):
        # Growth comes during a commit, so a short random delay lands in or between commits.
        goal, batch = size(book) + chance.randrange(1, 300_000), start(book, source, 2)
        while batch.poll() is None and size(book) < goal:
            time.sleep(0.0005)
        time.sleep(chance.choice([0, chance.uniform(0, 0.1)]))
        batch.kill()
        # Workers inherit the pipe, so it closes only when the last of them has gone.
        batch.communicate(timeout=60)
        codes.append(batch.returncode)
    assert any(codes)
    book.batch(source, jobs=2)
    assert book.column(IDS) == [case["id"] for case in cases]
    assert "OK: 2,000 events" in book.run("audit", "verify", "--jobs", 2).stdout


def test_a_worker_that_dies_is_reported():
    assert "a worker stopped" in refused(list, workers.Workers(2).map(os._exit, [1, 1]))


def test_two_processes_write_at_once(book):
    shared = houses(500, "S")
    sources = [write_lines(book.folder / f"{name}.jsonl", houses(700, name) + shared) for name in "AB"]
    batches = [start(book, source, 1) for source in sources]
    said = [batch.communicate(timeout=120)[0] for batch in batches]
    assert [batch.returncode for batch in batches] == [0, 0], said
    assert sorted(book.column(IDS)) == sorted(
        case["id"] for case in houses(700, "A") + houses(700, "B") + shared
    )
    assert "OK: 1,900 events" in book.verify()


def test_a_lock_that_is_never_released_is_reported(book, monkeypatch):
    book.decide(works())
    monkeypatch.setattr(database, "WAIT_SECONDS", 0.05)
    holder = database.connect(book.path)
    with database.transaction(holder):
        assert "in use by another program" in book.approve(code=2).stderr
    holder.close()


def recovers(book, source):
    assert book.column("SELECT count(*) FROM records") == [400]
    book.verify()
    assert "400 added, 400 already" in book.batch(source).stdout


def test_a_full_disk_keeps_what_was_stored(book, monkeypatch):
    book.batch(write_lines(book.folder / "first.jsonl", houses(400)))
    source, connect = write_lines(book.folder / "city.jsonl", houses(800)), database.connect

    def cramped(path, **options):
        connection = connect(path, **options)
        connection.execute(f"PRAGMA max_page_count = {size(book) // 4096 + 10}")
        return connection

    with monkeypatch.context() as patch:
        patch.setattr(database, "connect", cramped)
        assert "the disk is full" in book.batch(source, code=2).stderr
    recovers(book, source)


def test_a_write_that_the_system_refuses_keeps_what_was_stored(book):
    resource = pytest.importorskip("resource", reason="Windows cannot limit a file's size")
    book.batch(write_lines(book.folder / "first.jsonl", houses(400)))
    source, limit = write_lines(book.folder / "city.jsonl", houses(800)), size(book) + 10_000
    batch = start(
        book, source, 1, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))
    )
    said = batch.communicate(timeout=120)[0]
    assert (batch.returncode, "the disk may be full" in said, "Traceback" in said) == (2, True, False)
    recovers(book, source)
