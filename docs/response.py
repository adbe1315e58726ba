"""Draw response.png from the guide's example: python docs/response.py"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

DOCS = Path(__file__).resolve().parent
example: dict = {}
exec(re.findall(r"```python\n(.*?)```", (DOCS / "guide.md").read_text(), re.S)[0], example)
with tempfile.TemporaryDirectory() as folder:
    example["sent"].write(Path(folder, "sent.sigmf"))
    np.save(Path(folder, "heard.npy"), example["heard"])
    command = ["response", "sent.sigmf", "heard.npy", "--plot", DOCS / "response.png"]
    subprocess.run([sys.executable, "-m", "obzcp", *command], cwd=folder, check=True)
