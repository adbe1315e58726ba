"""The private folder for a cluster's key, job scripts and logs, where its jobs can see it."""

import contextlib
import logging
import os
import secrets
import shutil
import socket
import time
from pathlib import Path

from obzcp._errors import InputError
from obzcp._locks import locked
from obzcp._runs.slurm import commands

_log = logging.getLogger("obzcp")
_PREFIX = ".obzcp-"
# Locks may not reach another machine, so its folder counts as abandoned only after this silence.
_SILENT_SECONDS = 3600


def _new_folder(parent: Path, prefix: str) -> Path:
    """It tries once. On Windows, `tempfile` would try for ever in a folder that denies writing."""
    (path := parent.absolute() / f"{prefix}{secrets.token_hex(6)}").mkdir(0o700)
    return path


class Folder:
    """A file named `owner` has the driver's host, and `JOB.job` stands for each live job."""

    def __init__(self, parent: Path) -> None:
        with contextlib.ExitStack() as stack:
            try:
                self.path = _new_folder(parent, _PREFIX)
                stack.callback(shutil.rmtree, self.path, ignore_errors=True)
                stack.enter_context(locked(self.path / "lock"))
                (self.path / "owner").write_text(socket.gethostname())
            except OSError as error:
                raise InputError(f"--slurm needs to write in {parent}: {error.strerror}") from None
            self._held = stack.pop_all()

    def beat(self) -> None:
        (self.path / "owner").touch()

    def job_mark(self, number: str) -> Path:
        return self.path / f"{number}.job"

    def keep_logs(self) -> Path:
        """Copy the logs to a folder that stays."""
        kept = _new_folder(self.path.parent, "obzcp-logs-")
        for log in self.path.glob("*.log"):
            shutil.copy(log, kept)
        return kept

    def close(self) -> None:
        with self._held:
            _cancel_jobs(self.path)


def _cancel_jobs(folder: Path) -> None:
    numbers = sorted(m.stem for m in folder.glob("*.job") if commands.JOB.fullmatch(m.stem))
    try:
        commands.cancel(numbers)
    except commands.Refusal as refusal:
        _log.warning("Could not cancel the jobs %s: %s", " ".join(numbers), refusal)


def _is_abandoned(folder: Path) -> bool:
    owner = folder / "owner"
    if folder.is_symlink() or owner.stat().st_uid != os.getuid():
        return False
    if owner.read_text(errors="replace") != socket.gethostname():
        return time.time() - owner.stat().st_mtime > _SILENT_SECONDS
    with locked(folder / "lock"):
        return True


def clear_abandoned(parent: Path) -> None:
    """Cancel the jobs of drivers that were killed, and remove their keys."""
    for folder in parent.glob(f"{_PREFIX}*"):
        with contextlib.suppress(OSError):  # In use, another user's, or not one of these at all.
            if _is_abandoned(folder):
                _cancel_jobs(folder)
                shutil.rmtree(folder)
                _log.info("Cleared %s, which a killed search had left.", folder.name)
