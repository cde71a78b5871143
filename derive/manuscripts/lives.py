"""The functions that describe one life, such as F, its density f and its failure rate."""

from dataclasses import dataclass, field

from derive.proving.kinds import OF_A_LIFE

_SURVIVAL_FROM = {
    "cdf": "(1 - {0}(age))",
    "survival": "{0}(age)",
    "density": "(1 - Integral({0}(u), (u, 0, age)))",
    "cumulative_hazard": "exp(-{0}(age))",
    "hazard": "exp(-Integral({0}(u), (u, 0, age)))",
}
_FROM_SURVIVAL = {
    "cdf": "1 - {0}",
    "survival": "{0}",
    "density": "-Derivative({0}, age)",
    "cumulative_hazard": "-ln({0})",
    "hazard": "-Derivative({0}, age)/{0}",
}
_DIRECT = {
    ("cdf", "density"): "Derivative({0}(age), age)",
    ("density", "cdf"): "Integral({0}(u), (u, 0, age))",
    ("cumulative_hazard", "hazard"): "Derivative({0}(age), age)",
    ("hazard", "cumulative_hazard"): "Integral({0}(u), (u, 0, age))",
    ("hazard", "density"): "{0}(age)*exp(-Integral({0}(u), (u, 0, age)))",
}
_CUSTOMARY = {
    "cdf": ("F",),
    "survival": ("R", "S"),
    "density": ("f",),
    "cumulative_hazard": ("H", "Lambda"),
    "hazard": ("h", "r", "z", "lambda"),
}
# Without its life, all that is known of a renewal function is that it rises from 0.
_OF_RENEWALS = {"renewals": "cumulative_hazard", "renewal_rate": "hazard"}
_OTHER_CASE = {"cdf": "density", "density": "cdf"}
_OTHER_CASE |= {"hazard": "cumulative_hazard", "cumulative_hazard": "hazard"}


def formula_for(kind: str, other: str, its_kind: str) -> str:
    """One function of a life in terms of another, at the age `age`."""
    general = _FROM_SURVIVAL[kind].format(_SURVIVAL_FROM[its_kind])
    return _DIRECT.get((its_kind, kind), general).format(other)


def _relatives(name: str, kind: str) -> dict[str, str]:
    """The names that the spelling of this one suggests, with their kinds."""
    stem, _, rest = name.replace("_bar", "").partition("_")
    rest = rest and f"_{rest}"
    if kind == "survival":
        return (
            {f"{stem}{rest}": "cdf", f"{stem.lower()}{rest}": "density"} if "_bar" in name else {}
        )
    found = {f"{stem[0].swapcase()}{stem[1:]}{rest}": _OTHER_CASE[kind]}
    if stem in ("r", "R"):  # R(t) is more often a reliability than the integral of r(t)
        return {}
    if kind in ("cdf", "density"):
        found[f"{stem.capitalize()}_bar{rest}"] = "survival"
    return found


def _is_usual(name: str, kind: str) -> bool:
    return name in _CUSTOMARY[kind] or name == "F_bar"


def _is_of_the_usual(group: dict[str, str]) -> bool:
    return any(_is_usual(name, kind) for name, kind in list(group.items())[:1])


@dataclass
class Lives:
    kinds: dict[str, str] = field(default_factory=dict)  # of any function, as the text gives them
    groups: list[dict[str, str]] = field(default_factory=list)  # each life's names and kinds
    guessed: set[str] = field(default_factory=set)  # whose kinds go by their letters alone
    renewals: set[str] = field(default_factory=set)  # of which more is true than their kinds say
    apart: set[str] = field(default_factory=set)  # not of the life that the usual letters describe

    def copy(self) -> "Lives":
        marked = set(self.guessed), set(self.renewals), set(self.apart)
        return Lives(dict(self.kinds), [dict(group) for group in self.groups], *marked)

    def guess(self, name: str) -> None:
        """Give a function of which the text says nothing the kind that its letter usually has."""
        letter = {"G": "F", "g": "f"}.get(name, name)
        kinds = [kind for kind, letters in _CUSTOMARY.items() if letter in letters]
        for kind in ["survival"] if name in ("F_bar", "G_bar") else kinds:
            if name not in self.kinds and not self.group_of(name):
                self.declare(name, kind)
                self.guessed.add(name)

    def group_of(self, name: str) -> dict[str, str]:
        return next((group for group in self.groups if name in group), {})

    def declare(self, name: str, kind: str, is_apart: bool = False) -> None:
        if kind in _OF_RENEWALS:
            if name not in self.kinds and not name.endswith("_"):
                self.declare(name, _OF_RENEWALS[kind], is_apart=True)
                self.renewals |= set(self.group_of(name))
            return
        is_capital = name[0].isupper()
        if (kind in ("cdf", "survival") and not is_capital) or (kind == "density" and is_capital):
            return  # such as "the distribution p(k)"
        if self.kinds.get(name, kind) != kind and kind not in OF_A_LIFE:
            return
        self.kinds[name] = kind
        if kind not in OF_A_LIFE or self.group_of(name).get(name) == kind:
            return
        self.group_of(name).pop(name, None)
        relatives = {k: v for k, v in _relatives(name, kind).items() if not self.group_of(k)}
        named = {name: kind} | relatives
        # F, R and h are taken to be of one life, unless that has such a function already.
        lives = [g for g in self.groups if _is_of_the_usual(g) and not self.apart & set(g)]
        usual = lives[-1] if lives else {}
        stated = {self.kinds[other] for other in usual if other in self.kinds}
        if usual and kind not in stated and _is_usual(name, kind) and not is_apart:
            usual |= named
        else:
            self.groups.append(named)
            self.apart |= {name} if is_apart else set()
