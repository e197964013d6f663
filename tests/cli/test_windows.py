"""Windows' ways, as far as they can be played on any system."""

import errno
import io
import os
import sqlite3
import sys
from pathlib import Path

import pytest
import typer.main

from claims import cli
from claims.base import disks
from claims.base.messages import catalogue
from claims.base.output import write_files
from claims.cli import common
from claims.cli.app import app
from claims.ledger import database
from tests.support import WORKS, changed, refused, run, write_json


def test_arguments_are_not_expanded_behind_our_back(monkeypatch):
    seen = {}
    monkeypatch.setattr("claims.cli.app.app", lambda **options: seen.update(options))
    monkeypatch.setattr(cli, "gc", type("Gc", (), {"set_threshold": id, "freeze": int}))
    cli.main()
    assert seen["windows_expand_args"] is False


def test_our_own_wildcards(tmp_path):
    for name in ("a/case[1].json", "a/case1.json", "b/case2.json", "a/~$case.json", "a/.case.json"):
        write_json(tmp_path / name, {})

    def found(*patterns):
        return [path.name for path in common.expanded([tmp_path / each for each in patterns])]

    assert found("a/case[1].json") == found("a/case[1].*") == ["case[1].json"]
    assert found("*/case?.json") == ["case1.json", "case2.json"]
    assert (
        found("a/*")
        == found("a/case1.json", "a/case[1].json", "a/~$case.json")
        == ["case1.json", "case[1].json"]
    )
    assert "lock file" in run("check", tmp_path / "a/~$case.json").stderr


def test_a_batch_leaves_out_what_explorer_hides(tmp_path):
    for number, name in enumerate(["a.json", "$RECYCLE.BIN/b.json", "~$c.json", ".d/e.json", "f/g.json"]):
        write_json(tmp_path / "in" / name, changed(WORKS, {"id": f"T-{number}"}))
    assert "2 added" in run("batch", tmp_path / "in", "--ledger", tmp_path / "ledger", "--by", "担当").stdout


def test_a_pipe_that_windows_closed(tmp_path, monkeypatch):
    class Closed(io.TextIOWrapper):
        def write(self, _text):
            raise OSError(errno.EINVAL, "Invalid argument")

    with Closed((tmp_path / "pipe").open("wb")) as pipe:
        monkeypatch.setattr(sys, "stdout", pipe)
        common.say("見本")
        assert os.path.samestat(os.fstat(pipe.fileno()), Path(os.devnull).stat())


def test_long_paths():
    deep = "\\".join(["見本市の共有資料"] * 30)
    assert disks.extended("C:\\work\\a.xlsx") == "C:\\work\\a.xlsx"
    assert disks.extended(f"C:\\{deep}\\..\\a") == f"\\\\?\\C:\\{deep[:-9]}\\a"
    assert disks.extended(f"\\\\server\\share\\{deep}") == f"\\\\?\\UNC\\server\\share\\{deep}"


def test_a_ledger_in_a_shared_folder_is_warned_of(tmp_path, monkeypatch):
    mounts = "/dev/sda1 / ext4 rw\n//server/share /mnt/共有\\040資料 cifs rw\n"
    assert disks.is_network_mount("/mnt/共有 資料/台帳", mounts)
    assert not disks.is_network_mount("/mnt/共有 資料2/台帳", mounts)
    command = (
        "decide",
        write_json(tmp_path / "a.json", WORKS),
        "--json",
        "--ledger",
        tmp_path / "l",
        "--by",
        "担当",
    )
    assert run(*command).stderr == ""
    monkeypatch.setenv("OneDrive", str(tmp_path.resolve()))
    assert "Keep it on a local disk" in run(*command).stderr


def failing(monkeypatch, suffix, number):
    replace = Path.replace

    def refuse(source, target):
        if source.suffix == ".part" and Path(target).suffix == suffix:
            raise OSError(number, os.strerror(number))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refuse)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("fault", ["record", "ledger"])
def test_the_pdf_its_record_and_the_revision_come_together_or_not_at_all(tmp_path, monkeypatch, fault):
    case, out, ledger = tmp_path / "a.json", tmp_path / "out", ("--ledger", tmp_path / "ledger")
    run("decide", write_json(case, WORKS), "--out", out, *ledger, "--by", "担当")
    before = contents(out), run("ledger", "show", "T-1", *ledger).stdout
    if fault == "record":
        failing(monkeypatch, ".json", errno.EACCES)
    else:
        connect = sqlite3.connect

        class NoCommit(sqlite3.Connection):
            def execute(self, statement, *values):
                if statement == "COMMIT":
                    raise sqlite3.OperationalError("no commit")
                return super().execute(statement, *values)

        monkeypatch.setattr(
            sqlite3, "connect", lambda *given, **more: connect(*given, **more, factory=NoCommit)
        )
    write_json(case, changed(WORKS, {"costs.1.amount_yen": 410_000}))
    assert run("decide", case, "--out", out, *ledger, "--by", "担当").exit_code == 2
    monkeypatch.undo()
    assert (contents(out), run("ledger", "show", "T-1", *ledger).stdout) == before


@pytest.mark.parametrize(
    ("number", "cause"), [(errno.ENOSPC, "disk is full"), (errno.EHOSTDOWN, "disconnected")]
)
def test_a_lost_share_is_told_from_a_full_disk(tmp_path, monkeypatch, number, cause):
    failing(monkeypatch, ".pdf", number)
    assert cause in refused(write_files, {tmp_path / "a.pdf": b""})


def test_a_lost_share_under_the_ledger(tmp_path):
    error, lost = sqlite3.OperationalError("disk I/O error"), FileNotFoundError()
    error.sqlite_errorname, lost.winerror = "SQLITE_IOERR_WRITE", 53
    assert "disconnected" in str(database.explained(error, tmp_path / "gone" / "ledger"))
    assert "may be full" in str(database.explained(error, tmp_path / "ledger"))
    assert "disconnected" in str(disks.disk_trouble(lost))


def commands(command, path=()):
    yield path, command
    for name, inner in getattr(command, "commands", {}).items():
        yield from commands(inner, (*path, name))


def test_all_help_is_in_japanese():
    for path, command in commands(typer.main.get_command(app)):
        shown = run(*path, "--lang", "ja", "--help").stdout if not hasattr(command, "commands") else None
        for text in filter(None, [command.help, *(each.help for each in command.params)]):
            for part in text.split("\n\n"):
                assert catalogue("ja")[" ".join(part.split())] in (shown or "".join(catalogue("ja").values()))


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ([], "使い方："),
        (["decide"], "を指定してください"),
        (["decide", "a", "--ot"], "--ot というオプション"),
        (["desid"], "'desid' というコマンド"),
        (["decide", "a", "--engine", "b"], "'exact', 'durable' のいずれか"),
        (["ledger", "approve", "a"], "'--ledger' を指定"),
        (["batch", "a", "--ledger", "b", "--jobs", "0"], "'--jobs' の値"),
    ],
)
def test_usage_errors_follow_the_locale(monkeypatch, arguments, said):
    monkeypatch.setenv("CLAIMS_LANG", "ja")
    done = run(*arguments)
    assert done.exit_code == 2 and said in done.output and "Error" not in done.output
