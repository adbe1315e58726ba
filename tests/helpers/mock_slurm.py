"""sbatch, squeue and scancel, which run jobs as local processes.

The file `plan` in MOCK_SLURM has a word for each job in turn, and the last stands for all the rest:
run, die (at once, as when it is killed for its memory), wait (in the queue) or refuse. As in SLURM,
a variable beats a directive, an argument beats both, and variables filter what is shown or ended.
"""

import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

HOME = Path(os.environ["MOCK_SLURM"])
VARIABLES = {
    "-p": "SBATCH_PARTITION",
    "-A": "SBATCH_ACCOUNT",
    "-t": "SBATCH_TIMELIMIT",
    "-J": "SBATCH_JOB_NAME",
    "-o": "SBATCH_OUTPUT",
    "--array": "SBATCH_ARRAY_INX",
    "--qos": "SBATCH_QOS",
}


def sbatch(*arguments):
    *options, script = arguments
    plan, number = (HOME / "plan").read_text().split(), len(list(HOME.glob("*.script"))) + 1
    text = Path(script).read_text()
    settings = dict(re.findall(r"#SBATCH (-[\w-]+)[ =](.*)", text))
    settings |= {flag: os.environ[name] for flag, name in VARIABLES.items() if name in os.environ}
    settings |= dict(option.split("=") for option in options)
    (HOME / f"{number}.json").write_text(json.dumps(settings))
    (HOME / f"{number}.script").write_text(text)
    fate, log = plan[min(number, len(plan)) - 1], Path(settings["-o"])
    if fate == "refuse":
        sys.exit("sbatch: error: Memory specification can not be satisfied")
    if fate == "die":
        log.write_text("starting\nslurmstepd: error: Detected 1 oom-kill event\nbye\n")
    elif fate == "wait":
        (HOME / f"{number}.job").write_text("")
    else:
        shell = text.splitlines()[0].removeprefix("#!").split()
        with log.open("a") as file:
            job = subprocess.Popen(
                [*shell, script], stdout=file, stderr=file, start_new_session=True
            )
        (HOME / f"{number}.job").write_text(str(job.pid))
    print(f"Submitted batch job {number}")


def passes(job, prefix):
    settings = json.loads(job.with_suffix(".json").read_text())
    filters = {"PARTITION": "-p", "ACCOUNT": "-A", "NAME": "-J"}
    return all(os.environ.get(prefix + k) in (None, settings.get(v)) for k, v in filters.items())


def squeue(*_):
    for job in HOME.glob("*.job"):
        if passes(job, "SQUEUE_"):
            print(job.stem, "RUNNING None" if job.read_text() else "PENDING Priority")


def scancel(*numbers):
    jobs = [HOME / f"{number}.job" for number in numbers]
    ended = [job.stem for job in jobs if not job.exists()]
    if (HOME / "deaf").exists():
        sys.exit("scancel: error: Unable to contact slurm controller")
    for job in jobs:
        if job.exists() and passes(job, "SCANCEL_"):
            pid = job.read_text()
            job.unlink()
            if pid and Path(f"/proc/{pid}/cwd").exists():
                os.killpg(int(pid), signal.SIGKILL)
    if ended and "SCANCEL_NAME" in os.environ:
        sys.exit(f"scancel: error: Kill job error on job id {ended[0]}: Invalid job id specified")


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
