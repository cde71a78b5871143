"""Where to search for a stated policy's decisions, from the sizes of the things in it."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from math import inf

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from derive.basics.parameters import Parameter, Values
from derive.notation.domains import Domain, significant
from derive.numeric.search import Axis, Count, range_axis, time_axis
from derive.policies.scripting import script_of, step_of
from derive.simulators.script import Run, Script
from derive.symbolic.policy import COUNTING, PROCESSES, At, Passage, Policy

PILOT = 101  # draws
BELOW, ABOVE = 5, 4  # how far the grid reaches beyond the sizes, in natural logarithms


def sizes(policy: Policy, values: Values) -> list[float]:
    """Typical lives and passage times, and the constants that they are held against."""
    parts = sp.Tuple(*(part for e in policy.endings for part in (e.when, e.length)))
    sides = [side for node in parts.atoms(sp.Rel, sp.Min, sp.Max) for side in node.args]
    sides += [e.length for e in policy.endings] + [x.args[1] for x in parts.atoms(At, Passage)]

    def known(expr: sp.Basic) -> bool:
        return all(x.name in values for x in expr.free_symbols if not x.is_Dummy)

    constants = [x for x in sides if known(x) and not x.is_integer or x.is_Integer and x > 1]
    things = list(constants)
    for x, source in policy.random.items():
        if source.kind != "bernoulli" and known(sp.Tuple(*source.law.arguments)):
            levels = [
                p.args[1] for p in parts.atoms(Passage) if p.args[0] == x and known(p.args[1])
            ]
            levels += [sp.S.One] if source.kind in COUNTING else [] if levels else constants
            things += [Passage(x, n) for n in levels] if source.kind in PROCESSES else [x]
    found = []
    for thing in things:
        step = step_of(thing)
        script = Script(script_of(replace(policy, endings=())).random, (("", step, step, step),))  # type: ignore[arg-type]
        run = Run(script, np.random.default_rng(0), PILOT, values)
        found.append(float(np.median(abs(run.value(step, run.rows)))))
    return [x for x in found if 0 < x < inf] or [1.0]


def axes(
    policy: Policy,
    domains: Mapping[sp.Symbol, Domain],
    parameters: tuple[Parameter, ...],
    values: Values,
) -> dict[str, Axis | Count]:
    logs, by_name = np.log(sizes(policy, values)), {x.name: d for x, d in domains.items()}

    def spread(n: int) -> np.ndarray:
        return np.linspace(logs.min() - BELOW, logs.max() + ABOVE, n) - logs.mean()

    found: dict[str, Axis | Count] = {}
    for p in (p for p in parameters if p.default is None):
        domain, scale = by_name[p.name], float(np.exp(logs.mean()))
        low, high = float(domain.low), float(domain.high)
        if domain.integer and low > -inf:
            found[p.name] = Count(int(low), high, low + 100)
        elif domain.bounded and (low != 0 or p.zero):
            found[p.name] = range_axis(low, high)
        elif low > -inf and not domain.integer:
            axis = time_axis(scale, low or None, high - low, p.zero)
            ends = {
                u: status for u, status in axis.ends.items() if u < 0 or p.infinite or high < inf
            }
            found[p.name] = replace(axis, spread=spread, ends=ends)
        elif p.name not in values:
            raise ValueError(f"to choose {p.name}, give its range a lower end")
    return found


def typical(policy: Policy, domains: Mapping[str, Domain]) -> dict[str, Domain]:
    """Each domain, narrowed to where the policy is neither trivial nor extreme."""
    found = dict(domains)
    arbitrary = any(x.has(AppliedUndef) for s in policy.random.values() for x in s.law.arguments)
    fixed = {name: float(d.low) for name, d in domains.items() if d.fixed}
    size = 1.5 if arbitrary else np.exp(np.log(sizes(policy, fixed)).mean())
    for name, whole in domains.items():
        start = whole.low if whole.low > -inf else min(whole.high, 0) - 2 * Fraction(size)
        if whole.integer:
            start = Fraction(int(start))
            found[name] = Domain(start, min(whole.high, start + 5), True, True, True)
        elif not whole.fixed:
            width = min(significant(2 * size, 2), whole.high - start)
            found[name] = Domain(start + width / 8, start + width * 7 / 8)
    return found


def effort(policy: Policy) -> int:
    """Fewer points for a policy that will have more integrals in each other."""
    parts = sp.Tuple(*(part for e in policy.endings for part in (e.when, e.length)))
    return 400 if len(policy.random) + len(parts.atoms(sp.ceiling, sp.floor)) < 3 else 100
