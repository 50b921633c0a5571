//! The list of operations, for Python to read.

use std::fmt::Debug;

use pyo3::prelude::*;

use crate::operations::{FORMS, Flag, Kind, Length, Operation, Scheme};

/// The names of the operations, the kinds, the schemes, the forms, the flags and the lengths, each in the
/// order of their numbers.
#[pyfunction]
pub fn names() -> [Vec<String>; 6] {
    fn of(all: &[impl Debug]) -> Vec<String> {
        all.iter().map(|member| format!("{member:?}")).collect()
    }
    [of(Operation::ALL), of(Kind::ALL), of(Scheme::ALL), of(FORMS), of(Flag::ALL), of(Length::ALL)]
}

/// For each operation the kinds of its operands, those of its results, and its schemes. Then for each
/// scheme, the axes of each kind.
#[pyfunction]
pub fn tables() -> [Vec<Vec<Vec<usize>>>; 2] {
    macro_rules! numbers {
        ($members:expr) => {
            $members.iter().map(|&member| member as usize).collect()
        };
    }
    let row = |own: &Operation| {
        vec![numbers!(own.operands()), numbers!(own.results()), numbers!(own.schemes())]
    };
    let axes =
        |&scheme: &Scheme| Kind::ALL.iter().map(|kind| numbers!(kind.axes(scheme))).collect();
    [Operation::ALL.iter().map(row).collect(), Scheme::ALL.iter().map(axes).collect()]
}
