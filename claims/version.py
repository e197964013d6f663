"""The numbers of this release."""

VERSION = "0.3.0"
# Raise it whenever the same record would be printed otherwise. Pages of another layout cannot be compared.
LAYOUT = 3


def release_order(version: str) -> tuple[int, ...]:
    """Returns a key by which 0.9.0 comes before 0.10.0. What is no version comes before them all."""
    parts = version.split(".")
    return tuple(map(int, parts)) if all(part.isdecimal() and len(part) < 9 for part in parts) else ()
