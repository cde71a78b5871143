"""The audited papers. Each module has a `TITLE` and yields its `claims()`.

A paper's formula is entered as printed, and checked against the project's own derivation. Where a
copy is plainly damaged the evident meaning is entered, and the claim's note says so.
"""

from importlib import import_module

from derive.checking.claims import Audit

PAPERS = (
    "delayed-repair",
    "discounted-shocks",
    "postponed-replacement",
    "used-item",
    "robust-inspection",
)


def audit(name: str) -> Audit:
    if name not in PAPERS:
        raise ValueError(f"unknown paper {name!r}: the papers are {', '.join(PAPERS)}")
    module = import_module(f"derive.papers.{name.replace('-', '_')}")
    return Audit(name, module.TITLE, tuple(module.claims()))
