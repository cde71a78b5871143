"""The expression as written, in decimal arithmetic: the last resort where floats cancel."""

import ast
from collections.abc import Sequence
from functools import cache

import sympy as sp

from codegen.parts import Parts
from codegen.printing.printer import RESERVED
from codegen.rewriting.derivative import loop_body
from codegen.rewriting.forms import GammaP, GammaQ
from codegen.rewriting.mixtures import separated, stays_down
from codegen.rewriting.names import identifier

_LONGEST = 4000  # characters; beyond this, printing without temporaries is no longer reasonable
_CALLS = {
    sp.exp: "{}.exp()",
    sp.log: "_decimal_log({})",
    sp.Abs: "abs({})",
    sp.sin: "_decimal_sin({})",
    sp.cos: "_decimal_sin({}, 1)",
    sp.atan: "_decimal_atan({})",
    sp.gamma: "_decimal_gamma({})",
    sp.loggamma: "_decimal_log(_decimal_gamma({}))",
    sp.erf: "_decimal_erf({})",
    sp.erfc: "_decimal_erfc({})",
    GammaP: "_decimal_gamma_shares({}, {})[0]",
    GammaQ: "_decimal_gamma_shares({}, {})[1]",
}
_REWRITES = {
    **dict.fromkeys((sp.sinh, sp.cosh, sp.tanh), sp.exp),
    **dict.fromkeys((sp.asinh, sp.acosh, sp.atanh), sp.log),
    **dict.fromkeys((sp.asin, sp.acos), sp.atan),
}


class _NoDecimalForm(Exception):
    pass


def exact_source(
    name: str, args: Sequence[sp.Symbol], exprs: Sequence[sp.Expr], parts: Parts
) -> str | None:
    """A function that gives `exprs` from decimal arguments, if they have only what it can do."""
    names: dict[sp.Basic, str] = {}
    # A part that has a statement is always computed, which that of a branch or a term must not be.
    lazy = any(expr.has(sp.Piecewise, sp.Sum) for expr in exprs)
    labels = {} if lazy else {part: label for label, part in parts.items()}
    statements: list[str] = []

    def symbol(node: sp.Basic) -> str:
        if node not in names:
            names[node] = identifier(labels.get(node, node).name, {*RESERVED, *names.values()})
        return names[node]

    @cache
    def show(node: sp.Basic, sharp: bool = False) -> str:
        """`node` as an operand. A `sharp` one decides a branch or a count, so it is not blurred."""
        text = render(node, sharp)
        if len(text) > _LONGEST:
            raise _NoDecimalForm
        if node in labels and node.args and node not in names:
            statements.append(f"{symbol(node)} = {text}")
        return names.get(node, text)

    def render(node: sp.Basic, sharp: bool) -> str:
        def joined(separator: str) -> str:
            return separator.join(show(arg, sharp) for arg in node.args)

        if node.is_Symbol:
            return symbol(node)
        if node.is_Number and node.is_finite:
            top, bottom = sp.Rational(node).as_numer_denom()
            if max(abs(top), bottom) > 10**400:
                raise _NoDecimalForm
            return f"Decimal({top})" if bottom == 1 else f"(Decimal({top}) / {bottom})"
        if node in (sp.oo, sp.pi, sp.E):
            return {sp.oo: 'Decimal("inf")', sp.pi: "_decimal_pi()"}.get(node, "Decimal(1).exp()")
        if node.is_Add:
            return f"({joined(' + ')})" if sharp else f"_decimal_sum({joined(', ')})"
        if node.is_Mul:
            if node.args[0] == -1:
                return f"(-{show(sp.Mul(*node.args[1:]), sharp)})"
            below = [arg for arg in node.args if arg.is_Pow and arg.exp == -1]
            above = " * ".join(show(arg, sharp) for arg in node.args if arg not in below)
            return f"({' / '.join([above or '1', *(show(arg.base, sharp) for arg in below)])})"
        if node.is_Pow and node.exp.is_Integer:
            power = show(node.base, sharp) + f" ** {abs(node.exp)}" * (node.exp != -1)
            return f"({power})" if node.exp > 0 else f"(1 / {power})"
        if node.is_Pow:
            return f"_decimal_power({show(node.base, sharp)}, {show(node.exp, sharp)})"
        if type(node) in _CALLS:
            return _CALLS[type(node)].format(*(show(arg, sharp) for arg in node.args))
        if type(node) in _REWRITES:
            x = sp.Dummy(real=True)
            return show(node.func(x).rewrite(_REWRITES[type(node)]).subs(x, node.args[0]), sharp)
        if isinstance(node, sp.tan):
            return show(sp.sin(node.args[0]) / sp.cos(node.args[0]), sharp)
        if isinstance(node, sp.polygamma) and node.args[0] == 0:
            return f"_decimal_digamma({show(node.args[1])})"
        if isinstance(node, sp.Min | sp.Max):
            return f"{type(node).__name__.lower()}({joined(', ')})"
        if isinstance(node, sp.Sum) and (mixture := separated(node)) != node:
            return show(mixture, sharp)
        if isinstance(node, sp.Sum):
            n, low, high = node.limits[-1]
            term = f"lambda {symbol(n)}: {show(loop_body(node))}"
            finite = "" if stays_down(loop_body(node), node.limits[-1]) else ", finite=True"
            return f"_decimal_series({term}, {show(low, True)}, {show(high, True)}{finite})"
        if isinstance(node, sp.Piecewise) and node.args[-1].cond == sp.true:
            branches = (f"{show(v, sharp)} if {show(c, True)} else " for v, c in node.args[:-1])
            return f"({''.join(branches)}{show(node.args[-1].expr, sharp)})"
        if node.is_Relational:
            return f"({joined(f' {node.rel_op} ')})"
        if isinstance(node, sp.And | sp.Or):
            return f"({joined(f' {type(node).__name__.lower()} ')})"
        raise _NoDecimalForm

    parameters = ", ".join(f"{symbol(arg)}: Decimal" for arg in args)
    try:
        results = "".join(f"{show(expr)}, " for expr in exprs)
    except _NoDecimalForm:
        return None
    lines = [ast.unparse(ast.parse(line)) for line in (*statements, f"return ({results})")]
    return "\n    ".join([f"def {name}({parameters}) -> tuple:", *lines])
