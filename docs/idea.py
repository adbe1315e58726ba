"""Draw idea.png, beside this file: two autocorrelations, and their sum."""

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

import obzcp

a, b = pair = obzcp.best(57)
curves = {
    "Sidelobes of a": obzcp.autocorrelation(a),
    "Sidelobes of b": obzcp.autocorrelation(b),
    "Their sum": pair.sums,
}
figure = Figure(figsize=(9, 2.1), layout="constrained")
for axes, (title, values) in zip(figure.subplots(1, 3, sharey=True), curves.items(), strict=True):
    axes.bar(np.arange(1, pair.length), values[1:], width=0.8)
    axes.axhline(0, color="grey", linewidth=0.5)
    axes.set(title=title, xlabel="shift")
    axes.spines[["top", "right"]].set_visible(False)
axes.axvspan(0.5, pair.zone - 0.5, color="C2", alpha=0.15, linewidth=0)
axes.text(pair.zone / 2, 3, "the zone", ha="center")
figure.savefig(Path(__file__).with_suffix(".png"), dpi=100)
