"""How a matrix is stored, and the shapes that follow from that. A length may be symbolic."""

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeAlias

from .operations import AXES, OPERANDS, RESULTS, Flag, Form, Kind, Length, Operation, Scheme

Shape: TypeAlias = tuple[Any, ...]

REAL = (Kind.NUMBER, Kind.REALS, Kind.LIST)
INTEGER = (Kind.STATUS, Kind.PIVOTS, Kind.PATTERN, Kind.ROWS)


class Storage(NamedTuple):
    """The attributes of an operation, which `operations/attributes.rs` documents."""

    scheme: int
    form: int = int(Form.TRIANGLE)
    bandwidth: int = 0
    block: int = 0
    order: int = 0
    values: int = 0
    entries: int = 0
    rank: int = 0
    flags: int = 0

    @property
    def is_dense(self) -> bool:
        return self.scheme in (Scheme.DENSE_LOWER, Scheme.DENSE_UPPER)

    @property
    def is_blocks(self) -> bool:
        return self.scheme == Scheme.BLOCK_TRIDIAGONAL

    @property
    def is_sparse(self) -> bool:
        return self.scheme == Scheme.SPARSE

    def has(self, flag: Flag) -> bool:
        return bool(self.flags >> flag & 1)

    def in_form(self, form: Form) -> "Storage":
        return Storage(self.scheme, int(form), *self[2:])

    def operands(self, operation: Operation) -> tuple[Kind, ...]:
        """Their kinds. A sparse operation ends with the arrays of its tree, and of some entries."""
        return OPERANDS[operation] + (Kind.PATTERN, Kind.PATTERN) * self.is_sparse

    def own_axes(self, kind: Kind) -> int:
        """The last axes of an array of this kind, which are not the batch's."""
        return len(AXES[self.scheme][int(kind)])

    def batches(self, operation: Operation, shapes: Sequence[Shape]) -> list[Shape]:
        """The batch axes of each operand."""
        pairs = zip(self.operands(operation), shapes, strict=True)
        return [tuple(shape[: len(shape) - self.own_axes(kind)]) for kind, shape in pairs]

    def own_shapes(self, operation: Operation, shapes: Sequence[Shape]) -> list[Shape]:
        """The shape of each result, without its batch axes."""
        axes, pairs = AXES[self.scheme], zip(self.operands(operation), shapes, strict=True)
        own = {kind: tuple(shape[len(shape) - len(axes[kind]) :]) for kind, shape in pairs}
        found: dict[Length, Any] = {Length[key.upper()]: getattr(self, key) for key in _LENGTHS}
        found |= {name: x for kind in own for name, x in zip(axes[kind], own[kind], strict=True)}
        found[Length.DIAGONALS] = self.bandwidth + 1
        found[Length.STORED] = found.get(Length.ANY, 0) // 4
        if self.is_blocks and Length.ROWS in found:
            found[Length.ORDER] = order_of_blocks(found[Length.ROWS], self.block)
        elif self.is_blocks:
            found[Length.ROWS] = max(2 * found[Length.ORDER] - self.block, 0)
        return [own.get(k) or tuple(found[name] for name in axes[k]) for k in RESULTS[operation]]


# The attributes that are lengths, and how many arguments all of them are to an operator.
_LENGTHS, ATTRIBUTES = ("order", "block", "values", "entries", "rank"), len(Storage._fields)


def dense(upper: bool, form: Form = Form.TRIANGLE, *flags: Flag, rank: int = 0) -> Storage:
    scheme = Scheme.DENSE_UPPER if upper else Scheme.DENSE_LOWER
    return Storage(int(scheme), int(form), rank=rank, flags=sum([1 << int(k) for k in flags]))


def taken_factor(upper: bool, form: Form = Form.TRIANGLE) -> Storage:
    """For a factorization that stands in for a framework's own, whose kernel redoes a failure."""
    return dense(upper, form, Flag.STANDS_IN)


def updating(downdate: bool, upper: bool = False) -> Storage:
    return dense(upper, Form.TRIANGLE, Flag.DOWNDATE) if downdate else dense(upper)


def band(shape: Shape, lower: bool) -> Storage:
    if len(shape) < 2 or shape[-2] == 0:
        raise ValueError(
            f"the band has shape {tuple(shape)}, but needs a row for each diagonal "
            "and a column for each unknown"
        )
    scheme = Scheme.BAND_LOWER if lower else Scheme.BAND_UPPER
    return Storage(int(scheme), bandwidth=int(shape[-2]) - 1)


def blocks(shape: Shape) -> Storage:
    """For an array from `stacked`."""
    return Storage(int(Scheme.BLOCK_TRIDIAGONAL), block=int(shape[-1]))


def order_of_blocks(rows: Any, d: Any) -> Any:
    return (rows // d + 1) // 2 * d


def stacked(module: Any, diagonal: Any, below: Any) -> Any:
    """The diagonal blocks and then those below them, one under another. Batch axes broadcast."""
    shape = tuple(diagonal.shape)
    if len(shape) < 3 or shape[-1] != shape[-2] or shape[-1] == 0:
        raise ValueError(
            f"diagonal has shape {shape}, but must end in (T, d, d), where d is 1 or more"
        )
    count, d = shape[-3:-1]
    if tuple(below.shape[-3:]) != (wanted := (max(count - 1, 0), d, d)):
        raise ValueError(f"below has shape {tuple(below.shape)}, but must end in {wanted}")
    batch = broadcast([shape[:-3], tuple(below.shape[:-3])])
    parts = [module.broadcast_to(a, (*batch, *a.shape[-3:])) for a in (diagonal, below)]
    return module.concatenate(parts, -3).reshape(*batch, (count + wanted[0]) * d, d)


def unstacked(a: Any) -> tuple[Any, Any]:
    *batch, rows, d = a.shape
    every, count = a.reshape(*batch, rows // d, d, d), order_of_blocks(rows, d) // d
    return every[..., :count, :, :], every[..., count:, :, :]


TRAPEZOID = Storage(int(Scheme.TRAPEZOID))


def broadcast(batches: Sequence[Shape]) -> Shape:
    """The batch axes of a result."""
    axes = max(len(batch) for batch in batches)
    whole: list[Any] = [1] * axes
    for batch in batches:
        for k, length in enumerate(batch, axes - len(batch)):
            if length == 1:
                continue
            if whole[k] != 1 and whole[k] != length:
                raise ValueError(f"the batch axes do not broadcast: {list(batches)}")
            whole[k] = length
    return tuple(whole)


def vectors_hint(name: str, shape: Shape, n: Any) -> str:
    """The end of an error for right-hand sides whose rows look like the vectors of a batch."""
    if len(shape) < 2 or shape[-1] != n or shape[-2] == n:
        return ""
    return f": for one vector to each matrix of a batch, pass {name}[..., None]"


def check_analysis(analysis: Any, shape: Shape) -> Any:
    """The analysis, for values of this shape."""
    if not hasattr(analysis, "_storage") or not hasattr(analysis, "_inner"):
        kind = type(analysis).__name__
        raise TypeError(f"analysis is a {kind}, but must be a choldiff.sparse.Analysis")
    return analysis._for_values(tuple(shape))


def check_columns(shape: Shape) -> None:
    if len(shape) < 2:
        raise ValueError(
            f"m has shape {tuple(shape)}, but must be n×k: for one column, pass m[:, None]"
        )


def check_values(name: str, shape: Shape, count: int) -> None:
    if tuple(shape[-1:]) != (count,):
        raise ValueError(f"{name} has shape {tuple(shape)}, but {count} entries were analysed")


def check_border(n: Any, cross: Shape, corner: Shape) -> None:
    """For the two blocks that are appended to a matrix of order n."""
    if len(cross) < 2 or cross[-2] != n:
        hint = ": for one new row, pass cross[:, None]" if tuple(cross) == (n,) else ""
        raise ValueError(f"cross has shape {tuple(cross)}, but must be {n}×k{hint}")
    if tuple(corner[-2:]) != (k := cross[-1], k):
        raise ValueError(f"corner has shape {tuple(corner)}, but must be {k}×{k}")


def bordered(module: Any, l: Any, below: Any, corner: Any) -> Any:
    """[l 0; below corner]. Batch axes broadcast."""
    batch = broadcast([tuple(a.shape[:-2]) for a in (l, below, corner)])
    l, below, corner = (module.broadcast_to(a, (*batch, *a.shape[-2:])) for a in (l, below, corner))
    rows = [l, module.zeros_like(below).swapaxes(-1, -2)], [below, corner]
    return module.concatenate([module.concatenate(row, -1) for row in rows], -2)
