import io
import json
import sqlite3
from contextlib import closing

import openpyxl
import pytest
from pypdf import PdfReader

from claims.ledger.store import opened
from tests.support import REDUCED, ROOT
from tests.web.desks import links, text


@pytest.fixture
def audited(desk, officer, auditor):
    """An auditor, who must leave the ledger as it was."""
    officer.claim(REDUCED | {"building.storeys": 2, "findings.I-1": {"value": True, "reason": "確認した"}})
    before = desk.ledger.read_bytes()
    yield auditor
    assert desk.ledger.read_bytes() == before


def test_replay(audited):
    def replayed(content):
        return audited.post("/audit/replay", files={"record": ("記録", content)})

    assert "すべて一致しました" in text(audited.post("/cases/1/replay"))
    assert "この記録は台帳にあります" in text(replayed(audited.get("/cases/1/pdf").content))
    record = audited.get("/cases/1/record").json()
    record["result"]["total_yen"] = 1
    altered = text(replayed(json.dumps(record).encode()))
    assert "一致しません" in altered
    assert "この台帳にはありません" in altered
    assert [replayed(content).status_code for content in (b"%PDF-1.7", b"{}", b"")] == [422] * 3
    for part in ("case", "result", "contents"):
        assert "すべて一致しました" not in text(replayed(json.dumps(record | {part: {}}).encode()))


def test_verify_against_an_earlier_head(desk, audited):
    with opened(desk.ledger) as ledger:
        head = ledger.head()[1]
    assert "連鎖に含まれています" in text(audited.post("/audit/verify", {"head": head.upper()}))
    assert "1件の問題があります" in text(audited.post("/audit/verify", {"head": "f" * 64}))
    assert audited.post("/audit/verify", {"head": "xyz"}).status_code == 422


def test_verify_finds_an_edited_event(desk, officer, auditor):
    officer.claim()
    with closing(sqlite3.connect(desk.ledger)) as database:
        database.executescript("DROP TRIGGER no_update_events; UPDATE events SET who = '別人'")
    assert "問題があります" in text(auditor.post("/audit/verify"))


def test_impact(audited):
    def impact(name, value):
        overlay = {"title": "内規", "parameters": {name: {"value": value, "reason": "内規による"}}}
        return audited.post("/audit/impact", files={"overlay": ("o.json", json.dumps(overlay).encode())})

    page = impact("correction-deduction.frame_ratio_two_storeys", "30%")
    assert "結果が変わる事案は1件" in text(page)
    assert "correction-" not in text(page)
    assert {audited.get(address).status_code for address in links(page, '/cases/1/why[^"]+')} == {200}
    assert "結果が変わる事案は0件" in text(impact("works-entitlement.closed_last_day", "extend"))
    assert impact("correction-deduction.nothing", 1).status_code == 422


def test_reports(audited):
    assert "監査" in PdfReader(io.BytesIO(audited.get("/audit/report.pdf").content)).pages[0].extract_text()
    book = openpyxl.load_workbook(io.BytesIO(audited.get("/audit/report.xlsx").content))
    assert any("T-1" in row for sheet in book for row in sheet.values)
    assert audited.get("/audit/report.exe").status_code == 404


def test_every_pack_has_its_page(audited):
    pages = links(audited.get("/rules"), '/rules/[^"#]+')
    assert set(pages) == {f"/rules/{path.stem}/{path.parent.name}" for path in ROOT.glob("rules/*/*/*.yaml")}
    assert {audited.get(address).status_code for address in pages} == {200}
