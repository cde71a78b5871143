"""Turn SymPy expressions into numeric kernels that are fast and never silently wrong."""

from typing import TYPE_CHECKING

from codegen.lazy import on_first_use

if TYPE_CHECKING:
    from codegen.check import accuracy
    from codegen.kernel import lambdify
    from codegen.module import write_module
    from codegen.precise import reference
    from codegen.root import Root

__all__ = ["Root", "accuracy", "lambdify", "reference", "write_module"]
__getattr__, __dir__ = on_first_use(
    __name__,
    {
        "Root": "codegen.root",
        "accuracy": "codegen.check",
        "lambdify": "codegen.kernel",
        "reference": "codegen.precise",
        "write_module": "codegen.module",
    },
)
