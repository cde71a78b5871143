"""Repair histories, in which one unit has several rows and its age runs on through them."""

from dataclasses import replace

import numpy as np
import polars as pl

from derive.fitting.lives import vocabulary as v
from derive.fitting.lives.columns import Column, ask
from derive.fitting.lives.layout import SINGLE, Roles
from derive.fitting.lives.tallies import Rows
from derive.fitting.observations import NO_COLUMN

CHANCE = 0.02  # a pattern less likely than this is no accident
MOST_ROWS = 50_000


def check_history(layout: Roles, rows: Rows, column: Column) -> None:
    """Ask if this unread column is an id that comes again at higher ages."""
    if not layout.is_open("unit") or rows.count is not None or not _may_be_id(column):
        return
    groups = _repeated(layout, rows, column)
    if not groups["moves"].any() or (rows.entry.any() and (groups["failures"] <= 1).all()):
        return  # the second is one life, watched in several stretches
    telling = np.log(groups["rows"].to_numpy()).sum() > -np.log(CHANCE)
    ordered = groups["rises"].all() or (groups["falls"].all() and telling)
    # Each has one survivor's row, at its highest age: the end of its record.
    closed = telling and groups["ends"].all()
    single = (groups["rows"] - groups["failures"] <= 1).all()
    steps = np.diff(rows.time)
    by_age = (steps >= 0).all() or (steps <= 0).all()  # then the ages rise in any column's groups
    if column.is_covariate or column.says(v.CATEGORY):
        suspect = closed and len(groups) >= 4
    elif column.names_items:
        suspect = closed or (ordered and (single or not by_age or column.says(v.IDENTITY)))
    else:
        suspect = closed or (ordered and single and telling and not by_age and len(groups) > 2)
    if suspect:
        renewed = f"--unit {column.name}" + f" --entry {NO_COLUMN}" * bool(rows.entry.any())
        answers = {renewed: "each failure renewed it, so that the lives are the gaps"}
        answers[f"--unit {NO_COLUMN}"] = "each row is a life of its own, counted from new"
        doubt = f"the same {column} comes again at higher ages, as in a repair history"
        ask(layout.table, doubt, answers)


def check_one_history(layout: Roles, rows: Rows) -> None:
    """Ask if rising ages that are called cumulative, and name no item, are all of one unit."""
    if not layout.is_open("unit", "failures", "start") or rows.count is not None:
        return
    named = any(c.names_items and not c.is_serial for c in layout.unread)
    if layout["time"].says(v.CUMULATIVE) and not named and (np.diff(rows.time) >= 0).all():
        answers = {f"--unit {SINGLE}": "each failure renewed it, so that the lives are the gaps"}
        answers[f"--unit {NO_COLUMN}"] = "each row is a life of its own, counted from new"
        ask(layout.table, f"{layout['time']} may be the repair history of one unit", answers)


def _may_be_id(column: Column) -> bool:
    if column.kind == "date" or column.says(v.STATUS | v.FAILURE):
        return False
    measured = column.kind == "number" and not column.names_items
    setting = column.is_covariate and not column.says(v.PLACE)
    if measured and (setting or column.is_time or not column.is_whole):
        return False
    hashes = column.text.hash().sort().to_numpy()
    return bool((hashes[1:] == hashes[:-1]).any())


def _repeated(layout: Roles, rows: Rows, column: Column) -> pl.DataFrame:
    """A summary of each value that has several rows. A row with its own start is a new life."""
    keys = {"id": column.text} | ({"start": layout["start"].text} if "start" in layout else {})
    frame = pl.DataFrame(keys | {"age": rows.time, "failed": rows.failed}).filter(~column.missing)
    if len(frame) > MOST_ROWS:  # a large table is judged by some of its values, or its first rows
        some = pl.col("id").hash() % (len(frame) // MOST_ROWS + 1) == 0
        frame = frame.filter(some) if column.is_varied else frame.head(MOST_ROWS)
    age, failed = pl.col("age"), pl.col("failed")
    return (
        frame.filter(pl.len().over(*keys) > 1)
        .group_by(*keys)
        .agg(
            rises=(age.diff() >= 0).all(),
            falls=(age.diff() <= 0).all(),
            moves=age.max() > age.min(),
            ends=((~failed).sum() == 1) & ((age == age.max()) & ~failed).any(),
            rows=pl.len(),
            failures=failed.sum(),
        )
    )


def between_repairs(layout: Roles, rows: Rows) -> Rows:
    """A unit's ages run on through its renewals: the lives are the gaps between them."""
    unit, renewed_by = layout.get("unit"), layout.options.renewed_by
    if renewed_by not in (None, "failure", "row"):
        raise ValueError(f"renewed_by={renewed_by!r} is not accepted: it must be failure or row")
    if rows.entry.any() or rows.last_good is not None or rows.count is not None:
        raise ValueError("a repair history (--unit) is read without entries, intervals or counts")
    units, which = np.zeros(len(rows.time), int), "one unit"
    if unit:
        unit.refuse(unit.missing, "names no unit")
        units, which = unit.levels[1], f"one of {len(unit.levels[0]):,} units under {unit}"
    order = np.lexsort((~rows.failed, rows.time, units))
    if (idle := (np.diff(units[order], append=-1) == 0) & ~rows.failed[order]).any():
        if renewed_by is None:
            answers = {
                "--renewed-by row": "the unit was renewed there, as by a planned replacement",
                "--renewed-by failure": "it only ran on",
            }
            doubt = f"row {layout.table.rows[order[idle.argmax()]]} is no failure"
            ask(layout.table, f"{doubt}, yet its unit has later rows", answers)
        order = order[~idle] if renewed_by == "failure" else order
    rows = rows.only(order)
    goes_on = np.diff(units[order], prepend=-1) == 0
    gaps = rows.time - np.where(goes_on, np.roll(rows.time, 1), 0)
    if (twice := goes_on & rows.failed & (gaps == 0)).any():
        where = layout.table.place(order[twice.argmax()])
        raise ValueError(
            f"{where}: the unit fails twice at one age, so a life is 0: delete one row"
        )
    remark = f"each is a life between renewals of {which}"
    return replace(rows, time=gaps, remarks=[*rows.remarks, remark])
