import json
import shutil

import pytest

import claims
from tests.support import SAMPLES, run
from tests.web.desks import NAMES, PASSWORD, Desk, text

FIRST = {"user": "見本 初子", "password": PASSWORD, "again": PASSWORD, "name": "例示町", "role": "officer"}
# 10 m² of wall, priced by the sample's book alone.
BY_THE_BOOK = {"costs": [], "damages.0.finish": "試験用", "damages.0.face_area_m2": 10}


def book(yen):
    price = {
        "part": "exterior_wall",
        "action": "refinish_face",
        "finish": "試験用",
        "name": "塗替え",
        "unit": "m2",
        "unit_price_yen": yen,
    }
    return json.dumps({"source": "例示町単価", "round_down_to_yen": 1, "prices": [price]}).encode()


def total(person, number):
    return person.get(f"/cases/{number}/record").json()["result"]["total_yen"]


def test_the_first_run_needs_its_link_and_works_once(desk, tmp_path):
    stranger, secret = desk.stranger(), desk.app.state.desk.setup_token
    assert {stranger.post("/setup", FIRST | {"token": token}).status_code for token in ("", "x")} == {403}
    assert stranger.post("/setup", FIRST | {"token": secret, "again": "other"}).status_code == 422
    assert stranger.post("/setup", FIRST | {"token": secret}).url.path == "/admin"
    assert desk.stranger().post("/setup", FIRST | {"token": secret, "user": "別人"}).status_code == 403
    settings = claims.load_office(tmp_path / "office/office.xlsx").settings
    assert (settings.name, settings.price_book, settings.require_confirmation) == ("例示町", None, True)
    assert Desk(tmp_path).app.state.desk.setup_token == ""


def test_a_changed_price_book_takes_effect_at_once_and_can_be_taken_back(admin, officer, auditor):
    admin.post("/admin/upload", {"part": "price_book"}, files={"file": ("単価.json", book(3000))})
    officer.claim(BY_THE_BOOK)
    admin.edit("/admin/settings/price_book.prices", {"price_book.prices.0.unit_price_yen": "3500"})
    officer.claim(BY_THE_BOOK | {"id": "T-2"})
    officer.edit("/cases/1/edit/outline", {"remarks": "再計算"})
    assert [total(officer, number) for number in (1, 2, 3)] == [30_000, 35_000, 35_000]
    history = auditor.get("/admin/history")
    assert "3,000円/㎡ 塗替え 3,500円/㎡" in text(history) and NAMES["admin"] in text(history)
    uploaded = next(
        each.number for each in admin.client.app.state.desk.accounts.changes(99, 99) if "取込み" in each.what
    )
    admin.post("/admin/restore", {"change": uploaded})
    officer.post("/cases/2/refresh")
    assert total(officer, 4) == 30_000


@pytest.fixture
def own_files(tmp_path):
    shutil.copytree(SAMPLES / "office", tmp_path / "office")
    return Desk(tmp_path, tmp_path / "office/office.yaml")


def test_the_offices_own_files_are_followed_and_a_broken_one_stops_deciding(own_files, tmp_path):
    officer, prices = own_files.person("見本 担子", "officer"), tmp_path / "office/price-book.yaml"
    prices.write_bytes(book(4000))
    officer.claim(BY_THE_BOOK)
    assert total(officer, 1) == 40_000
    prices.write_bytes(book("たかい"))
    assert (officer.claim(BY_THE_BOOK | {"id": "T-2"}).status_code, officer.get("/cases/1").status_code) == (
        503,
        200,
    )


def test_settings_are_written_in_the_offices_own_format_and_the_old_file_is_kept(own_files, tmp_path):
    admin, path = own_files.person("見本 管三", "admin"), tmp_path / "office/office.yaml"
    before, written = claims.load_office(path).settings, path.read_bytes()
    admin.edit("/admin/settings/outline", {"head": "見本市長　例示　新", "fonts": "/etc/passwd"})
    office = claims.load_office(path)
    assert (office.settings, office.fonts) == (before.model_copy(update={"head": "見本市長　例示　新"}), ())
    assert [each.read_bytes() for each in (tmp_path / "office/以前の設定").iterdir()] == [written]

    row = {"overrides.9.parameter": "correction-criteria.column_tilt_limit", "overrides.9.reason": "内規"}
    assert admin.edit("/admin/settings/overrides", row | {"overrides.9.value": "きつい"}).status_code == 422
    admin.edit("/admin/settings/overrides", action="discard")
    admin.edit("/admin/settings/overrides", row | {"overrides.9.value": "６"})
    admin.edit("/admin/settings/wording", {"wording.0.name": "asking", "wording.0.text": "お尋ねは"})
    office = claims.load_office(path)
    assert office.settings.overrides["correction-criteria.column_tilt_limit"].value == "6"
    assert (office.wording, office.settings.price_book) == ({"asking": "お尋ねは"}, before.price_book)


def test_accounts_are_managed_but_never_the_last_administrator(desk, admin, officer):
    new = {"name": "見本 新人", "role": "assessor", "password": PASSWORD, "again": PASSWORD}
    admin.post("/admin/users", new)
    assert desk.stranger().sign_in("見本 新人").url.path == "/"
    admin.post("/admin/users", {"name": NAMES["officer"], "action": "disable"})
    assert officer.get("/").url.path == "/login"
    for change in ({"action": "disable"}, {"action": "roles", "role": "officer"}):
        assert "管理者がいなくなる" in text(admin.post("/admin/users", {"name": NAMES["admin"]} | change))
    assert (
        PASSWORD not in (history := text(admin.get("/admin/history")))
        and "利用の停止（見本 担子）" in history
    )


def test_everyone_changes_their_own_password(desk, auditor):
    new = dict.fromkeys(("password", "again"), "another long password")
    assert auditor.post("/password", new | {"current": "wrong"}).status_code == 422
    assert "変更しました" in text(auditor.post("/password", new | {"current": PASSWORD}))
    assert [
        desk.stranger().sign_in(NAMES["auditor"], each).status_code for each in (PASSWORD, new["again"])
    ] == [401, 200]


def test_the_auditor_tries_a_value_from_a_form(officer, auditor):
    officer.claim()
    shorter = {"parameter": "works-entitlement.claim_period", "value": "１"}
    assert "1件、差額の合計は△500,000円" in text(auditor.post("/audit/impact", shorter))
    assert auditor.post("/audit/impact", shorter | {"value": ""}).status_code == 422


def test_a_backup_verifies(admin, officer, tmp_path):
    officer.claim()
    admin.post("/admin/backup")
    (copy,) = (tmp_path / "台帳の控え").iterdir()
    assert "1 records replay" in run("audit", "verify", "--ledger", copy, "--jobs", 1).stdout
