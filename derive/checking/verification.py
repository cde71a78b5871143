"""Check the claims of papers and files."""

import difflib
import os
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from derive.checking.claims import VERDICTS, Audit, Statement, Verdict
from derive.checking.parser import nearest
from derive.checking.runner import BRISK, THOROUGH, run

Source = str | os.PathLike[str] | Audit


@dataclass(frozen=True)
class Result:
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
    claims: tuple[Result, ...]

    @property
    def counts(self) -> dict[str, int]:
        counts = Counter(result.verdict for result in self.claims)
        return {verdict: counts[verdict] for verdict in VERDICTS}

    @property
    def findings(self) -> list[Result]:
        return [result for result in self.claims if result.is_finding]

    def corrections(self, finding: Result) -> list[Result]:
        return [result for result in self.claims if result.claim.corrects == finding.id]


@dataclass(frozen=True, repr=False)
class Report:
    sections: tuple[Section, ...]

    @property
    def claims(self) -> list[Result]:
        return [result for section in self.sections for result in section.claims]

    @property
    def findings(self) -> list[Result]:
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

    def _repr_html_(self) -> str:
        from derive.reports.page import report_fragment

        return report_fragment(self)


def load(source: Source) -> tuple[Audit, float]:
    """The audit that a source names, and the effort to spend on each of its claims."""
    if isinstance(source, Audit):
        return source, 1
    if not isinstance(source, str | os.PathLike):
        raise ValueError(f"expected a paper's name or a .toml file, not {source!r}")
    path = Path(source)
    if isinstance(source, str) and path.suffix.lower() != ".toml":
        from derive.papers import PAPERS, audit

        if source in PAPERS:
            return audit(source), BRISK
        if not path.exists():
            near = difflib.get_close_matches(source, list(PAPERS), 1)
            hint = f"did you mean {near[0]}? " if near else ""
            raise ValueError(
                f"unknown paper {source!r}; {hint}Give a .toml file or one of {', '.join(PAPERS)}"
            )
    from derive.checking.files import read_claims

    found = read_claims(path).audit
    if not found.claims:
        raise ValueError(f"{path}: there is no [[claim]] to check")
    return found, THOROUGH


def selected(audits: list[Audit], only: Sequence[str]) -> list[Audit]:
    """The claims that these ids or their leading parts name, with their corrections."""

    def named(claim: Statement, start: str) -> bool:
        return any(f"{id}-".startswith(f"{start}-") for id in (claim.id, claim.corrects) if id)

    claims = [claim for audit in audits for claim in audit.claims]
    for start in only:
        if not any(named(claim, start) for claim in claims):
            hint = nearest(start, (claim.id for claim in claims))
            raise ValueError(f"no claim has the id {start!r}{hint}")
    return [
        replace(audit, claims=[c for c in audit.claims if any(named(c, start) for start in only)])
        for audit in audits
    ]


def check_destination(report: Path, sources: Sequence[Source]) -> None:
    """Refuse before the work is done, not after."""
    if report.is_dir() or not report.parent.is_dir():
        cause = "it is a folder" if report.is_dir() else f"there is no folder {report.parent}"
        raise ValueError(f"cannot write the report to {report}: {cause}")
    inputs = [Path(s) for s in sources if isinstance(s, str | os.PathLike) and Path(s).exists()]
    if report.exists() and (report.suffix.lower() == ".toml" or any(map(report.samefile, inputs))):
        raise ValueError(f"the report would overwrite the claims file {report}")


def verify(
    *sources: Source,
    only: str | Sequence[str] = (),
    report: str | os.PathLike[str] | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Report:
    """Check papers (by name; all of them by default) and claims files.

    `only` picks claims by id, where "eq-21" also picks "eq-21-a". `report` names an HTML page to
    write. `progress` is told how many claims are done, of how many.
    """
    if not sources:
        from derive.papers import PAPERS

        sources = tuple(PAPERS)
    if report is not None:
        check_destination(Path(report), sources)
    loaded = [load(source) for source in sources]
    audits = [audit for audit, _ in loaded]
    if only:
        audits = selected(audits, [only] if isinstance(only, str) else only)
    claims = [claim for audit in audits for claim in audit.claims]
    efforts = [e for audit, (_, e) in zip(audits, loaded, strict=True) for _ in audit.claims]
    done = iter(range(1, len(claims) + 1))
    verdicts = iter(
        run(claims, efforts, progress and (lambda _: progress(next(done), len(claims))))
    )
    sections = []
    for audit in audits:
        results = (
            Result(audit.name, claim.id, v.verdict, claim.expect, v.evidence, claim, v)
            for claim, v in zip(audit.claims, verdicts, strict=False)
        )
        sections.append(Section(audit.name, audit.title, tuple(results)))
    found = Report(tuple(sections))
    if report is not None:
        from derive.reports.page import page

        Path(report).write_text(page(found), encoding="utf-8")
    return found
