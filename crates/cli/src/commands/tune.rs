//! `choldiff tune`.

use std::time::Duration;

use anyhow::Result;
use choldiff::{Options, Routine, Uplo};
use choldiff_races::{Work, best_times};
use choldiff_sweeps::{Caches, Level, ProductBlocks};

use crate::choices::{Element, Limit, Type, for_type, positive, seconds, use_threads};
use crate::output::{duration, note, print, progress, table};

#[derive(clap::Args)]
pub struct Args {
    /// The order of your matrices.
    #[arg(long, default_value_t = 2000, value_parser = positive)]
    size: usize,
    /// The type of their entries.
    #[arg(long = "type", value_name = "TYPE", default_value = "f64")]
    kind: Type,
    /// The threads to use.
    #[arg(long, default_value_t = 1, value_parser = positive)]
    threads: usize,
    /// The block sizes to try.
    #[arg(long, value_delimiter = ',', default_value = "32,48,64,96,128,192,256,384,512", value_parser = positive)]
    candidates: Vec<usize>,
    /// The least time to spend on the search, and again on confirming its winner.
    #[arg(long, default_value = "4", value_parser = seconds)]
    seconds: Duration,
    #[command(flatten)]
    limit: Limit,
}

/// The time of both sweeps together, for each block size. `None` is the default.
fn race<T: Element>(args: &Args, sizes: &[Option<usize>]) -> Vec<f64> {
    let options =
        sizes.iter().map(|nb| nb.map_or(Options::new(), |nb| Options::new().block_size(nb)));
    let both = |options| {
        [Routine::Forward, Routine::Reverse].map(|mode| Work::Sweep(mode, Uplo::Lower, options))
    };
    let times =
        best_times::<T>(args.size, &options.flat_map(both).collect::<Vec<_>>(), 3, args.seconds);
    times.chunks(2).map(|pair| pair.iter().sum()).collect()
}

/// The advice, from two timings each of the default and of the block size `nb`.
fn advice(nb: usize, default: [f64; 2], tuned: [f64; 2]) -> String {
    let best = |[a, b]: [f64; 2]| a.min(b);
    let spread = |[a, b]: [f64; 2]| (a - b).abs() / a.min(b);
    let gain = 100.0 * (best(default) / best(tuned) - 1.0);
    let noise = (200.0 * spread(default).max(spread(tuned))).max(3.0);
    let figures = format!("{gain:+.1}% in a second race, where noise is {noise:.1}%");
    if gain > noise {
        format!(
            "A block size of {nb} is faster: {figures}. For this size and type, use\n\nexport CHOLDIFF_NB={nb}"
        )
    } else {
        format!(
            "The defaults are within noise of the best, or ahead of it. Block size {nb} gave {figures}."
        )
    }
}

/// The caches, and the blocks of the kernels' products that follow from them.
fn packing<T: Element>() -> String {
    let (caches, register) = (Caches::get(), Level::chosen().register_bytes().max(16));
    let (depth, strips) = (ProductBlocks::DEPTH, ProductBlocks::new(caches, register).strips);
    format!(
        "caches: L1 {} KiB, L2 {} KiB; products have a depth of {depth} and slabs of {} columns",
        caches.l1 >> 10,
        caches.l2 >> 10,
        strips * register / size_of::<T>()
    )
}

pub fn run(args: &Args) -> Result<()> {
    args.limit.check(args.size as u64)?;
    if std::env::var_os("CHOLDIFF_NB").is_some_and(|value| !value.is_empty()) {
        note("CHOLDIFF_NB is set, and so stands for the default here");
    }
    let (threads, race, bar) = (use_threads(args.threads), for_type!(args.kind, race), progress(2));
    bar.set_message("searching");
    let sizes: Vec<_> =
        [None].into_iter().chain(args.candidates.iter().copied().map(Some)).collect();
    let times = race(args, &sizes);
    let fastest = args.candidates.iter().zip(&times[1..]).min_by(|a, b| a.1.total_cmp(b.1));
    let nb = *fastest.expect("clap requires a candidate").0;

    // The best of many noisy times flatters its owner, so the gain is measured afresh.
    bar.inc(1);
    bar.set_message("confirming");
    let again = race(args, &[None, Some(nb), None, Some(nb)]);
    drop(bar);
    let rows = sizes.iter().zip(&times).map(|(nb, &time)| {
        let name = nb.map_or("default".into(), |nb| nb.to_string());
        vec![name, duration(time), format!("{:.2}", times[0] / time)]
    });
    print(format_args!(
        "{}\n{}\nn = {}, threads: {threads}\n\n{}\n{}\n",
        choldiff::backend(),
        for_type!(args.kind, packing)(),
        args.size,
        table(&["block size", "fwd + rev", "speed"], 0, rows),
        advice(nb, [again[0], again[2]], [again[1], again[3]]),
    ))
}

#[test]
fn only_a_gain_beyond_noise_is_advised() {
    assert!(advice(96, [1.2, 1.21], [1.0, 1.01]).contains("+20.0%"));
    assert!(advice(96, [1.2, 1.21], [1.0, 1.01]).ends_with("export CHOLDIFF_NB=96"));
    for (default, tuned) in
        [([1.2, 1.5], [1.0, 1.0]), ([1.02, 1.02], [1.0, 1.0]), ([1.0, 1.0], [2.0, 2.0])]
    {
        assert!(advice(96, default, tuned).starts_with("The defaults are within noise"));
    }
}
