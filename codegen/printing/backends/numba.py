"""The Numba backend: each function is a loop over a batch of points, which LLVM vectorises."""

import ast
from collections.abc import Iterable, Sequence

from codegen.printing.bundle import names_in
from codegen.printing.printer import Function

RUNTIME = "native"
NEEDS_FILE = True  # Numba keeps compiled code only for functions that come from a file
_STATE = 6  # rows of a recurrence's table that come before the values its ratio is given


def frame(function: Function) -> str:
    if function.role == "step":
        anchor, offset = function.variables
        ratio, _, error = function.results
        reads = [*_reads([anchor]), *_reads(function.given, _STATE)]
        step = f"_recur_step(rows, index, {offset}, {ratio}, {error})"
        body = [f"{offset} = given[0]", *_loop([*reads, *function.lines, step])]
    elif function.role == "body":
        body, lines = _recurrences_first([*_reads(function.given), *function.lines])
        writes = _writes("rows", function.results, len(function.given))
        body += _loop(_needed(lines + writes, len(writes)))
    else:
        body = [f"{name} = given[{index}]" for index, name in enumerate(function.given)]
        if len(body) > 2:
            body = [f"{', '.join(function.given)} = _first_of(given, {len(body)})"]
        writes = _writes("rows", function.results, len(function.variables))
        body += _loop([*_reads(function.variables), *function.lines, *writes])
    head = f"@_batched\ndef {function.name}(count: int, rows: _Memory, given: _Memory) -> None:"
    return "\n    ".join([head, *body])


def _reads(names: Sequence[str], first: int = 0) -> list[str]:
    if len(names) > 2:
        return [f"{', '.join(names)} = _column_of(rows, index, {first}, {len(names)})"]
    return [f"{name} = rows[{row} * _BATCH + index]" for row, name in enumerate(names, first)]


def _writes(table: str, values: Iterable[str], first: int) -> list[str]:
    return [f"{table}[{row} * _BATCH + index] = {v}" for row, v in enumerate(values, first)]


def _loop(lines: list[str]) -> list[str]:
    return ["for index in range(count):", *(f"    {line}" for line in lines)]


def _recurrences_first(lines: list[str]) -> tuple[list[str], list[str]]:
    """Take each recurrence out of the loop over points, which could not be vectorised around it.

    Returns the statements that run the recurrences, and the lines that remain for that loop.
    """
    before: list[str] = []
    remaining: list[str] = []
    for line in lines:
        targets, _, value = line.partition(" = ")
        match ast.parse(value).body:
            case [ast.Expr(ast.Call(ast.Name("_recur_all"), [step, low, high, ast.Tuple(given)]))]:
                table = f"_{targets.partition(',')[0]}_table"
                start = f"_recur_start({table}, index, {ast.unparse(low)}, {ast.unparse(high)})"
                setup = [start, *_writes(table, map(ast.unparse, given), _STATE)]
                before.append(f"{table} = _scratch({_STATE + len(given)})")
                needed = _needed([*remaining, *setup], len(setup))
                before += _loop([text for text in needed if not text.startswith("#")])
                before.append(f"_recur_all({ast.unparse(step)}, {table}, count)")
                line = f"{targets} = _recur_result({table}, index)"
        remaining.append(line)
    return before, remaining


def _needed(lines: list[str], kept: int) -> list[str]:
    """The last `kept` lines, and the assignments before them that they depend on."""
    result: list[str] = []
    wanted: set[str] = set()
    for line in reversed(lines):
        assigned = set(line.partition(" = ")[0].split(", "))
        if len(result) < kept or wanted & assigned or line.startswith("#"):
            result.append(line)
            wanted |= names_in(ast.parse(line))
    return result[::-1]
