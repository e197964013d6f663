"""Reads an expression aloud: titles for names, and arithmetic as it is written on paper."""

import ast
from typing import Any

from claims.base.exact import decimal_text, parse_exact
from claims.base.messages import Message, _
from claims.engine.explaining.vocabulary import Vocabulary
from claims.engine.model import Source

SIGNS = {ast.Add: "＋", ast.Sub: "−", ast.Mult: "×", ast.Div: "÷"}
WORDS = {"true": True, "false": False, "none": None}
RELATIONS: dict[type, Message] = {
    ast.GtE: _("{left} is at least {right}"),
    ast.Gt: _("{left} is over {right}"),
    ast.LtE: _("{left} is at most {right}"),
    ast.Lt: _("{left} is under {right}"),
    ast.Eq: _("{left} is {right}"),
    ast.NotEq: _("{left} is not {right}"),
    ast.In: _("{left} is one of {right}"),
    ast.NotIn: _("{left} is none of {right}"),
}
DATE_RELATIONS: dict[type, Message] = {
    ast.GtE: _("{left} is on or after {right}"),
    ast.Gt: _("{left} is after {right}"),
    ast.LtE: _("{left} is on or before {right}"),
    ast.Lt: _("{left} is before {right}"),
}
CALLS = {
    "abs": _("the size of {a}"),
    "truncate": _("({a}), cut to a whole number"),
    "round_half_up": _("({a}), rounded"),
    "known": _("{a} is given"),
    "settled": _("{a} is settled"),
    "applies": _("{a} applies"),
    "mentions": _("{a} has a word of {b}"),
    "add_days": _("{b} days after {a}"),
    "period_end": _("the last day of {b} from {a}"),
    "next_open": _("the first day from {a} outside {b}"),
    "first_open_day": _("the first open day from {a}"),
}
GATHERED = {
    "any": _("in some row, {a}"),
    "all": _("in every row, {a}"),
    "count": _("the count of ({a})"),
    "sum": _("the sum of {a}"),
    "max": _("the largest of ({a})"),
    "min": _("the smallest of ({a})"),
}


def filled(message: Message, **values: object) -> str:
    return str(Message(message.template, values))


def parsed(source: Source) -> tuple[str, ast.expr]:
    text = " ".join(source.split()) if isinstance(source, str) else str(source).lower()
    return text, ast.parse(text, mode="eval").body


class Phrases:
    """Reads the expressions of the rule `key` aloud. `loops` gives the list of each row variable."""

    def __init__(self, words: Vocabulary, key: str, loops: dict[str, str] | None = None) -> None:
        self.words = words
        self.key = key
        self.loops = loops or {}

    def key_of(self, node: ast.expr) -> str:
        """Returns the name that a node reads, or "" if the node is more than a name."""
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            return f"{self.loops[node.value.id]}.{node.attr}"
        if isinstance(node, ast.Name) and node.id not in WORDS:
            return self.words.pack.key_beside(self.key, node.id)
        return ""

    def subject(self, node: ast.expr) -> str:
        """Returns the first name in a node, whose unit and terms hold for what it is compared with."""
        if key := self.key_of(node):
            return key
        if isinstance(node, ast.Call):
            return next(filter(None, map(self.key_of, node.args)), "")
        return ""

    def name(self, key: str, _node: ast.expr) -> str:
        """Says a name by its title. A parameter that is not a truth value is followed by its value."""
        title = str(_("“{title}”", title=self.words.title(key)))
        parameters = self.words.pack.parameters
        plain = key not in parameters or isinstance(parameters[key], bool)
        return title if plain else f"{title}{self.words.value(key, parameters[key])}"

    def literal(self, node: ast.expr, about: str) -> str:
        """Says a literal, or a list of them, in the unit and terms of the name `about`."""
        if isinstance(node, ast.List):
            return str(_(", ")).join(self.literal(each, about) for each in node.elts)
        if isinstance(node, ast.Name):
            return self.words.value(about, WORDS[node.id])
        value: Any = getattr(node, "value", None)
        if isinstance(value, str):
            return str(_("“{title}”", title=self.words.value(about, value)))
        number = parse_exact(repr(value)) or 0
        return self.words.number(about, number) if about else decimal_text(number, 9, trim=True)

    def say(self, node: ast.expr, about: str = "") -> str:
        """Says any node. `about` is the name whose unit and terms a bare literal takes."""
        if key := self.key_of(node):
            return self.name(key, node)
        match node:
            case ast.BinOp():
                return self.arithmetic(node)
            case ast.UnaryOp(op=ast.USub()):
                return "−" + self.operand(node.operand, tight=True)
            case ast.UnaryOp():
                return self.denial(node.operand)
            case ast.BoolOp():
                joint = _(" and ") if isinstance(node.op, ast.And) else _(" or ")
                return str(joint).join(self.clause(each) for each in node.values)
            case ast.Compare():
                return self.relation(node.left, type(node.ops[0]), node.comparators[0])
            case ast.IfExp():
                return self.branches(node, about)
            case ast.Call(func=ast.Name(id=name)):
                return self.call(name, node, about)
        return self.literal(node, about)

    def clause(self, node: ast.expr) -> str:
        """Says a node as part of a longer sentence, in brackets if it has parts of its own."""
        if isinstance(node, ast.BoolOp | ast.IfExp):
            return str(_("({a})", a=self.say(node)))
        return self.say(node)

    def denial(self, node: ast.expr) -> str:
        """Says that a condition does not hold."""
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "known":
            return str(_("{a} is not given", a=self.clause(node.args[0])))
        if self.key_of(node):
            return str(_("not {a}", a=self.say(node)))
        return str(_("not {a}", a=_("({a})", a=self.say(node))))

    def operand(self, node: ast.expr, *, tight: bool) -> str:
        """Says an operand. A choice is put in brackets, and so is a sum where the operator is `tight`."""
        is_sum = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
        if isinstance(node, ast.IfExp) or (tight and is_sum):
            return str(_("({a})", a=self.say(node)))
        return self.say(node)

    def arithmetic(self, node: ast.BinOp) -> str:
        """Says a sum, difference, product or quotient, with the brackets that it needs."""
        tight = isinstance(node.op, ast.Mult | ast.Div)
        right = self.operand(node.right, tight=not isinstance(node.op, ast.Add))
        if isinstance(node.op, ast.Div) and isinstance(node.right, ast.BinOp):
            right = str(_("({a})", a=self.say(node.right)))
        return f"{self.operand(node.left, tight=tight)} {SIGNS[type(node.op)]} {right}"

    def relation(self, left: ast.expr, sign: type, right: ast.expr) -> str:
        """Says a comparison. Dates are said to be before or after each other."""
        about = self.subject(left)
        message = RELATIONS[sign]
        if about and self.words.pack.type_of(about).kind == "date":
            message = DATE_RELATIONS.get(sign, message)
        return filled(message, left=self.clause(left), right=self.say(right, about))

    def branches(self, node: ast.IfExp, about: str) -> str:
        """Says `a if test else b` with its test and both branches."""
        then = self.say(node.body, about)
        otherwise = self.say(node.orelse, about)
        return str(
            _(
                "if {test}, {then}; otherwise {otherwise}",
                test=self.say(node.test),
                then=then,
                otherwise=otherwise,
            )
        )

    def call(self, name: str, node: ast.Call, about: str) -> str:
        """Says a call of one of the rule language's functions."""
        if name in GATHERED:
            if len(node.args) == 1 and isinstance(node.args[0], ast.GeneratorExp):
                return self.over_rows(name, node.args[0])
            return filled(GATHERED[name], a=str(_(", ")).join(self.say(each) for each in node.args))
        if name == "day":
            return str(getattr(node.args[0], "value", "")) or self.say(node.args[0])
        if name not in CALLS:  # found() only settles what an unknown counts as
            return self.clause(node.args[0])
        if name in ("truncate", "round_half_up"):  # their wording has its own brackets
            arguments = [self.say(each) for each in node.args]
        else:
            arguments = [self.operand(each, tight=True) for each in node.args]
        return filled(CALLS[name], **dict(zip("abc", arguments, strict=False)))

    def within(self, node: ast.GeneratorExp) -> "Phrases":
        """Returns a reader for the inside of `for row in list`."""
        loop: Any = node.generators[0]
        return Phrases(self.words, self.key, {**self.loops, loop.target.id: loop.iter.id})

    def over_rows(self, name: str, node: ast.GeneratorExp) -> str:
        """Says the aggregate `name` over a list's rows, with its filter."""
        inner = self.within(node)
        text = filled(GATHERED[name], a=inner.clause(node.elt))
        for test in node.generators[0].ifs:
            text = str(_("{a}, over the rows where {test}", a=text, test=inner.row_filter(test)))
        return text

    def row_filter(self, test: ast.expr) -> str:
        """Says a filter on rows. One that matches two names with one title says that they are the same."""
        match test:
            case ast.Compare(ast.Attribute() as own, [ast.Eq()], [ast.Name() as other]):
                if self.words.title(self.key_of(own)) == self.words.title(self.key_of(other)):
                    return str(_("{a} is the same", a=self.say(own)))
        return self.say(test)
