"""obzcp atlas"""

from pathlib import Path

import click

from obzcp._atlas.facts import facts
from obzcp._atlas.page import page
from obzcp._catalogue.known import known
from obzcp._choosing.queries import catalogue_flag
from obzcp._cli import options
from obzcp._cli.console import say, show
from obzcp._cli.output import check_target
from obzcp._cli.progress import showing_time
from obzcp._errors import InputError
from obzcp._formats.files import write_files


@click.command("atlas")
@click.option("-o", "--output", type=options.FILE, required=True, metavar="FILE.html")
@click.option(
    "--max-length", type=click.IntRange(2, 8192), default=1024, metavar="N", help="Default: 1024."
)
@options.catalogue
def command(output: Path, max_length: int, catalogue: Path | None) -> None:
    """Write all that is known as one web page, which needs no network.

    \b
    Examples:
      obzcp atlas -o atlas.html
      obzcp atlas -o short.html --max-length 128 --catalogue records
    """
    if output.suffix.lower() not in ("", ".html", ".htm"):
        raise InputError(f"the atlas is a web page: name the file .html, not {output.suffix}")
    to_file, stored = output != Path("-"), known(catalogue)
    if to_file:
        check_target(output, [])
    with showing_time("Gathering the pairs"):
        content = page(facts(stored, max_length, catalogue_flag(catalogue)))
    if to_file:
        write_files({output: content})
        say(f"Wrote {output}, with the lengths to {max_length:,}.")
    else:
        show(content)
