"""The examples in the README and docs/ run, and print what the pages show."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from derive.kernels.generating import families

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
each = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


@pytest.mark.parametrize(
    "page", [p for p in PAGES if blocks(p, "(?:python|console)")], ids=lambda page: page.stem
)
def test_the_examples(page, tmp_path):
    def run(*words):
        done = subprocess.run(
            [sys.executable, *words], cwd=tmp_path, capture_output=True, encoding="utf-8"
        )
        has_slips = "verify" in words and "examples/manuscript.tex" in words
        assert done.returncode == has_slips, done.stderr
        return " ".join(done.stdout.split())

    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    for block in blocks(page, "console"):
        for command, shown in re.findall(
            r"^\$ derive (.*)\n([^$]*)", block.replace("\\\n", ""), re.M
        ):
            printed = run("-m", "derive", *shlex.split(command, comments=True))
            for part in shown.split("..."):
                assert " ".join(part.split()) in printed, command
    run("-c", "\n".join(blocks(page, "python")))


@each
def test_the_links(page):
    for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8")):
        assert (page.parent / target).exists(), target


def test_the_accuracy_page_counts_every_kernel():
    page = (ROOT / "docs" / "accuracy.md").read_text("utf-8")
    listed = {name: int(n) for name, n in re.findall(r"^\| `(\w+)` \| (\d+) ", page, re.M)}
    assert listed == {name: len(kernels) for name, kernels in families().items()}
