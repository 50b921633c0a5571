//! The sweeps against PDPOTRF, on one rank and on all, in one run. Start it with `mpirun`.

use std::time::{Duration, Instant};

use choldiff_scalapack::{Error, Grid, Matrix, Uplo, World};
use clap::Parser;

/// Prints CSV.
#[derive(Parser)]
struct Args {
    #[arg(long, default_value_t = 4000)]
    size: usize,
    #[arg(long, default_value_t = 128)]
    nb: usize,
    #[arg(long, default_value_t = 5)]
    rounds: usize,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

/// A figure of Linux's about this process, in megabytes.
fn megabytes(field: &str) -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let value = status
        .lines()
        .find_map(|line| line.strip_prefix(field)?.split_whitespace().next()?.parse().ok());
    value.map_or(f64::NAN, |kibibytes: f64| kibibytes * 1024e-6)
}

/// The seconds of PDPOTRF and of each sweep, and the most memory that the sweeps added.
fn measure(grid: &Grid, uplo: Uplo, args: &Args) -> Result<([f64; 3], f64), Error> {
    let entry = |i: usize, j: usize| 1.0 / (1.0 + i.abs_diff(j) as f64);
    let mut l = Matrix::from_fn(grid, args.size, args.nb, entry)?;
    let (mut a_dot, mut a_bar) = (l.clone(), l.clone());
    // A sum makes each rank wait for the others.
    let time = |work: &mut dyn FnMut() -> Result<(), Error>| {
        let start = (grid.sum(0.0), Instant::now()).1;
        work().map(|()| (grid.sum(0.0), start.elapsed().as_secs_f64()).1)
    };
    // This resets the high-water mark.
    let before =
        std::fs::write("/proc/self/clear_refs", "5").map_or(f64::NAN, |()| megabytes("VmRSS:"));
    let potrf = time(&mut || l.potrf(uplo))?;
    let times =
        [potrf, time(&mut || l.fwd(uplo, &mut a_dot))?, time(&mut || l.rev(uplo, &mut a_bar))?];
    Ok((times, megabytes("VmHWM:") - before))
}

fn main() -> Result<(), Error> {
    let (args, world) = (Args::parse(), World::join()?);
    let mut shapes = vec![(1, 1), (1, world.size()), (world.size(), 1)];
    shapes.dedup();
    let cases: Vec<_> = [Uplo::Lower, Uplo::Upper]
        .iter()
        .flat_map(|&uplo| shapes.iter().map(move |&shape| (uplo, shape)))
        .collect();
    let mut best = vec![([f64::INFINITY; 3], 0.0_f64); cases.len()];
    let everyone = world.grid(1, world.size())?.expect("the grid has every rank");
    let mut alone = 0.0;
    for _ in 0..args.rounds {
        for (&(uplo, (rows, columns)), best) in cases.iter().zip(&mut best) {
            let start = Instant::now();
            if let Some(grid) = world.grid(rows, columns)? {
                let (times, memory) = measure(&grid, uplo, &args)?;
                *best = (std::array::from_fn(|k| best.0[k].min(times[k])), best.1.max(memory));
            } else {
                // MPI waits by spinning, which would slow a rank that shares this core.
                std::thread::sleep(Duration::from_secs_f64(alone));
            }
            let own = if world.rank() == 0 { start.elapsed().as_secs_f64() } else { 0.0 };
            let first = everyone.sum(own);
            if rows * columns == 1 {
                alone = first;
            }
        }
    }
    if world.rank() == 0 {
        println!("# n = {}, nb = {}", args.size, args.nb);
        println!(
            "uplo,grid,pdpotrf_seconds,fwd_multiple,rev_multiple,potrf_speedup,fwd_speedup,rev_speedup,extra_megabytes"
        );
        for (k, ((uplo, (rows, columns)), ([potrf, fwd, rev], memory))) in
            cases.iter().zip(&best).enumerate()
        {
            print!("{uplo:?},{rows}x{columns},{potrf:.3},{:.2},{:.2}", fwd / potrf, rev / potrf);
            (0..3).for_each(|work| {
                print!(",{:.2}", best[k - k % shapes.len()].0[work] / best[k].0[work])
            });
            println!(",{memory:.0}");
        }
    }
    Ok(())
}
