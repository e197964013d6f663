import hashlib
from datetime import date
from fractions import Fraction

import pytest
import yaml

import claims
from claims.base.errors import BadValueError
from claims.base.yamltext import parse_yaml
from claims.fields.spellings import read_date, read_number
from tests.support import SAMPLES, WORKS, changed, cost, damage, refused, write_json

TEXT = yaml.safe_dump(changed(WORKS, {}), allow_unicode=True, sort_keys=False)


@pytest.fixture
def load(tmp_path):
    def read(content, name="case.yaml"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return claims.load(tmp_path / name)

    return read


@pytest.mark.parametrize("typed", ["no", "NO", "on", "1:30", "007", "0x1F", "1e3", "1.10", "2026-01-01"])
def test_yaml_keeps_what_was_typed(load, typed):
    assert load(TEXT.replace("T-1", typed)).id == typed


def test_a_leading_zero_is_not_octal_and_a_colon_is_not_base_sixty(load):
    assert load(TEXT.replace("age_years: 30", "age_years: 030")).data["building"]["age_years"] == 30
    assert "1:30 is not a number" in refused(load, TEXT.replace("age_years: 30", "age_years: 1:30"))


def test_an_alias_bomb_is_refused():
    levels = [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 12)]
    assert "aliases included" in refused(parse_yaml, "\n".join(["a0: &a0 x", *levels]))


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.yaml", "", "is empty"),
        ("a.yaml", "- 1", "named fields"),
        ("a.yaml", "a: [", "not valid YAML"),
        ("a.yaml", "a: &a [*a]", "not defined above"),
        ("a.yaml", "a: !!set {}", "tags"),
        ("a.yaml", "a: 1\n---\na: 2", "one YAML document"),
        ("a.yaml", "kind: other", "works_claim"),
        ("a.yaml", b"\x81\x20\xff", "is not text"),
        ("a.json", '{"a": 1, "a": 2}', "a is written twice"),
        ("a.json", '{\n"a": }', "line 2"),
    ],
)
def test_bad_files_are_named_with_their_cause(load, name, content, cause):
    text = refused(load, content, name)
    assert name in text and cause in text


@pytest.mark.parametrize("name", ["a.yaml", "a.json"])
def test_limits_on_depth_and_size(load, name):
    assert "30 levels" in refused(load, "[" * 40 + "]" * 40, name)
    assert "nest" in refused(load, "[" * 5000 + "]" * 5000, name)  # the parser may refuse it first
    assert "10 MB" in refused(load, b" " * (10 * 2**20 + 1), name)


def test_all_errors_come_at_once_with_their_lines(load):
    text = TEXT.replace("storeys: 1", "storys: 1").replace("2025-09-01", "2025-02-30") + "id: T-2\n"
    report = refused(load, text).splitlines()
    assert len(report) == 3
    for typed, cause in [("storys", "is storeys meant"), ("02-30", "no such day"), ("T-2", "written twice")]:
        number = text[: text.index(typed)].count("\n") + 1
        assert any(f"(line {number})" in line and cause in line for line in report)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp932"])
def test_encodings(load, encoding):
    assert load(TEXT.replace("\n", "\r\n").encode(encoding)).data == claims.load(WORKS).data


@pytest.mark.parametrize(
    ("path", "value", "place"),
    [
        ("claimants.0.share", "1/2", "claimants"),
        ("claimants.0.name", "見本\x1b[2J", "claimants.0.name"),
        ("costs.0.amount_yen", -1, "costs.0.amount_yen"),
        ("costs.0.amount_yen", "1.5", "costs.0.amount_yen"),
        ("costs.0.amount_yen", True, "costs.0.amount_yen"),
        ("costs.0", cost("other_loss", 1, payee="別人"), "costs.0.payee"),
        ("costs.0", cost("other", 7, quantity=2, unit_price_yen=3), "costs.0.amount_yen"),
        ("consumption_tax_rate", 10, "consumption_tax_rate"),
        ("damages.1", damage(), "damages.1.id"),
        ("damages.0.before", {}, "damages.0.before"),
        ("works.started_on", "2026-01-01", "works.completed_on"),
        ("findings.caused_by_works.reason", " ", "findings.caused_by_works.reason"),
        (
            "measurements.deformation.0.after_mm_per_m",
            float("nan"),
            "measurements.deformation.0.after_mm_per_m",
        ),
    ],
)
def test_bad_values(path, value, place):
    assert refused(claims.load, changed(WORKS, {path: value})).startswith(f"{place}: ")


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("１，２００円", "円", 1200),
        ("▲3.5", "mm", Fraction(-7, 2)),
        ("6/1000", "mm/m", 6),
        ("25%", "", Fraction(1, 4)),
        (0.1 + 0.2, "", Fraction(3, 10)),
    ],
)
def test_numbers_as_people_type_them(typed, unit, value):
    assert read_number(typed, unit) == value


@pytest.mark.parametrize("typed", ["1,5", "1 2", "1½", "3寸", "1/0", "5%", "inf"])
def test_ambiguous_numbers_are_refused(typed):
    with pytest.raises(BadValueError):
        read_number(typed, "mm")


def test_era_dates():
    assert read_date("令和元年5月1日") == read_date("R1.5.1") == date(2019, 5, 1)
    for typed in ("令和元年4月30日", "26/3/5"):
        with pytest.raises(BadValueError):
            read_date(typed)


def test_photographs_are_hashed_and_checked(tmp_path):
    path = write_json(tmp_path / "case.json", changed(WORKS, {"damages.0.after_photo": "a.png"}))
    assert "a.png: there is no such file" in refused(claims.load, path)
    before, after = ((SAMPLES / f"photos/d1-{name}.jpg").read_bytes() for name in ("before", "after"))
    (tmp_path / "a.png").write_bytes(before)
    data = claims.load(path).data
    assert data["damages"][0]["after_photo"]["sha256"] == hashlib.sha256(before).hexdigest()
    (tmp_path / "a.png").write_bytes(after)
    assert "does not have the hash" in refused(claims.load, write_json(path, data))
