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

from ._operands import Array, numeric
from ._structured.factor import Rules
from ._structured.operations import Structure, run
from ._sweeps import Gradient, check_gradient

__all__ = ["Factor", "cholesky", "from_factor"]


class Factor(Rules[Array]):
    """The factor of a band, from `cholesky` or `from_factor`. Sensitivities are stored as it is."""

    @property
    def band(self) -> Array:
        """The factor, as SciPy's `cho_solve_banded` takes it. It cannot be written."""
        view = self._l.view()
        view.flags.writeable = False
        return view

    def _values(self, name: str, a: Any) -> Array:
        band = numeric(name, a)
        if band.shape[-2:] != self._structure.shape:
            raise ValueError(
                f"{name} has shape {band.shape}, but the factor's band is {self._structure.shape}"
            )
        return band

    def _triangle(self, values: Array) -> Array:
        return values

    def _in_form(self, t: Array, gradient: Gradient) -> Array:
        if gradient == "symmetric":
            _, kd, lower = self._structure.subject
            t[..., slice(1, None) if lower else slice(kd), :] /= 2
        return t

    def rev(self, l_bar: ArrayLike, *, gradient: Gradient) -> Array:
        """Reverse mode: from a function's gradient with respect to the factor, that to Σ.

        `gradient` is "triangle" for the gradient with respect to the stored numbers, or "symmetric"
        for the band of that with respect to a full matrix. "mirrored" is the same as the first.
        """
        check_gradient(gradient)
        return self._in_form(self._t(l_bar), gradient)

    def rev_fwd(
        self, l_dot: ArrayLike, t: ArrayLike, l_bar_dot: ArrayLike, *, gradient: Gradient
    ) -> Array:
        """The step of a Hessian-vector product. `t` is the gradient in the form "triangle"."""
        check_gradient(gradient)
        return self._in_form(self._t_dot(l_dot, t, l_bar_dot), gradient)

    def selected_inverse(self) -> Array:
        """The entries of Σ⁻¹ that lie in the band."""
        return self._inverse()

    def selected_inverse_fwd(self, z: ArrayLike, l_dot: ArrayLike) -> Array:
        """The tangent of the selected inverse `z`."""
        return self._inverse("_fwd", self._values("z", z), self._values("l_dot", l_dot))

    def selected_inverse_rev(self, z: ArrayLike, z_bar: ArrayLike) -> Array:
        """The `l_bar` of the selected inverse `z`, from a gradient for each stored number."""
        return self._inverse("_rev", self._values("z", z), self._values("z_bar", z_bar))


def cholesky(ab: ArrayLike, *, lower: bool = False) -> Factor:
    """Factors a band. Raises `numpy.linalg.LinAlgError` if it is not positive definite."""
    band = numeric("ab", ab)
    structure = Structure.of_band(band.shape, lower)
    return Factor(structure, *run(structure, "factor", [], band))


def from_factor(cb: ArrayLike, *, lower: bool = False) -> Factor:
    """Copies a factor that was computed elsewhere, as by `scipy.linalg.cholesky_banded`."""
    band = numeric("cb", cb)
    structure = Structure.of_band(band.shape, lower)
    factor = Factor(structure, *run(structure, "copy", [band], structure.shape))
    factor._check_diagonal()
    return factor
