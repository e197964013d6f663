"""Against `claims serve` in its own process."""

import threading
from concurrent.futures import ThreadPoolExecutor

import httpx
from playwright.sync_api import expect
from pypdf import PdfReader

from claims.ledger.store import opened
from claims.web.auth.accounts import Accounts
from tests.support import WORKS, changed, run, write_json
from tests.web.desks import NAMES, PASSWORD, SURVEY, Person, serving, text


def test_a_claim_from_workbook_to_replay_in_chromium(browser, tmp_path):
    ledger, workbook, pdf = tmp_path / "ledger.db", tmp_path / "請求.xlsx", tmp_path / "決定書.pdf"
    case = write_json(tmp_path / "claim.json", changed(WORKS, {"findings.caused_by_works": None}))
    assert run("convert", case, workbook).exit_code == 0
    for role, name in NAMES.items():
        Accounts(ledger).add(name, [role], PASSWORD)
    complaints, requests = [], []

    def signed_in(role):
        page = browser.new_context(locale="ja-JP").new_page()
        page.on("console", lambda message: complaints.append(message.text))
        page.on("pageerror", complaints.append)
        page.on("request", lambda request: requests.append(request.url))
        page.goto(address)
        page.get_by_label("利用者名").fill(NAMES[role])
        page.keyboard.press("Tab")
        page.keyboard.type(PASSWORD)
        page.keyboard.press("Enter")
        expect(page.locator("h1")).to_contain_text("事案一覧")
        return page

    with serving(ledger) as address:
        page = signed_in("officer")
        page.get_by_role("link", name="取込み", exact=True).click()
        page.set_input_files("[name=cases]", workbook)
        page.get_by_role("button", name="判定して登録する").click()
        expect(page.locator(".summary")).to_have_text("要審査（未決定）")
        page.get_by_role("link", name="認定を入力する").click()
        page.get_by_label("工事との因果関係の認定").select_option(label="認める")
        page.get_by_label("工事との因果関係の理由").fill("掘削の直後に生じた。")
        page.get_by_role("button", name="試算する").click()
        # 30,000 + 400,000 + 70,000 yen, for an owner who bears no tax.
        expect(page.locator(".compare .figure")).to_have_text(["―", "500,000円"])
        page.get_by_role("button", name="新しい版として登録する").click()
        page.locator(".summary").get_by_role("link", name="500,000円").click()
        expect(page.locator("summary").first).to_contain_text("500,000円")

        page = signed_in("assessor")
        page.get_by_role("link", name="T-1").click()
        expect(page.locator("#changes")).to_contain_text("掘削の直後に生じた。")
        page.get_by_role("button", name="承認する").click()
        expect(page.locator("h1")).to_contain_text("承認済み")
        with page.expect_download() as download:
            page.get_by_role("link", name="PDFを保存する").click()
        download.value.save_as(pdf)
        printed = "".join("".join(each.extract_text().split()) for each in PdfReader(pdf).pages)
        assert "見本審一" in printed
        assert "500,000円" in printed

        page = signed_in("auditor")
        page.get_by_role("link", name="監査", exact=True).click()
        page.set_input_files("[name=record]", pdf)
        page.get_by_role("button", name="再判定する").click()
        expect(page.get_by_role("status")).to_contain_text("すべて一致しました")
        expect(page.locator(".tag")).to_have_text("承認済み")
    assert complaints == []
    assert f"{address}/style.css" in requests
    assert [url for url in requests if not url.startswith(f"{address}/")] == []


def test_twenty_clients_at_once_lose_nothing(tmp_path):
    ledger, clients = tmp_path / "ledger.db", 20
    for number in range(clients):
        Accounts(ledger).add(f"見本{number}", ["officer", "assessor"], PASSWORD)
    together, pages = threading.Barrier(clients, timeout=120), {}

    def work(number):
        with httpx.Client(base_url=address, follow_redirects=True, timeout=120, trust_env=False) as client:
            person = Person(client)
            together.wait()
            person.sign_in(f"見本{number}")
            pages[number] = person.claim(
                {"id": f"T-{number}", "building.address": f"見本町{number}"}
            ).url.path
            assert person.post("/survey", SURVEY | {"id": f"S-{number}"}).status_code == 200
            together.wait()
            contested = person.post("/survey", SURVEY | {"id": "同じ", "householder.name": f"見本{number}"})
            neighbours = pages[(number + 1) % clients]
            assert person.post(f"{neighbours}/approve").status_code == 200
            assert person.get(f"{neighbours}/pdf").content.startswith(b"%PDF")
            together.wait()
            assert "事案一覧 41件" in text(person.get("/"))
            return contested.status_code

    def client(number):
        try:
            return work(number)
        except Exception:
            together.abort()
            raise

    with serving(ledger) as address, ThreadPoolExecutor(clients) as pool:
        assert sorted(pool.map(client, range(clients))) == [200] + [422] * 19
    with opened(ledger) as book:
        for number in range(clients):
            assert [(event.type, event.who) for event in book.history(f"T-{number}")] == [
                ("decided", f"見本{number}"),
                ("approved", f"見本{(number - 1) % clients}"),
            ]
            assert [event.who for event in book.history(f"S-{number}")] == [f"見本{number}"]
        assert book.head()[0] == 61
    assert run("audit", "verify", "--ledger", ledger).exit_code == 0
