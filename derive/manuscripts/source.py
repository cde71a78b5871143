"""The characters and commands of a manuscript's files, without comments and code."""

import codecs
import re
import warnings
from pathlib import Path
from typing import NamedTuple

TEX, MARKDOWN = (".tex", ".ltx", ".latex"), (".md", ".markdown", ".txt", ".rmd", ".qmd")
LARGEST = 2_000_000  # bytes, in all the files
MOST_FILES = 200

_WORD = r"\\[A-Za-z@]+|\\.|\n[ \t]*\n\s*|[ \t]+|."
_IN_TEX = re.compile(
    r"""(?P<skip>%[^\n]*(?:\n[ \t]*(?=\S))?
    | \\(?:verb\*?|lstinline)(?P<bar>[^A-Za-z\s{\[])[^\n]*?(?P=bar) | \\(?:url|lstinline)\{[^}\n]*\}
    | \\begin\{(?P<code>[vV]erbatim\*?|lstlisting|minted|comment|alltt|filecontents\*?)\}
      .*?(?:\\end\{(?P=code)\}|\Z))|"""
    + _WORD,
    re.DOTALL | re.VERBOSE,
)
_IN_MARKDOWN = re.compile(
    r"""(?P<skip><!--.*?(?:-->|\Z)
    | ^[ \t]*(?P<fence>`{3,}+|~{3,}+).*?(?:^[ \t]*(?P=fence)|\Z)
    | (?<!`)(?P<ticks>`++)[^\n]*?(?P=ticks))|"""
    + _WORD,
    re.DOTALL | re.VERBOSE | re.MULTILINE,
)
_MATH_FENCE = re.compile(r"^[ \t]*```+[ \t]*\{?math\}?[ \t]*$([^`]*)```+", re.MULTILINE)
_LIST_ITEM = re.compile(r"\s*([-*+]|\d+[.)])\s")


class Mark(NamedTuple):
    """A character, a command or a stretch of blanks; `depth` counts the macros that made it."""

    text: str
    place: str
    depth: int = 0


def spelled(marks: list[Mark]) -> str:
    """On one line."""
    texts = [mark.text for mark in marks]
    for index, (text, after) in enumerate(zip(texts, texts[1:], strict=False)):
        if text[0] == "\\" and text[-1].isalpha() and after[0].isalpha():
            texts[index] += " "
    return re.sub(r"\s+", " ", "".join(texts))


def _decoded(raw: bytes) -> str:
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = raw.decode("utf-16", "replace")
    else:
        try:
            text = raw.decode("utf-8")
        except UnicodeDecodeError:
            text = raw.removeprefix(codecs.BOM_UTF8).decode("cp1252", "replace")
    if "\0" in text:
        raise ValueError("this is not a text file")
    return re.sub(r"\r*\n|\r", "\n", text.lstrip("\ufeff")).replace("\xa0", " ")


def _without_indented_code(text: str) -> str:
    lines, in_list, in_mathematics, may_start = text.split("\n"), False, False, True
    for index, line in enumerate(lines):
        if line.startswith(("    ", "\t")) and may_start and not (in_list or in_mathematics):
            lines[index] = ""
        elif line.strip():
            in_list = bool(_LIST_ITEM.match(line)) or (in_list and line[0].isspace())
            opened = line.count("$$") + len(re.findall(r"(?<!\\)\\[][]", line))
            in_mathematics ^= opened % 2 == 1
        may_start = not lines[index].strip()
    return "\n".join(lines)


class Files:
    """The manuscript, and the files in its folder that it takes in."""

    def __init__(self, main: Path) -> None:
        self.main, self.folder = main, main.resolve().parent
        self.is_markdown = main.suffix.lower() in MARKDOWN
        self.paths: list[Path] = []
        self.room = LARGEST

    def marks(self, path: Path) -> list[Mark]:
        self.paths.append(path)
        with path.open("rb") as file:
            raw = file.read(self.room + 1)
        self.room -= len(raw)
        if self.room < 0 or len(self.paths) > MOST_FILES:
            raise ValueError(
                f"a manuscript may have at most {LARGEST:,} bytes, in {MOST_FILES} files"
            )
        text, line, found = _decoded(raw), 1, []
        if self.is_markdown:
            text = _without_indented_code(_MATH_FENCE.sub(r"$$\1$$", text))
        place = f"{path}:1"
        for match in (_IN_MARKDOWN if self.is_markdown else _IN_TEX).finditer(text):
            if not match["skip"]:
                found.append(Mark(match[0], place))
            if "\n" in match[0]:
                line += match[0].count("\n")
                place = f"{path}:{line}"
        return found

    def find(self, name: str, suffix: str, place: str) -> Path | None:
        """The file that a command names. A package that is not in the folder is no loss."""
        for candidate in (name + suffix, name):
            path = self.main.parent / candidate
            if not path.resolve().is_relative_to(self.folder):
                if suffix == ".sty":
                    return None
                raise ValueError(f"{place}: {name[:80]} is outside the manuscript's folder")
            if path.is_file():
                return path
        if suffix != ".sty":
            warnings.warn(f"{place}: there is no file {name[:80]}, so it is not read", stacklevel=2)
        return None
