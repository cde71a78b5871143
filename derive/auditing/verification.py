"""Check the claims of papers and files."""

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path

from codegen.atomic import write_text
from derive import papers
from derive.auditing.policy_claims import policy_audit
from derive.basics.parameters import Values
from derive.basics.spelling import nearest
from derive.checking.claims import Audit, Statement
from derive.checking.findings import Checked, Section
from derive.checking.runner import BRISK, THOROUGH, run
from derive.manuscripts.reading import Manuscript, read_manuscript
from derive.manuscripts.settling import section_of
from derive.manuscripts.source import MARKDOWN, TEX
from derive.notation.document import placed
from derive.papers import PAPERS
from derive.policies.reading import claims_in
from derive.policies.stated import StatedPolicy, read_with
from derive.reports.page import Report, page

Source = str | os.PathLike[str] | Audit | StatedPolicy


def load(source: Source, values: Values | None = None) -> tuple[Audit, float]:
    """The audit that a source names, and the effort to spend on each of its claims."""
    if isinstance(source, Audit):
        return source, 1
    if isinstance(source, StatedPolicy):
        return policy_audit(source, Path(source.name)), THOROUGH
    if not isinstance(source, str | os.PathLike):
        raise ValueError(f"expected a paper's name or a .toml file, not {source!r}")
    path = Path(source)
    if path.suffix.lower() in (*TEX, *MARKDOWN):
        if values:
            raise ValueError("name=value goes with a .toml file: derive read writes one")
        return read_manuscript(path), 1
    if isinstance(source, str) and path.suffix.lower() != ".toml":
        if source in PAPERS and values:
            raise ValueError(f"name=value goes with a file, not with the paper {source}")
        if source in PAPERS:
            return papers.audit(source), BRISK
        if not path.exists():
            hint = nearest(source, PAPERS) or "."
            raise ValueError(
                f"unknown paper {source!r}{hint} Give a .toml, .tex or .md file, or one of "
                f"{', '.join(PAPERS)}"
            )
    document = read_with(path, values or {})
    with placed(path):
        stated = StatedPolicy(document, str(path)) if document.get("outcome") else None
    if stated:
        return policy_audit(stated, path), THOROUGH
    found = claims_in(document, path).audit
    if not found.claims:
        raise ValueError(f"{path}: there is no [[claim]] to check")
    return found, THOROUGH


def selected(audits: list[Audit], only: Sequence[str]) -> list[Audit]:
    """The claims that these ids, their leading parts or findings name, with their corrections."""
    claims = [claim for audit in audits for claim in audit.claims]
    slips = {(claim.slip.id, claim.id) for claim in claims if claim.slip}

    def named(claim: Statement, start: str) -> bool:
        ids = filter(None, (claim.id, claim.corrects))
        return any(f"{id}-".startswith(f"{start}-") or (start, id) in slips for id in ids)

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
    if report.exists() and (
        report.suffix.lower() in (".toml", ".sty", *TEX) or any(map(report.samefile, inputs))
    ):
        raise ValueError(f"the report would overwrite the claims file or manuscript {report}")


def planned(
    sources: Sequence[Source],
    only: Sequence[str],
    report: str | os.PathLike[str] | None,
    values: Values | None = None,
) -> list[tuple[Audit, float]]:
    """Each audit to check, with its effort. All bad input is refused here, before the work."""
    sources = sources or PAPERS
    if report is not None:
        check_destination(Path(report), sources)
    audits, efforts = zip(*(load(source, values) for source in sources), strict=True)
    return list(zip(selected(list(audits), only) if only else audits, efforts, strict=True))


def checked(audit: Audit, effort: float, progress: Callable[[], None]) -> Section:
    """`progress` is called as each claim is decided."""
    if isinstance(audit, Manuscript):
        return section_of(audit, progress)
    verdicts = run(audit.claims, effort, lambda _: progress())
    results = (
        Checked(audit.name, claim.id, v.verdict, claim.expect, v.evidence, claim, v)
        for claim, v in zip(audit.claims, verdicts, strict=True)
    )
    return Section(audit.name, audit.title, tuple(results), audit.parts, audit.brief)


def reported(sections: Sequence[Section], report: str | os.PathLike[str] | None) -> Report:
    found = Report(tuple(sections))
    if report is not None:
        write_text(Path(report), page(found))
    return found


def verify(
    *sources: Source,
    only: str | Sequence[str] = (),
    report: str | os.PathLike[str] | None = None,
    progress: Callable[[int, int], None] | None = None,
    **values: float,
) -> Report:
    """Check papers (by name; all of them by default), claims files and manuscripts.

    `only` picks claims by id, where "eq-21" also picks "eq-21-a". `report` names an HTML page to
    write. `progress` is told how many claims are done, of how many. `values` fix a file's symbols.
    """
    plan = planned(sources, [only] if only and isinstance(only, str) else only, report, values)
    done, total = count(1), sum(len(audit.claims) for audit, _ in plan)

    def tell() -> None:
        if progress:
            progress(next(done), total)

    return reported([checked(audit, effort, tell) for audit, effort in plan], report)
