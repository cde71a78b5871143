"""A manuscript as sentences, each with its formulas, and a displayed formula as numbered rows."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path

from derive.manuscripts.macros import Expander
from derive.manuscripts.source import Files, Mark, spelled

MOST_FORMULAS, MOST_DISPLAYS = 20_000, 1000
FORMULA = "\ue000"  # stands for each in the words of a sentence
_DISPLAY, _HEADING = "\ue001", "\ue002"
_BY_ROW = ("align", "eqnarray", "gather", "flalign", "alignat", "IEEEeqnarray")
_AS_ONE = ("equation", "multline", "displaymath", "dmath")
_ASIDE = ("tabular", "table", "figure", "tikzpicture", "thebibliography", "abstract", "algorithm")
_HEADINGS = (r"\chapter", r"\section", r"\subsection", r"\subsubsection", r"\paragraph")
_CLOSERS = {"$": "$", "$$": "$$", r"\(": r"\)", r"\[": r"\]"}
_WRAPPERS = ("aligned", "split", "gathered", "alignedat", "multlined", "array", *_BY_ROW, *_AS_ONE)
_ENVIRONMENT = re.compile(r"\\(begin|end)\{([A-Za-z]+)(\*?)\}")
_ABBREVIATION = (
    r"(?<!\b[Ee]q)(?<!\b[Ee]qs)(?<![Ff]ig)(?<!i\.e)(?<!e\.g)(?<!\bcf)(?<!\bal)(?<!\.d\.f)"
)
_FULL_STOP = re.compile(
    rf"{_ABBREVIATION}[.?!](?=\s|$)(?!\s*Here\b)|(?<={_DISPLAY})(?=\s+[A-Z])(?!\s*Here\b)"
)
_MARKDOWN_HEADING = re.compile(r"^(#+ [^\n]*|\d+(\.\d+)*\.? [A-Z][^\n.]{2,70})$", re.MULTILINE)
_NUMBER = r"\(([A-Z]?\.?\d+(?:\.\d+)*[a-z]?)\)"
_OWN_NUMBER = re.compile(rf"(?:\\q?quad|\\eqno|[.,;])\s*(?:\\text\{{)?{_NUMBER}\}}?\s*$")
_RAISED = str.maketrans("⁽⁾⁰¹²³⁴⁵⁶⁷⁸⁹", "()0123456789")


@dataclass(frozen=True)
class Row:
    latex: str
    place: str
    name: str = ""  # its label, or else its tag or number


@dataclass(frozen=True)
class Formula:
    rows: tuple[Row, ...]
    display: str = ""  # the environment, unless it is in the text
    unfinished: bool = False  # what follows may be the rest of it


@dataclass(frozen=True)
class Sentence:
    words: str
    formulas: tuple[Formula, ...]
    section: int
    paragraph: int


@dataclass
class _Counter:
    within: bool = False  # equations are numbered by section
    section: int = 0
    number: int = 0
    letter: int | None = None  # in subequations
    appendix: bool = False

    def next(self) -> str:
        self.number += self.letter is None
        self.letter = None if self.letter is None else self.letter + 1
        section = chr(64 + self.section) if self.appendix else self.section
        return (
            f"{section}." * self.within
            + f"{self.number}{chr(96 + self.letter) if self.letter else ''}"
        )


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
            match = _ENVIRONMENT.match("".join(m.text for m in marks[index : index + 24]))
            size = len(match[2] + match[3]) + 3 if match else 1
        found.append(mark._replace(text="".join(m.text for m in marks[index : index + size])))
        index += size
    return found


def _rows(marks: list[Mark]) -> list[list[Mark]]:
    """Split at each \\\\ that is outside braces and cases."""
    rows: list[list[Mark]] = [[]]
    unwrapped, depth, index = [], 0, 0
    while index < len(marks):
        mark, index = marks[index], index + 1
        if environment := _ENVIRONMENT.fullmatch(mark.text):
            if environment[1] == "begin":
                after_a_bracket = re.search(r"(\\\{|[(\[|])\s*$", spelled(rows[-1][-4:]))
                unwrapped.append(environment[2] in _WRAPPERS and not depth and not after_a_bracket)
            if unwrapped and (unwrapped[-1] if environment[1] == "begin" else unwrapped.pop()):
                if environment[1] == "begin" and environment[2] in ("array", "alignedat"):
                    index += next((n + 1 for n, m in enumerate(marks[index:]) if m.text == "}"), 0)
                continue
            depth += 1 if environment[1] == "begin" else -1
        depth += (mark.text == "{") - (mark.text == "}")
        if mark.text == "\\\\" and not depth:
            rows.append([])
        else:
            rows[-1].append(
                mark._replace(text="\ue003") if mark.text == "&" and not depth else mark
            )
    return [row for row in rows if spelled(row).strip()]


def _row(marks: list[Mark], numbered: bool, counter: _Counter) -> Row:
    latex = re.sub(r"^\s*\*?\[[-\d.]+ ?[a-z]{2}\]", "", spelled(marks))
    place = next(mark.place for mark in marks if not mark.text.isspace())
    label, tag = (re.search(rf"\\{c}\*?\s*\{{([^{{}}]*)\}}", latex) for c in ("label", "tag"))
    numbered = numbered and not tag and not re.search(r"\\no(number|tag)\b", latex)
    latex = re.sub(r"\\(label|tag|(short)?intertext)\*?\s*\{[^{}]*\}|\\no(number|tag)\b", "", latex)
    if own := _OWN_NUMBER.search(latex):
        latex = latex[: own.start() + (own[0][0] != "\\")]
    number = counter.next() if numbered else ""
    return Row(
        latex.strip(), place, next((m[1].strip("$ ") for m in (label, tag, own) if m), number)
    )


def _displayed(marks: list[Mark], opening: str, counter: _Counter) -> Formula:
    environment = _ENVIRONMENT.fullmatch(opening)
    kind = environment[2] if environment else "displaymath"
    numbered = bool(environment and not environment[3]) and kind != "displaymath"
    if kind in ("alignat", "IEEEeqnarray"):
        marks = marks[next((n + 1 for n, mark in enumerate(marks) if mark.text == "}"), 0) :]
    parts = _rows(marks)
    rows = [_row(row, numbered and kind in _BY_ROW, counter) for row in parts]
    if (
        rows
        and numbered
        and kind in _AS_ONE
        and not re.search(r"\\(tag|no(number|tag))\b", spelled(marks))
    ):
        number = counter.next()
        if not any(row.name for row in rows):
            rows[-1] = replace(rows[-1], name=number)
    inner = [m[2] for mark in marks if (m := _ENVIRONMENT.fullmatch(mark.text))]
    return Formula(
        tuple(rows), next((k for k in inner if k in ("array", "eqnarray", "multline")), kind)
    )


def _end_of(marks: list[Mark], start: int, closer: str, markdown: bool) -> int | None:
    """The index of what closes a formula; a blank line does not come first."""
    depth = 0
    for index in range(start, min(len(marks), start + 20_000)):
        text = marks[index].text
        doubled = text == "$" and closer == "$$" and spelled(marks[index : index + 2]) == "$$"
        if doubled or (text == closer and (depth <= 0 or closer != "$")):
            price = markdown and closer == "$" and spelled(marks[index + 1 : index + 2]).isdigit()
            return None if price else index
        if text.count("\n") > 1 and closer in ("$", r"\)"):
            return None
        depth += (text == "{") - (text == "}")
    return None


def _prose(marks: list[Mark], markdown: bool) -> tuple[str, list[Formula]]:
    """The words, with a character in place of each formula and heading; and the formulas."""
    words: list[str] = []
    formulas: list[Formula] = []
    counter = _Counter(bool(re.search(r"\\(number|counter)within\{equation\}", spelled(marks))))
    texts = [mark.text for mark in marks]
    index = texts.index(r"\begin{document}") if r"\begin{document}" in texts else 0
    aside = 0
    while index < len(marks):
        opening, index = texts[index], index + 1
        environment = _ENVIRONMENT.fullmatch(opening)
        name, begins = (environment[2], environment[1] == "begin") if environment else ("", False)
        if opening == "$" and texts[index : index + 1] == ["$"]:
            opening, index = "$$", index + 1
        if opening in _CLOSERS or (begins and name in (*_BY_ROW, *_AS_ONE, "math")):
            closer = _CLOSERS.get(opening) or opening.replace("begin", "end", 1)
            if (stop := _end_of(marks, index, closer, markdown)) is None:
                if markdown and opening != "$$" and not environment:
                    continue
                raise ValueError(f"{marks[index - 1].place}: {opening} is not closed")
            inner, index = marks[index:stop], stop + 1 + (opening == "$$")
            if markdown:
                inner = _without_comments(inner)
            if (opening in ("$", r"\(") or name == "math") and r"\tag" not in spelled(inner):
                if not aside and spelled(inner).strip():
                    formulas.append(Formula((Row(spelled(inner).strip(), inner[0].place),)))
                    words.append(FORMULA)
            elif (formula := _displayed(inner, opening, counter)).rows:
                formulas.append(formula)
                ending = formula.rows[-1].latex.rstrip("\\,;! }")[-1:]
                words.append(
                    f"{_DISPLAY}. "
                    if ending == "." and not formula.rows[-1].latex.endswith(r"\right.")
                    else _DISPLAY
                )
        elif opening in _HEADINGS:
            words.append(f"\n\n{_HEADING * (opening != _HEADINGS[-1])}")
            if opening == r"\section" and texts[index : index + 1] != ["*"]:
                counter.section, counter.number = (
                    counter.section + 1,
                    counter.number * (not counter.within),
                )
        elif name == "subequations":
            counter.number, counter.letter = counter.number + begins, 0 if begins else None
        elif name == "document" and not begins:
            break
        elif opening == r"\appendix":
            counter.appendix, counter.section = True, 0
        else:
            aside = max(aside + (name in _ASIDE) * (1 if begins else -1), 0)
            words.append(
                " " if opening[0] == "\\" or opening in "{}~\ue000\ue001\ue002" else opening
            )
    return "".join(words), formulas


def _without_comments(marks: list[Mark]) -> list[Mark]:
    found, hidden = [], False
    for mark in marks:
        hidden = mark.text == "%" or (hidden and "\n" not in mark.text)
        found += [mark] * (not hidden)
    return found


def _with_what_follows(words: str, formulas: list[Formula]) -> tuple[str, list[Formula]]:
    """Give a display the number that is typed after it, and the displays that continue it."""
    between = re.split(f"[{FORMULA}{_DISPLAY}]", words)
    text, kept = [between[0]], list[Formula]()
    for formula, after in zip(formulas, between[1:], strict=True):
        if formula.display and (
            typed := re.match(rf"\.?\s*{_NUMBER}[ \t]*(?=\n)", after.translate(_RAISED))
        ):
            last = replace(formula.rows[-1], name=formula.rows[-1].name or typed[1])
            formula = replace(formula, rows=(*formula.rows[:-1], last))
            after = after[0] * (after[0] == ".") + after[typed.end() :]
        start = formula.rows[0].latex.lstrip("\ue003 ")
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


def layout_of(path: Path) -> Layout:
    files = Files(path)
    marks = _grouped(Expander(files).run())
    head = "".join(mark.text for mark in marks[:20_000])
    title = re.search(
        r"\\title\s*(?:\[[^]]*\])?\{([^{}]+)\}|^(?:title:|#) +(.+)", head, re.MULTILINE
    )
    words, formulas = _prose(marks, files.is_markdown)
    if len(formulas) > MOST_FORMULAS or words.count(_DISPLAY) > MOST_DISPLAYS:
        raise ValueError(
            f"a manuscript may have at most {MOST_DISPLAYS:,} displayed equations, "
            f"and {MOST_FORMULAS:,} formulas in all"
        )
    if files.is_markdown:
        words = _MARKDOWN_HEADING.sub(rf"\n{_HEADING}\g<0>.", words)
    words, formulas = _with_what_follows(words, formulas)
    # A blank line beside a display does not end a paragraph.
    words = re.sub(rf"\s+(?={_DISPLAY})|(?<={_DISPLAY})\s+(?=[a-z,;.])", " ", words)
    named = (
        " ".join((title[1] or title[2]).replace("\\\\", " ").split()).strip("\"'") if title else ""
    )
    found, remaining, section = Layout(path, named or path.stem, files.paths), iter(formulas), 0
    for number, paragraph in enumerate(re.split(r"\n[ \t]*\n", words)):
        section += _HEADING in paragraph
        for text in _FULL_STOP.split(paragraph):
            text = " ".join(text.replace(_DISPLAY, FORMULA).split())
            own = tuple(next(remaining) for _ in range(text.count(FORMULA)))
            found.sentences.append(Sentence(text, own, section, number))
    return found
