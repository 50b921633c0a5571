"""The optimizer can add floating-point exceptions of its own, so the built wheel is tested too."""

import os
import platform
import subprocess
import sys

import pytest

PROGRAM = """
import ctypes, itertools
import choldiff, numpy as np, scipy.sparse as sp
from choldiff import _choldiff

libm, run, TRAPPED = ctypes.CDLL("libm.so.6"), _choldiff.run, 1 | 4 | 8

def checked(request, operands, **options):
    libm.feclearexcept(TRAPPED)
    results = run(request, operands, **options)
    assert not libm.fetestexcept(TRAPPED), (request, operands[0].dtype, operands[0].shape)
    return results

_choldiff.run = checked
for dtype, n, order in itertools.product("fdFD", [*range(1, 20), 23, 35, 67], "CF"):
    eye, band = (np.zeros((rows, n), dtype, order) for rows in (n, min(n, 10)))
    eye[range(n), range(n)] = band[0] = 1
    sparse, bands = sp.csc_array(eye), np.stack([band] * 19)
    for f, x in [
        (choldiff.factor(eye), eye),
        (choldiff.factor(np.stack([eye] * 19)), eye),
        (choldiff.factor_banded(band, lower=True), band),
        (choldiff.factor_banded(bands, lower=True), bands),
        (choldiff.sparse.cholesky(sparse), sparse),
    ]:
        f.fwd(x), f.rev(x, gradient="symmetric"), f.rev_fwd(x, x, x, gradient="triangle")
        f.rcond(), f.selected_inverse(), f.inverse_diagonal(), f.product(eye)
        f.solve(eye[0]), f.solve_fwd(eye, x, eye), f.solve_rev(eye, eye)
    choldiff.inverse_fwd(eye, eye, eye), choldiff.inverse_rev(eye, eye, eye)
    choldiff.cholesky_update(eye, eye[:, :2])
    l, pivots, *_ = choldiff.pivoted_cholesky(eye)
    choldiff.pivoted_cholesky_fwd(l, pivots, eye)
    choldiff.pivoted_cholesky_rev(l, pivots, l, gradient="symmetric")
"""


@pytest.mark.skipif(
    (sys.platform, platform.machine()) != ("linux", "x86_64"), reason="the flags are glibc's on x86"
)
@pytest.mark.parametrize("level", ["avx512", "avx2", "portable"])
def test_the_identity_raises_no_exception(level):
    environment = os.environ | {"CHOLDIFF_SIMD": level}
    subprocess.run([sys.executable, "-c", PROGRAM], env=environment, check=True)
