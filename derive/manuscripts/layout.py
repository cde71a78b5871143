"""A manuscript as sentences, each with its formulas."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import chain
from pathlib import Path

from derive.manuscripts.macros import Expander
from derive.manuscripts.rows import (
    AS_ONE,
    BY_ROW,
    COLUMN,
    ENVIRONMENT,
    NUMBER,
    Counter,
    Row,
    Written,
    after_a_group,
    displayed,
)
from derive.manuscripts.source import Files, Mark, spelled

MOST_FORMULAS, MOST_DISPLAYS = 20_000, 1000
LONGEST_SENTENCE = 2000  # characters
FORMULA = "\ue000"  # stands for each in the words of a sentence
_DISPLAY, _HEADING, _ITEM, _TABLE_ROW = "\ue001", "\ue002", "\ue004", "\ue005"
_ASIDE = ("figure", "tikzpicture", "thebibliography", "abstract", "algorithm")
_TABLES = ("tabular", "tabularx", "longtable", "supertabular", "tabbing")
_IN_A_TABLE = {"\\\\": _TABLE_ROW, "&": " | ", r"\>": " | ", ".": ""}
_MATHEMATICS = (*BY_ROW, *AS_ONE, "math")
_HEADINGS = (r"\chapter", r"\section", r"\subsection", r"\subsubsection", r"\paragraph")
_CLOSERS = {"$": "$", "$$": "$$", r"\(": r"\)", r"\[": r"\]"}
_ABBREVIATION = (
    r"(?<!\b[Ee]q)(?<!\b[Ee]qs)(?<![Ff]ig)(?<!i\.e)(?<!e\.g)(?<!\bcf)(?<!\bal)(?<!\.d\.f)"
)
_FULL_STOP = re.compile(
    rf"{_ABBREVIATION}[.?!](?=\s|$)(?!\s*Here\b)|(?<={_DISPLAY})(?=\s+[A-Z])(?!\s*Here\b)"
    rf"|{_ITEM}|(?={_TABLE_ROW})"
)
_MARKDOWN_HEADING = re.compile(
    r"^(#+ [^\n]*|\w[^\n]*(?=\n(?:===+|---+)$)|\d+(\.\d+)*\.? [A-Z][^\n.]{2,70})$", re.MULTILINE
)
_MARKDOWN_ITEM = re.compile(r"^[ \t]*(?:[-*+]|\d+[.)]) ", re.MULTILINE)
_MARKDOWN_ROW = re.compile(r"^[ \t]*\|(.*)$", re.MULTILINE)
_TITLE = re.compile(r"\\title\s*(?:\[[^]]*\])?\{([^{}]+)\}|^(?:title:|#) +(.+)", re.MULTILINE)
_RAISED = str.maketrans("⁽⁾⁰¹²³⁴⁵⁶⁷⁸⁹", "()0123456789")


@dataclass(frozen=True)
class Sentence:
    words: str
    formulas: tuple[Written, ...]
    section: int
    paragraph: int
    is_in_a_table: bool = False


@dataclass
class Layout:
    path: Path
    title: str = ""
    files: list[Path] = field(default_factory=list)
    sentences: list[Sentence] = field(default_factory=list)


def _grouped(marks: list[Mark]) -> list[Mark]:
    """With `\\begin{name}`, `\\end{name}` and `$$` as one mark each."""
    found, index = [], 0
    while index < len(marks):
        mark, size = marks[index], 1
        if mark.text in (r"\begin", r"\end"):
            match = ENVIRONMENT.match("".join(m.text for m in marks[index : index + 24]))
            size = len(match[2] + match[3]) + 3 if match else 1
        found.append(mark._replace(text="".join(m.text for m in marks[index : index + size])))
        index += size
    return found


def _end_of(marks: list[Mark], start: int, closer: str, markdown: bool) -> int | None:
    """The index of what closes a formula; a blank line does not come first."""
    depth = 0
    for index in range(start, min(len(marks), start + 20_000)):
        text = marks[index].text
        doubled = text == "$" and closer == "$$" and spelled(marks[index : index + 2]) == "$$"
        if doubled or (text == closer and (depth <= 0 or closer != "$")):
            price = markdown and closer == "$" and spelled(marks[index + 1 : index + 2]).isdigit()
            return None if price else index
        opens_again = markdown and _CLOSERS.get(text) == closer != text
        if opens_again or (text.count("\n") > 1 and closer in ("$", r"\)")):
            return None
        depth += (text == "{") - (text == "}")
    return None


class _Prose:
    """The words, with a character in place of each formula and heading; and the formulas."""

    def __init__(self, marks: list[Mark], markdown: bool) -> None:
        self.marks, self.markdown = marks, markdown
        self.words: list[str] = []
        self.formulas: list[Written] = []
        by_section = re.search(r"\\(number|counter)within\{equation\}", spelled(marks))
        self.counter = Counter(bool(by_section))
        self.open: list[str] = []  # the tables and asides
        texts = [mark.text for mark in marks]
        self.index = texts.index(r"\begin{document}") if r"\begin{document}" in texts else 0
        while self.index < len(marks) and texts[self.index] != r"\end{document}":
            self.index += 1
            self._take(texts[self.index - 1])

    def _sees(self, text: str) -> bool:
        return self.index < len(self.marks) and self.marks[self.index].text == text

    def _take(self, text: str) -> None:
        environment = ENVIRONMENT.fullmatch(text)
        if text == "$" and self._sees("$"):
            text, self.index = "$$", self.index + 1
        if text in _CLOSERS:
            self._formula(text, _CLOSERS[text])
        elif environment and environment[1] == "begin" and environment[2] in _MATHEMATICS:
            self._formula(text, text.replace("begin", "end", 1))
        elif environment:
            self._environment(environment[2], environment[1] == "begin")
        elif text in _HEADINGS:
            self.words.append(f"\n\n{_HEADING * (text != _HEADINGS[-1])}")
            if text == r"\section" and not self._sees("*"):
                self.counter.start_a_section()
        elif text == r"\appendix":
            self.counter.appendix, self.counter.section = True, 0
        elif self._in(_TABLES) and text in _IN_A_TABLE:
            self.words.append(_IN_A_TABLE[text])
        elif text in (r"\item", r"\nomenclature"):
            self.words.append(_ITEM)
        elif not self._is_aside():
            is_markup = text[0] == "\\" or text in "{}~" or FORMULA <= text <= _TABLE_ROW
            self.words.append(" " if is_markup else text)

    def _in(self, names: tuple[str, ...]) -> bool:
        return bool(self.open) and self.open[-1] in names

    def _is_aside(self) -> bool:
        return bool(self.open) and not self._in(_TABLES)

    def _environment(self, name: str, begins: bool) -> None:
        if name == "subequations":
            self.counter.number += begins
            self.counter.letter = 0 if begins else None
        elif name in (*_ASIDE, *_TABLES, "table"):
            self.open = [*self.open, name] if begins else self.open[:-1]
        if name in _TABLES and begins and name != "tabbing":
            for _ in range(1 + (name == "tabularx")):
                self.index = after_a_group(self.marks, self.index)
        self.words.append(" " if name not in _TABLES else _TABLE_ROW if begins else _ITEM)

    def _formula(self, opening: str, closer: str) -> None:
        if (stop := _end_of(self.marks, self.index, closer, self.markdown)) is None:
            if self.markdown and opening in ("$", r"\(", r"\["):
                return
            raise ValueError(f"{self.marks[self.index - 1].place}: {opening} is not closed")
        inner, self.index = self.marks[self.index : stop], stop + 1 + (opening == "$$")
        inner = _without_comments(inner) if self.markdown else inner
        latex = spelled(inner).strip()
        if opening in ("$", r"\(", r"\begin{math}") and r"\tag" not in latex:
            if latex and not self._is_aside():
                self.formulas.append(Written((Row(latex, inner[0].place),)))
                self.words.append(FORMULA)
        elif (formula := displayed(inner, opening, self.counter)).rows:
            self.formulas.append(formula)
            last = formula.rows[-1].latex.rstrip("\\,;! }")
            ends_a_sentence = last.endswith(".") and not last.endswith(r"\right.")
            self.words.append(_DISPLAY + ". " * ends_a_sentence)


def _without_comments(marks: list[Mark]) -> list[Mark]:
    found, hidden = [], False
    for mark in marks:
        hidden = mark.text == "%" or (hidden and "\n" not in mark.text)
        found += [mark] * (not hidden)
    return found


def _with_what_follows(words: str, formulas: list[Written]) -> tuple[str, list[Written]]:
    """Give a display the number that is typed after it, and the displays that continue it."""
    between = re.split(f"[{FORMULA}{_DISPLAY}]", words)
    text, kept = [between[0]], list[Written]()
    for formula, after in zip(formulas, between[1:], strict=True):
        typed = re.match(rf"\.?\s*{NUMBER}[ \t]*(?=\n)", after.translate(_RAISED))
        if formula.display and typed:
            last = replace(formula.rows[-1], name=formula.rows[-1].name or typed[1])
            formula = replace(formula, rows=(*formula.rows[:-1], last))
            after = after[0] * (after[0] == ".") + after[typed.end() :]
        start = formula.rows[0].latex.lstrip(f"{COLUMN} ")
        if kept and kept[-1].display and len(gap := text[-1][1:].strip()) < 200:
            is_a_piece = not re.search(r"=|[<>]|\\[lg]e|\\approx", re.sub(r"\([^()]*\)", "", start))
            goes_on = not start or is_a_piece or re.match(r"[=+]|\\times|\w ?=[^=]*dots$", start)
            if formula.display and goes_on and (not gap or (gap == "." and not start)):
                kept[-1] = replace(kept[-1], rows=kept[-1].rows + formula.rows)
                text[-1] = _DISPLAY + after
                continue
            if gap in ("+", "-") or (formula.display and is_a_piece and not gap.startswith(".")):
                kept[-1] = replace(kept[-1], unfinished=True)
        kept.append(formula)
        text.append((_DISPLAY if formula.display else FORMULA) + after)
    return "".join(text), kept


def _title(marks: list[Mark]) -> str:
    title = _TITLE.search("".join(mark.text for mark in marks[:20_000]))
    text = (title[1] or title[2]) if title else ""
    return " ".join(text.replace("\\\\", " ").split()).strip("\"'")


def _with_markdown_marked(words: str) -> str:
    words = _MARKDOWN_HEADING.sub(rf"\n{_HEADING}\g<0>.", words)
    words = _MARKDOWN_ROW.sub(lambda row: f"{_TABLE_ROW}{row[1].replace('.', '')}{_ITEM}", words)
    return _MARKDOWN_ITEM.sub(_ITEM, words).replace("*", "")


def _cut(sentence: str) -> list[str]:
    """What runs on without a full stop is taken in stretches, to keep the reading quick."""
    return [
        sentence[at : at + LONGEST_SENTENCE] for at in range(0, len(sentence), LONGEST_SENTENCE)
    ]


def _sentences(words: str, formulas: list[Written]) -> Iterator[Sentence]:
    # A blank line beside a display does not end a paragraph.
    words = re.sub(rf"\s+(?={_DISPLAY})|(?<={_DISPLAY})\s+(?=[a-z,;.])", " ", words)
    remaining, section = iter(formulas), 0
    for number, paragraph in enumerate(re.split(r"\n[ \t]*\n", words)):
        section += _HEADING in paragraph
        for text in chain.from_iterable(map(_cut, _FULL_STOP.split(paragraph))):
            is_in_a_table = text.startswith(_TABLE_ROW) and _DISPLAY not in text
            text = " ".join(text.replace(_DISPLAY, FORMULA).lstrip(_TABLE_ROW).split())
            own = tuple(next(remaining) for _ in range(text.count(FORMULA)))
            yield Sentence(text, own, section, number, is_in_a_table)


def layout_of(path: Path) -> Layout:
    files = Files(path)
    marks = _grouped(Expander(files).run())
    prose = _Prose(marks, files.is_markdown)
    words = "".join(prose.words)
    if len(prose.formulas) > MOST_FORMULAS or words.count(_DISPLAY) > MOST_DISPLAYS:
        raise ValueError(
            f"a manuscript may have at most {MOST_DISPLAYS:,} displayed equations, "
            f"and {MOST_FORMULAS:,} formulas in all"
        )
    words = _with_markdown_marked(words) if files.is_markdown else words
    sentences = _sentences(*_with_what_follows(words, prose.formulas))
    return Layout(path, _title(marks) or path.stem, files.paths, list(sentences))
