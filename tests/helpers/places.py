"""Where the tests' own files are."""

from pathlib import Path

HELPERS = Path(__file__).parent
DATA = HELPERS.with_name("data")
ROOT = HELPERS.parent.parent
