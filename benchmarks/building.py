"""Build the C++ programs in baselines/. That needs g++ with OpenMP."""

import platform
import subprocess
from pathlib import Path

_BASELINES = Path(__file__).with_name("baselines")
_FOR_ONE_LENGTH = ("sieve", "lift")


def built(name: str, length: int, folder: Path, cpu: str = "native") -> str:
    """The path of a program that can search this length, which is compiled into `folder`."""
    flags = ["-O3", "-std=c++17", f"-march={cpu}", "-fopenmp", "-Wno-psabi"]
    if name in (*_FOR_ONE_LENGTH, "golay") and platform.machine() == "x86_64":
        flags.append("-mprefer-vector-width=512")
    program = folder / name
    if name in _FOR_ONE_LENGTH:
        flags.append(f"-DN={length}")
        program = folder / f"{name}-{length}"
    if not program.exists():
        subprocess.run(["g++", *flags, _BASELINES / f"{name}.cpp", "-o", program], check=True)
    return str(program)
