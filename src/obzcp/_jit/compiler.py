"""Compile kernels with Numba.

`numba.njit` would optimise each function and turn it into machine code, and then do so again in
each caller. Here a kernel's parts are only translated, and LLVM gets the whole once.
"""

import functools
import importlib
import inspect
from collections.abc import Callable
from typing import Any, TypeVar

import llvmlite.binding as llvm
from numba import config, types
from numba.core import codegen, compiler
from numba.core.compiler_lock import global_compiler_lock
from numba.core.registry import cpu_target
from numba.extending import lower_builtin, type_callable

from obzcp._errors import InputError
from obzcp._jit import target
from obzcp._jit.cache import Code

_Function = TypeVar("_Function", bound=Callable[..., Any])


def compiled(function: _Function) -> _Function:
    """Mark a function that compiled code calls."""
    return _part(function, inline=False)


def inlined(function: _Function) -> _Function:
    """Like `compiled`, for a function that must melt into its callers."""
    return _part(function, inline=True)


def check_enabled() -> None:
    if config.DISABLE_JIT:
        raise InputError("the search runs only as compiled code: unset NUMBA_DISABLE_JIT")


def machine_code(path: str, arguments: tuple[str, ...], results: int) -> Code:
    """Compile the function at a dotted `path`, with all that it calls. See `loading.Kernel`.

    It has no wrapper for Python, so it needs nothing of Python's or Numba's when it runs.
    """
    module, name = path.rsplit(".", 1)
    function = getattr(importlib.import_module(module), name)
    kinds = tuple(
        types.CPointer(getattr(types, kind[:-1])) if "*" in kind else getattr(types, kind)
        for kind in arguments
    )
    result = types.UniTuple(types.int64, results) if results else types.void
    built = _translate(function, kinds, result, codegen.JITCodeLibrary, inline=False)
    with global_compiler_lock:
        _, _, (content, _) = built.library.serialize_using_object_code()
    return Code(built.fndesc.mangled_name, content)


@functools.cache
class _ForTarget(codegen.JITCPUCodegen):  # type: ignore[misc]
    """Machine code for our `target`, whatever Numba's settings have become."""

    def _get_host_cpu_name(self) -> str:
        return target.CPU

    def _get_host_cpu_features(self) -> str:
        return target.FEATURES


class _Unfinished(codegen.JITCodeLibrary):  # type: ignore[misc]
    def _optimize_functions(self, module: Any) -> None:
        """Only put variables in registers, which leaves far less to copy from part to part."""
        module.data_layout = str(self.codegen.target_data)
        machine = llvm.Target.from_triple(target.TRIPLE).create_target_machine()
        builder = llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options())
        passes = llvm.create_new_module_pass_manager()
        passes.add_sroa_pass()
        passes.add_simplify_cfg_pass()
        passes.run(module, builder)

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True


@functools.cache
def _translate(
    function: Callable[..., Any], kinds: tuple[Any, ...], result: Any, holder: Any, inline: bool
) -> Any:
    flags = compiler.Flags()
    flags.no_compile = flags.no_cpython_wrapper = flags.no_cfunc_wrapper = flags.no_rewrites = True
    flags.forceinline = inline
    flags.nrt, flags.error_model = False, "numpy"  # Kernels neither allocate nor divide by zero.
    typing, machine = cpu_target.typing_context, cpu_target.target_context
    with global_compiler_lock:
        library = holder(_ForTarget("obzcp"), function.__name__)
        library.enable_object_caching()
        return compiler.compile_extra(typing, machine, function, kinds, result, flags, {}, library)


def _part(function: _Function, inline: bool) -> _Function:
    def typer(*kinds: Any) -> Any:
        return _translate(
            function, tuple(map(_general, kinds)), None, _Unfinished, inline
        ).signature

    def lower(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        built = _translate(function, signature.args, None, _Unfinished, inline)
        context.add_linking_libs([built.library])
        return context.call_internal(builder, built.fndesc, signature, args)

    typer.pysig = inspect.signature(function)  # type: ignore[attr-defined]
    type_callable(function)(lambda _context: typer)
    lower_builtin(function, types.VarArg(types.Any))(lower)
    return function


def _general(kind: Any) -> Any:
    """Numba gives each constant a type of its own, and would translate a function for each."""
    if isinstance(kind, types.BaseTuple):
        return types.BaseTuple.from_types([_general(item) for item in kind])
    return types.unliteral(kind)
