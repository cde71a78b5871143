"""Stop SymPy after so many function calls: unlike seconds, that is the same on every run."""

import inspect
import sys
from typing import Any


class Spent(BaseException):
    """Not an Exception, so that SymPy's handlers let it pass."""


class Allowance:
    """A context that raises `Spent` once SymPy and mpmath have made `calls` calls in it."""

    def __init__(self, calls: float) -> None:
        self.calls = calls
        self._importing = 0

    def __enter__(self) -> "Allowance":
        self._before = sys.gettrace()
        sys.settrace(self._count)
        return self

    def __exit__(self, *problem: object) -> None:
        sys.settrace(self._before)

    def _count(self, frame: Any, event: str, arg: Any) -> Any:
        # An import is neither counted nor interrupted.
        if frame.f_code.co_name == "<module>":
            self._importing += 1
            return self._imported
        package = frame.f_globals.get("__name__", "")
        if not self._importing and package.startswith(("sympy", "mpmath")):
            self.calls -= 1
            # In a generator that is being closed, the exception would be lost.
            if self.calls < 0 and not frame.f_code.co_flags & inspect.CO_GENERATOR:
                raise Spent
        return None

    def _imported(self, frame: Any, event: str, arg: Any) -> Any:
        self._importing -= event == "return"
        return self._imported
