"""Start a scheduler here, and its workers on SLURM."""

import contextlib
import logging
import re
import shutil
import socket
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from distributed import Client, Scheduler, Security, SpecCluster

from obzcp._errors import InputError
from obzcp._runs.dask.cluster import Cluster
from obzcp._runs.dask.connecting import close_quietly, quiet
from obzcp._runs.slurm.folder import Folder, clear_abandoned
from obzcp._runs.slurm.keeper import Keeper
from obzcp._runs.slurm.script import Request

_LOOPBACK = "127.0.0.1:0"  # Dask's HTTP servers bind every interface, dashboard or not.


@contextlib.contextmanager
def slurm(
    jobs: int = 1, host: str | None = None, port: int = 0, **request: Any
) -> Iterator[Cluster]:
    """Keep `jobs` worker jobs queued. Whoever reaches a scheduler can run code, so it uses TLS."""
    wanted, host = Request(**request), host or socket.gethostname()
    if shutil.which("sbatch") is None:
        raise InputError("--slurm needs sbatch, which is not on the PATH")
    quiet()
    clear_abandoned(Path.cwd())
    with contextlib.ExitStack() as stack:
        folder = stack.enter_context(contextlib.closing(Folder(Path.cwd())))
        security = _new_keys(folder.path)
        options = {"host": host, "port": port, "protocol": "tls", "security": security}
        options |= {"dashboard": False, "dashboard_address": _LOOPBACK}
        try:
            cluster = SpecCluster(
                scheduler={"cls": Scheduler, "options": options},
                security=security,
                silence_logs=logging.CRITICAL + 1,
            )
        except RuntimeError as error:
            where = f"{host}, port {port}" if port else host
            raise InputError(f"cannot start a scheduler on {where}: {error}") from None
        stack.callback(close_quietly, cluster)
        client = Client(cluster, set_as_default=False)
        stack.callback(close_quietly, client)
        stack.callback(folder.close)  # Before the scheduler, which may be slow to stop.
        worker = _worker_command(cluster.scheduler_address, host, security)
        yield Cluster(client, Keeper(folder, wanted, worker, jobs).tend)


def _worker_command(address: str, host: str, security: Any) -> list[str]:
    command = [sys.executable, "-m", "distributed.cli.dask_worker", address, "--protocol", "tls"]
    command += ["--no-nanny", "--memory-limit", "0", "--death-timeout", "60"]
    command += ["--no-dashboard", "--dashboard-address", _LOOPBACK]
    command += ["--tls-ca-file", security.tls_ca_file, "--tls-cert", security.tls_worker_cert]
    command += ["--tls-key", security.tls_worker_key]
    if re.fullmatch(r"localhost|127\.[\d.]+", host):
        command += ["--host", host]  # One machine: listen nowhere else.
    return command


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
