"""A report as one self-contained HTML page, and its parts for Jupyter."""

import platform
from functools import cache
from importlib.metadata import version
from typing import Any

import jinja2

from derive.checking.claims import VERDICTS, Verdict
from derive.checking.sampling import SEED
from derive.checking.verification import Report
from derive.reports.mathml import mathml
from derive.reports.plots import plot
from derive.reports.statements import domain_text, latex_lines, text_lines

PACKAGES = ("renewal-derive", "sympy", "mpmath", "gmpy2", "numpy", "scipy", "numba")


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("derive.reports"),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.globals.update(
        VERDICTS=VERDICTS,
        mathml=mathml,
        plot=plot,
        latex_lines=latex_lines,
        text_lines=text_lines,
        domain_text=domain_text,
    )
    return environment


def _parts() -> Any:
    return _environment().get_template("parts.html").module


def page(report: Report) -> str:
    versions = {"Python": platform.python_version()} | {name: version(name) for name in PACKAGES}
    template = _environment().get_template("page.html")
    return template.render(report=report, versions=versions, seed=SEED)


def report_fragment(report: Report) -> str:
    return str(_parts().notebook_report(report))


def verdict_fragment(verdict: Verdict) -> str:
    return str(_parts().notebook_verdict(verdict))
