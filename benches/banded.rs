//! Bands on one thread. The factorization and the sweeps are timed as multiples of LAPACK's DPBTRF,
//! which has half a sweep's flops. A solve and its reverse rule are multiples of DPBTRS.

mod lapack;

use std::time::Duration;

use choldiff::Uplo;
use choldiff::banded::{
    Factor, pbtrf, pbtrf_batch, pbtrf_fwd, pbtrf_fwd_batch, pbtrf_rev, pbtrf_rev_batch,
};
use choldiff_harness::Rng;
use choldiff_harness::matrices::random;
use choldiff_harness::timing::{contender, race};
use clap::Parser;
use lapack::Lapack;
use ndarray::{Array2, Array3};

/// Prints CSV. LAPACK has the same triangle, in column-major storage. choldiff's solves make new vectors.
#[derive(Parser)]
struct Args {
    #[arg(long, value_delimiter = ',', default_value = "1,2,4,8,16,64,250")]
    kd: Vec<usize>,
    /// The order [default: 200000 up to KD = 8, and then 20000].
    #[arg(long)]
    size: Option<usize>,
    /// Times a batch of so many bands, as a multiple of a loop over them.
    #[arg(long)]
    batch: Option<usize>,
    #[arg(long, default_value = "libopenblas.so.0")]
    library: String,
    /// The time to spend on each line.
    #[arg(long, default_value_t = 1.0)]
    seconds: f64,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

/// A positive definite band and a sensitivity, in column-major storage.
fn bands(uplo: Uplo, kd: usize, n: usize) -> [Array2<f64>; 2] {
    let rng = &mut Rng::with_seed(1);
    let [mut sigma, input] = [(); 2].map(|()| random::<f64>(rng, (n, kd + 1)).reversed_axes());
    sigma.row_mut(if uplo == Uplo::Lower { 0 } else { kd }).fill(2.0 * kd as f64 + 1.0);
    [sigma, input]
}

fn alone(
    lapack: &Lapack,
    (uplo, by_columns): (Uplo, bool),
    [theirs, input]: [Array2<f64>; 2],
    time: Duration,
) {
    let (letter, n, mut their_l) =
        (if uplo == Uplo::Lower { b'L' } else { b'U' }, input.ncols(), theirs.clone());
    lapack.pbtrf(letter, &mut their_l);
    let [sigma, l, input] = [&theirs, &their_l, &input]
        .map(|a| if by_columns { a.clone() } else { a.as_standard_layout().into_owned() });
    let (factor, y) = (Factor::new(&sigma, uplo).unwrap(), input.row(0).to_owned());
    let mut contenders = [
        contender(&theirs, 1, |a| lapack.pbtrf(letter, a)),
        contender(&y, 1, |b| lapack.pbtrs(letter, &their_l, b)),
        contender(&sigma, 1, |a| pbtrf(uplo, a).unwrap()),
        contender(&input, 1, |a| pbtrf_fwd(uplo, &l, a).unwrap()),
        contender(&input, 1, |a| pbtrf_rev(uplo, &l, a).unwrap()),
        contender(&y, 1, |b| drop(factor.solve(b).unwrap())),
        contender(&input, 1, |l_bar| drop(factor.solve_rev(&y, &y, l_bar).unwrap())),
    ];
    let times = race(&mut contenders, 3, time);
    times[..2].iter().for_each(|time| print!(",{:.1}", time * 1e9 / n as f64));
    times[2..]
        .iter()
        .zip([0, 0, 0, 1, 1])
        .for_each(|(time, rival)| print!(",{:.2}", time / times[rival]));
}

fn batch(count: usize, (uplo, by_columns): (Uplo, bool), bands: [Array2<f64>; 2], time: Duration) {
    let [sigma, input] = bands.map(|a| match by_columns {
        true => Array3::from_shape_fn((count, a.ncols(), a.nrows()), |(_, j, d)| a[(d, j)])
            .permuted_axes([0, 2, 1]),
        false => Array3::from_shape_fn((count, a.nrows(), a.ncols()), |(_, d, j)| a[(d, j)]),
    });
    let mut l = sigma.clone();
    pbtrf_batch(uplo, &mut l).unwrap();
    let mut contenders = vec![
        contender(&sigma, 1, |a| pbtrf_batch(uplo, a).unwrap()),
        contender(&sigma, 1, |a| a.outer_iter_mut().for_each(|mut a| pbtrf(uplo, &mut a).unwrap())),
    ];
    for (all, one) in [pbtrf_fwd_batch, pbtrf_rev_batch].into_iter().zip([pbtrf_fwd, pbtrf_rev]) {
        let l = &l;
        contenders.push(contender(&input, 1, move |a| all(uplo, l, a).unwrap()));
        contenders.push(contender(&input, 1, move |a| {
            l.outer_iter()
                .zip(a.outer_iter_mut())
                .for_each(|(l, mut a)| one(uplo, &l, &mut a).unwrap());
        }));
    }
    race(&mut contenders, 3, time).chunks(2).for_each(|pair| print!(",{:.2}", pair[0] / pair[1]));
}

fn main() -> Result<(), libloading::Error> {
    let args = Args::parse();
    let (lapack, time) = (Lapack::load(&args.library)?, Duration::from_secs_f64(args.seconds));
    choldiff::set_threads(1);
    println!("# {}, against {}", choldiff::backend(), lapack.name);
    match args.batch {
        Some(_) => println!("n,kd,uplo,order,factor,fwd,rev"),
        None => println!(
            "n,kd,uplo,order,dpbtrf_ns_per_column,dpbtrs_ns_per_column,factor,fwd,rev,solve,solve_rev"
        ),
    }
    for &kd in &args.kd {
        let n = args.size.unwrap_or(if kd <= 8 { 200_000 } else { 20_000 });
        for (uplo, by_columns) in
            [Uplo::Lower, Uplo::Upper].into_iter().flat_map(|uplo| [(uplo, true), (uplo, false)])
        {
            print!("{n},{kd},{uplo:?},{}", if by_columns { "columns" } else { "rows" });
            match args.batch {
                Some(count) => batch(count, (uplo, by_columns), bands(uplo, kd, n), time),
                None => alone(&lapack, (uplo, by_columns), bands(uplo, kd, n), time),
            }
            println!();
        }
    }
    Ok(())
}
