"""A report as terminal output: the summary, then the findings."""

from pathlib import Path

from rich.console import Console
from rich.table import Table
from rich.text import Text

from derive.checking.claims import VERDICTS, Measured
from derive.checking.findings import Checked, Findings, Section
from derive.notation.tokens import printable
from derive.reports.statements import change_lines, text_lines

STYLES = {"proved": "green", "confirmed": "green", "refuted": "red", "undecided": "yellow"}
LONGEST_SIDE = 220  # characters; the page has the rest


def _plain(words: str, style: str = "") -> Text:
    return Text(printable(words), style)


def _formula(lines: list[str]) -> Text:
    lines = [
        line if len(line) <= LONGEST_SIDE else f"{line[: LONGEST_SIDE - 4]} ..." for line in lines
    ]
    return Text(" " if sum(map(len, lines)) < 64 else "\n").join(map(_plain, lines))


def _heading(result: Checked) -> Text:
    source = f" ({result.claim.source})" if result.claim.source else ""
    surprise = "" if result.as_expected else f"  UNEXPECTED (expected: {result.expected})"
    return Text.assemble(
        _plain(result.verdict, f"bold {STYLES[result.verdict]}"),
        "  ",
        _plain(result.id, "bold"),
        _plain(source),
        _plain(surprise, "bold red"),
    )


def _finding(console: Console, section: Section, result: Checked) -> None:
    claimed = text_lines(result.claim, result.details.step)
    rows = [("claimed", _formula(claimed)), ("found", _plain(result.evidence))]
    rows.append(("note", _plain(result.claim.note)))
    for correction in section.corrections(result):
        lines = change_lines(result.claim, correction.claim) or text_lines(correction.claim)
        rows.append(("correction", _formula(lines) + f"  [{correction.verdict}]"))
        if isinstance(correction.claim, Measured) and not result.evidence.startswith(
            correction.evidence[:30]
        ):
            rows.append(("", _plain(correction.evidence)))
    console.print()
    console.print(_heading(result))
    for label, words in rows:
        for line in (
            words.wrap(console, max(console.width - 14, 20), overflow="fold") if words else ()
        ):
            line.rstrip()
            console.print(Text.assemble((f"  {label:<12}", "dim"), line), soft_wrap=True)
            label = ""


def _summary(console: Console, report: Findings) -> None:
    table = Table(box=None, pad_edge=False)
    table.add_column(overflow="fold")
    for name in ("claims", *VERDICTS):
        table.add_column(name, justify="right")
    for section in report.sections:
        counts = (len(section.claims), *section.counts.values())
        table.add_row(_plain(section.name), *map(str, counts))
    console.print(table)


def show(report: Findings, everything: bool = False, page: Path | None = None) -> None:
    console = Console(highlight=False)
    if not console.is_terminal:
        console.width = 120
    _summary(console, report)
    for section in report.sections:
        if section.findings or everything:
            console.print()
            console.print(_plain(f"{section.name}: {section.title}", "bold underline"))
        for result in section.findings:
            _finding(console, section, result)
        if everything:
            console.print()
            for result in section.claims:
                if not result.is_finding:
                    console.print(_heading(result) + _plain(f": {result.evidence}"), soft_wrap=True)
    surprises = [result.id for result in report.claims if not result.as_expected]
    outcome = f"Not as expected: {', '.join(surprises)}" if surprises else "All as expected"
    console.print()
    console.print(_plain(f"{report.summary}. {outcome}.", "bold"), soft_wrap=True)
    if page:
        console.print(_plain(f"The report is in {page}"), soft_wrap=True)
    elif not everything:
        console.print("--all lists every claim, and --report FILE.html writes a page to hand on.")
