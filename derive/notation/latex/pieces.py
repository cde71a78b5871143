"""The letters, digits and signs of a formula in LaTeX, without what only changes its looks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from derive.notation.tokens import MOST_CHARACTERS, Misread, Token, plain_name


def listed(words: str) -> tuple[str, ...]:
    return tuple(words.split())


GREEK = listed(
    """alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi
    pi rho varrho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma
    Upsilon Phi Psi Omega ell"""
)
OPERATORS = listed(
    "exp ln log sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan min max"
)
ACCENTS = {r"\bar": "bar", r"\overline": "bar", r"\hat": "hat", r"\widehat": "hat"}
ACCENTS |= {r"\tilde": "tilde", r"\widetilde": "tilde", r"\underline": "under"}
CLOSERS = {"(": ")", "[": "]", r"\{": r"\}", "{": "}", r"\lfloor": r"\rfloor", r"\lceil": r"\rceil"}
RELATIONS = ("=", "<", ">", r"\le", r"\ge", r"\ne")

_SAME = {
    r"\le": r"\leq \leqslant \leqq ≤ ⩽",
    r"\ge": r"\geq \geqslant \geqq ≥ ⩾",
    r"\ne": r"\neq ≠",
    "<": r"\lt",
    ">": r"\gt",
    "-": "− –",
    "/": r"\slash \div ÷",
    r"\int": r"\smallint \intop ∫",
    r"\sum": "∑",
    r"\partial": "∂",
    "\\\\": r"\cr",
    "*": r"\ast \star ∗",
    r"\cdot": r"\times × · ⋅",
    r"\frac": r"\dfrac \tfrac \cfrac \nicefrac \sfrac",
    r"\binom": r"\dbinom \tbinom",
    r"\to": r"\rightarrow \longrightarrow →",
    r"\dots": r"\ldots \cdots \dotsc \dotsb \dotsm …",
    r"\infty": "∞",
    r"\in": "∈",
    r"\approx": r"\simeq \cong \doteq ≈",
    r"\equiv": r"\coloneqq \triangleq ≡",
    r"\{": r"\lbrace",
    r"\}": r"\rbrace",
    "[": r"\lbrack",
    "]": r"\rbrack",
    "|": r"\vert \lvert \rvert \mid",
    r"\wedge": r"\land",
    r"\vee": r"\lor",
}
_SPELLINGS = {other: usual for usual, others in _SAME.items() for other in others.split()}
_SPACES = {r"\,", r"\;", r"\:", r"\>", "\\ ", "\\\n", "~", r"\enspace", r"\thinspace", r"\space"}
_WIDE = {r"\quad", r"\qquad"}
_LOOKS = listed(
    r"""\! \displaystyle \textstyle \scriptstyle \limits \nolimits \nonumber \notag \strut
    \mathstrut \allowbreak \protect \boxed \ensuremath \mathop \smash \lefteqn \shoveleft
    \shoveright \qedhere \xspace \relax \small \footnotesize \mathclap \hfill \negthinspace
    \displaybreak \MoveEqLeft \$"""
)
_LOOKS_WITH_ARGUMENT = listed(
    r"\hspace \vspace \mspace \phantom \vphantom \hphantom \label \tag \color \textcolor"
)
_UPRIGHT = listed(
    r"\mathrm \text \textrm \mbox \hbox \operatorname \mathit \textit \textnormal \textup \textsf"
)
_FONTS = listed(r"\mathbb \mathbf \mathsf \mathds \mathbbm \boldsymbol \bm \mathcal \mathscr \Bbb")
_SWITCHES = {r"\rm": r"\mathrm", r"\it": r"\mathit", r"\bf": r"\mathbf", r"\cal": r"\mathcal"}
_ARGUMENTS = {r"\frac": 2, r"\binom": 2, r"\sqrt": 1, "^": 1, "_": 1, r"\underbrace": 1}
_ARGUMENTS |= dict.fromkeys([*ACCENTS, r"\overbrace"], 1)
WITH_LIMITS = (r"\lim", r"\sum", r"\prod", r"\int")
_SIZE = re.compile(r"\\(?:(left|right)|[bB]igg?([lrm]?))$")
_KERN = r"\\(?:m?kern|[hm]skip)\s*-?[\d.]+\s*[a-z]{2}"
_THOUSANDS = r"(?<![\d.^_])[1-9]\d{0,2}(?:(?:\{,\}|\\,)\d{3})+(?!\d)"
# Words that are often typed without their backslash or \mathrm.
_BARE_CALL = r"(?<![A-Za-z_^])(?:exp|ln|log|min|max)(?=\s*(?:[(\[]|\\\{|\\left|\\[bB]ig))"
_ACRONYM = r"(?<![A-Za-z_^])(?:MTTF|MTBF|MTTR)(?![A-Za-z])"
_RAW = re.compile(
    rf"(?P<kern>{_KERN})|(?P<digits>{_THOUSANDS})|(?P<call>{_BARE_CALL})|(?P<word>{_ACRONYM})"
    r"|\\[A-Za-z]+|\\.|\s+|\.\.\.|:=|<=|>=|.",
    re.DOTALL,
)
_GROUP = re.compile(r"\*?\s*(\{(?:[^{}]|\{[^{}]*\})*\}|\\[A-Za-z]+|[^\s{}])")
_REST_OF_GROUP = re.compile(r"\s*((?:[A-Za-z0-9]|\s+(?=[A-Za-z]))*)")
# What is left of \beta, \frac, \tau and their like in a string that has escapes.
_EATEN = re.compile(
    r"[\b\f]|\t(?:au|heta|imes|ext|o\b|ilde|frac|an)|\n(?:u\b|eq?\b)|\r(?:ho|ight|m\b)"
)
_RANDOM = {"E": "E", "P": "P", "Pr": "P", "Prob": "P", "Var": "Var", "var": "Var", "Cov": "Cov"}


@dataclass(frozen=True)
class Piece(Token):
    """A "letter", "digit", "word" or "sign"; an upright "d"; a "random" operator such as E; an
    "indicator", a "set", the "begin" or "close" of an environment; or the "end"."""

    stop: int = 0
    gap: int = 0  # before it: 1 for a blank that prints as nothing, 2 for a space, 3 for a wide one
    side: str = ""  # "left" or "right", if it says so; "call" for a letter in \operatorname
    is_large: bool = False  # it follows \big or its like


def _styled(font: str, content: str) -> list[tuple[str, str]]:
    if font in _UPRIGHT:
        if content in _RANDOM:
            return [("random", _RANDOM[content])]
        if re.fullmatch(r"d[txusy]?", content):
            return [("d", "d"), *(("letter", letter) for letter in content[1:])]
        if content.isdecimal() and content.isascii():
            return [("digit", digit) for digit in content]
        if content.removeprefix("\\") in GREEK or re.fullmatch("[A-Za-z]", content):
            return [("letter", content.removeprefix("\\"))]
        if re.fullmatch("[-+=.,;()/]?", content):
            return [("sign", mark) for mark in content]
        return [("word", " ".join(re.sub(r"\\[ ,;]|~", " ", content).split()))]
    if font in (r"\mathcal", r"\mathscr") and re.fullmatch("[A-NP-Z]", content):
        return [("letter", f"{content}_cal")]
    if content in _RANDOM:
        return [("random", _RANDOM[content])]
    if content in ("1", "I"):
        return [("indicator", content)]
    if font in (r"\mathbb", r"\Bbb") and content in ("N", "Z", "R"):
        return [("set", content)]
    return [("sign", f"{font}{{{content}}}")]


def _classified(match: re.Match[str]) -> list[tuple[str, str]]:
    raw = {"...": r"\dots", ":=": r"\equiv", "<=": r"\le", ">=": r"\ge"}.get(match[0], match[0])
    if match["digits"] or raw in "0123456789":
        return [("digit", digit) for digit in raw if digit.isdecimal()]
    if match["call"] or match["word"]:
        return [("word", raw) if match["word"] else ("sign", f"\\{raw}")]
    if raw == r"\Pr":
        return [("random", "P")]
    if raw[1:] in GREEK or (raw.isalpha() and plain_name(raw).isascii()):
        return [("letter", plain_name(raw.removeprefix("\\")))]
    return [("sign", _SPELLINGS.get(raw, raw))]


class _Scanner:
    """`gap`, `side` and `start` gather what comes before the next piece."""

    def __init__(self, text: str) -> None:
        self.text, self.at = text, 0
        self.gap, self.side = 0, ""
        self.start: int | None = None

    def pieces(self) -> Iterator[Piece]:
        while match := _RAW.match(self.text, self.at):
            self.at = match.end()
            start = self.start = match.start() if self.start is None else self.start
            for kind, word in self._meant(match):
                side, is_large = self.side.replace("sized", ""), self.side == "sized"
                yield Piece(kind, word, start, self.at, self.gap, side, is_large)
                self.gap, self.side, self.start = 0, "", None
        yield Piece("end", "", len(self.text), len(self.text))

    def _meant(self, match: re.Match[str]) -> list[tuple[str, str]]:
        raw = match[0]
        if raw.isspace() or raw in _SPACES or raw in _WIDE or match["kern"]:
            self.gap = max(self.gap, 3 if raw in _WIDE else 2 if raw in _SPACES else 1)
            self.start = self.start if self.side else None
        elif size := _SIZE.match(raw):
            self.side = size[1] or {"l": "left", "r": "right"}.get(size[2], "sized")
        elif raw in _SWITCHES and (rest := _REST_OF_GROUP.match(self.text, self.at)):
            self.at = rest.end()
            return _styled(_SWITCHES[raw], rest[1])
        elif raw in (*_LOOKS_WITH_ARGUMENT, *_UPRIGHT, *_FONTS, r"\begin", r"\end"):
            if not (group := _GROUP.match(self.text, self.at)):
                raise Misread(f"{raw} lacks its argument", self.text, match.start())
            self.at = group.end()
            return [] if raw in _LOOKS_WITH_ARGUMENT else self._with_argument(raw, group)
        elif raw == r"\middle":
            self.side = "sized"
        elif raw not in _LOOKS:
            self.side = {r"\lvert": "left", r"\rvert": "right"}.get(raw, self.side)
            return _classified(match)
        return []

    def _with_argument(self, command: str, group: re.Match[str]) -> list[tuple[str, str]]:
        content = group[1].removeprefix("{").removesuffix("}")
        if command == r"\end":
            return [("close", content)]
        if command == r"\begin":
            if content == "array" and (columns := _GROUP.match(self.text, self.at)):
                self.at = columns.end()
            return [("begin", content)]
        if command in _UPRIGHT and "$" in content:  # words, then mathematics again
            words, _, mathematics = content.partition("$")
            inner = " " * (len(words) + 1) + mathematics.replace("$", " ")
            self.text = f"{self.text[: group.start(1)]} {inner} {self.text[self.at :]}"
            self.at = group.start(1)
            return _styled(command, words.strip())
        found = _styled(command, content.strip())
        if command == r"\operatorname" and found and found[0][0] == "letter":
            self.side = "call"
        self.gap = max(self.gap, 2 * content.startswith(" "))
        return found


def _without_idle_braces(pieces: list[Piece], text: str) -> list[Piece]:
    """Braces that are no command's argument print as nothing, so they group nothing."""
    owed, opened, idle = [0], [], set()  # the arguments still to come, at each depth
    for index, piece in enumerate(pieces):
        sign = piece.text if piece.kind == "sign" else ""
        if sign == "{":
            is_argument = _follows_a_root(pieces, index) or _follows_an_operator(pieces, index)
            opened.append((index, bool(owed[-1]) or is_argument))
            owed[-1:] = [max(owed[-1] - 1, 0), 0]
        elif sign == "}":
            if not opened:
                raise Misread("a brace closes nothing", text, piece.at)
            first, needed = opened.pop()
            owed.pop()
            is_operator = index == first + 2 and pieces[first + 1].text in WITH_LIMITS
            if not needed and (is_operator or pieces[index + 1].text not in ("^", "_", "'", "!")):
                idle |= {first, index}
        elif sign in (r"\over", r"\choose") and opened:
            opened[-1] = opened[-1][0], True
        else:
            owed[-1] = max(owed[-1] - 1, 0) + _ARGUMENTS.get(sign, 0)
    if opened:
        raise Misread("a brace is not closed", text, pieces[opened[-1][0]].at)
    kept, gap = [], 0
    for index, piece in enumerate(pieces):
        gap = max(gap, piece.gap)
        if index not in idle:
            kept.append(replace(piece, gap=gap))
            gap = 0
    return kept


def _follows_an_operator(pieces: list[Piece], index: int) -> bool:
    """As in \\exp{-x}, where the author means the braces as brackets."""
    return pieces[index - 1].text[1:] in OPERATORS and pieces[index + 1].text not in CLOSERS


def _follows_a_root(pieces: list[Piece], index: int) -> bool:
    """Whether this is the x of \\sqrt[n]{x}."""
    if pieces[index - 1].text != "]":
        return False
    opening = next((i for i in range(index - 1, 0, -1) if pieces[i].text == "["), 0)
    return pieces[opening - 1].text == r"\sqrt"


def pieces_of(text: str) -> list[Piece]:
    if len(text) > MOST_CHARACTERS:
        raise ValueError(f"an expression may have at most {MOST_CHARACTERS:,} characters")
    if eaten := _EATEN.search(text):
        cause = "a backslash was taken for an escape: put the formula in 'single quotation marks'"
        raise Misread(cause, text, eaten.start())
    return _without_idle_braces(list(_Scanner(text).pieces()), text)


def depth_change(piece: Piece) -> int:
    """1 where a bracket or an environment opens, and -1 where one closes."""
    if piece.side in ("left", "right"):
        return 1 if piece.side == "left" else -1
    if piece.kind == "sign":
        return (piece.text in CLOSERS) - (piece.text in CLOSERS.values())
    return (piece.kind == "begin") - (piece.kind == "close")
