"""The policies that ship. Each module states its Cycle, derives its kernels and lists `MODELS`."""

from importlib import import_module

from derive.numeric.model import Model

HOMES = {
    "age": "age",
    "delayed-repair": "delayed_repair",
    "shocks": "shocks",
    "postponed": "postponed",
    "used-item": "used_item",
    "block": "inspection",
    "periodic-inspection": "inspection",
    "quantile-inspection": "inspection",
}


def variants(name: str) -> list[Model]:
    """The model under each choice of its options."""
    if not isinstance(name, str) or name not in HOMES:
        raise ValueError(f"unknown model {name!r}: the models are {', '.join(HOMES)}")
    return [m for m in import_module(f"derive.policies.{HOMES[name]}").MODELS if m.name == name]


def all_variants() -> list[Model]:
    return [model for name in HOMES for model in variants(name)]
