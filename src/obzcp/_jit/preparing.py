"""One lock for all that is done once and slowly: compiling, known answers, and large tables.

A search that is stopped leaves its thread to finish such work. A fork at that moment would give the
child locks that no thread will ever release, Numba's and LLVM's among them. So a fork waits its
turn.
"""

import os
import threading

PREPARING = threading.RLock()

if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=PREPARING.acquire,
        after_in_parent=PREPARING.release,
        after_in_child=PREPARING.release,
    )
