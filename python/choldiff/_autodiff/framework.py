"""What the factors need of PyTorch or JAX."""

from collections.abc import Callable
from typing import Any, NamedTuple

from .._core.operations import Operation
from .._core.storage import Storage


class Framework(NamedTuple):
    """`module` has NumPy's usual functions.

    `apply(operation, storage, *operands)` returns a sequence of results, and reports a matrix that
    has no factor in the framework's way. `promoted` gives arrays one type that choldiff has.
    `real(x, like)` is `x` as an array in the precision of `like`. `constant` is an array with no
    derivative, and `own` one that its owner can no longer change. `take` is NumPy's
    `take_along_axis`, and `indices` makes the integers for it. `pattern(analysis, item_size)` is
    the tree, the entries and the columns of a sparse analysis. `form` is how a dense matrix is
    read.
    """

    module: Any
    apply: Callable[..., Any]
    promoted: Callable[..., list[Any]]
    real: Callable[[Any, Any], Any]
    constant: Callable[[Any], Any]
    own: Callable[[Any], Any]
    take: Callable[..., Any]
    indices: Callable[[Any], Any]
    pattern: Callable[[Any, int], tuple[Any, Any, Any]]
    form: Any


class Operations:
    """The operations on one storage scheme, each with one result. None stands for zeros."""

    def __init__(
        self, apply: Callable[..., Any], storage: Storage, pattern: tuple[Any, ...]
    ) -> None:
        self.apply, self.storage, self.pattern = apply, storage, pattern

    def __call__(self, operation: Operation, *operands: Any) -> Any:
        for a in operands:
            if a is None:
                return None
        return self.apply(operation, self.storage, *operands, *self.pattern)[0]

    def on(self, storage: Storage) -> "Operations":
        return Operations(self.apply, storage, self.pattern)
