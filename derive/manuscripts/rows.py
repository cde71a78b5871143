"""A displayed formula as its rows, each with its label, tag or number."""

import re
from dataclasses import dataclass, replace

from derive.manuscripts.source import Mark, spelled

COLUMN = "\ue003"  # an & between the columns of a display
BY_ROW = ("align", "eqnarray", "gather", "flalign", "alignat", "IEEEeqnarray")
AS_ONE = ("equation", "multline", "displaymath", "dmath")
ENVIRONMENT = re.compile(r"\\(begin|end)\{([A-Za-z]+)(\*?)\}")
NUMBER = r"\(([A-Z]?\.?\d+(?:\.\d+)*[a-z]?)\)"
_WRAPPERS = ("aligned", "split", "gathered", "alignedat", "multlined", "array", *BY_ROW, *AS_ONE)
_OWN_NUMBER = re.compile(
    rf"(?:\\q?quad|(?<=[.,;])|{COLUMN})\s*(?:\\text\{{)?{NUMBER}\}}?\s*$"
    r"|\\eqno\s*(?:\\[hm]box)?[{(\s]*(.*?)[)}\s]*$"
)
_BOX = re.compile(
    r"\\(?:boxed|Aboxed|lefteqn|textcolor\{\w+\})\s*\{|^\s*\{(?:\\displaystyle|\\color\{\w+\})?"
)
_UNNUMBERED = re.compile(r"\\no(number|tag)\b")
_LEFT_OUT = re.compile(r"\\(label|tag|(short)?intertext)\*?\s*\{([^{}]|\{[^{}]*\})*\}")


@dataclass(frozen=True)
class Row:
    latex: str
    place: str
    name: str = ""  # its label, or else its tag or number


@dataclass(frozen=True)
class Written:
    rows: tuple[Row, ...]
    display: str = ""  # the environment, unless it is in the text
    unfinished: bool = False  # what follows may be the rest of it


@dataclass
class Counter:
    within: bool = False  # equations are numbered by section
    section: int = 0
    number: int = 0
    letter: int | None = None  # in subequations
    appendix: bool = False

    def next(self) -> str:
        if self.letter is None:
            self.number += 1
        else:
            self.letter += 1
        section = chr(64 + self.section) if self.appendix else self.section
        letter = chr(96 + self.letter) if self.letter else ""
        return f"{section}." * self.within + f"{self.number}{letter}"

    def start_a_section(self) -> None:
        self.section += 1
        self.number = 0 if self.within else self.number


def after_a_group(marks: list[Mark], start: int) -> int:
    """The index after the next group in braces, such as an array's columns."""
    depth = 0
    for index in range(start, min(start + 200, len(marks))):
        depth += (marks[index].text == "{") - (marks[index].text == "}")
        if not depth and marks[index].text == "}":
            return index + 1
    return start


def _split(marks: list[Mark]) -> list[list[Mark]]:
    """At each \\\\ that is outside braces and cases."""
    rows: list[list[Mark]] = [[]]
    unwrapped, depth, index = [], 0, 0
    while index < len(marks):
        mark, index = marks[index], index + 1
        if environment := ENVIRONMENT.fullmatch(mark.text):
            begins, name = environment[1] == "begin", environment[2]
            if begins:
                after_a_bracket = re.search(r"(\\\{|[(\[|])\s*$", spelled(rows[-1][-4:]))
                unwrapped.append(name in _WRAPPERS and not depth and not after_a_bracket)
            if unwrapped and (unwrapped[-1] if begins else unwrapped.pop()):
                if begins and name in ("array", "alignedat"):
                    index = after_a_group(marks, index)
                continue
            depth += 1 if begins else -1
        depth += (mark.text == "{") - (mark.text == "}")
        if mark.text == "\\\\" and not depth:
            rows.append([])
        else:
            rows[-1].append(mark._replace(text=COLUMN) if mark.text == "&" and not depth else mark)
    return [row for row in rows if spelled(row).strip()]


def _unboxed(latex: str) -> str:
    """Without the braces of a box or a colour, which may hold a whole equation."""
    for box in reversed(list(_BOX.finditer(latex))):
        depth = 1
        for brace in re.finditer(r"\\.|[{}]", latex[box.end() :]):
            if not (depth := depth + (brace[0] == "{") - (brace[0] == "}")):
                inner = latex[box.end() : box.end() + brace.start()]
                if "=" in inner and r"\over" not in inner.replace(r"\overline", ""):
                    latex = f"{latex[: box.start()]}{inner} {latex[box.end() + brace.end() :]}"
                break
    return latex


def _row(marks: list[Mark], numbered: bool, counter: Counter) -> Row:
    latex = re.sub(r"^\s*\*?\[[-\d.]+ ?[a-z]{2}\]", "", spelled(marks))
    place = next(mark.place for mark in marks if not mark.text.isspace())
    label, tag = (re.search(rf"\\{c}\*?\s*\{{([^{{}}]*)\}}", latex) for c in ("label", "tag"))
    number = counter.next() if numbered and not tag and not _UNNUMBERED.search(latex) else ""
    latex = _unboxed(_UNNUMBERED.sub("", _LEFT_OUT.sub("", latex)))
    if own := _OWN_NUMBER.search(latex):
        latex = latex[: own.start()]
    names = (name for match in (label, tag, own) if match for name in match.groups() if name)
    return Row(latex.strip(), place, next(names, number).strip("$ "))


def displayed(marks: list[Mark], opening: str, counter: Counter) -> Written:
    environment = ENVIRONMENT.fullmatch(opening)
    kind = environment[2] if environment else "displaymath"
    numbered = bool(environment and not environment[3]) and kind != "displaymath"
    if kind in ("alignat", "IEEEeqnarray"):
        marks = marks[after_a_group(marks, 0) :]
    rows = [_row(row, numbered and kind in BY_ROW, counter) for row in _split(marks)]
    has_its_own = re.search(r"\\(tag|nonumber|notag)\b", spelled(marks))
    if rows and numbered and kind in AS_ONE and not has_its_own:
        number = counter.next()
        if not any(row.name for row in rows):
            rows[-1] = replace(rows[-1], name=number)
    inner = [m[2] for mark in marks if (m := ENVIRONMENT.fullmatch(mark.text))]
    columns = next((name for name in inner if name in ("array", "eqnarray", "multline")), kind)
    return Written(tuple(rows), columns)
