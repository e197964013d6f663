"""An office sets up without YAML."""

import io
import json

import openpyxl
import pytest

import claims
from claims.intake.converting import template
from tests.intake.sheets.books import beside, under
from tests.support import SAMPLES, WORKS, changed, damage, refused, run, write_json


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run("init").exit_code == 0
    return tmp_path


def edited(path, edit):
    book = openpyxl.load_workbook(path)
    edit(book)
    book.save(path)
    return path


def test_init_leaves_settings_that_are_used_and_that_say_what_is_left_to_do(folder):
    said = run("check").stdout
    assert "valid settings" in said and "name, head, contact" in said and "fictitious" in said

    def fill_in(book):
        beside(book["概要"], "機関名").value = "例示町"
        beside(book["単価表"], "単価の出典").value = "例示町単価表"

    before = edited(folder / "office/office.xlsx", fill_in).read_bytes()
    run("init")
    assert (folder / "office/office.xlsx").read_bytes() == before and "fictitious" not in run("check").stdout
    record = json.loads(run("decide", write_json(folder / "a.json", WORKS), "--json").stdout)
    settings = json.loads(record["contents"][record["settings"]])
    assert (settings["name"], settings["require_confirmation"]) == ("例示町", True)


def test_a_simple_claim_needs_only_the_sheets_that_the_contents_marks(folder):
    crack = damage(after={"width_mm": 1, "length_m": 2}, finish="モルタル吹付", face_area_m2=20)
    simple = {
        key: value
        for key, value in changed(WORKS, {"damages": [crack]}).items()
        if key not in ("measurements", "costs", "prior_damage")
    }
    run("convert", write_json(folder / "a.json", simple), "a.xlsx")

    def keep_the_marked(book):
        assert book.active.title == "目次"
        listed = {row[0].value: row[1].value for row in book.active.iter_rows(min_row=4)}
        assert listed.keys() == set(book.sheetnames) - {"目次"}
        for name in (name for name, when in listed.items() if when != "必ず"):
            del book[name]

    result = json.loads(run("decide", edited(folder / "a.xlsx", keep_the_marked), "--json").stdout)["result"]
    assert (result["status"], result["method"]) == ("payable", "repair")


def test_the_template_offers_the_offices_finishes(folder):
    edited(
        folder / "office/office.xlsx", lambda book: setattr(under(book["単価"], "仕上げ"), "value", "漆喰")
    )
    run("template", "works_claim", "a.xlsx")
    book = openpyxl.load_workbook(folder / "a.xlsx")
    cell = under(book["損傷"], "仕上げ").coordinate
    (rule,) = [each for each in book["損傷"].data_validations.dataValidation if cell in each.sqref]
    sheet, cells = rule.formula1.split("!")
    assert [row[0].value for row in book[sheet.strip("'")][cells]][:2] == ["漆喰", "モルタル吹付"]
    assert not rule.showErrorMessage and claims.load(folder / "a.xlsx").warnings == []


def test_settings_in_yaml_become_one_workbook_with_nothing_lost(tmp_path):
    given = {
        "name": "見本市",
        "price_book": str(SAMPLES / "office/price-book.yaml"),
        "overlays": [str(SAMPLES / "office/overlay.yaml")],
    }
    assert run("convert", write_json(tmp_path / "o.json", given), tmp_path / "o.xlsx").exit_code == 0
    case = claims.load(SAMPLES / "works-correction.yaml")
    first, second = (
        claims.decide(case, claims.load_office(tmp_path / name)) for name in ("o.json", "o.xlsx")
    )
    assert first.sha256 == second.sha256 and first.data["overrides"]


def test_faults_in_the_settings_name_their_cells(tmp_path):
    book = openpyxl.load_workbook(io.BytesIO(template("office")))
    for column, value in enumerate(["works-entitlement.closed_last_dai", "extend", "内規"], 1):
        book["基準値の変更"].cell(4, column, value)
    book.save(tmp_path / "o.xlsx")
    done = run("check", tmp_path / "o.xlsx")
    assert (
        done.exit_code == 2
        and "基準値の変更!line 4" in done.stderr
        and "closed_last_day meant" in done.stderr
    )


def test_two_settings_in_one_folder_are_refused(folder):
    (folder / "office/office.yaml").write_text("name: 見本市", encoding="utf-8")
    assert "Keep only one" in run("decide", write_json(folder / "a.json", WORKS), "--json").stderr


def test_full_width_signs_in_the_settings(tmp_path):
    path = tmp_path / "office.yaml"
    path.write_text(
        "name：見本市　# 機関名\nhead:　見本市長　見本\nseals: [部長、課長，担当]　\n", encoding="utf-8"
    )
    settings = claims.load_office(path).settings
    assert (settings.name, settings.head, settings.seals) == (
        "見本市",
        "見本市長　見本",
        ["部長", "課長", "担当"],
    )
    path.write_text("name: 見本市\nseals:\n　- 部長\nhead: 見本\n", encoding="utf-8")
    assert "line 3: has a full-width space" in refused(claims.load_office, path)
