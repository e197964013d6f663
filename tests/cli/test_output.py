import os
import subprocess
import sys

import pytest

from tests.support import ROOT, SAMPLES, run


def test_an_approved_pdf_is_not_lost_when_the_case_is_decided_again(tmp_path):
    case, ledger = SAMPLES / "works-repair.yaml", ("--ledger", tmp_path / "ledger")
    run("decide", case, "--json", *ledger, "--by", "担当")
    run("ledger", "approve", "R8-002", *ledger, "--by", "審査")
    run("ledger", "export", *ledger, "--out", tmp_path)
    approved = (tmp_path / "R8-002.pdf").read_bytes()
    assert "replaced" in run("decide", case, "--out", tmp_path).stderr
    assert [path.read_bytes() for path in (tmp_path / "replaced").iterdir()] == [approved]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows reports a closed pipe otherwise")
def test_every_file_is_written_when_nobody_reads_the_summary(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    cases = [SAMPLES / "works-repair.yaml", SAMPLES / "works-late.yaml"]
    command = [sys.executable, "-m", "claims", "decide", *cases, "--out", tmp_path]
    status = subprocess.run(command, stdout=writer, cwd=ROOT, check=False).returncode
    os.close(writer)
    assert (status, len(list(tmp_path.glob("*.pdf")))) == (0, 2)


def test_open_points_are_named_by_their_japanese_headings(tmp_path):
    said = run("decide", SAMPLES / "works-referral.yaml", "--out", tmp_path, "--lang", "ja").stdout
    assert "（認定／工事との因果関係）→ 費用負担額" in said


def test_the_resurvey_sample_names_the_record_that_its_first_survey_gives():
    record = run("decide", SAMPLES / "dwelling-further.yaml", "--json").stdout
    assert record == (SAMPLES / "records" / "R8-204.json").read_text(encoding="utf-8")
