"""Write the kernels in generated/, or those of a claims file, and hold them against mpmath."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import sympy as sp

from codegen.atomic import write_text
from codegen.check import Accuracy, accuracy
from codegen.module import module_source
from derive.basics.results import Result
from derive.decisions.request import one_of
from derive.fitting.likelihood import LIKELIHOODS
from derive.kernels.file_kernels import generate_file, is_current
from derive.numeric.formulas import BACKENDS, GENERATED, Case, Formulas
from derive.numeric.model import Model
from derive.policies import all_variants

TOLERANCE = 1e-10


@dataclass(frozen=True)
class ShippedKernel:
    """One generated function: its formula, and the domain that it is sampled on."""

    formulas: Formulas
    case: Case
    result: str
    rules: tuple[sp.Basic, ...] = ()

    @property
    def name(self) -> str:
        return f"{self.case.name}_{self.result}"

    @property
    def expr(self) -> Any:
        return self.case.working.kernels[self.result]

    @property
    def args(self) -> list[sp.Symbol]:
        return [p.symbol for p in self.formulas.arguments(self.expr)]

    @property
    def doc(self) -> str:
        fixed = [f"{name} = {value}" for name, value in self.case.fixed.items()]
        given = [str(self.case.given)] if self.case.given is not sp.true else []
        scope = f", for {' and '.join(fixed + given)}" if fixed + given else ""
        source = " ".join(self.formulas.doc.partition("Source:")[2].split())
        return f"{self.result}{scope}.\n\nSource: {source}"

    def accuracy(self, backend: str, points: int, seed: int = 0) -> Accuracy:
        """The worst relative error at seeded points of the typical ranges."""
        args = self.args
        domain = {p.symbol: p.typical for p in self.formulas.arguments(self.expr)}
        given = [g for g in (self.case.given, *self.rules) if g.free_symbols <= set(args)]
        kernel = self.formulas.kernel(self.case, self.result, backend)[1]
        return accuracy(kernel, args, self.expr, domain, points, seed, digits=15, given=given)


def in_words(found: Accuracy) -> str:
    place = ", ".join(f"{name} = {value:.6g}" for name, value in found.at.items())
    words = (
        f"worst relative error {found.error:.1e} of {found.points} points"
        + f", at {place}" * bool(place)
    )
    words += f"; NaN at {found.nans}" * bool(found.nans)
    return words + f"; mpmath has no value at {found.unevaluated} more" * bool(found.unevaluated)


def kernels_of(models: Sequence[Model], *more: Formulas) -> list[ShippedKernel]:
    """The generated kernels of these models, each once."""
    found: dict[tuple[str | None, str], ShippedKernel] = {}
    sets = [(f, m.inputs.rules) for m in models for f in (m.formulas, *m.evaluation.helpers)] + [
        (f, ()) for f in more
    ]
    for formulas, rules in sets:
        for case in formulas.cases:
            for result in case.working.kernels:
                kernel = ShippedKernel(
                    formulas, case, result, tuple(rule.relation for rule in rules)
                )
                found.setdefault((formulas.family, kernel.name), kernel)
    return list(found.values())


def _families(model: Model) -> list[str | None]:
    return [formulas.family for formulas in (model.formulas, *model.evaluation.helpers)]


def families(only: str | None = None) -> dict[str, list[ShippedKernel]]:
    """Every kernel in generated/, or those of one family, by the stem of their modules."""
    grouped: dict[str, list[ShippedKernel]] = {}
    models = [m for m in all_variants() if only in (None, *_families(m))]
    for kernel in kernels_of(models, *(f for f in LIKELIHOODS if only in (None, f.family))):
        grouped.setdefault(str(kernel.formulas.family), []).append(kernel)
    return grouped


def _modules(backends: Sequence[str]) -> Iterator[tuple[Path, str, list[ShippedKernel]]]:
    for family, kernels in families().items():
        table = {k.name: (k.args, k.expr) for k in kernels}
        docs, title = {k.name: k.doc for k in kernels}, f"Kernels of the {family} family."
        for backend in backends:
            source = module_source(table, backend, docs, title)
            yield GENERATED / f"{family}_{backend}.py", source, kernels


def generate(
    file: str | Path | None = None,
    output: str | Path | None = None,
    *,
    backend: str | None = None,
    check: bool = False,
    progress: Callable[[str], None] = lambda _: None,
) -> Result:
    """Write a claims file's kernels to `output`; with no file, bring generated/ up to date.

    `stale` lists the modules that differed, and `accuracy` has the worst error of each kernel that
    was written. With `check` nothing is written.
    """
    backends = [one_of("backend", backend, BACKENDS)] if backend else BACKENDS
    if (file is None) != (output is None):
        raise ValueError(
            "a claims file and an output go together: derive generate FILE -o MODULE.py"
        )
    if file is not None and output is not None:
        job = Path(file), Path(output), backends[0]
        if check:
            return Result(stale=[] if is_current(*job) else [str(output)], accuracy={})
        return Result(stale=[str(output)], accuracy=generate_file(*job))

    stale, expected = [], set()
    written: dict[str, ShippedKernel] = {}
    for path, source, kernels in _modules(backends):
        progress(path.name)
        expected.add(path)
        if not path.exists() or path.read_text("utf-8") != source:
            stale.append(path)
            if not check:
                GENERATED.mkdir(exist_ok=True)
                write_text(path, source)
                written |= {f"{k.formulas.family}.{k.name}": k for k in kernels}
    orphans = sorted({p for b in backends for p in GENERATED.glob(f"*_{b}.py")} - expected)
    for path in [] if check else orphans:
        path.unlink()
    errors = {}
    for name, kernel in written.items():
        progress(f"checking {name}")
        errors[name] = kernel.accuracy(backends[0], points=2)
    return Result(stale=[f"generated/{path.name}" for path in stale + orphans], accuracy=errors)
