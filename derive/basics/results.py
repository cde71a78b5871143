"""What the calculations return."""

from types import SimpleNamespace
from typing import Any

import numpy as np


class Result(SimpleNamespace):
    """Named results, as attributes: plain numbers for scalar input, and arrays for arrays."""

    def __init__(self, **results: Any) -> None:
        super().__init__(**_plain(results))

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))  # IPython would call it a namespace


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _plain(part) for name, part in value.items()}
    return value.item() if isinstance(value, np.ndarray | np.generic) and not value.ndim else value
