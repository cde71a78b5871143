"""The place that a reader of LaTeX has reached, and what it has been told of the names."""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from derive.notation import vocabulary
from derive.notation.latex.pieces import CLOSERS, Piece, depth_change, pieces_of
from derive.notation.syntax import Syntax
from derive.notation.tokens import Misread


@dataclass(frozen=True)
class Known:
    """A function whose name ends in `_`, such as `P_`, takes its subscripts as first arguments."""

    functions: Mapping[str, int] = field(default_factory=dict)  # their arguments, or 0 for any
    symbols: Collection[str] = ()
    quantities: bool = False  # whether any E[...] or P(...) may stand for a name
    has_laws: bool = False  # whether they are a policy's Expectation and Probability


class Cursor:
    def __init__(self, text: str, known: Known) -> None:
        self.text, self.known, self.pieces = text, known, pieces_of(text)
        self.index = self.nesting = 0
        self.bars = 0  # that are open
        self.indices: list[str] = []  # of the sums that are open
        # While an integrand is read: its differential, once that is found in a numerator.
        self.differentials: list[tuple[Syntax, Syntax | None]] | None = None

    # The grammar supplies these.
    def expression(self) -> Syntax:
        raise NotImplementedError

    def condition(self) -> Syntax:
        raise NotImplementedError

    def term(self) -> Syntax:
        raise NotImplementedError

    def factor(self) -> Syntax:
        raise NotImplementedError

    def argument(self) -> Syntax:
        raise NotImplementedError

    def starts_a_factor(self) -> bool:
        raise NotImplementedError

    @property
    def here(self) -> Piece:
        return self.ahead(0)

    def ahead(self, count: int = 1) -> Piece:
        return self.pieces[min(self.index + count, len(self.pieces) - 1)]

    def sees(self, *signs: str) -> bool:
        return self.here.kind == "sign" and self.here.text in signs

    def take(self, *signs: str) -> Piece | None:
        return self.next() if self.sees(*signs) else None

    def next(self) -> Piece:
        piece, self.index = self.here, min(self.index + 1, len(self.pieces) - 1)
        return piece

    def expect(self, sign: str) -> None:
        if not self.take(sign):
            raise self.unexpected(sign)

    def refusal(self, cause: str, at: int | None = None) -> Misread:
        return Misread(cause, self.text, self.here.at if at is None else at)

    def unexpected(self, wanted: str) -> Misread:
        piece = self.here
        if piece.text == r"\dots":
            return self.refusal("the terms that dots stand for would be a guess")
        if piece.text in (r"\pm", r"\mp"):
            return self.refusal(f"{piece.text} stands for two values")
        if piece.kind == "begin":
            return self.refusal(f"the environment {piece.text[:40]} is not read")
        found = "the end" if piece.kind == "end" else piece.text[:40]
        return self.refusal(f"expected {wanted}, not {found}")

    def closing(self, start: int | None = None) -> int:
        """The index of the piece that closes the bracket here, or that of the end."""
        depth = 0
        for index in range(self.index if start is None else start, len(self.pieces)):
            if not (depth := depth + depth_change(self.pieces[index])):
                return index
        return len(self.pieces) - 1

    def after_the_script(self) -> Piece:
        """What follows the subscript or superscript that starts here."""
        return self.ahead(self.closing(self.index + 1) + 1 - self.index)

    def inside(self, start: int) -> list[str]:
        """What the bracket at this index holds."""
        return [piece.text for piece in self.pieces[start + 1 : self.closing(start)]]

    def outermost(self) -> list[Piece]:
        """What the bracket here holds, without the insides of further brackets."""
        found, depth = [], 0
        for piece in self.pieces[self.index + 1 : self.closing()]:
            found += [piece] * (not depth)
            depth += depth_change(piece)
        return found

    def attempt(self, read: Callable[[], Syntax | None]) -> Syntax | None:
        """What `read` finds, or None with the place unchanged."""
        before = self.index
        try:
            found = read()
        except Misread:
            found = None
        self.index = before if found is None else self.index
        return found

    @contextmanager
    def enclosed(self, integrand: bool = False) -> Iterator[None]:
        """Within brackets, where no bar or integral from outside can end."""
        before = self.bars, self.differentials
        self.bars, self.nesting = 0, self.nesting + 1
        self.differentials = self.differentials if integrand else None
        try:
            if self.nesting > vocabulary.MOST_NESTING:
                raise self.refusal(f"nested more than {vocabulary.MOST_NESTING} deep")
            yield
        finally:
            (self.bars, self.differentials), self.nesting = before, self.nesting - 1

    def bracketed(self, read: Callable[[], Syntax]) -> list[Syntax]:
        """The list, with commas, in the brackets that open here."""
        closer = CLOSERS[self.next().text]
        with self.enclosed():
            parts = [read()]
            while self.take(",", ";"):
                parts.append(read())
        self.expect(closer)
        return parts

    def braced(self, read: Callable[[], Syntax]) -> Syntax:
        self.expect("{")
        with self.enclosed():
            found = read()
        self.expect("}")
        return found
