"""What the words around a formula say of it. These are English words."""

import re
from collections.abc import Iterator

from derive.manuscripts.layout import FORMULA


def _words(text: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(text.split())})\b".replace("_", " "), re.IGNORECASE)


DEFINES = _words(
    r"""let take taking suppose assum\w+ consider\w* defin\w+ denot\w+ put putting set setting
    choose choosing if when instead in_this_(?:section|case|example|model|part) now_(?:is|has|be)
    replac\w+_by modif\w+ redefin\w+ writ(?:e|ing) with where becomes for_(?:an?|the)"""
)
TO_SOLVE = _words(
    r"""solv\w+ solution\w* satisf\w+ equat(?:e|ing) setting set_\w*_?to_zero condition\w* roots?
    such_that so_that iff? when(?:ever)? provided requir\w+ must needs? constraints? subject_to
    vanish\w* determined_(?:by|from) (?:found|obtained)_from chosen assum\w+ suppose break-?even
    until unless impos\w+ stationary"""
)
AT_AN_OPTIMUM = _words(
    r"optim\w+ minim(?!al_repair)(?!ally)\w+ maxim\w+ best at_which at_th\w+_point"
)
ROUGH = _words(
    r"approx\w* roughly about nearly asymptotic\w* neglect\w* first_order for_(?:small|large)"
)
FOR_A_CASE = _words(r"if when(?:ever)? for(?!_all|_any|_every|_each) case at otherwise suppose")
GOES_ON = re.compile(
    r"\W*(?:where|with|for|here|in which|provided|if|when|as long as|and)\b", re.IGNORECASE
)
ONLY_GOES_BACK = re.compile(r"\W*(?:where|with|here|in which|provided|as long as)\b", re.IGNORECASE)
ARBITRARY = re.compile(
    r"\b(?:any|arbitrary|general)\b(?: \S+){0,3}? (?:distribution|life(?:time)?|law|hazard|failure "
    rf"rate|density|intensity|survival)|(?:any|arbitrary|general) {FORMULA}"
    r"|(?:is|be)(?: \w+)? arbitrary",
    re.IGNORECASE,
)
QUALIFIED = _words(
    r"(?:non-?)?(?:in|de)creasing [ID]FRA? N[BW]UE? convex concave bounded monoton\w+ ag(?:e)?ing"
)
PARTICULAR = _words(
    r"exponential(?:ly)? weibull memoryless uniform\w* constant erlang gamma homogeneous"
)
_KINDS = {
    "cumulative_hazard": r"(?:cumulative|integrated) (?:hazard|failure rate|intensity)(?: rate)?"
    "|mean value function",
    "hazard": r"(?:failure|hazard) (?:rate|intensity)|hazard|intensity|force of mortality",
    "survival": r"survival|survivor|reliability",
    "density": r"density|p\.?d\.?f\.?",
    "cdf": r"distribution(?! with)|c\.?d\.?f\.?",
    "smooth": r"(?:differentiable|smooth|continuous|integrable|any|arbitrary) function",
    "sequence": r"sequence",
}
_KIND = re.compile(
    rf"\b(?:{'|'.join(f'(?P<{k}>{v})' for k, v in _KINDS.items())})(?!\w)", re.IGNORECASE
)
_JUST_BEFORE = re.compile(
    r"(?: (?:function|of|the|an?|its|\w+'s|life\w*|is|given|denoted|by|as|be)|[,:]){0,6} ?"
)
_JUST_AFTER = re.compile(
    r",? ?(?:is|be|denotes?|for|as|stands for|represents?|the|an?|its)\b(?: [\w'-]+,?){0,5} "
)


def kinds_in(words: str, functions: list[int]) -> Iterator[tuple[int, str]]:
    """Which of the formulas with these numbers, each a function, the sentence gives a kind."""
    places = [match.start() for match in re.finditer(FORMULA, words)]
    kinds = list(_KIND.finditer(words))
    in_a_row = (
        functions
        and kinds
        and (places[functions[-1]] < kinds[0].start() or kinds[-1].end() < places[functions[0]])
    )
    if len(functions) == len(kinds) > 1 and in_a_row:
        yield from zip(functions, (str(kind.lastgroup) for kind in kinds), strict=True)
        return
    for number in functions:
        at = places[number]
        before = [k for k in kinds if k.end() <= at and _JUST_BEFORE.fullmatch(words, k.end(), at)]
        after = [
            k for k in kinds if k.start() > at and _JUST_AFTER.fullmatch(words, at + 1, k.start())
        ]
        for kind in before[-1:] or after[:1]:
            yield number, str(kind.lastgroup)
