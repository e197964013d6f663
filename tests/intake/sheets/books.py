"""Spreadsheets as an officer would lay them out, made without our own writer."""

import csv
import io
import zipfile

import openpyxl

import claims
from claims.intake.converting import template

HOUSE = {
    "整理番号": "A-1",
    "決定日": "2026-06-01",
    "世帯主／氏名": "見本　髙﨑",
    "世帯主／住所": "見本市1番",
    "住家／所在地": "見本市1番",
    "構造": "非木造",
    "延べ床面積": "104.3",
    "災害名": "見本沖地震",
    "発生日": "2019-05-01",
    "段階": "1",
    "外観": "なし",
    "不同沈下": "有",
    "基礎の露出高さ": "5",
    "主要階の床面積率": "0.5",
}
HEADER = list(HOUSE)


def house(id="A-1", **changes):
    return list((HOUSE | {"整理番号": id} | changes).values())


def csv_file(folder, rows, encoding="utf-8", delimiter=","):
    with (folder / "list.csv").open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(rows)
    return folder / "list.csv"


def xlsx_file(folder, rows, edit=None):
    book = openpyxl.Workbook()
    book.active.title = "一覧"
    for row in rows:
        book.active.append(row)
    if edit:
        edit(book.active)
    book.save(folder / "list.xlsx")
    return folder / "list.xlsx"


def filled_template(folder, edit, kind="works_claim"):
    book = openpyxl.load_workbook(io.BytesIO(template(kind)))
    edit(book)
    book.save(folder / "case.xlsx")
    return folder / "case.xlsx"


def under(sheet, heading, row=4):
    return next(sheet.cell(row, cell.column) for cell in sheet[3] if cell.value.startswith(heading))


def beside(sheet, label):
    return next(row[1] for row in sheet.iter_rows() if row[0].value == label)


def patched(path, old, new, name="xl/worksheets/sheet1.xml"):
    """Edits a part's XML, for what openpyxl does not write."""
    with zipfile.ZipFile(path) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    assert old.encode() in parts[name]
    parts[name] = parts[name].replace(old.encode(), new.encode())
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        for name, content in parts.items():
            target.writestr(name, content)
    return path


def ids(path):
    return [case.id for case in claims.load_all(path)]


def warnings(path):
    return [f"{each.place}: {each.cause}" for case in claims.load_all(path) for each in case.warnings]


def at(data, path):
    for step in path.split("."):
        data = data[int(step) if step.isdigit() else step]
    return data
