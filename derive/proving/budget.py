"""The work that one proof may take. It is counted, so that every run stops at the same place."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])


class Exhausted(Exception):
    """The work that was allowed has been done."""


@dataclass
class Budget:
    left: float
    results: dict[Any, Any] = field(default_factory=dict)


_current: ContextVar[Budget | None] = ContextVar("budget", default=None)


@contextmanager
def allowed(work: float) -> Iterator[Budget]:
    token = _current.set(budget := Budget(work))
    try:
        yield budget
    finally:
        _current.reset(token)


def spend(work: float) -> None:
    if budget := _current.get():
        budget.left -= work
        if budget.left < 0:
            raise Exhausted


def once(function: Function) -> Function:
    """Keep its results for one proof only: for longer, they would change the next one's count."""

    @wraps(function)
    def remembering(*args: Any) -> Any:
        if not (budget := _current.get()):
            return function(*args)
        budget.left -= 0.1
        if (found := budget.results.get(key := (function, args), budget)) is budget:
            found = budget.results[key] = function(*args)
        return found

    return remembering  # type: ignore[return-value]
