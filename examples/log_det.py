"""The gradient of log det Sigma, which is the inverse of Sigma, from NumPy through ctypes.

python log_det.py [path of libcholdiff.so]
"""

import ctypes
import sys

import numpy as np
from numpy.typing import NDArray

ROW_MAJOR = 101
Matrix = NDArray[np.float64]

library = ctypes.CDLL(sys.argv[1] if len(sys.argv) > 1 else "libcholdiff.so.0")
array = np.ctypeslib.ndpointer(np.float64, ndim=2, flags="C_CONTIGUOUS")
size = ctypes.c_int64
library.choldiff_dpotrf_rev.argtypes = [ctypes.c_int, ctypes.c_char, size, array, size, array, size]
library.choldiff_dpotrf_rev.restype = ctypes.c_int64


def cholesky_rev(factor: Matrix, factor_bar: Matrix) -> Matrix:
    """The gradient with respect to the full matrix, from that with respect to its lower factor."""
    n = len(factor)
    if not factor.shape == factor_bar.shape == (n, n):
        raise ValueError("both matrices must be square, and of one size")
    lower = np.ascontiguousarray(factor, np.float64)
    t = np.ascontiguousarray(np.tril(factor_bar), np.float64)
    info = library.choldiff_dpotrf_rev(ROW_MAJOR, b"L", n, lower, max(n, 1), t, max(n, 1))
    if info != 0:
        raise ValueError(f"choldiff_dpotrf_rev returned {info}")
    return np.asarray((t + t.T) / 2)


factor = np.linalg.cholesky(np.array([[4.0, 1.0], [1.0, 3.0]])).astype(np.float64)
# log det Sigma = 2 sum(log L[i, i])
np.savetxt(sys.stdout, cholesky_rev(factor, np.diag(2 / np.diag(factor))), fmt="%9.6f")
