import shutil
import subprocess

import pytest

import claims
from claims.documents.signing import signed
from claims.kinds import every_kind
from claims.records.rendering import has_papers
from tests.reports.test_signatures import PASSWORD, make_key
from tests.support import SAMPLES


@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
def test_every_kind_of_pdf_is_pdf_a(tmp_path, monkeypatch):
    files = {}
    for name in (*(kind.example for kind in every_kind()), "works-correction.yaml"):
        record = claims.decide(claims.load(SAMPLES / name))
        files[f"{record.id}.pdf"] = claims.render(record)
        if has_papers(record.kind, record.summary.status):
            files[f"{record.id}-papers.pdf"] = claims.papers(record, merge=True)["papers.pdf"]
    monkeypatch.setenv("CLAIMS_KEY_PASSWORD", PASSWORD)
    make_key(tmp_path, "office")
    files["signed.pdf"] = signed(claims.render(record), tmp_path / "office.p12")
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    command = [shutil.which("verapdf"), "--format", "text", "-v", *files]
    lines = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout.splitlines()
    assert [(line.split()[0], line.split()[-1]) for line in lines] == [("PASS", "3b")] * len(files), lines
