import json
import os
import re
import shutil
import subprocess
from dataclasses import replace
from html import unescape
from html.parser import HTMLParser
from pathlib import Path

import pytest
import sympy as sp

import derive
from derive.checking.claims import Audit, Claim, Unpublished
from derive.checking.files import read_claims

EXAMPLE = Path(__file__).parents[2] / "examples" / "refereeing.toml"
HOSTILE = "<script>alert(1)</script><img src=x>"
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --dump-dom"""

# The page is shown in a frame, because a headless window cannot be as narrow as a phone.
PROBE = """<!doctype html><pre id="out"></pre><script>
function measure(frame) {
  const page = frame.contentDocument, box = e => e.getBoundingClientRect();
  const fractions = [...page.querySelectorAll(".finding mfrac")];
  out.textContent = JSON.stringify({
    fractions: fractions.length,
    stacked: fractions.every(f => box(f.children[0]).bottom <= box(f.children[1]).top),
    plots: [...page.images].map(image => image.naturalWidth > 0),
    equations: [...page.querySelectorAll(".equation")].map(e => ({
      words: e.innerText,
      height: box(e.querySelector("math")).height,
    })),
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
  });
}
</script><iframe width="%d" height="900" onload="measure(this)" srcdoc="%s"></iframe>"""


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    example = read_claims(EXAMPLE).audit
    odd = sp.Symbol(rf"\text{{{HOSTILE}}}\href{{https://example.org}}{{a}}")
    claims = [
        *(replace(c, points=2) if isinstance(c, Claim) else c for c in example.claims),
        Claim(HOSTILE, odd, 2 * odd, {odd: (0, 1)}, source=HOSTILE, note=HOSTILE),
        Unpublished("data", HOSTILE),
    ]
    path = tmp_path_factory.mktemp("report") / "report.html"
    derive.verify(Audit(HOSTILE, HOSTILE, claims), report=path)
    return path.read_text("utf-8")


def test_the_page_goes_from_summary_to_versions(page):
    marks = ["Summary", "Findings</h2>", "Counterexample", "<img", "Correction", "discount-factor"]
    places = [page.index(mark) for mark in (*marks, f"sympy {sp.__version__}", "Seed: 0")]
    assert places == sorted(places)


def test_the_page_is_self_contained_and_text_stays_text(page):
    tags, parser = [], HTMLParser()
    parser.handle_starttag = lambda name, attributes: tags.append((name, dict(attributes)))
    parser.feed(page)
    assert "&lt;script&gt;" in page
    assert not {"script", "link"} & {name for name, _ in tags}
    links = [found[key] for _, found in tags for key in ("href", "src") if key in found]
    assert links
    assert all(link.startswith(("#", "data:")) for link in links)


def in_a_browser(page, width, tmp_path):
    probe = tmp_path / "probe.html"
    probe.write_text(PROBE % (width, page.replace("&", "&amp;").replace('"', "&quot;")), "utf-8")
    flags = [*FLAGS.split(), f"--user-data-dir={tmp_path / 'profile'}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")
    shown = subprocess.run(
        [CHROMIUM, *flags, probe.as_uri()], capture_output=True, text=True, timeout=120
    ).stdout
    return json.loads(unescape(re.search(r'<pre id="out">(.*?)</pre>', shown)[1]))


@pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")
@pytest.mark.parametrize("width", [1200, 360])
def test_formulas_render_in_a_browser(page, tmp_path, width):
    seen = in_a_browser(page, width, tmp_path)
    assert seen["fractions"] > 5
    assert seen["stacked"]
    assert seen["plots"] == [True] * 3
    assert seen["overflow"] == 0


@pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")
def test_a_manuscript_is_typeset_in_its_order(tmp_path):
    (manuscript := tmp_path / "paper.md").write_text(
        rf"""Let $$\bar C(T) = \frac{{a}}{{T}} + bT. \tag{{1}}$$
        Then $$\bar C'(T) = \frac{{a}}{{T^2}} + b \tag{{2}}$$
        and $$T\bar C(T) = a + bT^2. \tag{{3}}$$
        Also $$x = \foo\text{{{HOSTILE}}}{" + x" * 40} \tag{{4}}$$"""
    )
    derive.verify(manuscript, report=tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "2</a>: at T = " in page
    seen = in_a_browser(page, 360, tmp_path)
    roles = ["Defines", "refuted 2 Guessed: T in (0, inf)", " 3 Guessed", "Unread"]
    for number, (shown, role) in enumerate(zip(seen["equations"], roles, strict=True), 1):
        assert shown["words"].startswith(f"({number})") and role in shown["words"]
        assert shown["height"] > 0
    assert "\\" not in "".join(shown["words"] for shown in seen["equations"][:3])
    assert seen["fractions"] and seen["stacked"]
    assert seen["plots"] == [True]
    assert seen["overflow"] == 0


def test_verdicts_and_reports_display_as_mathematics():
    x = sp.Symbol("x")
    verdict = derive.check(1 / x, x, where={x: (0, 3)})
    report = derive.verify(Audit("a", "A", [Claim("c", 1 / x, x, {x: (0, 3)})]))
    for shown in (verdict._repr_html_(), report._repr_html_()):
        assert "<mfrac>" in shown
        assert "x = 2, the left side is 0.5" in shown
