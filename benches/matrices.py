"""Writes the sparse matrices of two models, as lower triangles in Matrix Market.

Usage: matrices.py FOLDER [INSTEVAL]. The second is lme4's InstEval data, as CSV or gzipped CSV.
"""

import sys
from pathlib import Path

import numpy as np
import scipy.io
import scipy.sparse as sp

sys.path.insert(0, str(Path(__file__).parents[1] / "examples"))
from counties import Counties


def crossed_design(path: str) -> sp.csc_array:
    """ZᵀZ, where Z has an intercept for each student, lecturer and department."""
    data = np.loadtxt(path, int, delimiter=",", skiprows=1, usecols=(0, 1, 2))
    levels = [np.unique(column, return_inverse=True)[1] for column in data.T]
    z = sp.hstack([sp.coo_array((np.ones(len(k)), (np.arange(len(k)), k))) for k in levels])
    return sp.csc_array(z.T @ z)


matrices = {"counties": Counties.read().laplacian}
if len(sys.argv) > 2:
    matrices["insteval"] = crossed_design(sys.argv[2])
for name, a in matrices.items():
    lower = sp.tril(a + sp.eye_array(a.shape[0]))
    scipy.io.mmwrite(Path(sys.argv[1]) / f"{name}.mtx", lower, symmetry="general")
