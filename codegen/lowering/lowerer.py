"""What the rule for a function or a loop may ask of the scope that it is lowered in."""

from dataclasses import dataclass
from typing import Any, ClassVar, Protocol, Self

import sympy as sp

from codegen.lowering.bounded import Bounded
from codegen.lowering.graph import Node, call, compare, const, where


@dataclass(frozen=True)
class Position:
    """A loop's variable, as the nearest end of its piece of the range plus an exact offset."""

    anchor: Node
    offset: Node
    ends: tuple[sp.Expr, ...] = ()

    @property
    def inside(self) -> Node:
        return call("inside", self.anchor, self.offset)

    def distance(self, end: Bounded) -> Bounded:
        lead = self.anchor - end.digits
        noise = where(compare(lead, "==", 0), 0, end.error + abs(lead))
        return Bounded(lead + self.offset, const(2), noise)


class Lowerer(Protocol):
    __dataclass_fields__: ClassVar[dict[str, Any]]  # rules make others by `replace`

    @property
    def positions(self) -> dict[sp.Symbol, Position]: ...

    @property
    def values(self) -> dict[sp.Symbol, Bounded]: ...

    @property
    def guards(self) -> tuple[Node, ...]: ...

    @property
    def careful(self) -> bool: ...

    def carefully(self) -> Self: ...

    def bind(self, values: dict[sp.Symbol, Bounded]) -> Self: ...

    def plain(self, expr: sp.Expr) -> Bounded: ...

    def lower(self, expr: sp.Expr, wide: bool = True) -> Bounded: ...

    def logarithm(self, expr: sp.Expr, signed: bool = False) -> Bounded: ...

    def exactly(self, expr: sp.Expr) -> Bounded: ...
