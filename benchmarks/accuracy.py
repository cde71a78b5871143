"""Hold every generated kernel against mpmath, and print docs/accuracy.md."""

from concurrent.futures import ProcessPoolExecutor

from derive.kernels.generating import families
from derive.numeric.formulas import BACKENDS

POINTS = 8
HEAD = """\
# Accuracy of the generated kernels

The worst relative error of each kernel in generated/ against `codegen.reference` at 15 digits, as
`codegen.accuracy` reports it. The points are seeded and lie in the parameters' typical ranges, half
of them near an end or spread in logarithm. Tests add counts in the hundreds and rates near 0.
This page is the output of `python benchmarks/accuracy.py`.

| kernel | points | NumPy | Numba |
|---|---|---|---|"""


def rows(family: str) -> list[str]:
    lines = []
    for kernel in families(family)[family]:
        found = [kernel.accuracy(backend, POINTS) for backend in BACKENDS]
        errors = " | ".join(f"{one.error:.0e}" if one.error else "0" for one in found)
        lines.append(f"| `{family}.{kernel.name}` | {found[0].points} | {errors} |")
    return lines


if __name__ == "__main__":
    print(HEAD)
    with ProcessPoolExecutor(2) as pool:
        for lines in pool.map(rows, families()):
            print("\n".join(lines), flush=True)
