"""Runs a program with PyTorch and JAX accelerated, as it or its workers import them."""

import argparse
import atexit
import os
import runpy
import sys

from ._accelerate.report import Report, share_of_time
from ._accelerate.startup import sitecustomize


def _accelerate_workers() -> None:
    others = os.environ.get("PYTHONPATH")
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [sitecustomize.FOLDER, others]))


def _report_at_exit() -> None:
    report, process = Report().__enter__(), os.getpid()

    @atexit.register
    def finish() -> None:
        # The child of a fork may run this too.
        if os.getpid() == process:
            report.__exit__()
            print(share_of_time(report), report, sep="\n", file=sys.stderr)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m choldiff", description=__doc__)
    parser.add_argument("-m", action="store_true", help="the program is a module")
    parser.add_argument(
        "--report",
        action="store_true",
        help="at the end, say which calls choldiff took, and for how long",
    )
    parser.add_argument("program", help="a script")
    parser.add_argument("arguments", nargs=argparse.REMAINDER, help="the program's own")
    # All that follows the program is its own, even `--`.
    end = next((k for k, word in enumerate(sys.argv) if k and not word.startswith("-")), None)
    args = parser.parse_args(sys.argv[1 : end and end + 1])
    if not args.m and not os.path.exists(args.program):
        parser.error(f"there is no file {args.program!r}")

    if args.report:
        _report_at_exit()
    sitecustomize.watch()
    _accelerate_workers()
    sys.argv = sys.argv[end:]
    if args.m:
        runpy.run_module(args.program, run_name="__main__", alter_sys=True)
        return
    if not getattr(sys.flags, "safe_path", False) and not sys.flags.isolated:
        sys.path[0] = os.path.dirname(os.path.realpath(args.program))
    runpy.run_path(args.program, run_name="__main__")


if __name__ == "__main__":
    main()
