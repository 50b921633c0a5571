"""The number of choldiff's threads, which threadpoolctl can also see and limit."""

import operator

from .. import _choldiff
from .._choldiff import __version__


def set_threads(threads: int) -> None:
    """Sets the most threads of later calls, for the whole process. 0 restores the default.

    The default is `CHOLDIFF_NUM_THREADS`, `RAYON_NUM_THREADS` or `OMP_NUM_THREADS`, whichever is
    set first, or else every core. Under PyTorch and JAX, the framework's own count is a limit too.
    """
    if operator.index(threads) < 0:
        raise ValueError(f"threads is {threads}, but must not be negative")
    _choldiff.set_threads(min(threads, 2**31 - 1))


def register() -> None:
    try:
        from threadpoolctl import LibController, register
    except ImportError:  # It is absent, or older than 3.2.
        return

    class Controller(LibController):  # type: ignore[misc]
        # Whoever limits the BLAS means this work too.
        user_api = "blas"
        internal_api = "choldiff"
        filename_prefixes = ("_choldiff",)
        check_symbols = ("choldiff_python_threads",)

        def get_num_threads(self) -> int:
            return int(self.dynlib.choldiff_python_threads())

        def set_num_threads(self, num_threads: int) -> None:
            self.dynlib.choldiff_python_set_threads(num_threads)

        def get_version(self) -> str:
            return __version__

    register(Controller)
