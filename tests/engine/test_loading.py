import pytest

from claims.base.errors import InputError
from claims.engine.examples import failures
from claims.engine.library import Library, compiled
from claims.engine.model import Override
from claims.engine.run import Run
from tests.engine.packs import answer, problems, table, text


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("colur == 'red'", "colur"),
        ("colour == 'pink'", "pink"),
        ("sqrt(x)", "sqrt"),
        ("sum(r.weight for r in rows)", "rows.weight"),
        ({"value": "1", "readings": ["absent"]}, "absent"),
        ("result + 1", "result → result"),
        ("x + p", "needs a number"),
        ("x and p", "needs a boolean"),
        ("day < 3", "needs a date"),
        ("1 if p else 'one'", "needs a number"),
        ({"value": "1", "when": "x"}, "needs a boolean"),
        ({"value": "1", "alert": "note"}, "needs a boolean"),
        ({"unit": "mm"}, "either value or table"),
        (table(["x"], ["< 1", "1"], ["> 1", "2"]), "no row matches x = 1"),
        (table(["x"], ["<= 1", "1"], [">= 1", "2"]), "rows 1, 2 all match x = 1"),
        (table(["colour"], [["red", "green"], "1"]), "no row matches colour = blue"),
        (table(["x"], ["any", "1"], ["> 2 and < 1", "2"]), "row 2 can never match"),
        (table(["x", "p"], ["any", "1"]), "2 cells"),
        (table(["x"], ["about 3", "1"]), "about 3"),
    ],
)
def test_a_fault_is_named_with_its_rule(rule, cause):
    ((place, message),) = problems(text(result=rule))
    assert "rules.result" in place
    assert cause in message


@pytest.mark.parametrize("source", [..., ""])
def test_rules_and_parameters_need_a_citation(source):
    uncited = {"value": "1", "source": source}
    places = [place for place, _cause in problems(text({"limit": uncited}, result=uncited))]
    assert len(places) == 2
    assert "parameters.limit" in places[0] and "rules.result" in places[1]


def test_a_cycle_is_spelled_out_once():
    ((_place, message),) = problems(text(a="b", b="c", c="a"))
    assert "a → b → c → a" in message


def test_all_faults_are_reported_at_once_without_their_consequences():
    found = problems(text(a="absent", b="x + p", c="a + 1", d=table(["p"], [True, "1"])))
    assert len(found) == 3
    assert all(f"rules.{key}" in place for key, (place, _cause) in zip("abd", found, strict=True))


@pytest.mark.parametrize("source", [text({"x": "1"}, a="1"), text(x="1"), text({"a": "1"}, a="2")])
def test_a_name_means_one_thing(source):
    assert len(problems(source)) == 1


@pytest.mark.parametrize(
    "code",
    [
        "__import__('math')",
        "print(1)",
        "type(x)",
        "x.__class__",
        "().__class__",
        "(lambda: 1)()",
        "[1][0]",
        "f'{x}'",
        "(z := 1)",
        "2 ** 8",
        "abs(*[1])",
        "abs(x=1)",
        "sum(r.size for r in rows for s in rows)",
        "0 < x < 1",
        "a0",
        "1; 2",
        "b'1'",
        "(" * 500 + "1" + ")" * 500,
        "1 + " * 1000 + "1",
    ],
    ids=lambda code: code[:30],
)
def test_a_pack_cannot_run_code(code):
    ((place, _cause),) = problems(text(result=code))
    assert "rules.result" in place


def test_text_stays_text():
    assert answer("\"') + str({0}) + ('\"") == "') + str({0}) + ('"


def test_a_wrong_example_fails():
    examples = [{"given": {"x": "2"}, "expect": "4"}, {"given": {"x": "2"}, "expect": "5"}]
    examples.append({"given": {}, "expect": "unknown"})
    (problem,) = failures(compiled(text(result={"value": "x * 2", "examples": examples})))
    assert (problem.place, problem.cause.text("en")) == ("rules.result.examples.1", "gives 4, not 5")


def overlaid(key=None, value=None):
    parameters = {"limit": {"value": "7", "max": "10"}, "settled": {"value": True, "fixed": True}}
    source = text(parameters, result=table(["x"], [">= limit", "true"], ["< limit", "false"]))
    return Library({"sample": {"1": source}}, key and {key: Override(value=value, reason="見本")})


def test_an_overlay_changes_its_own_library_only():
    libraries = overlaid(), overlaid("sample.limit", "6"), overlaid()
    assert [Run(each.pack("sample"), {"x": 6}).evaluate()["result"] for each in libraries] == [
        False,
        True,
        False,
    ]


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("sample.limit", "11", "outside the range"),
        ("sample.limit", True, "needs a number"),
        ("sample.settled", False, "cannot be overridden"),
        ("sample.limt", "6", "limt"),
        ("other.limit", "6", "other"),
    ],
)
def test_a_bad_overlay_is_refused(key, value, cause):
    with pytest.raises(InputError) as caught:
        overlaid(key, value).check_overrides()
    assert cause in caught.value.problems[0].cause.text("en")


def test_an_edition_is_never_guessed():
    library = Library({"sample": {"1": text(a="1"), "2": text(a="2")}})
    assert Run(library.pack("sample", "2"), {}).evaluate()["a"] == 2
    with pytest.raises(InputError, match="edition"):
        library.pack("sample")
