"""The factorization and its derivatives, for NumPy."""

from numpy.typing import ArrayLike

from .._core.operands import Array, Gradient, Operands, form_of
from .._core.operations import Operation as Op
from .._core.run import on_factor, run
from .._core.storage import dense


def cholesky(a: ArrayLike, *, upper: bool = False) -> Array:
    """The factor of the Hermitian matrix in the lower triangle of `a`, or in its upper one.

    Raises `NotPositiveDefinite` if a matrix is not positive definite, or not finite.

    >>> cholesky([[4, 2], [2, 2]])
    array([[2., 0.],
           [1., 1.]])
    """
    return run(Op.FACTOR, dense(upper), Operands(a=a)["a"], name="a")[0]


def fwd(l: ArrayLike, a_dot: ArrayLike, *, upper: bool = False) -> Array:
    """Forward mode: how the factor `l` moves when Σ moves by `a_dot`.

    Only the factor's triangle of `a_dot` is read.

    >>> fwd([[2, 0], [1, 1]], [[4, 3], [3, 4]])
    array([[1., 0.],
           [1., 1.]])
    """
    return on_factor(Op.FWD, dense(upper), Operands(l=l, a_dot=a_dot))[0]


def rev(l: ArrayLike, l_bar: ArrayLike, *, gradient: Gradient, upper: bool = False) -> Array:
    """Reverse mode: from `l_bar`, a function's gradient with respect to `l`, that to Σ.

    `gradient` is its form: "triangle" if the stored triangle holds the variables, "symmetric"
    if Σ is a full matrix, as in PyTorch and JAX, or "mirrored" as in Murray's paper.

    >>> rev([[2, 0], [1, 1]], [[0, 0], [0, 1]], gradient="triangle")
    array([[ 0.125,  0.   ],
           [-0.5  ,  0.5  ]])
    """
    operands = Operands(l=l, l_bar=l_bar)
    return on_factor(Op.REV, dense(upper, form_of(gradient)), operands)[0]


def rev_fwd(
    l: ArrayLike,
    l_dot: ArrayLike,
    t: ArrayLike,
    l_bar_dot: ArrayLike,
    *,
    gradient: Gradient,
    upper: bool = False,
) -> Array:
    """The step of a Hessian-vector product: how the gradient moves when `l` and its `l_bar` do.

    `t` is the gradient itself, in the form "triangle".

    >>> import numpy as np
    >>> l = np.array([[2.0, 0.0], [1.0, 1.0]])
    >>> t = rev(l, [[0, 0], [0, 1]], gradient="triangle")
    >>> rev_fwd(l, l, t, np.zeros((2, 2)), gradient="triangle")  # it falls as L grows
    array([[-0.125,  0.   ],
           [ 0.5  , -0.5  ]])
    """
    operands = Operands(l=l, l_dot=l_dot, t=t, l_bar_dot=l_bar_dot)
    return on_factor(Op.REV_FWD, dense(upper, form_of(gradient)), operands)[0]


def fwd_fwd(
    l: ArrayLike,
    l_dot1: ArrayLike,
    l_dot2: ArrayLike,
    a_dot_dot: ArrayLike,
    *,
    upper: bool = False,
) -> Array:
    """The factor's mixed second derivative, from its two first ones and from Σ's second.

    >>> import numpy as np
    >>> l = np.array([[2.0, 0.0], [1.0, 1.0]])
    >>> fwd_fwd(l, l / 2, l / 2, np.zeros((2, 2)))  # of √(1 + t) L
    array([[-0.5 ,  0.  ],
           [-0.25, -0.25]])
    """
    operands = Operands(l=l, l_dot1=l_dot1, l_dot2=l_dot2, a_dot_dot=a_dot_dot)
    return on_factor(Op.FWD_FWD, dense(upper), operands)[0]
