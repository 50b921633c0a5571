"""What `accelerate()` took from the frameworks, and what it left to them.

The extension module keeps the counts in files of one folder, which workers find by a variable.
"""

import os
import shutil
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from .. import _choldiff

_VARIABLE = "CHOLDIFF_REPORT_FOLDER"
_lock = threading.Lock()
_open_reports = 0
# Where calls are being counted, and whether another process owns that folder.
folder = os.environ.get(_VARIABLE)
_is_inherited = folder is not None
_choldiff.count_in(folder)
# What a framework wants done before its calls are counted.
_preparations: set[Callable[[], object]] = set()

# The calls that factor by LU, and so are never taken, with what to write for a covariance matrix.
CHOLESKY_FORMS = {
    "solve": "factor(a).solve(b)",
    "inv": "factor(a).selected_inverse()",
    "slogdet": "factor(a).logdet()",
}


class Row(NamedTuple):
    """One kind of call. `why` is the reason that it was left to the framework, or `None`."""

    framework: str
    operation: str
    dtype: str
    shapes: str
    calls: int
    why: str | None


def count(framework: str, operation: str, operands: Sequence[Any], why: str | None) -> None:
    if folder is not None:
        dtype = str(operands[0].dtype).removeprefix("torch.")
        shapes = ", ".join("x".join(map(str, a.shape)) for a in operands)
        outcome = "taken" if why is None else f"left: {why}"
        _choldiff.count("\t".join([framework, operation, dtype, shapes, outcome]))


def count_lu(framework: str, operation: str, a: Any) -> None:
    form = f"choldiff.{'jax' if framework == 'JAX' else 'torch'}.{CHOLESKY_FORMS[operation]}"
    count(framework, operation, [a], f"it uses LU; if a is positive definite, write {form}")


def prepare_with(preparation: Callable[[], object]) -> None:
    """It is called now if a report is open, and whenever one is opened."""
    _preparations.add(preparation)
    if folder is not None:
        preparation()


def _counts() -> Counter[str]:
    counts = Counter[str]()
    for path in Path(folder).glob("*.tsv") if folder else []:
        # A worker may be in the middle of its last line.
        for line in path.read_text(encoding="utf-8").split("\n")[:-1]:
            calls, call = line.split("\t", 1)
            counts[call] += int(calls)
    return counts


def _add_reports(more: int) -> None:
    """Calls are counted for as long as any report is open."""
    global folder, _open_reports
    with _lock:
        _open_reports += more
        if folder is None:
            folder = os.environ[_VARIABLE] = tempfile.mkdtemp(prefix="choldiff-")
            _choldiff.count_in(folder)
        elif not _open_reports and not _is_inherited:
            _choldiff.count_in(None)
            os.environ.pop(_VARIABLE, None)
            shutil.rmtree(folder, ignore_errors=True)
            folder = None


class Report:
    """Counts the calls that `accelerate()` takes or leaves within a `with` block, in any thread,
    and in workers that are started there. Print it for a table, or read its `rows`.

    PyTorch's calls are counted as they run. JAX's are counted as they are compiled, so a function
    under `jit` counts once, however often it runs. `seconds` is the time of the block, and
    `taken_seconds` the part of it that choldiff's kernels ran for, summed over threads and workers.

    >>> with Report() as report:
    ...     pass
    >>> report.rows
    []
    """

    def __init__(self) -> None:
        self._first, self._is_open, self._last = Counter[str](), False, Counter[str]()
        self._start = self._end = 0.0

    def __enter__(self) -> "Report":
        _add_reports(1)
        for preparation in list(_preparations):
            preparation()
        self._first, self._is_open, self._start = _counts(), True, time.perf_counter()
        return self

    def __exit__(self, *_: object) -> None:
        self._last, self._is_open, self._end = _counts(), False, time.perf_counter()
        _add_reports(-1)

    def _counted(self) -> Counter[str]:
        return (_counts() if self._is_open else self._last) - self._first

    @property
    def seconds(self) -> float:
        """The time for which the report has been open."""
        return (time.perf_counter() if self._is_open else self._end) - self._start

    @property
    def taken_seconds(self) -> float:
        """The time in choldiff's kernels. It leaves out tiny matrices that JAX has unrolled."""
        return self._counted()["taken"] / 1e9

    @property
    def rows(self) -> list[Row]:
        """One for each `framework`, `operation`, `dtype`, `shapes` and `why`, with its `calls`."""
        rows = []
        for call, calls in sorted(item for item in self._counted().items() if "\t" in item[0]):
            framework, operation, dtype, shapes, outcome = call.split("\t")
            why = None if outcome == "taken" else outcome.removeprefix("left: ")
            rows.append(Row(framework, operation, dtype, shapes, calls, why))
        return rows

    def __str__(self) -> str:
        rows = self.rows
        if not rows:
            return (
                "choldiff took nothing: it saw no Cholesky factorization or triangular solve "
                "in PyTorch or JAX on the CPU."
            )
        taken = sum(row.calls for row in rows if row.why is None)
        left = sum(row.calls for row in rows) - taken
        cells = [["framework", "operation", "type", "shapes", "taken", "left", "why"]]
        for row in rows:
            calls = (row.calls, 0) if row.why is None else (0, row.calls)
            cells.append([*row[:4], *map(str, calls), row.why or ""])
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        lines = ["  ".join(map(str.ljust, line, widths)).rstrip() for line in cells]
        lines.insert(0, f"choldiff took {taken or 'nothing'} of {taken + left} calls.")
        if any(row.framework == "JAX" for row in rows):
            lines.append(
                "JAX's calls are counted when they are compiled, not each time that they run."
            )
        return "\n".join(lines)


def share_of_time(report: Report) -> str:
    """What the command says before the table."""
    inside, whole = report.taken_seconds, report.seconds
    share = f"{inside:.3g} s, which is {inside / whole:.1%} of the run's {whole:.3g} s."
    unrolled = " That leaves out the tiny matrices that JAX unrolls."
    has_jax = any(row.framework == "JAX" for row in report.rows)
    return f"The calls that choldiff took ran for {share}{unrolled * has_jax}"
