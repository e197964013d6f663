"""In Chromium, from an empty folder, with no file edited by hand."""

import os

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support import SAMPLES
from tests.web.desks import PASSWORD, serving

DESKTOP, PHONE = {"width": 1280, "height": 900}, {"width": 375, "height": 740}


class Seat:
    """With CLAIMS_SCREENSHOTS naming a folder, each page that is checked is also saved there."""

    def __init__(self, browser, address, faults):
        self.page, self.faults = browser.new_context(locale="ja-JP", viewport=DESKTOP).new_page(), faults
        self.page.on("pageerror", faults.append)
        self.page.goto(address)

    def sign_in(self, name):
        self.fill({"利用者名": name, "パスワード": PASSWORD})
        self.press("ログイン")
        return self

    def fill(self, values, within=None):
        for label, value in values.items():
            control = (within or self.page).get_by_label(label).first
            is_list = control.evaluate("each => each.tagName") == "SELECT"
            control.select_option(label=value) if is_list else control.fill(value)

    def group(self, title):
        return self.page.locator("section", has=self.page.get_by_role("heading", name=title, exact=True))

    def press(self, name):
        with self.page.expect_navigation():
            self.page.get_by_role("button", name=name).first.click()
        self._settle()

    def _settle(self):
        self.page.wait_for_function(
            "() => !document.querySelector('[data-job]') && document.readyState == 'complete'"
        )

    def follow(self, name):
        with self.page.expect_navigation():
            self.page.get_by_role("link", name=name).first.click()
        self._settle()

    def check(self, name):
        for size in (PHONE, DESKTOP):
            self.page.set_viewport_size(size)
            found = Axe().run(self.page).response["violations"]
            self.faults += [
                (name, size["width"], each["id"], each["nodes"][0]["html"][:120]) for each in found
            ]
            if self.page.evaluate("document.documentElement.scrollWidth") > size["width"]:
                self.faults.append((name, size["width"], "wider than the screen"))
            if folder := os.environ.get("CLAIMS_SCREENSHOTS"):
                self.page.screenshot(path=f"{folder}/{name}-{size['width']}.png", full_page=True)


def set_up(seat):
    seat.check("setup")
    seat.fill(
        {
            "利用者名": "見本 担子",
            "12文字以上": PASSWORD,
            "もう一度": PASSWORD,
            "機関名": "例示町",
            "発信者": "例示町長　例示　一",
        }
    )
    seat.press("設定して始める")
    for name, role in (("見本 審一", "審査者"), ("見本 監二", "監査者")):
        form = seat.page.locator("#add")
        seat.fill({"利用者名": name, "12文字以上": PASSWORD, "もう一度": PASSWORD}, form)
        form.get_by_label(role).check()
        seat.press("追加する")
    seat.check("admin")


def type_a_claim(seat):
    page = seat.page
    seat.follow("新規入力")
    seat.check("new")
    seat.follow("工事損害の費用負担")
    seat.fill(
        {
            "整理番号": "K-1",
            "請求日": "2025-09-01",
            "消費税率": "10%",
            "工事名": "例示橋架替工事",
            "起業者": "例示町",
            "完了日": "2025-06-30",
            "所在地": "例示町一丁目2番3号",
        }
    )
    seat.check("outline")
    seat.press("請求者")
    seat.fill({"氏名": "例示 春子", "持分": "1"})
    seat.press("損傷")
    for number, place in enumerate(("東面", "北面")):  # the second row appears by itself
        row = page.locator(f'[data-row="damages.{number}"]')
        seat.fill({"番号": f"D{number}", "部位": "外壁", "場所": place, "種類": "亀裂", "事後／幅": "1"}, row)
        row.get_by_label("損傷なし").first.check()
    row.get_by_label("事後写真").set_input_files(SAMPLES / "photos/d1-after.jpg")
    seat.check("damages")
    seat.press("現象")
    for sign in ("調整できない建具の不良", "下地に及ぶ内壁の損傷", "物が転がる等の現象"):
        seat.fill({"事前": "無", "事後": "無"}, seat.group(sign))
    for section in ("基礎の破断", "仕口の隙間"):
        seat.press(section)
        page.get_by_label("該当はなかった").check()
    seat.press("費用")
    seat.fill({"費目": "補修工事費", "名称": "外壁の塗替え", "金額": "240,000", "対象の損傷": "D0、D1"})
    seat.press("登録する")
    seat.check("open-case")
    seat.follow("消費税")
    expect(page.locator(":focus")).to_have_attribute("name", "claimants.0.bears_consumption_tax")
    seat.fill({"消費税の負担": "有"})
    seat.press("登録する")
    seat.follow("工事との因果関係の認定")
    for name in ("工事との因果関係", "建物等の機能の障害"):
        seat.fill({f"{name}の認定": "認める", f"{name}の理由": "現地で確認した。"})
    seat.check("findings")
    seat.press("新しい版として登録する")
    expect(page.locator(".summary")).to_contain_text("264,000円")


def survey_a_house(seat):
    seat.follow("新規入力")
    seat.follow("地盤被害・第1次")
    seat.fill(
        {
            "整理番号": "S-1",
            "災害名": "例示沖地震",
            "発生日": "2026-04-01",
            "世帯主の氏名": "例示 海子",
            "世帯主の住所": "例示町浜1番地",
            "住家の所在地": "例示町浜1番地",
            "緯度": "37.9",
            "経度": "139",
        }
    )
    seat.fill({f"四隅の水平距離{corner}": "2.4" for corner in range(1, 5)})
    for name, value in {
        "edition": "2025-07",
        "dwelling.structure": "wood",
        "survey.appearance": "none",
        "survey.differential_settlement": "true",
        "survey.sunk_to": "none",
    }.items():
        seat.page.locator(f'[name="{name}"][value="{value}"]').check()
    seat.page.get_by_label("被害の写真を追加する").set_input_files(list((SAMPLES / "photos").iterdir()))
    seat.check("survey")
    seat.press("登録する")
    expect(seat.page.locator(".summary")).to_contain_text("大規模半壊")  # 2.4 cm in 120 cm is 1/50


def test_from_an_empty_folder_to_a_paid_claim_and_a_printed_certificate(browser, tmp_path):
    faults = []
    with serving(tmp_path / "ledger.db", first_run=True) as link:
        address, officer = link.partition("/setup")[0], Seat(browser, link, faults)
        set_up(officer)
        type_a_claim(officer)
        survey_a_house(officer)

        assessor = Seat(browser, address, faults).sign_in("見本 審一")
        assessor.follow("あなたが承認できる事案")
        assessor.page.get_by_role("button", name="すべてに印を付ける").click()
        assessor.check("approvals")
        assessor.press("印を付けた事案を承認する")
        with assessor.page.expect_download() as download:
            assessor.page.get_by_role("button", name="書面をまとめて印刷する").click()
        printed = "".join(
            "".join(each.extract_text().split()) for each in PdfReader(download.value.path()).pages
        )
        assert all(
            each in printed
            for each in ("罹災証明書", "大規模半壊", "例示町長例示一", "お支払いする額金264,000円")
        )

        officer.follow("事案一覧")
        officer.check("home")
        officer.follow("説明・承諾待ち")
        officer.follow("K-1")
        for step in ("承諾", "支払"):
            officer.fill({"記録する事項": step})
            officer.press("記録する")
        expect(officer.page.locator("h1")).to_contain_text("支払済み")
        officer.check("paid")
        for name, shown in (("例示橋架替工事", "264,000円"), ("例示沖地震", "被害の分布")):
            officer.follow("工事・災害")
            officer.follow(name)
            expect(officer.page.locator("main")).to_contain_text(shown)
            officer.check(name)

        auditor = Seat(browser, address, faults).sign_in("見本 監二")
        auditor.follow("履歴を検証する")
        auditor.check("audit")
        auditor.press("検証する")
        expect(auditor.page.get_by_role("status")).to_contain_text("すべて一致しました")
    assert faults == []
