"""Join a running Dask cluster, for the command line."""

import asyncio
import contextlib
import logging
from collections.abc import Iterator
from typing import Any

from distributed import Client, Security, comm

from obzcp._errors import InputError

_CONNECT_SECONDS = 8


def quiet() -> None:
    # What Dask logs as errors, such as a lost worker, is routine here or reported in one line.
    for name in list(logging.root.manager.loggerDict):
        if name.startswith(("distributed", "tornado", "asyncio")):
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
    quiet()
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
        close_quietly(client, timeout=1)


def close_quietly(connection: Any, **options: Any) -> None:
    """Whatever Dask raises as it closes must not replace the search's result, or its error."""
    with contextlib.suppress(Exception):
        connection.close(**options)
