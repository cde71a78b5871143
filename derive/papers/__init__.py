"""The audited papers. Each module has a `TITLE` and yields its `claims()`.

A paper's formula is entered as printed, and checked against the project's own derivation. The
copies were read by machine, and docs/papers/README.md has the one rule for their damage.
"""

import re
from dataclasses import replace
from importlib import import_module

from derive.checking.claims import Audit, Statement
from derive.papers.names import defined

PAPERS = (
    "used-item",  # the quickest comes first
    "delayed-repair",
    "discounted-shocks",
    "postponed-replacement",
    "robust-inspection",
)


def _sourced(claim: Statement) -> Statement:
    """Read the claim's place in the paper from its id: eq-21-a is "eq. (21)"."""
    found = re.match(
        r"(eq|remark|table|section|appendix|theorem|event|definition)-([\w.]+)", claim.id
    )
    if not found or claim.source:
        return claim
    kind, number = found.groups()
    place = f"eq. ({number})" if kind == "eq" else f"{kind.capitalize()} {number.upper()}"
    return replace(claim, source=place)


def audit(name: str) -> Audit:
    if name not in PAPERS:
        raise ValueError(f"unknown paper {name!r}: the papers are {', '.join(PAPERS)}")
    module = import_module(f"derive.papers.{name.replace('-', '_')}")
    claims = tuple(defined(_sourced(claim)) for claim in module.claims())
    return Audit(name, module.TITLE, claims, brief=True)
