//! Sparse matrices with small supernodes, on one thread, against Eigen's `SimplicialLLT`. It needs a
//! C++ compiler, and Debian's `libeigen3-dev` or the like. `matrices.py` writes the matrices of two models.
//!
//! The step is the value and gradient of log det Σ + yᵀΣ⁻¹y, with the factorization.

mod glue;

use std::error::Error;
use std::hint::black_box;
use std::time::Duration;

use choldiff::Gradient;
use choldiff::sparse::{Analysis, Factor, Matrix, Ordering};
use choldiff_harness::timing::{contender, race};
use clap::Parser;
use ndarray::Array1;

/// Prints CSV. The last four columns are ratios of times.
#[derive(Parser)]
struct Args {
    /// The sides of a grid, or a Matrix Market file of a lower triangle.
    #[arg(long, value_delimiter = ',', default_value = "5x6,56x56")]
    matrices: Vec<String>,
    /// The time to spend on each matrix.
    #[arg(long, default_value_t = 2.0)]
    seconds: f64,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

fn step(
    first: &Factor<f64>,
    sigma: &Matrix<f64>,
    y: &Array1<f64>,
) -> Result<(f64, Matrix<f64>), choldiff::Error> {
    let factor = first.refactor(sigma)?;
    let (x, mut l_bar) = (factor.solve(y)?, factor.zeros()?);
    factor.solve_rev(&x, y, &mut l_bar)?;
    factor.log_det_rev(1.0, &mut l_bar)?;
    Ok((factor.log_det() + x.dot(y), factor.rev(&l_bar, Gradient::Triangle)?))
}

fn main() -> Result<(), Box<dyn Error>> {
    let args = Args::parse();
    let flags = ["-O3", "-DNDEBUG", "-isystem/usr/include/eigen3"];
    let eigen = glue::load("c++", "eigen/rival.cpp", &flags)?;
    // SAFETY: these are the signatures in that file.
    let (analyze, factor, solve) = unsafe {
        (
            eigen.get::<unsafe extern "C" fn(i32, *const i32, *const i32, *const f64)>(
                b"rival_analyze",
            )?,
            eigen.get::<extern "C" fn() -> i32>(b"rival_factor")?,
            eigen.get::<unsafe extern "C" fn(*const f64) -> f64>(b"rival_solve")?,
        )
    };
    choldiff::set_threads(1);
    println!("# {}", choldiff::backend());
    println!(
        "matrix,n,factor_us,solve_us,factor_over_eigen,solve_over_eigen,solve_rev_over_solve,step_over_factor"
    );
    for name in &args.matrices {
        let a = &glue::matrix(name);
        let (first, y) =
            (Analysis::new(a, Ordering::Amd)?.factor(a)?, &Array1::from_elem(a.order(), 1.0));
        let (x, l_bar, [pointers, rows]) =
            (first.solve(y)?, first.zeros()?, [a.pointers(), a.indices()].map(glue::narrow));
        // SAFETY: the arrays have the lengths that the pointers give, and are copied.
        unsafe { analyze(a.order() as i32, pointers.as_ptr(), rows.as_ptr(), a.values().as_ptr()) };
        // SAFETY: the vector is as long as the matrix that was analysed last.
        let their_solve = || unsafe { solve(y.as_ptr()) };
        assert!((their_solve() / x[0] - 1.0).abs() < 1e-8);
        let copies = (1000 / a.order()).max(1);
        let mut contenders = [
            contender(&(), copies, |()| assert_eq!(factor(), 0)),
            contender(&(), copies, |()| _ = black_box(their_solve())),
            contender(&(), copies, |()| drop(black_box(first.refactor(a).unwrap()))),
            contender(&(), copies, |()| drop(black_box(first.solve(y).unwrap()))),
            contender(&l_bar, copies, |l_bar| {
                drop(black_box(first.solve_rev(&x, y, l_bar).unwrap()))
            }),
            contender(&(), copies, |()| drop(black_box(step(&first, a, y).unwrap()))),
        ];
        let times = race(&mut contenders, 3, Duration::from_secs_f64(args.seconds));
        print!(
            "{},{},{:.1},{:.1}",
            name.rsplit('/').next().unwrap_or(name),
            a.order(),
            times[2] * 1e6,
            times[3] * 1e6
        );
        [(2, 0), (3, 1), (4, 3), (5, 2)]
            .iter()
            .for_each(|&(k, base)| print!(",{:.2}", times[k] / times[base]));
        println!();
    }
    Ok(())
}
