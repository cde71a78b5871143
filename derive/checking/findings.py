"""Claims with their verdicts, counted, and grouped by source and into distinct findings."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from derive.checking.claims import VERDICTS, WEIGHTS, Printed, Statement, Verdict, numeral

ROLES = ("claim", "definition", "unread", "no claim")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _off_in_the_last_digit(computed: str, text: str) -> bool:
    try:
        value, printed = numeral(computed), numeral(text)
    except ValueError:  # infinite, or not real
        return False
    unit = Decimal(1).scaleb(int(printed.as_tuple().exponent))
    return abs(value - printed) < min(unit * Decimal("1.5"), abs(value) / 20)


@dataclass(frozen=True)
class Checked:
    """One claim with its verdict."""

    paper: str
    id: str
    verdict: str
    expected: str
    evidence: str
    claim: Statement = field(repr=False)
    details: Verdict = field(repr=False)

    @property
    def as_expected(self) -> bool:
        return self.expected == ("holds" if self.details.holds else self.verdict)

    @property
    def is_finding(self) -> bool:
        return not self.details.holds or not self.as_expected

    @property
    def finding(self) -> str | None:
        """The id of the distinct finding that this claim is part of."""
        if self.verdict != "refuted" or self.claim.own:
            return None
        return self.claim.slip.id if self.claim.slip else self.id

    @property
    def weight(self) -> str | None:
        """One of `WEIGHTS`, if it is part of a finding."""
        if self.finding is None:
            return None
        if self.claim.slip and self.claim.slip.weight:
            return self.claim.slip.weight
        if not isinstance(self.claim, Printed):
            return "formula"
        values = self.details.values
        return "digit" if values and _off_in_the_last_digit(*values) else "number"


@dataclass(frozen=True)
class Finding:
    """One mistake in a source, with the claims that are refuted because of it."""

    id: str
    claims: tuple[Checked, ...] = field(repr=False)

    @property
    def weight(self) -> str:
        return next(w for w in WEIGHTS if any(result.weight == w for result in self.claims))

    @property
    def summary(self) -> str:
        first = self.claims[0]
        note = "" if first.claim.place else first.claim.note  # a manuscript's holds the guesses
        return (first.claim.slip and first.claim.slip.summary) or note or first.evidence


@dataclass(frozen=True)
class Displayed:
    """A displayed equation of a manuscript, and what each of its relations was taken for: a
    "claim" with its id, or a "definition", "no claim" or "unread" with a reason."""

    id: str
    place: str
    latex: tuple[str, ...]  # its rows
    parts: tuple[tuple[str, str], ...]

    @property
    def claims(self) -> list[str]:
        return [text for role, text in self.parts if role == "claim"]

    @property
    def role(self) -> str:
        return min((role for role, _ in self.parts), key=ROLES.index)

    @property
    def reason(self) -> str:
        """What is to be said of the parts that are no claims."""
        others = (
            f"{role}{' ' if role == 'definition' else ': '}{text}"
            for role, text in self.parts
            if role != "claim"
        )
        return "; ".join(dict.fromkeys(others))


def _counts(results: Sequence[Checked]) -> dict[str, int]:
    counts = Counter(result.verdict for result in results)
    return {verdict: counts[verdict] for verdict in VERDICTS}


def _tally(results: Sequence[Checked], noun: str) -> str:
    verdicts = ", ".join(f"{n} {verdict}" for verdict, n in _counts(results).items() if n)
    return f"{counted(len(results), noun)}: {verdicts}" if results else counted(0, noun)


def _summary(results: Sequence[Checked]) -> str:
    """The sources' claims, and apart from them the checks of our own."""
    theirs, ours = ([r for r in results if r.claim.own == own] for own in (False, True))
    if not ours:
        return _tally(theirs, "claim")
    failed = sum(not result.details.holds for result in ours)
    outcome = f"{failed} not confirmed" if failed else "all hold" if len(ours) > 1 else "it holds"
    return f"{_tally(theirs, 'claim')}; {counted(len(ours), 'check')} of our own: {outcome}"


@dataclass(frozen=True, repr=False)
class Section:
    """The results for one paper or file."""

    name: str
    title: str
    claims: tuple[Checked, ...]
    parts: tuple[tuple[Any, Any], ...] = ()  # as in its `Audit`
    brief: bool = False
    displayed: tuple[Displayed, ...] = ()  # if it is a manuscript

    @property
    def counts(self) -> dict[str, int]:
        """The verdicts on all that was checked."""
        return _counts(self.claims)

    def counts_of(self, own: bool) -> dict[str, int]:
        """The verdicts on the checks of our own, or on the source's claims."""
        return _counts([result for result in self.claims if result.claim.own == own])

    @property
    def summary(self) -> str:
        return _summary(self.claims)

    @property
    def roles(self) -> str:
        """What a manuscript's displayed equations were taken for."""
        counts = Counter(one.role for one in self.displayed)
        words = ("checked", "defining", "unread", "with no claim")
        tally = ", ".join(f"{counts[role]} {w}" for role, w in zip(ROLES, words, strict=True))
        return f"{counted(len(self.displayed), 'displayed equation')}, {tally}"

    @property
    def distinct(self) -> list[Finding]:
        """The distinct findings, the heaviest first."""
        groups: dict[str, list[Checked]] = {}
        for result in self.claims:
            if result.finding is not None:
                groups.setdefault(result.finding, []).append(result)
        found = [Finding(id, tuple(results)) for id, results in groups.items()]
        return sorted(found, key=lambda finding: list(WEIGHTS).index(finding.weight))

    @property
    def remaining(self) -> list[Checked]:
        """What is undecided or unexpected, and no part of a distinct finding."""
        return [result for result in self.findings if result.finding is None]

    @property
    def findings(self) -> list[Checked]:
        return [result for result in self.claims if result.is_finding]

    def corrections(self, finding: Checked) -> list[Checked]:
        return [result for result in self.claims if result.claim.corrects == finding.id]


@dataclass(frozen=True, repr=False)
class Findings:
    """The results for all that was checked."""

    sections: tuple[Section, ...]

    @property
    def claims(self) -> list[Checked]:
        return [result for section in self.sections for result in section.claims]

    @property
    def findings(self) -> list[Checked]:
        """The claims that do not hold, and any that was expected not to."""
        return [result for result in self.claims if result.is_finding]

    @property
    def ok(self) -> bool:
        """Whether every claim got the verdict that was expected of it."""
        return all(result.as_expected for result in self.claims)

    @property
    def summary(self) -> str:
        return _summary(self.claims)

    @property
    def distinct(self) -> list[Finding]:
        """The distinct findings of all the sources, the heaviest first."""
        found = [finding for section in self.sections for finding in section.distinct]
        return sorted(found, key=lambda finding: list(WEIGHTS).index(finding.weight))

    def __repr__(self) -> str:
        return f"<{self.summary}>"
