"""A report as the data that `--json` prints."""

from typing import Any

from derive.checking.findings import Checked, Finding, Findings, Section


def _claim(result: Checked) -> dict[str, Any]:
    keys = ("paper", "id", "verdict", "expected", "evidence", "finding", "weight")
    found = {key: getattr(result, key) for key in keys} | {"own": result.claim.own}
    if result.claim.place:
        found |= {"place": result.claim.place, "note": result.claim.note}
    if proof := result.details.proof:
        keys_of_step = ("statement", "rule", "conditions", "scope")
        found["proof"] = [{key: getattr(step, key) for key in keys_of_step} for step in proof]
    return found


def _finding(finding: Finding) -> dict[str, Any]:
    return {
        "paper": finding.claims[0].paper,
        "id": finding.id,
        "weight": finding.weight,
        "summary": finding.summary,
        "claims": [result.id for result in finding.claims],
    }


def _counts(section: Section) -> dict[str, Any]:
    return {
        "paper": section.name,
        "claims": section.counts_of(own=False),
        "own": section.counts_of(own=True),
        "findings": len(section.distinct),
    }


def _equations(section: Section) -> list[dict[str, Any]]:
    keys = ("id", "place", "role", "reason", "claims")
    return [
        {"paper": section.name, "latex": r" \\ ".join(one.latex)}
        | {k: getattr(one, k) for k in keys}
        for one in section.displayed
    ]


def record(report: Findings) -> dict[str, Any]:
    return {
        "claims": [_claim(result) for result in report.claims],
        "findings": [_finding(finding) for finding in report.distinct],
        "counts": [_counts(section) for section in report.sections],
        "equations": [one for section in report.sections for one in _equations(section)],
    }
