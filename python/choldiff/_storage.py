"""How a matrix is stored, and the shapes that follow from that. A length may be symbolic."""

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeAlias

from ._operations import OPERANDS, RESULTS, Form, Kind, Operation, Scheme

Shape: TypeAlias = tuple[Any, ...]

# The kinds that are stored as the factor is.
_STORED = (Kind.MATRIX, Kind.FILLED, Kind.TRIANGLE, Kind.FACTOR, Kind.SQUARE)
_LISTS = (Kind.DIAGONAL, Kind.LIST, Kind.PIVOTS, Kind.WORDS, Kind.ENTRIES)
REAL = (Kind.NUMBER, Kind.LIST)
INTEGER = (Kind.STATUS, Kind.PIVOTS, Kind.WORDS)


class Storage(NamedTuple):
    """What the arrays of an operation do not say.

    `size` is the rows of a band or a block, the values of a sparse triangle, the most columns of a
    pivoted factor, or the sign of an update. `order` is that of a sparse matrix.
    """

    scheme: int
    form: int = int(Form.TRIANGLE)
    size: int = 0
    order: int = 0

    @property
    def is_dense(self) -> bool:
        return self.scheme in (Scheme.DENSE_LOWER, Scheme.DENSE_UPPER)

    @property
    def is_band(self) -> bool:
        return self.scheme in (Scheme.BAND_LOWER, Scheme.BAND_UPPER)

    @property
    def is_blocks(self) -> bool:
        return self.scheme == Scheme.BLOCK_TRIDIAGONAL

    @property
    def is_sparse(self) -> bool:
        return self.scheme == Scheme.SPARSE

    def in_form(self, form: Form) -> "Storage":
        return Storage(self.scheme, int(form), self.size, self.order)

    def operands(self, operation: Operation) -> tuple[Kind, ...]:
        """Their kinds. A sparse operation ends with the words of its tree, and of some entries."""
        return OPERANDS[operation] + (Kind.WORDS, Kind.WORDS) * self.is_sparse

    def own_axes(self, kind: Kind) -> int:
        """The last axes of an array of this kind, which are not the batch's."""
        if kind in (Kind.NUMBER, Kind.STATUS):
            return 0
        return 1 if kind in _LISTS or (kind in _STORED and self.is_sparse) else 2

    def batches(self, operation: Operation, shapes: Sequence[Shape]) -> list[Shape]:
        """The batch axes of each operand."""
        pairs = zip(self.operands(operation), shapes, strict=True)
        return [tuple(shape[: len(shape) - self.own_axes(kind)]) for kind, shape in pairs]

    def own_shapes(self, operation: Operation, shapes: Sequence[Shape]) -> list[Shape]:
        """The shape of each result, without its batch axes."""
        pairs = list(zip(self.operands(operation), shapes, strict=True))
        own = {kind: tuple(shape[len(shape) - self.own_axes(kind) :]) for kind, shape in pairs}
        stored = next((own[kind] for kind in _STORED if kind in own), None)
        rows = next((own[k][0] for k in (Kind.VECTORS, Kind.JOINED, Kind.DIAGONAL) if k in own), 0)
        if self.is_sparse:
            n, triangle = self.order, (self.size,)
        elif self.is_blocks:
            n = rows if stored is None else order_of_blocks(*stored)
            triangle = stored or (max(2 * n - self.size, 0), self.size)
        else:
            n = rows if stored is None else stored[-1]
            triangle = stored or (self.size if self.is_band else n, n)
        made: dict[Kind, Shape] = {Kind.NUMBER: (), Kind.STATUS: (), Kind.COLUMNS: (n, self.size)}
        made |= dict.fromkeys(_LISTS, (n,)) | dict.fromkeys(_STORED, triangle)
        if self.is_sparse:
            made[Kind.MATRIX] = (own[Kind.WORDS][0] // 4,)
        return [made[kind] if kind in made else own[kind] for kind in RESULTS[operation]]


def dense(upper: bool, form: Form = Form.TRIANGLE, size: int = 0) -> Storage:
    return Storage(int(Scheme.DENSE_UPPER if upper else Scheme.DENSE_LOWER), int(form), size)


def taken_factor(upper: bool, form: Form = Form.TRIANGLE) -> Storage:
    """For an `Operation.FACTOR` that stands in for a framework's own, whose kernel then redoes a
    matrix that fails.
    """
    return dense(upper, form, size=1)


def any_triangle(
    upper: bool, unit: bool, transposed: bool, conjugated: bool, right: bool
) -> Storage:
    """For `Operation.SUBSTITUTE`. The flags are in the order of the extension's."""
    return dense(upper, size=unit + 2 * transposed + 4 * conjugated + 8 * right)


def flags_of(storage: Storage) -> list[bool]:
    """The last four arguments that `any_triangle` was given."""
    return [bool(storage.size >> k & 1) for k in range(4)]


def updating(downdate: bool, upper: bool = False) -> Storage:
    return dense(upper, size=-1 if downdate else 1)


def band(shape: Shape, lower: bool) -> Storage:
    if len(shape) < 2 or shape[-2] == 0:
        raise ValueError(
            f"the band has shape {tuple(shape)}, but needs a row for each diagonal "
            "and a column for each unknown"
        )
    return Storage(int(Scheme.BAND_LOWER if lower else Scheme.BAND_UPPER), size=int(shape[-2]))


def blocks(shape: Shape) -> Storage:
    """For an array from `stacked`."""
    return Storage(int(Scheme.BLOCK_TRIDIAGONAL), size=int(shape[-1]))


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
