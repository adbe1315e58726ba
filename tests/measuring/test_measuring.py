"""From a pair to a response, through channels that plain `numpy.convolve` makes."""

import json
import subprocess
import sys
import wave
from pathlib import Path

import numpy as np
import pytest
import sigmf
from commands import refusal, run
from scipy.io import loadmat, savemat, wavfile

import obzcp


def channel(taps, seed=0, complex_=False):
    """Of energy 1, with a first tap that is not faint."""
    random = np.random.default_rng(seed)
    h = random.normal(size=taps) + (1j * random.normal(size=taps) if complex_ else 0)
    h[0] = 1.5
    return h / np.linalg.norm(h)


def through(sent, h, delay=0, snr=None, offset=0, seed=0):
    heard = np.pad(np.convolve(sent.samples, h), (delay, 30))
    heard = heard * np.exp(2j * np.pi * offset * np.arange(len(heard))) if offset else heard
    if snr is None:
        return heard
    noise = np.random.default_rng(seed).normal(size=(2, len(heard)))
    noise = (noise[0] + 1j * noise[1]) / 2**0.5 if heard.dtype.kind == "c" else noise[0]
    return heard + noise * np.abs(sent.samples).max() * 10 ** (-snr / 20)


def error_db(found, h):
    return 10 * np.log10(
        np.sum(np.abs(np.asarray(found) - h) ** 2) / np.sum(np.abs(h) ** 2) + 1e-40
    )


def test_the_samples():
    pair = obzcp.Pair("+++-", "++-+")
    a, b = [1, 1, 1, -1, 0, 0], [1, 1, -1, 1, 0, 0]
    assert (2 * obzcp.stimulus(pair, taps=2, repeats=2).samples).tolist() == a + b + a + b
    sent = obzcp.stimulus(pair, taps=2, repeats=4, order="thue-morse")
    assert (2 * sent.samples).tolist() == a + b + b + a + b + a + a + b
    held = obzcp.stimulus(pair, taps=2, gap=4, samples_per_chip=2, level=0.25)
    assert (4 * held.samples).tolist() == np.repeat(a + b, 2).tolist()


@pytest.mark.parametrize("seed", range(60))
def test_no_noise_gives_the_channel(seed):
    random = np.random.default_rng(seed)
    pair = obzcp.widest(int(random.choice([4, 10, 13, 57, 64, 100, 255, 839])))
    taps = int(random.integers(1, (pair.zone if pair.peak else 3 * pair.length) + 1))
    options = {"repeats": int(random.integers(1, 6)), "gap": taps - 1 + int(random.integers(3))}
    options["order"] = ["alternating", "thue-morse"][seed % 2]
    options["samples_per_chip"] = [1, 1, 1, 2, 5][seed % 5]
    sent, delay = obzcp.stimulus(pair, taps=taps, **options), int(random.integers(3000))
    h = channel(int(random.integers(1, taps + 1)) if seed % 4 else taps, seed, seed % 3 == 0)
    found = sent.response(through(sent, h, delay))
    assert (found.delay, found.warnings, found.clipped) == (delay, (), False)
    assert error_db(found, np.pad(h, (0, taps - len(h)))) < -200


@pytest.mark.parametrize(
    ("repeats", "complex_", "snr"), [(1, False, 20), (1, True, 10), (8, True, 0), (5, False, -5)]
)
def test_noise_is_as_theory_says(repeats, complex_, snr):
    sent, errors, reports = obzcp.stimulus(obzcp.best(256), taps=16, repeats=repeats), [], []
    for seed in range(150):
        h = channel(16, seed, complex_)
        found = sent.response(through(sent, h, 7, snr, seed=seed), delay=7)
        errors.append(10 ** (error_db(found, h) / 10))
        reports.append((found.snr_db, found.error_db, len(found.warnings)))
    theory = 10 * np.log10(16 / (512 * repeats)) - snr
    assert 10 * np.log10(np.mean(errors)) == pytest.approx(theory, abs=0.5)
    *figures, false_alarms = np.mean(reports, axis=0)
    assert figures == pytest.approx([snr, theory], abs=0.3) and false_alarms == 0


@pytest.mark.parametrize("order", ["alternating", "thue-morse"])
@pytest.mark.parametrize(("repeats", "degrees"), [(8, 15), (8, -100), (1, 10), (64, 40)])
def test_a_carrier_offset_is_removed(order, repeats, degrees):
    sent, h = (
        obzcp.stimulus(length=255, taps=20, repeats=repeats, order=order),
        channel(20, 1, True),
    )
    offset = degrees / 360 * repeats / len(sent.samples)
    for snr, limit in ((None, -120), (50, -50)):
        found = sent.response(through(sent, h, 40, snr, offset))
        assert found.frequency_offset == pytest.approx(offset, rel=0.01)
        assert (found.delay, error_db(found, h) < limit) == (40, True)


def test_thue_morse_resists_the_doppler_of_one_echo():
    errors = {}
    for order in ("alternating", "thue-morse"):
        sent = obzcp.stimulus(obzcp.best(64), taps=64, repeats=8, order=order)
        moving = through(sent, np.eye(64)[30], offset=0.05 / len(sent.samples)).real
        errors[order] = np.abs(np.delete(sent.response(moving, delay=0).taps, 30)).max()
    assert errors["thue-morse"] < errors["alternating"] / 2


def test_the_error_in_tradeoff_is_that_of_a_simulation():
    rows = json.loads(run("tradeoff", 99, "--taps", 45, "--snr", 25, "--format", "json").stdout)
    for row in rows["pairs"]:
        a, b = obzcp.Pair.from_hex(row["a"], row["b"], 99)
        random, errors = np.random.default_rng(1), []
        for _ in range(300):
            h = random.normal(size=45)
            h /= np.linalg.norm(h)
            heard = [np.convolve(s, h) + random.normal(size=143) * 10**-1.25 for s in (a, b)]
            both = np.correlate(heard[0], a, "valid") + np.correlate(heard[1], b, "valid")
            errors.append(np.sum((both / 198 - h) ** 2))
        assert row["error_db"] == pytest.approx(10 * np.log10(np.mean(errors)), abs=0.5)


def test_a_length_chooses_the_pair():
    assert obzcp.stimulus(length=839, taps=16).pair.length == 839
    sent = obzcp.stimulus(length=839, taps=400)
    assert (sent.pair.zone >= 400, sent.warnings, len(sent.samples)) == (True, (), 2 * 1239)
    assert obzcp.stimulus(length=95, taps=300).pair == obzcp.best(80)
    assert obzcp.stimulus(length=95, taps=300, snr=-10).pair.length == 95


def test_taps_past_the_zone_are_warned_of():
    said = run("stimulus", *obzcp.best(57).hex, "--length", 57, "--taps", 50, "-o", "s.wav").stderr
    sent, h = obzcp.stimulus(obzcp.best(57), taps=50), [channel(50, seed) for seed in range(200)]
    errors = [10 ** (error_db(sent.response(through(sent, own), 0), own) / 10) for own in h]
    stated = float(said.split("an error of ")[1].split()[0])
    assert "zone of 29" in said and stated == pytest.approx(10 * np.log10(np.mean(errors)), abs=0.5)
    assert sent.response(through(sent, h[0], 9)).warnings == sent.warnings


@pytest.mark.parametrize("repeats", [1, 4])
@pytest.mark.parametrize("late", [16, 40, 200, 700])
@pytest.mark.parametrize("snr", [None, 30])
def test_a_late_echo_is_reported(repeats, late, snr):
    sent, h = obzcp.stimulus(obzcp.best(128), taps=16, repeats=repeats), np.zeros(late + 1)
    h[0], h[late] = 1, 0.2
    (warning,) = sent.response(through(sent, h, 5, snr)).warnings
    assert "longer than the 16 taps" in warning


@pytest.mark.parametrize("snr", [None, 40])
def test_clipping_is_reported(snr):
    sent = obzcp.stimulus(obzcp.best(256), taps=16)
    heard = through(sent, channel(16), snr=snr)
    assert sent.response(np.clip(heard, -0.8, 0.8)).clipped
    assert not sent.response(heard).clipped


def write_wav(path, heard, bits):
    if bits == "float":
        return wavfile.write(path, 48000, heard.astype(np.float32))
    with wave.open(path, "wb") as file:
        file.setparams((2, bits // 8, 48000, 0, "NONE", ""))
        words = np.round(heard * 2 ** (bits - 1)).astype("<i4", order="C")
        file.writeframes(words.view(np.uint8).reshape(-1, 4)[:, : bits // 8].tobytes())


def write_sigmf(heard, datatype):
    values = heard.astype(complex, order="C").view(float) if datatype[0] == "c" else heard
    kind = {"f32": "<f4", "i16": "<i2"}[datatype[1:4]]
    (np.round(values * 2**15) if "i" in kind else values).astype(kind).tofile("heard.sigmf-data")
    header = {"core:datatype": datatype, "core:num_channels": 2, "core:sample_rate": 48000}
    Path("heard.sigmf-meta").write_text(json.dumps({"global": header, "captures": []}))


RECORDINGS = {
    **{
        f"{bits}.wav": lambda x, bits=bits: write_wav(f"{bits}.wav", x, bits)
        for bits in (16, 24, 32, "float")
    },
    "heard.sigmf-meta": lambda x: write_sigmf(x, "ci16_le"),
    "heard.sigmf-data": lambda x: write_sigmf(x, "rf32_le"),
    "heard.npy": lambda x: np.save("heard.npy", x.T),
    "heard.mat": lambda x: savemat("heard.mat", {"y": x, "fs": 48000}),
}


@pytest.mark.parametrize("name", RECORDINGS)
def test_every_format_of_recording(name):
    sent, h = obzcp.stimulus(length=100, taps=8, repeats=2), [channel(8, k) / 3 for k in (1, 2)]
    sent.write(path := "sent.wav" if "wav" in name else "sent.sigmf")
    RECORDINGS[name](np.column_stack([through(sent, own, 33) for own in h]))
    found = obzcp.response(path, name)
    assert (found.delay, found.taps.shape, found.warnings) == (33, (8, 2), ())
    assert error_db(found, np.transpose(h)) < -80


def test_the_commands_and_their_files():
    run("stimulus", "--length", 64, "--taps", 8, "--repeats", 2, "-o", "sent.sigmf-meta")
    recording = sigmf.sigmffile.fromfile("sent.sigmf-meta")
    recording.validate()
    h = channel(8)
    np.save("heard.npy", np.pad(np.convolve(recording.read_samples().real, h), 11))
    readers = {
        "h.npy": np.load,
        "h.wav": lambda name: wavfile.read(name)[1],
        "h.mat": lambda name: loadmat(name)["h"][:, 0],
        "h.csv": lambda name: np.loadtxt(name, skiprows=1),
        "h.sigmf-meta": lambda name: sigmf.sigmffile.fromfile(name).read_samples(),
    }
    for name, read in readers.items():
        obzcp.response("sent.sigmf-meta", "heard.npy").write(name)
        assert read(name) == pytest.approx(h, abs=1e-6)
    done = run(
        "response",
        "sent.sigmf-meta",
        "heard.npy",
        "-o",
        "o.npy",
        "--plot",
        "h.png",
        "--format",
        "json",
    )
    report = json.loads(done.stdout)
    assert (report["delay"], report["frequency_offset"], report["clipped"], report["warnings"]) == (
        11,
        0,
        False,
        [],
    )
    assert report["snr_db"] > 100 and Path("h.png").stat().st_size > 5000
    assert "overwrite" in refusal(
        "response", "sent.sigmf-meta", "heard.npy", "-o", "sent.sigmf-data"
    )


def test_sequences_that_were_sent_apart():
    h = channel(30) / 4
    for name, chips, size in zip("ab", obzcp.best(128), (400, 300), strict=True):
        wavfile.write(f"{name}.wav", 44100, (chips * 8192).astype(np.int16))
        wavfile.write(
            f"heard_{name}.wav", 44100, np.pad(np.convolve(chips / 4, h), (25, 400))[:size]
        )
    run("response", "a.wav", "b.wav", "heard_a.wav", "heard_b.wav", "--taps", 30, "-o", "h.npy")
    assert error_db(np.load("h.npy"), h) < -200
    signs = ["".join("+-"[int(chip < 0)] for chip in chips) for chips in obzcp.best(128)]
    run("response", *signs, "heard_a.wav", "heard_b.wav", "--taps", 60, "--delay", 0, "-o", "h.npy")
    assert error_db(np.load("h.npy"), np.pad(h / 4, (25, 5))) < -200
    assert "does not hold" in refusal(
        "response", "a.wav", "b.wav", "heard_b.wav", "heard_a.wav", "--taps", 30
    )


def others(sent, seed):
    size, random = len(sent.samples) + 500, np.random.default_rng(seed)
    yield "too short", through(sent, [1])[: len(sent.samples) // 2]
    yield "too short", through(sent, channel(4), len(sent.samples) // 3, 40)[: len(sent.samples)]
    yield "silent", np.zeros(size)
    yield "finite", np.full(size, np.nan)
    yield "does not hold", random.normal(size=size)
    yield "does not hold", random.normal(size=size) + 1j * random.normal(size=size)
    yield "does not hold", np.sin(np.arange(size) * random.uniform(0.01, 3))
    yield "does not hold", np.repeat(sent.samples, 2)
    n, repeats = sent.pair.length, len(sent.samples) // (2 * (sent.pair.length + 16))
    for pair in (sent.pair.mate(), obzcp.Pair(*random.choice([1, -1], (2, n))), obzcp.best(2 * n)):
        yield (
            "does not hold",
            through(obzcp.stimulus(pair, taps=16, repeats=repeats), channel(9, seed), 20, 40),
        )


@pytest.mark.parametrize(("n", "repeats"), [(64, 1), (100, 4), (256, 1), (1024, 3)])
def test_a_recording_that_will_not_do(n, repeats):
    sent = obzcp.stimulus(obzcp.best(n), taps=16, repeats=repeats)
    for seed in range(4):
        for cause, heard in others(sent, seed):
            with pytest.raises(obzcp.InputError, match=cause):
                sent.response(heard)


@pytest.mark.parametrize("seed", range(10))
def test_a_faint_or_reverberant_recording_is_not_refused(seed):
    sent = obzcp.stimulus(obzcp.best(1024), taps=32)
    assert sent.response(through(sent, [1], 50, -12, seed=seed)).delay == 50
    assert (
        error_db(sent.response(through(sent, h := channel(32, seed), 5, -8, seed=seed), 5), h) < -7
    )
    room = channel(600, seed) * np.exp(-np.arange(600) / 60)
    assert "more taps" in sent.response(through(sent, room, 9, 40)).warnings[0]


def test_a_refusal_is_one_line_and_writes_nothing():
    run("stimulus", "--length", 64, "--taps", 8, "-o", "sent.wav")
    rate, samples = wavfile.read("sent.wav")
    wavfile.write("slow.wav", 44100, samples)
    wavfile.write("plain.wav", rate, samples)
    Path("text.wav").write_text("hello")
    Path("changed.wav").write_bytes(
        Path("sent.wav").read_bytes().replace(b"\x00\xc0", b"\x00\xb0", 1)
    )
    for files, cause in [
        ("sent.wav slow.wav", "another rate: 44,100"),
        ("plain.wav sent.wav", "not a signal that"),
        ("changed.wav sent.wav", "damaged"),
        ("sent.wav text.wav", "cannot read text.wav"),
        ("sent.wav absent.wav", "cannot read absent.wav"),
        ("sent.wav", "give SENT and HEARD"),
    ]:
        assert cause in refusal("response", *files.split(), "-o", "h.npy", "--plot", "h.png")
    for flags, cause in [
        ("--gap 3", "7 or more"),
        ("--level 2", "at most 1"),
        ("--repeats 0", "1 or more"),
    ]:
        assert cause in refusal(
            "stimulus", "--length", 64, "--taps", 8, *flags.split(), "-o", "h.wav"
        )
    assert not list(Path().glob("h.*"))


def test_numba_is_not_loaded():
    program = (
        "import sys, obzcp; s = obzcp.stimulus(length=1501, taps=700, snr=0);"
        "s.response(s.samples);"
        "assert not {'numba', 'obzcp._jit.loading'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", program], check=True)
