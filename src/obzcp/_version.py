"""What identifies this build."""

import functools
import hashlib
from pathlib import Path

__version__ = "1.5.0"


@functools.cache
def search_digest() -> str:
    """A hash of every source file that decides what a search finds."""
    package = Path(__file__).parent
    digest = hashlib.sha256()
    for folder in ("_jit", "_local_search", "_pair", "_search"):
        for path in sorted((package / folder).rglob("*.py")):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
