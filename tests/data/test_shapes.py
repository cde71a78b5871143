"""The same lives, kept in many shapes: each is read rightly, at once or after its question."""

import shlex
from collections import Counter
from datetime import date, timedelta
from math import inf

import numpy as np
import pytest

from derive.fitting.lives.layout import Options
from derive.fitting.lives.reading import read_lifetimes

rng = np.random.default_rng(5)
AGES = [int(t) for t in rng.choice(np.arange(300, 6000), 24, replace=False)]
FAILED = [bool(f) for f in rng.random(24) < 0.6]
COUNTS = [int(rng.choice([1, 1, 2])) if f else int(rng.integers(1, 90)) for f in FAILED]
NEW = [date(2016, 1, 1) + timedelta(int(d)) for d in rng.integers(0, 900, 24)]
TODAY = date(2035, 6, 1)
ENDED = [new + timedelta(t) for new, t in zip(NEW, AGES, strict=True)]
ENTRIES = [int(t * share) for t, share in zip(AGES, rng.uniform(0, 0.9, 24), strict=True)]
BEFORE = [t // 1000 * 1000 for t in AGES]
AFTER = [t + 1000 for t in BEFORE]
IDS = [f"P-{i}" for i in range(24)]


def either(failure, survivor):
    """A column, from a value or a column for each kind of row."""
    sides = [x if isinstance(x, list) else [x] * 24 for x in (failure, survivor)]
    return [a if failed else b for failed, a, b in zip(FAILED, *sides, strict=True)]


def cycle(*values):
    return [values[i % len(values)] for i in range(24)]


def lives(low, high, count=1, entry=0):
    found = Counter()
    for *life, n in zip(*np.broadcast_arrays(low, high, entry, count), strict=True):
        found[tuple(map(float, life))] += int(n)
    return +found


def dated(days, style):
    return [day.strftime(style) for day in days]


FLAGS, WORDS = either(1, 0), either("Failed", "Censored")
PLAIN, ALL = lives(AGES, either(AGES, inf)), lives(AGES, AGES)
GROUPED = lives(AGES, either(AGES, inf), COUNTS)
LATE = lives(AGES, either(AGES, inf), entry=ENTRIES)
BOUNDED = lives(either(BEFORE, AGES), either(AFTER, inf))
BOUNDED_GROUPS = lives(either(BEFORE, AGES), either(AFTER, inf), COUNTS)
ONCE = lives(either(0, AGES), either(AGES, inf))
RUNNING = lives(either(AGES, [(TODAY - new).days for new in NEW]), either(AGES, inf))
LOW, HIGH = either(BEFORE, AGES), either(AFTER, "")
KINDS = either(["Interval" if t else "Left" for t in BEFORE], "Right")
EARLY = [int(f and t < 2500) for f, t in zip(FAILED, AGES, strict=True)]
CUT = [2500 if early else t for early, t in zip(EARLY, AGES, strict=True)]
LEFT = lives([t * (1 - e) for t, e in zip(CUT, EARLY, strict=True)], either(CUT, inf))
PLAINLY = {"hours": AGES, "failed": FLAGS}

T, D, S = [10, 20, 30, 40, 50], [2, 0, 5, 3, 7], [4, 9, 0, 6, 14]
RISK, EARLIER = [50, 44, 35, 30, 21], [0, 10, 20, 30, 40]
TABLE = lives(T, T, D) + lives(T, inf, S)
READOUTS = lives(EARLIER, T, D) + lives(T, inf, S)
CURRENT = lives(0, T, D) + lives(T, inf, S)
TESTED = [d + s for d, s in zip(D, S, strict=True)]
F_AGES, S_AGES = ([t for t, f in zip(AGES, FAILED, strict=True) if f == k] for k in (1, 0))
UNITS, CLOCK = [f"M{i // 4}" for i in range(24)], np.cumsum(np.reshape(AGES, (6, 4)), 1).ravel()
REPAIRS = lives(AGES, np.where(cycle(1, 1, 1, 0), AGES, inf))

# The columns, what they mean, and the answers to the questions that they raise, in order.
SHAPES = {
    "count": ({"Hours": AGES, "Censoring Indicator": WORDS, "Count": COUNTS}, GROUPED),
    "quantity": ({"Qty": COUNTS, "State": either("F", "S"), "Time (hr)": AGES}, GROUPED),
    "n": (PLAINLY | {"n": COUNTS}, GROUPED),
    "number of units": (PLAINLY | {"No. of units": COUNTS}, GROUPED),
    "counts beside a covariate": (PLAINLY | {"freq": COUNTS, "DegreesC": cycle(40, 80)}, GROUPED),
    "weight": (PLAINLY | {"Weight": COUNTS}, GROUPED, "--count Weight"),
    "unnamed count": (PLAINLY | {"fans": COUNTS}, GROUPED, "--count fans"),
    "number of engines": (PLAINLY | {"# engines": COUNTS}, GROUPED, "--count '# engines'"),
    "unnamed frequencies": ({"cycles": T, "k": RISK}, lives(T, T, RISK), "--count k"),
    "x, c, n": (
        {"x": AGES, "c": either(0, 1), "n": COUNTS},
        GROUPED,
        "--event c --failed 0",
    ),
    "c of -1": (
        {"time": CUT, "c": either([-e for e in EARLY], 1)},
        LEFT,
        "--event c --failed 0 --failed-before=-1",
    ),
    "state end time": (
        {
            "Number in State": COUNTS,
            "Last Inspected": LOW,
            "State F or S": either("F", "S"),
            "State End Time": either(AFTER, AGES),
            "Subset ID": cycle("A", "B"),
        },
        BOUNDED_GROUPS,
    ),
    "lower and upper": (
        {"Years Lower": LOW, "Years Upper": HIGH, "Censoring Indicator": KINDS, "Count": COUNTS},
        BOUNDED_GROUPS,
    ),
    "equal bounds for survivors": (
        {"HoursL": LOW, "HoursU": either(AFTER, AGES), "Status": KINDS},
        BOUNDED,
    ),
    "start, end, frequency": (
        {"Start": [t or "*" for t in LOW], "End": either(AFTER, "*"), "Frequency": COUNTS},
        BOUNDED_GROUPS,
    ),
    "right of -1": ({"left": LOW, "right": either(AFTER, -1), "qty": COUNTS}, BOUNDED_GROUPS),
    "l and u": ({"": list(range(1, 25)), "l": LOW, "u": either(AFTER, "Inf")}, BOUNDED),
    "last good and first bad": ({"last good": LOW, "failed by": HIGH}, BOUNDED),
    "working and failed": (
        {"working at": LOW, "failed by": HIGH},
        BOUNDED,
        "--time 'failed by' --lower 'working at'",
    ),
    "bounds beside a month": (
        {"left": LOW, "right": HIGH, "month": cycle(3, 7, 12)},
        BOUNDED,
        "--time right --lower left",
    ),
    "frequencies under n": ({"hours": T, "n": RISK}, lives(T, T, RISK)),
    "months in service": ({"months in service": T, "failures": D, "suspensions": S}, TABLE),
    "running hours": (
        {"running hours": AGES, "hours at failure": either(AGES, "")},
        PLAIN,
        "--time 'running hours'",
        "--event 'hours at failure' --failed filled",
    ),
    "the only number": ({"gun": IDS, "rounds": AGES, "status": WORDS}, PLAIN),
    "start, end and duration": (
        {"start": ENTRIES, "end": np.add(ENTRIES, AGES), "duration": AGES, "event": FLAGS},
        PLAIN,
    ),
    "exact bounds": ({"lower": AGES, "upper": either(AGES, "NA")}, PLAIN),
    "bounds, and a flag for exact": (
        {"left": BEFORE, "right": AFTER, "event": [0] * 24},
        lives(BEFORE, AFTER),
        "--event none --ignore event",
    ),
    "time and time2": (
        {"time": LOW, "time2": HIGH},
        BOUNDED,
        "--time time2 --lower time",
    ),
    "ranges": (
        {"hours": either([f"{t}-{t + 1000}" for t in BEFORE], [f">{t}" for t in AGES])},
        BOUNDED,
    ),
    "last good": (
        {"last good": either(BEFORE, ""), "found at (h)": either(AFTER, AGES), "failed": FLAGS},
        BOUNDED,
    ),
    "unnamed last good": (
        {"seen": LOW, "time": either(AFTER, AGES), "failed": FLAGS},
        BOUNDED,
        "--last-good seen",
    ),
    "left and right": ({"Hours": AGES, "Censoring": either("Left", "Right")}, ONCE),
    "one inspection each": ({"age at inspection": AGES, "failed": FLAGS}, ONCE, "--last-good 0"),
    "less than": ({"t": either([f"<{t}" for t in AGES], [f"{t}+" for t in AGES])}, ONCE),
    "exact, left, right": (
        {"time": CUT, "type": either(["Left" if e else "Exact" for e in EARLY], "Right")},
        LEFT,
    ),
    "unnamed left flag": ({"time": CUT, "event": FLAGS, "lc": EARLY}, LEFT, "--left-censored lc"),
    "left beside the events": (
        {
            "time": CUT,
            "event": FLAGS,
            "kind": either(["left" if e else "exact" for e in EARLY], "right"),
        },
        LEFT,
        "--event kind --ignore event",
    ),
    "life table": ({"Age": T, "No. failed": D, "No. suspended": S}, TABLE),
    "life table with gaps": ({"month": T, "deaths": [d or "" for d in D], "withdrawn": S}, TABLE),
    "at risk": ({"time": T, "n.risk": RISK, "n.event": D}, TABLE),
    "at risk and censored": ({"time": T, "at risk": RISK, "failed": D, "censored": S}, TABLE),
    "unnamed at risk": (
        {"time": T, "n": RISK, "failed": D},
        TABLE,
        "--failures failed --at-risk n",
    ),
    "inspected again": (
        {"hours": T, "inspected": RISK, "failed": D},
        READOUTS,
        "--failures failed --at-risk inspected",
        "--last-good previous",
    ),
    "survivors": (
        {"age": T, "failures": D, "survivors": S},
        TABLE,
        "--failures failures --survivors survivors",
    ),
    "readouts": (
        {"inspection (h)": T, "failed": D, "suspended": S},
        READOUTS,
        "--last-good previous",
    ),
    "table of intervals": (
        {"from": EARLIER, "to": T, "failures": D, "censored": S},
        READOUTS,
        "--survivors-at end",
    ),
    "tested": ({"age": T, "tested": TESTED, "cracked": D}, CURRENT),
    "unnamed total": (
        {"age": T, "wheels": TESTED, "failed": D},
        CURRENT,
        "--failures failed --inspected wheels",
    ),
    "failures alone": ({"day": T, "fail": D}, lives(T, T, D), "--failures fail --survivors none"),
    "opposite flags": (PLAINLY | {"censored": either(0, 1)}, PLAIN),
    "two lists": ({"Failure times": F_AGES, "Suspension times": S_AGES}, PLAIN),
    "two columns": (
        {"id": IDS, "failed at": either(AGES, ""), "running at": either("", AGES)},
        PLAIN,
    ),
    "only column": ({"Laufleistung": AGES}, ALL),
    "no header": ({AGES[0]: AGES[1:]}, ALL),
    "kilometres": ({"Vehicle": IDS, "Kilometres": AGES, "Status": WORDS}, PLAIN),
    "units and marks": (
        {"reading": either([f"{t} h" for t in AGES], [f"{t}+ hrs" for t in AGES])},
        PLAIN,
    ),
    "marks and events": ({"time": either(AGES, [f"{t}+" for t in AGES]), "event": FLAGS}, PLAIN),
    "one and two": ({"time": AGES, "status": either(2, 1)}, PLAIN, "--event status --failed 2"),
    "censor": ({"time": AGES, "Censor": either(0, 1)}, PLAIN, "--event Censor --failed 0"),
    "runout": ({"cycles": AGES, "runout": either("no", "yes")}, PLAIN),
    "intact": ({"cycles": AGES, "intact": either(0, 1)}, PLAIN, "--event intact --failed 0"),
    "unknown flag": ({"time": AGES, "läuft": either(0, 1)}, PLAIN, "--event 'läuft' --failed 0"),
    "crosses": ({"time": AGES, "susp.": either("", "x")}, PLAIN, "--event susp. --failed empty"),
    "mode beside status": (
        {"Distance": AGES, "Mode": either(cycle("Mode1", "Mode2"), "Censored"), "Status": WORDS},
        PLAIN,
    ),
    "modes": (
        {"km": AGES, "Failure Mode": either(cycle("A", "B", "C", "D", "E"), "")},
        PLAIN,
        "--event 'Failure Mode' --failed filled",
    ),
    "reasons under another name": (
        {"hours": AGES, "Befund": either("Riss", cycle("gut", "Umbau", "Tausch", "neu", "Lager"))},
        PLAIN,
        "--event Befund --failed VALUE,VALUE=--event Befund --failed Riss",
    ),
    "notes": (
        {"hours": AGES, "notes": either("", [f"still running in hall {i}" for i in range(24)])},
        PLAIN,
        "--event notes --failed empty",
    ),
    "planned removals": (
        {"hours": AGES, "event": [1] * 24, "why": either("seized", "planned overhaul")},
        PLAIN,
        "--event why --failed seized --ignore event",
    ),
    "preventive flag": (
        {"hours": AGES, "event": [1] * 24, "preventive": either(0, 1)},
        PLAIN,
        "--event preventive --failed 0 --ignore event",
    ),
    "repair cost": (
        {"hours": AGES, "invoice": either(ENTRIES, "")},
        PLAIN,
        "--event invoice --failed filled",
    ),
    "dates": ({"Installed": NEW, "Removed": ENDED, "Status": WORDS}, PLAIN),
    "days first": (
        {"start": dated(NEW, "%d.%m.%Y"), "end": dated(ENDED, "%d.%m.%Y"), "event": FLAGS},
        PLAIN,
    ),
    "months first": (
        {
            "start": dated(NEW, "%m/%d/%y 0:00"),
            "end": dated(ENDED, "%m/%d/%y 12:00 AM"),
            "event": FLAGS,
        },
        PLAIN,
    ),
    "named months": (
        {"date in": dated(NEW, "%d-%b-%y"), "date out": dated(ENDED, "%B %d, %Y"), "event": FLAGS},
        PLAIN,
    ),
    "compact dates": (
        {"INSTALL_DT": dated(NEW, "%Y%m%d"), "REMOVAL_DT": dated(ENDED, "%Y%m%d"), "event": FLAGS},
        PLAIN,
    ),
    "swappable": (
        {"installed": ["01/02/2020", "03/02/2020"], "failed on": ["05/02/2020", "03/03/2020"]},
        lives([4, 29], [4, 29]),
        "--dates dmy",
    ),
    "no end yet": (
        {"install date": NEW, "failure date": either(ENDED, "")},
        RUNNING,
        f"--as-of DATE=--as-of {TODAY}",
    ),
    "end of time": (
        {"install date": NEW, "removal date": either(ENDED, "9999-12-31"), "failed": FLAGS},
        RUNNING,
        f"--as-of DATE=--as-of {TODAY}",
    ),
    "failure date and last seen": (
        {"commissioned": NEW, "failure date": either(ENDED, ""), "last seen": either(TODAY, ENDED)},
        PLAIN,
    ),
    "years": (
        {"install year": [1990, 1985, 1970], "failure year": [2010, "", 2001]},
        lives([20, 35, 31], [20, inf, 31]),
        "--as-of DATE=--as-of 2020",
    ),
    "counts under a covariate's name": (PLAINLY | {"lot": COUNTS}, GROUPED, "--count lot"),
    "failed and not": (
        {"week": T, "failed": D, "not failed": S},
        CURRENT,
        "--failures failed --survivors 'not failed' --last-good 0",
    ),
    "unnamed dates": ({"Ein": NEW, "Aus": ENDED, "failed": FLAGS}, PLAIN, "--start Ein --time Aus"),
    "records that begin late": (
        {
            "installed": NEW,
            "observed since": [new + timedelta(t) for new, t in zip(NEW, ENTRIES, strict=True)],
            "removed": ENDED,
            "failed": FLAGS,
        },
        LATE,
        "--entry 'observed since'",
    ),
    "dates and days": ({"installed": NEW, "removed": ENDED, "days": AGES, "failed": FLAGS}, PLAIN),
    "dates and another age": (
        {"installed": NEW, "removed": ENDED, "age": cycle(3, 9, 4, 7, 12), "failed": FLAGS},
        PLAIN,
        "--start installed --time removed --ignore age",
    ),
    "start and stop": (
        {"start": ENTRIES, "stop": AGES, "event": FLAGS},
        LATE,
        "--time stop --entry start",
    ),
    "meter readings": (
        {"hours on": ENTRIES, "hours off": np.add(ENTRIES, AGES), "event": FLAGS},
        PLAIN,
        "--time 'hours off' --start 'hours on'",
    ),
    "early entries": (
        PLAINLY | {"v": [t // 4 for t in ENTRIES]},
        lives(AGES, either(AGES, inf), entry=[t // 4 for t in ENTRIES]),
        "--entry v",
    ),
    "unnamed entry": (PLAINLY | {"W": ENTRIES}, LATE, "--entry W"),
    "two clocks": (PLAINLY | {"cycles": AGES[::-1]}, PLAIN, "--time hours --ignore cycles"),
    "history": (
        {"system": UNITS, "days": CLOCK, "event": cycle(1, 1, 1, 0)},
        REPAIRS,
        "--unit system",
    ),
    "unnamed history": ({"Anlage": UNITS, "time": CLOCK}, ALL, "--unit Anlage"),
    "history by age": (
        {
            name: np.array(column)[np.argsort(CLOCK)]
            for name, column in {"truck": UNITS, "km": CLOCK, "event": cycle(1, 1, 1, 0)}.items()
        },
        REPAIRS,
        "--unit truck",
    ),
    "history with planned renewals": (
        {"id": UNITS, "time": CLOCK, "event": FLAGS},
        PLAIN,
        "--unit id",
        "--renewed-by row",
    ),
    "history of a location": (
        {"location": [i // 4 + 251 for i in range(24)], "days": CLOCK, "event": cycle(1, 1, 1, 0)},
        REPAIRS,
        "--unit location",
    ),
    "history of one unit": ({"cumulative hours": np.cumsum(AGES)}, ALL, "--unit single"),
    "present age and age at failure": (
        {"running hours": either(AFTER, AGES), "hours at failure": either(AGES, "")},
        PLAIN,
        "--time 'hours at failure' --limit 'running hours'",
    ),
    "claims": (
        {"mileage": either(AFTER, AGES), "claim at": either(AGES, 0)},
        PLAIN,
        "--time 'claim at' --limit mileage",
    ),
    "ages that reach a limit": (
        {"hours": AGES, "cutoff": either(AFTER, AGES)},
        PLAIN,
        "--time hours --limit cutoff",
    ),
    "survivors of age 0": (
        {"ttf": either(AGES, 0), "failed": FLAGS},
        lives(either(AGES, 6000), either(AGES, inf)),
        "--limit COLUMN=--limit 6000",
    ),
    "order types": (
        {"hours": AGES, "Order Type": either("PM01", "PM02")},
        PLAIN,
        "--event 'Order Type' --failed PM01",
    ),
    "downtime": (
        {"hours": AGES, "downtime": either(cycle(3, 8, 21, 2, 40), 0)},
        PLAIN,
        "--event downtime --failed nonzero",
    ),
    "1 for active": (
        {"hours": AGES, "status": either(0, 1), "failure date": either(ENDED, "")},
        PLAIN,
        "--event status --failed 0",
    ),
    "a status against a flag": (
        {"hours": AGES, "status": either(0, 1), "in service": either("N", "Y")},
        PLAIN,
        "--event status --failed 0",
    ),
    "a covariate before the events": (
        {"q": cycle("a", "b"), "hours": AGES, "delta": FLAGS},
        PLAIN,
        "--event delta --failed 1",
    ),
    "is suspension": ({"hours": AGES, "IsSuspension": either("FALSE", "TRUE")}, PLAIN),
    "letters": (
        {"time": CUT, "type": either(["L" if e else "E" for e in EARLY], "R")},
        LEFT,
        "--event type --failed E --failed-before L",
    ),
    "one left-censored": (
        {"time": [5, 8, 9, 12, 20], "event": [1, 1, 0, 1, 1], "doa": [1, 0, 0, 0, 0]},
        lives([0, 8, 9, 12, 20], [5, 8, inf, 12, 20]),
        "--left-censored doa",
    ),
    "entry, exit and the time between": (
        {"entry": ENTRIES, "exit": AGES, "time": np.subtract(AGES, ENTRIES), "event": FLAGS},
        LATE,
        "--time exit --entry entry --ignore time",
    ),
    "running totals": (
        {"day": T, "cumulative failures": np.cumsum(D)},
        lives(T, T, D),
        "--failures 'cumulative failures' --survivors none",
    ),
    "one failure at each age": (
        {"hours": T, "failed": [1] * 5, "removed": S},
        lives(T, T) + lives(T, inf, S),
        "--failures failed --survivors removed",
    ),
    "round counts": (
        {"hours": T, "failed": [1, 1, 0, 1, 0], "lamps": [10, 20, 10, 20, 20]},
        lives(T, [10, 20, inf, 40, inf], [10, 20, 10, 20, 20]),
        "--count lamps",
    ),
    "joined words": ({"INSTALLDATE": NEW, "REMOVEDATE": ENDED, "failed": FLAGS}, PLAIN),
    "counts that are often 1": (
        PLAINLY | {"Menge": cycle(1, 2, 1, 3, 1, 2, 1, 5)},
        lives(AGES, either(AGES, inf), cycle(1, 2, 1, 3, 1, 2, 1, 5)),
        "--count Menge",
    ),
    "small codes": (PLAINLY | {"fixture": cycle(1, 2, 3)}, PLAIN),
    "gaps already": (PLAINLY | {"id": UNITS}, PLAIN),
}
COVARIATES = {
    "id": list(range(1, 25)),
    "No.": list(range(101, 125)),
    "n": list(range(1, 25)),
    "serial number": [7 * t + 1 for t in ENTRIES],
    "Number": [*range(1, 14), *range(1, 12)],
    "work order": [100_000 + 37 * t for t in ENTRIES],
    "asset": IDS,
    "ASSETNUM": [t // 3 for t in ENTRIES],
    "Bezeichnung": IDS,
    "temperature": cycle(150, 170, 190),
    "voltage": sorted(cycle(26, 30, 34, 38)),
    "load (kN)": [t / 7 for t in ENTRIES],
    "batch": cycle(1, 2, 3),
    "site": cycle("North", "South"),
    "supplier": cycle("Acme", "Bolt", "Crane Service", "Dyne", "Eagle"),
    "side": cycle("Left", "Right"),
    "sex": cycle("F", "M"),
    "size": cycle("S", "L"),
    "coated": cycle(0, 1),
    "frequency (Hz)": cycle(50, 60),
    "year built": cycle(2001, 2005, 2011, 2012, 2019),
    "repair time": cycle(2, 8, 3, 1, 12),
    "install date": NEW,
    "x1": cycle(1, 2, 5, 1, 3),
    "q": [round(float(z), 2) for z in rng.normal(size=24)],
    "comment": [""] * 24,
}
for header, cells in COVARIATES.items():
    SHAPES[f"{header} beside events"] = (PLAINLY | {header: cells}, PLAIN)
    SHAPES[f"{header} alone"] = ({header: cells, "hours": AGES}, ALL)
SHAPES["age beside time"] = ({"time": AGES, "status": FLAGS, "age": cycle(61, 45, 70)}, PLAIN)


def write(path, columns):
    height = max(map(len, columns.values()))
    padded = [[name, *cells, *[""] * (height - len(cells))] for name, cells in columns.items()]
    lines = (",".join(f'"{cell}"' for cell in row) for row in zip(*padded, strict=True))
    path.write_text("\n".join(lines), "utf-8")
    return path


def read(path, words):
    given = {}
    words = shlex.split(words.replace("before=", "before "))
    for option, value in zip(words[::2], words[1::2], strict=True):
        name = option[2:].replace("-", "_")
        repeated = name in ("failed", "failed_before", "ignore")
        given[name] = [*given.get(name, []), value] if repeated else value
    data = read_lifetimes(path, Options(**given))
    return lives(data.since, np.where(data.failed, data.time, inf), data.weights, data.entry)


@pytest.mark.parametrize("shape", SHAPES)
def test_reads_the_lives_or_asks_what_settles_them(shape, tmp_path):
    columns, truth, *answers = SHAPES[shape]
    path, given = write(tmp_path / "a.csv", columns), ""
    for answer in answers:
        offered, _, filled_in = answer.partition("=--")
        with pytest.raises(ValueError) as question:
            read(path, given)
        assert f" {offered} if " in str(question.value)
        given += f" --{filled_in}" if filled_in else f" {offered}"
    assert read(path, given) == truth


def test_one_failure_mode_among_several(tmp_path):
    modes = either(cycle("seal", "shaft"), "none")
    path = write(tmp_path / "a.csv", {"km": AGES, "mode": modes, "status": WORDS})
    seals = lives(AGES, np.where(np.array(modes) == "seal", AGES, inf))
    assert read(path, "--failed Seal") == read(path, "--event mode --failed seal") == seals
    assert read(path, "--failed seal,shaft") == PLAIN


def test_the_failures_that_are_offered_are_all_of_them(tmp_path):
    causes = [f"cause {i}" for i in range(24)]
    path = write(tmp_path / "a.csv", {"km": [*AGES, 7000], "reason": [*causes, "still running"]})
    with pytest.raises(ValueError) as question:
        read(path, "")
    offered = str(question.value).split(": give ")[1].split(" if ")[0]
    assert read(path, offered) == ALL + lives([7000], inf)


def test_a_test_that_was_stopped(tmp_path):
    path = write(tmp_path / "a.csv", {"cycles": [*T, 80, 80, 80]})
    with pytest.warns(UserWarning, match="give --limit 80$"):
        read(path, "")
    assert read(path, "--limit 80") == lives(T, T) + lives([80], inf, 3)


def test_failures_found_among_a_known_number(tmp_path):
    path = write(tmp_path / "a.csv", {"day": T, "fail": D})
    found = read(path, "--failures fail --at-risk 60 --last-good previous")
    assert found == lives(EARLIER, T, D) + lives([50], inf, 43)


@pytest.mark.parametrize("header", ["runout", "Run-out", "survived", "not failed", "OK?", "in use"])
def test_naming_a_flag_of_survivors_does_not_reverse_the_events(header, tmp_path):
    path = write(tmp_path / "a.csv", {"time": AGES, header: either(0, 1)})
    assert read(path, f"--event '{header}'") == PLAIN


@pytest.mark.parametrize(
    ("header", "failure", "survivor"),
    [("runout", "", "x"), ("intact", 0, 1), ("code (0=failed)", 0, 1), ("result", "fail", "pass")],
)
def test_nor_does_the_first_answer_that_is_offered(header, failure, survivor, tmp_path):
    path = write(tmp_path / "a.csv", {"time": AGES, header: either(failure, survivor)})
    with pytest.raises(ValueError) as question:
        read(path, "")
    assert read(path, str(question.value).split(": give ")[1].split(" if ")[0]) == PLAIN


REFUSED = {
    "mixed units": ({"time": ["5 h", "3 days"]}, "", "the units 'days' and 'hours'"),
    "unit against header": ({"hours": ["5 km", "3 km"]}, "", "different units"),
    "entry in another unit": ({"years": [5, 9], "entry days": [1, 2]}, "", "different units"),
    "mark against event": (
        {"time": ["5+", 7], "event": [1, 1]},
        "",
        "row 2: '5+' under 'time' marks",
    ),
    "half an item": (
        {"time": [5, 7], "count": [1, 2.5]},
        "",
        "'2.5' under 'count' is not a number",
    ),
    "reversed bounds": ({"left": [5, 7], "right": [6, 3]}, "", "row 3: '3' under 'right' is below"),
    "too many failures": ({"age": T, "tested": D, "failed": S}, "", "is more than 'tested'"),
    "removed before": ({"installed": ENDED, "removed": NEW}, "", "is before 'installed'"),
    "no such day": ({"installed": NEW[:2], "removed": ["2020-02-30", TODAY]}, "", "is not a date"),
    "misspelt value": ({"time": AGES, "status": WORDS}, "--failed Faild", "has no value 'Faild'"),
    "unknown status": ({"time": T, "status": [1, 2, "", 1, 2]}, "--failed 2", "row 4: the cell"),
    "a unit for each row": ({"time": T[:2], "unit": ["hours", "days"]}, "", "several units"),
    "empty events": ({"time": T, "status": [""]}, "", "'status' is empty"),
    "both values": (PLAINLY, "--failed 1 --failed 0", "names both values"),
    "stars": ({"time": [5, "7*", 9]}, "", "write it as 3327+"),
    "a curve": ({"time": T, "% surviving": [95, 88, 70, 45, 29]}, "", "needs their numbers"),
    "idle option": (PLAINLY, "--as-of 2020-01-01", "--as-of needs"),
    "right truncation": (PLAINLY | {"tr": AFTER}, "", "right truncation cannot be fitted"),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_refuses_with_the_cause(kind, tmp_path):
    columns, words, cause = REFUSED[kind]
    with pytest.raises(ValueError) as refusal:
        read(write(tmp_path / "a.csv", columns), words)
    assert cause in str(refusal.value)
