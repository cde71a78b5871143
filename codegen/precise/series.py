"""Sums. Terms are skipped under a bound, or taken in one go where they follow a smooth curve."""

import heapq
import math
from collections.abc import Callable
from contextlib import suppress
from functools import cache, cached_property, partial

import sympy as sp
from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise import limits, rewriting, tails
from codegen.precise.arithmetic import INF, ONE, ZERO
from codegen.precise.breaks import break_points, fixed, jumps
from codegen.precise.compiler import Compiler, Scope
from codegen.precise.enclosure import Enclosure
from codegen.precise.exact import fraction
from codegen.precise.growth import EARLIEST
from codegen.precise.integrals import Integrator
from codegen.precise.panels import Integrand
from codegen.precise.quadrature import integrate
from codegen.precise.runs import Infinite, Visited
from codegen.precise.structure import has_binder, is_smooth, line, nesting, replaced, subexpressions
from codegen.precise.survey import Terrain
from codegen.precise.trends import check_far_out, keeps_level

MOST_TERMS = 300_000
SHORT = 1000  # a finite sum of up to this many terms is simply added up
NARROW = 40  # the terms on either side of a narrow peak, pole or step that are visited
End = int | None  # the last index, if there is one


class Unbounded(Exception):
    """The terms have no enclosure that is of use."""


class Series:
    """The sums of one term over ranges that start at -SHORT or later."""

    def __init__(self, c: Compiler, body: sp.Expr, n: sp.Symbol, scope: Scope) -> None:
        self.c, self.body, self.n, self.scope = c, body, n, scope
        self.at = limits.continued(c, body, n, scope)
        self.opaque, self.dear = has_binder(body, n), has_binder(body, n) and bool(nesting(body))
        self._residues = cache(self._class_of)

    @cached_property
    def bounds(self) -> Enclosure:
        return Enclosure(self.c, self.body, self.scope, self.n)

    @cached_property
    def integrator(self) -> Integrator:
        return Integrator(self.c, self.body, self.n, self.scope)

    @cached_property
    def branches(self) -> Callable[[ar.Node, ar.Node], list[ar.Node]]:
        return break_points(self.c, self.body, self.n, self.scope, ("branch",))

    @cached_property
    def parts(self) -> list["Series"]:
        """Those of a mixture; none if the term is no mixture."""
        terms = rewriting.mixture(self.body, self.n)
        return [Series(self.c, e, self.n, self.scope) for e in terms if len(terms) > 1]

    def term(self, n: int, floor: arb = ZERO) -> arb:
        return self.at(arb(n), floor)

    def total(self, low: int, high: End, largest: arb = ZERO) -> arb:
        """`largest` is a term from elsewhere, beside which these may be negligible."""
        run = Visited(self.term, low, largest)
        if high is not None and high - low < (SHORT if largest.is_zero() else 2 * NARROW):
            run.visit(low, high)
            return run.total
        try:
            return self._long(run, high)
        except Infinite as infinite:
            return infinite.args[0]

    def falls_fast(self) -> bool:
        """Whether many digits cost few more terms."""
        tail = self.bounds.beyond(ar.two_to(64), True)
        return not self.opaque and all(t.fast and t.trend() == -1 for t in tail.terms)

    def _long(self, run: Visited, high: End) -> arb:
        low, enclosed, quiet_from = run.next, not self.opaque, None
        checkpoint = 64 if self.opaque else 2 * ar.bits()
        for attempt in range(4 if self.dear else 7):
            stop = low + checkpoint if high is None else min(low + checkpoint, high + 1)
            died = run.march(stop, quiet_from or low)
            if high is not None and run.next > high:
                return run.total
            if enclosed and died:
                try:
                    if (rest := self._search(run, high, checkpoint)) is not None:
                        return run.total + rest
                    died = run.march(stop, stop)
                except Unbounded:
                    enclosed = False
            while True:
                if (rest := self._settled(run, high)) is not None:
                    return run.total + rest
                if not died:
                    break
                if quiet_from is None:
                    quiet_from = self._last_peak(run.next, high)
                if run.has_died(quiet_from, is_smooth(self.body, self.n)):
                    self.c.sampled = True
                    end = INF if high is None else arb(high)
                    check_far_out(self.c, self.at, arb(max(run.next, 1)), run.largest, end)
                    return run.ended()
                died = run.march(stop, quiet_from)
            if not run.is_ending() and (rest := self._in_one_go(run, high)) is not None:
                return run.total + rest
            if attempt == 1 and not run.is_ending() and (rest := self._by_residues(run, high)):
                return run.total + rest
            if enclosed and attempt == 2:
                if self._is_too_long(run, high):
                    break
                with suppress(Unbounded):
                    if (rest := self._search(run, high, MOST_TERMS)) is None:
                        break
                    return run.total + rest
                enclosed = False
            checkpoint *= 3
        raise ar.Unsettled("a sum converges too slowly, if at all")

    def _is_too_long(self, run: Visited, high: End) -> bool:
        """Whether the terms are still alive, and falling, at the last that could be visited."""
        if high is not None and high - run.next < MOST_TERMS:
            return False
        return bool(run.largest > abs(self.term(run.next + MOST_TERMS, INF)) > run.floor)

    def _bound(self, low: int, high: End) -> arb:
        """On the sum of the magnitudes."""
        if high is None:
            return self.bounds.beyond(arb(low), True).mass() if low >= EARLIEST else INF
        count = high - low + 1  # which multiplies any rounding
        with ar.precision(
            ar.bits() + (0 if nesting(self.body) else 32 * (count.bit_length() // 32 + 1))
        ):
            return (self.bounds.over(arb(low), arb(high), True).largest() * count).upper()

    def _search(self, head: Visited, high: End, most: int) -> arb | None:
        """The rest, by visiting the stretch with the largest bound until all are negligible.

        It gives up where that takes more than `most` terms.
        """
        run = Visited(self.term, head.next, head.largest)
        pending: list[tuple[arb, int, End]] = [(-self._bound(head.next, high), head.next, high)]
        leaps = 0
        for splits in range(4 * most):
            if not pending or -pending[0][0] * len(pending) <= run.floor:
                return ar.blurred(run.total, sum((-bound for bound, _, _ in pending), ZERO))
            bound, a, b = heapq.heappop(pending)
            if b is not None and b - a < 8 + run.visited // 4:
                if run.visited > most:
                    return None
                run.visit(a, b)
                continue
            if b is None:
                leaps += 1
                middle = max(a, EARLIEST) << 2 ** max(leaps - 4, 0)
                if leaps > 12 or (
                    leaps == 2 and self.bounds.beyond(arb(a << 64), True).divergence()
                ):
                    if bound.is_finite() or self._divergence(a):
                        return None
                    raise Unbounded
            elif not bound.is_finite() and splits > 150 and run.visited < splits:
                raise Unbounded
            else:
                middle = math.isqrt(a * b) if 0 < 4 * a < b else (a + b) // 2
            for low, last in ((a, middle), (middle + 1, b)):
                heapq.heappush(pending, (-self._bound(low, last), low, last))
        return None

    def _divergence(self, start: int) -> int:
        return self.bounds.beyond(arb(max(start, EARLIEST) << 256), True).divergence()

    def _settled(self, run: Visited, high: End) -> arb | None:
        """The rest, if it is certainly negligible or infinite, or has branches to sum in turn."""
        if high is not None and run.next > high:
            return ZERO
        if (bound := self._bound(run.next, high)) <= run.floor:
            return ar.blurred(ZERO, bound)
        if high is None and bound == INF and (sign := self._divergence(run.next)):
            return sign * INF
        if run.next <= 0:
            return None
        try:
            points = self.branches(fixed(arb(run.next)), fixed(INF if high is None else arb(high)))
        except ar.Unsettled:
            return None
        if len(points) == 2 or len(points) > SHORT:
            return None
        places = (ar.refine(point, ar.MOST_BITS, ar.MOST_BITS, ONE / 4) for point in points[1:-1])
        return self._around(list(places), 2, run, high)

    def _around(self, places: list[arb], reach: int, run: Visited, high: End) -> arb:
        """The terms within `reach` of these places one by one, and then the stretches between."""
        near, stretches, low = Visited(self.term, run.next, run.largest), [], run.next
        for place in sorted(ar.integer(place.mid().floor()) for place in places):
            last = place + reach if high is None else min(place + reach, high)
            near.visit(max(low, place - reach), last)
            stretches.append((low, place - reach - 1))
            low = max(low, last + 1)
        rest = (self.total(a, b, near.largest) for a, b in [*stretches, (low, high)])
        return ar.add([near.total, *rest])

    def _by_residues(self, run: Visited, high: End) -> arb | None:
        """Terms that jump with a period are smooth within each class of the index."""
        steps = (g for kind, g in jumps(self.body, self.n) if kind == "step" and line(g, self.n))
        if (g := next(steps, None)) is None:
            return None
        slope = fraction(self.c.known(line(g, self.n)[0], self.scope))  # type: ignore[index]
        if slope is None or not 1 < (period := int(slope.q)) <= SHORT:
            return None
        series, r = self._residues(g, sp.Rational(int(slope.p), period))
        parts = []
        for first in range(run.next, run.next + period):
            last = None if high is None else (high - first) // period
            parts.append(self.c.bound({r: arb(first)}, partial(series.total, 0, last, run.largest)))
        return ar.add(parts)

    def _class_of(self, g: sp.Expr, slope: sp.Rational) -> tuple["Series", sp.Symbol]:
        k, r = sp.Dummy("k", integer=True), sp.Dummy("r", integer=True)
        parts = {self.n: slope.q * k + r}
        for e in subexpressions(self.body):
            if isinstance(e, sp.floor | sp.ceiling) and e.args[0] == g:
                parts[e] = replaced(e, {self.n: r}) + slope.p * k
            elif isinstance(e, sp.Mod | sp.frac) and e.args[0] / (*e.args, 1)[1] == g:
                parts[e] = replaced(e, {self.n: r})
        return Series(self.c, replaced(self.body, parts), k, self.scope | {r}), r

    def _landscape(self, start: int, high: End, unbroken: bool) -> Terrain:
        ends = arb(max(start, 0)), INF if high is None else arb(high)
        return self.integrator.survey(*ends, unbroken)

    def _last_peak(self, start: int, high: End) -> int:
        """Of those factors that do have an enclosure."""
        peaks = [
            p.place
            for p in self._landscape(start, high, False).peaks
            if p.place > start + 4 * p.width
        ]
        return ar.integer(max(peaks).ceil()) if peaks else -SHORT

    def _in_one_go(self, run: Visited, high: End) -> arb | None:
        signs = [ar.sign(value) for value in run.recent[-8:]]
        alternates = all(a * b < 0 for a, b in zip(signs, signs[1:], strict=False))
        if run.next <= 0 or (not alternates and set(signs) not in ({1}, {-1})):
            return None
        if high is not None and high - run.next < SHORT:
            return None
        try:
            if self.opaque and not alternates and high is None and keeps_level(self.term, run.next):
                self.c.sampled = True
                return signs[0] * INF
            if not is_smooth(self.body, self.n, alternates):
                return None
            if alternates and any(part._keeps_sign(run.next) for part in self.parts):
                return self._by_parts(run, high)
            if alternates and high is None and not self._vanishes(run.next):
                return None
            if not alternates:
                self.at(arb(run.next + 0.5), INF)  # it must be real between the integers
            ends = fixed(arb(run.next)), fixed(INF if high is None else arb(high))
            if len(self.branches(*ends)) > 2:
                return None
            land = self._landscape(run.next, high, True)
            narrow = [peak.place for peak in land.peaks if not _is_wide(peak.height, peak.place)]
            narrow += [point().mid() for point in self.integrator.breaks(*ends)[1:-1]]
            if narrow := [x for x in narrow if ends[0]() + 4 < x < ends[1]() - 4]:
                return self._around(narrow, NARROW, run, high) if len(narrow) < 100 else None
            if self.dear and not alternates and run.visited < 128:
                return None
            self.c.sampled |= not land.bounded and (self.opaque or not alternates)
            return self._by_ends(run, high, None if alternates else land)
        except ar.Unsettled:
            return None

    def _keeps_sign(self, n: int) -> bool:
        return not self.term(n) * self.term(n + 1) < ZERO

    def _by_parts(self, run: Visited, high: End) -> arb | None:
        """Euler's formula would overlook a part that does not alternate, however much it holds."""
        with suppress(ar.Undefined):  # of a part, which need not be the fault of the whole
            return ar.add([part.total(run.next, high, run.largest) for part in self.parts])
        return None

    def _by_ends(self, run: Visited, high: End, land: Terrain | None) -> arb | None:
        """With a `land`, the integral and Gregory's corrections; without, Euler's."""
        total, formula = ZERO, tails.alternating
        if land is not None:
            top = [ZERO, arb(run.next)]

            def watched(x: arb, floor: arb = ZERO) -> arb:
                if (value := self.at(x, floor)).abs_lower() > top[0]:
                    top[:] = value.abs_lower(), x
                return value

            f = Integrand(watched, not self.dear, not self.c.loops)
            total = integrate(f, fixed(top[1]), fixed(INF if high is None else arb(high)), land)
            if not total.is_finite():
                return total
            if top[0] > run.floor and top[1] > run.next + 1 and not _is_wide(self.at, top[1]):
                return None
            formula = tails.end_correction
        floor = max(run.floor, total.abs_lower() * ar.tolerance(2))
        if high is not None:
            floor = max(floor, self.term(high).abs_lower() * ar.tolerance(2))
        for end, inwards in ((run.next, 1), (high, -1)):
            if end is not None:
                if (correction := formula(self.term, end, inwards, floor)) is None:
                    return None
                total += correction
        return total

    def _vanishes(self, start: int) -> bool:
        """Whether the terms tend to zero, without which Euler's formula gives a false value."""
        sizes = Enclosure(self.c, rewriting.magnitude(self.body, self.n), self.scope, self.n)
        tail = sizes.beyond(arb(start << 256), True)
        if tail.vanishes():
            return True
        if (lead := tail.dominant()) and lead.trend() in (0, 1) and (lead.fast or lead.power >= 0):
            raise ar.Undefined("a sum diverges: its terms do not tend to zero")
        depths = (10, 15, 20) if self.opaque else (64, 256, 1024)
        a, b, c = (abs(self.term(start + 2**k)) for k in depths)
        self.c.sampled = True
        return bool(c < b * 0.9 < a * 0.81)


def _is_wide(f: Callable[[arb], arb], x: arb) -> bool:
    """Whether a peak spans enough terms for their sum to be its integral."""
    a, b, c = (f(ar.shifted(x, arb(j))) for j in (-1, 0, 1))
    return bool(abs(a / b * c / b - 1) < 20 / ar.bits())
