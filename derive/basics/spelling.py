"""The known name that a mistyped one may stand for."""

import difflib
from collections.abc import Iterable


def closest(name: str, known: Iterable[str], likeness: float = 0.5) -> str | None:
    known = sorted(known)
    near = [k for k in known if k.lower() == name.lower()]
    return next(iter(near or difflib.get_close_matches(name[:100], known, 1, likeness)), None)


def nearest(name: str, known: Iterable[str]) -> str:
    """The end of a message, "; did you mean ...?", or nothing."""
    return f"; did you mean {near}?" if (near := closest(name, known)) else ""
