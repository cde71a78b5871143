"""A policy file's derived formulas, as kernels beside those that the file lists itself."""

import ast
import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import sympy as sp
from sympy.core.function import AppliedUndef

from derive.checking.files import ClaimsFile, claims_of
from derive.notation.document import placed
from derive.policies.stated import StatedPolicy
from derive.symbolic.families import rebuilt, renewal_calls


def policy_kernels(stated: StatedPolicy, path: Path) -> ClaimsFile:
    """The domains are the typical ones, over which the kernels' accuracy is then measured."""
    with placed(path):
        file, derived = claims_of(stated.reader, path), stated.general
        if "horizon" in stated.reader.domains and "horizon" not in stated.rates.symbols:
            raise ValueError(
                "total_cost cannot be generated: it solves the renewal equation on a grid, "
                "which is no formula. Leave out horizon"
            )
        if renewal_calls(derived.rate):
            raise ValueError(
                "the cost rate cannot be generated: it needs the renewal function, which is "
                "solved on a grid and has no formula. derive.evaluate computes it"
            )
        if arbitrary := sorted(call.name for call in derived.rate.atoms(AppliedUndef)):
            raise ValueError(f"{arbitrary[0]} is an arbitrary function, and this needs a formula")
    stated.compute("cost_rate", stated.typical_point(), None)  # refuses a gap or an infinite mean
    working, (cost, length) = derived.working([]), derived.means
    kind = "mean" if derived.discount == 0 else "discounted"
    kernels = {
        "cost_rate": (f"{cost.name} over {length.name}", derived.rate),
        f"{kind}_cost": (cost.name, cost.result),
        f"{kind}_length": (length.name, length.result),
    }
    for number, (name, chance) in enumerate(derived.cycle.chances.items(), 1):
        key = "p_" + re.sub(r"\W+", "_", name, flags=re.ASCII).strip("_")
        kernels[key + f"_{number}" * (key in kernels)] = (chance.name, chance.result)
    own = {x.name: x for x in file.domains}
    names = {
        x: own.setdefault(x.name, sp.Symbol(x.name, real=True))
        for x in stated.rates.symbols.values()
    }
    domains = {own[name]: domain for name, domain in stated.typical.items()}
    domains = {**file.domains, **domains}
    return replace(
        file,
        domains=dict(sorted(domains.items(), key=lambda item: item[1].fixed)),
        kernels={k: (words, rebuilt(x, names)) for k, (words, x) in kernels.items()}
        | dict(file.kernels),
        parts={rebuilt(k, names): rebuilt(part, names) for k, part in working.parts.items()},
    )


def with_defaults(source: str, defaults: Mapping[str, list[float]]) -> str:
    """The module with these values for the last arguments of each of these functions."""
    lines = [line.encode() for line in source.split("\n")]
    for node in ast.parse(source).body:
        if isinstance(node, ast.FunctionDef) and node.name in defaults:
            for arg, value in zip(node.args.args[::-1], defaults[node.name][::-1], strict=False):
                row, end = (arg.end_lineno or 0) - 1, arg.end_col_offset
                text = f" = {value!r}".replace("inf", "np.inf").encode()
                lines[row] = lines[row][:end] + text + lines[row][end:]
    return "\n".join(map(_wrapped, (line.decode() for line in lines)))


def _wrapped(line: str) -> str:
    if len(line) <= 100 or not (parts := re.fullmatch(r"(def \w+\()(.*)(\) -> .*)", line)):
        return line
    return parts[1] + "".join(f"\n    {arg}," for arg in parts[2].split(", ")) + f"\n{parts[3]}"
