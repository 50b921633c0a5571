//! What `scipy.sparse.save_npz` writes: the formats csr, csc, bsr, coo and dia.

use anyhow::{Context, Result, bail, ensure};
use num_complex::Complex64;

use super::archive::Archive;
use crate::request::Request;
use crate::words::quoted;

pub struct Compressed {
    pub order: usize,
    pub is_complex: bool,
    format: String,
    /// That of the array of values.
    shape: Vec<usize>,
}

/// The row and column of the next value, unless it is only padding.
type Places = Box<dyn Iterator<Item = Option<(usize, usize)>>>;

/// An array of exactly `len` integers.
fn integers(archive: &mut Archive, name: &str, len: usize) -> Result<Vec<i32>> {
    archive.with(name, |array| {
        ensure!(array.len() == len as u64, "it has {} entries, but must have {len}", array.len());
        let mut all = Vec::new();
        array.each(|_, z| {
            ensure!(z == f64::from(z.re as i32).into(), "{} is no index", z.re);
            all.try_reserve(1).context("it does not fit in memory")?;
            all.push(z.re as i32);
            Ok(())
        })?;
        Ok(all)
    })
}

impl Compressed {
    pub fn is_in(archive: &Archive) -> bool {
        ["format", "shape", "data"].iter().all(|name| archive.has(name))
    }

    pub fn new(archive: &mut Archive, request: &Request) -> Result<Self> {
        let (format, sides) =
            (archive.with("format", |array| array.word())?, integers(archive, "shape", 2)?);
        let order = request.check_order(sides[0].max(sides[1]).unsigned_abs().into())?;
        ensure!(
            sides == [order as i32; 2],
            "the matrix is {}×{} but must be square",
            sides[0],
            sides[1]
        );
        let (len, shape, is_complex) = archive.with("data", |array| {
            ensure!(array.is_by_rows(), "it is in Fortran's order: save the matrix as csr");
            Ok((
                array.len(),
                array.shape().iter().map(|&k| k as usize).collect(),
                array.is_complex(),
            ))
        })?;
        // An assembly of finite elements gives each entry a few times.
        let most = (order as u64).pow(2).saturating_mul(16).saturating_add(1 << 20);
        ensure!(len <= most, "{len} entries in {order} rows are past the size limit");
        request.check_count(
            len,
            if request.is_sparse() { order } else { request.reading.limit.max_size },
            true,
        )?;
        Ok(Self { order, is_complex, format, shape })
    }

    pub fn each_entry(
        &self,
        archive: &mut Archive,
        mut visit: impl FnMut((usize, usize), Complex64) -> Result<()>,
    ) -> Result<()> {
        let (n, mut places) = (self.order, self.places(archive)?);
        archive.with("data", |array| {
            array.each(|k, z| match places.next().flatten() {
                Some((i, j)) if i < n && j < n => visit((i, j), z),
                Some(_) => bail!("value {} lies outside the {n}×{n} matrix", k + 1),
                None => Ok(()),
            })
        })
    }

    fn places(&self, archive: &mut Archive) -> Result<Places> {
        let n = self.order;
        Ok(match (self.format.as_str(), &self.shape[..]) {
            ("csr", &[count]) => by_rows(archive, n, count, [1, 1])?,
            ("bsr", &[count, height, width]) if height * width > 0 => {
                by_rows(archive, n, count, [height, width])?
            }
            ("csc", &[count]) => {
                Box::new(by_rows(archive, n, count, [1, 1])?.map(|at| at.map(|(j, i)| (i, j))))
            }
            ("coo", &[count]) => {
                let (rows, columns) = if archive.has("coords") {
                    let is_by_rows = archive.with("coords", |array| Ok(array.is_by_rows()))?;
                    let all = integers(archive, "coords", 2 * count)?;
                    let at =
                        |axis, k| all[if is_by_rows { axis * count + k } else { 2 * k + axis }];
                    (0..count).map(|k| (at(0, k), at(1, k))).unzip()
                } else {
                    (integers(archive, "row", count)?, integers(archive, "col", count)?)
                };
                Box::new(rows.into_iter().zip(columns).map(|(i, j)| Some((i as usize, j as usize))))
            }
            ("dia", &[count, width]) if width > 0 || count <= 2 * n => {
                let diagonal = move |offset: i32| {
                    let row = move |j: usize| {
                        j.checked_add_signed(-(offset as isize)).filter(|&i| i < n && j < n)
                    };
                    (0..width).map(move |j| Some((row(j)?, j)))
                };
                Box::new(integers(archive, "offsets", count)?.into_iter().flat_map(diagonal))
            }
            (format, shape) => {
                bail!("the format {}, with values of shape {shape:?}, is not read", quoted(format))
            }
        })
    }
}

/// Compressed rows of `count` blocks.
fn by_rows(
    archive: &mut Archive,
    n: usize,
    count: usize,
    [height, width]: [usize; 2],
) -> Result<Places> {
    let (pointers, columns) =
        (integers(archive, "indptr", n / height + 1)?, integers(archive, "indices", count)?);
    let end = pointers[n / height] as usize;
    ensure!(
        pointers[0] == 0 && pointers.is_sorted() && end <= count,
        "the pointers to its rows are out of order"
    );
    let rows = (0..n / height)
        .flat_map(move |i| std::iter::repeat_n(i, (pointers[i + 1] - pointers[i]) as usize));
    Ok(Box::new(rows.zip(columns).flat_map(move |(i, j)| {
        let left = (j as usize).saturating_mul(width);
        (0..height * width)
            .map(move |k| Some((i * height + k / width, left.saturating_add(k % width))))
    })))
}
