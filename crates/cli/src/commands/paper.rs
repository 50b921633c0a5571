//! `choldiff bench --paper`: the timings at the end of Murray (2016), repeated.

use std::time::Duration;

use anyhow::Result;
use choldiff::{Routine, Uplo::Lower};
use choldiff_races::{Work, best_times};

use crate::choices::{Limit, MethodName, use_threads};
use crate::output::{self, duration, note, progress};

const SIZES: [usize; 2] = [500, 4000];
/// The block size of the paper's listing.
const NB: usize = 256;

/// Each row's name, its work, and the paper's seconds at each size, from Python on MKL.
fn lineup() -> Vec<(&'static str, Work, Option<[f64; 2]>)> {
    use MethodName::{Automatic, Blocked, Hybrid, Symbolic, Unblocked};
    let forward = |options| Work::Sweep(Routine::Forward, Lower, options);
    let reverse = |options| Work::Sweep(Routine::Reverse, Lower, options);
    // The listing's blocked derivatives use the symbolic rule on the diagonal.
    let hybrid = Hybrid.options().block_size(NB);
    vec![
        ("potrf", Work::Potrf(Lower, Automatic.options()), Some([0.0036, 0.4020])),
        ("unblocked factor", Work::Potrf(Lower, Unblocked.options()), Some([0.0319, 25.8296])),
        (
            "blocked factor",
            Work::Potrf(Lower, Blocked.options().block_size(NB)),
            Some([0.0356, 0.7566]),
        ),
        ("symbolic forward", forward(Symbolic.options()), Some([0.0143, 3.9871])),
        ("unblocked forward", forward(Unblocked.options()), Some([0.0592, 51.6754])),
        ("blocked forward", forward(hybrid), Some([0.0112, 1.2495])),
        ("default forward", forward(Automatic.options()), None),
        ("symbolic reverse", reverse(Symbolic.options()), Some([0.0165, 4.1324])),
        ("unblocked reverse", reverse(Unblocked.options()), Some([0.1069, 96.3179])),
        ("blocked reverse", reverse(hybrid), Some([0.0093, 1.2938])),
        ("default reverse", reverse(Automatic.options()), None),
    ]
}

/// The table. A size past the limit is left out.
pub fn table(threads: &[usize], limit: Limit, rounds: usize, budget: Duration) -> Result<String> {
    limit.check(SIZES[0] as u64)?;
    let sizes: Vec<_> = SIZES.into_iter().filter(|&n| n <= limit.max_size).collect();
    if sizes.len() < SIZES.len() {
        note(format_args!("n = {} is past --max-size, and is left out", SIZES[1]));
    }
    let (lineup, bar, mut rows) = (lineup(), progress(threads.len() * sizes.len()), Vec::new());
    let works: Vec<_> = lineup.iter().map(|row| row.1).collect();
    for &threads in threads {
        let threads = bar.suspend(|| use_threads(threads));
        for (k, &n) in sizes.iter().enumerate() {
            bar.set_message(format!("n = {n}"));
            let times = best_times::<f64>(n, &works, rounds, budget);
            for (&(name, _, paper), time) in lineup.iter().zip(&times) {
                let published = paper.zip(lineup[0].2).map(|(own, potrf)| own[k] / potrf[k]);
                rows.push(vec![
                    name.to_owned(),
                    threads.to_string(),
                    n.to_string(),
                    duration(*time),
                    format!("{:.1}", time / times[0]),
                    published.map_or("-".into(), |ratio| format!("{ratio:.1}")),
                ]);
            }
            bar.inc(1);
        }
    }
    let header = ["work", "threads", "n", "time", "× potrf", "in the paper"];
    Ok(format!("{}\n\n{}", choldiff::backend(), output::table(&header, 1, rows)))
}
