"""The CPU that Numba compiles for, and the size of its vector registers."""

import llvmlite.binding as llvm
import numba
from numba.core.registry import cpu_target

from obzcp._errors import InputError

if numba.config.DISABLE_JIT:
    raise InputError("the search runs only as compiled code: unset NUMBA_DISABLE_JIT")

_PROBE = """
define void @probe(<8 x i64>* %p, <8 x i64>* %q) {
  %a = load <8 x i64>, <8 x i64>* %p
  %b = load <8 x i64>, <8 x i64>* %q
  %c = xor <8 x i64> %a, %b
  store <8 x i64> %c, <8 x i64>* %p
  ret void
}
"""

TRIPLE, CPU, FEATURES = cpu_target.target_context.codegen().magic_tuple()


def _register_bits() -> int:
    # Ask LLVM rather than parse FEATURES: a CPU name alone can imply an instruction set.
    machine = llvm.Target.from_triple(TRIPLE).create_target_machine(cpu=CPU, features=FEATURES)
    assembly = machine.emit_assembly(llvm.parse_assembly(_PROBE))
    return 512 if "zmm" in assembly else 256 if "ymm" in assembly else 128


VECTOR_BITS = _register_bits()
REGISTERS = 32 if VECTOR_BITS == 512 or TRIPLE.startswith(("aarch64", "arm64")) else 16
