//! What one file is read for.

use std::cell::RefCell;

use anyhow::{Result, ensure};

use crate::entries::Entry;
use crate::matrix::Matrix;
use crate::options::Reading;

/// How the entries are kept.
#[derive(Clone, Copy)]
pub enum Keeping {
    /// As a whole square.
    Dense,
    /// As a list. A compressed file may unpack to one of this many bytes.
    Sparse(usize),
}

/// What a matrix is used as.
#[derive(Clone, Copy)]
pub enum Role<'a> {
    /// Σ, as a command's only file.
    Alone,
    /// Σ, as the first of two.
    First,
    /// Σ̇, for this Σ.
    Direction(&'a Matrix),
    /// L̄, for this Σ.
    Gradient(&'a Matrix),
}

/// An option's value for one file.
pub struct Choice<'a, T> {
    pub value: &'a T,
    /// If not, it may have been meant for the other file.
    pub is_firm: bool,
}

pub struct Request<'a> {
    pub reading: &'a Reading,
    pub role: Role<'a>,
    pub keeping: Keeping,
    /// What was assumed in reading the file.
    pub notes: RefCell<Vec<String>>,
}

impl<'a> Request<'a> {
    pub fn new(reading: &'a Reading, role: Role<'a>, keeping: Keeping) -> Result<Self> {
        let files = if matches!(role, Role::Alone) { 1 } else { 2 };
        let Reading { layout, table, array, .. } = reading;
        for (name, count) in
            [("layout", layout.len()), ("table", table.len()), ("array", array.len())]
        {
            ensure!(count <= files, "--{name} has {count} values, which is more than the files");
        }
        Ok(Self { reading, role, keeping, notes: RefCell::default() })
    }

    pub fn note(&self, text: impl Into<String>) {
        self.notes.borrow_mut().push(text.into());
    }

    pub fn choice<'b, T>(&self, values: &'b [T]) -> Option<Choice<'b, T>> {
        let value = if self.sigma().is_some() { values.last() } else { values.first() }?;
        Some(Choice { value, is_firm: values.len() > 1 || matches!(self.role, Role::Alone) })
    }

    /// Unless Σ is what is being read.
    pub fn sigma(&self) -> Option<&'a Matrix> {
        match self.role {
            Role::Alone | Role::First => None,
            Role::Direction(sigma) | Role::Gradient(sigma) => Some(sigma),
        }
    }

    pub fn is_sparse(&self) -> bool {
        matches!(self.keeping, Keeping::Sparse(_))
    }

    /// The order of a matrix that is given as a list, if it is within the limits.
    pub fn check_order(&self, order: u64) -> Result<usize> {
        if !self.is_sparse() {
            return self.reading.limit.check(order);
        }
        ensure!(
            i32::try_from(order).is_ok(),
            "a size of {order} is past the library's limit of {}",
            i32::MAX
        );
        Ok(order as usize)
    }

    /// That a list of order n may have so many entries. Memory limits those that `may_be_endless`,
    /// as what is compressed may be.
    pub fn check_count(&self, count: u64, n: usize, may_be_endless: bool) -> Result<()> {
        match self.keeping {
            Keeping::Dense => {
                ensure!(
                    count <= (n as u64).pow(2),
                    "{count} entries are more than this {n}×{n} matrix has, and past the limit"
                );
            }
            Keeping::Sparse(memory) => {
                let fits = count.max(n as u64) <= (memory / size_of::<Entry>()) as u64;
                ensure!(
                    fits || !may_be_endless,
                    "{count} entries in {n} rows are past --memory-limit"
                );
            }
        }
        Ok(())
    }

    /// The most bytes of an archive that has to be copied to be read.
    pub fn largest_archive(&self) -> u64 {
        let square = (self.reading.limit.max_size as u64).pow(2).saturating_mul(16);
        (if let Keeping::Sparse(memory) = self.keeping { memory as u64 } else { square })
            .saturating_add(1 << 20)
    }

    pub fn lacks_diagonal(&self) -> bool {
        self.reading.no_diagonal && self.sigma().is_none()
    }

    /// Whether a matrix of this order would do: Σ's, with or without the rows that were dropped.
    pub fn suits(&self, order: usize) -> bool {
        self.sigma().is_none_or(|sigma| {
            [0, sigma.dropped.len()].map(|k| sigma.order() + k).contains(&order)
        })
    }
}
