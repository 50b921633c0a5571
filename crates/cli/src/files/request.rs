//! What the user says of the files, and what one of them is read for.

use std::cell::RefCell;

use anyhow::{Result, ensure};

use super::Matrix;
use super::layout_name::Layout;
use super::text::Mark;
use crate::choices::{Limit, positive};

#[derive(Clone, clap::Args)]
pub struct Reading {
    /// The layout of delimited text, where the file leaves it in doubt. For fwd and rev, this and
    /// the next two may be a pair, such as packed,full: one for each file.
    #[arg(long, value_name = "NAME", value_delimiter = ',', conflicts_with = "sparse")]
    pub layout: Vec<Layout>,
    /// The table to read, counted from 1, where a file has several.
    #[arg(long, value_name = "K", value_delimiter = ',', value_parser = positive, conflicts_with = "sparse")]
    pub table: Vec<usize>,
    /// The array to read, where a .npz file has several.
    #[arg(long, value_name = "NAME", value_delimiter = ',', conflicts_with = "sparse")]
    pub array: Vec<String>,
    /// The positive definite matrix is a triangle of correlations without its diagonal of ones.
    #[arg(long, conflicts_with = "sparse")]
    pub no_diagonal: bool,
    /// Leave out the variables whose rows in the positive definite matrix are all zero.
    #[arg(long, conflicts_with = "sparse")]
    pub drop_zero_rows: bool,
    /// The decimal mark in delimited text, where the file leaves it in doubt. The other mark may
    /// then group thousands.
    #[arg(long, value_name = "MARK")]
    pub decimal: Option<Mark>,
    #[command(flatten)]
    pub limit: Limit,
}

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
    /// What was assumed in reading the file.
    pub notes: RefCell<Vec<String>>,
}

impl<'a> Request<'a> {
    pub fn new(reading: &'a Reading, role: Role<'a>) -> Result<Self> {
        let files = if matches!(role, Role::Alone) { 1 } else { 2 };
        let Reading { layout, table, array, .. } = reading;
        for (name, count) in
            [("layout", layout.len()), ("table", table.len()), ("array", array.len())]
        {
            ensure!(count <= files, "--{name} has {count} values, which is more than the files");
        }
        Ok(Self { reading, role, notes: RefCell::default() })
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
