"""Expand a manuscript's own macros, and follow its files and conditionals. Nothing is run."""

import re
from dataclasses import dataclass
from pathlib import Path

from derive.manuscripts.source import LARGEST, Files, Mark, spelled
from derive.notation.latex.pieces import listed

DEEPEST = 60  # macros within macros
MOST_EXPANDED = LARGEST // 2  # marks that macros may add
_COMMANDS = (r"\newcommand", r"\renewcommand", r"\providecommand", r"\DeclareRobustCommand")
_DEFS = (r"\def", r"\gdef", r"\edef", r"\xdef")
_INPUTS = (r"\input", r"\include", r"\subfile")
_CONDITIONALS = listed(
    r"\iftrue \if \ifx \ifnum \ifdim \ifodd \ifmmode \ifdefined \ifcsname \ifcase \ifpdf"
)
# A class or a package restyles these, which keep their meaning.
_KEPT = listed(
    r"\section \subsection \subsubsection \paragraph \chapter \label \tag \title \frac \begin \end"
)
_DOCUMENT_COMMANDS = (r"\NewDocumentCommand", r"\DeclareDocumentCommand")
# From plain TeX, IEEEtran, physics and siunitx, unless the manuscript has its own.
_CUSTOMARY = {
    r"\eqalign": r"\begin{aligned}#1\end{aligned}",
    r"\eqalignno": r"\begin{aligned}#1\end{aligned}",
    r"\displaylines": r"\begin{gathered}#1\end{gathered}",
    r"\cases": r"\begin{cases}#1\end{cases}",
    r"\cr": r"\\",
    r"\leqno": r"\eqno",
    r"\beginsection": r"\section",
    r"\IEEEnonumber": r"\nonumber",
    r"\IEEEyesnumber": "",
    r"\IEEEeqnarraynumspace": "",
    r"\dd": r"\,\mathrm{d}",
    r"\abs": r"\left|#1\right|",
    r"\num": "#1",
    r"\SI": r"#1\text{ #2}",
}
_END_OF_FILE = "\0"


@dataclass(frozen=True)
class Macro:
    body: list[Mark]
    delimiters: tuple[str, ...] = ()  # for each parameter, the mark that ends it, if any
    default: list[Mark] | None = None  # of the first, which is then optional


def _marks(text: str, place: str, depth: int = 0) -> list[Mark]:
    return [Mark(word, place, depth) for word in re.findall(r"\\[A-Za-z]+|\\\\|.", text)]


def _customary(body: str) -> Macro:
    return Macro(_marks(body, ""), ("",) * body.count("#"))


class Expander:
    def __init__(self, files: Files) -> None:
        self.files, self.room = files, MOST_EXPANDED
        self.macros: dict[str, Macro] = {}
        self.truths = dict.fromkeys(_CONDITIONALS, True) | {r"\iffalse": False}
        self.pending: list[Mark] = []  # backwards
        self.open: list[Path] = []

    def run(self) -> list[Mark]:
        found = []
        self._enter(self.files.main, "")
        while self.pending:
            mark = self.pending.pop()
            if mark.text == _END_OF_FILE:
                self.open.pop()
            elif mark.text[0] != "\\" or mark.depth < 0 or not self._obeyed(mark):
                found += [mark] * (not self._in_a_package())
        return found

    def _in_a_package(self) -> bool:
        return bool(self.open) and self.open[-1].suffix == ".sty"

    def _enter(self, path: Path | None, place: str) -> None:
        if path and path.resolve() in self.open:
            raise ValueError(f"{place}: {path.name} takes itself in, without end")
        if path:
            self.open.append(path.resolve())
            self.pending += [Mark(_END_OF_FILE, place), *reversed(self.files.marks(path))]

    def _sees(self, text: str) -> bool:
        while self.pending and self.pending[-1].text.isspace():
            self.pending.pop()
        return bool(self.pending) and self.pending[-1].text == text

    def _until(self, end: str) -> list[Mark]:
        """What comes before the next such mark that is outside braces; the mark is dropped."""
        found, depth = [], 0
        while self.pending and self.pending[-1].text != _END_OF_FILE:
            mark = self.pending.pop()
            if mark.text == end and not depth:
                break
            depth += (mark.text == "{") - (mark.text == "}")
            found.append(mark)
        return found

    def _argument(self) -> list[Mark]:
        if self._sees(_END_OF_FILE) or not self.pending:
            return []
        return self._until("}") if (mark := self.pending.pop()).text == "{" else [mark]

    def _optional(self) -> list[Mark] | None:
        return self._until("]") if self._sees("[") and self.pending.pop() else None

    def _name(self) -> str:
        if self._sees("*"):
            self.pending.pop()
        return spelled(self._argument()).strip()

    def _obeyed(self, mark: Mark) -> bool:
        """Act on a command, if it is one of those that are known here."""
        name = mark.text
        if name in (r"\begin", r"\end") and self._sees("{"):
            key = f"{name}{{{self._name()}}}"
            if key not in self.macros:
                self.pending += reversed(_marks(key.removeprefix(name), mark.place))
                return False
            name = key
        switch = re.fullmatch(r"\\(.+)(true|false)", name)
        if macro := self.macros.get(name) or self._from_a_package(name):
            if not self._in_a_package():
                self._expand(macro, mark._replace(text=name))
        elif name in self.truths or name in (r"\else", r"\fi"):
            if name == r"\else" or not self.truths.get(name, True):
                self._skip_a_branch()
        elif switch and rf"\if{switch[1]}" in self.truths:
            self.truths[rf"\if{switch[1]}"] = switch[2] == "true"
        elif name == r"\newif":
            self.truths[self._name()] = False
        elif name in _INPUTS:
            file = self._name() if self._sees("{") else self._bare_name()
            self._enter(self.files.find(file, ".tex", mark.place), mark.place)
        elif name == r"\usepackage":
            self._optional()
            for package in self._name().split(","):
                path = self.files.find(package.strip(), ".sty", mark.place)
                self._enter(None if path in self.files.paths else path, mark.place)
        elif name == r"\endinput":
            self._until(_END_OF_FILE)
        else:
            return self._defined(name, mark.place)
        return True

    def _from_a_package(self, name: str) -> Macro | None:
        if name == r"\qty":  # a number with its unit in siunitx, and a bracket's size in physics
            return _customary(_CUSTOMARY[r"\SI"] if self._sees("{") else "")
        if name not in (r"\dv", r"\pdv"):
            return _customary(_CUSTOMARY[name]) if name in _CUSTOMARY else None
        d, order = r"\partial " if name == r"\pdv" else r"\mathrm{d}", self._optional()
        power, first = f"^{{{spelled(order)}}}" if order else "", spelled(self._argument())
        top, x = (first, spelled(self._argument())) if self._sees("{") else ("", first)
        return Macro(_marks(rf"\frac{{{d}{power}{top}}}{{{d}{x}{power}}}", ""))

    def _bare_name(self) -> str:
        found = []
        while self.pending and re.fullmatch(r"[^\s\\\0]", self.pending[-1].text):
            found.append(self.pending.pop())
        return spelled(found)

    def _skip_a_branch(self) -> None:
        depth = 0
        while self.pending and self.pending[-1].text != _END_OF_FILE:
            text = self.pending.pop().text
            if text in (r"\else", r"\fi") and not depth:
                return
            depth += (text in self.truths) - (text == r"\fi")

    def _defined(self, command: str, place: str) -> bool:
        if command in (r"\newenvironment", r"\renewenvironment"):
            name, opening = self._name(), self._command()
            new = {rf"\begin{{{name}}}": opening, rf"\end{{{name}}}": Macro(self._argument())}
        elif command in _COMMANDS:
            name, macro = self._name(), self._command()
            new = {} if command == r"\providecommand" and name in self.macros else {name: macro}
        elif command in _DEFS:
            new = {self._name(): self._with_a_pattern()}
        elif command in _DOCUMENT_COMMANDS:
            name, kinds, body = self._name(), self._name().replace(" ", ""), self._argument()
            new = {} if kinds.strip("m") else {name: Macro(body, ("",) * len(kinds))}
        elif command == r"\let":
            new = {self._name(): self._alias(place)}
        elif command == r"\DeclareMathOperator":
            name, word = self._name(), self._name()
            new = {name: Macro(_marks(rf"\operatorname{{{word}}}", place))}
        elif command == r"\DeclarePairedDelimiter":
            name, left, right = self._name(), self._name(), self._name()
            new = {name: Macro(_marks(rf"\left{left} #1\right{right} ", place), ("",))}
        else:
            return False
        self.macros |= {name: macro for name, macro in new.items() if name not in _KEPT}
        return True

    def _command(self) -> Macro:
        """[count][default]{body}"""
        count, default = spelled(self._optional() or []), self._optional()
        parameters = int(count) if count in list("123456789") else 0
        return Macro(self._argument(), ("",) * parameters, default)

    def _with_a_pattern(self) -> Macro:
        """#1,#2{body}"""
        pattern = []
        while self.pending and self.pending[-1].text not in ("{", _END_OF_FILE):
            pattern.append(self.pending.pop().text)
        ends = zip(pattern, [*pattern, "", ""][2:], strict=True)
        delimiters = tuple(end.strip("# \n") for mark, end in ends if mark == "#")
        return Macro(self._argument(), delimiters)

    def _alias(self, place: str) -> Macro:
        if self._sees("="):
            self.pending.pop()
        meant = self._name()
        return self.macros.get(meant) or Macro(_marks(meant, place, depth=-1))

    def _expand(self, macro: Macro, mark: Mark) -> None:
        arguments = []
        if macro.delimiters and self._sees("*") and spelled(macro.body[:1]) == r"\left":
            self.pending.pop()
        if macro.default is not None:
            arguments.append(macro.default if (given := self._optional()) is None else given)
        for end in macro.delimiters[len(arguments) :]:
            arguments.append(self._until(end) if end else self._argument())
        found: list[Mark] = []
        body = iter(macro.body)
        for part in body:
            if part.text == "#" and (part := next(body, part)).text.isdecimal():
                found += sum(arguments[int(part.text) - 1 : int(part.text)], [])
            else:
                found.append(Mark(part.text, mark.place, -1 if part.depth < 0 else mark.depth + 1))
        self.room -= len(found) + 1
        if mark.depth > DEEPEST or self.room < 0:
            raise ValueError(f"{mark.place}: the macro {mark.text} expands without end, or too far")
        self.pending += reversed(found)
