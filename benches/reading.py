"""The time and memory that the command takes to read one matrix, in each format. Prints CSV.

Usage: reading.py [N]. `choldiff` must be on the path. Linux only.
"""

import multiprocessing
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

FILES = ["a.npy", "compressed.npz", "a.mtx", "a.csv", "a.csv.gz", "triplets.txt"]


def write(folder: Path, n: int) -> None:
    import numpy as np
    import scipy.io

    a = np.random.default_rng(1).standard_normal((n, n))
    a = a + a.T + 4 * n * np.eye(n)
    np.save(folder / "a.npy", a)
    np.savez_compressed(folder / "compressed.npz", a)
    scipy.io.mmwrite(folder / "a.mtx", a, symmetry="general")
    np.savetxt(folder / "a.csv", a, "%.17g", ",")
    subprocess.run(["gzip", "-k1", folder / "a.csv"], check=True)
    i, j = np.tril_indices(n)
    np.savetxt(folder / "triplets.txt", np.column_stack([i, j, a[i, j]]), "%d %d %.17g")


def read(path: Path) -> tuple[float, float]:
    """The command reads and checks its first file, and then stops at a second that is not there."""
    start, command = time.perf_counter(), ["choldiff", "fwd", str(path), "absent"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        usage = os.wait4(process.pid, 0)[2]
        assert process.stderr and "absent" in process.stderr.read()
    return time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6


if __name__ == "__main__":
    order = int(sys.argv[1]) if len(sys.argv) > 1 else 2000
    print("file,seconds,megabytes")
    with tempfile.TemporaryDirectory() as name:
        # A child's peak memory starts from its parent's, so another process writes the files.
        writer = multiprocessing.Process(target=write, args=(Path(name), order))
        writer.start()
        writer.join()
        for file in FILES:
            seconds, megabytes = min(read(Path(name, file)) for _ in range(2))
            print(f"{file},{seconds:.2f},{megabytes:.0f}", flush=True)
