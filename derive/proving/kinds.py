"""What a function may be declared to be. See docs/proofs.md."""

from derive.basics.spelling import nearest

# Of a life that may end anywhere in (0, oo), with a density that is smooth there.
OF_A_LIFE = ("cdf", "survival", "density", "cumulative_hazard", "hazard")
KINDS = (*OF_A_LIFE, "smooth", "sequence")
MOST_ARGUMENTS = 4  # of a smooth function or a sequence


def kind_of(word: str) -> str:
    if (kind := "_".join(word.lower().replace("-", " ").split())) not in KINDS:
        hint = nearest(kind, KINDS) or f"; the kinds are {', '.join(KINDS)}"
        raise ValueError(f"unknown kind of function {word[:60]!r}{hint}")
    return kind


def most_arguments(kind: str) -> int:
    return 1 if kind in OF_A_LIFE else MOST_ARGUMENTS
