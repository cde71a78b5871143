"""Write the kernels in generated/, or those of a claims file, and hold them against mpmath."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import sympy as sp

from codegen.atomic import write_text
from codegen.check import Accuracy, accuracy
from codegen.module import Draft, draft, sharing_helpers
from codegen.parts import Parts, label
from derive.basics.results import Result
from derive.decisions.request import one_of
from derive.fitting.likelihood import LIKELIHOODS
from derive.kernels.file_kernels import generate_file, is_current
from derive.numeric.catalogue import CATALOGUE, catalogue_of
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
    def parts(self) -> Parts:
        whole = {} if isinstance(self.expr, tuple) else {label(self.result): self.expr}
        return whole | {k: part for k, part in self.case.working.parts.items() if k not in whole}

    @property
    def doc(self) -> str:
        fixed = [f"{name} = {value}" for name, value in self.case.fixed.items()]
        given = [str(self.case.given)] if sp.S(self.case.given) is not sp.true else []
        scope = f", for {' and '.join(fixed + given)}" if fixed + given else ""
        source = " ".join(self.formulas.doc.partition("Source:")[2].split())
        return f"{self.result}{scope}.\n\nSource: {source}"

    def accuracy(self, backend: str, points: int, seed: int = 0) -> Accuracy:
        """The worst relative error at seeded points of the typical ranges."""
        args = self.args
        domain = {p.symbol: p.typical for p in self.formulas.arguments(self.expr)}
        given = [g for g in (sp.S(self.case.given), *self.rules) if g.free_symbols <= set(args)]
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


def _draft(kernels: Sequence[ShippedKernel], backend: str) -> Draft:
    """A family's module, whose docstring has the model and the meaning of each argument."""
    meanings = {p.name: p.meaning for k in kernels for p in k.formulas.arguments(k.expr)}
    width = max(map(len, meanings), default=0)
    arguments = "\n".join(f"    {name:{width}}  {text}" for name, text in meanings.items())
    return draft(
        {k.name: (k.args, k.expr) for k in kernels},
        backend,
        {k.name: k.doc for k in kernels},
        f"{kernels[0].formulas.doc.strip()}\n\nArguments:\n{arguments}",
        {k.name: k.parts for k in kernels},
    )


def generate(
    file: str | Path | None = None,
    output: str | Path | None = None,
    *,
    backend: str | None = None,
    check: bool = False,
    progress: Callable[[str], None] = lambda _: None,
    **values: float,
) -> Result:
    """Write a claims file's kernels to `output`; with no file, bring generated/ up to date.

    `stale` lists the modules that differed, and `accuracy` has the worst error of each kernel that
    was written. With `check` nothing is written. `values` replace a policy's defaults.
    """
    backends = [one_of("backend", backend, BACKENDS)] if backend else BACKENDS
    if (file is None) != (output is None) or (values and file is None):
        raise ValueError(
            "a claims file and an output go together: derive generate FILE -o MODULE.py"
        )
    if file is not None and output is not None:
        job = Path(file), Path(output), backends[0], values
        if check:
            return Result(stale=[] if is_current(*job) else [str(output)], accuracy={})
        return Result(stale=[str(output)], accuracy=generate_file(*job))

    shipped = families()
    sources = {CATALOGUE.name: catalogue_of(all_variants())}
    for target in backends:
        drafts = {}
        for family, kernels in shipped.items():
            progress(stem := f"{family}_{target}.py")
            drafts[stem] = _draft(kernels, target)
        sources |= sharing_helpers(drafts, target)

    stale, expected = [], {GENERATED / name for name in sources}
    written: dict[str, ShippedKernel] = {}
    for name, source in sources.items():
        path, kernels = GENERATED / name, shipped.get(name.rpartition("_")[0], [])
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
