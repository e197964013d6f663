import json
import socket

import pytest

from claims.ledger import workers
from tests.kinds.dwelling_damage.houses import house, tilt
from tests.ledger.books import Book, houses, pdf_lines, works, write_lines
from tests.support import SAMPLES, run, write_json

SAME_HOUSE = {"findings.same_house": {"value": True, "reason": "世帯主が替わった"}}
STORED = "SELECT * FROM records ORDER BY number"


def test_every_format_in_nested_folders(book):
    inputs, expected = book.folder / "inputs", {}
    for suffix in ("yaml", "json", "xlsx", "csv", "jsonl"):
        source = write_json(book.folder / "source.json", house({"id": suffix}, tilt(2)))
        expected[suffix] = json.loads(run("decide", source, "--json").stdout)["sha256"]
        (inputs / suffix).mkdir(parents=True)
        assert run("convert", source, inputs / suffix / f"事案.{suffix}").exit_code == 0
    for name in ("~$事案.xlsx", ".hidden.json", "photo.jpg"):
        (inputs / name).write_bytes(b"not a case")
    (inputs / "record.json").write_bytes((SAMPLES / "records/R8-204.json").read_bytes())
    assert "is a record" in book.batch(inputs).stderr
    assert {line["id"]: line["sha256"] for line in book.listed()} == expected


def test_bad_rows_are_listed_while_the_rest_go_on(book):
    first, last = houses(2)
    rows = [first, "{broken", house({"id": "X", "survey.plumb_cm": -1}), "", "[1]", last]
    done = book.batch(book.folder / "absent.yaml", write_lines(book.folder / "city.jsonl", rows), code=2)
    assert "2 added, 0 already in the ledger, 4 refused" in done.stdout
    expected = ["absent.yaml", "line 2", "survey.plumb_cm (line 3)", "line 5"]
    assert all(text in line for text, line in zip(expected, done.stderr.splitlines(), strict=True))
    assert list(book.states()) == ["D-0", "D-1"]


@pytest.mark.parametrize("bad", ["a", "b"])
def test_bad_settings_stop_only_their_own_folder(book, bad):
    for name in "ab":
        write_json(book.folder / "inputs" / name / "case.json", works({"id": name}))
    write_json(book.folder / "inputs" / bad / "office/office.yaml", {"unknown": 1})
    told = book.batch(book.folder / "inputs", code=2).stderr
    assert "office.yaml" in told and "case.json" in told
    assert set(book.states()) == {"a", "b"} - {bad}


def test_a_repeated_id_keeps_the_first_case_on_every_run(book):
    source = write_lines(book.folder / "city.jsonl", [house(tilt(2)), house(tilt(2)), house(tilt(6))])
    for counts in ("1 added, 1 already", "0 added, 2 already"):
        done = book.batch(source, code=2)
        assert counts in done.stdout
        assert "line 3 D-1" in done.stderr
        assert [line["outcome"] for line in book.listed()] == ["大規模半壊"]


def test_an_empty_folder_is_an_error(book):
    (book.folder / "empty").mkdir()
    assert "holds no case" in book.batch(book.folder / "empty", code=2).stderr


def test_results_do_not_depend_on_the_number_of_workers(book):
    source = write_lines(book.folder / "city.jsonl", [*houses(900), "{", house(tilt(9)), works()])
    other = Book(book.folder, "other.db")
    assert book.batch(source, jobs=1, code=2).stderr == other.batch(source, jobs=2, code=2).stderr
    assert book.rows(STORED) == other.rows(STORED)
    assert book.events() == other.events()
    assert "901 records" in other.run("audit", "verify", "--jobs", 2).stdout


def test_input_is_read_only_a_little_ahead():
    tasks = iter(range(1000))
    results = workers.Workers(2).map(abs, tasks)
    assert next(results) == 0
    results.close()
    assert next(tasks) < 10


def test_progress_goes_to_standard_error(book, monkeypatch):
    monkeypatch.setattr("claims.cli.progress.SECONDS_BETWEEN_LINES", 0)
    assert book.batch(write_lines(book.folder / "city.jsonl", houses(3))).stderr == "cases 3\n"


def test_pdfs_are_written_only_with_out_and_are_resumed(book, monkeypatch):
    monkeypatch.chdir(book.folder)
    write_lines(book.folder / "city.jsonl", houses(3))
    book.batch(".")
    assert sorted(path.name for path in book.folder.iterdir()) == [
        "city.jsonl",
        "ledger.db",
        "ledger.db.index",
    ]
    assert "Wrote 3 PDFs" in book.batch(".", "--out", "out").stdout
    (book.folder / "out/D-0.pdf").unlink()
    (book.folder / "out/D-1.json").unlink()
    assert "Wrote 2 PDFs" in book.batch(".", "--out", "out").stdout
    assert "案" in pdf_lines(book.folder / "out/D-0.pdf")
    assert len(list((book.folder / "out").iterdir())) == 6


def test_a_dask_cluster_gives_the_same_ledger(book, monkeypatch):
    distributed = pytest.importorskip("distributed")
    write_lines(book.folder / "city.jsonl", houses(450))
    write_json(
        book.folder / "linked.json", house({"id": "again", "replaces": "first.json"}, tilt(3), SAME_HOUSE)
    )
    (book.folder / "first.json").write_bytes((SAMPLES / "records/R8-204.json").read_bytes())
    local, inputs = Book(book.folder, "local.db"), ("city.jsonl", "linked.json")
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        # Without its dashboard a scheduler still opens a health port, by default on every interface.
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    ) as cluster:
        monkeypatch.chdir(book.folder)  # after the workers have started elsewhere
        book.batch(*inputs, "--scheduler", cluster.scheduler_address)
        assert "451 records" in book.verify("--scheduler", cluster.scheduler_address)
    local.batch(*inputs)
    assert book.rows(STORED) == local.rows(STORED)


def test_a_scheduler_that_does_not_answer(book, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(workers, "SECONDS_TO_CONNECT", 1)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        done = book.batch(write_lines(book.folder / "city.jsonl", houses(1)), "--scheduler", address, code=2)
    assert "no scheduler with workers answers" in done.stderr
    assert book.events() == []


def test_a_case_that_names_one_not_yet_stored_says_what_to_do(book):
    done = book.batch(SAMPLES / "project/before-3.yaml", code=2)
    assert "P7: is neither a file nor a case in the ledger" in done.stderr
