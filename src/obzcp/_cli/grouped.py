"""A command whose help lists its options by job."""

import click

_JOBS = {
    "What to find": ("--type", "--cross", "--zone", "--golay", "--peak", "--family"),
    "Output": ("--format", "--output", "--name", "--samples-per-chip"),
    "Running, stopping and resuming": (
        "--method", "--threads", "--time-limit", "--state", "--shard", "--recount",
    ),
    "On a running Dask cluster": ("--scheduler", "--tls-ca-file", "--tls-cert", "--tls-key"),
    "On SLURM": (
        "--slurm", "--queue", "--cores", "--jobs", "--walltime", "--memory", "--account", "--host",
        "--port", "--sbatch", "--setup",
    ),
}  # fmt: skip
_JOB_OF = {flag: job for job, flags in _JOBS.items() for flag in flags}
_OTHER = "Other options"


class Grouped(click.Command):
    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        records: dict[str, list[tuple[str, str]]] = {job: [] for job in (*_JOBS, _OTHER)}
        for parameter in self.get_params(ctx):
            if isinstance(parameter, click.Option) and (record := parameter.get_help_record(ctx)):
                records[_JOB_OF.get(max(parameter.opts, key=len), _OTHER)].append(record)
        for job in filter(records.get, records):
            with formatter.section(job):
                formatter.write_dl(records[job])
