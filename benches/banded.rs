//! Bands on one thread: each time as a multiple of OpenBLAS's DPBTRF, which has half a sweep's flops.

mod openblas;

use std::time::Duration;

use choldiff::Uplo;
use choldiff::banded::{pbtrf, pbtrf_fwd, pbtrf_rev};
use choldiff_harness::Rng;
use choldiff_harness::matrices::random;
use choldiff_harness::timing::race_on_copies;
use clap::Parser;
use openblas::OpenBlas;

/// Prints CSV. Storage is column-major, and each time is set against DPBTRF on its own triangle.
#[derive(Parser)]
struct Args {
    #[arg(long, value_delimiter = ',', default_value = "1,4,16,64,256")]
    kd: Vec<usize>,
    #[arg(long, default_value_t = 20_000)]
    size: usize,
    #[arg(long, default_value = "libopenblas.so.0")]
    library: String,
    /// The time to spend on each line.
    #[arg(long, default_value_t = 1.0)]
    seconds: f64,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> Result<(), libloading::Error> {
    let (args, rng) = (Args::parse(), &mut Rng::with_seed(1));
    let (lapack, n) = (OpenBlas::load(&args.library)?, args.size);
    choldiff::set_threads(1);
    println!("# {}, against OpenBLAS's {} kernel", choldiff::backend(), lapack.kernel);
    println!("n,kd,uplo,dpbtrf_ns_per_column,factor,fwd,rev");
    for (kd, uplo) in args.kd.iter().flat_map(|&kd| [(kd, Uplo::Lower), (kd, Uplo::Upper)]) {
        let (letter, diagonal) = if uplo == Uplo::Lower { (b'L', 0) } else { (b'U', kd) };
        let [mut sigma, input] = [(); 2].map(|()| random::<f64>(rng, (n, kd + 1)).reversed_axes());
        sigma.row_mut(diagonal).fill(2.0 * kd as f64 + 1.0);
        let mut l = sigma.clone();
        lapack.pbtrf(letter, &mut l);
        let run = |k, a: &mut _| match k {
            0 => lapack.pbtrf(letter, a),
            1 => pbtrf(uplo, a).unwrap(),
            2 => pbtrf_fwd(uplo, &l, a).unwrap(),
            _ => pbtrf_rev(uplo, &l, a).unwrap(),
        };
        let times = race_on_copies(
            4,
            1,
            |k| if k < 2 { &sigma } else { &input },
            run,
            3,
            Duration::from_secs_f64(args.seconds),
        );
        print!("{n},{kd},{},{:.1}", char::from(letter), times[0] * 1e9 / n as f64);
        times[1..].iter().for_each(|time| print!(",{:.2}", time / times[0]));
        println!();
    }
    Ok(())
}
