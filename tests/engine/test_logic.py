import itertools
import random
from datetime import date
from fractions import Fraction

import pytest

from claims.base.errors import InputError
from claims.base.exact import parse_exact, rounded, write_exact
from claims.engine.library import compiled
from claims.engine.run import Run
from claims.engine.unknown import Unknown
from tests.engine.packs import answer, both_engines, shown, table, text


@both_engines
@pytest.mark.parametrize(("p", "q"), list(itertools.product([False, None, True], repeat=2)))
def test_kleene_truth_tables(engine, p, q):
    order = [False, None, True]  # and is the lesser, or the greater, not the mirror image
    expected = {
        "p and q": min(p, q, key=order.index),
        "p or q": max(p, q, key=order.index),
        "not p": order[2 - order.index(p)],
    }
    for rule, wanted in expected.items():
        got = answer(rule, engine, p=p, q=q)
        assert (None if isinstance(got, Unknown) else got) is wanted


@both_engines
@pytest.mark.parametrize(
    ("rule", "facts", "expected"),
    [
        ("0.1 + 0.2 == 0.3", {}, True),
        ("x / 3 * 3", {"x": 20_000_001}, 20_000_001),
        ("truncate(x)", {"x": Fraction(-19, 10)}, -1),
        ("round_half_up(x)", {"x": Fraction(5, 2)}, 3),
        ("y <= 3", {}, True),
        ("y < 3", {}, {"y"}),
        ("abs(x) >= 0", {}, True),
        ("x * 0", {}, 0),
        ("max(y, 5)", {}, 5),
        ("count(p, q, true) >= 1", {}, True),
        ("(p and x > 1) or q", {"p": False}, {"q"}),
        ("7 if p else 7", {}, 7),
        ("1 / x if x != 0 else 0", {"x": 0}, 0),
        ("colour in ['red', 'green', 'blue']", {}, True),
        ("known(x)", {}, False),
        ("found(p)", {}, False),
        ("applies(x)", {}, True),
        ("applies(x if p else none)", {"p": False}, False),
        ("applies(x if p else none)", {"x": 1}, {"p"}),
        ("applies(max(r.size for r in rows if r.kept))", {"rows": [{"at": "a", "size": 1}]}, {"rows.kept:0"}),
        ("sum(r.size for r in rows)", {"rows": [{"at": "a", "size": 1}, {"at": "b"}]}, {"rows.size:1"}),
        ("add_days(day, x * 2)", {"day": date(2024, 2, 28), "x": Fraction(1, 2)}, date(2024, 2, 29)),
        (table(["p", "x"], [True, "any", "1"], [False, "< 0", "2"], [False, ">= 0", "3"]), {"p": True}, 1),
        (
            table(["p", "x"], [True, "any", "1"], [False, "< 0", "2"], [False, ">= 0", "3"]),
            {"p": False},
            {"x"},
        ),
    ],
)
def test_answers(engine, rule, facts, expected):
    assert shown(answer(rule, engine, **facts)) == expected


@both_engines
@pytest.mark.parametrize(
    "rule",
    [
        "1 / x",
        "(x if p else none) + 1",
        "q and (true if p else none)",
        "add_days(day, 1/2)",
        table(["x if p else none"], ["< 0", "1"], [">= 0", "2"]),
    ],
)
def test_a_rule_that_cannot_be_evaluated_is_named(engine, rule):
    with pytest.raises(InputError) as caught:
        answer(rule, engine, x=0, p=False, day=date(2024, 1, 1))
    assert caught.value.problems[0].place == "sample.result"


@both_engines
def test_table_limits_are_exact(engine):
    rule = table(["x"], ["< -1/3", "1"], [">= -1/3 and < 3/5", "2"], ["== 3/5", "3"], ["> 3/5", "4"])
    low, high, hair = Fraction(-1, 3), Fraction(3, 5), Fraction(1, 10**25)
    values = [-1, low - hair, low, 0, high - hair, high, high + hair, 1]
    assert [answer(rule, engine, x=x) for x in values] == [1, 1, 2, 2, 2, 3, 4, 4]


GRAMMAR = {
    "B": [
        *(
            "(B and B)",
            "(B or B)",
            "(not B)",
            "(N < N)",
            "(N >= N)",
            "(N == N)",
            "(N != N)",
            "(B if B else B)",
        ),
        *("any(B, B)", "all(B, B)", "applies(N if B else none)", "(('red' if B else colour) == 'red')"),
    ],
    "N": [
        *("(N + N)", "(N - N)", "(N * N)", "(N / -2)", "(-N)", "abs(N)", "min(N, N)", "max(N, N)"),
        *("count(B, B)", "(N if B else N)", "truncate(N)", "round_half_up(N)"),
    ],
}
LEAVES = {"B": ["p", "q", "(colour in ['red', 'blue'])"], "N": ["x", "y", "y", "0", "1.5", "(-2)", "3"]}
DOMAINS = {
    "p": [False, True],
    "q": [False, True],
    "x": [-7, 0, Fraction(3, 2), 9],
    "y": [0, Fraction(3, 2), 3],
    "colour": ["red", "green", "blue"],
}


def expression(kind, depth, chance):
    if not depth or chance.random() < 0.15:
        return chance.choice(LEAVES[kind])
    form = chance.choice(GRAMMAR[kind])
    return "".join(expression(sign, depth - 1, chance) if sign in GRAMMAR else sign for sign in form)


@both_engines
def test_what_is_known_under_unknowns_holds_under_every_completion(engine):
    chance = random.Random(7)
    settled = 0
    for _pack in range(60 if engine == "exact" else 15):
        truth, number, guard = (expression(kind, 3, chance) for kind in "BNB")
        rows = [True, "< 1", "1"], [True, ">= 1", "y"], [False, "any", "2"]
        source = text(
            truth=truth,
            number=number,
            guarded={"when": guard, "value": "number", "otherwise": "1"},
            picked=table(["truth", "number"], *rows),
        )
        for _case in range(6):
            missing = chance.sample(sorted(DOMAINS), chance.randint(1, 3))
            facts = {key: chance.choice(each) for key, each in DOMAINS.items() if key not in missing}
            partial = Run(compiled(source, engine=engine), facts).evaluate()
            for rest in itertools.product(*(DOMAINS[key] for key in missing)):
                whole = Run(compiled(source), facts | dict(zip(missing, rest, strict=True))).evaluate()
                for key in ("truth", "number", "guarded", "picked"):
                    early, final = partial[key], whole[key]
                    if isinstance(early, Unknown):
                        assert shown(early) and shown(early) <= set(missing), source
                        assert early.low is None or early.low <= final, source
                        assert early.high is None or final <= early.high, source
                    else:
                        assert early == final, source
                        settled += 1
    assert settled > 500


@pytest.mark.parametrize(
    ("typed", "written"),
    [("12", 12), ("1.50", "1.5"), ("1/60", "1/60"), ("12.5%", "0.125"), ("-.5", "-0.5"), ("1e3", 1000)],
)
def test_numbers_are_read_and_written_without_loss(typed, written):
    assert write_exact(parse_exact(typed)) == written


@pytest.mark.parametrize("typed", ["", "1/0", "nan", "1e999", "1_000", "0x10", "1:30"])
def test_what_is_not_a_number(typed):
    assert parse_exact(typed) is None


def test_halves_round_away_from_zero():
    assert [rounded(Fraction(n, 2)) for n in (-5, -1, 1, 5)] == [-3, -1, 1, 3]


@pytest.mark.parametrize("sign", ["+", "-", "*", "/", "<", "<=", "==", "!=", ">=", ">"])
def test_arithmetic_agrees_with_fractions(sign):
    numbers = [-3, 1, 10**20 + 1, Fraction(-7, 3), Fraction(3, 5), Fraction(4, 4)]
    for x, y in itertools.product([0, *numbers], numbers):
        assert answer(f"x {sign} y", x=x, y=y) == eval(f"x {sign} y", {"x": Fraction(x), "y": Fraction(y)})
