"""Banded matrices, in the storage of `scipy.linalg.cholesky_banded`. SciPy itself is not needed.

A band has a row for each diagonal. Entry (i, j) is at `[kd + i - j, j]`, or with `lower=True` at
`[i - j, j]`. The corner that stands for no entry is never read, and is zero in results. Any axes
before those two are a batch, and broadcast. With upper storage, L is Uᴴ.

>>> f = cholesky([[4, 2, 2], [2, 1, 0]], lower=True)
>>> f.band
array([[2., 1., 1.],
       [1., 1., 0.]])
>>> f.rev(f.logdet_rev(), gradient="symmetric")  # the band of the inverse
array([[ 0.75,  2.  ,  1.  ],
       [-1.  , -1.  ,  0.  ]])
"""

from typing import Any

from numpy.typing import ArrayLike

from ._core import pickles as _pickles
from ._core import storage as _storage
from ._core.operands import Array, numeric
from ._core.operations import Operation as Op
from ._core.operations import Scheme
from ._core.run import factored, run
from ._numpy.factor import ArrayFactor

__all__ = ["Factor", "cholesky", "from_factor"]


class Factor(ArrayFactor):
    """The factor of a band, from `cholesky` or `from_factor`. Sensitivities are stored as it is.

    One triangle is stored, so the gradient's form "mirrored" is the same as "triangle".
    """

    _ARRAY = "the factor's band"

    @property
    def band(self) -> Array:
        """The factor, as SciPy's `cho_solve_banded` takes it. It cannot be written."""
        return self.values

    def __reduce__(self) -> tuple[Any, ...]:
        lower = self._storage.scheme == Scheme.BAND_LOWER
        return _pickles.of_factor(self, "banded", l=self._l, lower=lower)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Opens a pickle that has no format version."""
        l, (_, _, lower) = state["_l"], state["_structure"].subject
        super().__init__(_storage.band(l.shape, lower), l)


def unpickled(l: Array, lower: bool) -> Factor:
    return Factor(_storage.band(l.shape, lower), l)


def cholesky(ab: ArrayLike, *, lower: bool = False, jitter: bool = False) -> Factor:
    """The `Factorization` of a band. Raises `NotPositiveDefinite` if it has none.

    `jitter` is as for `choldiff.factor`.
    """
    band = numeric("ab", ab)
    storage = _storage.band(band.shape, lower)
    return Factor(storage, *factored(storage, band, jitter=jitter))


def from_factor(cb: ArrayLike, *, lower: bool = False) -> Factor:
    """Copies a factor that was computed elsewhere, as by `scipy.linalg.cholesky_banded`."""
    band = numeric("cb", cb)
    storage = _storage.band(band.shape, lower)
    factor = Factor(storage, *run(Op.COPY, storage, band))
    factor._check_diagonal()
    return factor
