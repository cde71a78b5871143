"""The NumPy backend: each statement works on a block of points, or of quadrature nodes."""

from codegen.printing.printer import Function

RUNTIME = "arrays"
NEEDS_FILE = False


def frame(function: Function) -> str:
    parameters = ", ".join((*function.variables, *function.given))
    results = ", ".join(function.results) + "," * (len(function.results) == 1)
    lines = [f"def {function.name}({parameters}) -> tuple:", *function.lines, f"return ({results})"]
    return "\n    ".join(lines)
