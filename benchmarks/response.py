"""Time `obzcp response` on ten minutes of stereo at 48 kHz, and measure its memory. Needs Unix.

python benchmarks/response.py
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

_SAMPLES = 600 * 48_000
_CASES = ((65_536, 48_000, 126), (1024, 256, 11_000), (65_536, 48_000, 1))  # Length, taps, repeats.
# In a process of its own, whose memory would otherwise count as that of its child.
_MAKE = """
import numpy as np, obzcp
from scipy.io import wavfile
sent = obzcp.stimulus(length={0}, taps={1}, repeats={2})
sent.write("sent.wav")
heard = np.random.default_rng(0).standard_normal(({3}, 2), np.float32) / 100
for channel, delay in ((0, 5000), (0, 5100), (1, 5040)):
    heard[delay : delay + len(sent.samples), channel] += sent.samples / 2
wavfile.write("heard.wav", 48_000, heard)
"""


def main() -> None:
    print("| Length | Taps | Repeats | Seconds | MB |\n|---|---|---|---|---|")
    command = [sys.executable, "-m", "obzcp", "response", "sent.wav", "heard.wav", "-o", "h.wav"]
    for case in _CASES:
        with tempfile.TemporaryDirectory() as folder:
            make = [sys.executable, "-c", _MAKE.format(*case, _SAMPLES)]
            subprocess.run(make, cwd=folder, check=True)
            began, child = time.perf_counter(), subprocess.Popen(command, cwd=folder)
            _, status, usage = os.wait4(child.pid, 0)
            seconds, megabytes = time.perf_counter() - began, usage.ru_maxrss / 1000
            if status or not Path(folder, "h.wav").exists():
                sys.exit("the command failed")
            figures = " | ".join(f"{value:,}" for value in case)
            print(f"| {figures} | {seconds:.1f} | {megabytes:.0f} |", flush=True)


if __name__ == "__main__":
    main()
