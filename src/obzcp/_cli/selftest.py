"""obzcp selftest"""

import click

from obzcp._selftest import selftest


@click.command("selftest")
def command() -> None:
    """Check known answers on this machine."""
    from obzcp._jit.target import CPU, VECTOR_BITS

    print(f"Vector width: {VECTOR_BITS} bits, compiled for {CPU}.", flush=True)
    checks = selftest()
    for name, passed in checks:
        print(f"{'ok  ' if passed else 'FAIL'}  {name}")
    if not all(passed for _, passed in checks):
        raise click.exceptions.Exit(1)
