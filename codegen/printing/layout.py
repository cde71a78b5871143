"""The last stage: a module's text as ruff formats it, but with long lists of arguments filled."""

import ast
import re
import subprocess
import textwrap
from collections.abc import Iterator

WIDTH = 100
_MOST_LINES = 5  # ruff gives each argument a line, and a dozen of those hide the formula


def formatted(source: str, filled: frozenset[str] = frozenset()) -> str:
    """Long statements are filled in the functions named in `filled`."""
    from ruff.__main__ import find_ruff_bin

    common = ["--isolated", "--no-cache", "--quiet", f"--line-length={WIDTH}", "-"]
    for command in (["check", "--select=I", "--fix-only"], ["format"]):
        source = subprocess.run(
            [find_ruff_bin(), *command, *common],
            input=source,
            capture_output=True,
            encoding="utf-8",
            check=True,
        ).stdout
    lines = source.split("\n")
    for first, last in sorted(_statements(source, filled), reverse=True):
        if last - first > _MOST_LINES and lines[first].endswith("("):
            lines[first:last] = _filled(lines[first:last])
    return "\n".join(lines)


def _statements(source: str, functions: frozenset[str]) -> Iterator[tuple[int, int]]:
    """The range of lines of each signature and each simple statement."""
    for function in ast.parse(source).body:
        if isinstance(function, ast.FunctionDef) and function.name in functions:
            if function.returns:
                yield function.lineno - 1, function.returns.lineno
            for node in ast.walk(function):
                if isinstance(node, ast.Assign | ast.Return):
                    yield node.lineno - 1, node.end_lineno or node.lineno


def _filled(lines: list[str]) -> list[str]:
    head, *middle, tail = lines
    indent = head[: len(head) - len(head.lstrip())]
    if not tail.startswith(f"{indent})") or not all(
        line.startswith(f"{indent} ") for line in middle
    ):
        return lines
    text = re.sub(r"(?<=\() |,? (?=\))", "", " ".join(line.strip() for line in middle))
    text = text.replace(": ", ":\0")  # a parameter stays with its type
    rows = textwrap.wrap(
        text, WIDTH - len(indent) - 4, break_long_words=False, break_on_hyphens=False
    )
    rows = [f"{indent}    {row}".replace("\0", " ") for row in rows]
    result = [head, *rows, f"{tail}  # fmt: skip"]
    return result if _meaning(result) == _meaning(lines) else lines  # (x,) needs its comma


def _meaning(lines: list[str]) -> str:
    text = textwrap.dedent("\n".join(lines))
    return ast.dump(ast.parse(text + "\n    pass" * text.startswith("def ")))
