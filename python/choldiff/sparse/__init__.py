"""SciPy's sparse matrices, by supernodes.

A matrix may hold one triangle or both: an entry above the diagonal is read only if its mirror image
is not stored. But if all below the diagonal is zero, the upper triangle is read. Triangles that
disagree give a warning. Duplicates are summed, and a stored zero counts as an entry.

The factor L is that of `a[perm][:, perm]`, and its sensitivities lie as it does. Σ, its
sensitivities and all vectors are in the caller's order. So `x = f.solve_triangular(b)` has
`L @ x[perm] = b[perm]`.

>>> import scipy.sparse
>>> a = scipy.sparse.csc_array([[4.0, 2, 0], [2, 2, 1], [0, 1, 2]])
>>> f = cholesky(a, ordering="natural")
>>> f.rev(f.logdet_rev(), gradient="symmetric").toarray()  # the inverse, where a has entries
array([[ 0.75, -1.  ,  0.  ],
       [-1.  ,  2.  , -1.  ],
       [ 0.  , -1.  ,  1.  ]])
"""

from .._core.versions import checking

try:
    import scipy
except ImportError as error:
    raise ImportError("choldiff.sparse needs SciPy: pip install 'choldiff[scipy]'") from error

with checking(scipy):
    from ._analysis import Analysis
    from ._factor import Factor, cholesky, from_factor

__all__ = ["Analysis", "Factor", "cholesky", "from_factor"]
