"""Pictures of pairs. Matplotlib is loaded only when one is drawn."""

import functools
import io
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from obzcp._errors import InputError
from obzcp._formats.files import write_files
from obzcp._pair import correlation
from obzcp._pair.pair import Pair, checked_pairs
from obzcp._pair.zones import TYPE_I, ZoneKind, kind_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

MOST_PAIRS = 24
_MOST_STEMS = 130
_MOST_POINTS = 4000
# No dates, so that the same pairs give the same bytes.
_METADATA: dict[str, dict[str, Any]] = {
    "png": {},
    "svg": {"Date": None},
    "pdf": {"CreationDate": None},
}


def plot(
    pairs: Pair | Iterable[Pair],
    *,
    type: int | None = None,
    autocorrelation: bool = False,
    spectrum: bool = False,
    figure: "Figure | None" = None,
) -> "np.ndarray[Any, Any]":
    """Draw |S(t)| with the zone shaded, and return Matplotlib axes of shape (pairs, panels).

    The zone is that of `type`, or else the wider of the two. `autocorrelation` and `spectrum` each
    add a panel to every pair. Without a `figure` to draw on, a new one is made with pyplot.
    """
    listed = checked_pairs(pairs)
    kind = None if type is None else kind_of(type)
    if not 1 <= len(listed) <= MOST_PAIRS:
        raise InputError(f"a plot takes from 1 to {MOST_PAIRS} pairs, not {len(listed)}")
    panels: list[Callable[[Axes, Pair], None]] = [functools.partial(_sums, kind=kind)]
    panels += [_own_autocorrelations] * autocorrelation + [_spectra] * spectrum
    if figure is None:
        from matplotlib import pyplot

        figure = pyplot.figure()
    across = len(panels) if len(panels) > 1 else min(2, len(listed))
    down = -(-len(listed) * len(panels) // across)
    figure.set_size_inches(5.4 * across, 3.3 * down)
    figure.set_layout_engine("constrained")
    axes = np.empty((len(listed), len(panels)), object)
    for i, j in np.ndindex(axes.shape):
        axes[i, j] = panel = figure.add_subplot(down, across, i * len(panels) + j + 1)
        panel.spines[["top", "right"]].set_visible(False)
        panels[j](panel, listed[i])
    return axes


def picture_format(path: Path) -> str:
    name = path.suffix.lower().lstrip(".")
    if name not in _METADATA:
        raise InputError(f"cannot tell a picture format from {path}: use .png, .svg or .pdf")
    return name


def _save(path: Path, draw: Callable[["Figure"], object]) -> None:
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    figure, name, file = Figure(), picture_format(path), io.BytesIO()
    draw(figure)
    with rc_context({"svg.hashsalt": "obzcp"}):
        figure.savefig(file, format=name, dpi=130, metadata=_METADATA[name])
    write_files({path: file.getvalue()})


def save_plot(pairs: Sequence[Pair], path: Path, **panels: Any) -> None:
    _save(path, lambda figure: plot(pairs, figure=figure, **panels))


def save_tradeoff(pairs: Sequence[Pair], path: Path) -> None:
    """The lowest peak against the zone that is asked for. The pairs come widest first."""
    zones, peaks, n = [p.zone for p in pairs], [p.peak for p in pairs], pairs[0].length

    def draw(figure: "Figure") -> None:
        figure.set_layout_engine("constrained")
        axes = figure.add_subplot()
        axes.spines[["top", "right"]].set_visible(False)
        axes.plot([*zones, 1], [*peaks, peaks[-1]], drawstyle="steps-post", linewidth=1)
        axes.plot(zones, peaks, "oC0", clip_on=False)
        for zone, peak in zip(zones, peaks, strict=True):
            level = f"{20 * np.log10(peak / (2 * n)):.0f} dB" if peak else "no sidelobes"
            place: dict[str, Any] = {"xytext": (0, 6), "textcoords": "offset points", "ha": "right"}
            axes.annotate(f"{zone}: {level}", (zone, peak), fontsize=8, **place)
        axes.set(xscale="log", xlabel="Type-I zone", ylabel="peak sidelobe")
        axes.set(ylim=(0, 1.1 * peaks[0] + 1), title=f"What a zone costs at length {n}")
        axes.xaxis.set_major_formatter("{x:g}")

    _save(path, draw)


def save_response(taps: "np.ndarray[Any, Any]", rate: float | None, path: Path) -> None:
    """In time and in frequency, with a curve to each channel."""
    channels, size = taps.reshape(len(taps), -1).T, max(1024, 2 << len(taps).bit_length())
    is_complex, times = taps.dtype.kind == "c", np.arange(len(taps))
    frequencies = np.fft.fftshift(np.fft.fftfreq(size, 1 / (rate or 1)))
    shown = slice(0 if is_complex else size // 2, None)

    def draw(figure: "Figure") -> None:
        figure.set_size_inches(10.8, 3.3)
        figure.set_layout_engine("constrained")
        in_time, in_frequency = figure.subplots(1, 2)
        for number, own in enumerate(channels, 1):
            marker = "." if len(own) <= _MOST_STEMS else ""
            _line(in_time, times, np.abs(own) if is_complex else own, marker=marker, label=number)
            gains = np.abs(np.fft.fftshift(np.fft.fft(own, size)))[shown]
            _line(
                in_frequency, frequencies[shown], 20 * np.log10(gains + 1e-9 * np.abs(taps).max())
            )
        in_time.set(xlabel="tap", ylabel="magnitude" if is_complex else "value")
        in_frequency.set(xlabel="hertz" if rate else "cycles per sample", ylabel="gain (dB)")
        if len(channels) > 1:
            in_time.legend(frameon=False, title="channel", loc="upper right")
        for axes, title in ((in_time, "Impulse response"), (in_frequency, "Frequency response")):
            axes.spines[["top", "right"]].set_visible(False)
            axes.set_title(title, fontsize=10)

    _save(path, draw)


def _line(axes: "Axes", x: Any, y: Any, **style: Any) -> None:
    """Plot a curve; a long one as the least and greatest of each stretch, so no peak is lost."""
    if len(x) > _MOST_POINTS:
        starts = np.linspace(0, len(x), _MOST_POINTS // 2, endpoint=False).astype(int)
        y = np.column_stack(
            [np.minimum.reduceat(y, starts), np.maximum.reduceat(y, starts)]
        ).ravel()
        x = np.repeat(x[starts], 2)
    axes.plot(x, y, linewidth=1, **style)


def _sums(axes: "Axes", pair: Pair, kind: ZoneKind | None) -> None:
    n = pair.length
    shifts = np.arange(1 - n, n)
    magnitudes = np.abs(pair.sums)[np.abs(shifts)]
    shade: dict[str, Any] = {"color": "C2", "alpha": 0.15, "linewidth": 0}
    if kind is TYPE_I or (kind is None and pair.zone >= pair.zone_ii):
        axes.axvspan(0.5 - pair.zone, pair.zone - 0.5, label=f"zone {pair.zone}", **shade)
    else:
        edge = n - pair.zone_ii + 0.5
        axes.axvspan(edge, n - 0.5, label=f"Type-II zone {pair.zone_ii}", **shade)
        axes.axvspan(0.5 - n, -edge, **shade)
    if n <= _MOST_STEMS:
        axes.vlines(shifts, 0, magnitudes, linewidth=1)
        axes.plot(shifts, magnitudes, ".", markersize=4, clip_on=False)
    else:
        _line(axes, shifts, magnitudes)
        axes.set_yscale("symlog", linthresh=2)
    name = f"({', '.join(pair.hex)})\n" if n <= 80 else ""
    axes.set_title(f"{name}N = {n}, {pair.kind}, peak {pair.peak}", fontsize=10)
    axes.set(xlabel="shift t", ylabel="|S(t)|", ylim=(0, None))
    axes.legend(frameon=False, loc="upper right")


def _own_autocorrelations(axes: "Axes", pair: Pair) -> None:
    marker = "." if pair.length <= _MOST_STEMS else ""
    for name, chips in (("a", pair.a), ("b", pair.b)):
        sidelobes = correlation.autocorrelation(chips)[1:]
        _line(axes, np.arange(1, pair.length), sidelobes, label=name, marker=marker)
    axes.set_title("Each sequence's sidelobes", fontsize=10)
    axes.margins(y=0.18)  # Room for the legend.
    axes.set(xlabel="shift t", ylabel="autocorrelation")
    axes.legend(frameon=False, ncols=2)


def _spectra(axes: "Axes", pair: Pair) -> None:
    points = max(1024, 4 << pair.length.bit_length())
    a, b = np.abs(np.fft.rfft(np.asarray(pair, float), points)) ** 2 / pair.length
    frequencies = np.fft.rfftfreq(points)
    _line(axes, frequencies, a, label="a")
    _line(axes, frequencies, b, label="b")
    _line(axes, frequencies, (a + b) / 2, label="mean", color="black")
    axes.set_title("Power spectra", fontsize=10)
    axes.set(xlabel="cycles per chip", ylabel="power / N", ylim=(0, 1.2 * max(a.max(), b.max())))
    axes.legend(frameon=False, ncols=3, loc="upper right")
