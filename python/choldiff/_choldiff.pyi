"""The extension module. Every job is for the lower triangle.

The jobs are factor, factor_hermitian, fwd, fwd_hermitian, rev_triangle, rev_symmetric and
rev_mirrored. Those named hermitian read (X + Xᴴ)/2. A factorization does not read `l`. A failure is
a matrix's place in the flattened batch, and the index of its bad diagonal entry.
"""

from collections.abc import Sequence
from typing import Any

from numpy.typing import NDArray

__version__: str

def on_arrays(
    job: str, l: NDArray[Any], x: NDArray[Any], out: NDArray[Any]
) -> list[tuple[int, int]]:
    """Writes all of `out`, to whose shape the others broadcast, and returns the failures."""

def on_tensors(
    job: str,
    letter: str,
    shape: Sequence[int],
    tensors: tuple[tuple[int, Sequence[int]], ...],
    threads: int,
) -> list[tuple[int, int]]:
    """The same for the address and strides of l, x and out. A sweep that fails gives zeros."""

def xla_handler(job: str) -> object:
    """The same as a capsule for XLA. A matrix that fails gives NaN."""

def rule(
    name: str, upper: bool, inputs: Sequence[NDArray[Any]], outputs: Sequence[NDArray[Any]]
) -> None:
    """Applies a rule to each matrix, in place. The first input is the factor."""

def pivoted(a: NDArray[Any], pivots: NDArray[Any], most: int, tol: float | None) -> list[int]:
    """Factors each of a batch in place, writes its pivots, and returns the ranks."""

def jittered(
    a: NDArray[Any], l: NDArray[Any], multiples: Sequence[float] | None
) -> tuple[list[float], float]:
    """Writes the factors of a batch. Returns what each was given, or NaN, and the last multiple."""

def on_structure(
    subject: tuple[int, int, bool] | Analysis | tuple[Entries, str],
    name: str,
    inputs: Sequence[NDArray[Any]],
    outputs: Sequence[NDArray[Any]],
) -> list[tuple[int, int]]:
    """Applies an operation in place to each of a batch, which is the first of three axes.

    A band is given by n, KD and whether it is lower, and entries with the form of their gradient.
    """

class Pattern:
    """Checked compressed columns or rows."""

    def __init__(
        self, n: int, pointers: NDArray[Any], indices: NDArray[Any], by_columns: bool
    ) -> None: ...

class Entries:
    """Where a pattern's entries lie among a factor's values."""

    size: int
    def compressed(self) -> tuple[NDArray[Any], NDArray[Any]]: ...

class Analysis:
    """The ordering "factor" takes the pattern for a factor's."""

    size: int
    def __init__(self, pattern: Pattern, ordering: str, given: NDArray[Any] | None) -> None: ...
    def permutation(self) -> NDArray[Any]: ...
    def check_memory(self, item_size: int, limit: int | None) -> None: ...
    def entries(self, of_factor: bool) -> Entries: ...
    def place(self, pattern: Pattern, kind: str) -> Entries:
        """The kind is matrix, sensitivity, or triangle for one in the factor's order."""

def calls() -> tuple[int, int, int]:
    """How many factorizations, forward sweeps and reverse sweeps have been asked for."""

def last_threads() -> int:
    """The threads that the latest call was allowed."""
