"""The letters, digits and signs of a formula in LaTeX, without what only changes its looks."""

import re
from dataclasses import dataclass, replace

from derive.notation.tokens import MOST_CHARACTERS, Misread, Token, plain_name

GREEK = [
    "alpha",
    "beta",
    "gamma",
    "delta",
    "epsilon",
    "varepsilon",
    "zeta",
    "eta",
    "theta",
    "vartheta",
    "iota",
    "kappa",
    "lambda",
    "mu",
    "nu",
    "xi",
    "pi",
    "rho",
    "varrho",
    "sigma",
    "tau",
    "upsilon",
    "phi",
    "varphi",
    "chi",
    "psi",
    "omega",
    "Gamma",
    "Delta",
    "Theta",
    "Lambda",
    "Xi",
    "Pi",
    "Sigma",
    "Upsilon",
    "Phi",
    "Psi",
    "Omega",
    "ell",
]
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
    "/": r"\slash",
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
_LOOKS = [
    r"\!",
    r"\displaystyle",
    r"\textstyle",
    r"\scriptstyle",
    r"\limits",
    r"\nolimits",
    r"\nonumber",
    r"\notag",
    r"\strut",
    r"\mathstrut",
    r"\allowbreak",
    r"\protect",
    r"\boxed",
    r"\ensuremath",
    r"\mathop",
    r"\smash",
    r"\lefteqn",
    r"\shoveleft",
    r"\shoveright",
    r"\qedhere",
    r"\xspace",
    r"\relax",
    r"\small",
    r"\mathclap",
    r"\middle",
]
_LOOKS_WITH_ARGUMENT = [
    r"\hspace",
    r"\phantom",
    r"\vphantom",
    r"\hphantom",
    r"\label",
    r"\tag",
    r"\color",
    r"\textcolor",
]
_UPRIGHT = [
    r"\mathrm",
    r"\text",
    r"\textrm",
    r"\mbox",
    r"\hbox",
    r"\operatorname",
    r"\mathit",
    r"\textit",
    r"\textnormal",
]
_FONTS = [
    r"\mathbb",
    r"\mathbf",
    r"\mathsf",
    r"\mathds",
    r"\mathbbm",
    r"\boldsymbol",
    r"\bm",
    r"\mathcal",
    r"\mathscr",
]
_SWITCHES = {r"\rm": r"\mathrm", r"\it": r"\mathit", r"\bf": r"\mathbf", r"\cal": r"\mathcal"}
_ARGUMENTS = {r"\frac": 2, r"\binom": 2, r"\sqrt": 1, "^": 1, "_": 1, r"\underbrace": 1}
_ARGUMENTS |= dict.fromkeys([*ACCENTS, r"\overbrace"], 1)
_SIZE = re.compile(r"\\(?:(left|right)|[bB]igg?([lrm]?))$")
_RAW = re.compile(r"\\[A-Za-z]+|\\.|\s+|\.\.\.|:=|<=|>=|.", re.DOTALL)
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


def _styled(font: str, content: str) -> list[tuple[str, str]]:
    if font in _UPRIGHT:
        if content in _RANDOM:
            return [("random", _RANDOM[content])]
        if re.fullmatch(r"d[txusy]?", content):
            return [("d", "d"), *(("letter", letter) for letter in content[1:])]
        if content.removeprefix("\\") in GREEK or re.fullmatch("[A-Za-z]", content):
            return [("letter", content.removeprefix("\\"))]
        if re.fullmatch("[.,;]?", content):
            return [("sign", mark) for mark in content]
        return [("word", " ".join(re.sub(r"\\[ ,;]|~", " ", content).split()))]
    if font in (r"\mathcal", r"\mathscr") and re.fullmatch("[A-NP-Z]", content):
        return [("letter", f"{content}_cal")]
    if content in _RANDOM:
        return [("random", _RANDOM[content])]
    if content in ("1", "I"):
        return [("indicator", content)]
    if font == r"\mathbb" and content in ("N", "Z", "R"):
        return [("set", content)]
    return [("sign", f"{font}{{{content}}}")]


def _classified(raw: str) -> tuple[str, str]:
    raw = {"...": r"\dots", ":=": r"\equiv", "<=": r"\le", ">=": r"\ge"}.get(raw, raw)
    if raw == r"\Pr":
        return "random", "P"
    if raw in "0123456789":
        return "digit", raw
    if raw[1:] in GREEK or (raw.isalpha() and plain_name(raw).isascii()):
        return "letter", plain_name(raw.removeprefix("\\"))
    return "sign", _SPELLINGS.get(raw, raw)


def _scanned(text: str) -> list[Piece]:
    found: list[Piece] = []
    at, gap, side, start = 0, 0, "", None
    while match := _RAW.match(text, at):
        raw, at = match[0], match.end()
        start = match.start() if start is None else start
        new: list[tuple[str, str]] = []
        if raw.isspace() or raw in _SPACES or raw in _WIDE:
            gap = max(gap, 3 if raw in _WIDE else 2 if raw in _SPACES else 1)
            start = start if side else None
        elif size := _SIZE.match(raw):
            side = size[1] or {"l": "left", "r": "right"}.get(size[2], "sized")
        elif raw in _SWITCHES and (rest := _REST_OF_GROUP.match(text, at)):
            new, at = _styled(_SWITCHES[raw], rest[1]), rest.end()
        elif raw in (*_LOOKS_WITH_ARGUMENT, *_UPRIGHT, *_FONTS, r"\begin", r"\end"):
            if not (group := _GROUP.match(text, at)):
                raise Misread(f"{raw} lacks its argument", text, match.start())
            content, at = group[1].removeprefix("{").removesuffix("}"), group.end()
            if raw in (r"\begin", r"\end"):
                new = [("begin" if raw == r"\begin" else "close", content)]
                if content == "array" and raw == r"\begin" and (columns := _GROUP.match(text, at)):
                    at = columns.end()
            elif raw in _UPRIGHT and "$" in content:  # words, then mathematics again
                words, _, mathematics = content.partition("$")
                new = _styled(raw, words.strip())
                inner = " " * (len(words) + 1) + mathematics.replace("$", " ")
                text = f"{text[: group.start(1)]} {inner} {text[at:]}"
                at = group.start(1)
            elif raw not in _LOOKS_WITH_ARGUMENT:
                new = _styled(raw, content.strip())
                side = (
                    "call"
                    if raw == r"\operatorname" and new[:1] and new[0][0] == "letter"
                    else side
                )
                gap = max(gap, 2 * content.startswith(" "))
        elif raw not in _LOOKS:
            new = [_classified(raw)]
            side = {r"\lvert": "left", r"\rvert": "right"}.get(raw, side)
        for kind, word in new:
            found.append(Piece(kind, word, start or 0, at, gap, side.replace("sized", "")))
            gap, side = 0, ""
        start = None if new else start
    return [*found, Piece("end", "", len(text), len(text))]


def _without_idle_braces(pieces: list[Piece], text: str) -> list[Piece]:
    """Braces that are no command's argument print as nothing, so they group nothing."""
    owed, opened, idle = [0], [], set()  # the arguments still to come, at each depth
    for index, piece in enumerate(pieces):
        sign = piece.text if piece.kind == "sign" else ""
        if sign == "{":
            opened.append((index, bool(owed[-1]) or _follows_a_root(pieces, index)))
            owed[-1:] = [max(owed[-1] - 1, 0), 0]
        elif sign == "}":
            if not opened:
                raise Misread("a brace closes nothing", text, piece.at)
            first, needed = opened.pop()
            owed.pop()
            if not needed and pieces[index + 1].text not in ("^", "_", "'", "!"):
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
    return _without_idle_braces(_scanned(text), text)


def depth_change(piece: Piece) -> int:
    """1 where a bracket or an environment opens, and -1 where one closes."""
    if piece.side in ("left", "right"):
        return 1 if piece.side == "left" else -1
    if piece.kind == "sign":
        return (piece.text in CLOSERS) - (piece.text in CLOSERS.values())
    return (piece.kind == "begin") - (piece.kind == "close")
