//! NumPy's `.npy`.

use std::io::{self, BufReader, ErrorKind, Read, Write};

use anyhow::{Context, Result, bail, ensure};
use ndarray::Array2;
use npyz::half::f16;
use npyz::{AutoSerialize, Deserialize, NpyFile, NpyHeader, Order, WriteOptions, WriterBuilder};
use num_complex::{Complex32, Complex64};

use super::{Entries, Matrix};
use crate::choices::Limit;

pub const MAGIC: &[u8] = b"\x93NUMPY";

/// npyz trusts a header's length, nesting and sizes, so they are looked at before it is.
fn header(file: &mut impl Read) -> Result<NpyHeader> {
    const TRUNCATED: &str = "the file is truncated: it ends within its header";
    let (mut start, mut len) = ([0; 8], [0; 4]);
    file.read_exact(&mut start).ok().context(TRUNCATED)?;
    let width = if start[6] == 1 { 2 } else { 4 };
    file.read_exact(&mut len[..width]).ok().context(TRUNCATED)?;
    // This is NumPy's own limit.
    ensure!(u32::from_le_bytes(len) <= 10_000, "the header is too long for that of a matrix");
    let mut text = vec![0; u32::from_le_bytes(len) as usize];
    file.read_exact(&mut text).ok().context(TRUNCATED)?;

    let brackets = text.iter().filter(|byte| b"([{".contains(byte)).count();
    ensure!(brackets <= 2, "this holds records, not a matrix of numbers");
    // Python 2 wrote sizes as 3L.
    text.iter_mut().filter(|byte| **byte == b'L').for_each(|byte| *byte = b' ');
    let shape =
        String::from_utf8_lossy(text.split(|&byte| byte == b'(').nth(1).unwrap_or_default());
    let shape = shape.split(')').next().unwrap_or_default();
    let mut sizes = shape.split(',').map(str::trim).filter(|size| !size.is_empty());
    let count =
        sizes.try_fold(1_u64, |count, size| count.checked_mul(size.parse::<u64>().ok()?.max(1)));
    ensure!(
        count.is_some() && !text.contains(&b'['),
        "the header's shape is malformed, or past any size limit"
    );
    NpyHeader::from_reader([&start, &len[..width], &text].concat().as_slice())
        .context("the header is malformed")
}

pub fn read(file: impl Read, limit: Limit) -> Result<Matrix> {
    let mut file = BufReader::with_capacity(1 << 16, file);
    let header = header(&mut file)?;
    let &[rows, columns] = header.shape() else {
        bail!("the array has {} dimensions, but a matrix has 2", header.shape().len());
    };
    let n = limit.check(rows.max(columns))?;
    ensure!(rows == columns, "the matrix is {rows}×{columns} but must be square");
    let name = header.dtype().descr();
    let kind = name.trim_matches(['\'', '<', '>', '|', '=']);
    let data = NpyFile::with_header(header, &mut file);
    let entries = match kind {
        "f8" => fill(data, n, false, |x: f64| x.into()),
        "f4" => fill(data, n, false, |x: f32| f64::from(x).into()),
        "f2" => fill(data, n, false, |x: f16| f64::from(x).into()),
        "c16" => fill(data, n, true, |z: Complex64| z),
        "c8" => fill(data, n, true, |z: Complex32| Complex64::new(z.re.into(), z.im.into())),
        "i8" => fill(data, n, false, |x: i64| (x as f64).into()),
        "i4" => fill(data, n, false, |x: i32| f64::from(x).into()),
        "i2" => fill(data, n, false, |x: i16| f64::from(x).into()),
        "i1" => fill(data, n, false, |x: i8| f64::from(x).into()),
        "u8" => fill(data, n, false, |x: u64| (x as f64).into()),
        "u4" => fill(data, n, false, |x: u32| f64::from(x).into()),
        "u2" => fill(data, n, false, |x: u16| f64::from(x).into()),
        "u1" => fill(data, n, false, |x: u8| f64::from(x).into()),
        "b1" => fill(data, n, false, |x: bool| f64::from(x).into()),
        _ => bail!("the dtype {name} is not read: save it as float64 or complex128"),
    }?;
    ensure!(file.read(&mut [0])? == 0, "there is more in the file than its {n}×{n} array");
    let mut matrix = Matrix::new(entries);
    if kind == "f2" {
        matrix.tolerance = 4.0 * f64::from(f16::EPSILON);
    }
    // At order 2, a triangle of NaN is one stray NaN.
    matrix.finite(n > 2, |_| "NaN or infinite")
}

fn fill<T: Deserialize>(
    file: NpyFile<impl Read>,
    n: usize,
    is_complex: bool,
    widen: impl Fn(T) -> Complex64,
) -> Result<Entries> {
    let (mut entries, order) = (Entries::zeros(n, is_complex)?, file.order());
    let indices = (0..n).flat_map(|i| (0..n).map(move |j| (i, j)));
    for ((i, j), x) in indices.zip(file.data::<T>()?) {
        if x.as_ref().is_err_and(|error| error.kind() == ErrorKind::UnexpectedEof) {
            bail!("the file is truncated: it ends after {} of {} entries", i * n + j, n * n);
        }
        entries.set((i, j), widen(x?));
    }
    Ok(match entries {
        Entries::Real(a) if order == Order::Fortran => Entries::Real(a.reversed_axes()),
        Entries::Complex(a) if order == Order::Fortran => Entries::Complex(a.reversed_axes()),
        entries => entries,
    })
}

pub fn write(out: &mut dyn Write, entries: &Entries) -> io::Result<()> {
    fn array<T: AutoSerialize + Copy>(out: &mut dyn Write, a: &Array2<T>) -> io::Result<()> {
        let options = WriteOptions::new().default_dtype().shape(&[a.nrows() as u64; 2]);
        let mut writer = options.writer(out).begin_nd()?;
        writer.extend(a.iter().copied())?;
        writer.finish()
    }
    match entries {
        Entries::Real(a) => array(out, a),
        Entries::Complex(a) => array(out, a),
    }
}
