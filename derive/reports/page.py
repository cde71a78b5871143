"""A report as one self-contained HTML page, and its parts for Jupyter."""

import platform
from functools import cache
from importlib.metadata import version
from typing import Any

import jinja2

from derive.checking.claims import VERDICTS, WEIGHTS
from derive.checking.findings import Findings, counted
from derive.checking.sampling import SEED
from derive.display.html import templates
from derive.reports.statements import (
    domain_text,
    is_in_latex,
    latex_lines,
    text_definitions,
    text_lines,
)

PACKAGES = ("renewal-derive", "sympy", "mpmath", "python-flint", "numpy", "scipy", "numba")


@cache
def _environment() -> jinja2.Environment:
    environment = templates("derive.reports")
    helpers = (counted, domain_text, is_in_latex, latex_lines, text_definitions, text_lines)
    environment.globals.update({f.__name__: f for f in helpers}, VERDICTS=VERDICTS, WEIGHTS=WEIGHTS)
    return environment


class Report(Findings):
    """What `verify` returns: findings that Jupyter shows as mathematics."""

    def _repr_html_(self) -> str:
        parts: Any = _environment().get_template("parts.html").module
        return str(parts.notebook_report(self))


def page(report: Findings) -> str:
    versions = {"Python": platform.python_version()} | {name: version(name) for name in PACKAGES}
    template = _environment().get_template("page.html")
    return template.render(report=report, versions=versions, seed=SEED)
