"""The words, numbers and signs of a typed expression."""

import re
import unicodedata
from dataclasses import dataclass

MOST_CHARACTERS = 20_000

_SIGNS = {
    **dict.fromkeys("−–‐‑", "-"),
    **dict.fromkeys("×·⋅∗∙", "*"),
    **dict.fromkeys("÷∕⁄", "/"),
    **dict.fromkeys("≤⩽", "<="),
    **dict.fromkeys("≥⩾", ">="),
    "≠": "!=",
    "**": "^",
    "=": "==",
    "and": "&",
    "or": "|",
}
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_TOKEN = re.compile(
    r"""(?P<space>[\s\u200b\ufeff]+)
    | (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?)
    | (?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)
    | (?P<name>∞|[^\W\d_⁰¹²³⁴⁵⁶⁷⁸⁹][^\W⁰¹²³⁴⁵⁶⁷⁸⁹]*)
    | (?P<latex>\$\$?[^$]+\$\$?)
    | (?P<side>'(?:\+-|\+|-)'|"(?:\+-|\+|-)")
    | (?P<sign>\*\*|[<>=!]=|[-+*/^(),<>=!&|~−–‐‑×·⋅∗∙÷∕⁄≤⩽≥⩾≠√])""",
    re.VERBOSE,
)


def printable(text: str) -> str:
    """Text on one line, without the control characters that a terminal would obey."""
    return "".join(c if c.isprintable() else " " if c.isspace() else ascii(c)[1:-1] for c in text)


class Misread(ValueError):
    """Something is wrong at this place in an expression."""

    def __init__(self, cause: str, text: str, at: int) -> None:
        start, stop = max(at - 25, 0), at + 25
        excerpt = f"{'…' * (start > 0)}{text[start:at]}▸{text[at:stop]}{'…' * (stop < len(text))}"
        lead = " At" if cause.endswith("?") else ", at"
        super().__init__(f"{cause}{lead} character {at + 1}: {printable(excerpt)}")


@dataclass(frozen=True)
class Token:
    kind: str
    text: str
    at: int


def plain_name(name: str) -> str:
    """One spelling for each name: α is alpha, Λ is Lambda, and t₀ is t0."""
    letters = []
    for letter in unicodedata.normalize("NFKC", name.translate(_LOWERED)):
        greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(letter, ""))
        if greek:
            word = greek[2].lower().replace("lamda", "lambda")
            letter = word if greek[1] == "SMALL" else word.capitalize()
        letters.append(letter)
    return "".join(letters)


def tokenize(text: str) -> list[Token]:
    if len(text) > MOST_CHARACTERS:
        raise ValueError(f"an expression may have at most {MOST_CHARACTERS:,} characters")
    tokens, at = [], 0
    while at < len(text):
        match = _TOKEN.match(text, at)
        if match is None:
            hint = "; group with ( )" if text[at] in "[]{}" else ""
            hint = "; LaTeX goes between $ signs" if text[at] in "$\\" else hint
            raise Misread(f"syntax error: unexpected {text[at]!r}{hint}", text, at)
        kind, word = str(match.lastgroup), match[0]
        if word in _SIGNS:
            kind, word = "sign", _SIGNS[word]
        elif kind == "name":
            word = plain_name(word)
        if kind == "latex":
            tokens.append(Token(kind, word, at))
        elif kind != "space":
            tokens.append(Token(kind, word.translate(_RAISED).replace("−", "-"), at))
        at = match.end()
    return [*tokens, Token("end", "", len(text))]
