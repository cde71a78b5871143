"""Find the columns of a table that keeps its failures and its survivors apart."""

import numpy as np

from derive.fitting.lives import vocabulary as v
from derive.fitting.lives.columns import Column, ask
from derive.fitting.lives.layout import TOTALS, Roles
from derive.fitting.lives.other_ages import as_limit


def find_tallies(layout: Roles) -> None:
    """Numbers of failures beside those of other items, or the ages of each in two lists."""
    if not layout.is_open("event", "failed") and "failures" not in layout:
        return
    numbers = [c for c in layout.unread if c.kind == "number" and not c.is_dated]
    numbers = [c for c in numbers if not c.says(v.CUMULATIVE)]
    spared = [c for c in numbers if v.means_survival(c.header) or c.says(v.WITHDRAWN)]
    spared = [c for c in spared if not c.says({"left", "interval"}) and not c.says({"operating"})]
    spared = [c for c in spared if not c.is_last_good]
    if len(spared) > 1:  # as `months in service` beside `suspensions`
        spared = [c for c in spared if c.says(v.WITHDRAWN) or not c.is_time]
    lost = [c for c in numbers if c.says(v.FAILURE) and c not in spared]
    lost = [c for c in lost if not c.says(v.STATUS - v.FAILURE | {"type", "code", "rate", "%"})]
    ages = [c for c in numbers if c not in spared + lost and not c.names_items]
    if not ages and "time" not in layout:
        if len(lost) == len(spared) == 1 and layout.is_open("failures", "survivors"):
            _two_lists(layout, *lost, *spared)
        return
    lost = [c for c in lost if c.is_whole and not c.is_time]
    if len(lost) + ("failures" in layout) != 1:
        return
    failures = layout.get("failures") or lost[0]
    whole = [c for c in numbers if c.is_whole and not c.is_time]

    def withdrawn(column: Column) -> bool:
        """Not a mere flag of the rows that have no failure."""
        opposite = column.is_flag and (column.raised == (failures.values == 0)).all()
        flags = opposite or (column.is_flag and failures.is_flag)
        return column.says(v.WITHDRAWN) and (not flags or failures.says({"failures"}))

    def inspected(column: Column) -> bool:
        """Once each. Numbers that fall by the failures or more may be of the same items."""
        total, gone = column.values, failures.values
        falling = (total[1:] <= (total - gone)[:-1]).all()
        return column.says(v.SAMPLE) and not column.is_flag and not falling

    if layout.is_open(*TOTALS):
        layout.take("inspected", lambda c: c in whole and inspected(c))
        layout.take("at_risk", lambda c: c in whole and c.says({"risk", "entering"}))
    if "inspected" not in layout:
        layout.take("survivors", lambda c: c in whole and c in spared and withdrawn(c))
    if not layout.is_open("survivors", *TOTALS):
        layout["failures"] = failures


def _two_lists(layout: Roles, failures: Column, survivors: Column) -> None:
    if any(c.is_flag or set(c.sample) <= {"-1", "0", "1", "2", "3"} for c in (failures, survivors)):
        return
    shared = ~failures.missing & ~survivors.missing
    excess = (failures.values - survivors.values)[shared]
    # Lists have no gaps, and their cells have nothing to do with those beside them.
    gaps = any((np.diff(c.missing.astype(int)) < 0).any() for c in (failures, survivors))
    related = len(excess) > 2 and ((excess >= 0).all() or (excess == 0).mean() > 0.5)
    if survivors.says(v.WITHDRAWN):
        whole = shared.all() and failures.is_time
    else:  # `running hours`, in every row, is more likely the age of every item
        whole = shared.all() or (survivors.is_time and not survivors.missing.any())
    if layout.is_open("time") and shared.any() and (gaps or related or whole):
        answers = as_limit(failures, survivors) | {
            f"--failures {failures.name} --survivors {survivors.name}": "each cell is an item",
            f"--time {survivors.name}": f"each row is one, and {survivors} is its age",
            f"--time {failures.name}": f"{failures} is",
            f"--time {failures.name} --lower {survivors.name}": "it failed between the two",
        }
        ask(layout.table, f"{failures} and {survivors} may be two lists of ages", answers)
    layout["failures"], layout["survivors"] = failures, survivors
