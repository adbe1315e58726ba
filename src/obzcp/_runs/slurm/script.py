"""What is asked of SLURM for each worker."""

import re
import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from obzcp._errors import InputError
from obzcp._runs.slurm.commands import JOB_NAME

_MEMORY = re.compile(r"(\d+(?:\.\d+)?) ?([KMGT])i?B?", re.I)


@dataclass(frozen=True)
class Request:
    queue: str | None = None
    cores: int = 1
    walltime: str = "01:00:00"
    memory: str | None = None
    account: str | None = None

    def __post_init__(self) -> None:
        if not re.fullmatch(r"(\d+-)?\d+(:\d+){0,2}", self.walltime):
            raise InputError(f"the walltime must look like 02:00:00, not {self.walltime!r}")
        if self.memory is not None and not _MEMORY.fullmatch(self.memory):
            raise InputError(f"the memory must look like 2GB, not {self.memory!r}")
        for name in (self.queue, self.account):
            if name is not None and not re.fullmatch(r"""[^\s"'#]+""", name):
                raise InputError(f"{name!r} is not the name of a queue or an account")

    def _memory(self) -> str | None:
        """SLURM takes whole numbers only."""
        if not (match := _MEMORY.fullmatch(self.memory or "")):
            return None
        if match[1].isdecimal():
            return match[1] + match[2].upper()
        return f"{round(float(match[1]) * 1024 ** 'KMGT'.index(match[2].upper()))}K"

    def script(self, stem: Path, worker: Sequence[str]) -> str:
        """It logs to STEM.log, and makes STEM.end when it ends."""
        directives = {
            "-J ": JOB_NAME,
            "-o ": f"{stem.name}.log",
            "--open-mode=": "append",
            "-p ": self.queue,
            "-A ": self.account,
            "-n ": 1,
            "--cpus-per-task=": self.cores,
            "--mem=": self._memory(),
            "-t ": self.walltime,
        }
        lines = [
            "#!/bin/sh",
            *(f"#SBATCH {flag}{value}" for flag, value in directives.items() if value),
            f"stem={shlex.quote(str(stem))}",
            """trap ': > "$stem.end"' EXIT""",
            'exec >> "$stem.log" 2>&1',
            f"cd {shlex.quote(str(Path.cwd()))} || exit",
            shlex.join([*worker, "--nthreads", str(self.cores), "--name", stem.name]),
        ]
        return "\n".join([*lines, ""])
