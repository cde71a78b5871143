"""The verdicts on a manuscript. A claim is refuted only if no reasonable reading saves it."""

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

import sympy as sp

from derive.checking.claims import Claim, Measured, Statement, Unpublished, Verdict
from derive.checking.findings import Checked, Displayed, Section
from derive.checking.runner import run
from derive.manuscripts import doubts
from derive.manuscripts.context import Choice
from derive.manuscripts.probing import Probe, probe
from derive.manuscripts.reading import Manuscript
from derive.manuscripts.readings import Proposal, Reading

MOST_READINGS = 40
SECONDS_TO_PROBE = 30
_HAS_NO_VALUE = re.compile("diverges|undefined|infinit")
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

    def withhold(self, reasons: Iterable[str]) -> None:
        if self.verdict.verdict == "refuted" and (reason := next(iter(reasons), "")):
            evidence = f"{_WITHHELD} {reason}; as read, {self.verdict.evidence}"
            self.verdict = Verdict("undecided", evidence)

    @property
    def outcome(self) -> tuple[str, str]:
        """Its role with a reason, if it is no claim after all."""
        return "definition" if self.proposal.defines else "no claim", self.dismissal


def _measure(settled: Settled, others: list[Reading]) -> Measured:
    strict = None
    if any(defined.conditions for defined in settled.reading.tables.used.values()):
        with suppress(ValueError):
            strict = settled.proposal.reading(Choice(strict=True)).claim
    claims = [(other.claim, other.is_a_large_part) for other in others]
    measure = partial(probe, settled.reading.claim, claims, settled.reading.guessed, strict)
    return Measured(settled.proposal.id, "", measure, seconds=SECONDS_TO_PROBE)


def _tried(pairs: list[tuple[Settled, Reading]]) -> Iterable[tuple[Settled, Reading, Verdict]]:
    verdicts = run([reading.claim for _, reading in pairs])
    return ((*pair, verdict) for pair, verdict in zip(pairs, verdicts, strict=True))


def _refocus(failed: list[Settled]) -> None:
    pairs = [(s, r) for s in failed if (r := s.proposal.focused()).table != s.reading.table]
    for settled, reading, verdict in _tried(pairs):
        settled.reading, settled.verdict = reading, verdict


def _weigh(settled: Settled, others: list[Reading], found: Verdict | None) -> list[Reading]:
    """Dismiss or withhold it as its probe suggests, and give the readings that are worth a try."""
    proposal, reading = settled.proposal, settled.reading
    if found is None:  # a printed number
        settled.withhold(doubts.doubts_of_a_number(proposal, reading, settled.verdict))
        return others
    if not isinstance(found, Probe):
        settled.withhold([f"its other readings could not be tried: {found.evidence}"])
        return []
    settled.dismissal = doubts.no_claim_by_its_failure(proposal, reading, found)
    settled.withhold(doubts.doubts_of_a_formula(proposal, reading, found))
    if settled.dismissal and proposal.relation != "==":
        return []
    if settled.verdict.verdict == "refuted" and _HAS_NO_VALUE.search(settled.verdict.evidence):
        return [others[n] for n in found.differing if _is_a_part(others[n], reading)][:1]
    return [others[n] for n in found.holding[:3]]


def _is_a_part(other: Reading, reading: Reading) -> bool:
    """Whether it is the same claim on a part of a guessed domain."""
    return bool(set(other.table.get("where", ())) & set(other.guessed) & set(reading.guessed))


def _reconsider(failed: list[Settled], manuscript: Manuscript) -> None:
    """Try the other readings of claims that do not hold, and weigh each refutation."""
    others = [
        list(islice(s.proposal.others(s.reading, list(manuscript.facts)), MOST_READINGS))
        for s in failed
    ]
    formulas = [n for n, settled in enumerate(failed) if isinstance(settled.reading.claim, Claim)]
    probes = run([_measure(failed[n], others[n]) for n in formulas])
    found = dict(zip(formulas, probes, strict=True))
    hopes = [
        (settled, reading)
        for n, settled in enumerate(failed)
        if n in found or settled.verdict.verdict == "refuted"
        for reading in _weigh(settled, others[n], found.get(n))
    ]
    for settled, reading, verdict in _tried(hopes):
        # A counterexample between two numbers tells more than one where a side diverges.
        is_plainer = verdict.verdict == settled.verdict.verdict == "refuted"
        if verdict.holds and not settled.verdict.holds:
            settled.reading, settled.verdict, settled.dismissal = reading, verdict, ""
        elif is_plainer and _is_a_part(reading, settled.reading):
            settled.reading, settled.verdict = reading, verdict


def _worth_trying(proposal: Proposal, reading: Reading) -> Statement:
    """A sum or an integral without end of just any function has no value."""
    is_hopeless = reading.tables.unknown and sp.Tuple(*reading.claim.steps).has(sp.oo)
    return Unpublished(proposal.id, doubts.unknown_in(reading)) if is_hopeless else reading.claim


def settle(manuscript: Manuscript, progress: Callable[[], None] = lambda: None) -> list[Settled]:
    pairs = [manuscript.proposals[claim.id] for claim in manuscript.claims]
    verdicts = run([_worth_trying(*pair) for pair in pairs], 1, lambda _: progress())
    found = [Settled(*pair, verdict) for pair, verdict in zip(pairs, verdicts, strict=True)]
    failed = [s for s in found if not s.verdict.holds and "out of time" not in s.verdict.evidence]
    for settled in failed:
        if settled.reading.tables.unknown:
            settled.verdict = Verdict("undecided", doubts.unknown_in(settled.reading))
    _refocus([s for s in failed if not s.reading.tables.unknown])
    for settled in (failed := [s for s in failed if not s.verdict.holds]):
        settled.dismissal = doubts.no_claim_by_its_words(settled.proposal, settled.reading)
    _reconsider([s for s in failed if not s.dismissal and not s.reading.tables.unknown], manuscript)
    for settled in (s for s in found if not s.verdict.holds):
        if settled.proposal.defines:
            settled.dismissal = f"of {settled.proposal.defines}"
        elif not settled.proposal.is_displayed and settled.verdict.verdict == "undecided":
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
    dismissed = {s.proposal.id: s.outcome for s in settled if s.dismissal}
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
