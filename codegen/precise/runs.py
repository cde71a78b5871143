"""Terms of a sum, visited one by one."""

from collections.abc import Callable

from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import ZERO


class Infinite(Exception):
    """Carries a term that is."""


class Visited:
    """Terms that have been visited, and their total."""

    def __init__(self, term: Callable[[int, arb], arb], start: int, largest: arb = ZERO) -> None:
        self.term, self.next, self.total, self.visited = term, start, ZERO, 0
        self.largest, self.floor = largest, largest * ar.tolerance(4)
        self.recent: list[arb] = []

    def visit(self, low: int, high: int) -> None:
        for n in range(low, high + 1):
            value = self.term(n, self.floor / 64)
            self.total = ar.add((self.total, value))
            self.recent.append(value)
            if (size := value.abs_lower()) > self.largest and size.is_finite():
                self.largest, self.floor = size, size * ar.tolerance(4)
        self.visited += max(high - low + 1, 0)
        del self.recent[:-64]

    def march(self, stop: int, quiet_from: int) -> bool:
        """Go on towards `stop`, and say whether the terms died before it."""
        while self.next < stop:
            last = min(self.next + 4, stop) - 1
            self.visit(self.next, last)
            self.next = last + 1
            if not self.total.is_finite():
                raise Infinite(self.total)
            if quiet_from < self.next < stop and self._size(-3, None) * 16 <= self.floor:
                return True
        return False

    def _size(self, start: int, stop: int | None) -> arb:
        return max((value.abs_lower() for value in self.recent[start:stop]), default=ZERO)

    def is_ending(self) -> bool:
        """Whether, at the rate at which they fall, the terms will die within as many again."""
        before, last = self._size(-36, -32), self._size(-4, None)
        if not self.floor < 16 * last < 16 * before:
            return False
        return bool((last / before) ** (self.visited // 32) * last * 16 < self.floor)

    def has_died(self, quiet_from: int, smooth: bool) -> bool:
        """By the samples alone: the terms are negligible and falling, or zero far beyond too."""
        block = 3 if smooth else 16
        last, before = self._size(-block, None), self._size(-2 * block, -block)
        if self.next <= quiet_from or self.visited < 2 * block:
            return False
        if all(value.is_zero() for value in self.recent[-block:]):
            later = (self.term(self.next << k, ZERO) for k in range(1, 11))
            return smooth and self.visited > 60 and all(value.is_zero() for value in later)
        return bool(last * self.visited <= 8 * self.floor and last <= before)

    def ended(self) -> arb:
        return ar.blurred(self.total, self._size(-3, None) * self.visited / 32)
