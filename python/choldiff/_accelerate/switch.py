"""A takeover that is on for as long as anyone wants it."""

import threading
from collections.abc import Callable
from contextlib import ExitStack


class Switch:
    """`install` makes the changes, and puts what undoes each on the stack that it is given."""

    def __init__(self, install: Callable[[ExitStack], None]) -> None:
        self._install = install
        self._undo = ExitStack()
        self._users: set[Acceleration] = set()
        self._lock = threading.RLock()

    def on(self) -> "Acceleration":
        with self._lock:
            if not self._users:
                # If it fails part of the way, that part is undone.
                with ExitStack() as undo:
                    self._install(undo)
                    self._undo = undo.pop_all()
            user = Acceleration(self)
            self._users.add(user)
            return user

    def off(self, user: "Acceleration") -> None:
        with self._lock:
            self._users.discard(user)
            if not self._users:
                self._undo.close()


class Acceleration:
    """What `accelerate()` returns. It lasts until `undo()`, or to the end of its `with` block."""

    def __init__(self, switch: Switch) -> None:
        self._switch = switch

    def undo(self) -> None:
        """Gives the framework its own code back, unless another `accelerate()` still holds."""
        self._switch.off(self)

    def __enter__(self) -> "Acceleration":
        return self

    def __exit__(self, *_: object) -> None:
        self.undo()
