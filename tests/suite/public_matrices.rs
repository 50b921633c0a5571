//! Two Harwell-Boeing matrices, from the folder that `CHOLDIFF_MATRICES` names.

use std::io::Write;
use std::path::Path;

use choldiff_harness::Rng;
use choldiff_harness::matrices::random;
use ndarray::Array2;

use crate::common::{Setup, all_options};

/// The lower triangle of a symmetric Matrix Market file in coordinate form.
fn read(path: &Path) -> Array2<f64> {
    let text = std::fs::read_to_string(path).unwrap();
    let numbers =
        |line: &str| line.split_whitespace().map(|x| x.parse().unwrap()).collect::<Vec<f64>>();
    let mut rows = text.lines().filter(|line| !line.starts_with('%')).map(numbers);
    let mut sigma = Array2::zeros([rows.next().unwrap()[0] as usize; 2]);
    rows.for_each(|entry| sigma[(entry[0] as usize - 1, entry[1] as usize - 1)] = entry[2]);
    sigma
}

#[test]
fn residuals_are_small() {
    let Some(folder) = std::env::var_os("CHOLDIFF_MATRICES") else {
        // Written directly, because the test runner hides what a passing test prints.
        return writeln!(
            std::io::stderr(),
            "skipped the public matrices: CHOLDIFF_MATRICES is not set"
        )
        .unwrap();
    };
    for (name, n) in [("lund_a.mtx", 147), ("494_bus.mtx", 494)] {
        let sigma = read(&Path::new(&folder).join(name));
        let input = random::<f64>(&mut Rng::with_seed(9), (n, n));
        for setup in Setup::each(all_options()) {
            setup.check(&setup.potrf(&sigma), &input, &name);
        }
    }
}
