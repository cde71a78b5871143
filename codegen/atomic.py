"""Write a file whole or not at all, so that no reader sees half of it."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory


@contextmanager
def drafted(output: Path) -> Iterator[Path]:
    """A path to write to, which becomes `output` if the block ends well."""
    target = output.resolve()
    with TemporaryDirectory(prefix=".draft-", dir=target.parent) as folder:
        draft = Path(folder, f"draft{output.suffix.lower()}")
        yield draft
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)


def write_text(output: Path, text: str) -> None:
    with drafted(output) as draft:
        draft.write_text(text, encoding="utf-8", newline="\n")
