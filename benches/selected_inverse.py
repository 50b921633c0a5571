"""Races the selected inverse against CHOMPACK's, on one thread with one permutation. Prints CSV.

pip install ".[scipy]" chompack cvxopt threadpoolctl
"""

import time
from functools import reduce
from typing import Any

import choldiff.sparse
import chompack
import cvxopt
import numpy as np
import scipy.sparse as sp
from threadpoolctl import threadpool_info, threadpool_limits

ROUNDS = 7


def grid(sides: tuple[int, ...]) -> Any:
    """The lower triangle of a grid's Laplacian, plus the identity."""
    paths = (sp.diags_array([-1.0, 2.0, -1.0], offsets=[-1, 0, 1], shape=(n, n)) for n in sides)
    a = reduce(sp.kronsum, paths)
    return sp.tril(a + sp.eye_array(a.shape[0])).tocoo()


def race(sides: tuple[int, ...]) -> None:
    a = grid(sides)
    a.eliminate_zeros()
    ours = choldiff.sparse.cholesky(a)
    copy = cvxopt.spmatrix(a.data.tolist(), a.row.tolist(), a.col.tolist())
    symbolic = chompack.symbolic(copy, p=cvxopt.matrix(ours.perm.tolist()))
    theirs = chompack.cspmatrix(symbolic) + copy
    chompack.cholesky(theirs)
    best = np.full(2, np.inf)
    for _ in range(ROUNDS):
        # CHOMPACK works in place, on a copy that is not timed. Ours returns a new SciPy matrix.
        x, start = theirs.copy(), time.perf_counter()
        chompack.projected_inverse(x)
        middle, z = time.perf_counter(), ours.selected_inverse()
        best = np.minimum(best, [middle - start, time.perf_counter() - middle])
    np.testing.assert_allclose(np.ravel(x.diag(reordered=False)), z.diagonal(), rtol=1e-10)
    name = "x".join(map(str, sides))
    print(f"{name},{best[0] * 1e3:.1f},{best[1] * 1e3:.1f},{best[0] / best[1]:.2f}")


if __name__ == "__main__":
    kernels = {
        str(library.get("architecture"))
        for library in threadpool_info()
        if library["user_api"] == "blas"
    }
    print(f"# OpenBLAS's kernels: {', '.join(sorted(kernels))}\ngrid,chompack_ms,choldiff_ms,gain")
    with threadpool_limits(1):
        race((300, 300))
        race((30, 30, 30))
