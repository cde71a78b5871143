"""What the words around a formula say of it. These are English words."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from derive.manuscripts.layout import FORMULA


def _words(text: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(text.split())})\b".replace("_", " "), re.IGNORECASE)


_LAYS_DOWN = r"""let take taking suppose assum\w+ consider\w* defin\w+ denot\w+ put putting set
    setting choose choosing instead now_(?:is|has|be\w*) replac\w+_by modif\w+ redefin\w+"""
_QUALIFIES = r"if when writ(?:e|ing) with(?:out)? where for_(?:an?|the)"
DEFINES = _words(rf"{_LAYS_DOWN} {_QUALIFIES} becomes in_this_(?:section|case|example|model|part)")
LAYS_DOWN, QUALIFIES = _words(_LAYS_DOWN), _words(_QUALIFIES)
_REWRITES = r"""simplif\w+ reduc\w+ (?:re)?written rearrang\w+ equivalent\w* evaluat\w+ integrati\w+
    substitut\w+ turns?_into closed[-_]form summing expand\w* inserting combining express\w+"""
REWRITES = _words(_REWRITES)
FOLLOWS = _words(
    rf"{_REWRITES} hence thus then therefore so or i\.e gives yields get obtain follows becomes"
)
# What a name may be used for again, with another formula.
SUBJECT = _words(
    r"""series parallel pair two three second another other alternative standby redundan\w+
    (?:policy|model|case|strategy|scheme)_(?-i:[A-Z\d]+)"""
)
CHANGES_THE_MODEL = _words(
    r"suppose assum\w+ now instead if variant ignor\w+ neglect\w* without consider\w* modif\w+"
)
TO_SOLVE = _words(
    r"""solv\w+ solution\w* equat(?:e|ing) setting set_\w*_?to_zero conditions? roots? such_that
    requir\w+ constraints? subject_to determined_(?:by|from) (?:found|obtained)_from chosen
    choose break-?even impos\w+ stationary iff only_if from_the_inequalit\w+ balance
    (?:the|this|characteristic)_equation(?!_?\()"""
)
# These speak of a display only if no formula stands between them and it.
JUST_BEFORE_A_CONDITION = _words(
    r"""satisf\w+ obeys? must needs? vanish\w* assum\w+ suppose select\w* pick\w*
    (?:if|when|whenever|provided|until|unless|where)(?:_that)?(?=\W*$)"""
)
SOLVED = _words(
    r"solution(?:_\S+){0,8}_is (?:solv|integrat)ing\b.*\b(?:gives|yields|get|obtain|find|have)"
)
AT_AN_OPTIMUM = _words(
    r"optim\w+ minim(?!al_repair)(?!ally)\w+ maxim\w+ best at_which at_th\w+_point"
)
ROUGH = _words(
    rf"""approx\w* roughly about(?=_?[\d{FORMULA}]) nearly asymptotic\w* neglect\w*
    (?:first|second|leading)[-_]order(?!_(?:optimality_)?condition) for_(?:small|large|rare)
    stirling lineari[sz]\w+ heuristic\w* rule_of_thumb"""
)
DENIED = _words(
    r"""(?:is|be)_(?:false|wrong|incorrect|invalid)(?!_by) not_(?:true|valid|hold|correct|have)
    common_(?:mistake|error) erroneous\w* tempting mistakenly incorrectly wrongly"""
)
NOT_COMPUTED = _words(
    r"target goal requirement simulat\w+ observed measured estimat\w+ empirical\w* reported"
)
RESTATES = re.compile(
    r"([^\s(),]+)[\s)]+(?:then |now )?(?:becomes|reduces|reads|simplifies|is equiv)"
)
UNIVERSAL = _words("for_(?:all|any|every) always")
_A_NUMBER = re.compile(r"(?<![(\w.:-])\d+(?:\.\d+)?(?![\d.]*\s*\))|[Dd]oubl|[Hh]alv|twice|Table")
_A_REFERENCE = re.compile(r"(?:Example|Section|Model|Case|Theorem|Eqs?\.|[Ee]quation) [\d.]+")
UNIT_OF_TIME = _words("(hour|day|week|month|year|minute)s?")
A_SIDE = re.compile(r"\b(?:(left)|right)(?:[- ]hand)?[- ]side\b|\b(?:(L)|R)HS\b")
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
    r"""exponential(?:ly)?(?!_(?:function|discount\w*|decay)) weibull memoryless uniform\w* erlang
    gamma(?!_function) (?<!non-)(?<!non_)homogeneous
    constant_(?:failure|hazard|rate|intensity) (?:rate|hazard|intensity)_is_constant"""
)
# A function that is described so is not of the life that has been spoken of.
_OF_ANOTHER_LIFE = _words(
    r"system\S* pair parallel series conditional residual repair\w* baseline equilibrium mixture"
)
_OF_A_PROCESS = _words("intensity (?:cumulative|integrated)_intensity mean")
_KINDS = {
    "cumulative_hazard": r"(?:cumulative|integrated) (?:hazard|failure rate|intensity)(?: rate)?"
    "|mean[- ]value function|mean function",
    "hazard": r"(?:failure|hazard) (?:rate|intensity)|hazard|intensity|force of mortality",
    "survival": r"survival|survivor|reliability",
    "renewals": r"renewal function|(?:expected|mean) number of \w+",
    "renewal_rate": r"renewal (?:density|rate|intensity)",
    "density": r"density|p\.?d\.?f\.?",
    "cdf": r"distribution(?! with)|c\.?d\.?f\.?",
    "smooth": r"(?:differentiable|smooth|continuous|integrable|any|arbitrary) function",
    "sequence": r"sequence",
    "probability": r"probability(?! (?:density|distribution))",
    "mean": r"(?:finite )?mean(?: life(?:time)?| time to failure)?"
    r"(?![- ](?:value|residual|number|function))",
}
_OF_VALUES = ("probability", "mean")
_KIND = re.compile(
    rf"\b(?:{'|'.join(f'(?P<{k}>{v})' for k, v in _KINDS.items())})(?!\w)", re.IGNORECASE
)
_JUST_BEFORE = re.compile(
    r"(?: (?:function|of|the|an?|its|\w+'s|life\w*|is|given|denoted|by|as|be|\(\w+\))|[,:]){0,6} ?"
)
_PREPOSITION = r"(?:of|with|under|given|for|at|in|by|to|from|when|if|that)\b"
_ADJECTIVES = rf"(?:(?!{_PREPOSITION})[\w'()-]+,? ){{0,5}}"
_JUST_AFTER = re.compile(
    rf",? ?(?:is|be|denotes?|for (?:the|its)|as|stands for|represents?|the|an?|its) {_ADJECTIVES}"
)
_ENTRY = re.compile(rf"[^\w{FORMULA}]*(?:{FORMULA}[^\w{FORMULA}]*(?:and )?)+{_ADJECTIVES}")


def numbers_in(words: str) -> frozenset[str]:
    """And the words that stand for some, such as "twice"."""
    return frozenset(_A_NUMBER.findall(_A_REFERENCE.sub("", words)))


def is_an_entry(words: str) -> bool:
    """Whether a table's row is one of a list of notation: formulas, and then their meaning."""
    return bool(re.match(rf"[^\w{FORMULA}]*{FORMULA}[^|]*\|[^|]*[A-Za-z]{{3}}", words))


class Described(NamedTuple):
    number: int  # of the formula in its sentence
    kind: str  # of a function, or else "mean" or "probability"
    is_apart: bool  # it is of a life of its own


def kinds_in(words: str, numbers: list[int], of_values: bool = False) -> Iterator[Described]:
    """What a sentence calls the formulas with these numbers, which are functions or values."""
    places = [match.start() for match in re.finditer(FORMULA, words)]
    kinds = [k for k in _KIND.finditer(words) if (k.lastgroup in _OF_VALUES) == of_values]
    if not numbers or not kinds:
        return
    first, last = places[numbers[0]], places[numbers[-1]]
    in_a_row = len(numbers) == len(kinds) > 1 and not of_values
    in_a_row &= last < kinds[0].start() or kinds[-1].end() < first
    for turn, number in enumerate(numbers):
        if kind := kinds[turn] if in_a_row else _next_to(words, places[number], kinds):
            qualifiers = " ".join(words[: kind.start()].split()[-2:])
            qualifiers += " ".join(re.findall(r"^ (?:function )?of \w+ \w+", words[kind.end() :]))
            is_apart = _OF_ANOTHER_LIFE.search(qualifiers) or _OF_A_PROCESS.match(kind[0])
            yield Described(number, str(kind.lastgroup), bool(is_apart))


def _next_to(words: str, at: int, kinds: list[re.Match[str]]) -> re.Match[str] | None:
    for kind in reversed(kinds):
        if kind.end() <= at and _JUST_BEFORE.fullmatch(words, kind.end(), at):
            return kind
    for kind in (kind for kind in kinds if kind.start() > at):
        is_listed = _ENTRY.fullmatch(words, 0, kind.start())
        if is_listed or _JUST_AFTER.fullmatch(words, at + 1, kind.start()):
            return kind
    return None
