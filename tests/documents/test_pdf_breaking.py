import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from claims.documents.fonts import paragraphs
from claims.documents.pdf.breaking import wrap

WORDS = ["1,234,567円", "12.5%", "令和8年", "令和元年", "△1,234円", "settlement", "第12条", "１，２３４円"]


@pytest.mark.parametrize("mark", "、。，．）」っャー")
def test_closing_marks_do_not_start_a_line(mark):
    assert wrap(f"あいう{mark}え", 3, len) == ["あい", f"う{mark}え"]


@pytest.mark.parametrize("mark", "（「")
def test_opening_marks_do_not_end_a_line(mark):
    assert wrap(f"あい{mark}うえ", 3, len) == ["あい", f"{mark}うえ"]


@pytest.mark.parametrize("word", WORDS)
def test_words_and_amounts_stay_whole(word):
    assert wrap(f"あ{word}", len(word), len) == ["あ", word]


def test_what_is_longer_than_a_line_is_split():
    assert wrap("abcdef。", 3, len) == ["abc", "de", "f。"]
    assert wrap("ーーーーー", 2, len) == ["ーー", "ーー", "ー"]


def test_a_variation_selector_stays_with_its_character():
    assert wrap("あ葛\U000e0100", 1, len) == ["あ", "葛\U000e0100"]


def test_newlines_tabs_and_decomposed_kana():
    assert paragraphs("か\u3099\t﨑\ufa19\r\n\n\ufeff髙") == ["が  﨑\ufa19", "", "髙"]


@settings(derandomize=True, deadline=None)
@given(st.lists(st.sampled_from([*WORDS, *"あ漢、。（」ー -"])).map("".join), st.integers(1, 30))
def test_lines_fit_and_nothing_is_lost(text, width):
    lines = wrap(text, width, len)
    assert max(map(len, lines)) <= width
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
