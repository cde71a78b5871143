"""`derive read`: a manuscript's reading as a claims file, for its user to correct and add to."""

import json
import os
import re
import textwrap
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from derive.manuscripts.reading import Manuscript, read_manuscript
from derive.manuscripts.settling import Settled, displayed_after, settle
from derive.notation.tokens import printable

_OWN = ("define", "functions")


def _value(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{ {', '.join(_pairs(value))} }}"
    if isinstance(value, list):
        return f"[{', '.join(map(_value, value))}]"
    text = printable(value)
    if "\\" not in text or "'''" in text:
        return json.dumps(text, ensure_ascii=False)
    return f"'''{text}'''" if "'" in text else f"'{text}'"


def _pairs(table: Mapping[str, Any]) -> Iterator[str]:
    for key, value in table.items():
        yield f"{key if re.fullmatch(r'[A-Za-z0-9_]+', key) else _value(key)} = {_value(value)}"


def _comment(words: str) -> list[str]:
    return textwrap.wrap(printable(words), 98, initial_indent="# ", subsequent_indent="#   ")


def _shared(settled: Sequence[Settled]) -> dict[str, dict[str, str]]:
    """The tables for the whole file: the symbols, and each name that has one meaning throughout."""
    domains: dict[str, Counter[str]] = defaultdict(Counter)
    meanings: dict[str, set[tuple[str, ...]]] = defaultdict(set)
    for reading in (s.reading for s in settled):
        for name, domain in reading.symbols.items():
            domains[name][domain] += 1
            meanings[name].add(("symbols",))
        for part in _OWN:
            for key, text in reading.table.get(part, {}).items():
                meanings[key.partition("(")[0]].add((part, key, text))
    symbols = {}
    for name, counts in sorted(domains.items()):
        reals = [domain for domain, _ in counts.most_common() if "integer" not in domain]
        symbols[name] = (reals or [counts.most_common(1)[0][0]])[0]
    single = [next(iter(found)) for found in meanings.values() if len(found) == 1]
    return {"symbols": symbols} | {
        part: {row[1]: row[2] for row in single if row[0] == part}
        for part in ("functions", "define")
    }


def _claim(settled: Settled, shared: Mapping[str, Mapping[str, str]]) -> list[str]:
    reading = settled.reading
    table = {key: value for key, value in reading.table.items() if key != "seconds"}
    domains = {name: d for name, d in reading.symbols.items() if d != shared["symbols"].get(name)}
    table["where"] = domains | table.get("where", {})
    own = {
        part: {k: v for k, v in table.pop(part, {}).items() if k not in shared[part]}
        for part in _OWN
    }
    lines = ["[[claim]]", *_pairs({key: value for key, value in table.items() if value})]
    lines += [f"{part}.{pair}" for part in _OWN for pair in _pairs(own[part])]
    if settled.is_withheld:
        return [
            *_comment(f"Left out: {settled.verdict.evidence}"),
            *(f"# {line}" for line in lines),
        ]
    return lines + ['expect = "undecided"'] * (settled.verdict.verdict == "undecided")


def claims_text(manuscript: Manuscript, settled: Sequence[Settled]) -> str:
    kept = {s.proposal.id: s for s in settled if not s.dismissal}
    shared = _shared([s for s in kept.values() if not s.is_withheld])
    lines = _comment(
        f"The reading of {manuscript.name}. Correct it, and check it with derive verify."
    )
    lines.append(f"title = {_value(manuscript.title)}")
    for part, table in shared.items():
        lines += ["", f"[{part}]", *_pairs(table)] * bool(table)
    for one in displayed_after(manuscript, settled):
        lines += ["", *_comment(f"{one.place}, {one.id}: {' '.join(one.latex)}")]
        for role, text in one.parts:
            lines += (
                _claim(kept.pop(text), shared) if role == "claim" else _comment(f"{role}: {text}")
            )
    for inline in kept.values():
        lines += ["", *_comment(f"{inline.proposal.place}, in the text"), *_claim(inline, shared)]
    return "\n".join(lines) + "\n"


def read(file: str | os.PathLike[str], output: str | os.PathLike[str] | None = None) -> str:
    """A manuscript as a commented claims file, which is also written to `output` if that is new."""
    if output is not None and os.path.lexists(output):
        raise ValueError(f"{output} exists, and is not overwritten: give another name")
    if output is not None and (Path(output).suffix != ".toml" or not Path(output).parent.is_dir()):
        raise ValueError(f"{output} is not accepted: name a .toml file in a folder that exists")
    manuscript = read_manuscript(Path(file))
    text = claims_text(manuscript, settle(manuscript))
    if output is not None:
        with Path(output).open("x", encoding="utf-8", newline="\n") as new:
            new.write(text)
    return text
