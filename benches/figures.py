"""Runs the commands of `tables.py`, and writes their tables into the manual. `figures` starts it.

A table goes between `<!-- figures: NAME -->` and `<!-- end -->`, and the prose is left as it is.
"""

import csv
import os
import re
import subprocess
import sys
import time
from collections.abc import Iterator
from datetime import date
from importlib.metadata import version
from operator import truediv
from pathlib import Path

from tables import HEADLINES, RUNS, TABLES, Headline, Row, Table

RESULTS = Path(os.environ["RESULTS"])
PAGES = [Path("README.md"), Path("docs/performance.md")]


def output_of(command: str) -> str:
    command = command.replace("cargo bench ", "cargo bench -q $BENCH_FLAGS ")
    return subprocess.check_output(["bash", "-c", command], text=True)


def processor() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    facts = {key.strip(): value.strip() for key, _, value in (s.partition(":") for s in lines)}
    return f"{facts['model name']} (family {facts['cpu family']}, model {facts['model']})"


def cells(line: str) -> list[str]:
    """Of CSV, or of a table whose columns are at least two spaces apart."""
    return next(csv.reader([line])) if "  " not in line else re.split(r"  +", line.strip())


def rows_of(run: str) -> Iterator[Row]:
    """An output may have several tables. A line with no number among its cells is a header."""
    header: list[str] = []
    for line in (RESULTS / f"{run}.txt").read_text().splitlines():
        row = cells(line) if line and not line.startswith("#") else []
        if any(re.fullmatch(r"[\d.e+-]+", cell) for cell in row):
            yield dict(zip(header, row, strict=True))
        elif row:
            header = row


def markdown(header: list[str], rows: list[list[str]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in (header, *rows)]
    return "\n".join([lines[0], "|---" * len(header) + "|", *lines[1:]])


def tabulated(table: Table) -> str:
    groups: dict[str, list[Row]] = {}
    for run in table.runs:
        for row in rows_of(run):
            if label := table.label(row):
                groups.setdefault(label, []).append({**row, "run": run})
    rows = [[label, *(cell(own) for cell in table.cells.values())] for label, own in groups.items()]
    commands = "\n".join(RUNS[run] for run in table.runs)
    return f"{markdown([table.heading, *table.cells], rows)}\n\n```sh\n{commands}\n```"


def duration(microseconds: float) -> str:
    unit, scale = ("µs", 1) if microseconds < 1e3 else ("ms", 1e3)
    return f"{float(f'{microseconds / scale:.3g}'):g} {unit}"


def headline(line: Headline) -> list[str]:
    rows = [row for row in rows_of(line.run) if line.wanted.items() <= row.items()]
    worst = min(rows, key=lambda row: truediv(*line.times(row)))
    (theirs, ours), names = line.times(worst), (line.work, line.rival)
    texts = [text.format_map(worst) for text in names]
    return [*texts, duration(theirs), duration(ours), f"{theirs / ours:.2g}"]


def machine() -> str:
    notes = {run: (RESULTS / f"{run}.txt").read_text().split("\n")[0] for run in RUNS}
    rivals = {run: re.sub(r".*against |, threads.*", "", note) for run, note in notes.items()}
    facts = [
        ["processor", f"{processor()}, {len(os.sched_getaffinity(0))} cores"],
        ["choldiff's backend", re.sub(r"^# |, against.*", "", notes["efficiency"])],
        ["its rival", rivals["efficiency"]],
        ["the rival of its AVX2 kernels", rivals["efficiency_avx2"]],
        ["MKL", version("mkl")],
        ["Rust", output_of("rustc --version").split()[1]],
        ["PyTorch and JAX", f"{version('torch')} and {version('jax')}"],
        ["date", str(date.fromtimestamp((RESULTS / "efficiency.txt").stat().st_mtime))],
    ]
    return markdown(["", "what ran"], facts)


def section(match: re.Match[str]) -> str:
    if match[1] in HEADLINES:
        header = [
            "work",
            "what you would use instead",
            "its time",
            "with choldiff",
            "times as fast",
        ]
        text = markdown(header, [headline(line) for line in HEADLINES[match[1]]])
    elif match[1] == "processor":
        text = f"Each time is for `f64`, on one core of this processor: {processor()}."
    else:
        text = machine() if match[1] == "machine" else tabulated(TABLES[match[1]])
    return f"<!-- figures: {match[1]} -->\n{text}\n<!-- end -->"


def main() -> None:
    if not set(sys.argv[1:]) <= set(RUNS):
        sys.exit(f"the runs are: {' '.join(RUNS)}")
    chosen = {run: RUNS[run] for run in sys.argv[1:] or RUNS}
    # The cores are then free of the compiler while anything is timed.
    benches = {name for text in chosen.values() for name in re.findall(r"--bench \w+", text)}
    output_of(f"cargo bench --no-run --bench likelihood {' '.join(benches)}")
    for run, command in chosen.items():
        start = time.perf_counter()
        (RESULTS / f"{run}.txt").write_text(output_of(command))
        print(f"{run}: {time.perf_counter() - start:.0f} s", flush=True)
    for page in PAGES:
        marked = r"<!-- figures: (\w+) -->.*?<!-- end -->"
        page.write_text(re.sub(marked, section, page.read_text(), flags=re.DOTALL))


if __name__ == "__main__":
    main()
