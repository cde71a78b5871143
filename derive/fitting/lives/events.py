"""What the column of events says of each row."""

import re
import warnings
from typing import NoReturn

import numpy as np

from derive.basics.parameters import Array
from derive.fitting.lives import vocabulary as v
from derive.fitting.lives.columns import Column, ask, typed
from derive.fitting.lives.layout import Roles, several
from derive.fitting.observations import NO_COLUMN
from derive.tables import dates
from derive.tables.reading import quoted

SURVIVED, FAILED, LEFT, INTERVAL = range(4)  # left: at some time before the age in the row
FILLED, EMPTY, NONZERO = "filled", "empty", "nonzero"
_KINDS = {"survived": SURVIVED, "failed": FAILED, "left": LEFT, "interval": INTERVAL}


def events(layout: Roles) -> tuple[Array, str]:
    """The kind of each row, and how a failure was known."""
    column, options = layout["event"], layout.options
    wanted, before = several(options.failed), several(options.failed_before)
    if not wanted and column.kind == "date" and column.says(v.FAILURE):
        wanted = [FILLED]
    if wanted in ([FILLED], [EMPTY]) and not column.text.is_in(wanted).any():
        column.table.require_calculated(column.index)
        filled = ~column.missing
        if column.kind == "date":
            filled = np.isfinite(next(iter(dates.readings([column.text], None).values()))[0])
            worded = column.text.str.contains(r"[1-9]").to_numpy()
            column.refuse(~filled & worded & ~_placeholders(column), "is not a date")
        return (filled == (wanted == [FILLED])).astype(np.int8), f"{column.header} is {wanted[0]}"
    if wanted == [NONZERO] and column.kind == "number":
        column.refuse(np.isnan(column.ages.low), "is not a number")
        return (column.ages.low != 0).astype(np.int8), f"{column.header} is not 0"
    texts, which = column.levels
    kinds = _chosen(column, wanted, before) if wanted or before else _understood(layout, column)
    signs = [text or EMPTY for text, kind in zip(texts, kinds, strict=True) if kind != SURVIVED]
    sign = f"{column.header} = {', '.join(signs[:6])}{', ...' * (len(signs) > 6)}"
    return np.array(kinds, np.int8)[which], sign if sign.isprintable() else repr(sign)


def _placeholders(column: Column) -> Array:
    return column.text.str.contains("9999|2999|1899|1900").to_numpy()


def _chosen(column: Column, wanted: list[str], before: list[str]) -> list[int]:
    """By --failed and --failed-before. Every other value is of a survivor."""
    texts, which = column.levels
    found = list(map(v.plain, texts))

    def matched(values: list[str]) -> set[str]:
        chosen = set()
        for value in values:
            for part in (
                [value] if value.casefold() in map(str.casefold, texts) else value.split(",")
            ):
                same = {"yes", "no"} & {v.meaning(part)} and column.is_flag
                alike = {t for t in found if same and v.meaning(t) == v.meaning(part)}
                word = "" if part == EMPTY and EMPTY not in found else v.plain(part)
                if word not in found and not alike:
                    raise ValueError(
                        f"{column} has no value {quoted(part)}, only {_listing(texts)}"
                    )
                chosen |= {word} | alike
        return chosen

    failed, left = matched(wanted), matched([b for b in before if b != NO_COLUMN])
    if {"yes", "no"} == set(map(v.meaning, failed)):
        raise ValueError(f"--failed names both values of {column}: give the one that means failure")
    numbered = all(re.fullmatch(r"-?\d*", word) for word in found)
    if not before and {"-1", "0"} <= set(found) and "-1" not in failed and len(found) > 2:
        cases = {"--failed-before=-1": "it marks a failure at some time before that age"}
        cases[f"--failed-before {NO_COLUMN}"] = "it marks a survivor"
        ask(column.table, f"-1 under {column} often marks left censoring", cases)
    # Where survivors have a code of their own, an empty cell is not one of them.
    coded = any(v.meaning(word) in ("survived", "no") for word in set(found) - failed - left)
    if (coded or (numbered and set(found) - failed - left - {""})) and "" not in failed | left:
        unknown = np.array(
            [not word and t.casefold() != "none" for t, word in zip(texts, found, strict=True)]
        )
        column.refuse(unknown[which], "does not say whether the item failed")

    column.refuse(
        np.array([text.endswith("!") and text[0] == "#" for text in texts])[which], "is an error"
    )

    def kind(word: str) -> int:
        known = _KINDS.get(v.meaning(word) or "", SURVIVED)
        if word in left or known in (LEFT, INTERVAL):
            return LEFT if word in left else known
        return FAILED if word in failed or (not wanted and known == FAILED) else SURVIVED

    return list(map(kind, found))


def _understood(layout: Roles, column: Column) -> list[int]:
    texts, which = column.levels
    found, meanings = list(map(v.plain, texts)), list(map(v.meaning, texts))
    opposite = v.means_survival(column.header)
    kinds = _KINDS | {"yes": int(not opposite), "no": int(opposite)}
    for i, word in enumerate(found):
        beside_s = word == "f" and ("survived" in meanings or column.says({"state", "status", "f"}))
        uncensored = texts[i].casefold() == "none" and column.says({"censoring", "censor"})
        if word == "f" and "t" in found:  # F is false beside T, and failed beside S
            meanings[i] = "no"
        elif beside_s or uncensored:
            meanings[i] = "failed"
    if {"yes", "no"} & set(meanings):
        # A legend in the header may say anything, and `cens` is used both ways in the literature.
        both_ways = any("cens" in word and "censored" not in word for word in column.words)
        if both_ways or re.search(r"[01]\s*[=:]|[=:]\s*[01]", column.header):
            question(layout, column, f"under {column}, 1 may mean a failure or the opposite")
        known = v.FAILURE | v.STATUS | {"uncensored", "e", "d"}
        if not (opposite or column.says(known) or column.says(v.SURVIVOR)) and column.table.path:
            message = f"1 under {column} is taken as a failure: if it marks a survivor, give"
            warnings.warn(f"{message} --failed 0", stacklevel=2)
    if None in meanings:
        row = int(np.argmax(which == meanings.index(None)))
        cell = quoted(texts[which[row]]) if texts[which[row]] else "an empty cell"
        doubt = f"{cell} under {column} does not say whether the item failed"
        if {"survived", "no"} & set(meanings) and None not in column.meanings and len(texts) > 2:
            raise ValueError(f"{column.table.place(row)}: {doubt}: fill it in, or delete the row")
        question(layout, column, doubt, row)
    return [kinds[str(word)] for word in meanings]


def _listing(texts: list[str]) -> str:
    return ", ".join(map(quoted, texts[:12])) + ", ..." * (len(texts) > 12)


def answers(column: Column) -> dict[str, str]:
    """The ways in which a column could say which items failed, the likeliest first."""
    event = f"--event {column.name} --failed"
    texts = [] if column.is_varied else [text for text in column.levels[0] if v.plain(text)]
    found = {}
    letters = {v.plain(text): text for text in texts}
    if "l" in letters and len(letters) > 1 and letters.keys() <= {*"lefrsc"}:
        exact = "".join(f" --failed {letters[x]}" for x in "ef" if x in letters)
        option = f"--event {column.name}{exact} --failed-before {letters['l']}"
        found[option] = f"{quoted(letters['l'])} marks a failure at some time before that age"
    if column.kind == "word" and len(texts) > 2:
        hints = {text: v.hint(text) for text in texts}
        spared = {text for text in texts if hints[text] == "survived"}
        if spared and (rest := [text for text in texts if text not in spared]):
            options = " --failed ".join(map(typed, rest))
            found[f"{event} {options}"] = "these are the failures and all others survivors"
    elif 0 < len(texts) <= 2 and column.kind != "date" and (texts[1:] or not column.missing.any()):
        survival = v.means_survival(column.header)
        legend = dict(re.findall(r"(\d)\s*[=:]\s*([^\d,;)]+)", column.header))

        def likelihood(text: str) -> tuple[int, str]:
            said = v.hint(legend.get(text, text)) or v.meaning(text)
            ranks = {"failed": 2, "survived": -2, "yes": -survival, "no": -(not survival)}
            return ranks.get(said or "", 0), text

        for text in sorted(texts, key=likelihood, reverse=True):
            found[f"{event} {typed(text)}"] = f"{quoted(text)} means a failure"
    elif {"-1", "0", "1"} == set(map(v.plain, texts)):
        for code in "01":
            found[f"{event} {code} --failed-before=-1"] = f"{code} is a failure, -1 left-censored"
    elif (column.values == 0).any() and (column.values >= 0).all():
        found[f"{event} {NONZERO}"] = "0 marks a survivor and any other number a failure"
    if column.missing.any():
        either = {FILLED: "only failures have a value there", EMPTY: "only survivors have"}
        for word in sorted(either, reverse=not v.means_survival(column.header)):
            found[f"{event} {word}"] = either[word]
    if 2 < len(texts) <= 30 and column.kind != "date":
        found[f"{event} VALUE,VALUE"] = f"those of {_listing(texts)} mean a failure"
        if column.kind == "number":
            found[f"{event} VALUE --failed-before VALUE"] = "one code marks left censoring"
    return found


def as_counts(layout: Roles, column: Column) -> dict[str, str]:
    """The ways in which a column could be the number of failures at each age."""
    if not column.is_whole or (column.is_flag and not column.says({"failures"})):
        return {}
    failures, found = f"--failures {column.name}", {}
    for other in [c for c in (*layout.unread, layout.get("count")) if c and c is not column]:
        if not other.is_whole or other.names_items or other.is_covariate or other.is_flag:
            continue
        if (other.values >= column.values).all() and not v.means_survival(other.header):
            found[f"{failures} --inspected {other.name}"] = (
                f"at each age {other} items were inspected, each only once"
            )
            found[f"{failures} --at-risk {other.name}"] = f"{other} items of one group reached it"
            found[f"{failures} --survivors {other.name}"] = f"{other} others were last seen then"
        else:
            found[f"{failures} --survivors {other.name}"] = f"{other} were last seen at that age"
            found[f"{failures} --survivors {other.name} --last-good 0"] = "each was seen only once"
            found[f"{failures} --remaining {other.name}"] = f"{other} of one group were left then"
    if column.says(v.FAILURE | v.NUMBER | v.COUNT) and not found:
        found[f"{failures} --survivors {NO_COLUMN}"] = "it counts failures, and all items failed"
        found[f"{failures} --at-risk NUMBER"] = "it counts the failures among that many items"
    return found


def question(
    layout: Roles,
    column: Column,
    doubt: str,
    row: int | None = None,
    likelier: dict[str, str] | None = None,
) -> NoReturn:
    found = answers(column)
    if likelier:
        found = likelier | {option: f"it has no ages, and {case}" for option, case in found.items()}
    if column.says(v.FAILURE | {"d", "r"}) and (counted := as_counts(layout, column)):
        codes = np.nanmax(column.values) <= 3 and not column.says(v.NUMBER | {"failures"})
        codes |= column.is_flag
        found = found | counted if codes else counted | found
    if column.says(v.FAILURE) and column.is_whole and not likelier and len(column.levels[0]) > 3:
        doubt = (
            f"{column} may count the failures (add --last-good previous if inspections found them)"
        )
    found[f"--event {NO_COLUMN}"] = "each row is an item that failed"
    if any(other is not column for other in layout.unread) and not layout.options.event:
        found[f"--ignore {column.name}"] = "another column says which did"
    ask(layout.table, doubt, found, row)
