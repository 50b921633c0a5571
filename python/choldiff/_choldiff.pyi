"""The extension module. `_core.operations` has its list of operations as enums."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

_Array: TypeAlias = NDArray[Any]
_Integers: TypeAlias = NDArray[np.int32]
# The pointers and the indices of compressed columns or rows, both int32 or both int64.
_Indices: TypeAlias = tuple[_Array, _Array]

__version__: str

def names() -> list[list[str]]:
    """Of the operations, the kinds, the schemes, the forms, the flags and the lengths."""

def tables() -> list[list[list[list[int]]]]:
    """Each operation's operands, results and schemes. Then each scheme's axes for each kind."""

def run(
    request: Sequence[int],
    operands: Sequence[_Array],
    *,
    in_place: bool = False,
    is_masked: bool = False,
    threads: int = 0,
) -> tuple[list[_Array], bool]:
    """The results, and whether any matrix failed. `request` is an operation and then a `Storage`.

    A matrix that fails gets NaN, or with `is_masked` what PyTorch would give it.
    """

def register_with_torch(library: str, operators: Sequence[tuple[int, str]]) -> bool:
    """Registers native CPU kernels, if the LibTorch that `library` loads has a C interface."""

def register_torch_solves() -> None:
    """Puts native kernels behind PyTorch's own solves for good, if this LibTorch allows that."""

def take_torch_solves(is_on: bool) -> None:
    """Switches those kernels on, or has them pass every call to PyTorch's."""

def use_lapack() -> None:
    """Finds JAX's own kernels in SciPy, for the matrices that are not ordinary."""

def count_in(folder: str | None) -> None:
    """Starts to count calls in a file of that folder, or stops."""

def count(call: str, more: int = 1) -> None:
    """Counts a call: its framework, operation, type, shapes and outcome, between tabs.

    A line with no tabs counts nanoseconds instead.
    """

def xla_handler() -> object:
    """The capsule of the one handler, whose attribute is a `request`."""

def xla_version() -> tuple[int, int, bool] | None:
    """The version of XLA's interface, and whether it is a known one, once XLA has the handler."""

def calls() -> tuple[int, int, int]:
    """How many calls have run a factorization, a forward sweep, and a reverse sweep.

    Nothing is counted until this is first called.
    """

def set_threads(threads: int) -> None: ...
def last_threads() -> int:
    """The most threads that the last call was allowed."""

class Pattern:
    """A copy of a matrix's indices, which have been checked."""

    def __init__(self, n: int, indices: _Indices, by_columns: bool) -> None: ...
    def reading(self, values: _Array) -> str | None:
        """The triangle to read, "either" or "upper", unless all is zero off the diagonal."""

    @staticmethod
    def of_sum(n: int, terms: Sequence[Pattern]) -> _Indices:
        """The sorted columns of the lower triangle that has all their entries, and the diagonal."""

    def values_of(self, other: Pattern, reading: str, values: _Array) -> _Array:
        """The Hermitian matrix of another pattern, as a value for each of this one's entries."""

    def diagonal(self) -> _Array:
        """Where each diagonal entry first comes."""

    def asymmetry(self, values: _Array, is_direction: bool) -> tuple[int, int] | None:
        """An entry that disagrees with its mirror image, if both triangles have values."""

class Analysis:
    def __init__(
        self, pattern: Pattern, reading: str, ordering: str, given: NDArray[np.int64] | None
    ) -> None:
        """With the ordering "factor", `pattern` is a factor's, and `given` its permutation."""

    @property
    def size(self) -> int:
        """The values of a triangle."""

    def check_memory(self, item_size: int, limit: int | None) -> int:
        """Returns the `threads` that keep a factorization within the limit."""

    def permutation(self) -> _Integers: ...
    def tree(self) -> _Integers:
        """The first of the two last operands of a sparse operation."""

    def entries(
        self, pattern: Pattern | None = None, reading: str = "either"
    ) -> tuple[_Integers, bool]:
        """The second: for each entry, two integers for its place, its row and its column.

        It also returns whether the pattern lacks some of the analysed entries.
        """

    def columns(self) -> tuple[_Integers, int]:
        """The second for an operation on L's own entries, and how many those are."""

    def write_factor_pattern(self, indices: _Indices) -> None:
        """Fills in L's sorted columns."""

    def add_triangle(self, indices: _Indices, entries: _Array, values: _Array) -> None:
        """Adds a triangle in compressed columns into `values`, where L has entries."""
