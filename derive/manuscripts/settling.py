"""The verdicts on a manuscript. A claim is refuted only if no reasonable reading saves it."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

import sympy as sp

from derive.checking.claims import Claim, Measured, Statement, Unpublished, Verdict, numeral
from derive.checking.findings import Checked, Displayed, Section
from derive.checking.runner import run
from derive.manuscripts.context import Choice
from derive.manuscripts.notes import is_chosen
from derive.manuscripts.probing import FUNCTIONS, Probe, probe
from derive.manuscripts.reading import Manuscript
from derive.manuscripts.readings import Proposal, Reading

MOST_READINGS = 40
SECONDS_TO_PROBE = 30
_WITHHELD = "not refuted, since"


@dataclass
class Settled:
    proposal: Proposal
    reading: Reading
    verdict: Verdict
    dismissal: str = ""  # why it is no claim after all

    @property
    def is_withheld(self) -> bool:
        """Whether it fails as read, and yet is not refuted."""
        return self.verdict.evidence.startswith(_WITHHELD) or (
            bool(self.reading.tables.unknown) and not self.verdict.holds
        )


def _not_a_claim(proposal: Proposal, reading: Reading, found: Probe) -> str:
    cues, tables = proposal.cues, reading.tables
    assert isinstance(claim := reading.claim, Claim)
    if chosen := [name for name in sorted(tables.symbols) if is_chosen(name)]:
        return f"it is said of one value, {chosen[0]}, for which the text has no formula"
    if cues.rough:
        return "the text calls it an approximation"
    if claim.relation != "==":
        is_partial = found.holds_somewhere and found.one_sided and not cues.universal
        return "it may be a condition" * bool(is_partial or (cues.to_solve and not cues.universal))
    if FUNCTIONS in found.one_sided and not tables.unknown:
        return "it may be a condition on an arbitrary function"
    is_lopsided = found.one_sided and not (
        found.is_one_letter and not (cues.to_solve or cues.at_an_optimum)
    )
    is_stationary = 0 in claim.steps and sp.Tuple(*claim.steps).has(sp.Derivative)
    is_fixed_point = any(side.is_Symbol for side in claim.steps)
    if found.changes_sign and (
        is_lopsided
        or cues.to_solve
        or cues.at_an_optimum
        or is_fixed_point
        and not found.is_one_letter
        and not proposal.step
    ):
        return "it holds for some values only, and so may be an equation to solve"
    if (cues.to_solve and found.one_sided) or is_stationary:
        return "it may be an equation to solve"
    return ""


def _doubts(proposal: Proposal, reading: Reading, found: Probe) -> list[str]:
    tables, cues = reading.tables, proposal.cues
    assert isinstance(claim := reading.claim, Claim)
    sides = sp.Tuple(*claim.steps)
    written = f"{proposal.left.latex} {proposal.right.latex}"
    reasons = {
        _unknown(reading): tables.unknown,
        "it holds for some values of the symbols whose domains are guessed": found.rests_on_guesses,
        "it holds wherever both sides are finite": found.holds_somewhere and not found.differs,
        "it uses a definition outside the range that was given for it": found.leaves_a_definition,
        "its numbers may be rounded": found.is_close
        and re.search(r"\.\d", written + str(tables.define)),
        "the functions may be related in a way that was not read": len(
            set(tables.functions.values())
        )
        > 1
        or (len(tables.functions) > 1 and found.one_sided),
        "the text may mean a particular law": tables.functions and cues.particular,
        "the text assumes more of the functions": tables.functions
        and cues.qualified
        and found.holds_somewhere,
        "the side of the limit is not given": any(
            str(limit.args[3]) == "+-" for limit in sides.atoms(sp.Limit)
        ),
        "the formula in the text may be a definition": not proposal.is_displayed
        and found.one_sided,
    }
    return [*proposal.doubts, *tables.doubts, *(why for why, applies in reasons.items() if applies)]


def _doubts_of_a_number(proposal: Proposal, reading: Reading, verdict: Verdict) -> list[str]:
    ties = [proposal.context.ties[name] for name in reading.table.get("where", ())]
    computed, printed = map(float, verdict.values)
    error = abs(computed - printed) / max(abs(computed), abs(printed))
    last_digit = 10.0 ** int(numeral(verdict.values[1]).as_tuple().exponent)
    is_rough = (
        proposal.relation == "≈" or proposal.cues.rough or re.search(r"\.\d", proposal.left.latex)
    )
    reasons = {
        "it is only said to be near": is_rough
        and (error < 0.01 or abs(computed - printed) < 2 * last_digit),
        "it may come from values with more digits than are shown": error < 0.05
        and any(tie.is_rounded for tie in ties),
        "the words around it may change a value": ties and proposal.cues.has_numbers,
        "it may be an equation to solve": ties
        and proposal.cues.to_solve
        and not any(t.sentence == proposal.position[2] for t in ties),
        "it may be in another unit": proposal.unit and error > 0.8,
    }
    return [
        *proposal.doubts,
        *reading.tables.doubts,
        *(why for why, applies in reasons.items() if applies),
    ]


def _withheld(settled: Settled, doubts: Sequence[str]) -> None:
    if doubts and settled.verdict.verdict == "refuted":
        settled.verdict = Verdict(
            "undecided", f"{_WITHHELD} {doubts[0]}; as read, {settled.verdict.evidence}"
        )


def _measure(settled: Settled, others: list[Reading]) -> Measured:
    strict = None
    if any(defined.conditions for defined in settled.reading.tables.used.values()):
        with suppress(ValueError):
            strict = settled.proposal.reading(Choice(strict=True)).claim
    measure = partial(
        probe, settled.reading.claim, [r.claim for r in others], settled.reading.guessed, strict
    )
    return Measured(settled.proposal.id, "", measure, seconds=SECONDS_TO_PROBE)


def _reconsider(failed: list[Settled], manuscript: Manuscript) -> None:
    """Try the other readings of claims that do not hold, then weigh each refutation."""
    refocused = [(s, r) for s in failed if (r := s.proposal.focused()).table != s.reading.table]
    for (settled, reading), verdict in zip(
        refocused, run([r.claim for _, r in refocused]), strict=True
    ):
        settled.reading, settled.verdict = reading, verdict
    failed = [settled for settled in failed if not settled.verdict.holds]
    others = [
        list(islice(s.proposal.others(s.reading, list(manuscript.facts)), MOST_READINGS))
        for s in failed
    ]
    formulas = [n for n, settled in enumerate(failed) if isinstance(settled.reading.claim, Claim)]
    probes = dict(
        zip(formulas, run([_measure(failed[n], others[n]) for n in formulas]), strict=True)
    )
    hopes = []
    for n, settled in enumerate(failed):
        found = probes.get(n)
        if isinstance(found, Probe):
            settled.dismissal = _not_a_claim(settled.proposal, settled.reading, found)
            if not (settled.dismissal and settled.proposal.relation != "=="):
                hopes += [(settled, others[n][k]) for k in found.holding[:3]]
            _withheld(
                settled,
                _doubts(settled.proposal, settled.reading, found)
                + ["another reading holds where it was tried"] * bool(found.holding),
            )
        elif found is not None:
            _withheld(settled, [f"its other readings could not be tried: {found.evidence}"])
        elif settled.verdict.verdict == "refuted":
            hopes += [(settled, reading) for reading in others[n]]
            _withheld(
                settled, _doubts_of_a_number(settled.proposal, settled.reading, settled.verdict)
            )
    for (settled, reading), verdict in zip(hopes, run([r.claim for _, r in hopes]), strict=True):
        if verdict.holds and not settled.verdict.holds:
            settled.reading, settled.verdict, settled.dismissal = reading, verdict, ""


def _unknown(reading: Reading) -> str:
    return f"the text does not say what {', '.join(dict.fromkeys(reading.tables.unknown))} is"


def _worth_trying(proposal: Proposal, reading: Reading) -> Statement:
    """A sum or an integral without end of just any function has no value."""
    is_hopeless = reading.tables.unknown and sp.Tuple(*reading.claim.steps).has(sp.oo)
    return Unpublished(proposal.id, _unknown(reading)) if is_hopeless else reading.claim


def settle(manuscript: Manuscript, progress: Callable[[], None] = lambda: None) -> list[Settled]:
    pairs = [manuscript.proposals[claim.id] for claim in manuscript.claims]
    verdicts = run([_worth_trying(*pair) for pair in pairs], 1, lambda _: progress())
    found = [Settled(*pair, verdict) for pair, verdict in zip(pairs, verdicts, strict=True)]
    failed = [s for s in found if not s.verdict.holds and "out of time" not in s.verdict.evidence]
    for settled in failed:
        if settled.reading.tables.unknown:
            settled.verdict = Verdict("undecided", _unknown(settled.reading))
    _reconsider([settled for settled in failed if not settled.reading.tables.unknown], manuscript)
    for settled in found:
        if not settled.proposal.is_displayed and settled.verdict.verdict == "undecided":
            settled.dismissal = settled.dismissal or settled.verdict.evidence
    return found


def _checked(paper: str, settled: Settled) -> Checked:
    """A manuscript expects nothing of a claim that cannot be decided."""
    verdict, step = settled.verdict, settled.proposal.step
    claim = replace(
        settled.reading.claim, expect="undecided" if verdict.verdict == "undecided" else "holds"
    )
    evidence = f"{step} fails: " * bool(step and verdict.verdict == "refuted") + verdict.evidence
    return Checked(paper, claim.id, verdict.verdict, claim.expect, evidence, claim, verdict)


def displayed_after(manuscript: Manuscript, settled: Sequence[Settled]) -> tuple[Displayed, ...]:
    dismissed = {s.proposal.id: ("no claim", s.dismissal) for s in settled if s.dismissal}
    chosen = {claim.id for claim in manuscript.claims}
    return tuple(
        replace(
            one,
            parts=tuple(
                dismissed.get(text, (role, text)) if role == "claim" else (role, text)
                for role, text in one.parts
            ),
        )
        for one in manuscript.displayed
        if chosen == set(manuscript.proposals) or chosen & set(one.claims)
    )


def section_of(manuscript: Manuscript, progress: Callable[[], None]) -> Section:
    settled = settle(manuscript, progress)
    results = tuple(_checked(manuscript.name, s) for s in settled if not s.dismissal)
    return Section(
        manuscript.name, manuscript.title, results, displayed=displayed_after(manuscript, settled)
    )
