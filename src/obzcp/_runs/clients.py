"""Dask clients for the command line: join a running cluster, or start one on SLURM."""

import asyncio
import contextlib
import logging
import re
import shutil
import socket
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import dask
from distributed import Client, Security, comm

from obzcp._errors import InputError

_CONNECT_SECONDS = 8
_LOOPBACK = "127.0.0.1:0"  # Dask's HTTP servers bind every interface, dashboard or not.


def _quiet() -> None:
    # What Dask logs as errors, such as a lost worker, is routine here or reported in one line.
    for name in list(logging.root.manager.loggerDict):
        if name.startswith(("distributed", "dask_jobqueue", "tornado", "asyncio")):
            logging.getLogger(name).disabled = True


async def _knock(address: str, security: Any) -> None:
    # A Client that fails to connect takes twice its timeout, and prints a traceback at exit.
    channel = await comm.connect(
        address, _CONNECT_SECONDS, **security.get_connection_args("client")
    )
    await channel.close()


@contextlib.contextmanager
def connect(
    address: str,
    tls_ca_file: str | None = None,
    tls_cert: str | None = None,
    tls_key: str | None = None,
) -> Iterator[Any]:
    """With no certificates given, Dask's own configuration supplies them."""
    _quiet()
    files = {"tls_ca_file": tls_ca_file, "tls_client_cert": tls_cert, "tls_client_key": tls_key}
    given = {name: path for name, path in files.items() if path is not None}
    try:
        security = Security(require_encryption=True, **given) if given else Security()
        asyncio.run(_knock(address, security))
        client = Client(address, security=security, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        cause = " ".join(str(error.__cause__ or error).split()).rpartition(">: ")[2]
        raise InputError(f"cannot reach a Dask scheduler at {address}: {cause}") from None
    try:
        yield client
    finally:
        with contextlib.suppress(OSError):
            client.close(timeout=1)


def job_options(
    queue: str | None, cores: int, walltime: str, memory: str | None, account: str | None
) -> dict[str, Any]:
    if not re.fullmatch(r"(\d+-)?\d+(:\d+){0,2}", walltime):
        raise InputError(f"the walltime must look like 02:00:00, not {walltime!r}")
    if memory is not None and not re.fullmatch(r"\d+(\.\d+)? ?[KMGT]i?B?", memory, re.I):
        raise InputError(f"the memory must look like 2GB, not {memory!r}")
    return {
        "queue": queue,
        "account": account,
        "cores": cores,
        "processes": 1,  # With more, expired jobs are not reliably replaced.
        "walltime": walltime,
        "memory": memory or "1TB",  # Dask's own limit, which then never bites.
        "job_directives_skip": [] if memory else ["--mem"],
        "job_name": "obzcp",
        "worker_extra_args": ["--no-dashboard", "--dashboard-address", _LOOPBACK],
    }


@contextlib.contextmanager
def slurm(
    queue: str | None = None,
    cores: int = 1,
    jobs: int = 1,
    walltime: str = "01:00:00",
    memory: str | None = None,
    account: str | None = None,
    host: str | None = None,
) -> Iterator[Any]:
    """Keep `jobs` worker jobs queued. Whoever reaches a scheduler can run code, so it uses TLS."""
    from dask_jobqueue import SLURMCluster

    options = job_options(queue, cores, walltime, memory, account)
    if host is not None and re.fullmatch(r"localhost|127\.[\d.]+", host):
        options["worker_extra_args"] += ["--host", host]  # One machine: listen nowhere else.
    _try_submission(options)
    _quiet()
    with contextlib.ExitStack() as stack:
        # Only we can read it, and the jobs can see it: it holds their keys and logs.
        private = stack.enter_context(tempfile.TemporaryDirectory(prefix=".obzcp-", dir=Path.cwd()))
        stack.enter_context(dask.config.set({"distributed.deploy.lost-worker-timeout": "5s"}))
        listening = {"host": host or socket.gethostname(), "dashboard_address": _LOOPBACK}
        try:
            cluster = SLURMCluster(
                **options,
                security=_new_keys(Path(private)),
                log_directory=private,
                scheduler_options={**listening, "dashboard": False},
                silence_logs=logging.CRITICAL + 1,
            )
        except RuntimeError as error:
            raise InputError(f"cannot start a scheduler on {listening['host']}: {error}") from None
        stack.enter_context(cluster)
        cluster.adapt(minimum_jobs=jobs, maximum_jobs=jobs)  # Only this replaces jobs that end.
        yield stack.enter_context(Client(cluster, set_as_default=False))


def _new_keys(folder: Path) -> Any:
    """A self-signed key for every role, as files: Dask's own would outlive the folder."""
    made = Security.temporary()
    cert, key = folder / "cert.pem", folder / "key.pem"
    for path, pem in ((cert, made.tls_worker_cert), (key, made.tls_worker_key)):
        path.touch(0o600)
        path.write_text(pem)
    files = {"tls_ca_file": str(cert)}
    for role in ("client", "scheduler", "worker"):
        files |= {f"tls_{role}_cert": str(cert), f"tls_{role}_key": str(key)}
    return Security(require_encryption=True, **files)


def _try_submission(options: dict[str, Any]) -> None:
    """Dask would retry a job that SLURM refuses for ever, so ask SLURM first."""
    if shutil.which("sbatch") is None:
        raise InputError("--slurm needs sbatch, which is not on the PATH")
    flags = {
        "queue": "partition",
        "account": "account",
        "cores": "cpus-per-task",
        "walltime": "time",
    }
    given = [f"--{flag}={options[name]}" for name, flag in flags.items() if options[name]]
    trial = subprocess.run(
        ["sbatch", "--test-only", *given, "--wrap=true"], capture_output=True, text=True
    )
    if trial.returncode:
        raise InputError(f"SLURM refuses the job: {' '.join(trial.stderr.split())}")
