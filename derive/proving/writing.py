"""From the notes of a proof to its steps, in the claim's own symbols and functions."""

from collections.abc import Mapping, Sequence
from typing import Any

import sympy as sp

from derive.display.text import text
from derive.proving.facts import RELATIONS, Condition, Line, Shown, depth_of
from derive.proving.forms import BINDERS, Atom, Form, bound_by, line
from derive.proving.signs import opposite
from derive.proving.steps import Step, related

_SYMBOLS = {sign: symbol for symbol, sign in RELATIONS.items()}
_ROUTINE = ("algebra", "the limits of the parts", "differentiating")  # named only if alone
_LETTERS = {"real": "tsvwyz", "integer": "jilmnk"}


class FormWriter:
    def __init__(self, symbols: Mapping[Atom, sp.Symbol], functions: Mapping[Any, str]) -> None:
        self.symbols, self.declared = dict(symbols), {s.name for s in symbols.values()}
        self.functions = {f.__name__: (f, kind) for f, kind in functions.items()}

    def expression(self, given: Any, bound: Mapping[Atom, sp.Symbol] | None = None) -> Any:
        if isinstance(given, Shown):
            return given.operation(*(self.expression(part) for part in given.parts))
        if not isinstance(given, Form):
            return given
        if given.infinite:
            return sp.oo * int(given.terms[0][1])
        return sp.Add(
            *(
                sp.Mul(
                    sp.Rational(int(c.numerator), int(c.denominator)),
                    *(self._power(*f, bound or {}) for f in m),
                )
                for m, c in given.terms
            )
        )

    def _power(self, atom: Atom, exponent: Form, bound: Mapping[Atom, sp.Symbol]) -> sp.Expr:
        if (
            atom.head == "e"
        ):  # one exponential a term, so that exp(-Λ) becomes the survival function
            return sp.Mul(*(sp.exp(self.expression(part, bound)) for part in exponent.summands()))
        return self._atom(atom, bound) ** self.expression(exponent, bound)

    def _names(self) -> set[str]:
        return {s.name for s in self.symbols.values()}

    def _fresh(self, head: str, taken: set[str]) -> sp.Symbol:
        names = (letter + "'" * n for n in range(len(taken) + 1) for letter in _LETTERS[head])
        return sp.Symbol(next(name for name in names if name not in taken), **{head: True})

    def _atom(self, atom: Atom, bound: Mapping[Atom, sp.Symbol]) -> sp.Expr:
        if atom.is_variable:
            if atom not in bound and atom not in self.symbols:
                name = atom.name.partition("@")[0] or self._fresh(atom.head, self._names()).name
                self.symbols[atom] = sp.Symbol(name, **{atom.head: True})
            return bound.get(atom) or self.symbols[atom]
        if atom.head in BINDERS:
            x, (body, *ends) = bound_by(atom), atom.args[1:]
            free = {self._atom(v, bound).name for v in sorted(atom.free, key=lambda v: v.key)}
            symbol = self._fresh(x.head, free | self.declared)
            limits = (symbol, *(self.expression(end, bound) for end in ends))
            return getattr(sp, atom.head)(self.expression(body, {**bound, x: symbol}), limits)
        args = [self.expression(arg, bound) for arg in atom.args]
        if atom.name:
            return self._arbitrary(atom, args)
        if atom.head in ("base", "number", "pi"):
            return args[0] if args else sp.pi
        return getattr(sp, atom.head)(*args, evaluate=False)

    def _arbitrary(self, atom: Atom, args: list[sp.Expr]) -> sp.Expr:
        function, kind = self.functions[atom.name]
        taken = self._names() | {s.name for arg in args for s in arg.atoms(sp.Symbol)}
        blanks = []
        for arg in args:
            blanks.append(arg if arg.is_Symbol and len(args) == 1 else self._fresh("real", taken))
            taken.add(blanks[-1].name)
        value, orders, u = function(*blanks), list(atom.orders), self._fresh("real", taken)
        if kind == "hazard" and orders[0]:
            orders[0] -= 1
        elif kind in ("hazard", "density"):
            value = sp.Integral(function(u), (u, 0, blanks[0]))
        if kind in ("cdf", "density", "survival"):
            value = -sp.log(value if kind == "survival" else 1 - value)
        for blank, order in zip(blanks, orders, strict=True):
            value = value.diff(blank, order)
        return value.subs(dict(zip(blanks, args, strict=True)), simultaneous=len(args) > 1)

    def _condition(self, condition: Condition) -> str:
        if isinstance(condition, Shown):
            return condition.operation(*(text(self.expression(p)) for p in condition.parts))
        if isinstance(condition, str):
            return condition
        gap, sign = self.expression(condition[0]), condition[1]
        if gap.is_number or sign not in _SYMBOLS:
            return ""
        bound = (
            [x for x in condition[0].atoms("real", "integer") if depth_of(x) >= 0]
            if isinstance(condition[0], Form)
            else []
        )
        if (
            bound
            and (found := line(condition[0], x := max(bound, key=depth_of)))
            and found[0].integer in (1, -1)
        ):
            relation = _SYMBOLS[sign if found[0].integer == 1 else opposite(sign)]
            return related(self.expression(x.form), relation, self.expression(-found[1] * found[0]))
        lower = -sp.Add(*(part for part in sp.Add.make_args(gap) if part.as_coeff_Mul()[0] < 0))
        if (gap + lower).is_number:
            return related(lower, _SYMBOLS[opposite(sign)], gap + lower)
        return related(gap + lower, _SYMBOLS[sign], lower)

    def _conditions(self, conditions: Sequence[Condition]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(filter(None, map(self._condition, dict.fromkeys(conditions)))))

    def _side(self, given: Any) -> sp.Expr:
        found = self.expression(given)
        if isinstance(given, Form) and len(given.terms) > 2 and not given.height:
            return min(found, sp.factor_terms(found), key=sp.count_ops)
        return found

    def step(self, entry: Line) -> Step:
        rules = [rule for rule in entry.rules if rule not in _ROUTINE] or entry.rules[:1]
        return Step(
            ", ".join(rules[:-1]) + " and " * (len(rules) > 1) + rules[-1],
            self._side(entry.left),
            self._side(entry.right),
            self._conditions(entry.conditions),
            _SYMBOLS[entry.sign],
            self._conditions(entry.scope),
        )
