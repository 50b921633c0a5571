"""What follows a factorization, each with its forward and reverse rule, for NumPy.

The rules take and give sensitivities of the factor. So add up a model's `l_bar`, and pass the sum
to `rev` once. A right-hand side is a vector if it has one axis, and else a batch of matrices.
"""

from numpy.typing import ArrayLike

from .._core.operands import Array, Operands
from .._core.operations import Form
from .._core.operations import Operation as Op
from .._core.run import on_factor
from .._core.storage import dense


def logdet(l: ArrayLike) -> Array:
    """log det Σ, from either factor.

    >>> float(logdet([[2, 0], [1, 0.5]]))
    0.0
    """
    operands = Operands(l=l)
    return on_factor(Op.LOGDET, dense(False), operands)[0]


def logdet_fwd(l: ArrayLike, l_dot: ArrayLike) -> Array:
    """The tangent of `logdet`.

    >>> float(logdet_fwd([[2, 0], [1, 1]], [[1, 0], [1, 1]]))
    3.0
    """
    operands = Operands(l=l, l_dot=l_dot)
    return on_factor(Op.LOGDET_FWD, dense(False), operands)[0]


def logdet_rev(l: ArrayLike, weight: ArrayLike = 1.0) -> Array:
    """The `l_bar` of `weight` times `logdet`.

    >>> logdet_rev([[2, 0], [1, 1]], 0.5)
    array([[0.5, 0. ],
           [0. , 1. ]])
    """
    operands = Operands((), ["weight"], l=l, weight=weight)
    return on_factor(Op.LOGDET_REV, dense(False), operands)[0]


def _solve(operation: Op, l: ArrayLike, b: ArrayLike, upper: bool) -> Array:
    return on_factor(operation, dense(upper), Operands(["b"], l=l, b=b))[0]


def _solve_fwd(
    operation: Op, l: ArrayLike, x: ArrayLike, l_dot: ArrayLike, b_dot: ArrayLike, upper: bool
) -> Array:
    operands = Operands(["x", "b_dot"], l=l, x=x, l_dot=l_dot, b_dot=b_dot)
    return on_factor(operation, dense(upper), operands)[0]


def _solve_rev(
    operation: Op, l: ArrayLike, x: ArrayLike, x_bar: ArrayLike, upper: bool
) -> tuple[Array, Array]:
    operands = Operands(["x", "x_bar"], l=l, x=x, x_bar=x_bar)
    l_bar, b_bar = on_factor(operation, dense(upper), operands)
    return l_bar, b_bar


def solve(l: ArrayLike, b: ArrayLike, *, upper: bool = False) -> Array:
    """x = Σ⁻¹b.

    >>> solve([[2, 0], [1, 1]], [10, 8])
    array([1., 3.])
    """
    return _solve(Op.SOLVE, l, b, upper)


def solve_fwd(
    l: ArrayLike, x: ArrayLike, l_dot: ArrayLike, b_dot: ArrayLike, *, upper: bool = False
) -> Array:
    """The tangent of `solve`, whose result was `x`.

    >>> solve_fwd([[2, 0], [1, 1]], [1, 3], [[2, 0], [1, 1]], [0, 0])
    array([-2., -6.])
    """
    return _solve_fwd(Op.SOLVE_FWD, l, x, l_dot, b_dot, upper)


def solve_rev(
    l: ArrayLike, x: ArrayLike, x_bar: ArrayLike, *, upper: bool = False
) -> tuple[Array, Array]:
    """The `l_bar` and `b_bar` of `solve`, whose result was `x`.

    >>> solve_rev([[2, 0], [1, 1]], [1, 3], [10, 8])[0]
    array([[-10.,   0.],
           [-30., -18.]])
    """
    return _solve_rev(Op.SOLVE_REV, l, x, x_bar, upper)


def solve_triangular(l: ArrayLike, b: ArrayLike, *, upper: bool = False) -> Array:
    """x = L⁻¹b. With `upper`, L is Uᴴ.

    >>> solve_triangular([[2, 0], [1, 1]], [2, 4])
    array([1., 3.])
    """
    return _solve(Op.SOLVE_TRIANGULAR, l, b, upper)


def solve_triangular_fwd(
    l: ArrayLike, x: ArrayLike, l_dot: ArrayLike, b_dot: ArrayLike, *, upper: bool = False
) -> Array:
    """The tangent of `solve_triangular`, whose result was `x`.

    >>> solve_triangular_fwd([[2, 0], [1, 1]], [1, 3], [[2, 0], [1, 1]], [0, 0])
    array([-1., -3.])
    """
    return _solve_fwd(Op.SOLVE_TRIANGULAR_FWD, l, x, l_dot, b_dot, upper)


def solve_triangular_rev(
    l: ArrayLike, x: ArrayLike, x_bar: ArrayLike, *, upper: bool = False
) -> tuple[Array, Array]:
    """The `l_bar` and `b_bar` of `solve_triangular`, whose result was `x`.

    >>> solve_triangular_rev([[2, 0], [1, 1]], [1, 3], [0, 1])[0]
    array([[ 0.5,  0. ],
           [-1. , -3. ]])
    """
    return _solve_rev(Op.SOLVE_TRIANGULAR_REV, l, x, x_bar, upper)


def inverse(l: ArrayLike, *, upper: bool = False) -> Array:
    """x = Σ⁻¹, with both triangles.

    >>> inverse([[2, 0], [1, 1]])
    array([[ 0.5, -0.5],
           [-0.5,  1. ]])
    """
    operands = Operands(l=l)
    return on_factor(Op.INVERSE, dense(upper, Form.MIRRORED), operands)[0]


def inverse_fwd(l: ArrayLike, x: ArrayLike, l_dot: ArrayLike, *, upper: bool = False) -> Array:
    """The tangent of `inverse`, whose result was `x`.

    >>> l = [[2, 0], [1, 1]]
    >>> inverse_fwd(l, inverse(l), l)
    array([[-1.,  1.],
           [ 1., -2.]])
    """
    operands = Operands(l=l, x=x, l_dot=l_dot)
    return on_factor(Op.INVERSE_FWD, dense(upper, Form.MIRRORED), operands)[0]


def inverse_rev(l: ArrayLike, x: ArrayLike, x_bar: ArrayLike, *, upper: bool = False) -> Array:
    """The `l_bar` of `inverse`, whose result was `x`. Every entry of `x_bar` counts.

    >>> l = [[2, 0], [1, 1]]
    >>> inverse_rev(l, inverse(l), [[1, 0], [0, 1]])  # of the trace
    array([[-0.5,  0. ],
           [ 0.5, -2.5]])
    """
    operands = Operands(l=l, x=x, x_bar=x_bar)
    return on_factor(Op.INVERSE_REV, dense(upper, Form.MIRRORED), operands)[0]
