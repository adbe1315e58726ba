"""What is asked of SLURM for each worker."""

import re
import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from obzcp._errors import InputError
from obzcp._runs.slurm.commands import JOB_NAME

_MEMORY = re.compile(r"(\d+(?:\.\d+)?) ?([KMGT])i?B?", re.I)
_WALLTIME = "01:00:00"
# By what the user may type, the variables that sbatch would obey in its place.
_RIVALS = {
    "queue": ["SBATCH_PARTITION"],
    "account": ["SBATCH_ACCOUNT"],
    "walltime": ["SBATCH_TIMELIMIT"],
    "memory": ["SBATCH_MEM_PER_NODE", "SBATCH_MEM_PER_CPU", "SBATCH_MEM_PER_GPU"],
}
# With these we could not follow a job or its log. sbatch takes any start of a long name.
_OURS = ("array", "chdir", "error", "job-name", "output", "quiet", "test-only", "wait", "wrap")
_OURS_SHORT = re.compile(r"-[HkOsv]*[aDeJoQW]")


@dataclass(frozen=True)
class Request:
    queue: str | None = None
    cores: int = 1
    walltime: str | None = None
    memory: str | None = None
    account: str | None = None
    sbatch: Sequence[str] = ()  # Further options, each as a shell would take it.
    setup: Sequence[str] = ()  # Commands to run before the worker.

    def __post_init__(self) -> None:
        if self.walltime is not None and not re.fullmatch(r"(\d+-)?\d+(:\d+){0,2}", self.walltime):
            raise InputError(f"the walltime must look like 02:00:00, not {self.walltime!r}")
        if self.memory is not None and not _MEMORY.fullmatch(self.memory):
            raise InputError(f"the memory must look like 2GB, not {self.memory!r}")
        for name in (self.queue, self.account):
            if name is not None and not re.fullmatch(r"""[^\s"'#]+""", name):
                raise InputError(f"{name!r} is not the name of a queue or an account")
        for option in self.options():
            long = option[2:].partition("=")[0] if option.startswith("--") else ""
            if _OURS_SHORT.match(option) or (long and any(o.startswith(long) for o in _OURS)):
                raise InputError(
                    f"--sbatch cannot take {option}: obzcp would lose track of its jobs"
                )

    def options(self) -> list[str]:
        words = []
        for given in self.sbatch:
            try:
                own = shlex.split(given)
            except ValueError:
                own = []
            if not own or not re.match(r"--?\w", own[0]):
                raise InputError(f"--sbatch takes an option such as --qos=long, not {given!r}")
            words += own
        return words

    def overruled(self) -> list[str]:
        """What the user typed wins. What they left out may come from the site."""
        return [name for field, names in _RIVALS.items() if getattr(self, field) for name in names]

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
            "-t ": self.walltime or _WALLTIME,
        }
        lines = [
            "#!/bin/bash -l" if self.setup else "#!/bin/sh",  # `module` comes with a login.
            *(f"#SBATCH {flag}{value}" for flag, value in directives.items() if value),
            f"stem={shlex.quote(str(stem))}",
            """trap ': > "$stem.end"' EXIT""",
            'exec >> "$stem.log" 2>&1',
            f"cd {shlex.quote(str(Path.cwd()))} || exit",
            *(f"eval {shlex.quote(line)} || exit" for line in self.setup),
            shlex.join([*worker, "--nthreads", str(self.cores), "--name", stem.name]),
        ]
        return "\n".join([*lines, ""])
