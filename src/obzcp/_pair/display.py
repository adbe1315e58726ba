"""A pair at a glance: in a line, and for a notebook as its figures, its making and a picture."""

import html
from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING:
    from obzcp._pair.pair import Pair

# What the pairs from `best`, `widest`, `lowest` and `explain` have, beyond their figures.
_DETAILS = ("origin", "source", "recipe", "credit", "claim", "standing", "command")
_WIDTH, _HEIGHT, _MOST_BARS, _MOST_DIGITS = 480, 100, 240, 64


def summary(pair: "Pair") -> str:
    kind = f"{pair.kind}, " * (pair.kind != "other")
    zone = f"zone {pair.zone}" + (f", zone_ii {pair.zone_ii}" if pair.zone_ii > pair.zone else "")
    return f"length {pair.length}: {kind}{zone}, peak {pair.peak}, PSC {pair.psc:.4f}"


def _picture(pair: "Pair") -> str:
    """A bar has the largest |S(t)| of its stretch of shifts, so no peak is lost."""
    sidelobes = np.abs(pair.sums[1:])
    starts = np.linspace(0, len(sidelobes), min(len(sidelobes), _MOST_BARS), False).astype(int)
    heights = _HEIGHT / pair.peak * np.maximum.reduceat(sidelobes, starts)
    step = _WIDTH / len(starts)
    bars = "".join(f"M{(i + 0.5) * step:.1f} {_HEIGHT}v-{h:.1f}" for i, h in enumerate(heights))
    return (
        f'<svg width="{_WIDTH}" height="{_HEIGHT + 1}" role="img" aria-label="The sidelobes">'
        f'<path d="{bars}" stroke="#1f77b4" stroke-width="{min(8, 0.7 * step):.1f}"/>'
        f'<path d="M0 {_HEIGHT}h{_WIDTH}" stroke="grey"/></svg>'
        f"<div>|S(t)| for t = 1 to {pair.length - 1}, on a scale of 0 to {pair.peak}</div>"
    )


def as_html(pair: "Pair") -> str:
    shown = (f"{own[:_MOST_DIGITS]}{'...' * (len(own) > _MOST_DIGITS)}" for own in pair.hex)
    rows = dict(zip("ab", shown, strict=True))
    rows |= {
        name: str(value) for name in _DETAILS if (value := getattr(pair, name, None)) is not None
    }
    left = 'style="text-align: left"'
    cells = (
        f"<tr><th {left}>{k}</th><td {left}>{html.escape(v)}</td></tr>" for k, v in rows.items()
    )
    picture = _picture(pair) if pair.peak else ""
    return f"<div><b>A pair of {summary(pair)}</b><table>{''.join(cells)}</table>{picture}</div>"
