"""A report as terminal output: for each source its counts, then its findings by weight."""

from collections import Counter
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

from rich.console import Console
from rich.text import Text

from derive.checking.claims import WEIGHTS, Measured
from derive.checking.findings import Checked, Findings, Section, counted
from derive.notation.tokens import printable
from derive.reports.statements import domain_text, text_definitions, text_lines

STYLES = {"proved": "green", "confirmed": "green", "refuted": "red", "undecided": "yellow"}
Row = tuple[str, str]


def _console() -> Console:
    console = Console(highlight=False)
    if not console.is_terminal:
        console.width = 120
    return console


def _plain(words: str, style: str = "") -> Text:
    return Text(printable(words), style)


def _hanging(console: Console, lead: Text, words: Text, indent: int) -> None:
    """`lead` and then `words`, wrapped with the later lines indented."""
    for line in words.wrap(console, max(console.width - indent, 20), overflow="fold"):
        line.rstrip()
        console.print(lead + line, soft_wrap=True)
        lead = Text(" " * indent)


def _heading(result: Checked, weighed: bool = True) -> Text:
    source = f" ({result.claim.source})" if result.claim.source else ""
    is_quiet = result.as_expected or result.claim.place  # a manuscript is expected to be right
    surprise = "" if is_quiet else f"  UNEXPECTED (expected: {result.expected})"
    return Text.assemble(
        _plain(f"{result.claim.place}: " if result.claim.place else ""),
        _plain(result.verdict, f"bold {STYLES[result.verdict]}"),
        "  ",
        _plain(result.id, "bold"),
        _plain(source),
        _plain(f": {WEIGHTS[result.weight]}" if result.weight and weighed else ""),
        _plain(surprise, "bold red"),
    )


def _rows(label: str, lines: Iterable[str]) -> list[Row]:
    return [(label * (n == 0), line) for n, line in enumerate(filter(None, lines))]


def _formula(lines: list[str]) -> list[str]:
    return [" ".join(lines)] if sum(map(len, lines)) < 64 else lines


def _corrected(result: Checked, correction: Checked, known: list[str]) -> list[Row]:
    lines = _formula(text_lines(correction.claim))
    lines[-1:] = [f"{''.join(lines[-1:])}  [{correction.verdict}]"]
    if isinstance(correction.claim, Measured) and correction.evidence != result.evidence:
        lines.append(correction.evidence)
    new = [line for line in text_definitions(correction.claim) if line not in known]
    return _rows("correction", lines) + _rows("where", new)


def _in_full(console: Console, section: Section, result: Checked) -> None:
    claim, step = result.claim, result.details.step
    definitions = text_definitions(claim, step)
    rows = _rows("claimed", _formula(text_lines(claim, step))) + _rows("where", definitions)
    if result.verdict != "refuted":  # a counterexample says where
        rows += _rows("for", [domain_text(claim)])
    rows += _rows("found", [result.evidence])
    rows += _rows("proof", (f"{n}. {line}" for n, line in enumerate(result.details.proof, 1)))
    summary = claim.slip.summary if claim.slip and not result.details.holds else ""
    rows += _rows("note", [summary, claim.note])
    for correction in section.corrections(result):
        rows += _corrected(result, correction, definitions)
    console.print()
    console.print(_heading(result), soft_wrap=True)
    for label, words in rows:
        _hanging(console, Text.assemble((f"  {label:<12}", "dim")), _plain(words), 14)


def _in_brief(console: Console, section: Section) -> None:
    def entry(id: str, words: str) -> None:
        _hanging(console, Text("  "), _plain(f"{id}: ", "bold") + _plain(words), 4)

    for weight, findings in groupby(section.distinct, lambda finding: finding.weight):
        console.print(_plain(WEIGHTS[weight].capitalize(), "bold red"))
        for finding in findings:
            entry(finding.id, finding.summary)
    if undecided := [result for result in section.remaining if result.as_expected]:
        console.print(_plain("Undecided", "bold yellow"))
        for result in undecided:
            entry(result.id, (result.claim.slip and result.claim.slip.summary) or result.evidence)
    if surprises := [result for result in section.claims if not result.as_expected]:
        console.print(_plain("Not as expected", "bold red"))
        for result in surprises:
            entry(result.id, f"{result.verdict}, {result.evidence}")


def _in_order(console: Console, section: Section, everything: bool) -> None:
    """A manuscript: a line for each equation and claim, then the refutations in full."""
    results = {result.id: result for result in section.claims}

    def line(result: Checked) -> None:
        evidence = result.evidence if everything or result.verdict == "undecided" else ""
        words = "; ".join(filter(None, (evidence, result.claim.note)))
        console.print(_heading(result, False) + _plain(f": {words}" * bool(words)), soft_wrap=True)

    console.print(_plain(f"{section.title}: {section.roles}", "dim"), soft_wrap=True)
    for one in section.displayed:
        if one.reason:
            console.print(_plain(f"{one.place}: ({one.id}) {one.reason}", "dim"), soft_wrap=True)
        for id in one.claims:
            if id in results:
                line(results.pop(id))
    for result in results.values():
        line(result)
    for finding in section.distinct:
        _in_full(console, section, finding.claims[0])


def show_section(section: Section, everything: bool = False, chosen: bool = False) -> None:
    """One source. `everything` adds a line for each claim that holds; `chosen` shows it in full."""
    if not section.claims and not section.displayed:
        return
    console = _console()
    counts = _plain(f": {counted(len(section.distinct), 'finding')} in {section.summary}")
    console.print(Text.assemble(_plain(section.name, "bold underline"), counts), soft_wrap=True)
    if section.brief and not (everything or chosen):
        _in_brief(console, section)
    elif section.displayed and not chosen:
        _in_order(console, section, everything)
    else:
        console.print(_plain(section.title, "dim"), soft_wrap=True)
        found = [result for finding in section.distinct for result in finding.claims]
        shown = {result.id for result in section.findings}
        others = [result for result in section.claims if not result.is_finding]
        apart = [result for result in others if chosen and result.claim.corrects not in shown]
        for result in (*found, *section.remaining, *apart):
            _in_full(console, section, result)
        if everything and not chosen:
            console.print()
            for result in others:
                words = "; ".join(filter(None, (result.evidence, result.claim.note)))
                console.print(_heading(result) + _plain(f": {words}"), soft_wrap=True)
    console.print()


def show_outcome(report: Findings, in_full: bool = False, page: Path | None = None) -> None:
    console = _console()
    if weights := Counter(finding.weight for finding in report.distinct):
        tally = "; ".join(f"{WEIGHTS[weight]}: {count}" for weight, count in weights.items())
        console.print(f"{counted(weights.total(), 'finding')} ({tally}).", soft_wrap=True)
    surprises = [result.id for result in report.claims if not result.as_expected]
    outcome = f"Not as expected: {', '.join(surprises)}" if surprises else "All as expected"
    if all(section.displayed for section in report.sections):
        outcome = f"Refuted: {', '.join(surprises)}" if surprises else "None is refuted"
    console.print(_plain(f"{report.summary}. {outcome}.", "bold"), soft_wrap=True)
    if page:
        console.print(_plain(f"The report is in {page}"), soft_wrap=True)
    elif not in_full:
        hint = "--only ID or --all gives the detail, and --report FILE.html a page to hand on."
        console.print(hint, soft_wrap=True)
