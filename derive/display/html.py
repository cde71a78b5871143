"""The templates of a page, and a verdict as Jupyter shows it."""

from functools import cache
from typing import Any

import jinja2

from derive.display.curves import plot
from derive.display.mathml import mathml


def templates(*packages: str) -> jinja2.Environment:
    """Those of these packages, which may use the parts that are here."""
    loaders = [jinja2.PackageLoader(package) for package in (*packages, "derive.display")]
    environment = jinja2.Environment(
        loader=jinja2.ChoiceLoader(loaders),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.globals.update(mathml=mathml, plot=plot)
    return environment


@cache
def _parts() -> Any:
    return templates().get_template("verdict.html").module


def verdict_fragment(verdict: object) -> str:
    return str(_parts().notebook_verdict(verdict))
