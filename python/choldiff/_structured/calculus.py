"""The derivatives of the operations on a pattern, for any framework.

Each is written in the same operations, so they go to any order. P keeps a pattern's lower triangle.

    factor(A)                     L
    known(A, L)                   the same, where L is a constant that has been worked out
    fwd(L, A), rev(L, A)          the sweeps
    solve_triangular(L, B)        L⁻¹B         solve_adjoint(L, B)       L⁻ᴴB
    multiply(A, X)                A X          multiply_adjoint(A, X)    AᴴX
    forward_term(X, Y)            −P(XYᴴ + YXᴴ)
    reverse_term(X, T)            −P((T + Tᴴ)X)
    outer(X, Y)                   −P(XYᴴ), for vectors
    diagonal(A), embed(D)         the real diagonal as a column, and its adjoint
    scatter(V), gather(A)         a column of a matrix's values as a triangle, and its adjoint
    update(M)                     the factor L′ of MMᴴ, where M = [V | L]
    update_fwd(M, X), update_rev(M, Y)    its rules
"""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

# A framework's way to apply an operation, by name, to its own arrays.
Apply: TypeAlias = Callable[..., Any]

# The operations that solve an equation with L, and what L̇ adds to its right side, given the result.
_MOVED: dict[str, tuple[int, str]] = {
    "fwd": (1, "forward_term"),
    "rev": (1, "reverse_term"),
    "solve_triangular": (-1, "multiply"),
    "solve_adjoint": (-1, "multiply_adjoint"),
}

# For each operand that an operation is linear in: the adjoint's sign, name and operands, where
# "g" is the gradient of the result and "o" is the other operand.
_ADJOINTS: dict[tuple[str, int], tuple[int, str, str]] = {
    ("fwd", 1): (1, "rev", "og"),
    ("rev", 1): (1, "fwd", "og"),
    ("update_fwd", 1): (1, "update_rev", "og"),
    ("update_rev", 1): (1, "update_fwd", "og"),
    ("solve_triangular", 1): (1, "solve_adjoint", "og"),
    ("solve_adjoint", 1): (1, "solve_triangular", "og"),
    ("multiply", 0): (-1, "outer", "go"),
    ("multiply", 1): (1, "multiply_adjoint", "og"),
    ("multiply_adjoint", 0): (-1, "outer", "og"),
    ("multiply_adjoint", 1): (1, "multiply", "og"),
    ("forward_term", 0): (1, "reverse_term", "og"),
    ("forward_term", 1): (1, "reverse_term", "og"),
    ("reverse_term", 0): (1, "reverse_term", "go"),
    ("reverse_term", 1): (1, "forward_term", "go"),
    ("outer", 0): (-1, "multiply", "go"),
    ("outer", 1): (-1, "multiply_adjoint", "go"),
    ("diagonal", 0): (1, "embed", "g"),
    ("embed", 0): (1, "diagonal", "g"),
    ("scatter", 0): (1, "gather", "g"),
    ("gather", 0): (1, "scatter", "g"),
}


def _signed(sign: int, a: Any) -> Any:
    return a if sign > 0 else -a


def _moved_update_fwd(apply: Apply, m: Any, m_dot: Any, x: Any, y: Any) -> Any:
    """How y = update_fwd(M, X) = −fwd(L′, forward_term(M, X)) moves with M, in O(n³) flops."""
    of_factor = apply("forward_term", apply("update_fwd", m, m_dot), y)
    return apply("fwd", apply("update", m), of_factor - apply("forward_term", m_dot, x))


def _moved_update_rev(apply: Apply, m: Any, m_dot: Any, y_bar: Any) -> Any:
    """The same for update_rev(M, Ȳ) = −reverse_term(M, rev(L′, Ȳ)). It is a Hessian's product."""
    t = apply("rev", apply("update", m), y_bar)
    of_factor = apply("reverse_term", apply("update_fwd", m, m_dot), t)
    return apply("update_rev", m, of_factor) - apply("reverse_term", m_dot, t)


def tangent(apply: Apply, name: str, operands: Sequence[Any], y: Any, dots: Sequence[Any]) -> Any:
    """Of the result `y`. A tangent that is zero is None, and one at least is not."""
    if name in ("factor", "known"):
        return apply("fwd", y, dots[0])
    if name == "update":
        return apply("update_fwd", operands[0], dots[0])
    if name in ("update_fwd", "update_rev") and dots[0] is not None:
        (m, x), (m_dot, x_dot) = operands, dots
        if name == "update_fwd":
            moved = _moved_update_fwd(apply, m, m_dot, x, y)
        else:
            moved = _moved_update_rev(apply, m, m_dot, x)
        return moved if x_dot is None else moved + apply(name, m, x_dot)
    if name in _MOVED:
        (sign, term), (l_dot, right) = _MOVED[name], dots
        if l_dot is not None:
            moved = _signed(sign, apply(term, l_dot, y))
            right = moved if right is None else right + moved
        return apply(name, operands[0], right)
    terms = [
        apply(name, *operands[:k], dot, *operands[k + 1 :])
        for k, dot in enumerate(dots)
        if dot is not None
    ]
    return sum(terms[1:], terms[0])


def adjoint(apply: Apply, name: str, k: int, other: Any, y_bar: Any) -> Any:
    """The gradient for operand `k`, in which the operation is linear."""
    sign, transposed, order = _ADJOINTS[name, k]
    return _signed(sign, apply(transposed, *(y_bar if x == "g" else other for x in order)))


def gradients(
    apply: Apply, name: str, operands: Sequence[Any], y: Any, y_bar: Any, wanted: Sequence[bool]
) -> list[Any]:
    """For each operand that is `wanted`, and else None."""
    if name in ("factor", "known"):
        return [apply("rev", y, y_bar), None][: len(operands)]
    if name == "update":
        return [apply("update_rev", operands[0], y_bar)]
    if name in ("update_fwd", "update_rev"):
        (m, x), way = operands, 1 if name == "update_fwd" else -1
        m_bar = _moved_update_rev(apply, m, *(x, y_bar)[::way]) if wanted[0] else None
        return [m_bar, adjoint(apply, name, 1, m, y_bar)]
    if name in _MOVED:
        (sign, term), right = _MOVED[name], adjoint(apply, name, 1, operands[0], y_bar)
        return [_signed(sign, adjoint(apply, term, 0, y, right)) if wanted[0] else None, right]
    return [
        adjoint(apply, name, k, operands[-1 - k], y_bar) if is_wanted else None
        for k, is_wanted in enumerate(wanted)
    ]
