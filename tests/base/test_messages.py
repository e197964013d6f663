import ast
import string

import pytest

from claims.base.messages import catalogue, language
from tests.support import ROOT


def messages():
    for path in sorted((ROOT / "claims").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "_":
                yield ast.literal_eval(node.args[0]), {keyword.arg for keyword in node.keywords}


def placeholders(template):
    return {name: spec for _text, name, spec, _conversion in string.Formatter().parse(template) if name}


def test_every_message_is_translated():
    assert [template for template, _given in messages() if not catalogue("ja").get(template)] == []


def test_every_translation_formats():
    for template, given in messages():
        translation = catalogue("ja").get(template, template)
        english, japanese = placeholders(template), placeholders(translation)
        # A translation may show a field's heading where English shows its name.
        assert len(english) == len(japanese), template
        assert all(japanese[name] == english[name] for name in english.keys() & japanese.keys()), template
        translation.format(**dict.fromkeys({*filter(None, given), *english}, 1))


@pytest.mark.parametrize(("locale", "expected"), [("ja_JP.UTF-8", "ja"), ("C", "en")])
def test_the_locale_picks_the_language(monkeypatch, locale, expected):
    monkeypatch.delenv("CLAIMS_LANG")
    monkeypatch.setenv("LC_ALL", locale)
    assert language() == expected
