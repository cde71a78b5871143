"""A TOML file as people save it, and the kinds of value in it."""

import codecs
import re
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from derive.basics.spelling import nearest
from derive.notation.tokens import printable, tokenize

LARGEST_FILE = 1_000_000  # bytes


class _Digits(str):
    """A TOML float as it was typed: 5.50 keeps its zero, and 0.1 is one tenth."""


@contextmanager
def placed(where: object) -> Iterator[None]:
    try:
        yield
    except ValueError as problem:
        raise ValueError(printable(f"{where}: {problem}")) from None


def decoded(raw: bytes) -> str:
    if raw.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    else:
        encoding = {0: "utf-16-be", 1: "utf-16-le"}.get(raw[:2].find(0), "utf-8")
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError as problem:
        line = raw.count(b"\n", 0, problem.start) + 1
        raise ValueError(f"line {line} is not UTF-8 or UTF-16 text; save it as UTF-8") from None
    return re.sub(r"\r*\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a\0"))


def read_toml(path: Path) -> dict[str, Any]:
    with path.open("rb") as file:
        raw = file.read(LARGEST_FILE + 1)
    if len(raw) > LARGEST_FILE:
        raise ValueError(f"a claims file may have at most {LARGEST_FILE:,} bytes")
    text = decoded(raw)
    if re.search(r"(?m)^[ \t\[]*(?:[^.=#\n]{1,80}+\.){50}", text):  # tomllib is quadratic in these
        raise ValueError("a key is nested too deeply")
    try:
        return tomllib.loads(text, parse_float=lambda digits: _Digits(digits.replace("_", "")))
    except RecursionError:
        raise ValueError("the TOML is nested too deeply") from None
    except tomllib.TOMLDecodeError as problem:
        place = re.search(r"line (\d+)", str(problem))
        lines = text.split("\n")[: int(place[1]) if place else None]
        ids = re.findall(
            r"""(?m)^\s*id\s*=\s*["'](.{1,80}?)["']""", "\n".join(lines).rpartition("[[claim]]")[2]
        )
        hint = ""
        if re.search("[“”‘’]", lines[-1]):
            hint = '; use straight quotation marks, "'
        elif re.search(r'"[^"]*\\', lines[-1]):
            hint = "; put LaTeX in 'single quotation marks'"
        elif "\xa0" in lines[-1]:
            hint = "; the line has a no-break space"
        elif re.match(r"\s*[^\"'\s#=][^=]*([^\x00-\x7f]|\()[^=]*=|\s*[^\x00-\x7f]", lines[-1]):
            hint = '; a name such as "R(t)" or "α" needs quotation marks'
        claim = f"claim {ids[-1]}: " if ids else ""
        raise ValueError(f"{claim}not valid TOML: {problem}{hint}") from None


def only_keys(table: Mapping[str, Any], keys: tuple[str, ...]) -> None:
    for key in table:
        if key not in keys:
            hint = nearest(key, keys) or f"; the keys are {', '.join(keys)}"
            raise ValueError(f"unknown key {key[:60]!r}{hint}")


def table_of(parent: Mapping[str, Any], key: str) -> dict[str, Any]:
    if not isinstance(table := parent.get(key, {}), dict):
        raise ValueError(f"{key} must be a table of name = value")
    if isinstance(table.get("given"), list):
        raise ValueError(f"`given` is inside [{key}]: move it to the top of the file")
    return table


def text_of(value: Any) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise ValueError("expected text in quotation marks")
    return str(value)


def texts_of(value: Any) -> list[str]:
    return [text_of(part) for part in (value if isinstance(value, list) else [value])]


def name_of(text: str) -> str:
    tokens = tokenize(text)
    if len(tokens) != 2 or tokens[0].kind != "name" or len(text) > 60:
        raise ValueError("a name is a letter, then up to 59 letters, digits and underscores")
    return tokens[0].text
