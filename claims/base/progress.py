"""Lets a long calculation tell whoever is waiting how many steps it has made."""

from collections.abc import Callable
from contextvars import ContextVar

listener: ContextVar[Callable[[int], None]] = ContextVar("listener", default=lambda _steps: None)
