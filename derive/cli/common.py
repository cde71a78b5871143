"""What the commands share: `name=value` words, results as text or JSON, and progress."""

import json
import math
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Annotated, Any

import typer

ModelName = Annotated[
    str, typer.Argument(metavar="MODEL", help="A policy file, or see `derive models`.")
]
Assignments = Annotated[list[str] | None, typer.Argument(metavar="[NAME=VALUE]...")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON alone.")]


def keywords(assignments: list[str] | None) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for word in assignments or []:
        name, equals, value = (part.strip() for part in word.partition("="))
        name = name.replace("-", "_")
        if not (name and equals and value):
            raise ValueError(f"{word!r} is not accepted: write name=value, with no spaces")
        if name in found or name == "progress":
            raise ValueError(
                f"{name} is given twice" if name in found else f"{name} is not a parameter"
            )
        found[name] = value.replace("∞", "inf").replace("−", "-")
    return found


def _strict(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _strict(part) for name, part in value.items()}
    if isinstance(value, list | tuple):
        return [_strict(part) for part in value]
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value


def emit(results: dict[str, Any], as_json: bool) -> None:
    """Print results. In JSON, a number that is not finite is the string "inf" or "nan"."""
    if as_json:
        print(json.dumps(_strict(results), allow_nan=False))
        return
    rows = list(_rows(results))
    width = max(len(name) for name, _ in rows)
    print("\n".join(f"{name:<{width}}  {text}" for name, text in rows))


def _rows(results: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in results.items():
        if isinstance(value, dict):
            yield from _rows(value, prefix if name in ("decision", "parameters") else f"{name}.")
        else:
            parts = value if isinstance(value, list | tuple) else [value]
            digits = 10 if len(parts) < 3 else 4
            yield (
                prefix + name,
                " ".join(f"{x:.{digits}g}" if isinstance(x, float) else str(x) for x in parts),
            )


@contextmanager
def progress(doing: str) -> Iterator[Callable[[str], None]]:
    """Show the latest line on standard error: live in a terminal, else every few seconds."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.text import Text

        with Console(stderr=True).status(Text(doing)) as status:
            yield lambda line: status.update(Text(f"{doing}: {line}"))
        return
    due = time.monotonic() + 1

    def tell(line: str) -> None:
        nonlocal due
        if time.monotonic() > due:
            print(f"{doing}: {line}", file=sys.stderr, flush=True)
            due = time.monotonic() + 3

    yield tell
