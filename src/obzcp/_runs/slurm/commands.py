"""sbatch, squeue and scancel."""

import os
import re
import shutil
import subprocess
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

JOB_NAME = "obzcp"
_SECONDS = 60
_ENDED = re.compile(
    r"BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|TIMEOUT"
)


class Refusal(Exception):
    """SLURM did not do as asked; the message is its own."""


class Queued(NamedTuple):
    state: str
    reason: str


def _run(name: str, *arguments: str, folder: Path | None = None) -> str:
    program = shutil.which(name)
    if program is None:
        raise Refusal(f"{name} is not on the PATH")
    try:
        done = subprocess.run(
            [Path(program).absolute(), *arguments],
            cwd=folder,
            env={**os.environ, "SCANCEL_NAME": JOB_NAME},  # An old number may be another job's now.
            stdin=subprocess.DEVNULL,
            capture_output=True,
            errors="replace",
            timeout=_SECONDS,
            start_new_session=True,  # A hang-up must not stop scancel.
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise Refusal(f"{name}: {error}") from None
    if done.returncode:
        raise Refusal(" ".join(done.stderr.split()) or f"{name} exits with {done.returncode}")
    return done.stdout


def submit(script: Path) -> str:
    """The job's number. It starts in the script's folder, so its log needs no path."""
    answer = _run("sbatch", str(script), folder=script.parent)
    if not (match := re.search(r"^(?:Submitted batch job )?(\d+)\b", answer, re.M)):
        raise Refusal(f"sbatch gave no job number: {' '.join(answer.split())}")
    return match[1]


def queued(numbers: Collection[str]) -> dict[str, Queued] | None:
    """Those of the jobs that have not ended, or None if SLURM does not say."""
    try:
        answer = _run("squeue", "-h", "-o", "%i %T %r", "-j", ",".join(numbers))
    except Refusal as refusal:
        return {} if "Invalid job id" in str(refusal) else None
    rows = re.findall(r"^ *(\d+) +(\S+) *(.*)", answer, re.M)
    return {number: Queued(state, why) for number, state, why in rows if not _ENDED.match(state)}


def cancel(numbers: Collection[str]) -> None:
    if numbers:
        _run("scancel", *numbers)
