"""Keep a number of worker jobs in the queue, and give up when they only fail."""

import contextlib
import itertools
import logging
import re
import time
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from obzcp._errors import InputError, SearchError
from obzcp._runs.slurm import commands
from obzcp._runs.slurm.folder import Folder
from obzcp._runs.slurm.script import Request

_log = logging.getLogger("obzcp")
_SPARE_FAILURES = 2  # Beyond one for each job, with no work done in between.
_CONNECT_SECONDS = 300  # For a job that runs.
_LONGEST_PAUSE = 60  # Between questions to SLURM, while a job waits or keeps failing.
_ERROR = re.compile(r"error|exception|not found|no such|no module|denied|killed|cancel", re.I)


@dataclass
class _Job:
    number: str
    stem: Path
    running_since: float | None = None

    def last_words(self) -> str:
        log = self.stem.with_suffix(".log")
        if not log.exists():
            return "it left no log: can the nodes see this folder?"
        lines = [line.strip() for line in log.read_text(errors="replace").strip().splitlines()]
        return ([line for line in lines if _ERROR.search(line)] or lines or ["no output"])[-1][:300]


class Keeper:
    def __init__(self, folder: Folder, request: Request, worker: Sequence[str], count: int) -> None:
        self._folder, self._request, self._worker, self._count = folder, request, worker, count
        self._jobs: list[_Job] = []
        self._serials = itertools.count(1)
        self._failures, self._last_failure, self._results = 0, "", 0
        self._said = ""
        self._calm_since = self._due = time.monotonic()
        try:
            self._submit()
        except commands.Refusal as refusal:
            raise InputError(f"SLURM refuses the job: {refusal}") from None
        self._fill()

    def tend(self, workers: Collection[str], results: int) -> None:
        """`workers` are the names of those that are connected, and `results` counts their work."""
        self._folder.beat()
        if results > self._results:
            self._results, self._failures = results, 0
        absent = [job for job in self._jobs if job.stem.name not in workers]
        now = time.monotonic()
        if not absent and len(self._jobs) == self._count:
            self._calm_since, self._said = now, ""
        if now < self._due or now == self._calm_since:
            return
        self._due = now + min((now - self._calm_since) / 10, _LONGEST_PAUSE)
        self._look_up(absent, now)
        if self._failures >= self._count + _SPARE_FAILURES and not workers:
            logs = self._folder.keep_logs().name
            raise SearchError(f"SLURM jobs keep failing, with logs in {logs}: {self._last_failure}")
        self._fill()

    def _fill(self) -> None:
        try:
            while len(self._jobs) < self._count:
                self._submit()
        except commands.Refusal as refusal:
            if not self._jobs:
                self._failures, self._last_failure = self._failures + 1, str(refusal)
            self._say(f"SLURM refuses another job, so it will be asked again: {refusal}")

    def _submit(self) -> None:
        stem = self._folder.path / f"worker-{next(self._serials)}"
        script = stem.with_suffix(".sh")
        script.write_text(self._request.script(stem, self._worker), errors="surrogateescape")
        number = commands.submit(script, self._request.options(), self._request.overruled())
        self._jobs.append(job := _Job(number, stem))
        self._folder.job_mark(job.number).touch()

    def _look_up(self, absent: list[_Job], now: float) -> None:
        queue = commands.queued([job.number for job in absent])
        reasons = set()
        for job in absent:
            entry = (
                commands.Queued("", "squeue gives no answer")
                if queue is None
                else queue.get(job.number)
            )
            if entry is None or job.stem.with_suffix(".end").exists():
                self._lose(job, f"job {job.number} ended: {job.last_words()}")
            elif entry.state not in ("RUNNING", "R"):
                job.running_since = None
                reasons.add("no reason given yet" if entry.reason in ("", "None") else entry.reason)
            elif job.running_since is None:
                job.running_since = now
            elif now - job.running_since > _CONNECT_SECONDS:
                self._lose(job, f"job {job.number} runs, but does not connect: {job.last_words()}")
        if reasons:
            self._say(
                f"Waiting for SLURM to start jobs in its queue: {'; '.join(sorted(reasons))}."
            )

    def _lose(self, job: _Job, why: str) -> None:
        with contextlib.suppress(commands.Refusal):  # Most often it has gone already.
            commands.cancel([job.number])
        self._jobs.remove(job)
        self._folder.job_mark(job.number).unlink()
        self._failures, self._last_failure = self._failures + 1, why
        _log.info("SLURM %s", why)

    def _say(self, message: str) -> None:
        if message != self._said:
            _log.info(message)
        self._said = message
