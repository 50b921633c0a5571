"""A factor and its rules, for NumPy."""

from typing import Any, Generic, TypeVar

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from .._core import pickles as _pickles
from .._core import storage as _storage
from .._core.failure import first_of
from .._core.operands import Array, Gradient, Operands, form_of, numeric, real_number
from .._core.operations import Form
from .._core.operations import Operation as Op
from .._core.run import factored, run
from .._core.storage import Storage

# A triangle that is stored as the factor is, in the caller's form.
Triangle = TypeVar("Triangle")


class Rules(Generic[Triangle]):
    """A `Factorization`, with a forward and a reverse rule for each method.

    The rules take and give sensitivities of the factor L, which are stored as it is. So add up a
    model's `l_bar`, and pass the sum to `rev` once. A solve's rules take the solution `x`.
    """

    # The δ of each matrix's jitter. The rules hold it fixed.
    added: Any = 0.0

    def __init__(self, storage: Storage, l: Array, added: Any = 0.0, *pattern: Array) -> None:
        self._storage, self._l, self.added, self._pattern = storage, l, added, pattern

    def _from_triangle(self, name: str, a: Any) -> Array:
        """The values of a triangle."""
        raise NotImplementedError

    def _to_triangle(self, values: Array) -> Triangle:
        """A triangle, in the caller's form."""
        raise NotImplementedError

    def _to_gradient(self, operation: Op, form: Form, *vectors: Array) -> list[Any]:
        """The results of an operation whose last but one is a gradient with respect to Σ."""
        *values, a_bar, vectors_bar = self._run(operation, *vectors, form=form)
        return [*values, self._to_triangle(a_bar), vectors_bar]

    def _run(self, operation: Op, *operands: Array, form: Form = Form.TRIANGLE) -> list[Array]:
        return run(operation, self._storage.in_form(form), self._l, *operands, *self._pattern)

    def _diagonal(self, a: Array) -> Array:
        return run(Op.DIAGONAL, self._storage, a, *self._pattern)[0].real

    def _check_diagonal(self) -> None:
        diagonal = self._diagonal(self._l)
        for *index, row in np.argwhere(~((diagonal > 0) & np.isfinite(diagonal)))[:1]:
            raise LinAlgError(
                f"the factor's diagonal entry for row {row} is {diagonal[(*index, row)]}, "
                "but must be finite and positive"
            )

    @property
    def _order(self) -> int:
        return self._storage.order if self._storage.is_sparse else self._l.shape[-1]

    def _vectors(self, **given: ArrayLike) -> tuple[list[Array], Any]:
        """The operands as matrices, and the index that gives a result their shape."""
        arrays = {name: numeric(name, a) for name, a in given.items()}
        first, n = next(iter(arrays.values())), self._order
        wanted = (n,) if first.ndim < 2 else (n, first.shape[-1])
        for name, a in arrays.items():
            if a.shape[-2:] != wanted:
                hint = _storage.vectors_hint(name, a.shape, n)
                raise ValueError(f"{name} has shape {a.shape}, but must end in {wanted}{hint}")
        if first.ndim == 1:
            return [a[:, None] for a in arrays.values()], (..., 0)
        return list(arrays.values()), ...

    def _value(self, operation: Op, **given: ArrayLike) -> Array:
        vectors, index = self._vectors(**given)
        result: Array = self._run(operation, *vectors)[0][index]
        return result

    def _tangent(self, operation: Op, l_dot: Any, **given: ArrayLike) -> Array:
        (x, moved), index = self._vectors(**given)
        (result,) = self._run(operation, x, self._from_triangle("l_dot", l_dot), moved)
        return np.asarray(result[index])

    def _gradients(self, operation: Op, **given: ArrayLike) -> tuple[Triangle, Array]:
        vectors, index = self._vectors(**given)
        l_bar, vectors_bar = self._run(operation, *vectors)
        return self._to_triangle(l_bar), vectors_bar[index]

    def logdet(self) -> Any:
        """log det Σ."""
        return self._run(Op.LOGDET)[0][()]

    def logdet_fwd(self, l_dot: Any) -> Any:
        """The tangent of `logdet`."""
        return self._run(Op.LOGDET_FWD, self._from_triangle("l_dot", l_dot))[0][()]

    def logdet_rev(self, weight: ArrayLike = 1.0) -> Triangle:
        """The `l_bar` of `weight` times `logdet`."""
        return self._to_triangle(self._run(Op.LOGDET_REV, real_number("weight", weight))[0])

    def log_density(self, y: ArrayLike) -> Any:
        """The log density of N(0, Σ) at `y`, summed over its columns."""
        return self._run(Op.LOG_DENSITY, *self._vectors(y=y)[0])[0][()]

    def log_density_gradient(
        self, y: ArrayLike, *, gradient: Gradient
    ) -> tuple[Any, Triangle, Array]:
        """`log_density`, its gradient with respect to Σ, and that with respect to `y`.

        The second is what `rev` would give, in the form that `gradient` names.
        """
        vectors, index = self._vectors(y=y)
        form = form_of(gradient)
        value, a_bar, y_bar = self._to_gradient(Op.LOG_DENSITY_GRADIENT, form, *vectors)
        return value[()], a_bar, y_bar[index]

    def solve(self, b: ArrayLike) -> Array:
        """Σ⁻¹b."""
        return self._value(Op.SOLVE, b=b)

    def solve_fwd(self, x: ArrayLike, l_dot: Any, b_dot: ArrayLike) -> Array:
        """The tangent of `solve`."""
        return self._tangent(Op.SOLVE_FWD, l_dot, x=x, b_dot=b_dot)

    def solve_rev(self, x: ArrayLike, x_bar: ArrayLike) -> tuple[Triangle, Array]:
        """The `l_bar` and the `b_bar` of `solve`."""
        return self._gradients(Op.SOLVE_REV, x=x, x_bar=x_bar)

    def solve_gradient(
        self, x: ArrayLike, x_bar: ArrayLike, *, gradient: Gradient
    ) -> tuple[Triangle, Array]:
        """The gradients of `solve` with respect to Σ and to `b`. They need no `l_bar` or `rev`."""
        vectors, index = self._vectors(x=x, x_bar=x_bar)
        a_bar, b_bar = self._to_gradient(Op.SOLVE_GRADIENT, form_of(gradient), *vectors)
        return a_bar, b_bar[index]

    def solve_triangular(self, b: ArrayLike) -> Array:
        """L⁻¹b, which whitens a vector whose covariance is Σ."""
        return self._value(Op.SOLVE_TRIANGULAR, b=b)

    def solve_triangular_fwd(self, x: ArrayLike, l_dot: Any, b_dot: ArrayLike) -> Array:
        """The tangent of `solve_triangular`."""
        return self._tangent(Op.SOLVE_TRIANGULAR_FWD, l_dot, x=x, b_dot=b_dot)

    def solve_triangular_rev(self, x: ArrayLike, x_bar: ArrayLike) -> tuple[Triangle, Array]:
        """The `l_bar` and the `b_bar` of `solve_triangular`."""
        return self._gradients(Op.SOLVE_TRIANGULAR_REV, x=x, x_bar=x_bar)

    def solve_adjoint(self, b: ArrayLike) -> Array:
        """L⁻ᴴb, which from white noise draws a sample whose precision is Σ."""
        return self._value(Op.SOLVE_ADJOINT, b=b)

    def solve_adjoint_fwd(self, x: ArrayLike, l_dot: Any, b_dot: ArrayLike) -> Array:
        """The tangent of `solve_adjoint`."""
        return self._tangent(Op.SOLVE_ADJOINT_FWD, l_dot, x=x, b_dot=b_dot)

    def solve_adjoint_rev(self, x: ArrayLike, x_bar: ArrayLike) -> tuple[Triangle, Array]:
        """The `l_bar` and the `b_bar` of `solve_adjoint`."""
        return self._gradients(Op.SOLVE_ADJOINT_REV, x=x, x_bar=x_bar)

    def product(self, z: ArrayLike) -> Array:
        """Lz, which from white noise draws a sample whose covariance is Σ."""
        return self._value(Op.PRODUCT, z=z)

    def product_fwd(self, z: ArrayLike, l_dot: Any, z_dot: ArrayLike) -> Array:
        """The tangent of `product`."""
        return self._tangent(Op.PRODUCT_FWD, l_dot, z=z, z_dot=z_dot)

    def product_rev(self, z: ArrayLike, x_bar: ArrayLike) -> tuple[Triangle, Array]:
        """The `l_bar` and the `z_bar` of `product`."""
        return self._gradients(Op.PRODUCT_REV, z=z, x_bar=x_bar)

    def inverse_diagonal(self) -> Array:
        """The diagonal of Σ⁻¹: the variances, if Σ is a precision."""
        return self._run(Op.INVERSE_DIAGONAL)[0]

    def inverse_diagonal_fwd(self, l_dot: Any) -> Array:
        """The tangent of `inverse_diagonal`."""
        return self._run(Op.INVERSE_DIAGONAL_FWD, self._from_triangle("l_dot", l_dot))[0]

    def inverse_diagonal_rev(self, d_bar: ArrayLike) -> Triangle:
        """The `l_bar` of `inverse_diagonal`."""
        d = real_number("d_bar", d_bar)
        if d.shape[-1:] != (self._order,):
            raise ValueError(f"d_bar has shape {d.shape}, but must end in ({self._order},)")
        return self._to_triangle(self._run(Op.INVERSE_DIAGONAL_REV, d)[0])

    def rcond(self, *, norm: ArrayLike | None = None) -> Any:
        """An estimate of 1/(‖Σ‖₁ ‖Σ⁻¹‖₁), as from xPOCON. Without `norm`, ‖Σ‖₁ is estimated too.

        Expect a relative error of up to about ε/rcond in the factor and its derivatives.
        """
        given = np.array(-1.0) if norm is None else real_number("norm", norm)
        if norm is not None and not (given >= 0).all():
            raise ValueError("norm must be zero or more")
        (estimate,) = self._run(Op.RCOND, given)
        if np.isnan(estimate).any():
            raise LinAlgError(f"{first_of(np.isnan(estimate))[1]} holds NaN or infinity")
        return estimate[()]


class ArrayFactor(Rules[Array]):
    """A factor whose array has the shape of Σ's. Sensitivities are stored as it is."""

    # What its array is called in an error.
    _ARRAY = "the factor"

    @property
    def values(self) -> Array:
        """The factor, stored as Σ was. It cannot be written."""
        view = self._l.view()
        view.flags.writeable = False
        return view

    def _from_triangle(self, name: str, a: Any) -> Array:
        given, shape = numeric(name, a), self._l.shape[-2:]
        if given.shape[-2:] != shape:
            raise ValueError(f"{name} has shape {given.shape}, but {self._ARRAY} is {shape}")
        return given

    def _to_triangle(self, values: Array) -> Array:
        return values

    def _on_triangles(self, operation: Op, form: Form, **given: ArrayLike) -> Array:
        triangles = (self._from_triangle(name, a) for name, a in given.items())
        return self._run(operation, *triangles, form=form)[0]

    def fwd(self, a_dot: ArrayLike) -> Array:
        """Forward mode: how the factor moves when Σ moves by `a_dot`."""
        return self._on_triangles(Op.FWD, Form.TRIANGLE, a_dot=a_dot)

    def rev(self, l_bar: ArrayLike, *, gradient: Gradient) -> Array:
        """Reverse mode: from a function's gradient with respect to the factor, that to Σ.

        `gradient` is "triangle" for the gradient with respect to the stored triangle, "symmetric"
        for that with respect to a full matrix, or "mirrored" as in Murray's paper.
        """
        return self._on_triangles(Op.REV, form_of(gradient), l_bar=l_bar)

    def rev_fwd(
        self, l_dot: ArrayLike, t: ArrayLike, l_bar_dot: ArrayLike, *, gradient: Gradient
    ) -> Array:
        """The step of a Hessian-vector product. `t` is the gradient in the form "triangle"."""
        form = form_of(gradient)
        return self._on_triangles(Op.REV_FWD, form, l_dot=l_dot, t=t, l_bar_dot=l_bar_dot)

    def selected_inverse(self) -> Array:
        """Σ⁻¹ wherever Σ is stored. For a dense factor, that is both triangles."""
        return self._on_triangles(Op.INVERSE, Form.MIRRORED)

    def selected_inverse_fwd(self, z: ArrayLike, l_dot: ArrayLike) -> Array:
        """The tangent of the selected inverse `z`."""
        return self._on_triangles(Op.INVERSE_FWD, Form.MIRRORED, z=z, l_dot=l_dot)

    def selected_inverse_rev(self, z: ArrayLike, z_bar: ArrayLike) -> Array:
        """The `l_bar` of the selected inverse `z`, from a gradient for each stored number."""
        return self._on_triangles(Op.INVERSE_REV, Form.MIRRORED, z=z, z_bar=z_bar)


class DenseFactor(ArrayFactor):
    """The factor of a dense matrix, from `factor`."""

    def __reduce__(self) -> tuple[Any, ...]:
        return _pickles.of_factor(
            self, "dense", l=self._l, upper=self._storage == _storage.dense(True)
        )


def unpickled(l: Array, upper: bool) -> DenseFactor:
    return DenseFactor(_storage.dense(upper), l)


def factor(a: ArrayLike, *, upper: bool = False, jitter: bool = False) -> DenseFactor:
    """The `Factorization` of the Hermitian matrix in the lower triangle of `a`, or its upper one.

    Raises `NotPositiveDefinite` if a matrix is not positive definite, or not finite. With
    `jitter`, it is the factor of `a` + δI, as from `jittered_cholesky`, and its `added` is δ.

    >>> f = factor([[4, 2], [2, 2]])
    >>> f.rev(f.logdet_rev(), gradient="symmetric")  # the inverse
    array([[ 0.5, -0.5],
           [-0.5,  1. ]])
    """
    storage = _storage.dense(upper)
    return DenseFactor(storage, *factored(storage, Operands(a=a)["a"], jitter=jitter, name="a"))


def from_factor(l: ArrayLike, *, upper: bool = False) -> DenseFactor:
    """The `Factorization` that has a copy of this factor, whose diagonal must be positive.

    >>> from_factor([[2, 0], [1, 1]]).solve([10, 8])
    array([1., 3.])
    """
    given, storage = Operands(l=l), _storage.dense(upper)
    given.check_factor()
    return DenseFactor(storage, run(Op.COPY, storage, given["l"])[0])
