"""Reading 1,000 boring logs, beside bare ElementTree parsing. Usage: borings.py [FOLDER]

The folder's logs are repeated to make 1,000 and held in memory. ElementTree cannot read Shift_JIS, so
the baseline decodes each with its right encoding, found beforehand. The sides take turns.
"""

import statistics
import sys
import time
from itertools import cycle, islice
from pathlib import Path
from xml.etree.ElementTree import fromstring

from claims.intake.boring import read_boring

LOGS, ROUNDS, TARGET = 1000, 7, 2


def encoding_of(content):
    try:
        content.decode("utf-8")
    except UnicodeError:
        return "cp932"
    return "utf-8"


def seconds(read, logs):
    start = time.process_time()
    for content, encoding in logs:
        read(content, encoding)
    return time.process_time() - start


def main():
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent.parent / "samples/borings"
    contents = [path.read_bytes() for path in sorted(folder.iterdir()) if path.suffix.lower() == ".xml"]
    if not contents:
        sys.exit(f"{folder} has no .xml files")
    logs = list(islice(cycle([(content, encoding_of(content)) for content in contents]), LOGS))
    read_boring(contents[0])  # loads the translations
    rounds = [
        (
            seconds(lambda content, encoding: fromstring(content.decode(encoding)), logs),
            seconds(lambda content, _encoding: read_boring(content), logs),
        )
        for _round in range(ROUNDS)
    ]
    bare, ours = map(statistics.median, zip(*rounds, strict=True))
    size = statistics.mean(len(content) for content, _encoding in logs) / 1000
    print(f"{LOGS:,} logs from {len(contents)} files, {size:.0f} kB on average; median CPU time of {ROUNDS}")
    print(f"ElementTree {bare:.3f} s, read_boring {ours:.3f} s")
    print(f"ratio {ours / bare:.2f} (target: at most {TARGET})")


if __name__ == "__main__":
    main()
