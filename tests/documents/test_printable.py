"""Photographs and names are checked before anything is stored."""

import io
import os
import sys
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader

import claims
from claims.documents import fonts
from claims.ledger import writing
from tests.documents.pages import text_of
from tests.support import ROOT, WORKS, changed, record_of, refused, run, write_json

HEIC = (ROOT / "tests/fixtures/wall.heic").read_bytes()  # 96 by 64, red on the left and blue on the right


def with_photo(folder, content):
    (folder / "写真").write_bytes(content)
    return write_json(folder / "case.json", changed(WORKS, {"damages.0.after_photo": "写真"}))


def encoded(kind):
    Image.effect_mandelbrot((200, 150), (-2, -1, 1, 1), 50).save(content := io.BytesIO(), kind)
    return content.getvalue()


def printed(case):
    pages = PdfReader(io.BytesIO(claims.render(claims.decide(case)))).pages
    return pages[0].images[0].image


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP", "GIF", "BMP", "TIFF"])
def test_a_whole_photograph_prints_and_a_cut_one_is_refused_at_intake(tmp_path, kind):
    assert printed(claims.load(with_photo(tmp_path, encoded(kind)))).size == (200, 150)
    cut = with_photo(tmp_path, encoded(kind)[: len(encoded(kind)) * 2 // 3])
    assert "damages.0.after_photo: 写真: The photograph is damaged or cut off" in refused(claims.load, cut)


def test_heic_is_stored_as_jpeg(tmp_path):
    case = claims.load(with_photo(tmp_path, HEIC))
    image = printed(case)
    assert image.getpixel((10, 30))[0] > 200 > image.getpixel((85, 30))[0]
    assert [content[:2] for content in case.images.values()] == [b"\xff\xd8"]
    assert "cut off" in refused(claims.load, with_photo(tmp_path, HEIC[:-20]))


def test_heic_without_the_extra_says_how_to_convert(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pi_heif.as_plugin", None)
    assert "save it as JPEG" in refused(claims.load, with_photo(tmp_path, HEIC))


def test_the_default_font_has_every_ordinary_character():
    face = fonts.Fonts().find("あ")[0]
    characters = [chr(code) for code in range(32, 0xFFFF) if fonts.is_ordinary(chr(code))]
    assert len(characters) > 7000 and all(map(face.glyph, characters))


def font_names(pdf):
    reader = PdfReader(io.BytesIO(pdf))
    return [font.get_object()["/BaseFont"][8:] for font in reader.pages[0]["/Resources"]["/Font"].values()]


def test_a_vietnamese_name_needs_no_font_of_the_machine():
    for name in ("Nguyễn Thị Hường", "Nguye\u0302\u0303n Thi\u0323 Hường"):
        record = record_of({"claimants.0.name": name})
        assert "NguyễnThịHường" in "".join(text_of(claims.render(record)).split())
        assert font_names(claims.render(record)) == ["IPAexGothic", "DejaVuSans"]


def test_ipamj_is_found_without_being_named(monkeypatch):
    monkeypatch.delenv("CLAIMS_FONT_PATH")
    if not any(any(Path(folder).rglob("ipamjm.ttf")) for folder in fonts._folders()):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("IPAmj明朝 is not installed")
    record = record_of({"claimants.0.name": "𠮷田　邉\U000e0110子"})
    assert font_names(claims.render(record)) == ["IPAexGothic", "IPAmjMincho"]
    face, glyph = fonts.Fonts().find("𠮷")
    assert face.advance(glyph) == 1000
    assert "𠮷田" in text_of(claims.render(record))


@pytest.mark.parametrize("command", [["batch"], ["decide", "--json"]])
def test_a_name_that_cannot_be_printed_is_not_stored(tmp_path, command):
    case = write_json(tmp_path / "case.json", changed(WORKS, {"claimants.0.name": "\ue123田"}))
    done = run(*command, case, "--ledger", tmp_path / "ledger", "--by", "担当")
    assert done.exit_code == 2 and "claimants.0.name: No font has" in done.stderr
    assert run("ledger", "list", "--ledger", tmp_path / "ledger").stdout == ""
    assert "U+E123" in run("check", case).stdout


def test_what_an_earlier_release_stored_unprintable_is_not_approved(tmp_path, monkeypatch):
    case, ledger = (
        write_json(tmp_path / "case.json", changed(WORKS, {"claimants.0.name": "\ue123田"})),
        tmp_path / "l",
    )
    with monkeypatch.context() as patch:
        patch.setattr(writing, "check_texts", lambda *_arguments: None)
        assert run("decide", case, "--json", "--ledger", ledger, "--by", "担当").exit_code == 0
    assert "U+E123" in run("ledger", "approve", "T-1", "--ledger", ledger, "--by", "審査").stderr
