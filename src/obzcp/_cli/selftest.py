"""obzcp selftest"""

import click

from obzcp._cli.console import show
from obzcp._selftest import selftest


@click.command("selftest")
def command() -> None:
    """Check known answers on this machine."""
    from obzcp._jit.target import CPU, VECTOR_BITS

    show(f"Vector width: {VECTOR_BITS} bits, compiled for {CPU}.")
    checks = selftest()
    for name, passed in checks:
        show(f"{'ok  ' if passed else 'FAIL'}  {name}")
    if not all(passed for _, passed in checks):
        raise click.exceptions.Exit(1)
