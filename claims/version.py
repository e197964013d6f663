"""The numbers of this release."""

from functools import lru_cache

VERSION = "0.3.0"
# Raise it whenever the same record would be printed otherwise. Pages of another layout cannot be compared.
LAYOUT = 3


@lru_cache(maxsize=64)
def release_order(version: str) -> tuple[int, ...]:
    """Returns a key by which 0.9.0 comes before 0.10.0. What is no version comes before them all."""
    parts = version.split(".")
    return tuple(map(int, parts)) if all(part.isdecimal() and len(part) < 9 for part in parts) else ()
