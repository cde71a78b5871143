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
    if kind in ("cdf", "density"):
        found[f"{stem.capitalize()}_bar{rest}"] = "survival"
    return found


@dataclass
class Lives:
    kinds: dict[str, str] = field(default_factory=dict)  # of any function, as the text gives them
    groups: list[dict[str, str]] = field(
        default_factory=list
    )  # each life's names, with their kinds

    def group_of(self, name: str) -> dict[str, str]:
        return next((group for group in self.groups if name in group), {})

    def declare(self, name: str, kind: str) -> None:
        is_capital = name[0].isupper()
        if (kind in ("cdf", "survival") and not is_capital) or (kind == "density" and is_capital):
            return  # such as "the distribution p(k)"
        if self.kinds.get(name, kind) != kind and kind not in OF_A_LIFE:
            return
        self.kinds[name] = kind
        if kind not in OF_A_LIFE or self.group_of(name).get(name) == kind:
            return
        self.group_of(name).pop(name, None)
        named = {name: kind} | {
            k: v for k, v in _relatives(name, kind).items() if not self.group_of(k)
        }
        # F, R and h are taken to be of one life, unless that has such a function already.
        latest = self.groups[-1] if self.groups else {}
        stated = {self.kinds[other] for other in latest if other in self.kinds}
        is_usual = all(
            k in _CUSTOMARY[v] or "_bar" in k for k, v in [(name, kind), *list(latest.items())[:1]]
        )
        if latest and kind not in stated and is_usual:
            latest |= named
        else:
            self.groups.append(named)
