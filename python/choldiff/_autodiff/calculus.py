"""The derivative of each operation, for any storage scheme and any framework.

Each is written in the same operations, so they go to any order. Only tangents are written out. A
gradient is the adjoint of a tangent, which follows from the table of the linear operations.
"""

from collections.abc import Sequence
from typing import Any

from .._core.operations import Form
from .._core.operations import Operation as Op
from .._core.storage import Shape
from .framework import Operations
from .shared import shared_axes, side_by_side

# In the list of an adjoint's operands, this is the gradient of the result.
BAR = -1

# For each operand that an operation is linear in: its adjoint, and the operands of that.
ADJOINTS: dict[tuple[Op, int], tuple[Op, tuple[int, ...]]] = {
    (Op.FWD, 1): (Op.REV, (0, BAR)),
    (Op.REV, 1): (Op.FWD, (0, BAR)),
    (Op.FORWARD_TERM, 0): (Op.REVERSE_TERM, (1, BAR)),
    (Op.FORWARD_TERM, 1): (Op.REVERSE_TERM, (0, BAR)),
    (Op.REVERSE_TERM, 0): (Op.REVERSE_TERM, (BAR, 1)),
    (Op.REVERSE_TERM, 1): (Op.FORWARD_TERM, (BAR, 0)),
    (Op.LOGDET_FWD, 1): (Op.LOGDET_REV, (0, BAR)),
    (Op.LOGDET_REV, 1): (Op.LOGDET_FWD, (0, BAR)),
    (Op.SOLVE_MATRIX, 2): (Op.SOLVE_MATRIX, (0, 1, BAR)),
    (Op.SOLVE_TRIANGULAR, 1): (Op.SOLVE_ADJOINT, (0, BAR)),
    (Op.SOLVE_ADJOINT, 1): (Op.SOLVE_TRIANGULAR, (0, BAR)),
    (Op.PRODUCT, 0): (Op.OUTER, (BAR, 1)),
    (Op.PRODUCT, 1): (Op.PRODUCT_ADJOINT, (0, BAR)),
    (Op.PRODUCT_ADJOINT, 0): (Op.OUTER, (1, BAR)),
    (Op.PRODUCT_ADJOINT, 1): (Op.PRODUCT, (0, BAR)),
    (Op.OUTER, 0): (Op.PRODUCT, (BAR, 1)),
    (Op.OUTER, 1): (Op.PRODUCT_ADJOINT, (BAR, 0)),
    (Op.MATMUL, 0): (Op.MATMUL_OUTER, (BAR, 1)),
    (Op.MATMUL, 1): (Op.MATMUL, (0, BAR)),
    (Op.MATMUL_OUTER, 0): (Op.MATMUL, (BAR, 1)),
    (Op.MATMUL_OUTER, 1): (Op.MATMUL, (BAR, 0)),
    (Op.DIAGONAL, 0): (Op.EMBED, (BAR,)),
    (Op.EMBED, 0): (Op.DIAGONAL, (BAR,)),
    # The frameworks use it only where one triangle is stored, and there it scales each entry.
    (Op.FOLD, 0): (Op.FOLD, (BAR,)),
    (Op.SCATTER, 0): (Op.GATHER, (BAR,)),
    (Op.GATHER, 0): (Op.SCATTER, (BAR,)),
    (Op.GATHER_ENTRIES, 0): (Op.SCATTER_ENTRIES, (BAR,)),
    (Op.SCATTER_ENTRIES, 0): (Op.GATHER_ENTRIES, (BAR,)),
    (Op.GRAM_FWD, 2): (Op.GRAM_REV, (0, 1, BAR)),
    (Op.GRAM_REV, 2): (Op.GRAM_FWD, (0, 1, BAR)),
    (Op.AUGMENTED_FWD, 2): (Op.AUGMENTED_REV, (0, 1, BAR)),
    (Op.AUGMENTED_REV, 2): (Op.AUGMENTED_FWD, (0, 1, BAR)),
    (Op.AUGMENTED_FORWARD_TERM, 0): (Op.AUGMENTED_REVERSE_TERM, (1, BAR)),
    (Op.AUGMENTED_FORWARD_TERM, 1): (Op.AUGMENTED_REVERSE_TERM, (0, BAR)),
    (Op.AUGMENTED_REVERSE_TERM, 0): (Op.AUGMENTED_REVERSE_TERM, (BAR, 1)),
    (Op.AUGMENTED_REVERSE_TERM, 1): (Op.AUGMENTED_FORWARD_TERM, (BAR, 0)),
}

DIFFERENTIABLE = {op for op, _ in ADJOINTS}
DIFFERENTIABLE |= {Op.FACTOR, Op.GIVEN_FACTOR, Op.LOGDET, Op.AUGMENTED, Op.GRAM, Op.NONSINGULAR}
# Those that choose something, or estimate it, and so are given constants. The last two only stand
# in for a framework's own kernels, whose derivatives it has.
CONSTANT = {Op.JITTERED, Op.PIVOTED, Op.RCOND, Op.SUBSTITUTE, Op.INVERSE}

# What the derivatives of each operation read: some operands, and whether its result too. Those of
# an operation that is not listed read all its operands, and not its result.
READS: dict[Op, tuple[tuple[int, ...], bool]] = {
    **dict.fromkeys([Op.FACTOR, Op.GIVEN_FACTOR], ((), True)),
    **dict.fromkeys([Op.FWD, Op.REV, Op.LOGDET_REV, Op.AUGMENTED, Op.GRAM], ((0,), True)),
    **dict.fromkeys([Op.SOLVE_TRIANGULAR, Op.SOLVE_ADJOINT], ((0,), True)),
    Op.SOLVE_MATRIX: ((0, 1), True),
    **dict.fromkeys([Op.AUGMENTED_FWD, Op.GRAM_REV], ((0, 1, 2), True)),
    **dict.fromkeys([Op.DIAGONAL, Op.EMBED, Op.FOLD, Op.SCATTER, Op.GATHER], ((), False)),
    **dict.fromkeys([Op.GATHER_ENTRIES, Op.SCATTER_ENTRIES, Op.NONSINGULAR], ((), False)),
}


def _plus(a: Any, b: Any) -> Any:
    return a if b is None else b if a is None else a + b


def _minus(a: Any, b: Any) -> Any:
    return a if b is None else -b if a is None else a - b


def _moved_diagonal(ops: Operations, l: Any, l_dot: Any, x: Any) -> Any:
    """diag(Xᵢᵢ L̇ᵢᵢ/Lᵢᵢ)."""
    if l_dot is None:
        return None
    return ops(Op.EMBED, ops(Op.DIAGONAL, l_dot) * (ops(Op.DIAGONAL, x) / ops(Op.DIAGONAL, l)))


def _moved_gram_rule(
    ops: Operations, op: Op, x: Sequence[Any], y: Any, m_dot: Any, l_dot: Any
) -> Any:
    """How a rule of the lower factor L of M Mᴴ moves with M and L.

    Q is L⁻¹M, so it is NaN if L has a null pivot.
    """
    if m_dot is None and l_dot is None:
        return None
    m, l, given = x[0], ops(Op.NONSINGULAR, x[1]), x[2]
    q = ops(Op.SOLVE_TRIANGULAR, l, m)
    q_dot = tangent(ops, Op.SOLVE_TRIANGULAR, (l, m), q, (l_dot, m_dot))
    if op == Op.GRAM_FWD:
        # Y = L C, where C = Φ(Z Qᴴ + Q Zᴴ) and Z = L⁻¹X
        z = ops(Op.SOLVE_TRIANGULAR, l, given)
        z_dot = tangent(ops, Op.SOLVE_TRIANGULAR, (l, given), z, (l_dot, None))
        c_dot = tangent(ops, Op.MATMUL_OUTER, (z, q), None, (z_dot, q_dot))
        return tangent(ops, Op.PRODUCT, (l, ops(Op.MATMUL_OUTER, z, q)), y, (l_dot, c_dot))
    # Lᴴ Y = C Q, where C is the Hermitian matrix that has the lower triangle of LᴴX
    c, c_dot = (ops(Op.PRODUCT_ADJOINT, a, given) for a in (l, l_dot))
    right_dot = tangent(ops, Op.MATMUL, (c, q), None, (c_dot, q_dot))
    return tangent(ops, Op.SOLVE_ADJOINT, (l, None), y, (l_dot, right_dot))


def tangent(ops: Operations, op: Op, x: Sequence[Any], y: Any, dot: Sequence[Any]) -> Any:
    """Of the result `y`, from the operands `x` and their tangents, where None stands for zero.

    Where an operation solves an equation with L, what L̇ adds to one side goes over to the other.
    """
    match op:
        case Op.FACTOR | Op.GIVEN_FACTOR:
            # Whichever triangle of a dense matrix was read, its tangent is taken to be Hermitian.
            sweeps = ops.on(ops.storage.in_form(Form.SYMMETRIC)) if ops.storage.is_dense else ops
            return sweeps(Op.FWD, y, ops(Op.SCATTER, dot[0]) if ops.storage.is_sparse else dot[0])
        case Op.FWD:
            # Y Lᴴ + L Yᴴ = X
            return ops(op, x[0], _plus(dot[1], ops(Op.FORWARD_TERM, dot[0], y)))
        case Op.REV:
            # P((T + Tᴴ) L) = X
            return ops(op, x[0], _plus(dot[1], ops(Op.REVERSE_TERM, dot[0], y)))
        case Op.SOLVE_MATRIX:
            # Σ Y = B
            return ops(op, x[0], x[1], _minus(dot[2], ops(Op.MATMUL, dot[0], y)))
        case Op.SOLVE_TRIANGULAR:
            # L Y = B
            return ops(op, x[0], _minus(dot[1], ops(Op.PRODUCT, dot[0], y)))
        case Op.SOLVE_ADJOINT:
            # Lᴴ Y = B
            return ops(op, x[0], _minus(dot[1], ops(Op.PRODUCT_ADJOINT, dot[0], y)))
        case Op.LOGDET:
            return ops(Op.LOGDET_FWD, x[0], dot[0])
        case Op.LOGDET_FWD:
            # y = 2 Σᵢ Xᵢᵢ/Lᵢᵢ
            return ops(op, x[0], _minus(dot[1], _moved_diagonal(ops, x[0], dot[0], x[1])))
        case Op.LOGDET_REV:
            # Y = diag(2w/Lᵢᵢ)
            return _minus(ops(op, x[0], dot[1]), _moved_diagonal(ops, x[0], dot[0], y))
        case Op.GRAM:
            return ops(Op.GRAM_FWD, x[0], y, dot[0])
        case Op.GRAM_FWD | Op.GRAM_REV:
            return _plus(ops(op, x[0], x[1], dot[2]), _moved_gram_rule(ops, op, x, y, *dot[:2]))
        case Op.NONSINGULAR:
            return dot[0]
        case Op.AUGMENTED:
            return ops(Op.AUGMENTED_FWD, x[0], y, dot[0])
        case Op.AUGMENTED_FWD:
            # Y = −forward(L′, the forward term of M and X)
            (m, new, moved), (m_dot, new_dot, moved_dot) = x, dot
            right = _minus(
                ops(Op.FORWARD_TERM, new_dot, y), ops(Op.AUGMENTED_FORWARD_TERM, m_dot, moved)
            )
            return _plus(ops(op, m, new, moved_dot), ops(Op.FWD, new, right))
        case Op.AUGMENTED_REV:
            # Y = −(the reverse term of M and T), where T = reverse(L′, X)
            (m, new, bar), (m_dot, new_dot, bar_dot) = x, dot
            if m_dot is None and new_dot is None:
                return ops(op, m, new, bar_dot)
            t = ops(Op.REV, new, bar)
            moved = ops(op, m, new, _plus(bar_dot, ops(Op.REVERSE_TERM, new_dot, t)))
            return _minus(moved, ops(Op.AUGMENTED_REVERSE_TERM, m_dot, t))
    # Each of the others is linear in every operand.
    terms = [ops(op, *x[:k], dot[k], *x[k + 1 :]) for k in range(len(x))]
    return _plus(*terms) if len(terms) == 2 else terms[0]


def adjoint(
    module: Any, ops: Operations, op: Op, k: int, x: Sequence[Any], bar: Any, shape: Shape | None
) -> Any:
    """The gradient for operand `k`, in which `op` is linear. It has the others' batch axes.

    But if that operand's `shape` shows that a batch of vectors shared it, their terms are summed as
    they are made, so that there is no matrix for each.
    """
    transposed, order = ADJOINTS[op, k]
    operands = [bar if j == BAR else x[j] for j in order]
    if transposed in (Op.OUTER, Op.MATMUL_OUTER) and shape is not None and bar.ndim > 2:
        batch = shape[: -1 if ops.storage.is_sparse else -2]
        axes = shared_axes(bar.shape[:-2], batch, *(a.shape[:-1] for a in ops.pattern))
        if axes:
            whole = (module.broadcast_to(a, bar.shape) for a in operands)
            operands = [side_by_side(module, a, axes) for a in whole]
    return ops(transposed, *operands)
