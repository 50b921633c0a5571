//! `choldiff bench`.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use choldiff::{Options, Routine, Uplo};
use choldiff_races::{Work, best_times, efficiency};

use crate::choices::{
    Element, Limit, MethodName, Type, for_type, name, positive, seconds, use_threads,
};
use crate::output::{Destination, Draft, print, progress, to_stdout};
use crate::runs::{self, Row};

#[derive(clap::Args)]
pub struct Args {
    /// The orders to time.
    #[arg(long, value_delimiter = ',', default_value = "16,32,64,128,256,500,1000,2000", value_parser = positive)]
    sizes: Vec<usize>,
    /// The methods to time.
    #[arg(long, value_delimiter = ',', default_value = "automatic")]
    methods: Vec<MethodName>,
    /// The types to time.
    #[arg(long, value_delimiter = ',', default_value = "f64")]
    types: Vec<Type>,
    /// The numbers of threads to time.
    #[arg(long, value_delimiter = ',', default_value = "1", value_parser = positive)]
    threads: Vec<usize>,
    /// Stores the upper triangle, not the lower. Storage is column-major.
    #[arg(long)]
    upper: bool,
    /// The least time to spend on each size.
    #[arg(long, default_value = "1", value_parser = seconds)]
    seconds: Duration,
    /// The least number of turns that each contender gets [default: 3, or 1 with --paper].
    #[arg(long, value_parser = positive)]
    rounds: Option<usize>,
    /// This run's name in the CSV and the plot [default: the backend's].
    #[arg(long, allow_hyphen_values = true)]
    label: Option<String>,
    /// A .csv, .svg or .txt file; it may be given more than once. Without it, a table goes to
    /// standard output.
    #[arg(short, long, value_name = "OUT")]
    output: Vec<PathBuf>,
    /// Writes CSV to standard output, not a table.
    #[arg(long, conflicts_with = "output")]
    csv: bool,
    /// Runs saved as CSV, to be shown beside this one.
    #[arg(long, value_name = "CSV", num_args = 1..)]
    overlay: Vec<PathBuf>,
    /// Times nothing, and shows only the saved runs.
    #[arg(long, requires = "overlay")]
    no_run: bool,
    /// Repeats the timings in Murray's paper, beside its ratios. It takes some minutes.
    #[arg(long, conflicts_with_all = ["sizes", "methods", "types", "upper", "label", "csv", "overlay"])]
    paper: bool,
    #[command(flatten)]
    limit: Limit,
}

#[derive(Clone, Copy)]
enum Format {
    Table,
    Csv,
    Plot,
}

const FORMATS: [(&str, Format); 3] =
    [("txt", Format::Table), ("csv", Format::Csv), ("svg", Format::Plot)];

pub fn run(args: &Args) -> Result<()> {
    let formats = if args.paper { &FORMATS[..1] } else { &FORMATS };
    let files = args.output.iter().map(|path| Destination::new(path, formats));
    let files = files.collect::<Result<Vec<_>>>()?;
    let mut rows = Vec::new();
    for path in &args.overlay {
        rows.extend(runs::read(path)?);
    }
    let text = if args.paper {
        super::paper::table(&args.threads, args.limit, args.rounds.unwrap_or(1), args.seconds)?
    } else {
        rows.extend(if args.no_run { Vec::new() } else { measure_all(args)? });
        runs::table(&rows)
    };
    if files.is_empty() {
        return if args.csv { to_stdout(|out| runs::write(out, &rows)) } else { print(text) };
    }
    // No file is replaced until all are written.
    let drafts = files.iter().map(|file| {
        file.write(|out| match file.format {
            Format::Table => out.write_all(text.as_bytes()),
            Format::Csv => runs::write(out, &rows),
            Format::Plot => out.write_all(crate::plot::draw(&rows)?.as_bytes()),
        })
    });
    drafts.collect::<Result<Vec<_>>>()?.into_iter().try_for_each(Draft::keep)
}

fn measure_all(args: &Args) -> Result<Vec<Row>> {
    args.sizes.iter().try_for_each(|&n| args.limit.check(n as u64).map(drop))?;
    let bar = progress(args.threads.len() * args.types.len() * args.sizes.len());
    let mut rows = Vec::new();
    for &threads in &args.threads {
        let threads = bar.suspend(|| use_threads(threads));
        for (kind, &n) in
            args.types.iter().flat_map(|kind| args.sizes.iter().map(move |n| (kind, n)))
        {
            bar.set_message(format!("{}, n = {n}", name(kind)));
            rows.extend(for_type!(kind, measure)(args, threads, n));
            bar.inc(1);
        }
    }
    Ok(rows)
}

fn measure<T: Element>(args: &Args, threads: usize, n: usize) -> Vec<Row> {
    let uplo = if args.upper { Uplo::Upper } else { Uplo::Lower };
    let modes = runs::MODES.into_iter().zip([Routine::Forward, Routine::Reverse]);
    let sweeps: Vec<_> = args
        .methods
        .iter()
        .flat_map(|method| modes.clone().map(move |mode| (method, mode)))
        .collect();
    let mut works = vec![Work::Gemm, Work::Potrf(uplo, Options::new())];
    works.extend(
        sweeps.iter().map(|(method, (_, routine))| Work::Sweep(*routine, uplo, method.options())),
    );
    let times = best_times::<T>(n, &works, args.rounds.unwrap_or(3), args.seconds);

    let backend = choldiff::backend();
    let row = |(k, (method, (mode, _))): (usize, (_, (&str, _)))| Row {
        label: args.label.clone().unwrap_or(backend.name.to_owned()),
        backend: backend.to_string(),
        kind: T::NAME.to_owned(),
        uplo: if args.upper { "upper" } else { "lower" }.to_owned(),
        method: name(method),
        mode: mode.to_owned(),
        threads,
        n,
        seconds: times[k],
        gflops: works[k].flops::<T>(n) / times[k] / 1e9,
        potrf_multiple: times[k] / times[1],
        gemm_fraction: efficiency(times[k], times[0]),
    };
    (2..).zip(sweeps).map(row).collect()
}
