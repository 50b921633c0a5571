//! Entries that come one at a time, in any order. They go straight into a square, or into a list.

use anyhow::{Result, bail, ensure};
use num_complex::Complex64;

use crate::entries::{Entries, Entry, Index, Listed};
use crate::matrix::TOLERANCE;
use crate::request::Request;

pub struct Collector<'a> {
    entries: Entries,
    /// For a square, a bit for each entry that has been given.
    given: Vec<u8>,
    request: &'a Request<'a>,
}

/// How the entries off the diagonal were given.
#[derive(Default)]
pub struct Pairs {
    /// The pairs of mirror images of which one was given.
    pub single: u64,
    /// Those of which both were.
    pub double: u64,
}

impl<'a> Collector<'a> {
    pub fn new(n: usize, is_complex: bool, request: &'a Request<'a>) -> Result<Self> {
        Ok(if request.is_sparse() {
            Self {
                entries: Entries::Listed(Listed::new(n, is_complex, [])),
                given: Vec::new(),
                request,
            }
        } else {
            Self {
                entries: Entries::zeros(n, is_complex)?,
                given: vec![0; (n * n).div_ceil(8)],
                request,
            }
        })
    }

    /// The byte and the bit of an entry of a square.
    fn bit(n: usize, (i, j): Index) -> (usize, u8) {
        ((i * n + j) / 8, 1 << ((i * n + j) % 8))
    }

    fn has(given: &[u8], n: usize, index: Index) -> bool {
        let (byte, bit) = Self::bit(n, index);
        given[byte] & bit != 0
    }

    /// Adds `z` to an entry. Returns whether a square had it already. A list finds that out at its end.
    pub fn add(&mut self, index: Index, z: Complex64) -> Result<bool> {
        if let Entries::Listed(list) = &mut self.entries {
            ensure!(list.try_reserve(), "the entries do not fit in memory");
            self.entries.set(index, z);
            return Ok(false);
        }
        let n = self.entries.order();
        let (was_given, (byte, bit)) = (Self::has(&self.given, n, index), Self::bit(n, index));
        self.given[byte] |= bit;
        self.entries.set(index, if was_given { self.entries.get(index) + z } else { z });
        Ok(was_given)
    }

    /// Ends the input.
    pub fn close(&mut self) -> Result<()> {
        if self.entries.merge() {
            self.request.note("entries that are given twice are summed");
        }
        match self.entries.stored().find(|entry| !entry.1.is_finite()) {
            Some(((i, j), _)) => bail!("the sum for entry ({}, {}) overflows", i + 1, j + 1),
            None => Ok(()),
        }
    }

    pub fn is_given(&self, index: Index) -> bool {
        match &self.entries {
            Entries::Listed(list) => list.get(index).is_some(),
            square => Self::has(&self.given, square.order(), index),
        }
    }

    fn off_diagonal(&self) -> impl Iterator<Item = Entry> {
        let is_listed = matches!(self.entries, Entries::Listed(_));
        self.entries
            .stored()
            .filter(move |&((i, j), _)| i != j && (is_listed || self.is_given((i, j))))
    }

    pub fn pairs(&self) -> Pairs {
        let mut pairs = Pairs::default();
        for ((i, j), _) in self.off_diagonal() {
            let is_double = self.is_given((j, i));
            pairs.single += u64::from(!is_double);
            pairs.double += u64::from(is_double && i > j);
        }
        pairs
    }

    /// The entries as they were given.
    pub fn into_entries(self) -> Entries {
        self.entries
    }

    /// The entries with their mirror images, where no pair was given twice.
    pub fn mirrored(mut self, image: fn(Complex64) -> Complex64) -> Entries {
        let (n, given) = (self.entries.order(), &self.given);
        let is_given = |index| given.is_empty() || Self::has(given, n, index);
        self.entries.mirror(|(index, z)| is_given(index).then(|| image(z)));
        self.entries
    }

    /// The matrix of a file that says it has one triangle, or all of it if there is no `image`. Some
    /// programs say so and write both, which is no doubt if all pairs are there and agree.
    pub fn finish(mut self, image: Option<fn(Complex64) -> Complex64>) -> Result<Entries> {
        self.close()?;
        let Some(image) = image else { return Ok(self.entries) };
        let Pairs { single, double } = self.pairs();
        if double == 0 {
            return Ok(self.mirrored(image));
        }
        let is_doubtful = |&((i, j), z): &Entry| {
            let differs =
                || (image(z) - self.entries.get((j, i))).l1_norm() > TOLERANCE * z.l1_norm();
            self.is_given((j, i)) && (single > 0 || differs())
        };
        if let Some(((i, j), _)) = self.off_diagonal().find(is_doubtful) {
            let fault = if single > 0 { "though others are not" } else { "with two values" };
            bail!(
                "entry ({}, {}) is given twice, in both triangles, {fault}, but the header says \
                 that the matrix is symmetric or Hermitian",
                i + 1,
                j + 1
            );
        }
        self.request
            .note("the header says that one triangle is stored, but both are, and they agree");
        Ok(self.entries)
    }
}
