"""Where the shipped rules, forms and samples are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent


def shipped(folder: str) -> Path:
    """Returns a data folder, which is beside the package in a checkout and inside it in a wheel."""
    packaged = PACKAGE / "data" / folder
    return packaged if packaged.is_dir() else PACKAGE.parent / folder
