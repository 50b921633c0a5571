//! The ordering from METIS, against that of its usual entry point.

#![allow(unsafe_code, reason = "METIS is a C library")]

use std::ptr::null_mut;
use std::sync::Arc;

use choldiff_sparse::{Ordering, Outline, Pattern, Reading};
use metis_sys::{METIS_NodeND, idx_t};

/// The compressed rows of a cubic mesh with so many unknowns to a node.
fn mesh(side: usize, unknowns: usize, has_diagonal: bool) -> [Vec<idx_t>; 2] {
    let (n, mut starts, mut neighbours) = (side.pow(3) * unknowns, vec![0], Vec::new());
    let place = |k: usize| [1, side, side * side].map(|step| k / unknowns / step % side);
    for i in 0..n {
        let distance = |j| place(i).iter().zip(place(j)).map(|(a, b)| a.abs_diff(b)).sum::<usize>();
        let near = (0..n).filter(|&j| distance(j) <= 1 && (has_diagonal || j != i));
        neighbours.extend(near.map(|j| j as idx_t));
        starts.push(neighbours.len() as idx_t);
    }
    [starts, neighbours]
}

#[test]
fn it_is_the_same_whether_or_not_the_graph_compresses() {
    for (side, unknowns) in [(9, 1), (9, 3)] {
        let [starts, columns] = mesh(side, unknowns, true);
        let n = starts.len() - 1;
        let pattern = Arc::new(Pattern::new(n, &starts, &columns, false).unwrap());
        let ours = Outline::new(pattern, Reading::Lower, Ordering::Metis).unwrap();

        let [mut starts, mut neighbours] = mesh(side, unknowns, false);
        let (mut rows, mut inverse) = (vec![-1; n], vec![-1; n]);
        // SAFETY: the graph is symmetric, with no loop, and both permutations have n entries.
        unsafe {
            let [starts, neighbours, rows, inverse] =
                [&mut starts, &mut neighbours, &mut rows, &mut inverse].map(|x| x.as_mut_ptr());
            METIS_NodeND(
                &mut (n as idx_t),
                starts,
                neighbours,
                null_mut(),
                null_mut(),
                rows,
                inverse,
            )
        };
        assert!(rows.iter().map(|&row| row as usize).eq(ours.permutation().iter().copied()));
    }
}
