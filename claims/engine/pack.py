"""A rule pack: read, checked and compiled once."""

import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from claims.base.errors import BadValueError, InputError, Problem
from claims.base.exact import parse_exact
from claims.base.hashing import sha256_of
from claims.base.messages import _
from claims.base.validation import ConflictsError, unknown_name, validate
from claims.base.yamltext import parse_yaml, written_twice
from claims.engine.compiled_rule import CompiledRule, Program, program
from claims.engine.functions import RUNTIME
from claims.engine.logic import Matcher
from claims.engine.model import Input, Override, PackText, Parameter, Rule, Words
from claims.engine.periods import closed_days
from claims.engine.unknown import Unknown
from claims.engine.values import BOOLEAN, NUMBER, TEXT, Type, read_value, write_value

PLACEHOLDER = re.compile(r"\{(\w+)\}")


class _FaultyDependencyError(Exception):
    """A rule rests on one whose fault is already reported."""


def _parameter_type(parameter: Parameter) -> Type:
    if isinstance(parameter.value, bool):
        return BOOLEAN
    if isinstance(parameter.value, list):
        return Type("list")
    if parameter.type:
        return Type("date") if parameter.type == "date" else TEXT
    if parameter.options is not None:
        return Type("text", frozenset(parameter.options))
    return TEXT if parameter.fixed and parse_exact(parameter.value) is None else NUMBER


def _listed(written: Any) -> Any:
    if isinstance(written, list):
        return list(map(_listed, written))
    return written if (number := parse_exact(written)) is None else number


def _parameter_value(parameter: Parameter, override: Override | None) -> Any:
    """Returns the parameter's value, or the override's, checked against its type and range."""
    if override and (parameter.fixed or isinstance(parameter.value, list)):
        raise BadValueError(_("this parameter has no alternative, and cannot be overridden"))
    if isinstance(parameter.value, list):
        return _listed(parameter.value)
    kind = _parameter_type(parameter)
    value = read_value((override or parameter).value, kind)
    if parameter.type == "days":
        closed_days(value)
    if kind == NUMBER:
        low = value if parameter.min is None else read_value(parameter.min, NUMBER)
        high = value if parameter.max is None else read_value(parameter.max, NUMBER)
        if not low <= value <= high:
            raise BadValueError(
                _(
                    "{value} is outside the range {low} to {high}",
                    value=write_value(value),
                    low=parameter.min or "",
                    high=parameter.max or "",
                )
            )
    return value


class Pack:
    """A rule pack, compiled from its YAML text. Every fault in it is reported in one InputError.

    `spec` is the pack as written, `rules` are its compiled rules, and `parameters` are its values with any
    overrides laid over them. A key such as `items.state` is a field of the list `items`.
    """

    def __init__(
        self, text: str, overrides: Mapping[str, Override] | None = None, matcher: Matcher | None = None
    ) -> None:
        self.text = text
        self.sha256 = sha256_of(text)
        self._parsed = parse_yaml(text)
        self.spec = validate(PackText, self._parsed)
        self.name = self.spec.pack
        self.overrides = {
            name: each for name, each in (overrides or {}).items() if name in self.spec.parameters
        }
        self.parameters: dict[str, Any] = {}
        self.rules: dict[str, CompiledRule] = {}  # each after the rules that it reads
        self._matcher = matcher
        self._types: dict[str, Type] = {}
        self._limits: dict[str, list[Any]] = {}
        self._unknowns: dict[tuple[str, int | None], Unknown] = {}
        self._problems: list[Problem] = []
        self._compiling: list[str] = []
        self._faulty: set[str] = set()
        self._slots: dict[str, int] = {}
        self._namespace = dict(RUNTIME)
        self._check()
        self.program = self.program_for(list(self.rules.values()))
        self.written_parameters = {name: write_value(value) for name, value in self.parameters.items()}
        self.readings = frozenset(name for name, each in self.spec.parameters.items() if each.reading)
        self.alerts = [rule for rule in self.rules.values() if rule.spec.alert]
        self.queries = {
            rule.key: rule.key.rpartition(".")[2] for rule in self.alerts if rule.spec.alert == "query"
        }
        self.scalars = [key for key in self.spec.inputs if "." not in key]
        self.lists: dict[str, list[tuple[str, str]]] = {}
        for key in self.spec.inputs:
            rows, _dot, name = key.rpartition(".")
            if rows:
                self.lists.setdefault(rows, []).append((key, name))

    def _check(self) -> None:
        """Declares every entry, which compiles the rules, and raises all the faults together."""
        spec = self.spec
        lists = {key.rpartition(".")[0] for key in spec.inputs} | {""}
        for section, entries in (
            ("inputs", spec.inputs),
            ("parameters", spec.parameters),
            ("rules", spec.rules),
        ):
            for key, entry in entries.items():
                try:
                    already_declared = key in self._types and key not in self.rules
                    if already_declared or (section == "rules" and key in spec.inputs):
                        raise BadValueError(written_twice(key))
                    if (rows := key.rpartition(".")[0]) not in lists:
                        raise BadValueError(unknown_name(rows, lists))
                    self._declare(key, entry)
                except BadValueError as fault:
                    self._report(section, key, [fault])
                except _FaultyDependencyError:
                    pass
        if self._problems:
            raise InputError(self._problems)

    def _declare(self, key: str, entry: object) -> None:
        if isinstance(entry, Input):
            self._types[key] = Type(entry.type, None if entry.options is None else frozenset(entry.options))
            self._limits[key] = [end and read_value(end, NUMBER) for end in (entry.min, entry.max)]
        elif isinstance(entry, Parameter):
            self.parameters[key] = _parameter_value(entry, self.overrides.get(key))
            self._types[key] = _parameter_type(entry)
        else:
            self.type_of(key)
        if isinstance(entry, Rule) and entry.alert == "query" and not entry.field:
            raise BadValueError(_("a query must name its field"))
        if isinstance(entry, Input | Rule):
            self._check_placeholders(key, entry)

    def _check_placeholders(self, key: str, entry: Input | Rule) -> None:
        if entry.detail:
            for name in PLACEHOLDER.findall(entry.detail.ja + entry.detail.en):
                self.key_beside(key, name)
        if isinstance(entry, Rule):
            for sentence in entry.says:
                for name in {*PLACEHOLDER.findall(sentence.ja + sentence.en)} - {"at", "value", "because"}:
                    self.key_beside(key, name)

    def key_beside(self, key: str, name: str) -> str:
        """Returns the key that `name` means beside `key`: a value of its own row, or else of the pack."""
        sections = self.spec.inputs, self.spec.parameters, self.spec.rules
        for candidate in (f"{key.rpartition('.')[0]}.{name}", name):
            if any(candidate in section for section in sections):
                return candidate
        raise BadValueError(unknown_name(name, [each for section in sections for each in section]))

    def _report(self, section: str, key: str, faults: list[BadValueError]) -> None:
        self._faulty.add(key)
        self._problems += [Problem(fault.cause, self._parsed.place((section, key))) for fault in faults]

    def slot(self, key: str) -> int:
        """Returns the number of the variable that holds `key` in the generated code."""
        return self._slots.setdefault(key, len(self._slots))

    def program_for(self, rules: list[CompiledRule]) -> Program:
        """Makes one function of these rules, or refuses the rule that Python cannot compile."""
        try:
            return program(rules, self._namespace)
        except (SyntaxError, RecursionError, MemoryError):
            if len(rules) > 1:
                for rule in rules:
                    self.program_for([rule])  # to name the one that is nested too deeply
            cause = _("{text} is not part of the rule language", text=str(rules[0].spec.value)[:80])
            raise InputError([Problem(cause, self._parsed.place(("rules", rules[0].key)))]) from None

    def declares(self, key: str) -> bool:
        return key in self._types or key in self.spec.rules

    def type_of(self, key: str) -> Type:
        """Returns the type of an input, parameter or rule. A rule is compiled when first asked for."""
        if key in self._faulty:
            raise _FaultyDependencyError
        if key in self._types:
            return self._types[key]
        if key not in self.spec.rules:
            raise BadValueError(unknown_name(key, [*self._types, *self.spec.rules]))
        if key in self._compiling:
            cycle = " → ".join([*self._compiling[self._compiling.index(key) :], key])
            raise BadValueError(_("the rules depend on each other: {cycle}", cycle=cycle))
        self._compiling.append(key)
        try:
            self.rules[key] = CompiledRule(key, self.spec.rules[key], self, self._matcher, self._namespace)
        except (BadValueError, ConflictsError) as fault:
            self._report("rules", key, fault.faults if isinstance(fault, ConflictsError) else [fault])
            raise _FaultyDependencyError from None
        finally:
            self._compiling.pop()
        self._types[key] = self.rules[key].type
        return self._types[key]

    @cached_property
    def single_inputs(self) -> list[tuple[str, Unknown, str]]:
        """The inputs outside lists, each with its value when left out and the pack it may come from."""
        return [(key, self.unknown(key), self.spec.inputs[key].from_pack) for key in self.scalars]

    def unknown(self, key: str, row: int | None = None) -> Unknown:
        """Returns what is known of an input that the case leaves out: its range or its options."""
        unknown = self._unknowns.get((key, row))
        if unknown is None:
            cause = f"{self.name}:{key}" + ("" if row is None else f":{row}")
            low, high = self._limits.get(key, (None, None))
            unknown = self._unknowns[key, row] = Unknown(
                frozenset([cause]), low, high, self._types[key].options
            )
        return unknown

    def title(self, key: str) -> Words:
        entry = self.spec.rules.get(key) or self.spec.parameters.get(key) or self.spec.inputs[key]
        return entry.title or Words(ja=key, en=key)
