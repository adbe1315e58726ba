"""One file from the sources in `web/` and the facts."""

import base64
import hashlib
import json
import re
from pathlib import Path
from typing import Any

_WEB = Path(__file__).with_name("web")
_SCRIPTS = (
    "pairs", "notations", "reading", "unwrapping", "elements", "place", "charts", "channel",
    "lookup", "overview", "check", "tables", "start",
)  # fmt: skip


def _source(name: str) -> str:
    return (_WEB / name).read_text(encoding="utf-8")


def _allowed(content: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(content.encode()).digest()).decode()}'"


def page(facts: dict[str, Any]) -> bytes:
    """Its policy lets it run its own script and style, and load nothing."""
    style, script = _source("style.css"), "\n".join(_source(f"{name}.js") for name in _SCRIPTS)
    parts = {
        "policy": (
            f"default-src 'none'; img-src data:; "
            f"style-src {_allowed(style)}; script-src {_allowed(script)}"
        ),
        "style": style,
        "script": script,
        "facts": json.dumps(facts, separators=(",", ":")).replace("<", r"\u003c"),
        "version": facts["version"],
        "longest": f"{facts['longest']:,}",
    }
    return re.sub(r"\{\{(\w+)\}\}", lambda match: parts[match[1]], _source("index.html")).encode()
