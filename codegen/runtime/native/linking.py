"""Compile each function once, on first use, and let the others call it by its address.

Numba would otherwise copy a helper into every caller and optimise it there again. A call by symbol
keeps each compilation short, and unlike a ctypes pointer it can be cached on disk.
"""

import pickle
import re
import sys
import threading
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
from llvmlite import binding, ir
from numba import types
from numba.core import caching, ccallback, cgutils, compiler, compiler_lock, serialize
from numba.extending import get_cython_function_address, intrinsic

from codegen.runtime.native.interleaving import _Interleaved

_BATCH = 128  # points in a row of the table that a batched function reads and writes
_Memory = Any  # a pointer to floats
_FLOAT = types.float64
_POINTER = types.CPointer(types.float64)
_BATCHED = types.void(types.intp, _POINTER, _POINTER)
_DECLARED: dict[str, Any] = {}
_LINKED: dict[str, Any] = {}
_intrinsic: Any = intrinsic  # callers leave out the first argument, which type checkers cannot tell
_LOCK = threading.RLock()


@cache
def _fingerprint(module: str, path: str) -> int:
    return zlib.crc32(module.encode() + (Path(path).read_bytes() if Path(path).is_file() else b""))


def _compiled(signature: Any, interleaved: bool = False) -> Callable[[Callable], Any]:
    def declare(function: Any) -> Any:
        # Numba's cache goes by this name, and what it holds is tied to the name of the module.
        origin = _fingerprint(function.__module__, function.__code__.co_filename)
        name = function.__name__.encode()
        function.__qualname__ = (
            f"{name[:40].decode('ascii', 'ignore')}_{zlib.crc32(name, origin):x}"
        )
        function.pipeline = _Interleaved if interleaved else compiler.Compiler
        _DECLARED[function.__qualname__] = function
        return types.ExternalFunction(function.__qualname__, signature)

    return declare


def _batched(function: Callable) -> Any:
    """A loop over points. A short one with no loop inside is worth interleaving."""
    code = function.__code__
    short = len(code.co_code) < 1500 and not {"_scratch", "_recur_step"} & {*code.co_names}
    return _compiled(_BATCHED, short)(function)


def _from_scipy(name: str, arity: int = 1) -> Any:
    _DECLARED[f"scipy_special_{name}"] = name
    return types.ExternalFunction(f"scipy_special_{name}", _FLOAT(*[_FLOAT] * arity))


def _scipy_address(name: str, arity: int) -> int:
    from scipy import LowLevelCallable
    from scipy.special import cython_special

    pattern = re.compile(rf"(__pyx_fuse_[0-9_]+)?{name}")
    for key in filter(pattern.fullmatch, cython_special.__pyx_capi__):
        signature = LowLevelCallable.from_cython(cython_special, key).signature
        if signature.startswith(f"double ({'double, ' * arity}int"):
            return get_cython_function_address("scipy.special.cython_special", key)
    raise ImportError(f"this SciPy has no compiled {name}")


def _link_callees(function: Any) -> None:
    for name in function.__code__.co_names:
        value = function.__globals__.get(name)
        if isinstance(value, types.ExternalFunction):
            _link(value)
        elif getattr(value, "is_inlined", False):
            _link_callees(value)


def _link(external: Any) -> Any:
    """Compile a declared function, or load it from the cache, after all that it calls."""
    with _LOCK:
        if external.symbol not in _LINKED:
            function = _DECLARED[external.symbol]
            if isinstance(function, str):
                native, address = None, _scipy_address(function, len(external.sig.args))
            else:
                _link_callees(function)
                native = _compile(function, external.sig)
                address = native.address
            binding.add_symbol(external.symbol, address)
            _LINKED[external.symbol] = native
        return _LINKED[external.symbol]


class _SummedCode(caching.CompileResultCacheImpl):
    """Machine code is stored with a checksum: if it were damaged, it would run all the same."""

    def reduce(self, result: Any) -> tuple[int, bytes]:
        data = serialize.dumps(super().reduce(result))
        return zlib.crc32(data), data

    def rebuild(self, context: Any, stored: tuple[int, bytes]) -> Any:
        checksum, data = stored
        return (
            super().rebuild(context, pickle.loads(data)) if zlib.crc32(data) == checksum else None
        )


class _Cache(caching.FunctionCache):
    """Numba's cache, except that what cannot be read or written is done without."""

    _impl_class: Any = _SummedCode

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            return super().load_overload(signature, context)
        except Exception:  # unpickling a damaged file can raise anything
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, result: Any) -> None:
        with suppress(Exception):
            super().save_overload(signature, result)


def _compile(function: Any, signature: Any) -> Any:
    types_of = (signature.args, signature.return_type)
    native: Any = ccallback.CFunc(
        function, types_of, {}, {"error_model": "numpy"}, function.pipeline
    )
    if function.__module__ in sys.modules:
        with suppress(RuntimeError, OSError):  # there may be nowhere to keep the compiled code
            native._cache = _Cache(function)
    # This code has no meaning in plain Python, so NUMBA_DISABLE_JIT cannot apply to it.
    settings: Any = numba.config
    with compiler_lock.global_compiler_lock:
        disabled, settings.DISABLE_JIT = settings.DISABLE_JIT, 0
        try:
            native.compile()
        finally:
            settings.DISABLE_JIT = disabled
    return native


@_intrinsic
def _address(typer: Any, function: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        declared = cgutils.get_or_insert_function(
            builder.module, _batched_type(context), function.symbol
        )
        return builder.ptrtoint(declared, cgutils.intp_t)

    return types.intp(function), emit


def _batched_type(context: Any) -> Any:
    return ir.FunctionType(ir.VoidType(), [context.get_value_type(arg) for arg in _BATCHED.args])


@_intrinsic
def _call(typer: Any, address: Any, count: Any, rows: Any, given: Any) -> Any:
    """Call the batched function at `address`."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        builder.call(builder.inttoptr(args[0], _batched_type(context).as_pointer()), args[1:])
        return context.get_dummy_value()

    return types.void(types.intp, *_BATCHED.args), emit


@_intrinsic
def _memory_at(typer: Any, address: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.inttoptr(args[0], context.get_value_type(_POINTER))

    return _POINTER(types.intp), emit


@_intrinsic(prefer_literal=True)
def _scratch(typer: Any, rows: Any) -> Any:
    """A fixed number of rows on the stack."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return cgutils.alloca_once(builder, ir.DoubleType(), rows.literal_value * _BATCH)

    return _POINTER(rows), emit


def _loads(builder: Any, memory: Any, start: Any, places: range) -> Any:
    cells = (builder.gep(memory, [builder.add(start, cgutils.intp_t(place))]) for place in places)
    return cgutils.pack_array(builder, [builder.load(cell) for cell in cells])


@_intrinsic(prefer_literal=True)
def _column_of(typer: Any, rows: Any, index: Any, first: Any, count: Any) -> Any:
    """The number at `index` in each of `count` rows, from the `first` on."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        low, high = first.literal_value, first.literal_value + count.literal_value
        return _loads(builder, args[0], args[1], range(low * _BATCH, high * _BATCH, _BATCH))

    return types.UniTuple(_FLOAT, count.literal_value)(_POINTER, types.intp, first, count), emit


@_intrinsic(prefer_literal=True)
def _first_of(typer: Any, memory: Any, count: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return _loads(builder, args[0], cgutils.intp_t(0), range(count.literal_value))

    return types.UniTuple(_FLOAT, count.literal_value)(_POINTER, count), emit


@_intrinsic
def _stored(typer: Any, values: Any) -> Any:
    """A tuple's numbers, on the stack."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        memory = cgutils.alloca_once(builder, ir.DoubleType(), len(values) + 1)
        for index, kind in enumerate(values):
            value = context.cast(builder, builder.extract_value(args[0], index), kind, _FLOAT)
            builder.store(value, builder.gep(memory, [cgutils.intp_t(index)]))
        return memory

    return _POINTER(values), emit
