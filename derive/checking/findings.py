"""Claims with their verdicts, counted and grouped by source."""

from collections import Counter
from dataclasses import dataclass, field

from derive.checking.claims import VERDICTS, Statement, Verdict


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


@dataclass(frozen=True, repr=False)
class Section:
    """The results for one paper or file."""

    name: str
    title: str
    claims: tuple[Checked, ...]

    @property
    def counts(self) -> dict[str, int]:
        counts = Counter(result.verdict for result in self.claims)
        return {verdict: counts[verdict] for verdict in VERDICTS}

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
        counts, total = Counter(result.verdict for result in self.claims), len(self.claims)
        tally = ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS if counts[verdict])
        return f"{total} claim{'s' * (total != 1)}: {tally}"

    def __repr__(self) -> str:
        return f"<{self.summary}>"
