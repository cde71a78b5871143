"""Policies in few words."""

import derive


def policy(random, outcomes, at=(), integers=(), symbols=None, **sections):
    """Each outcome is (when, length, cost), and each name in `at` is a decision."""
    ranges = {name: "integer [1, inf)" if name in integers else "(0, inf)" for name in at}
    tables = [
        {"name": f"way{i}", "when": when, "length": length, "cost": cost}
        for i, (when, length, cost) in enumerate(outcomes)
    ]
    return derive.policy(
        symbols=ranges | (symbols or {}), random=random, outcomes=tables, **sections
    )


def standard_errors(stated, cycles=100_000, result="cost_rate", **values):
    """How far the derived result lies from the simulated one."""
    computed = getattr(derive.evaluate(stated, **values), result)
    drawn = vars(derive.simulate(stated, **values, cycles=cycles))
    error = drawn["standard_error" if result == "cost_rate" else f"{result}_error"]
    return abs(computed - drawn[result]) / (error + 1e-9 * abs(drawn[result]))
