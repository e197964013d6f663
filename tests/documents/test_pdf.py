import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from pathlib import Path

import pytest
import reportlab
from fontTools.ttLib import TTFont
from PIL import Image
from pypdf import PdfReader

from claims.base.errors import InputError
from claims.documents import blocks as b
from claims.documents.figure import Dot, Figure, Label, box
from claims.documents.fonts import default_font
from claims.documents.pdf import draw

VERA = Path(reportlab.__file__).parent / "fonts" / "Vera.ttf"
COLUMNS = [b.Column("番号"), b.Column("損傷の状況", 4)]


def read(*blocks, fonts=(), **details):
    return PdfReader(BytesIO(draw(b.Document("見本", blocks, **details), fonts=fonts)), strict=True)


def texts(*blocks, **details):
    return [page.extract_text() for page in read(*blocks, **details).pages]


def fonts_of(reader):
    return [
        font["/DescendantFonts"][0].get_object()
        for font in map(reader.get_object, reader.pages[0]["/Resources"]["/Font"].values())
    ]


def encoded(image, kind, **options):
    output = BytesIO()
    image.save(output, kind, **options)
    return output.getvalue()


def shown(content):
    return read(b.Photos([b.Photo("南面", content)])).pages[0].images[0].image


def test_a_determination_fits_one_a4_page():
    (page,) = read(
        b.Letterhead(
            "見本第1号", "令和8年3月5日", ["見本市見本町1番", "見本　太郎　様"], ["見本市長", "見本　一郎"]
        ),
        b.Title("決定書"),
        b.Paragraph("文" * 90),
        b.Banner("1,234,567円", "税込み"),
        b.Fields([("工事名", "見本工事")] * 6),
        b.Table(COLUMNS, [["1", "亀裂"]] * 3 + [[b.Cell("合計", span=2, strong=True)]]),
        b.Heading("理由"),
        *[b.Paragraph("理" * 80, marker="(1)")] * 6,
        b.Seals(["課長", "係長"], ["見本市"]),
    ).pages
    assert [round(side) for side in page.mediabox[2:]] == [595, 842]
    for text in (
        "見本第1号",
        "見本　太郎",
        "見本市長",
        "決定書",
        "1,234,567円",
        "税込み",
        "合計",
        "(1)",
        "係長",
    ):
        assert text in page.extract_text()


def test_text_is_never_markup_and_extracts_as_given():
    text = "<b>&amp;) Tj \\ 𠮟る髙﨑\ufa19葛\U000e0100"
    assert text + "が" in texts(b.Paragraph(text + "か\u3099"))[0]


def test_the_embedded_glyphs_are_the_fonts_own_variants():
    source = TTFont(default_font())
    usual = source.getBestCmap()[ord("葛")]
    variants = source["cmap"].getcmap(0, 5).uvsDict
    names = [usual, *(dict(variants[selector])[ord("葛")] or usual for selector in (0xE0100, 0xE0101))]
    assert len(set(names)) == 2
    (font,) = fonts_of(read(b.Paragraph("葛葛\U000e0100葛\U000e0101")))
    subset = TTFont(BytesIO(font["/FontDescriptor"]["/FontFile2"].get_data()))
    mapping = font["/CIDToGIDMap"].get_data()
    for code, name in enumerate(names, 1):
        embedded = subset.getGlyphName(int.from_bytes(mapping[2 * code : 2 * code + 2]))
        assert subset["glyf"][embedded].coordinates == source["glyf"][name].coordinates


def test_a_voicing_mark_with_no_composed_form_takes_no_room():
    assert "か\u309a" * 48 in texts(b.Paragraph("か\u309a" * 48))[0].replace(" ", "")


def test_only_what_the_default_font_lacks_is_set_in_the_next_and_every_font_is_embedded():
    reader = read(b.Paragraph("A棟∆"), fonts=[VERA])
    assert [(font["/BaseFont"].split("+")[1], len(font["/W"][1])) for font in fonts_of(reader)][1:] == [
        ("BitstreamVeraSans-Roman", 1)
    ]
    assert all("/FontFile2" in font["/FontDescriptor"] for font in fonts_of(reader))
    assert "A棟" in reader.pages[0].extract_text()


def test_every_missing_character_is_named():
    with pytest.raises(InputError) as caught:
        read(b.Paragraph("𠮷田"), b.Title("葛\U000e01ef"), b.Fields([("\x00", "\ud800")]))
    first, *others = map(str, caught.value.problems)
    assert all(part in first for part in ("U+20BB7", "𠮷田", "IPAmj明朝", "`fonts`"))
    for problem, code in zip(others, ("U+845B U+E01EF", "U+0000", "U+D800"), strict=True):
        assert code.encode() in problem.encode()


@pytest.mark.parametrize(
    "content",
    [None, b"", b"OTTO" + bytes(99), VERA.read_bytes()[:30000]],
    ids=["missing", "empty", "postscript", "cut"],
)
def test_an_unusable_font_is_named(tmp_path, content):
    path = tmp_path / "明朝.ttf"
    if content is not None:
        path.write_bytes(content)
    with pytest.raises(InputError, match=r"明朝\.ttf"):
        read(fonts=[path])


def test_a_long_table_starts_under_its_heading_and_repeats_its_own():
    table = b.Table(COLUMNS, [[f"[{n}]", "亀裂"] for n in range(300)])
    pages = texts(b.Paragraph("前文"), b.Heading("一覧"), table, footer="脚" * 200, stamp="案")
    assert all(text in pages[0] for text in ("前文", "一覧", "[0]"))
    for number, page in enumerate(pages, 1):
        assert all(text in page for text in ("損傷の状況", "案", "脚…", f"{number} / {len(pages)}"))
    assert all("".join(pages).count(f"[{n}]") == 1 for n in range(300))


@pytest.mark.parametrize("lines", range(42, 50))
def test_a_heading_is_never_left_at_the_foot(lines):
    pages = texts(b.Paragraph("行\n" * lines), b.Heading("一覧"), b.Table(COLUMNS, [["1", "亀裂"]]))
    assert all(("一覧" in page) == ("亀裂" in page) == ("番号" in page) for page in pages)


@pytest.mark.parametrize("lines", range(42, 50))
def test_a_heading_and_its_lead_stay_with_their_table(lines):
    section = b.Heading("一覧"), b.Paragraph("次のとおり"), b.Table(COLUMNS, [["1", "亀裂"]])
    pages = texts(b.Paragraph("行\n" * lines), *section)
    assert all(("一覧" in page) == ("次のとおり" in page) == ("亀裂" in page) for page in pages)


def test_a_row_taller_than_a_page_is_split():
    pages = texts(b.Table([b.Column("所見"), b.Column("備考", 5)], [["長" * 2000]]))
    assert len(pages) > 2 and all("所見" in page for page in pages)
    assert "".join(pages).count("長") == 2000


def test_page_breaks_leave_no_empty_page():
    cut = b.PageBreak()
    assert len(texts(cut, b.Title("一"), cut, cut, b.Title("二"), cut)) == 2
    assert len(texts()) == 1


def test_a_figures_labels_are_cut_to_fit():
    shapes = [box(0, 0, 9, 9), Dot((5, 5)), Label((0, 0), "あいうえお", 10, upright=True, max_width=30)]
    (page,) = texts(Figure(900, 2000, "図1", shapes))
    assert "あい…" in page and "図1" in page


def test_a_photograph_is_turned_upright_and_reduced():
    exif = Image.Exif()
    exif[0x0112] = 6
    image = shown(encoded(Image.new("RGB", (2000, 1000)), "JPEG", exif=exif))
    assert image.height == 2 * image.width and image.height < 1000


@pytest.mark.parametrize(
    ("mode", "colour", "grey"), [("RGBA", (0, 0, 0, 0), 255), ("I;16", 0x8080, 128), ("1", 0, 0)]
)
def test_png_tones(mode, colour, grey):
    assert shown(encoded(Image.new(mode, (8, 8), colour), "PNG")).getpixel((4, 4))[0] == pytest.approx(
        grey, abs=2
    )


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "GIF"])
def test_a_broken_photograph_is_named(kind):
    content = encoded(Image.radial_gradient("L"), kind)
    with pytest.raises(InputError, match="南面"):
        shown(content[: len(content) // 2])


def test_the_pixel_limit():
    with pytest.raises(InputError, match=r"南面.*10000 × 10000"):
        shown(encoded(Image.new("1", (10000, 10000)), "PNG"))


def test_attachments_are_compressed_and_read_back():
    files = {"record.json": b"{}" * 100_000, "記録(1).txt": b""}
    content = draw(b.Document("見本", []), attachments=files)
    assert len(content) < 30_000
    assert dict(PdfReader(BytesIO(content)).attachments) == {name: [data] for name, data in files.items()}


def test_the_bytes_depend_on_neither_history_nor_threads():
    documents = [b.Document("見本", [b.Paragraph(text)]) for text in ("甲乙丙", "丙丁甲 abc")] * 10
    with ThreadPoolExecutor(4) as pool:
        drawn = list(pool.map(draw, documents))
    script = (
        "import sys; from claims.documents.blocks import *; from claims.documents.pdf import draw;"
        f"sys.stdout.buffer.write(draw({documents[1]!a}));"
        "assert not {'matplotlib', 'pypdf'} & set(sys.modules)"
    )
    fresh = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout
    assert set(drawn[1::2]) == {fresh}
    assert len(set(drawn)) == 2
