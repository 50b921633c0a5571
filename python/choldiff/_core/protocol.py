"""What every factor offers, in NumPy, PyTorch and JAX."""

from typing import Any, Protocol, TypeVar, runtime_checkable

Array = TypeVar("Array")


@runtime_checkable
class Factorization(Protocol[Array]):
    """The Cholesky factor L of a matrix Σ, or of each matrix in a batch, however Σ is stored.

    `factor`, `factor_banded`, `factor_block_tridiagonal` and `factor_sparse` each return one, in
    `choldiff`, `choldiff.torch` and `choldiff.jax`. A right-hand side is a vector if it has one
    axis, and else n×k. Batch axes broadcast. With upper storage, L is Uᴴ.

    >>> import choldiff, numpy as np
    >>> def loss(f: choldiff.Factorization[np.ndarray], y: np.ndarray) -> float:
    ...     return float(f.logdet() + y @ f.solve(y))
    >>> y = np.array([1.0, 3.0])
    >>> loss(choldiff.factor([[1, 1], [1, 2]]), y)
    5.0
    >>> loss(choldiff.factor_banded([[1, 2], [1, 0]], lower=True), y)
    5.0
    """

    @property
    def values(self) -> Any:
        """The factor, stored as Σ was. A sparse one follows `analysis.factor_pattern`."""

    @property
    def added(self) -> Any:
        """The δ of each matrix's jitter, which is 0 without it. Derivatives hold it fixed."""

    def logdet(self) -> Array:
        """log det Σ."""

    def log_density(self, y: Array) -> Array:
        """The log density of N(0, Σ) at `y`, summed over its columns.

        For complex numbers, it is that of the circular complex Gaussian.
        """

    def solve(self, b: Array) -> Array:
        """Σ⁻¹b."""

    def solve_triangular(self, b: Array) -> Array:
        """L⁻¹b, which whitens a vector whose covariance is Σ."""

    def solve_adjoint(self, b: Array) -> Array:
        """L⁻ᴴb, which from white noise draws a sample whose precision is Σ."""

    def product(self, z: Array) -> Array:
        """Lz, which from white noise draws a sample whose covariance is Σ."""

    def selected_inverse(self) -> Any:
        """Σ⁻¹ wherever Σ is stored, and in the same form."""

    def inverse_diagonal(self) -> Array:
        """The diagonal of Σ⁻¹: the variances, if Σ is a precision."""

    def rcond(self) -> Array:
        """An estimate of 1/(‖Σ‖₁ ‖Σ⁻¹‖₁). It is not differentiable.

        Expect a relative error of up to about ε/rcond in the factor and its derivatives.
        """
