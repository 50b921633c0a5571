"""Lets threadpoolctl, if it is installed, see and limit choldiff's threads."""

from ._choldiff import __version__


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
