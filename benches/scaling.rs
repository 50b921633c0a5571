//! Threads: efficiency against OpenBLAS's threaded gemm, and a projection to more cores.
//!
//! The projection plays the real schedule with each task's measured time. It knows nothing of
//! memory bandwidth, shared caches or slower clocks, so it shows what the design allows.

mod lapack;

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};
use std::num::NonZeroUsize;
use std::time::{Duration, Instant};

use choldiff::{Factor, Options, Routine, Uplo};
use choldiff_harness::Rng;
use choldiff_harness::matrices::{random, random_factor, random_positive};
use choldiff_harness::timing::{Contender, contender, race};
use choldiff_races::efficiency;
use choldiff_sweeps::dense::tiled::{Tiles, Tiling};
use choldiff_sweeps::{Plan, Settings, Workspace};
use choldiff_threads::{Schedule, Task};
use clap::Parser;
use lapack::Lapack;
use ndarray::Array2;

/// Prints CSV. Storage is column-major, in `f64`.
#[derive(Parser)]
struct Args {
    #[arg(long, value_delimiter = ',', default_value = "200,250,300,400,600,1100,2100,4000")]
    sizes: Vec<usize>,
    #[arg(long, default_value_t = 2)]
    threads: usize,
    /// Projects the speed-up on so many cores, in place of measuring it on `--threads`.
    #[arg(long, value_delimiter = ',')]
    project: Vec<usize>,
    #[arg(long, default_value = "libopenblas.so.0")]
    library: String,
    /// The least time to spend on each size.
    #[arg(long, default_value_t = 4.0)]
    seconds: f64,
    /// Passed by `cargo bench`.
    #[arg(long, hide = true)]
    bench: bool,
}

/// OpenBLAS's idle threads spin for a while after its gemm, and would take a core from whoever is next.
fn then_rest(mut gemm: Contender) -> Contender {
    Box::new(move || (gemm().min(gemm()), std::thread::sleep(Duration::from_millis(150))).0)
}

fn measure(args: &Args, lapack: &Lapack, n: usize) {
    let rng = &mut Rng::with_seed(1);
    let [sigma, input] =
        [random_positive::<f64>(rng, n), random(rng, (n, n))].map(Array2::reversed_axes);
    let factors = [Uplo::Lower, Uplo::Upper].map(|uplo| Factor::new(&sigma, uplo).unwrap());
    let mut contenders = vec![then_rest(contender(&input, 1, |c| lapack.square(&sigma, c)))];
    for threads in [1, args.threads] {
        let on_threads = move |mut run: Contender<'_>| -> f64 {
            choldiff::set_threads(threads);
            let time = run();
            choldiff::set_threads(args.threads);
            time
        };
        for sweep in [Factor::fwd_in_place, Factor::rev_in_place] {
            for factor in &factors {
                let input = &input;
                contenders.push(Box::new(move || {
                    on_threads(contender(input, 1, |a| sweep(factor, a).unwrap()))
                }));
            }
        }
        let sigma = &sigma;
        let potrf =
            move || on_threads(contender(sigma, 1, |a| choldiff::potrf(Uplo::Lower, a).unwrap()));
        // A system backend's factorization is OpenBLAS's.
        contenders.push(then_rest(Box::new(potrf)));
    }
    let times = race(&mut contenders, 3, Duration::from_secs_f64(args.seconds));
    print!("{n},{:.0}", 2.0 * (n as f64).powi(3) / times[0] / 1e9);
    times[6..10].iter().for_each(|&time| print!(",{:.2}", efficiency(time, times[0])));
    (1..6).for_each(|k| print!(",{:.2}", times[k] / times[k + 5]));
    println!();
}

/// What decides a task's time: whether it is on the diagonal, how k lies, and which tiles are at the edge.
fn kind(tiling: &Tiling, task: Task) -> [bool; 7] {
    let ([i, j, k], last) = (tiling.indices(task), tiling.n.div_ceil(tiling.side) - 1);
    [i == j, k == j, k == i, k > i, i == last, j == last, k == last]
}

/// When the last task ends, if each of `cores` takes the next as soon as it is free.
fn play(tiling: &Tiling, cores: usize, mut time: impl FnMut(Task) -> Duration) -> Duration {
    let (mut schedule, mut running, mut now) =
        (Schedule::new(tiling).unwrap(), BinaryHeap::new(), Duration::ZERO);
    loop {
        while let Some(task) = (running.len() < cores).then(|| schedule.start()).flatten() {
            running.push(Reverse((now + time(task), task)));
        }
        let Some(Reverse((end, task))) = running.pop() else { return now };
        schedule.end(task, true);
        now = end;
    }
}

/// Runs the tasks on this thread. Returns the mean time of each kind, in its best round.
fn task_times(
    tiling: Tiling,
    l: &Array2<f64>,
    input: &Array2<f64>,
    rounds: usize,
) -> HashMap<[bool; 7], Duration> {
    let settings = Settings { threads: Some(NonZeroUsize::MIN), ..Settings::default() };
    let (w, mut best) =
        (&mut Workspace::new(Plan::of_sweep::<f64>(settings, tiling.n)).unwrap(), HashMap::new());
    for _ in 0..rounds {
        let (mut a, mut sums) = (input.clone(), HashMap::<_, (Duration, u32)>::new());
        let tiles = Tiles::new(tiling, a.view_mut()).unwrap();
        play(&tiling, 1, |task| {
            let (sum, start) = (sums.entry(kind(&tiling, task)).or_default(), Instant::now());
            tiles.sweep(w, l.view(), task);
            *sum = (sum.0 + start.elapsed(), sum.1 + 1);
            Duration::ZERO
        });
        for (kind, (sum, count)) in sums {
            best.entry(kind)
                .and_modify(|best| *best = (sum / count).min(*best))
                .or_insert(sum / count);
        }
    }
    best
}

fn project(args: &Args, n: usize) {
    /// Taking a task from the schedule, and a waiting thread's noticing it.
    const HAND_OVER: Duration = Duration::from_micros(2);
    let rng = &mut Rng::with_seed(1);
    let l = random_factor::<f64>(rng, n)
        .reversed_axes()
        .as_standard_layout()
        .into_owned()
        .reversed_axes();
    let (input, rounds) =
        (random::<f64>(rng, (n, n)).reversed_axes(), if n > 5000 { 1 } else { 10 });
    let factor =
        Factor::from_factor(&l, Uplo::Lower).unwrap().with_options(Options::new().threads(1));
    for (routine, sweep) in [Routine::Forward, Routine::Reverse]
        .into_iter()
        .zip([Factor::fwd_in_place, Factor::rev_in_place])
    {
        let alone = race(
            &mut [contender(&input, 1, |a| sweep(&factor, a).unwrap())],
            rounds,
            Duration::ZERO,
        )[0];
        let mut measured = HashMap::new();
        for &cores in &args.project {
            let tiling = Tiling::new::<f64>(routine, n, cores);
            let times = measured
                .entry(tiling.side)
                .or_insert_with(|| task_times(tiling, &l, &input, rounds));
            let speed_up = alone
                / play(&tiling, cores, |task| times[&kind(&tiling, task)] + HAND_OVER)
                    .as_secs_f64();
            println!(
                "{n},{routine:?},{cores},{},{alone:.4},{speed_up:.1},{:.2}",
                tiling.side,
                speed_up / cores as f64
            );
        }
    }
}

fn main() -> Result<(), libloading::Error> {
    let args = Args::parse();
    if !args.project.is_empty() {
        println!("# {}: a projection, from tasks timed on one core", choldiff::backend());
        println!("n,routine,cores,tile,one_thread_seconds,speed_up,fraction_of_linear");
        args.sizes.iter().for_each(|&n| project(&args, n));
        return Ok(());
    }
    let lapack = Lapack::load(&args.library)?;
    lapack.set_threads(args.threads);
    println!("# {}, against {}, threads: {}", choldiff::backend(), lapack.name, args.threads);
    println!(
        "n,gemm_gflops,fwd_lower,fwd_upper,rev_lower,rev_upper,\
         speed_up_fwd_lower,speed_up_fwd_upper,speed_up_rev_lower,speed_up_rev_upper,speed_up_potrf"
    );
    args.sizes.iter().for_each(|&n| measure(&args, &lapack, n));
    Ok(())
}
