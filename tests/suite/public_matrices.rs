//! Two Harwell-Boeing matrices, from the folder that `CHOLDIFF_MATRICES` names.

use std::io::Write;
use std::path::PathBuf;

use choldiff_harness::Rng;
use choldiff_harness::graphs::read_market;
use choldiff_harness::matrices::random;
use ndarray::Array2;

use crate::common::{Setup, all_options};

pub fn folder() -> Option<PathBuf> {
    let folder = std::env::var_os("CHOLDIFF_MATRICES");
    if folder.is_none() {
        // Written directly, because the test runner hides what a passing test prints.
        let note = b"skipped the public matrices: CHOLDIFF_MATRICES is not set\n";
        std::io::stderr().write_all(note).unwrap();
    }
    folder.map(PathBuf::from)
}

#[test]
fn residuals_are_small() {
    let Some(folder) = folder() else { return };
    for name in ["lund_a.mtx", "494_bus.mtx"] {
        let (n, entries) = read_market(&folder.join(name));
        let mut sigma = Array2::zeros((n, n));
        entries.into_iter().for_each(|(i, j, x)| sigma[(i, j)] = x);
        let input = random::<f64>(&mut Rng::with_seed(9), (n, n));
        for setup in Setup::each(all_options()) {
            setup.check(&setup.potrf(&sigma), &input, &name);
        }
    }
}
