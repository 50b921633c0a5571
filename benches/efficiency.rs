//! The sweeps against gemm: efficiency is (time of an n×n×n gemm ÷ 3) ÷ (time of the sweep).

mod lapack;

use std::time::Duration;

use choldiff::{Method, Options, Routine, Uplo};
use choldiff_harness::timing::contender;
use choldiff_harness::{Complex32, Complex64};
use choldiff_races::{Raced, Work, best_times_beside, efficiency};
use clap::Parser;
use lapack::Lapack;
use ndarray::Array2;

/// Prints CSV. Storage is column-major; row-major lower runs as upper does here.
#[derive(Parser)]
struct Args {
    #[arg(long, value_delimiter = ',', default_value = "128,256,500,1000,2000,4000")]
    sizes: Vec<usize>,
    #[arg(long, value_delimiter = ',', default_value = "f64", value_parser = ["f32", "f64", "c32", "c64"])]
    types: Vec<String>,
    /// Block sizes to race. 0 is the tuned one, and n or more gives the recursive order.
    #[arg(long, value_delimiter = ',', default_value = "0")]
    nb: Vec<usize>,
    /// Races the method `Recursive` too, whose products are a system BLAS's.
    #[arg(long)]
    recursive: bool,
    /// OpenBLAS or MKL, whose DGEMM then stands for the backend's gemm.
    #[arg(long, conflicts_with = "types")]
    library: Option<String>,
    #[arg(long, default_value_t = 1)]
    threads: usize,
    /// The least time to spend on each size.
    #[arg(long, default_value_t = 2.0)]
    seconds: f64,
    /// The least number of times to run each contender.
    #[arg(long, default_value_t = 3)]
    rounds: usize,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

fn measure<T: Raced>(args: &Args, lapack: Option<&Lapack>, n: usize) {
    let blocks = args.nb.iter().map(|&nb| {
        (nb.to_string(), if nb == 0 { Options::new() } else { Options::new().block_size(nb) })
    });
    let recursive =
        args.recursive.then(|| ("recursive".into(), Options::new().method(Method::Recursive)));
    let lines = Vec::from_iter(blocks.chain(recursive));
    let mut works = Vec::new();
    for &(_, options) in &lines {
        for routine in [Routine::Forward, Routine::Reverse] {
            works
                .extend([Uplo::Lower, Uplo::Upper].map(|uplo| Work::Sweep(routine, uplo, options)));
        }
    }
    works.extend(lapack.is_none().then_some(Work::Gemm));
    let a = Array2::from_shape_fn([lapack.map_or(0, |_| n); 2], |(i, j)| 1.0 / (1 + i + j) as f64)
        .reversed_axes();
    let rival = lapack.map(|lapack| contender(&a, 1, |c| lapack.square(&a, c)));
    let mut times = best_times_beside::<T>(
        n,
        &works,
        rival,
        args.rounds,
        Duration::from_secs_f64(args.seconds),
    );
    times.rotate_right(1);
    for ((nb, _), sweeps) in lines.iter().zip(times[1..].chunks(4)) {
        print!("{},{n},{nb},{:.1}", T::NAME, Work::Gemm.flops::<T>(n) / times[0] / 1e9);
        sweeps.iter().for_each(|&time| print!(",{:.2}", efficiency(time, times[0])));
        println!();
    }
}

fn main() -> Result<(), libloading::Error> {
    let args = Args::parse();
    choldiff::set_threads(args.threads);
    let lapack = args.library.as_deref().map(Lapack::load).transpose()?;
    lapack.iter().for_each(|lapack| lapack.set_threads(args.threads));
    let rival = lapack.as_ref().map_or("its gemm", |lapack| &lapack.name);
    println!("# {}, against {rival}, threads: {}", choldiff::backend(), choldiff::threads());
    println!("type,n,nb,gemm_gflops,fwd_lower,fwd_upper,rev_lower,rev_upper");
    for name in &args.types {
        let measure = match name.as_str() {
            "f32" => measure::<f32>,
            "f64" => measure::<f64>,
            "c32" => measure::<Complex32>,
            _ => measure::<Complex64>,
        };
        args.sizes.iter().for_each(|&n| measure(&args, lapack.as_ref(), n));
    }
    Ok(())
}
