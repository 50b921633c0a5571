"""What `accelerate()` gains for one gradient of whole programs, with no other change. Prints CSV.

    pip install . torch jax gpytorch gpjax numpyro dynamax scikit-learn matplotlib
    python benches/frameworks.py [--threads 2] [--programs mixture64 kalman2] [--plot gains.svg]

`programs.py` has the programs. Linux only.
"""

import argparse
from contextlib import nullcontext
from typing import Any

from racing import Contenders, Step, prepare, race


def in_torch(step: Step) -> Contenders:
    import choldiff.torch

    return [(nullcontext, step), (choldiff.torch.accelerate, step)]


def in_jax(program: tuple[Any, Any]) -> Contenders:
    import choldiff.jax
    import jax

    loss, parameters = program[0], jax.device_put(program[1])

    def compiled(mode: Any) -> Step:
        with mode():
            run = jax.jit(jax.value_and_grad(loss)).lower(parameters).compile()
        return lambda: jax.block_until_ready(run(parameters))

    return [(nullcontext, compiled(mode)) for mode in (nullcontext, choldiff.jax.accelerate)]


def draw(gains: dict[str, dict[str, float]], title: str, path: str) -> None:
    import matplotlib.pyplot as plt

    plt.rcParams["svg.fonttype"] = "none"
    figure, panels = plt.subplots(1, 2, figsize=(10, 3), layout="constrained", sharex=True)
    for axes, color, (framework, by_name) in zip(panels, ("C1", "C0"), gains.items(), strict=True):
        names = sorted(by_name, key=by_name.__getitem__)
        axes.bar_label(
            axes.barh(names, [by_name[name] for name in names], color=color), fmt="%.1f", padding=2
        )
        axes.axvline(1, color="black", linewidth=0.6)
        axes.set(title=framework, xlabel="times as fast")
        axes.margins(x=0.12)
        axes.spines[["top", "right"]].set_visible(False)
    figure.suptitle(title)
    figure.savefig(path, metadata={"Date": None} if path.endswith(".svg") else None)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--programs", nargs="+", default=[])
    parser.add_argument("--seconds", type=float, default=1.5, help="at least, for each row")
    parser.add_argument("--plot", nargs="+", default=[], help="pictures of the gains to write")
    args = parser.parse_args()
    prepare(args.threads)
    from programs import PROGRAMS

    if not set(args.programs) <= set(PROGRAMS):
        parser.error(f"the programs are {', '.join(PROGRAMS)}")
    print("framework,program,alone_ms,with_choldiff_ms,gain")
    gains: dict[str, dict[str, float]] = {"PyTorch": {}, "JAX": {}}
    for framework, name, make in (PROGRAMS[key] for key in args.programs or PROGRAMS):
        alone, ours = race((in_jax if framework == "JAX" else in_torch)(make()), args.seconds)
        gains[framework][name] = alone / ours
        print(
            f'{framework},"{name}",{alone * 1e3:.3g},{ours * 1e3:.3g},{alone / ours:.2f}',
            flush=True,
        )
    for path in args.plot:
        draw(gains, "One gradient of an unchanged program, with accelerate()", path)


if __name__ == "__main__":
    main()
