"""A formula as equations: its rows joined, then cut into sides, with the conditions beside them."""

import re
from dataclasses import dataclass, field

from derive.manuscripts.layout import Formula, Row
from derive.notation.latex.pieces import Piece, depth_change, pieces_of

COLUMN = "\ue003"  # an & between the columns of a display
ORDERS = {"<": "<", ">": ">", r"\le": "<=", r"\ge": ">="}
EQUALS = ("=", r"\equiv")
_RELATIONS = (*EQUALS, *ORDERS, r"\ne", r"\in", r"\approx", r"\sim", r"\to", r"\propto", r"\ll")
_RELATIONS += (
    r"\gg",
    r"\subset",
    r"\subseteq",
    r"\lesssim",
    r"\gtrsim",
    r"\downarrow",
    r"\uparrow",
)
_ARROWS = [
    r"\Rightarrow",
    r"\implies",
    r"\iff",
    r"\Leftrightarrow",
    r"\Longrightarrow",
    r"\Longleftrightarrow",
]
_CUTTING_WORDS = re.compile(
    r"[,;.]?\s*(\(.*|(and|or|where|for|if|with|when|so|hence|thus|as|since|by|provided|whenever)\b.*)"
)
_JOINT = r"[-+=<>/]|\\(?:times|cdot|[lg]eq?|approx|equiv|simeq)(?![A-Za-z])"
_BLANK = rf"(?:\s|{COLUMN}|\\q?quad|\\[,;:! ]|\{{\}}|~"
_BLANK += r"|\\[hv]?phantom\{[^}]*\}|\\hspace\*?\{[^}]*\})*"
_OPENS, _ENDS = re.compile(rf"{_BLANK}({_JOINT})"), re.compile(rf"({_JOINT})\s*(?:\{{\}})?$")
_HAS_RELATION = re.compile(
    r"[=<>]|\\(?:[lg]eq?|approx|equiv|simeq|sim|coloneqq|triangleq)(?![A-Za-z])"
)
_ANNOTATED = re.compile(r"\\(?:stackrel|overset)\s*\{((?:[^{}]|\{[^{}]*\})*)\}\s*(?:\{=\}|=)")


@dataclass
class Equation:
    sides: list[str]
    relations: list[str]
    rows: list[Row]  # for each relation, or for an equation that has none
    conditions: list["Equation"] = field(default_factory=list)
    latex: str = ""
    is_implied: bool = False  # it stands beside an arrow of implication
    is_listed: bool = False  # further values follow it, as in λ = 2, 3, 5
    unit: str = ""
    fault: str = ""

    @property
    def is_condition(self) -> bool:
        """Whether it has the form of one: n = 1, 2, ..., an inequality, or x in a set."""
        if self.relations[:1] == ["="]:
            return len(self.sides) == 2 and bool(
                re.search(r",\s*(\\[lc]?dots|\.\.\.|…)", self.sides[1])
            )
        return bool(self.relations) and set(self.relations) <= {*ORDERS, r"\ne", r"\in"}


def _in_columns(latex: str, environment: str) -> str:
    """In align, every second & starts another equation or a remark."""
    first, *cells = latex.split(COLUMN)
    for number, cell in enumerate(cells):
        apart = number % 2 and "array" not in environment and not _ENDS.search(first)
        first += (r" \qquad " if apart and not _OPENS.match(cell) else " ") + cell
    return first


def _relation_for(annotation: re.Match[str]) -> str:
    if re.search(r"def|Delta|triangle", annotation[1]):
        return r"\equiv "
    is_other = re.fullmatch(r"[!?dD]|\\math\w+\{[dD]\}|.*(set|law|st\b).*", annotation[1])
    return r"\sim " if is_other else "="


def _joined(formula: Formula) -> list[tuple[str, list[tuple[int, Row]]]]:
    """The lines that belong together as one text, with where each row starts in it."""
    groups: list[tuple[str, list[tuple[int, Row]]]] = []
    for row in formula.rows:
        text = _ANNOTATED.sub(_relation_for, _in_columns(row.latex, formula.display))
        text = re.sub(r"=\s*:|\\eqqcolon", r"\\equiv ", text).strip()
        before = groups[-1][0] if groups else ""
        opens, ends = _OPENS.match(text), _ENDS.search(before)
        is_whole = _HAS_RELATION.search(text) and _HAS_RELATION.search(before)
        negated = opens and opens[1] == "-" and not row.latex.startswith(COLUMN)
        starts = (
            is_whole and not ends and (not opens or (negated and formula.display != "multline"))
        )
        if (
            not groups
            or starts
            or re.match(r"\\(text|mbox)", text)
            or (before[-1:] in ",;" and not opens)
        ):
            groups.append((text, [(0, row)]))
            continue
        if opens and ends and opens[1] == ends[1]:  # the sign is repeated on the new line
            text = text[opens.end() :]
        if before.endswith(r"\right.") and (
            reopened := re.match(rf"{_BLANK}(?:{_JOINT})?{_BLANK}\\left\s*\.", text)
        ):
            before, text = (
                before.removesuffix(r"\right."),
                re.sub(r"\\left\s*\.$", "", reopened[0]) + text[reopened.end() :],
            )
        text = re.sub(f"^{_BLANK}", "", text)
        groups[-1] = f"{before} {text}", [*groups[-1][1], (len(before), row)]
    return groups


def _outermost(text: str) -> list[Piece]:
    found, depth = [], 0
    for piece in pieces_of(text):
        found += [piece] * (depth <= 0)
        depth += depth_change(piece)
    return found


def _segments(text: str) -> list[tuple[int, int, str]]:
    """The stretches between commas, words, arrows and wide spaces, each with what ends it."""
    found, start, related, pieces = [], 0, False, _outermost(text)
    for index, piece in enumerate(pieces):
        before = pieces[index - 1]
        is_word = piece.kind == "word" and _CUTTING_WORDS.fullmatch(piece.text)
        if is_word or piece.kind == "end" or piece.text in (",", ";", r"\forall", *_ARROWS):
            found.append((start, piece.at, piece.text))
            start, related = piece.stop, False
        elif (
            piece.gap == 3
            and related
            and {piece.text, before.text}.isdisjoint([*_RELATIONS, "+", "-", r"\cdot"])
        ):
            found.append((start, piece.at, " "))
            start, related = piece.at, False
        related |= piece.kind == "sign" and piece.text in _RELATIONS
    return [(a, b, end) for a, b, end in found if end in _ARROWS or _bare(text[a:b])]


def _bare(latex: str) -> str:
    """Without blanks and punctuation at its ends."""
    latex = re.sub(rf"^(?:{_BLANK}[,;])*{_BLANK}", "", latex)
    idle = r"(?:\s|\\q?quad|\\[,;:! ]|~|(?<!\\right)\.(?<!\.\.)|[,;]|\\qedhere|\\(?:black)?square)$"
    while (shorter := re.sub(idle, "", latex)) != latex and not latex.endswith("..."):
        latex = shorter
    latex = latex.removesuffix("\\")
    return latex[1:-1] if re.fullmatch(r"\([^()]*([<>]|\\[lg]e|dots)[^()]*\)", latex) else latex


def _regrouped(text: str) -> list[tuple[int, int, str]]:
    """Put back together what is one: a, b > 0; n = 1, 2, ...; 0 < p, q < 1."""
    found: list[tuple[int, int, str]] = []
    for start, stop, end in _segments(text):
        own, last = (
            _bare(text[start:stop]),
            _bare(text[found[-1][0] : found[-1][1]]) if found else "",
        )
        relates, related = (
            re.search(rf"{_HAS_RELATION.pattern}|\\in\b|\\neq?\b", x) for x in (own, last)
        )
        after_a_comma = found and found[-1][2] == ","
        between = re.fullmatch(r"\d+\s*(<|\\leq?)\s*\S+", last) and re.fullmatch(
            r"\S+\s*(<|\\leq?)\s*(\d+|\\infty)", own
        )
        is_listed = (
            not relates
            and re.match(r"[-\d.]|\\[lc]?dots|…", own)
            or "dots" in last[-6:]
            and not relates
        )
        ahead = re.match(r"[^=<>]*?,\s*(\\[lc]?dots|\.\.\.)", text[start:])
        is_subject = (
            not related
            and relates
            and not re.search("=", own)
            or (not related and "dots" in text[start:])
        )
        is_factor = (
            found
            and found[-1][2] == " "
            and not relates
            and not re.match(r"\\(text|mbox)|\(\w+\)$", own)
        )
        if is_factor or (
            after_a_comma
            and (between or is_subject or (not relates and (is_listed or ahead or not related)))
        ):
            found[-1] = found[-1][0], stop, end
        else:
            found.append((start, stop, end))
    return found


def _equation(text: str, start: int, stop: int, rows: list[tuple[int, Row]]) -> Equation:
    latex = _bare(text[start:stop])
    start = text.find(latex, start)
    outer = _outermost(latex)
    cuts = [piece for piece in outer if piece.kind == "sign" and piece.text in _RELATIONS]
    ends = [0, *(end for piece in cuts for end in (piece.at, piece.stop)), len(latex)]
    sides = [_bare(latex[a:b]) for a, b in zip(ends[::2], ends[1::2], strict=True)]
    places = [start + piece.at for piece in cuts] or [start]
    owners = [[row for offset, row in rows if offset <= at][-1] for at in places]
    found = Equation(sides, [piece.text for piece in cuts], owners, latex=latex)
    found.is_listed = any(piece.text == "," for piece in outer)
    if unit := re.search(
        r"(?<=[\d}%])(\s|\\[,; ]|~)*\\(text|mbox|mathrm)\{([^{}]{2,})\}$", sides[-1]
    ):
        sides[-1], found.unit = sides[-1][: unit.start()], unit[3]
    return found


def equations_of(formula: Formula) -> list[Equation]:
    """In a display, the conditions that stand beside an equation belong to it."""
    found: list[Equation] = []
    early: list[Equation] = []
    for text, rows in _joined(formula):
        try:
            segments = _regrouped(text)
            parts = [_equation(text, start, stop, rows) for start, stop, _ in segments]
        except ValueError as problem:
            found.append(Equation([text], [], [rows[0][1]], latex=text, fault=str(problem)))
            continue
        own: list[Equation] = []
        for number, part in enumerate(parts):
            part.is_implied = any(end in _ARROWS for _, _, end in segments)
            is_value = len(part.sides) == 2 and re.fullmatch(r"[\d.]+", part.sides[1])
            is_first = not number and "(" in part.latex and all(p.is_condition for p in parts)
            is_beside = (part.is_condition and len(part.latex) < 60) or (own and is_value)
            if formula.display and is_beside and not part.is_implied and not is_first:
                is_last = all(other.is_condition for other in parts[number:])
                owners = [e for e in own if not e.conditions] or own[-1:] or found[-1:] * is_last
                for owner in owners:
                    owner.conditions = [*owner.conditions, part]
                early += [part] * (not owners)
            elif part.relations or not number or not formula.display:
                part.conditions, early = early, []
                own.append(part)
        found += own
    return found + early
