//! The sweeps against PDPOTRF, and a likelihood's gradient against ScaLAPACK's own way to it, on one rank and on all.
//! Start it with `mpirun`.

use std::time::{Duration, Instant};

use choldiff_scalapack::{Error, Grid, Matrix, Solve, Uplo, World};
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

type Int<'a> = &'a i32;

unsafe extern "C" {
    fn Cblacs_get(context: i32, what: i32, value: &mut i32);
    fn Cblacs_gridinit(context: &mut i32, order: &u8, rows: i32, columns: i32);
    fn Cblacs_gridexit(context: i32);
    fn pdpotri_(
        uplo: &u8,
        n: Int,
        a: *mut f64,
        i: Int,
        j: Int,
        desc: &[i32; 9],
        info: &mut i32,
        len: usize,
    );
    #[rustfmt::skip]
    fn pdpotrs_(
        uplo: &u8,
        n: Int,
        nrhs: Int,
        a: *const f64,
        i: Int,
        j: Int,
        desc: &[i32; 9],
        b: *mut f64,
        i: Int,
        j: Int,
        desc: &[i32; 9],
        info: &mut i32,
        len: usize,
    );
}

/// PDPOTRS and PDPOTRI, which with PDPOTRF give the gradient Σ⁻¹ − x xᵀ. They work on copies, in a grid like `l`'s.
fn rivals(
    context: i32,
    uplo: Uplo,
    l: &Matrix<f64>,
    args: &Args,
) -> impl FnMut() -> Result<(), Error> + use<> {
    let mut a: Vec<f64> = l.entries().map(|(_, &x)| x).collect();
    let first = l.entries().next().map(|((_, j), _)| j);
    let rows = l.entries().take_while(|((_, j), _)| Some(*j) == first).count();
    let (mut b, uplo) = (vec![1.0; rows], if uplo == Uplo::Lower { b'L' } else { b'U' });
    let [n, nb, rows] = [args.size, args.nb, rows].map(|x| x as i32);
    let [square, column] = [n, 1].map(|columns| [1, context, n, columns, nb, nb, 0, 0, rows]);
    move || {
        let mut info = [0; 2];
        // SAFETY: the descriptors describe the arrays.
        unsafe {
            pdpotrs_(
                &uplo,
                &n,
                &1,
                a.as_ptr(),
                &1,
                &1,
                &square,
                b.as_mut_ptr(),
                &1,
                &1,
                &column,
                &mut info[0],
                1,
            );
            pdpotri_(&uplo, &n, a.as_mut_ptr(), &1, &1, &square, &mut info[1], 1);
        }
        assert_eq!(info, [0; 2]);
        Ok(())
    }
}

/// The seconds of PDPOTRF, of each sweep, of the rest of a gradient and of its rivals, and the most memory that the
/// sweeps added.
fn measure(grid: &Grid, context: i32, uplo: Uplo, args: &Args) -> Result<([f64; 5], f64), Error> {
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
    let (fwd, rev) =
        (time(&mut || l.fwd(uplo, &mut a_dot))?, time(&mut || l.rev(uplo, &mut a_bar))?);
    let memory = megabytes("VmHWM:") - before;

    let mut x = Matrix::from_shape_fn(grid, (args.size, 1), args.nb, |_, _| 1.0)?;
    let mut x_bar = x.clone();
    let rest = time(&mut || {
        a_bar.entries_mut().for_each(|(_, x)| *x = 0.0);
        l.solve(Solve::Full, uplo, &mut x)?;
        std::hint::black_box(l.log_det()?);
        l.log_det_rev(1.0, &mut a_bar)?;
        l.solve_rev(Solve::Full, uplo, &x, &mut x_bar, &mut a_bar)?;
        l.rev(uplo, &mut a_bar)
    })?;
    Ok(([potrf, fwd, rev, rest, time(&mut rivals(context, uplo, &l, args))?], memory))
}

fn main() -> Result<(), Error> {
    let (args, world) = (Args::parse(), World::join()?);
    let mut shapes = vec![(1, 1), (1, world.size()), (world.size(), 1)];
    shapes.dedup();
    let cases: Vec<_> = [Uplo::Lower, Uplo::Upper]
        .iter()
        .flat_map(|&uplo| shapes.iter().map(move |&shape| (uplo, shape)))
        .collect();
    let mut best = vec![([f64::INFINITY; 5], 0.0_f64); cases.len()];
    let everyone = world.grid(1, world.size())?.expect("the grid has every rank");
    let mut alone = 0.0;
    for _ in 0..args.rounds {
        for (&(uplo, (rows, columns)), best) in cases.iter().zip(&mut best) {
            let start = Instant::now();
            let mut context = 0;
            // SAFETY: BLACS is running, and has processes enough.
            unsafe {
                Cblacs_get(-1, 0, &mut context);
                Cblacs_gridinit(&mut context, &b'R', rows as i32, columns as i32);
            }
            if let Some(grid) = world.grid(rows, columns)? {
                let (times, memory) = measure(&grid, context, uplo, &args)?;
                // SAFETY: this process is in that grid, which nothing uses any more.
                unsafe { Cblacs_gridexit(context) };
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
            "uplo,grid,pdpotrf_seconds,fwd_multiple,rev_multiple,potrf_speedup,fwd_speedup,rev_speedup,extra_megabytes,gradient"
        );
        for (k, ((uplo, (rows, columns)), ([potrf, fwd, rev, rest, rivals], memory))) in
            cases.iter().zip(&best).enumerate()
        {
            print!("{uplo:?},{rows}x{columns},{potrf:.3},{:.2},{:.2}", fwd / potrf, rev / potrf);
            (0..3).for_each(|work| {
                print!(",{:.2}", best[k - k % shapes.len()].0[work] / best[k].0[work])
            });
            println!(",{memory:.0},{:.2}", (potrf + rest) / (potrf + rivals));
        }
    }
    Ok(())
}
