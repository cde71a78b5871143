"""Cycles drawn event by event from the definitions of the processes.

Nothing here imports SymPy, a policy or a kernel, so a simulator cannot share a derivation's
mistakes. Each takes a generator, a number of cycles and the model's parameters, and returns
`Cycles`.
"""

from typing import NamedTuple

from derive.basics.parameters import Array

MOST_EVENTS = 300_000_000
MOST_EVENTS_IN_A_CYCLE = 100_000


class Cycles(NamedTuple):
    """Each cycle's cost and length, and the span that its own cost rate is taken over."""

    cost: Array
    length: Array
    span: Array | None = None


class EventBudget:
    """Stops a simulation whose cycles do not end in reasonable time."""

    def __init__(self) -> None:
        self.events = self.rounds = 0

    def spend(self, events: int) -> None:
        self.events += events
        self.rounds += 1
        if self.events > MOST_EVENTS or self.rounds > MOST_EVENTS_IN_A_CYCLE:
            raise ValueError(
                f"the cycles are too long to simulate: at most {MOST_EVENTS_IN_A_CYCLE:,} events "
                f"in one cycle and {MOST_EVENTS:,} in all are accepted"
            )
