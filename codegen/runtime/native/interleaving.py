"""Have LLVM work on several vectors of points at once.

A logarithm and then an exponential are one long chain of steps that wait for each other, and the
processor is idle unless other chains run beside it. Numba has no option that asks for this.
"""

from typing import Any

from llvmlite import ir
from numba.core import compiler, compiler_machinery, lowering, typed_passes


class _Interleave(lowering.Lower):
    """Declares that the turns of each loop are independent, and asks for four vectors a turn."""

    def post_lower(self) -> None:
        super().post_lower()
        module, blocks = self.module, self.function.blocks

        def node(*items: Any, own: bool = False) -> Any:
            made = ir.MDValue(module, [], name=str(len(module.metadata)))
            made.operands = (made, *items) if own else items
            return made

        accesses = _Distinct(module, [], name=str(len(module.metadata)))
        hints = (
            node(ir.MetaDataString(module, "llvm.loop.parallel_accesses"), accesses),
            node(ir.MetaDataString(module, "llvm.loop.interleave.count"), ir.IntType(32)(4)),
        )
        for place, block in enumerate(blocks):
            for step in block.instructions:
                if step.opname in ("load", "store"):
                    step.set_metadata("llvm.access.group", accesses)
                elif isinstance(step, ir.Branch) and step.operands[0] in blocks[:place]:
                    step.set_metadata("llvm.loop", node(*hints, own=True))


class _Distinct(ir.MDValue):
    def descr(self, text: list[str]) -> None:
        text.append("distinct !{}\n")


@compiler_machinery.register_pass(mutates_CFG=True, analysis_only=False)
class _InterleavePass(typed_passes.NativeLowering):
    _name = "interleaved_lowering"
    lowering_class: Any = _Interleave


class _Interleaved(compiler.Compiler):
    def define_pipelines(self) -> list:
        pipeline = compiler.DefaultPassBuilder.define_nopython_pipeline(self.state)
        pipeline.passes = [
            (_InterleavePass if step is typed_passes.NativeLowering else step, about)
            for step, about in pipeline.passes
        ]
        pipeline.finalize()
        return [pipeline]
