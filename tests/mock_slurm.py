"""sbatch, squeue and scancel, which run jobs as local processes.

The file `plan` in MOCK_SLURM has a word for each job in turn, and the last stands for all the rest:
run, die (at once, as when it is killed for its memory), wait (in the queue) or refuse.
"""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

HOME = Path(os.environ["MOCK_SLURM"])


def sbatch(script):
    plan, number = (HOME / "plan").read_text().split(), len(list(HOME.glob("*.script"))) + 1
    text = Path(script).read_text()
    (HOME / f"{number}.script").write_text(text)
    fate, log = plan[min(number, len(plan)) - 1], Path(re.search(r"#SBATCH -o (.*)", text)[1])
    if fate == "refuse":
        sys.exit("sbatch: error: Memory specification can not be satisfied")
    if fate == "die":
        log.write_text("starting\nslurmstepd: error: Detected 1 oom-kill event\nbye\n")
    elif fate == "wait":
        (HOME / f"{number}.job").write_text("")
    else:
        with log.open("a") as file:
            job = subprocess.Popen(["sh", script], stdout=file, stderr=file, start_new_session=True)
        (HOME / f"{number}.job").write_text(str(job.pid))
    print(f"Submitted batch job {number}")


def squeue(*_):
    for job in HOME.glob("*.job"):
        print(job.stem, "RUNNING None" if job.read_text() else "PENDING Priority")


def scancel(*numbers):
    for job in (HOME / f"{number}.job" for number in numbers):
        pid = job.read_text() if job.exists() else ""
        job.unlink(missing_ok=True)
        if pid and Path(f"/proc/{pid}/cwd").exists():
            os.killpg(int(pid), signal.SIGKILL)


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
