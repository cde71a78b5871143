"""A formula as equations: its rows joined, then cut into sides, with the conditions beside them."""

import re
from dataclasses import dataclass, field

from derive.manuscripts.rows import COLUMN, Row, Written
from derive.notation.latex.pieces import Piece, depth_change, listed, pieces_of

MOST_RELATIONS = 100
ORDERS = {"<": "<", ">": ">", r"\le": "<=", r"\ge": ">="}
EQUALS = ("=", r"\equiv")
_OTHERS = r"\ne \in \approx \sim \to \propto \ll \gg \subset \subseteq \lesssim \gtrsim"
_RELATIONS = (*EQUALS, *ORDERS, *listed(_OTHERS), r"\downarrow", r"\uparrow")
_JOINING = (*_RELATIONS, "+", "-", r"\cdot")
_ARROWS = listed(
    r"\Rightarrow \implies \iff \Leftrightarrow \Longrightarrow \Longleftrightarrow \therefore"
)
_CUTTING_WORDS = re.compile(
    r"[,;.]?\s*(\(.*|.*:|s\.t\.|i\.e\.,?|(and|or|where|for|if|with|when|so|hence|thus|as|since|by"
    r"|provided|whenever|subject|from|using|because|then|that|which|giv\w+|therefore)\b.*)",
    re.IGNORECASE,
)
_TEXT = r"\\(?:text|textrm|textit|mbox|hbox)\s*\{(?:[^{}]|\{[^{}]*\})*\}"
_REMARK = re.compile(rf"(?:{COLUMN}|\\q?quad)[\s(]*(?!\\text\{{\s*(?:for|if)\b){_TEXT}[\s).,]*$")
_UNIT_WORD = (
    r"(?:[hdsy]|hrs?|yrs?|km|mm|min|USD|EUR|\\\$|(?:\\per)?\\(?:hour|day|year)"
    r"|(?:hour|day|week|month|year|minute|cycle|dollar|euro|failure|unit|time unit)s?"
    r"|per(?: unit)? [a-z]+)"
)
_UPRIGHT_UNIT = (
    rf"(?:\\(?:text|textrm|mbox|hbox|mathrm)\s*\{{|\{{\\rm\b)(?:[\s~/]|\\[,; ]|{_UNIT_WORD}\b"
    r"|\\\$|\$?\^\{-1\}\$?)++\}(?:\^\{-1\})?"
)
_UNIT = re.compile(rf"(?<=[\d}}%])(?:(?:[\s~/]|\\[,; $])*{_UPRIGHT_UNIT})+$")
_JOINT = r"[-+=<>/]|\\(?:times|cdot|[lg]eq?|approx|equiv|simeq)(?![A-Za-z])"
_BLANK = rf"(?:\s|{COLUMN}|\\q?quad|\\[,;:! ]|\{{\}}|~"
_BLANK += r"|\\[hv]?phantom\{[^}]*\}|\\hspace\*?\{[^}]*\})*"
_OPENS, _ENDS = re.compile(rf"{_BLANK}({_JOINT})"), re.compile(rf"({_JOINT})\s*(?:\{{\}})?$")
_HAS_RELATION = re.compile(
    r"[=<>]|\\(?:[lg]eq?|approx|equiv|simeq|sim|coloneqq|triangleq)(?![A-Za-z])"
)
_RELATES = re.compile(rf"{_HAS_RELATION.pattern}|\\in\b|\\neq?\b")
_DOTS = r"(?:\\[lc]?dots|\.\.\.|…)"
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
            return len(self.sides) == 2 and bool(re.search(rf",\s*{_DOTS}", self.sides[1]))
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


def _row_text(row: Row, environment: str) -> str:
    """On one line, without a remark at its end."""
    remark = _REMARK.search(row.latex)
    has_more = remark and row.latex[: remark.start()].strip(f"{COLUMN} ")
    latex = row.latex[: remark.start()].rstrip(f"{COLUMN} ") if remark and has_more else row.latex
    text = _ANNOTATED.sub(_relation_for, _in_columns(latex, environment))
    return re.sub(r"=\s*:|\\eqqcolon", r"\\equiv ", text).strip()


def _starts_anew(before: str, text: str, row: Row, environment: str) -> bool:
    opens = _OPENS.match(text)
    if re.match(r"\\(text|mbox)", text) or (before[-1:] in ",;" and not opens):
        return True
    is_whole = _HAS_RELATION.search(text) and _HAS_RELATION.search(before)
    is_negated = opens and opens[1] == "-" and not row.latex.startswith(COLUMN)
    goes_on = _ENDS.search(before) or (opens and (not is_negated or environment == "multline"))
    return bool(is_whole and not goes_on)


def _at_the_break(before: str, text: str) -> tuple[str, str]:
    """Without a sign that is repeated on the new line, or a bracket's invisible ends."""
    opens, ends = _OPENS.match(text), _ENDS.search(before)
    if opens and ends and opens[1] == ends[1]:
        text = text[opens.end() :]
    reopened = re.match(rf"({_BLANK}(?:{_JOINT})?{_BLANK})\\left\s*\.", text)
    if reopened and before.endswith(r"\right."):
        before, text = before.removesuffix(r"\right."), reopened[1] + text[reopened.end() :]
    return before, re.sub(f"^{_BLANK}", "", text)


def _joined(formula: Written) -> list[tuple[str, list[tuple[int, Row]]]]:
    """The lines that belong together as one text, with where each row starts in it."""
    groups: list[tuple[str, list[tuple[int, Row]]]] = []
    for row in formula.rows:
        text = _row_text(row, formula.display)
        if not groups or _starts_anew(groups[-1][0], text, row, formula.display):
            groups.append((text, [(0, row)]))
        else:
            before, text = _at_the_break(groups[-1][0], text)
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
        elif piece.gap == 3 and related and {piece.text, before.text}.isdisjoint(_JOINING):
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


def _is_one_list(last: str, own: str, rest: str) -> bool:
    """Whether a comma stands within a, b > 0; n = 1, 2, ...; or 0 < p, q < 1."""
    if not _RELATES.search(last):
        return "=" not in own or "dots" in rest
    if _RELATES.search(own):
        below, above = r"\d+\s*(<|\\leq?)\s*\S+", r"\S+\s*(<|\\leq?)\s*(\d+|\\infty)"
        return bool(re.fullmatch(below, last) and re.fullmatch(above, own))
    is_a_value = re.match(rf"[-\d.]|{_DOTS}", own) or "dots" in last[-6:]
    return bool(is_a_value or re.match(rf"[^=<>]*?,\s*{_DOTS}", rest))


def _is_a_factor(latex: str) -> bool:
    """Whether what follows a wide space goes on with the formula."""
    is_a_remark = re.match(r"\(?\\(text|mbox)|\(([\w.\s]|\\%)+\)$", latex)
    return not is_a_remark and not _RELATES.search(latex)


def _regrouped(text: str) -> list[tuple[int, int, str]]:
    """Put back together the segments that are one."""
    found: list[tuple[int, int, str]] = []
    for start, stop, end in _segments(text):
        first, last, between = found[-1] if found else (0, 0, "")
        own = _bare(text[start:stop])
        is_listed = between == "," and _is_one_list(_bare(text[first:last]), own, text[start:])
        if is_listed or (between == " " and _is_a_factor(own)):
            found[-1] = first, stop, end
        else:
            found.append((start, stop, end))
    return found


def _equation(text: str, start: int, stop: int, rows: list[tuple[int, Row]]) -> Equation:
    latex = _bare(text[start:stop])
    start = text.find(latex, start)
    outer = _outermost(latex)
    cuts = [piece for piece in outer if piece.kind == "sign" and piece.text in _RELATIONS]
    if len(cuts) > MOST_RELATIONS:
        raise ValueError(f"a chain may have at most {MOST_RELATIONS} steps")
    ends = [0, *(end for piece in cuts for end in (piece.at, piece.stop)), len(latex)]
    sides = [_bare(latex[a:b]) for a, b in zip(ends[::2], ends[1::2], strict=True)]
    places = [start + piece.at for piece in cuts] or [start]
    owners = [[row for offset, row in rows if offset <= at][-1] for at in places]
    found = Equation(sides, [piece.text for piece in cuts], owners, latex=latex)
    found.is_listed = any(piece.text == "," for piece in outer)
    for number, side in enumerate(sides):
        if number and (unit := _UNIT.search(side)):
            side, found.unit = side[: unit.start()], unit[0]
        sides[number] = side.removeprefix(r"\$").strip()
    return found


def _stands_beside(part: Equation, parts: list[Equation]) -> bool:
    """Whether it is a condition or a value for the rest of its line."""
    is_first = part is parts[0]
    if part.is_implied or (is_first and "(" in part.latex and all(p.is_condition for p in parts)):
        return False
    if part.is_condition:
        return len(part.latex) < 60
    is_value = len(part.sides) == 2 and re.fullmatch(r"[\d.]+", part.sides[1])
    return bool(is_value) and not is_first and "(" not in part.latex


def equations_of(formula: Written) -> list[Equation]:
    """In a display, the conditions that stand beside an equation belong to it."""
    found: list[Equation] = []
    early: list[Equation] = []  # conditions that come before their equation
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
            if formula.display and _stands_beside(part, parts):
                is_last = all(other.is_condition for other in parts[number:])
                owners = [e for e in own if not e.conditions] or own[-1:] or found[-1:] * is_last
                for owner in owners:
                    owner.conditions = [*owner.conditions, part]
                early += [part] * (not owners)
            elif own and part.relations and not part.sides[0]:  # a chain that a remark has cut
                own[-1].sides += part.sides[1:]
                own[-1].relations += part.relations
                own[-1].rows += part.rows
            elif part.relations or not number or not formula.display:
                part.conditions, early = early, []
                own.append(part)
        found += own
    return found + early
