"""Where an integrand's mass is: each part of its mixtures is searched, and its tails judged."""

from dataclasses import dataclass, field

import sympy as sp
from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise import rewriting
from codegen.precise.arithmetic import INF, ONE, ZERO
from codegen.precise.compiler import Compiler, Scope
from codegen.precise.enclosure import Enclosure
from codegen.precise.growth import GrowthTerm
from codegen.precise.search import JACOBIAN, Factor, NoEnclosure, Peak, is_level, searched
from codegen.precise.spans import UNIT
from codegen.precise.structure import WAVES, free, has_binder


@dataclass
class Terrain:
    peaks: list[Peak] = field(default_factory=list)
    flat: bool = True  # nothing in it varies much
    mixed: bool = True  # it has several parts, so that one may hide another
    bounded: bool = True  # no stretch is without a bound
    heavy: bool = False  # the tail falls no faster than a power
    infinite: dict[bool, int] = field(default_factory=dict)  # signs, by whether at the far end


class Surveyor:
    def __init__(self, c: Compiler, body: sp.Expr, x: sp.Symbol, scope: Scope) -> None:
        self.whole, self.opaque = Enclosure(c, body, scope, x), has_binder(body, x)
        outer = rewriting.mixture(rewriting.basic(body, x), x)
        inner = [e for part in outer for e in rewriting.inner_parts(part, x)]
        inner += [e for part in outer for e in rewriting.spikes(part, x)]
        factors: dict[sp.Expr, Factor] = {}
        self.parts: dict[tuple[Factor, ...], bool] = {}  # whether it is an outer one
        for i, part in enumerate([*outer, *inner]):
            kept = sp.Mul.make_args(rewriting.magnitude(rewriting.basic(part, x), x))
            kept = [e for e in kept if x in free(e) and not has_binder(e, x) and not _is_wave(e)]
            for e in kept:
                factors[e] = factors.get(e) or Factor(c, e, x, scope)
            self.parts.setdefault(tuple(factors[e] for e in kept), i < len(outer))

    def __call__(self, a: arb, b: arb, unbroken: bool = True) -> Terrain:
        """Between exact numbers 0 <= a < b; `unbroken` says that nothing jumps there."""
        found = Terrain(flat=b.is_finite() and not self.opaque, bounded=not self.opaque)
        found.mixed = self.opaque or len(self.parts) > 1
        unbounded: set[bool] = set()
        if b.is_finite() and b - a < b * ar.tolerance(-6):
            return found
        inside = ar.shifted(a, 0.382 * min((b - a).mid(), a + 1))
        for part, outer in self.parts.items():
            if unbroken:
                if any(f.indicator and f.bounds.over(inside, inside).is_zero() for f in part):
                    continue
                part = tuple(f for f in part if not f.indicator)
            found.flat &= not any(f.saturates for f in part)
            if self._is_plain(part, outer, a, b, found):
                unbounded |= {True} if outer and not part and not b.is_finite() else set()
                continue
            found.flat, factors = False, [f.envelope(a, b) for f in part]
            while factors:
                try:
                    search = searched(factors, a, b, outer and found.bounded)
                except NoEnclosure as problem:
                    found.bounded &= not outer
                    factors = problem.args[0] if len(problem.args[0]) < len(factors) else []
                    continue
                wanted = outer or self.opaque  # a broad peak inside a function shows by itself
                found.peaks += [p for p in search.peaks if wanted or 8 * p.width < p.place - a]
                if outer:
                    unbounded |= search.open
                    found.heavy |= search.heavy and not self.opaque
                break
        if not found.bounded:
            unbounded |= {far for far, end in ((False, a), (True, b)) if end in (ZERO, INF)}
        self._judge_tails(unbounded, a, found)
        return found

    def _is_plain(
        self, part: tuple[Factor, ...], outer: bool, a: arb, b: arb, found: Terrain
    ) -> bool:
        """Whether one enclosure shows that this part needs no search."""
        sliver = ar.tolerance(-2)
        spans = [f.bounds.over(a * (1 + sliver), b * (1 - sliver)) for f in part]
        if not part or any(span.is_zero() for span in spans):
            return True
        pairs = zip(part, spans, strict=True)
        if b.is_finite() and all(f.polynomial and not f.steep or is_level(s) for f, s in pairs):
            return True
        if not outer and len(part) == 1 and spans[0].trend is not None:
            found.flat = False
            return True
        return False

    def _judge_tails(self, ends: set[bool], a: arb, found: Terrain) -> None:
        """Parts that have no bound towards an end may cancel there, or make the whole diverge."""
        for far in ends:
            tail = (
                self.whole.beyond((max(a, ONE) * 2**256).mid())
                if far
                else self.whole.below(ar.two_to(-256))
            )
            tail *= tail.of(GrowthTerm(UNIT) if far else JACOBIAN)
            if sign := tail.divergence():
                found.infinite[far] = sign
            elif not tail.mass().is_finite():
                found.bounded = False
            if far and not self.opaque:
                found.heavy = not tail.single().fast


def _is_wave(factor: sp.Expr) -> bool:
    """Whether it only oscillates within [-1, 1], which hides nothing from a rule of quadrature."""
    base, exponent = factor.as_base_exp()
    return isinstance(base, WAVES) and not isinstance(base, sp.bessely) and exponent in range(1, 9)
