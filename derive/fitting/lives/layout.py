"""What the user has said of a table, and the column that plays each role."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NoReturn

import numpy as np

from derive.fitting.lives.columns import Column, ask
from derive.fitting.observations import NO_COLUMN
from derive.tables.reading import Table, quoted

PREVIOUS, SINGLE = "previous", "single"
_NUMBER = r"\d+(\.\d*)?([eE][+-]?\d+)?"


@dataclass(frozen=True)
class Options:
    """What the user has said. docs/data.md explains each."""

    time: Any = None
    event: Any = None
    entry: Any = None
    count: Any = None
    lower: Any = None
    last_good: Any = None
    left_censored: Any = None
    limit: Any = None
    start: Any = None
    failures: Any = None
    survivors: Any = None
    inspected: Any = None
    at_risk: Any = None
    remaining: Any = None
    unit: Any = None
    failed: Any = None
    failed_before: Any = None
    ignore: Any = None
    as_of: Any = None
    dates: str | None = None
    survivors_at: str | None = None
    renewed_by: str | None = None
    decimal: str | None = None


ROLES = tuple(Options.__annotations__)[:15]
TOTALS = ("inspected", "at_risk", "remaining")


def several(given: Any) -> list[str]:
    """The texts of an option that may be repeated."""
    if given is None:
        return []
    return [str(each) for each in ([given] if np.ndim(given) == 0 else given)]


class Roles(dict[str, Column]):
    """The column of each role. `unread` has the others, but for those empty or to be ignored."""

    def __init__(self, table: Table, options: Options) -> None:
        self.table, self.options = table, options
        self.all = [Column(table, i, options.decimal) for i in range(len(table.headers))]
        for role in ROLES:
            if (name := getattr(options, role)) is not None and not self._is_value(role, name):
                if (column := self._named(name, role)) in self.values():
                    raise ValueError(f"{table.path}: {column} cannot be read as two things")
                self[role] = column
        ignored = [self._named(name, "ignore") for name in several(options.ignore)]
        self._others = [c for c in self.all if c not in ignored and c.kind != "empty"]

    def _is_value(self, role: str, name: str) -> bool:
        if name in map(str.strip, self.table.headers):
            return False
        special = {
            "last_good": f"{PREVIOUS}|0",
            "unit": SINGLE,
            "at_risk": r"\d+",
            "limit": _NUMBER,
        }
        return name == NO_COLUMN or bool(role in special and re.fullmatch(special[role], name))

    def _named(self, name: str, role: str) -> Column:
        exact = [i for i, column in enumerate(self.all) if column.header == name]
        found = exact[0] if len(exact) == 1 else self.table.find([name])
        if found is None:
            raise ValueError(
                f"{self.table.path} has no column {quoted(name)}, only {self.table.listing()}: "
                f"name one with --{role.replace('_', '-')}"
            )
        return self.all[found]

    @property
    def unread(self) -> list[Column]:
        return [column for column in self._others if column not in self.values()]

    def is_open(self, *roles: str) -> bool:
        """Whether none of these has a column yet, and the user has said nothing of any."""
        return all(role not in self and getattr(self.options, role) is None for role in roles)

    def take(self, role: str, test: Callable[[Column], Any]) -> None:
        """Give an open role to the column that passes the test, if there is just one."""
        if self.is_open(role) and len(found := [c for c in self.unread if test(c)]) == 1:
            self[role] = found[0]

    def ask_about(self, column: Column, doubt: str, answers: dict[str, str]) -> NoReturn:
        """A question on an unread column, which may also be harmless."""
        ask(
            self.table,
            doubt,
            answers | {f"--ignore {column.name}": "it has no bearing on the lives"},
        )

    def headers(self) -> dict[str, Any]:
        found: dict[str, Any] = {role: self[role].header for role in ROLES if role in self}
        ignored = [column.header for column in self.all if column not in self.values()]
        return found | ({"ignored": ignored} if ignored else {})
