"""What is read from the habits of different authors. Nothing here is checked, so it is quick."""

import pytest

from derive.manuscripts.reading import read_manuscript


def read(tmp_path, text, name="paper.tex"):
    (path := tmp_path / name).write_text(text)
    manuscript = read_manuscript(path)
    return manuscript, [first for _, first in manuscript.proposals.values()]


@pytest.mark.parametrize(
    ("notation", "name"),
    [
        (r"\begin{tabular}{lp{5cm}} $Q(t)$, $q(t)$ & Cdf and pdf.\\ \end{tabular}", "a.tex"),
        (r"\begin{description}\item[$q(\cdot)$] Density \item[$Q$] Cdf \end{description}", "a.tex"),
        ("| Symbol | Meaning |\n|---|---|\n| $Q(t)$ | the life's distribution |\n", "a.md"),
        ("- $a$: an age\n- $Q(t)$: **distribution function**\n", "a.md"),
        (r"It has the distribution $Q$, and $q = Q'$.", "a.tex"),
    ],
)
def test_notation_gives_the_kinds(tmp_path, notation, name):
    _, claims = read(tmp_path, notation + "\nSo $$\\int_0^T q(t)dt = Q(T)$$", name)
    assert claims[-1].tables.functions == {"Q(t)": "cdf"}
    assert not claims[-1].tables.doubts


def test_words_about_something_else_give_no_kind(tmp_path):
    _, claims = read(tmp_path, "$K(t)$ is the cost under the distribution. $$2K(t) = K(2t)$$")
    assert claims[-1].tables.unknown == ["K"]


@pytest.mark.parametrize(
    ("text", "defined"),
    [
        (r"$$CR(T) = c/T$$ So $$2CR(2T) = c/T$$", "CR(T)"),
        (r"$$\boxed{A_\infty = 1/c}$$ So $$cA_\infty = 1$$", "A_infty"),
        (r"$$2y = y'(t)$$ Its solution is $$y(t) = e^{2t}$$ So $$y(0) = 1$$", "y(t)"),
        (r"$$T^2 + T = c \tag{4}$$ Let $Q(T)$ be the left side of (4). $$Q(1) = 2$$", "Q(T)"),
        (r"Let $P(K = n) = 2^{-n}$. Then $$2P(K = m + 1) = 2^{-m}$$", "P_K_eq(n)"),
        (r"Let $G^{(j)}(x) = x^j$. Then $$xG^{(j-1)}(x) = x^j$$", "G_order_(j, x)"),
        (r"The density is $f(t) = 1/b$ for $0<t<b$. So $$\int_0^b f(t)dt = 1$$", "f(t)"),
        (r"Let $C(T) = T^2$. Then $$\dv{C}{T} = 2T$$", "C(T)"),
    ],
)
def test_later_equations_use_what_is_defined(tmp_path, text, defined):
    assert list(read(tmp_path, text)[1][-1].tables.define) == [defined]


def test_a_probability_and_a_mean_in_words(tmp_path):
    text = r"It has distribution $F(t)$ with mean $\mu$, and works with probability $p$. "
    manuscript, (first,) = read(tmp_path, text + r"$$\int_0^\infty pt\,dF(t) = p\mu$$")
    ((proposal, _),) = manuscript.proposals.values()
    assert first.symbols["p"] == "(0, 1)"
    assert "mu" in proposal.focused().tables.define


def test_chains_in_plain_tex_and_with_remarks(tmp_path):
    text = r"""$$\eqalignno{2a&=a+a&(3)\cr&=3a-a.&(4)\cr}$$ Also $$2b=b+b\eqno(A.1)$$ and
    \begin{align*} 2c &= c+c && \text{by the rule for $c$} \\ &= 3c-c \tag{5} \end{align*}"""
    ids = [claim.id for claim in read(tmp_path, text)[0].claims]
    assert ids == ["3", "4", "A.1", "5-step-1", "5-step-2"]


def test_units_are_no_factors_and_words_are_no_units(tmp_path):
    text = r"Let $L = 2T$ and $T = 1{,}200\,\text{h}$. $$L = 2400.0\hbox{ hours} \quad (5\%)$$"
    _, (number, formula) = read(tmp_path, text + r"Also $$M/2 = \frac12\text{MTTF}.$$")
    assert (number.table["printed"], number.table["where"]) == ("2400.0", {"T": "1200"})
    assert "MTTF" in formula.symbols


def test_the_slope_of_a_mere_symbol_is_not_zero(tmp_path):
    manuscript, claims = read(tmp_path, r"Let $C > 0$. Then $$\frac{dC}{dT} = 2T$$")
    assert not claims
    assert manuscript.displayed[0].reason == "unread: the text does not say how C varies"
