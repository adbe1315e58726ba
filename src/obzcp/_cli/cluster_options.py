"""The options that put a search on a Dask cluster."""

import functools
import importlib.util
from collections.abc import Callable
from typing import Any

import click

from obzcp._cli.options import together
from obzcp._errors import InputError

_PEM = click.Path(exists=True, dir_okay=False)
_COUNT = click.IntRange(min=1)
_TLS = ("tls_ca_file", "tls_cert", "tls_key")

options = together(
    click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask scheduler's workers."),
    click.option("--tls-ca-file", type=_PEM, help="For a tls:// scheduler: the authority."),
    click.option("--tls-cert", type=_PEM, help="For a tls:// scheduler: our certificate."),
    click.option("--tls-key", type=_PEM, help="For a tls:// scheduler: its private key."),
    click.option("--slurm", is_flag=True, help="Start Dask workers as SLURM jobs."),
    click.option("--queue", metavar="NAME", help="The partition."),
    click.option("--cores", type=_COUNT, metavar="C", help="Cores to a job. Default: 1."),
    click.option("--jobs", type=_COUNT, metavar="J", help="Jobs at a time. Default: 1."),
    click.option("--walltime", metavar="HH:MM:SS", help="Of each job. Default: 01:00:00."),
    click.option("--memory", metavar="SIZE", help="To a job. Default: the site's."),
    click.option("--account", metavar="NAME", help="The account to charge."),
    click.option(
        "--host", metavar="NAME", help="Where jobs reach this machine. Default: its name."
    ),
    click.option(
        "--port", type=click.IntRange(1, 65535), metavar="P", help="The scheduler's port."
    ),
    click.option("--sbatch", multiple=True, metavar="OPTION", help="One more option. Repeatable."),
    click.option(
        "--setup", multiple=True, metavar="LINE", help="Run it first in a job. Repeatable."
    ),
)


def client_factory(scheduler: str | None, slurm: bool, **rest: Any) -> Callable[[], Any] | None:
    given = {name: value for name, value in rest.items() if value not in (None, ())}
    for name in given:
        needs, present = ("--scheduler", scheduler) if name in _TLS else ("--slurm", slurm)
        if not present:
            raise InputError(f"--{name.replace('_', '-')} goes with {needs}")
    if scheduler is not None and slurm:
        raise InputError("--scheduler joins a running cluster and --slurm starts one: choose one")
    if scheduler is None and not slurm:
        return None
    for module in ("distributed", "cryptography") if slurm else ("distributed",):
        if importlib.util.find_spec(module) is None:
            raise InputError(f"{module} is not installed: install obzcp with its [cluster] extra")
    if scheduler is None:
        from obzcp._runs.slurm import launch

        return functools.partial(launch.slurm, **given)
    from obzcp._runs.dask.connecting import connect

    return functools.partial(connect, scheduler, **given)
