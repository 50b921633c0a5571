//! What a layout's reader is given, and what it answers.

use anyhow::Error;
use num_complex::Complex64;

use super::arrangement::Arrangement;
use super::claims::Claims;
use crate::request::Request;
use crate::text::{Row, Table};

/// Why the cells do not fit a layout. The later kinds say more.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub enum Kind {
    /// They are nothing like it.
    Unlike,
    /// They fit, but more likely by chance.
    Doubtful,
    /// They look like it.
    Near,
    /// The file says that it is one, so no other layout may take it unasked.
    Stated,
}

pub struct Misfit(pub Kind, pub Error);

impl From<Error> for Misfit {
    fn from(error: Error) -> Self {
        Self(Kind::Unlike, error)
    }
}

pub type Fit<X = Arrangement> = Result<X, Misfit>;

/// The rows of one table, and all that is known of them.
#[derive(Clone, Copy)]
pub struct Cells<'a> {
    pub rows: &'a [Row],
    pub table: &'a Table,
    pub claims: &'a Claims,
    pub request: &'a Request<'a>,
    /// Whether the user, or the file itself, named the layout.
    pub is_asked: bool,
}

/// A cell's value as a count or an index.
pub fn whole(z: Complex64) -> Option<usize> {
    (z.im == 0.0 && z.re >= 0.0 && z.re.fract() == 0.0).then_some(z.re as usize)
}
