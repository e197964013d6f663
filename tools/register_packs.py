"""Adds today's packs to the register of released packs. Nothing is ever taken out of it."""

import json

from claims.engine.library import Library, shipped_texts
from claims.engine.released import REGISTER, outline, register
from claims.version import VERSION

if __name__ == "__main__":
    entries = dict(register())
    for pack in Library(shipped_texts()).every_pack():
        entries.setdefault(pack.sha256, {"since": VERSION, **outline(pack)})
    lines = (f'"{sha256}": {json.dumps(each, ensure_ascii=False)}' for sha256, each in entries.items())
    REGISTER.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8", newline="\n")
