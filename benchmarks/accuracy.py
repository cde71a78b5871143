"""Hold every generated kernel against the reference, and print docs/accuracy.md.

Given the names of families, it prints only their rows. It stops at a kernel that misses the
tolerance, and CI runs it for that.
"""

import math
import sys

from derive.kernels.generating import TOLERANCE, families
from derive.numeric.formulas import BACKENDS

POINTS = 8
HEAD = f"""\
# Accuracy of the generated kernels

Each kernel in generated/ is compared with `codegen.reference` at 15 digits, at {POINTS} seeded
points of the parameters' typical ranges, half of them near an end or spread in logarithm. The table
gives the worst relative error in each family; the promise is 1e-10. A NaN would count as an
infinite error. A point that repeats, or at which the reference has no value, is not counted.
Tests add counts in the hundreds and rates near 0. This page is the output of
`python benchmarks/accuracy.py`.

| family | kernels | points compared | NumPy | Numba | least accurate kernel |
|---|---|---|---|---|---|"""


def row(family, kernels):
    found = {b: {k.name: k.accuracy(b, POINTS) for k in kernels} for b in BACKENDS}
    errors = [{name: one.error for name, one in found[b].items()} for b in BACKENDS]
    if unchecked := [name for name, error in errors[0].items() if math.isnan(error)]:
        raise SystemExit(f"the reference has no value for {family}.{unchecked[0]}")
    worst = max(errors[0], key=lambda name: max(of[name] for of in errors))
    if max(of[worst] for of in errors) > TOLERANCE:
        raise SystemExit(f"{family}.{worst} is off by {max(of[worst] for of in errors):.0e}")
    points = sum(one.points for one in found[BACKENDS[0]].values())
    columns = " | ".join(f"{max(of.values()):.0e}" for of in errors)
    return f"| `{family}` | {len(kernels)} | {points} | {columns} | `{worst}` |"


if __name__ == "__main__":
    if not sys.argv[1:]:
        print(HEAD)
    for family in sys.argv[1:] or families():
        print(row(family, families(family)[family]), flush=True)
