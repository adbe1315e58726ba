"""The CPU that this process compiles for, and the size of its vector registers.

Kernels that work together must agree on that size, whether they are compiled now or come from the
cache. So the CPU is settled here, once, and both the compiler and the cache's key take it from
here. Numba's settings for it are honoured, but Numba is not asked: a program can change its answer.
"""

import os
from pathlib import Path

import llvmlite.binding as llvm

from obzcp._errors import InputError

_PROBE = """
define void @probe(<8 x i64>* %p, <8 x i64>* %q) {
  %a = load <8 x i64>, <8 x i64>* %p
  %b = load <8 x i64>, <8 x i64>* %q
  %c = xor <8 x i64> %a, %b
  store <8 x i64> %c, <8 x i64>* %p
  ret void
}
"""
_SETTINGS_FILE = Path(".numba_config.yaml")


def _in_settings_file() -> dict[str, str]:
    try:
        content = _SETTINGS_FILE.read_bytes()
        import yaml
    except (ImportError, OSError):  # Without PyYAML, Numba ignores the file too.
        return {}
    try:
        settings = (yaml.safe_load(content) or {}).items()
        return {f"NUMBA_{key.upper()}": str(value) for key, value in settings if value is not None}
    except (AttributeError, yaml.YAMLError):
        raise InputError(f"{_SETTINGS_FILE.absolute()} is not a list of settings") from None


SETTINGS = _in_settings_file() | {k: v for k, v in os.environ.items() if k.startswith("NUMBA_")}


def _host_features() -> str:
    try:
        features = llvm.get_host_cpu_features()
    except RuntimeError:  # LLVM cannot list them everywhere; the CPU's name then decides.
        return ""
    if SETTINGS.get("NUMBA_ENABLE_AVX") in ("0", "False"):
        features.update({name: False for name in features if name.startswith("avx")})
    return features.flatten()


TRIPLE: str = llvm.get_process_triple()
CPU: str = SETTINGS.get("NUMBA_CPU_NAME") or llvm.get_host_cpu_name()
FEATURES = SETTINGS.get("NUMBA_CPU_FEATURES", "" if CPU.lower() == "generic" else _host_features())


def _register_bits() -> int:
    # Ask LLVM rather than parse FEATURES: a CPU name alone can imply an instruction set.
    machine = llvm.Target.from_triple(TRIPLE).create_target_machine(cpu=CPU, features=FEATURES)
    assembly = machine.emit_assembly(llvm.parse_assembly(_PROBE))
    return 512 if "zmm" in assembly else 256 if "ymm" in assembly else 128


llvm.initialize_native_target()
llvm.initialize_native_asmprinter()
VECTOR_BITS = _register_bits()
REGISTERS = 32 if VECTOR_BITS == 512 or TRIPLE.startswith(("aarch64", "arm64")) else 16
