//! The list of operations, for Python to read.

use std::fmt::Debug;

use pyo3::prelude::*;

use crate::operations::{Form, Kind, Operation, Scheme};

/// The names of the operations, the kinds, the schemes and the forms, each in the order of their numbers.
#[pyfunction]
pub fn names() -> [Vec<String>; 4] {
    fn of(all: &[impl Debug]) -> Vec<String> {
        all.iter().map(|member| format!("{member:?}")).collect()
    }
    [of(Operation::ALL), of(Kind::ALL), of(Scheme::ALL), of(Form::ALL)]
}

/// The kinds of each operation's operands, and of its results.
#[pyfunction]
pub fn signatures() -> Vec<[Vec<usize>; 2]> {
    let numbers = |kinds: &[Kind]| kinds.iter().map(|&kind| kind as usize).collect();
    Operation::ALL
        .iter()
        .map(|operation| [operation.operands(), operation.results()].map(numbers))
        .collect()
}
