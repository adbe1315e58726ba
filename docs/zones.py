"""Draw zones.png, beside this file: the widest Type-I zone known at each length."""

from pathlib import Path

from matplotlib.figure import Figure

import obzcp

pairs = [obzcp.widest(n) for n in range(1, 201)]
figure = Figure(figsize=(10, 4), layout="constrained")
for axes, name, own in zip(
    figure.subplots(1, 2), ("Odd", "Even"), (pairs[::2], pairs[1::2]), strict=True
):
    axes.plot([p.length for p in own], [p.bound for p in own], color="grey", label="upper bound")
    for proved, label, fill in ((True, "proved widest", "C0"), (False, "widest known", "none")):
        points = [(p.length, p.zone) for p in own if p.proved == proved]
        axes.plot(*zip(*points, strict=True), "oC0", markersize=4, mfc=fill, label=label)
    axes.set(title=f"{name} lengths", xlabel="length N", ylabel="Type-I zone")
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False)
figure.savefig(Path(__file__).with_suffix(".png"), dpi=100)
