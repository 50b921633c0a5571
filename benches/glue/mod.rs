//! What the sparse benchmarks share: their matrices, and the glue to a rival in C or C++. That is
//! compiled and loaded at run time, so that nothing depends on it.

#![allow(dead_code, reason = "each benchmark uses only some of it")]

use std::error::Error;
use std::process::Command;

use choldiff::sparse::Matrix;
use choldiff_harness::{Rng, graphs};
use libloading::Library;

/// The lower triangle, in sorted columns, with these edges.
pub fn with_edges(n: usize, edges: &[(usize, usize)]) -> Matrix<f64> {
    sorted(n, graphs::positive(&mut Rng::with_seed(1), n, edges))
}

fn sorted(n: usize, mut entries: graphs::Entries<f64>) -> Matrix<f64> {
    entries.sort_by_key(|entry| entry.0);
    let (pointers, rows, values) = graphs::compressed(n, &entries);
    Matrix::from_columns(n, &pointers, &rows, values).expect("the entries are inside it")
}

/// A grid with sides such as 30x30, or a Matrix Market file of a lower triangle.
pub fn matrix(name: &str) -> Matrix<f64> {
    match name.split('x').map(str::parse).collect::<Result<Vec<usize>, _>>() {
        Ok(sides) => with_edges(sides.iter().product(), &graphs::grid(&sides)),
        Err(_) => {
            let (n, entries) = graphs::read_market(name.as_ref());
            sorted(n, entries)
        }
    }
}

/// Indices as the rivals take them.
pub fn narrow(indices: &[usize]) -> Vec<i32> {
    indices.iter().map(|&k| i32::try_from(k).expect("the matrix is not that large")).collect()
}

/// Compiles a file of this package, and loads it for good.
pub fn load(
    compiler: &str,
    source: &str,
    flags: &[&str],
) -> Result<&'static Library, Box<dyn Error>> {
    let built = format!("{}/{}.so", env!("CARGO_TARGET_TMPDIR"), source.replace('/', "_"));
    let mut command = Command::new(compiler);
    command
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(["-Wall", "-Wextra", "-shared", "-fPIC", source, "-o", &built]);
    if !command.args(flags).status()?.success() {
        return Err(format!("{source} did not compile").into());
    }
    // SAFETY: loading it only sets up its own variables.
    Ok(Box::leak(Box::new(unsafe { Library::new(built) }?)))
}
