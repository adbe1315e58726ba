"""sbatch, squeue and scancel, shielded from the variables that a site or a profile sets for them.

A job is its number, or NUMBER@CLUSTER if SLURM sent it to another cluster.
"""

import os
import re
import shutil
import subprocess
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import NamedTuple

JOB_NAME = "obzcp"
JOB = re.compile(r"\d+(@[\w.-]+)?")
_SECONDS = 60
# These would hide our jobs from squeue, or spare them from scancel.
_FILTERS = ("SQUEUE_", "SCANCEL_", "SLURM_CLUSTERS")
# These would rename or multiply a job, change its cores, move its log, make sbatch wait, or hide
# its refusal.
_NEVER_FOR_SBATCH = (
    "SBATCH_ARRAY_INX",
    "SBATCH_CPUS_PER_GPU",
    "SBATCH_ERROR",
    "SBATCH_INPUT",
    "SBATCH_JOB_NAME",
    "SBATCH_OPEN_MODE",
    "SBATCH_OUTPUT",
    "SBATCH_WAIT",
    "SLURM_EXIT_ERROR",
)
_ENDED = re.compile(
    r"BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|TIMEOUT"
)


class Refusal(Exception):
    """SLURM did not do as asked; the message is its own."""


class Queued(NamedTuple):
    state: str
    reason: str


def _run(name: str, *arguments: str, env: dict[str, str], folder: Path | None = None) -> str:
    program = shutil.which(name)
    if program is None:
        raise Refusal(f"{name} is not on the PATH")
    try:
        done = subprocess.run(
            [Path(program).absolute(), *arguments],
            cwd=folder,
            env=env,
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


def submit(script: Path, options: Sequence[str], overruled: Collection[str]) -> str:
    """A variable beats the script's directives unless it is `overruled`, and `options` beat both.

    The job starts in the script's folder, so its log needs no path.
    """
    env = {k: v for k, v in os.environ.items() if k not in (*_NEVER_FOR_SBATCH, *overruled)}
    answer = _run("sbatch", *options, str(script), env=env, folder=script.parent)
    match = re.search(r"^(?:Submitted batch job )?(\d+)(?:(?: on cluster |;)(\S+))?", answer, re.M)
    if not match:
        raise Refusal(f"sbatch gave no job number: {' '.join(answer.split())}")
    return "@".join(filter(None, match.groups()))


def _by_cluster(jobs: Collection[str]) -> dict[str, list[str]]:
    numbers: dict[str, list[str]] = {}
    for number, _, cluster in (job.partition("@") for job in jobs):
        numbers.setdefault(cluster, []).append(number)
    return numbers


def _ask(name: str, cluster: str, *arguments: str) -> str:
    env = {k: v for k, v in os.environ.items() if not k.startswith(_FILTERS)}
    env["SCANCEL_NAME"] = JOB_NAME  # An old number may be another job's now.
    return _run(name, *[f"--clusters={cluster}"] * bool(cluster), *arguments, env=env)


def queued(jobs: Collection[str]) -> dict[str, Queued] | None:
    """Those of the jobs that have not ended, or None if SLURM does not say."""
    found = {}
    for cluster, numbers in _by_cluster(jobs).items():
        try:
            answer = _ask("squeue", cluster, "-h", "-o", "%i %T %r", "-j", ",".join(numbers))
        except Refusal as refusal:
            if "Invalid job id" in str(refusal):
                continue
            return None
        for number, state, why in re.findall(r"^ *(\d+) +(\S+) *(.*)", answer, re.M):
            if not _ENDED.match(state):
                found[f"{number}@{cluster}".removesuffix("@")] = Queued(state, why)
    return found


def cancel(jobs: Collection[str]) -> None:
    """With a name to match, scancel fails if any job has ended already, and cancels the others."""
    refusals = []
    for cluster, numbers in _by_cluster(jobs).items():
        try:
            _ask("scancel", cluster, *numbers)
        except Refusal as refusal:
            refusals.append(refusal)
    if refusals:
        left = queued(jobs)
        if left is None or any(job.state != "COMPLETING" for job in left.values()):
            raise refusals[0]
