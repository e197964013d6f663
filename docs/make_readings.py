"""Writes docs/readings.md from the rule packs: python docs/make_readings.py"""

from pathlib import Path

from claims.base.resources import shipped
from claims.engine.library import Library, read_folder

INTRODUCTION = """# Readings

A reading is our choice where a source is silent or inconsistent. Each is a parameter of a pack, and a
record lists those that its decision read. An [overlay](cases.md#office-settings) can change
one that is not fixed.

`python docs/make_readings.py` writes this page from the packs.
"""


def page() -> str:
    parts = [INTRODUCTION]
    for pack in Library(read_folder(shipped("rules"))).every_pack():
        if pack.readings:
            parts.append(f"## {pack.name} ({pack.spec.edition})\n")
        for name, parameter in pack.spec.parameters.items():
            if parameter.reading:
                value = "Fixed" if parameter.fixed else f"Value: `{str(parameter.value).lower()}`"
                options = f" (one of {', '.join(parameter.options)})" if parameter.options else ""
                parts += [
                    f"### {parameter.title.en}（{parameter.title.ja}）\n",
                    f"`{name}`. {value}{options}. Source: {parameter.source}.\n",
                    f"{parameter.reading.en}\n",
                    f"{parameter.reading.ja}\n",
                ]
    return "\n".join(parts)


if __name__ == "__main__":
    Path(__file__).with_name("readings.md").write_text(page(), encoding="utf-8", newline="\n")
