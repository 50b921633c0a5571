//! Sparse test matrices, as lists of entries.

use std::path::Path;

use crate::{Complex64, Number, Rng};

/// The row, column and value of each entry.
pub type Entries<T> = Vec<(usize, usize, T)>;

/// The edges of a grid with these sides, each as a vertex and an earlier one.
pub fn grid(sides: &[usize]) -> Vec<(usize, usize)> {
    let (n, mut step, mut edges) = (sides.iter().product(), 1, Vec::new());
    for &side in sides {
        edges.extend((0..n).filter(|i| i / step % side > 0).map(|i| (i, i - step)));
        step *= side;
    }
    edges
}

/// The lower triangle of a positive definite matrix with these edges, whose diagonal dominates.
pub fn positive<T: Number>(rng: &mut Rng, n: usize, edges: &[(usize, usize)]) -> Entries<T> {
    let (mut diagonal, mut entries) = (vec![1.0; n], Vec::new());
    for &(i, j) in edges {
        let x = T::narrow(Complex64::new(2.0 * rng.f64() - 1.0, 2.0 * rng.f64() - 1.0));
        entries.push((i, j, x));
        [i, j].into_iter().for_each(|k| diagonal[k] += x.widen().norm());
    }
    entries.extend(diagonal.iter().enumerate().map(|(k, &d)| (k, k, T::narrow(d.into()))));
    entries
}

/// Pointers, rows and values. The entries of a column keep their order.
pub fn compressed<T: Copy>(
    n: usize,
    entries: &[(usize, usize, T)],
) -> (Vec<usize>, Vec<usize>, Vec<T>) {
    let mut sorted = entries.to_vec();
    sorted.sort_by_key(|entry| entry.1);
    let pointers = (0..=n).map(|j| sorted.partition_point(|entry| entry.1 < j)).collect();
    let (rows, values) = sorted.iter().map(|&(i, _, x)| (i, x)).unzip();
    (pointers, rows, values)
}

/// The order and the lower triangle of a symmetric Matrix Market file in coordinate form.
///
/// # Panics
///
/// If it is not one. The command has the reader for users' files.
pub fn read_market(path: &Path) -> (usize, Entries<f64>) {
    let text = std::fs::read_to_string(path).unwrap();
    let numbers =
        |line: &str| line.split_whitespace().map(|x| x.parse().unwrap()).collect::<Vec<f64>>();
    let mut rows = text.lines().filter(|line| !line.starts_with('%')).map(numbers);
    let n = rows.next().unwrap()[0] as usize;
    (n, rows.map(|entry| (entry[0] as usize - 1, entry[1] as usize - 1, entry[2])).collect())
}
