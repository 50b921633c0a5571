//! The `choldiff` command. docs/command.md is its manual.

#![forbid(unsafe_code)]

mod choices;
mod commands;
mod output;
mod plot;
mod runs;

use std::process::ExitCode;

use choldiff::{Options, Routine};
use clap::Parser;

use commands::{bench, check, derive, info, sparse, tune};

/// Checks, benchmarks and tunes Cholesky derivatives on your own BLAS and matrices.
#[derive(Parser)]
#[command(name = "choldiff", version)]
enum Command {
    /// Shows the backend, its kernel, the SIMD level, the threads and the block sizes.
    Info,
    /// Tests every method on a generated matrix or on yours. Exits with 1 if one fails.
    Check(check::Args),
    /// Times the derivatives against potrf and gemm.
    Bench(bench::Args),
    /// Searches for a block size that beats the default.
    Tune(tune::Args),
    /// Forward mode from files: the sensitivity of the lower factor L.
    Fwd(derive::Forward),
    /// Reverse mode from files: the gradient with respect to the matrix.
    Rev(derive::Reverse),
    /// Prints the licences of the code that this program contains.
    Notices,
}

fn run(command: Command) -> anyhow::Result<ExitCode> {
    // The sweeps would pass over a malformed CHOLDIFF_NB, and its user would be misled.
    Options::new().blocking::<f64>(Routine::Reverse, 0)?;
    match command {
        Command::Check(args) if args.sparse.sparse => return sparse::check::run(&args),
        Command::Check(args) => return check::run(&args),
        Command::Info => info::run(),
        Command::Notices => output::print(include_str!("../../../NOTICES.txt")),
        Command::Bench(args) => bench::run(&args),
        Command::Tune(args) => tune::run(&args),
        Command::Fwd(args) => differentiate(args.derivative()),
        Command::Rev(args) => differentiate(args.derivative()),
    }?;
    Ok(ExitCode::SUCCESS)
}

fn differentiate((common, paths, form): derive::Derivative) -> anyhow::Result<()> {
    let run = if common.sparse.sparse { sparse::derive::run } else { derive::run };
    run(common, paths, form)
}

fn main() -> ExitCode {
    run(Command::parse()).unwrap_or_else(|error| {
        output::note(format_args!("{error:#}"));
        ExitCode::from(2)
    })
}
