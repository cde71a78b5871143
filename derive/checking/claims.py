"""What can be claimed, and what the checker can say of it."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from decimal import Decimal
from typing import Any

import sympy as sp

from derive.display.curves import Curves
from derive.proving.steps import Step

VERDICTS = ("proved", "confirmed", "refuted", "undecided")
EXPECTATIONS = ("holds", "refuted", "undecided")
RELATIONS = {"==": "=", "<=": r"\le", "<": "<", ">=": r"\ge", ">": ">"}  # with their LaTeX
WEIGHTS = {  # of a finding, the heaviest first
    "formula": "a wrong formula or conclusion",
    "number": "a wrong number",
    "digit": "a last digit",
    "copy": "possibly the copy's fault",
}
_NUMERAL = re.compile(r"[-+]?(\d{1,99}\.?\d{0,99}|\.\d{1,99})([eE][-+]?\d{1,3})?", re.ASCII)
Functions = Mapping[Any, str | sp.Lambda] | Sequence[Mapping[Any, str | sp.Lambda]]


def numeral(text: str) -> Decimal:
    """A printed number, with the digits that it shows."""
    plain = re.sub(r"\s*[×x*·]\s*10\^\(?([-+]?\d+)\)?$", r"e\1", text.strip().replace("−", "-"))
    if not _NUMERAL.fullmatch(plain):
        raise ValueError(f'a printed number looks like "5.50" or "1.5e-3", not {text!r}')
    return Decimal(plain)


@dataclass(frozen=True)
class Verdict:
    """One of `proved`, `confirmed`, `refuted` and `undecided`, with the evidence for it."""

    verdict: str
    evidence: str
    _: KW_ONLY
    point: Mapping[str, str] = field(default_factory=dict)  # the counterexample
    values: tuple[str, ...] = ()  # both sides there
    step: int | None = None  # step n of a chain leads from steps[n - 1] to steps[n]
    curves: Curves | None = field(default=None, repr=False)
    latex: str = field(default="", repr=False, compare=False)
    proof: tuple[Step, ...] = field(default=(), repr=False)
    provisional: bool = field(default=False, repr=False)  # it stands if the check is cut short

    def __post_init__(self) -> None:
        if self.verdict not in VERDICTS:
            raise ValueError(f"a verdict is one of {', '.join(VERDICTS)}, not {self.verdict!r}")

    @property
    def holds(self) -> bool:
        return self.verdict in ("proved", "confirmed")

    def __bool__(self) -> bool:
        return self.holds

    def __str__(self) -> str:
        return f"{self.verdict}: {self.evidence}"

    def _repr_html_(self) -> str:
        from derive.display.html import verdict_fragment

        return verdict_fragment(self)


@dataclass(frozen=True)
class Slip:
    """One mistake in a source. The claims that fail by it are one finding."""

    id: str
    weight: str = ""  # by default, the checker weighs it
    summary: str = ""  # a plain sentence or two

    def __post_init__(self) -> None:
        if self.weight and self.weight not in WEIGHTS:
            raise ValueError(f"weight is one of {', '.join(WEIGHTS)}, not {self.weight!r}")


@dataclass(frozen=True)
class Statement:
    """What every kind of claim has. `expect` decides the exit status, never the verdict."""

    id: str
    _: KW_ONLY
    source: str = ""
    place: str = ""  # in a manuscript, as "paper.tex:112"
    expect: str = "holds"
    note: str = ""  # what is wrong, or how the formula was read
    corrects: str = ""  # the id of the refuted claim that this one corrects
    seconds: float | None = None  # replaces the default time limit
    typed: tuple[str, ...] = ()  # the expressions as a claims file has them
    written: tuple[sp.Expr, ...] = ()  # or as a paper has them, with its names for their parts
    definitions: tuple[tuple[Any, Any], ...] = ()  # of the names in those: texts, or expressions
    slip: Slip | None = None  # if it fails
    own: bool = False  # a check of the auditor's own work, and no claim of the source

    def __post_init__(self) -> None:
        if self.expect not in EXPECTATIONS:
            raise ValueError(f"expect is one of {', '.join(EXPECTATIONS)}, not {self.expect!r}")


@dataclass(frozen=True, kw_only=True)
class Symbolic(Statement):
    """What a `Claim` and a `Chain` share. Each holds within its `where`, wherever `given` is true.

    A domain is `(low, high)`, text such as "integer [1, 12]", or a fixed number. `functions` gives
    each arbitrary function its kind, `{Function("R"): "survival"}`, or lists particular stand-ins,
    `[{Function("R"): Lambda(t, exp(-t))}, ...]`, which are used in turn.
    """

    given: Sequence[Any] = ()
    functions: Functions = ()
    points: int | None = None
    digits: int | None = None


@dataclass(frozen=True)
class Claim(Symbolic):
    """`lhs relation rhs`."""

    lhs: Any
    rhs: Any
    where: Mapping[sp.Symbol, Any] = field(default_factory=dict)
    relation: str = "=="

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.relation not in RELATIONS:
            raise ValueError(f"relation is one of {', '.join(RELATIONS)}, not {self.relation!r}")

    @property
    def steps(self) -> tuple[Any, Any]:
        return self.lhs, self.rhs


@dataclass(frozen=True)
class Chain(Symbolic):
    """Each of `steps` equals the next; `reasons[n]` says why steps[n] leads to steps[n + 1]."""

    steps: Sequence[Any]
    where: Mapping[sp.Symbol, Any] = field(default_factory=dict)
    reasons: Sequence[str] = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        if len(self.steps) < 2:
            raise ValueError("a chain needs at least two steps")

    @property
    def relation(self) -> str:
        return "=="


@dataclass(frozen=True)
class Printed(Statement):
    """`value`, an expression or a picklable function of nothing, rounds or truncates to `text`."""

    text: str
    value: Any
    at: Mapping[sp.Symbol, Any] = field(default_factory=dict)  # for the symbols in `value`


@dataclass(frozen=True)
class Measured(Statement):
    """A statement in words that `measure`, a picklable function of nothing, decides."""

    statement: str
    measure: Callable[[], Verdict]


@dataclass(frozen=True)
class Unpublished(Statement):
    """A claim that cannot be checked, because its inputs are not given."""

    reason: str


@dataclass(frozen=True)
class Audit:
    """The claims of one paper or file."""

    name: str
    title: str
    claims: Sequence[Statement]
    parts: tuple[tuple[sp.Expr, sp.Expr], ...] = ()  # each use of a definition, and its value
    brief: bool = False  # its slips have summaries, which will do for the terminal
