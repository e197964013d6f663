"""Certificates (罹災証明書, with worksheet and record) a second on one core, beside bare ReportLab."""

import io
import json
import tempfile
import time
from pathlib import Path

from ledger import dwellings, measure
from pypdf import PdfReader
from reportlab.pdfgen.canvas import Canvas

from claims.ledger.store import opened

COUNT, TARGET = 500, 20


def bare_rate(pdfs, folder):
    """The baseline: the same text on as many pages, with no layout, embedded font or attachment."""
    from reportlab.pdfbase import cidfonts, pdfmetrics

    pdfmetrics.registerFont(cidfonts.UnicodeCIDFont("HeiseiMin-W3"))
    documents = [
        [page.extract_text() for page in PdfReader(io.BytesIO(pdf.read_bytes())).pages] for pdf in pdfs
    ]
    start = time.perf_counter()
    for number, pages in enumerate(documents):
        canvas = Canvas(str(folder / f"bare-{number}.pdf"))
        for page in pages:
            text = canvas.beginText(50, 800)
            text.setFont("HeiseiMin-W3", 6)
            text.textLines(page)
            canvas.drawText(text)
            canvas.showPage()
        canvas.save()
    return len(documents) / (time.perf_counter() - start)


def main(folder):
    source, ledger, out = folder / "city.jsonl", folder / "city.db", folder / "out"
    source.write_text("".join(json.dumps(case) + "\n" for case in dwellings(COUNT)), encoding="utf-8")
    measure("-m", "claims", "batch", source, "--ledger", ledger, "--by", "見本")
    with opened(ledger) as book:
        certified = [entry.id for entry in book.entries() if entry.status == "certified"]
    export = "ledger", "export", *certified, "--ledger", ledger, "--out", out, "--jobs", 1
    seconds, _cores, memory = measure("-m", "claims", *export)
    pdfs = sorted(out.glob("*.pdf"))
    size = sum(pdf.stat().st_size for pdf in pdfs) / len(pdfs) / 1000
    print(f"| {len(pdfs)} certificates, one core | Measured | Target |\n|---|---:|---|")
    print(f"| `claims ledger export --jobs 1`, a second | {len(pdfs) / seconds:.1f} | at least {TARGET} |")
    print(f"| Baseline: the bare text through ReportLab, a second | {bare_rate(pdfs[:50], folder):.0f} | |")
    print(f"| Size of a PDF | {size:.0f} KB | |\n| Peak memory | {memory:.0f} MB | |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
