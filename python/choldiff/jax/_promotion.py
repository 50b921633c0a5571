"""JAX's usual promotion of types and ranks, for choldiff's own arithmetic."""

from collections.abc import Iterator
from contextlib import contextmanager

import jax


@contextmanager
def usual_promotion() -> Iterator[None]:
    """A program may forbid promotion in its own code, but the rules mix real and complex arrays,
    and single matrices with batches.
    """
    with jax.numpy_dtype_promotion("standard"), jax.numpy_rank_promotion("allow"):
        yield
