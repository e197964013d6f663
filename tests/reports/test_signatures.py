import io
import json
import shutil
from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pypdf import PdfWriter
from pypdf.annotations import FreeText

from tests.ledger.books import Book, works
from tests.support import WORKS, run, write_json
from tests.web.desks import NAMES, Desk, text

PASSWORD = "鍵の合言葉"


def make_key(folder, name, key=None, days=30):
    """Every key has the same subject, as a forger's would."""
    key, now = key or ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "見本市長")])
    builder = x509.CertificateBuilder(subject, subject, key.public_key(), 1)
    certificate = (
        builder.not_valid_before(now - timedelta(9))
        .not_valid_after(now + timedelta(days))
        .sign(key, hashes.SHA256())
    )
    locked = serialization.BestAvailableEncryption(PASSWORD.encode())
    (folder / f"{name}.p12").write_bytes(
        pkcs12.serialize_key_and_certificates(b"k", key, certificate, None, locked)
    )
    (folder / f"{name}.cer").write_bytes(certificate.public_bytes(serialization.Encoding.DER))
    (folder / f"{name}.pem").write_bytes(certificate.public_bytes(serialization.Encoding.PEM))


@pytest.fixture
def book(tmp_path, monkeypatch):
    monkeypatch.setenv("CLAIMS_KEY_PASSWORD", PASSWORD)
    make_key(tmp_path, "office")
    make_key(tmp_path, "other")
    settings = write_json(
        tmp_path / "office.json", {"signing_key": "office.p12", "certificates": ["office.cer"]}
    )
    monkeypatch.setenv("CLAIMS_OFFICE", str(settings))
    book = Book(tmp_path)
    book.decide(WORKS)
    return book


def checked(path, *options):
    done = run("replay", path, "--json", *options)
    return done.exit_code, json.loads(done.stdout)["signature"]


def printed(book, code=0):
    out = book.folder / "out"
    book.run("papers", "--out", out, code=code)
    book.run("ledger", "export", "--out", out, "--jobs", 1, code=code)
    return out / "T-1.pdf", out / "T-1-notice-1.pdf"


def test_only_approved_papers_are_signed(book):
    assert [checked(path, "--ledger", book.path) for path in printed(book)] == [(0, "none")] * 2
    book.approve()
    make_key(book.folder, "office", rsa.generate_private_key(65537, 2048))
    for path in printed(book):
        assert checked(path) == checked(path, "--certificate", book.folder / "office.pem") == (0, "valid")
        assert checked(path, "--certificate", book.folder / "other.cer") == (1, "unknown_signer")
        assert json.loads(run("replay", path, "--json", "--ledger", book.path).stdout)["pages"] == "same"


def test_a_change_within_or_after_the_signed_bytes_is_found(book):
    book.approve()
    for path in printed(book):
        signed = path.read_bytes()
        path.write_bytes(signed.replace(b"(opensource)", b"(opensourcf)", 1))
        assert checked(path) == (1, "invalid")
        writer = PdfWriter(io.BytesIO(signed), incremental=True)
        writer.add_annotation(0, FreeText(text="5,000,000", rect=(200, 600, 400, 640)))
        writer.write(path)
        assert checked(path) == (1, "invalid")


def test_a_certificate_beside_the_file_is_not_trusted(book, monkeypatch):
    book.approve()
    path = printed(book)[0]
    write_json(path.parent / "office/office.yaml", {"certificates": ["../../office.cer"]})
    monkeypatch.delenv("CLAIMS_OFFICE")
    assert checked(path) == (0, "not_checked")


@pytest.mark.parametrize("fault", ["password", "expired", "not a key"])
def test_an_unusable_key_writes_nothing_unsigned(book, monkeypatch, fault):
    book.approve()
    if fault == "password":
        monkeypatch.setenv("CLAIMS_KEY_PASSWORD", "wrong")
    elif fault == "expired":
        make_key(book.folder, "office", days=-1)
    else:
        shutil.copy(book.folder / "office.cer", book.folder / "office.p12")
    printed(book, code=2)
    assert "office.p12" in book.run("ledger", "backup", book.folder / "out/copy.db", code=2).stderr
    assert not (book.folder / "out").exists()


def test_a_signed_head_shows_that_the_end_was_cut_off(book):
    book.approve()
    book.run("audit", "report", "--out", book.folder)
    book.run("ledger", "backup", book.folder / "copy.db")
    copy = Book(book.folder, "copy.db")
    book.decide(works({"id": "T-2"}))
    assert "signature is the office's" in copy.verify()
    assert "NOT by any" in copy.verify("--certificate", book.folder / "other.cer", code=1)
    pages = [("--signed-head", book.folder / name) for name in ("audit.pdf", "copy.db.head.pdf")]
    assert "OK" in book.verify(*pages[0], *pages[1])
    for each in (book, copy):
        each.tamper("DELETE FROM events WHERE seq > 1; DELETE FROM records WHERE number > 1;")
    assert "OK" in book.verify()
    assert all(
        "cut short" in said for said in (copy.verify(code=1), *(book.verify(*page, code=1) for page in pages))
    )


def test_the_desk_prints_signs_and_checks(book):
    desk = Desk(book.folder, book.folder / "office.json")
    auditor = desk.person(NAMES["auditor"], "auditor")
    assert "相手方に渡す書面（案）" in text(auditor.get("/cases/1"))
    book.approve()
    notice = auditor.get("/cases/1/papers/notice-1").content
    said = text(auditor.post("/audit/replay", files={"record": ("n.pdf", notice)}))
    assert "この機関の電子署名があり" in said and "紙面は、記録から作成されるものと一致します" in said
    report = auditor.get("/audit/report.pdf").content
    assert "連鎖に含まれています" in text(
        auditor.post("/audit/verify", files={"signed_head": ("a.pdf", report)})
    )
    assert auditor.get("/cases/1/papers/notice-2").status_code == 404
    assert "T-1" in text(auditor.get("/", params={"q": book.listed()[0]["sha256"][:8]}))
    book.tamper("UPDATE records SET yen = 9000000;")
    assert "9,000,000" not in text(auditor.get("/"))
    book.tamper("UPDATE records SET body = x'00';")
    queue = text(auditor.get("/"))
    assert "9,000,000" not in queue and "改変されています" in queue
