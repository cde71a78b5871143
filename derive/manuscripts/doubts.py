"""What stands in the way of refuting a claim that fails: it may be no claim, or be misread."""

import re
from collections.abc import Iterator

import sympy as sp
from sympy.core.function import AppliedUndef

from derive.checking.claims import Verdict, numeral
from derive.manuscripts.notes import is_chosen
from derive.manuscripts.probing import FUNCTIONS, Probe
from derive.manuscripts.readings import BINDS, Proposal, Reading

_DERIVATIVE = re.compile(r"'|\\prime|\\partial|frac\{\{?(\\rm |\\mathrm\{)?d\b|frac\{d[A-Z]|/d")
_TO_SOLVE = "it holds for some values only, and so may be an equation to solve"


def unknown_in(reading: Reading) -> str:
    names = list(dict.fromkeys(reading.tables.unknown))
    return f"the text does not say what {' and '.join(names)} {'are' if names[1:] else 'is'}"


def no_claim_by_its_words(proposal: Proposal, reading: Reading) -> str:
    cues = proposal.cues
    if cues.denied:
        return "the text says that it does not hold"
    if "printed" in reading.table:
        return ""
    if chosen := [name for name in sorted(reading.tables.symbols) if is_chosen(name)]:
        return f"it is said of one value, {chosen[0]}, for which the text has no formula"
    if cues.rough:
        return "the text calls it an approximation"
    if reading.tables.unknown and cues.to_solve:
        return "it may be an equation to solve"
    is_a_condition = proposal.relation != "==" and cues.to_solve and not cues.universal
    return "it may be a condition" if is_a_condition else ""


def _is_an_evaluation(proposal: Proposal) -> bool:
    """Whether the right side works out an integral, a sum, or a defined function's derivative."""
    left, right = proposal.left, proposal.right
    if BINDS.search(left.latex) and not BINDS.search(right.latex):
        return not any(count for _, count in right.uses)
    own = (left.uses - right.uses) & set(proposal.context.definitions)
    slopes = [bool(_DERIVATIVE.search(side.latex)) for side in (left, right)]
    return slopes == [True, False] and any(count for _, count in own)


def no_claim_by_its_failure(proposal: Proposal, reading: Reading, found: Probe) -> str:
    cues, sides = proposal.cues, reading.claim.steps
    if proposal.relation != "==":
        is_partial = found.holds_somewhere and found.one_sided and not cues.universal
        return "it may be a condition" if is_partial else ""
    if FUNCTIONS in found.one_sided:
        return "it may be a condition on an arbitrary function"
    has_the_optimum = any(is_chosen(name) for name, _ in reading.tables.used)
    is_said = cues.to_solve or (cues.at_an_optimum and not has_the_optimum)
    if not found.one_sided and (has_the_optimum or _is_an_evaluation(proposal)):
        is_said = False
    is_fixed_point = any(side.is_Symbol for side in sides) and not proposal.step
    is_lopsided = (found.one_sided or is_fixed_point) and not found.is_one_letter
    if found.changes_sign and (is_said or is_lopsided):
        return _TO_SOLVE
    is_stationary = 0 in sides and sp.Tuple(*sides).has(sp.Derivative)
    has_roots = proposal.right.latex == "0" and not BINDS.search(proposal.left.latex)
    has_roots &= not proposal.step and not any(count for _, count in proposal.left.uses)
    is_an_update = sides[0].is_Symbol and sides[0] in sides[1].free_symbols and not proposal.step
    if is_stationary or has_roots or is_an_update or (cues.to_solve and found.one_sided):
        return "it may be an equation to solve"
    return ""


def _of_its_functions(proposal: Proposal, reading: Reading, found: Probe) -> Iterator[str]:
    context, cues = proposal.context, proposal.cues
    left, right = (context.ends(side.uses) for side in (proposal.left, proposal.right))
    if len(reading.tables.functions) > 1 and any(count for _, count in left ^ right):
        yield "the functions may be related in a way that was not read"
    lives = {
        name for name, _ in {*left, *right, *reading.tables.used} if context.lives.group_of(name)
    }
    if lives & context.lives.renewals:
        has_a_limit = sp.Tuple(*reading.claim.steps).has(sp.oo, sp.Limit)
        is_given = any(isinstance(side, AppliedUndef) for side in reading.claim.steps)
        is_more = lives - context.lives.renewals or found.one_sided or proposal.relation != "=="
        if has_a_limit or is_given or is_more:
            yield "it may rest on what the text does not say of the number of renewals"
    if cues.particular:
        yield "the text may mean a particular law"
    if cues.qualified and found.holds_somewhere and proposal.relation != "==":
        yield "the text assumes more of the functions"


def doubts_of_a_formula(proposal: Proposal, reading: Reading, found: Probe) -> Iterator[str]:
    yield from (*proposal.doubts, *reading.tables.doubts)
    if found.rests_on_guesses:
        yield "it holds for some values of the symbols whose domains are guessed"
    if found.holds_somewhere and not found.differs:
        yield "it holds wherever both sides are finite"
    if found.leaves_a_definition:
        yield "it uses a definition outside the range that was given for it"
    written = [proposal.left.latex, proposal.right.latex, *reading.tables.define.values()]
    if found.is_close and re.search(r"\.\d", " ".join(written)):
        yield "its numbers may be rounded"
    if reading.tables.functions:
        yield from _of_its_functions(proposal, reading, found)
    limits = sp.Tuple(*reading.claim.steps).atoms(sp.Limit)
    if any(str(limit.args[3]) == "+-" for limit in limits):
        yield "the side of the limit is not given"
    if found.one_sided and not proposal.is_displayed:
        yield "the formula in the text may be a definition"
    if found.holding:
        yield "another reading holds where it was tried"


def doubts_of_a_number(proposal: Proposal, reading: Reading, verdict: Verdict) -> Iterator[str]:
    yield from (*proposal.doubts, *reading.tables.doubts)
    cues, ties = proposal.cues, [proposal.context.ties[n] for n in reading.table.get("where", ())]
    computed, printed = map(float, verdict.values)
    error = abs(computed - printed) / max(abs(computed), abs(printed))
    last_digit = 10.0 ** int(numeral(verdict.values[1]).as_tuple().exponent)
    is_rough = proposal.relation == "≈" or cues.rough or re.search(r"\.\d", proposal.left.latex)
    if is_rough and (error < 0.01 or abs(computed - printed) < 2 * last_digit):
        yield "it is only said to be near"
    if error < 0.05 and any(tie.is_rounded for tie in ties):
        yield "it may come from values with more digits than are shown"
    in_use = " ".join([proposal.left.latex, *(tie.value.text for tie in ties)])
    if ties and cues.numbers - set(re.findall(r"[\d.]+", in_use)):
        yield "the words around it may change a value"
    if cues.not_computed:
        yield "the number may be a target or a measurement"
    if ties and cues.to_solve and all(tie.sentence != proposal.position[2] for tie in ties):
        yield "it may be an equation to solve"
    if (proposal.unit and error > 0.8) or (ties and cues.has_several_units):
        yield "its values may be in different units"
