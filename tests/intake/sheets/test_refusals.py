import re
import zipfile
from datetime import datetime

import pytest

from claims.intake.sheets import delimited
from tests.intake.sheets.books import (
    HEADER,
    beside,
    csv_file,
    filled_template,
    house,
    ids,
    patched,
    under,
    xlsx_file,
)
from tests.support import refused, run


def put(sheet, heading, value, row=4):
    return lambda book: setattr(under(book[sheet], heading, row), "value", value)


def shown_in_sun(book):
    book["水準測量"]["G5"].number_format = '0.0"寸"'


def in_thousands(book):
    book["費用"]["C2"], book["費用"]["C3"] = "（単位：千円）", "金額"


def in_the_unit_column(book):
    beside(book["概要"], "建物／経過年数").value = None
    book["概要"]["C27"] = 35


@pytest.mark.parametrize(
    ("edit", "place", "english", "japanese"),
    [
        (put("請求者", "持分", datetime(2026, 1, 4)), "請求者!D4 持分", "1/4 into a date", "日付"),
        (put("費用", "金額", "=1+1"), "費用!C4 金額", "no saved value", "計算結果が保存されていません"),
        (put("費用", "金額", "#REF!"), "費用!C4 金額", "#REF!", "エラー値"),
        (put("費用", "金額", "金学", 3), "費用!C3", "is 金額 meant", "金額"),
        (put("費用", "金額", "金額（ドル）", 3), "費用!C3", "given in 円", "円"),
        (in_thousands, "費用!C2", "given in 円", "円"),
        (shown_in_sun, "水準測量!G5", "given in mm", "mm"),
        (put("費用", "名称", "小計"), "費用!B4", "looks like a total", "集計の行"),
        (put("費用", "名称", None), "費用!B4 名称", "is required", ""),
        (put("費用", "費目", "雑費"), "費用!A4 費目", "temporary (仮設工事費)", "仮設工事費、"),
        (lambda book: book["費用"].merge_cells("C6:C7"), "費用!C7 金額", "count twice", "二重"),
        (lambda book: book["柱の傾斜"].merge_cells("C4:D4"), "柱の傾斜!D4", "to its left", "左のセル"),
        (lambda book: book["請求者"].delete_cols(1), "請求者／1件目／氏名", "is required", ""),
        (lambda book: book["概要"].delete_rows(7), "決定日", "is required", ""),
        (in_the_unit_column, "概要!C27", "column for units", "単位の欄"),
        (lambda book: setattr(book["損傷"], "title", "損傷表"), "損傷表", "is 損傷 meant", "損傷"),
    ],
)
def test_what_is_ambiguous_is_refused_at_its_cell(tmp_path, edit, place, english, japanese):
    path = filled_template(tmp_path, edit)
    for lang, cause in (("en", english), ("ja", japanese)):
        result = run("check", path, "--lang", lang)
        report = result.stderr.replace(str(path), "")
        assert result.exit_code == 2 and place in report and cause in report
    assert not re.search("[a-z]{3}", report.replace("Excel", ""))  # no English, and no field's code name


@pytest.mark.parametrize("save", [csv_file, xlsx_file])
@pytest.mark.parametrize(
    ("rows", "report"),
    [
        ([HEADER, house(主要階の床面積率="1月4日")], "N2 調査／主要階の床面積率: is the date"),
        (
            [[*HEADER, "損害割合／外壁"], [*house(), "10%"]],
            "O2 調査／損害割合／外壁: 10% must be a plain number",
        ),
        ([[*HEADER, "下げ振り長さ"], [*house(), 120]], "O1: 下げ振り長さ is not known; is"),
        ([HEADER, [*house(), 120]], "O2: has a value, but its column has no heading"),
        ([HEADER, house(), HEADER[::-1], house()], "line 3: is a second header"),
        ([HEADER[:3] + HEADER[4:], house()[:3] + house()[4:]], "世帯主／住所: is required"),
        ([["単位：mm"], HEADER, house()], "must be given in cm"),
        ([HEADER], "holds no case"),
    ],
)
def test_lists(tmp_path, save, rows, report):
    assert report in refused(ids, save(tmp_path, rows))


def test_a_bad_row_leaves_the_others_to_be_read(tmp_path):
    result = run("check", csv_file(tmp_path, [HEADER, house(), house("A-2", 段階=3), house("A-3")]))
    assert result.exit_code == 2 and "J3 調査／段階" in result.stderr
    assert re.findall(r"(A-\d) (?:is valid|can be read)", result.stdout) == ["A-1", "A-3"]


@pytest.mark.parametrize(("name", "megabytes"), [("a.xlsx", 100), ("a.csv", 4096)])
def test_an_oversized_file(tmp_path, monkeypatch, name, megabytes):
    if name == "a.csv":  # 4 GB is not sparse on every disk
        assert megabytes * 2**20 == delimited.MAX_CSV_BYTES
        monkeypatch.setattr(delimited, "MAX_CSV_BYTES", (megabytes := 2) * 2**20)
    with (tmp_path / name).open("wb") as file:
        file.truncate(megabytes * 2**20 + 1)
    assert f"limit of {megabytes} MB" in refused(ids, tmp_path / name)


@pytest.mark.parametrize(("part", "megabytes"), [("xl/worksheets/sheet9.xml", 1024), ("xl/notes.xml", 200)])
def test_an_overpacked_workbook(tmp_path, part, megabytes):
    path = xlsx_file(tmp_path, [HEADER, house()])
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
        book.open(part, "w") as file,
    ):
        for _ in range(megabytes):
            file.write(bytes(2**20))
    assert f"unpacks to more than the limit of {megabytes} MB" in refused(ids, path)


@pytest.mark.parametrize(
    ("old", "new", "report"),
    [
        ('<row r="2"', '<row r="2000000000"', "more than 5,000,000 rows"),
        ('r="N2"', 'r="XFD2"', "一覧!XFD2: has more than 1,000 columns"),
        (
            "</sheetData>",
            '</sheetData><mergeCells><mergeCell ref="A3:Z999999"/></mergeCells>',
            "merged cells",
        ),
        ("</sheetData>", "", "not a readable workbook"),
    ],
)
def test_a_sheet_that_runs_far_out(tmp_path, old, new, report):
    assert report in refused(ids, patched(xlsx_file(tmp_path, [HEADER, house()]), old, new))


def test_too_many_sheets(tmp_path):
    path = xlsx_file(tmp_path, [HEADER], lambda sheet: [sheet.parent.create_sheet() for _ in range(200)])
    assert "more than 200 sheets" in refused(ids, path)


@pytest.mark.parametrize(
    ("piece", "times", "report"),
    [(b"\n", 5_000_001, "5,000,000 rows"), (b"a", 2**21, "longer than 1 MB"), (b"a,", 1001, "1,000 columns")],
)
def test_csv_limits(tmp_path, piece, times, report):
    (tmp_path / "a.csv").write_bytes(piece * times)
    assert report in refused(ids, tmp_path / "a.csv")
