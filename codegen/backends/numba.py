"""The Numba backend: each function is a loop over a batch of points, which LLVM vectorises."""

from codegen.printer import Function

RUNTIME = "native"
NEEDS_FILE = True  # Numba keeps compiled code only for functions that come from a file


def frame(function: Function) -> str:
    is_body = function.role == "body"
    inputs = function.given if is_body else function.variables
    constants = [] if is_body else function.given
    loop = [
        *(f"{name} = rows[{row} * _BATCH + index]" for row, name in enumerate(inputs)),
        *function.lines,
        *(
            f"rows[{row} * _BATCH + index] = {result}"
            for row, result in enumerate(function.results, len(inputs))
        ),
    ]
    lines = [
        f"@_batched\ndef {function.name}(count: int, rows: _Memory, given: _Memory) -> None:",
        *(f"{name} = given[{index}]" for index, name in enumerate(constants)),
        "for index in range(count):",
        *(f"    {line}" for line in loop),
    ]
    return "\n    ".join(lines)
