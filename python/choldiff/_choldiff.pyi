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

def calls() -> tuple[int, int, int]:
    """How many factorizations, forward sweeps and reverse sweeps have been asked for."""

def last_threads() -> int:
    """The threads that the latest call was allowed."""
