import csv
import io
import shutil
import subprocess
from typing import Annotated

import openpyxl
import pytest

import claims
from claims.base.validation import validate
from claims.fields.models import optional
from claims.fields.scalars import Quantity
from claims.intake.converting import template
from claims.intake.sheets import writing
from claims.intake.sheets.workbook import read_workbook
from claims.intake.sheets.xlsx import workbook_sheets
from claims.kinds import NAMES
from claims.kinds.site_levels.model import SiteLevels
from tests.intake.sheets.books import beside, ids
from tests.support import SAMPLES, WORKS, changed, run, write_json


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_templates_saved_again_by_libreoffice_decide_alike(tmp_path):
    files = {f"{kind}.xlsx": template(kind) for kind in NAMES}
    files["rows.xlsx"] = template("dwelling_damage", rows=True)
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", *files]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    for name in files:
        ours, saved = claims.load(tmp_path / name), claims.load(tmp_path / "saved" / name)
        assert saved.data == ours.data and saved.warnings == []
        assert claims.decide(saved).result == claims.decide(ours).result


def test_a_workbook_as_the_price_book(tmp_path):
    assert run("convert", SAMPLES / "office/price-book.yaml", tmp_path / "単価表.xlsx").exit_code == 0
    shutil.copy(SAMPLES / "office/price-book.yaml", tmp_path)
    results = []
    for name in ("単価表.xlsx", "price-book.yaml"):
        office = claims.load_office(
            write_json(tmp_path / "office.json", {"name": "見本市", "price_book": name})
        )
        results.append(claims.decide(claims.load(SAMPLES / "works-correction.yaml"), office).result)
    assert results[0] == results[1] and results[0]["status"] == "payable"


def test_a_new_field_needs_only_its_declaration():
    class Extended(SiteLevels):
        fence_cm: Annotated[int, Quantity("cm", 0, 500)] | None = optional(
            "塀の高さ", note="道路側で測ります"
        )

    data = claims.load(SAMPLES / "site-levels.yaml").data
    book = openpyxl.load_workbook(io.BytesIO(writing.workbook(Extended, "見本", data)))
    cell = beside(book["概要"], "塀の高さ")
    assert [cell.offset(0, n).value for n in (1, 2)] == ["cm", "道路側で測ります"]
    cell.value = "１２０ｃｍ"
    book.save(saved := io.BytesIO())
    assert validate(Extended, read_workbook(workbook_sheets(saved), Extended)).fence_cm == 120
    assert "塀の高さ（cm）" in writing.rows_csv(Extended, []).decode()


def test_choices_have_lists_and_ratios_are_text_cells():
    sheet = openpyxl.load_workbook(io.BytesIO(template("works_claim")))["請求者"]
    assert '"有,無"' in [
        rule.formula1 for rule in sheet.data_validations.dataValidation if "E4" in rule.sqref
    ]
    assert sheet["D5"].number_format == "@"


def test_the_sample_workbooks(tmp_path):
    folder = SAMPLES / "workbooks"
    assert [len(ids(folder / name)) for name in ("dwellings.xlsx", "dwellings.csv")] == [12, 12]
    files = [shutil.copy(path, tmp_path) for path in folder.iterdir()]
    result = run("decide", *files, "--json")
    assert (result.exit_code, result.stderr) == (0, "")


TEXTS = ["=1+1", "+見本", "-見本", "@見本"]


def report(folder, name):
    cases = [changed(WORKS, {"id": text, "costs.1.name": text}) for text in TEXTS]
    assert (
        run("decide", write_json(folder / "a.json", cases), "--json", "--report", folder / name).exit_code
        == 0
    )
    return folder / name


def test_results_as_a_workbook(tmp_path):
    listed, statements = openpyxl.load_workbook(report(tmp_path, "結果.xlsx"))
    assert [cell.value for cell in listed["A"]] == ["整理番号", *TEXTS, "合計"]
    assert [cell.value for cell in listed["H"][1:]] == [500_000] * 4 + [2_000_000]
    cells = [cell for sheet in (listed, statements) for row in sheet.iter_rows() for cell in row]
    assert all(cell.data_type != "f" for cell in cells)
    assert any(400_000 in row and "=1+1" in str(row) for row in statements.values)


def test_results_as_csv(tmp_path):
    path = report(tmp_path, "結果.csv")
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    listed, statements = (
        list(csv.reader(each.read_text("utf-8-sig").splitlines()))
        for each in (path, tmp_path / "結果-内訳.csv")
    )
    assert [row[0] for row in listed[1:]] == [*(f"'{name}" for name in TEXTS), "合計"]
    assert listed[-1][7] == "2000000" and any("400000" in row for row in statements)
    assert not any(cell.startswith(tuple("=+@")) for row in statements for cell in row)
