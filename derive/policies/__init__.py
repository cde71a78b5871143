"""The policies that ship. Each module states its Cycle, derives its kernels and lists `MODELS`."""

import os
from importlib import import_module
from typing import TYPE_CHECKING, Any, TypeAlias

from derive.numeric.model import Model

if TYPE_CHECKING:
    from derive.policies.stated import StatedPolicy

Subject: TypeAlias = "str | os.PathLike[str] | StatedPolicy"  # a model's name, a file, or a policy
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


def variants(name: Any) -> list[Model]:
    """The model under each choice of its options. A policy of one's own has no options."""
    from derive.policies.stated import StatedPolicy, policy_file  # they load SymPy

    if isinstance(name, StatedPolicy):
        return [name.model]
    if isinstance(name, os.PathLike) or (isinstance(name, str) and name.lower().endswith(".toml")):
        return [policy_file(name).model]
    if not isinstance(name, str) or name not in HOMES:
        raise ValueError(
            f"unknown model {name!r}: the models are {', '.join(HOMES)}; or give a .toml file"
        )
    return [m for m in import_module(f"derive.policies.{HOMES[name]}").MODELS if m.name == name]


def all_variants() -> list[Model]:
    return [model for name in HOMES for model in variants(name)]
