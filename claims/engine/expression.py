"""Parses an expression against a whitelist, checks its types, and turns it into a function.

No text of a pack reaches the generated code: names become numbered variables, and literals become
numbered constants or integers. So a pack cannot run code.
"""

import ast
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Protocol

from claims.base.errors import BadValueError
from claims.base.exact import parse_exact
from claims.base.messages import _
from claims.base.validation import unknown_name
from claims.engine.arithmetic import Inliner, add, comparison, divide, multiply, subtract
from claims.engine.functions import AGGREGATES, FUNCTIONS, RUNTIME
from claims.engine.logic import Formula, Join, Matcher, Test
from claims.engine.model import Source
from claims.engine.table import COMPARE
from claims.engine.values import BOOLEAN, NONE, NUMBER, Type, mismatch, read_value, unite

MAX_LENGTH = 2000
_LONGEST_BRANCHES_REPEATED = 400
_ARITHMETIC = {ast.Add: add, ast.Sub: subtract, ast.Mult: multiply, ast.Div: divide}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_WORDS = {"true": ("True", BOOLEAN), "false": ("False", BOOLEAN), "none": ("None", NONE)}


class Names(Protocol):
    """What a compiler needs to know of its pack's inputs, parameters and rules."""

    parameters: dict[str, Any]

    def declares(self, key: str) -> bool: ...

    def type_of(self, key: str) -> Type: ...

    def slot(self, key: str) -> int: ...


@dataclass(frozen=True)
class Reference:
    """An input or rule that an expression reads, and the variable that holds it in the code."""

    key: str
    per_row: bool  # the value in the rule's own row, not the whole column
    variable: str


class Compiler:
    """Compiles the expressions of one rule. A pack's rules share a `namespace` of constants.

    `own_list` is the list that the rule runs over, if any. `loops` has, for each open `for row in list`,
    the list's name and a variable for each field read. Most methods return Python code, some with its type.
    """

    def __init__(
        self, names: Names, own_list: str, matcher: Matcher | None, namespace: dict[str, Any] | None = None
    ) -> None:
        self.names = names
        self.own_list = own_list
        self.matcher = matcher
        self.references: list[Reference] = []
        self.mentioned: list[str] = []  # every name read, in order
        self.namespace = namespace or dict(RUNTIME)
        self.loops: dict[str, tuple[str, dict[str, str]]] = {}
        self.variables = 0
        self.text = ""

    def code(self, source: Source, wanted: str = "any") -> tuple[str, Type]:
        """Compiles an expression as a pack writes it, and returns its code and type."""
        if not isinstance(source, str):
            return repr(source), NONE if source is None else BOOLEAN
        self.text = " ".join(source.split())
        try:
            if len(self.text) > MAX_LENGTH:
                raise SyntaxError
            return self.typed(ast.parse(self.text, mode="eval").body, wanted)
        except (SyntaxError, RecursionError, MemoryError):
            raise self.forbidden(self.text[:80]) from None

    @property
    def arguments(self) -> str:
        return ", ".join(each.variable for each in self.references)

    def function(self, code: str) -> Callable[..., Any]:
        """Makes a function of `code` that takes the values of `references`, in order."""
        function: Callable[..., Any] = eval(f"lambda {self.arguments}: {code}", self.namespace)
        return function

    def forbidden(self, what: ast.AST | str) -> BadValueError:
        text = what if isinstance(what, str) else ast.unparse(what)
        return BadValueError(_("{text} is not part of the rule language", text=text))

    def constant(self, value: Any) -> str:
        """Stores a value in the namespace, and returns the name by which code reads it."""
        name = f"k{len(self.namespace)}"
        self.namespace[name] = value
        return name

    def argument(self, key: str, per_row: bool) -> str:
        """Notes that the rule reads `key`, and returns the variable that holds it."""
        prefix = "r" if per_row else "a"
        reference = Reference(key, per_row, f"{prefix}{self.names.slot(key)}")
        if reference not in self.references:
            self.references.append(reference)
        self.mentioned.append(key)
        return reference.variable

    def variable(self) -> str:
        self.variables += 1
        return f"v{self.variables}"

    def typed(self, node: ast.expr, wanted: str) -> tuple[str, Type]:
        """Compiles a node, and refuses it unless its type is `wanted`."""
        code, found = self.visit(node)
        if wanted not in ("any", found.kind):
            raise BadValueError(mismatch(wanted, ast.unparse(node)))
        return code, found

    def visit(self, node: ast.expr) -> tuple[str, Type]:
        """Compiles a node. This is the whitelist: any syntax that is not matched here is refused."""
        match node:
            case ast.Constant(value=str(text)):
                return self.constant(text), Type("text", frozenset([text]))
            case ast.Constant():
                number = parse_exact(ast.get_source_segment(self.text, node) or "")
                if number is not None:
                    return self.constant(number), NUMBER
            case ast.Name(id=name):
                return _WORDS.get(name) or self.name(name)
            case ast.Attribute(value=ast.Name(id=row), attr=field) if row in self.loops:
                rows, variables = self.loops[row]
                key = f"{rows}.{field}"
                return variables.setdefault(key, self.variable()), self.names.type_of(key)
            case ast.UnaryOp(op=ast.USub()):
                return f"(-{self.typed(node.operand, 'number')[0]})", NUMBER
            case ast.BinOp() if type(node.op) in _ARITHMETIC:
                sides = [self.typed(side, "number")[0] for side in (node.left, node.right)]
                code = self.calculation(_ARITHMETIC[type(node.op)], sides)
                if isinstance(node.op, ast.Div):
                    code = self.inlined(node.left, "/", node.right, code)
                return code, NUMBER
            case ast.BoolOp() | ast.UnaryOp(op=ast.Not()) | ast.Compare():
                return self.condition(node), BOOLEAN
            case ast.IfExp():
                test = self.typed(node.test, "boolean")[0]
                then, then_type = self.visit(node.body)
                otherwise, otherwise_type = self.visit(node.orelse)
                return self.choice(test, then, otherwise), unite([then_type, otherwise_type])
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return self.call(name, node)
        raise self.forbidden(node)

    def calculation(self, operation: Callable[[Any, Any], Any], sides: list[str]) -> str:
        if all(side in self.namespace for side in sides):  # constants are worked out once
            with suppress(ZeroDivisionError):
                return self.constant(operation(*(self.namespace[side] for side in sides)))
        return f"{self.constant(operation)}({', '.join(sides)})"

    def inlined(self, left: ast.expr, sign: str, right: ast.expr, ordinary: str) -> str:
        """Puts the fast path of integer arithmetic before `ordinary`, where the formula allows it."""

        def leaf(node: ast.expr) -> Any:
            code = self.visit(node)[0]
            return self.namespace.get(code, code)

        if self.loops or self.matcher:  # the second engine keeps to the ordinary code, and so checks this
            return ordinary
        return Inliner(leaf, self.constant).code(left, sign, right, ordinary)

    def choice(self, test: str, then: str, otherwise: str) -> str:
        """Returns code for `then if test else otherwise`, where the test may be unknown."""
        branches = f"lambda: {then}, lambda: {otherwise}"
        # The fast form writes the branches twice, which would double the code at each level.
        if self.loops or len(branches) > _LONGEST_BRANCHES_REPEATED:
            return f"choose({test}, {branches})"
        held = self.variable()
        doubtful = f"choose({held}, {branches})"
        return f"({then} if ({held} := {test}) is True else {otherwise} if {held} is False else {doubtful})"

    def name(self, name: str) -> tuple[str, Type]:
        """Compiles a name: a field of the rule's own row, or else a parameter, input or rule."""
        if self.own_list and self.names.declares(key := f"{self.own_list}.{name}"):
            return self.argument(key, per_row=True), self.names.type_of(key)
        found = self.names.type_of(name)
        if name in self.names.parameters:
            self.mentioned.append(name)
            return self.constant(self.names.parameters[name]), found
        return self.argument(name, per_row=False), found

    def call(self, name: str, node: ast.Call) -> tuple[str, Type]:
        """Compiles a call of one of `FUNCTIONS` or `AGGREGATES`."""
        if function := FUNCTIONS.get(name):
            if len(node.args) != len(function.takes):
                raise self.forbidden(node)
            codes = [self.typed(*pair)[0] for pair in zip(node.args, function.takes, strict=True)]
            code = function.inline.format(*codes) or f"call_{name}({', '.join(codes)})"
            if name == "applies" and codes[0].isidentifier():
                code = f"({codes[0]} is not None if type({codes[0]}) is not Unknown else {code})"
            return code, Type(function.gives)
        if name not in AGGREGATES:
            raise BadValueError(unknown_name(name, [*FUNCTIONS, *AGGREGATES]))
        aggregate = AGGREGATES[name]
        if len(node.args) == 1 and isinstance(node.args[0], ast.GeneratorExp):
            values = self.over_rows(node.args[0], aggregate.takes, aggregate.neutral)
        else:
            codes = [self.typed(value, aggregate.takes)[0] for value in node.args]
            if name == "min" and len(codes) == 2:
                return f"lesser({', '.join(codes)})", NUMBER
            values = f"[{', '.join(codes)}]"
        return f"call_{name}({values})", Type(aggregate.gives)

    def over_rows(self, node: ast.GeneratorExp, wanted: str, neutral: str) -> str:
        """Returns code for the list `value for row in list if condition`.

        A row whose condition is unknown gives either its value or `neutral`.
        """
        match node.generators:
            case [ast.comprehension(target=ast.Name(id=row), iter=ast.Name(id=rows), ifs=[] | [_] as tests)]:
                variables: dict[str, str] = {}
                self.loops[row] = rows, variables
                value = self.typed(node.elt, wanted)[0]
                filters = [self.typed(test, "boolean")[0] for test in tests]
                self.loops.pop(row, None)
                if variables:
                    loop = self.loop(tests, row, rows, variables)
                    if not filters:
                        return f"[{value} {loop}]"
                    kept = self.variable()
                    item = f"{value} if {kept} is True else doubtful_row({kept}, {value}, {neutral})"
                    return f"[{item} {loop} for {kept} in [{filters[0]}] if {kept} is not False]"
        raise self.forbidden(node)

    def loop(self, tests: list[ast.expr], row: str, rows: str, variables: dict[str, str]) -> str:
        """Returns the `for` clause over a list's rows.

        A filter such as `at.item == item` looks its rows up instead of scanning them all.
        """
        names = ", ".join(variables.values())
        columns = [self.argument(key, per_row=False) for key in variables]
        match tests:
            case [ast.Compare(ast.Attribute(ast.Name(name), field), [ast.Eq()], [ast.Name() as wanted])] if (
                name == row
            ):
                keys = self.argument(f"{rows}.{field}", per_row=False)
                index = self.variable()
                cells = ", ".join(f"{column}[{index}]" for column in columns)
                return (
                    f"for {index} in rows_with({self.visit(wanted)[0]}, {keys}) for {names}, in [({cells},)]"
                )
        return f"for {names}, in zip({', '.join(columns)})"

    def condition(self, node: ast.expr) -> str:
        """Returns code for a condition. With a matcher, the code hands the operands to it."""
        operands: list[str] = []
        formula, code = self.formula(node, operands)
        if self.matcher is None:
            return code
        return f"{self.constant(self.matcher.condition(formula))}({', '.join(operands)})"

    def formula(self, node: ast.expr, operands: list[str]) -> tuple[Formula, str]:
        """Compiles a condition both ways: as a formula over `operands`, which it adds to, and as code."""
        match node:
            case ast.BoolOp():
                parts, codes = zip(*(self.formula(value, operands) for value in node.values), strict=True)
                if isinstance(node.op, ast.And):
                    return Join("and", parts), f"({' & '.join(codes)})"
                return Join("or", parts), f"({' | '.join(codes)})"
            case ast.UnaryOp(op=ast.Not()):
                return _negated(*self.formula(node.operand, operands))
            case ast.Compare(ops=[operator], comparators=[right]):
                return self.comparison(node, operator, right, operands)
            case ast.Compare():
                raise self.forbidden(node)
        operands.append(self.typed(node, "boolean")[0])
        return Test(len(operands) - 1, "is"), operands[-1]

    def comparison(
        self, node: ast.Compare, operator: ast.cmpop, right: ast.expr, operands: list[str]
    ) -> tuple[Formula, str]:
        """Compiles a comparison as `formula` does. Truth values cannot be compared, nor texts ordered."""
        left, found = self.visit(node.left)
        sign = _COMPARISONS.get(type(operator), "")
        is_equality = sign in ("==", "!=")
        in_list = isinstance(operator, ast.In | ast.NotIn) and isinstance(right, ast.List)
        equals_literal = is_equality and isinstance(right, ast.Constant)
        if found.options is not None and (in_list or equals_literal):
            test, code = self._among_options(left, found, right, operands)
            return _negated(test, code) if isinstance(operator, ast.NotIn | ast.NotEq) else (test, code)
        orders_texts = found.kind == "text" and not is_equality
        if not sign or found.kind == "boolean" or orders_texts:
            raise self.forbidden(node)
        other = self.typed(right, found.kind)[0]
        operands.append(f"({left}, {other})")
        code = f"({left} {sign} {other})"
        if found.kind == "number":
            code = f"{self.constant(comparison(COMPARE[sign]))}({left}, {other})"
            code = self.inlined(node.left, sign, right, code)
        return Test(len(operands) - 1, sign), code

    def _among_options(
        self, left: str, found: Type, right: ast.expr, operands: list[str]
    ) -> tuple[Test, str]:
        """Compiles the test that a choice is one of the literals on the right, which must be its options."""
        assert found.options is not None
        items = right.elts if isinstance(right, ast.List) else [right]
        wanted = frozenset(
            read_value(item.value if isinstance(item, ast.Constant) else None, found) for item in items
        )
        operands.append(left)
        test = Test(len(operands) - 1, "in", wanted, found.options)
        if not isinstance(right, ast.List):
            return test, f"({left} == {self.constant(min(wanted))})"
        code = f"among({left}, {self.constant(wanted)})"
        if left.isidentifier():
            code = f"({left} in {self.constant(wanted)} if type({left}) is not Unknown else {code})"
        return test, code


def _negated(formula: Formula, code: str) -> tuple[Formula, str]:
    return Join("not", (formula,)), f"({code} ^ True)"
