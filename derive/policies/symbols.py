"""What a policy file's [symbols] mean to the commands: parameters, defaults and decisions."""

from collections.abc import Iterator, Mapping
from math import inf

import sympy as sp

from derive.basics.parameters import Parameter
from derive.display.latex import latex
from derive.notation.domains import Domain, to_sympy
from derive.policies.sources import ARGUMENTS
from derive.symbolic.policy import COUNTING, At, Passage, Policy

_ANY_SIGN = ("mu", "drift")  # arguments of laws


def signed(name: str, domain: Domain, counts: bool) -> sp.Symbol:
    """A symbol that knows what its domain says of it."""
    whole = {"integer": True} if counts and domain.assumptions() else {}
    return sp.Symbol(name, **(domain.assumptions() | whole or {"extended_real": True}))


def bounds(x: sp.Symbol, domain: Domain) -> Iterator[sp.Basic]:
    """The ends of a range. An open end other than 0 is included: an optimum may lie there."""
    if not domain.fixed and domain.low not in (0, -inf):
        yield x >= to_sympy(domain.low)
    if not domain.fixed and domain.high < inf:
        yield x <= to_sympy(domain.high)


def _roles(policy: Policy) -> tuple[set[sp.Symbol], ...]:
    """The symbols that shape the cycle, those in a law, those that count, and those of any sign."""
    everything = policy.parts
    shaping = [part for e in policy.endings for part in (e.when, e.length)]
    shaping += everything.atoms(At, Passage, sp.ceiling, sp.floor, sp.Mod, sp.Sum, sp.Integral)
    shaping += [x for x in everything.atoms(sp.Min, sp.Max) if x.has(*policy.random)]
    shaping += [x for x in everything.atoms(sp.Rel) if x.has(*policy.random)]
    laws = [source.law for source in policy.random.values()]
    arguments = [pair for law in laws for pair in zip(ARGUMENTS[law.kind], law.arguments)]  # noqa: B905
    in_laws = sp.Tuple(*(value for _, value in arguments)).free_symbols
    passages = (x for x in everything.atoms(Passage) if policy.random[x.args[0]].kind in COUNTING)
    counts = [x.args[1] for x in passages] + [x.limits[-1][2] for x in everything.atoms(sp.Sum)]
    whole = {x for n in counts for x in sp.Add.make_args(n) if x.is_Symbol}
    free = {value for name, value in arguments if name in _ANY_SIGN}
    return sp.Tuple(*shaping).free_symbols | in_laws, in_laws, whole, free


def parameters_of(policy: Policy, domains: Mapping[sp.Symbol, Domain]) -> tuple[Parameter, ...]:
    """A parameter for each symbol that the policy uses.

    One with a default takes any number if it is only a cost, and otherwise any from 0 up.
    """
    shaping, in_laws, whole, free = _roles(policy)
    found, used = [], policy.symbols
    for x, domain in ((x, domain) for x, domain in domains.items() if x in used):
        low, high = float(domain.low), float(domain.high)
        if domain.fixed:
            negative = x not in shaping or x in free or low < 0
            flags = {"zero": True, "integer": x in whole and (low == inf or low % 1 == 0)}
        else:
            negative = low < 0
            flags = {"zero": 0 in domain, "integer": domain.integer}
        endless = (domain.fixed or high == inf) and not negative and x not in in_laws
        meaning = "a symbol of the policy" + f", in {domain}" * (not domain.fixed)
        found.append(
            Parameter(
                x.name,
                meaning,
                latex(x),
                (low, high),
                negative=negative,
                infinite=endless and x in shaping,
                default=low if domain.fixed else None,
                **flags,  # type: ignore[arg-type]
            )
        )
    return tuple(found)
