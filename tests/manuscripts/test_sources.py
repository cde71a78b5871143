"""Files, macros and environments, up to the point where an equation is cut into its sides."""

import random
from pathlib import Path

import pytest

from derive.manuscripts.reading import read_manuscript

CASES = Path(__file__).parents[1] / "cases" / "manuscripts"


def read(tmp_path, text, name="paper.tex", **others):
    for other, content in others.items():
        (tmp_path / other.replace("_", ".")).write_text(content)
    (path := tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return read_manuscript(path)


def sides(manuscript):
    return [
        (c.id, *("".join(side.split()).strip("$") for side in c.typed)) for c in manuscript.claims
    ]


def test_macros_files_and_conditionals(tmp_path):
    text = r"""\usepackage{amsmath,mine}
    \newcommand{\sq}[2][2]{#2^{#1}} \def\be#1\ee{\begin{equation}#1\end{equation}}
    \newenvironment{eq}{\begin{equation*}}{\end{equation*}} \newif\ifdraft
    \begin{document}
    % \[ 1 = 2 \]
    \iffalse \ifdraft \fi \[ 1 = 3 \] \else \be \sq{x} = x\cdot x \ee \fi
    \ifdraft \[ 1 = 4 \] \fi \verb|$$1=5$$| \begin{verbatim} \[ 1 = 6 \] \end{verbatim}
    \input{part}
    \end{document} \[ 1 = 7 \]"""
    found = read(
        tmp_path,
        text,
        part_tex="\n\\begin{eq}\\sq[3]y = \\half 2y^3\\end{eq}",
        mine_sty=r"\def\half{\frac12\cdot}",
    )
    assert sides(found) == [("1", "x^{2}", r"x\cdotx"), ("line-2", "y^{3}", r"\frac12\cdot2y^3")]
    assert [Path(claim.place).name for claim in found.claims] == ["paper.tex:6", "part.tex:2"]


def test_a_claim_is_named_after_its_row(tmp_path):
    text = r"""\numberwithin{equation}{section} \section{A}
    \begin{align} 2a &= a + a \nonumber \\ &= 3a - a \label{both} \\
      2b &= b + b & 2c &= c + c \\ 2u &= u + u \tag{U} \end{align}
    \begin{subequations} \begin{gather} 2x = x + x \\ -y = y - 2y \end{gather} \end{subequations}"""
    ids = [claim.id for claim in read(tmp_path, text).claims]
    assert ids == ["both-step-1", "both-step-2", "1.2", "1.2-2", "U", "1.3a", "1.3b"]


def test_markdown_keeps_prices_and_code_apart(tmp_path):
    text = "It costs $5, or $6.\n\n    $$1 = 2$$\n\n`$$1 = 3$$` <!-- $$1 = 4$$ -->\n"
    text += "```math\n2x = x + x\n```\n$$2y = y + y \\quad (7)$$\n$$2z = z + z$$\n(8)\n"
    assert [row[0] for row in sides(read(tmp_path, text, "paper.md"))] == ["line-7", "7", "8"]


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8-sig", "utf-16"])
def test_how_it_was_saved_changes_nothing(tmp_path, encoding):
    text = (CASES / "minimal-repair.tex").read_text().replace("A machine", "A café machine")
    saved = read(tmp_path, text.replace("\n", "\r\n").encode(encoding))
    plain = read(tmp_path, text)
    assert (saved.claims, saved.displayed) == (plain.claims, plain.displayed)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (r"\def\a{x\a} $\a$", r"paper.tex:1: the macro \\a expands without end"),
        (r"\def\a#1{\a{#1#1}} $\a x$", "expands without end"),
        (r"\input{../secret}", "outside the manuscript's folder"),
        (r"\input{paper}", "takes itself in"),
        (r"\begin{equation} a = b", "is not closed"),
        ("x" * 2_000_001, "at most 2,000,000 bytes"),
        (r"\[x\] and " * 1001, "at most 1,000 displayed"),
        (b"%PDF\0\0", "not a text file"),
    ],
    ids=range(8),
)
def test_refusals(tmp_path, text, cause):
    with pytest.raises(ValueError, match=cause):
        read(tmp_path, text)


def test_a_missing_file_is_named(tmp_path):
    with pytest.warns(UserWarning, match="there is no file tables"):
        assert len(read(tmp_path, r"\input{tables} \[2x = x + x\]").claims) == 1


@pytest.mark.parametrize("name", ["minimal-repair.tex", "delay-time.md"])
def test_a_damaged_manuscript_is_read_or_refused(tmp_path, name):
    text, rng, equations = (CASES / name).read_text(), random.Random(0), 0
    for _ in range(6):
        damaged = "".join(c for c in text if c in "$\n" or rng.random() > 0.01)
        try:
            equations += len(read(tmp_path, damaged, name).displayed)
        except ValueError as problem:
            assert "is not closed" in str(problem)
    assert equations
