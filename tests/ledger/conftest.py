import pytest

from tests.ledger.books import Book


@pytest.fixture
def book(tmp_path):
    return Book(tmp_path)
