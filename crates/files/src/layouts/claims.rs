//! What a file's titles and comments say of its matrix, taken together.

use anyhow::{Result, bail, ensure};

use crate::matrix::Matrix;
use crate::options::Layout;
use crate::request::Request;
use crate::text::{Claim, Row};

#[derive(Default)]
pub struct Claims {
    pub rows: Option<usize>,
    pub columns: Option<usize>,
    pub entries: Option<usize>,
    /// The layout that Octave's header stands for.
    pub layout: Option<Layout>,
    is_by_columns: bool,
    /// A factor for all the values, and its line.
    scale: Option<(f64, usize)>,
    /// A line that may give one.
    doubtful_scale: Option<usize>,
}

impl Claims {
    pub fn of(rows: &[Row]) -> Result<Self> {
        let (mut claims, mut has_type, mut has_values) = (Self::default(), false, false);
        for row in rows {
            let line = row.line;
            match row.claim {
                None => has_values |= row.numbers > 0 && row.is_plain(),
                Some(Claim::Scale(by)) => {
                    let is_first = claims.scale.replace((by, line)).is_none();
                    ensure!(
                        is_first && !has_values,
                        "line {line}: it scales only some of the values"
                    );
                }
                Some(Claim::DoubtfulScale) => claims.doubtful_scale = Some(line),
                Some(Claim::Shape { rows, columns }) => {
                    (claims.rows, claims.columns) =
                        (rows.or(claims.rows), columns.or(claims.columns));
                }
                Some(Claim::Entries(count)) => claims.entries = Some(count),
                Some(Claim::Dimensions) => claims.is_by_columns = true,
                Some(kind @ (Claim::Diagonal | Claim::Sparse | Claim::OtherType)) => {
                    let layouts =
                        [(Claim::Diagonal, Layout::Diagonal), (Claim::Sparse, Layout::Triplets)];
                    let layout =
                        layouts.into_iter().find(|known| known.0 == kind).map(|known| known.1);
                    ensure!(
                        !has_type || layout.or(claims.layout).is_none(),
                        "line {line}: a second of Octave's variables starts here: save only the matrix"
                    );
                    (claims.layout, has_type) = (layout, true);
                }
            }
        }
        Ok(claims)
    }

    /// Whether nothing speaks against a matrix of order n.
    pub fn allow(&self, n: usize) -> bool {
        [self.rows, self.columns].into_iter().flatten().all(|side| side == n)
    }

    /// The order that Octave's header gives for a sparse or a diagonal matrix.
    pub fn order(&self) -> Result<Option<usize>> {
        match (self.layout, self.rows, self.columns) {
            (Some(_), Some(rows), Some(columns)) if rows != columns => {
                bail!("the matrix is {rows}×{columns} but must be square")
            }
            (layout, rows, _) => Ok(layout.and(rows)),
        }
    }

    /// Gives the values of a matrix that has been read their meaning.
    pub fn apply(&self, mut matrix: Matrix, request: &Request) -> Result<Matrix> {
        if let Some(line) = self.doubtful_scale.filter(|line| !matrix.lines.contains(line)) {
            ensure!(
                !request.reading.layout.is_empty(),
                "line {line}: it may scale the values: rescale them and remove it, or give --layout to \
                 read them as they stand"
            );
            request
                .note(format!("line {line} may scale the values, but they are read as they stand"));
        }
        if self.is_by_columns && matrix.layout == Some(Layout::Values) {
            matrix.entries = matrix.entries.transposed();
        }
        let Some((by, line)) = self.scale else { return Ok(matrix) };
        request.note(format!("the values are multiplied by {by:e}, as line {line} says"));
        matrix.entries.scale(by);
        matrix.finite(false, |_| "too large, once it is scaled")
    }
}
