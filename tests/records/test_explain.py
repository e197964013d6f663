"""Explanations and the rule book are for people who do not program."""

import ast
import re

import pytest

import claims
from claims.base.messages import chosen_language
from claims.engine.explaining.phrases import parsed
from claims.engine.explaining.reasons import screen_lines
from claims.engine.library import Library, shipped_texts
from claims.records.explain import Explainer
from tests.support import REDUCED, ROOT, SAMPLES, overlay, record_of, run, slope

# Units, and the symbols that the sources themselves use.
NOT_ENGLISH = re.compile(r"mm/m|mm|cm|kPa|gal|Dcy|γcy|Excel")


def code_in(text):
    return re.findall(r"[a-z_]{2,}|[<>=]=|\bI+-\d", NOT_ENGLISH.sub("", text))


@pytest.fixture
def japanese():
    token = chosen_language.set("ja")
    yield
    chosen_language.reset(token)


def lines(record, key, **options):
    return [line for reason in Explainer(record).explain(key) for line in reason.lines(**options)]


def test_the_reason_for_an_item_has_its_measurement_and_its_limit_and_no_other_row(japanese):
    record = record_of(
        {"measurements.column_tilt": [slope("4.1", "9.3", "床の間の柱"), slope(0, 1, "玄関の柱")]}
    )
    text = "\n".join(lines(record, "criteria.I-4"))
    # 5.2 / 9.3 is 55.9%.
    for part in (
        "床の間の柱は事前4.1mm/m、事後9.3mm/m",
        "基準値7mm/m以上",
        "約55.9%",
        "減額の上で該当",
        "〔判定基準表",
    ):
        assert part in text
    assert "（事後の値 9.3mm/m − 事前の値 4.1mm/m） ÷ 事後の値 9.3mm/m" in text
    assert "玄関の柱" not in text and len(text) < 400


def test_a_rounded_figure_stays_on_its_side_of_the_limit(japanese):
    record = record_of({"measurements.column_tilt": [slope("2.8004", "7.0001")]})
    assert "約59.99%" in lines(record, "criteria.I-4")[1]  # 4.1997 / 7.0001


def test_a_formula_is_arithmetic_with_its_numbers():
    first, rate = lines(record_of(REDUCED), "deduction_yen")[:2]
    assert re.search(r"1,000,000 yen × .* 4.475%.* ＝ 44,750 yen", first)
    assert re.search(r"12.5% × .* 25% ＋ .* 5.4% × .* 25% ＝ 4.475%", rate)


def test_a_code_has_its_own_fields_label(japanese):
    text = "".join(lines(record_of(), "works-estimate.lines.included.3"))
    assert "矯正工事費" in text and "損傷箇所を補修する方法" in text


def test_what_is_open_names_what_it_needs(japanese):
    assert "工事との因果関係の認定" in lines(record_of({"findings.caused_by_works": None}), "entitled")[0]


def test_an_offices_value_is_told_and_the_expression_is_a_flag_away(tmp_path):
    office = claims.load_office(rules=[overlay(tmp_path, {"correction-criteria.reduced_share": "45%"})])
    record = record_of(REDUCED, office)
    assert "内規による" in lines(record, "criteria.I-1")[1]
    assert any(
        "min((after - before) / after, 1)" in each
        for each in lines(record, "criteria.I-1", with_expressions=True)
    )


def records():
    yield from (pytest.param(path, id=path.name) for path in sorted(SAMPLES.glob("*.yaml")))
    yield from (
        pytest.param(path, id=f"old {path.name}")
        for path in sorted((ROOT / "tests/fixtures/format-1").glob("*.json"))
        if "trace" in path.read_text("utf-8")
    )


@pytest.mark.parametrize("path", list(records()))
def test_every_rule_reads_in_japanese_and_every_figure_fits_a_screen(japanese, path):
    record = claims.decide(claims.load(path)) if path.suffix == ".yaml" else claims.load_record(path)
    explainer, own = Explainer(record), set(code_in(" ".join(text for text in _texts(record.data["case"]))))
    runs = explainer.reasons.runs
    for pack, key in [(name, key) for name in runs for key in runs[name].pack.rules]:
        count = len(runs[pack].labels[key.partition(".")[0]]) if "." in key else None
        for row in [None] if count is None else {*range(min(count, 2)), *range(count)[-1:]}:
            assert set(code_in(explainer.reasons.reason((pack, key, row)).line)) <= own, (pack, key)
    for key in explainer.result_keys():
        shown = [line for reason in explainer.explain(key) for line in reason.lines()]
        assert sum(map(screen_lines, shown)) < 30, key


def _texts(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        if isinstance(value, dict | list):
            yield from _texts(value)
        elif key in ("name", "at", "id", "place"):
            yield str(value)


@pytest.mark.parametrize("name", shipped_texts())
def test_the_rule_book_reads_in_japanese(name):
    shown = run("rules", "show", name, "--lang", "ja").stdout
    assert code_in(shown) == [] and len(shown) > 100
    assert f"{name}" in run("rules", "show", name, "--expressions").stdout


def test_a_table_is_shown_as_a_table():
    shown = run("rules", "show", "dwelling-first-survey", "--lang", "ja").stdout
    assert re.search(r"1/60以上 1/20未満 +\| あり +\| 40%", shown)


def test_no_pack_has_a_chain_of_branches():
    for pack in Library(shipped_texts()).every_pack():
        for key, rule in pack.spec.rules.items():
            branches = [node for node in ast.walk(parsed(rule.value)[1]) if isinstance(node, ast.IfExp)]
            assert not any(isinstance(each.orelse, ast.IfExp) for each in branches), f"{pack.name}.{key}"


def test_a_calculated_figure_is_not_called_unknown(tmp_path):
    assert run("decide", SAMPLES / "settlement.yaml", "--out", tmp_path).exit_code == 0
    assert "not decided by a rule" in run("explain", tmp_path / "R8-101.json", "final_mm").stderr
