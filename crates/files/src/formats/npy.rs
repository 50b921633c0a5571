//! NumPy's `.npy`.

use std::io::{self, BufReader, ErrorKind, Read, Write};

use anyhow::{Context, Result, bail, ensure};
use ndarray::Array2;
use npyz::half::f16;
use npyz::{AutoSerialize, Deserialize, NpyFile, NpyHeader, Order, WriteOptions, WriterBuilder};
use num_complex::{Complex32, Complex64};

use crate::entries::Entries;
use crate::matrix::Matrix;
use crate::options::Limit;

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

/// An array whose header has been read.
pub struct Array<'a> {
    header: NpyHeader,
    file: BufReader<Box<dyn Read + 'a>>,
}

impl<'a> Array<'a> {
    pub fn new(file: impl Read + 'a) -> Result<Self> {
        let mut file = BufReader::with_capacity(1 << 16, Box::new(file) as Box<dyn Read>);
        Ok(Self { header: header(&mut file)?, file })
    }

    pub fn shape(&self) -> &[u64] {
        self.header.shape()
    }

    pub fn len(&self) -> u64 {
        self.shape().iter().product()
    }

    pub fn is_by_rows(&self) -> bool {
        self.header.order() == Order::C || self.shape().len() < 2
    }

    pub fn is_complex(&self) -> bool {
        self.kind().starts_with('c')
    }

    fn kind(&self) -> String {
        self.header.dtype().descr().trim_matches(['\'', '<', '>', '|', '=']).to_owned()
    }

    /// The short string of ASCII that it holds, as bytes or as Unicode.
    pub fn word(self) -> Result<String> {
        let mut bytes = Vec::new();
        self.file.take(64).read_to_end(&mut bytes)?;
        Ok(bytes.into_iter().filter(|&byte| byte != 0).map(char::from).collect())
    }

    /// Calls `visit` with the place and the value of each entry, in the file's order.
    pub fn each(mut self, visit: impl FnMut(usize, Complex64) -> Result<()>) -> Result<()> {
        let (kind, name) = (self.kind(), self.header.dtype().descr());
        let data = NpyFile::with_header(self.header, &mut self.file);
        match kind.as_str() {
            "f8" => each(data, visit, |x: f64| x.into()),
            "f4" => each(data, visit, |x: f32| f64::from(x).into()),
            "f2" => each(data, visit, |x: f16| f64::from(x).into()),
            "c16" => each(data, visit, |z: Complex64| z),
            "c8" => each(data, visit, |z: Complex32| Complex64::new(z.re.into(), z.im.into())),
            "i8" => each(data, visit, |x: i64| (x as f64).into()),
            "i4" => each(data, visit, |x: i32| f64::from(x).into()),
            "i2" => each(data, visit, |x: i16| f64::from(x).into()),
            "i1" => each(data, visit, |x: i8| f64::from(x).into()),
            "u8" => each(data, visit, |x: u64| (x as f64).into()),
            "u4" => each(data, visit, |x: u32| f64::from(x).into()),
            "u2" => each(data, visit, |x: u16| f64::from(x).into()),
            "u1" => each(data, visit, |x: u8| f64::from(x).into()),
            "b1" => each(data, visit, |x: bool| f64::from(x).into()),
            _ => bail!("the dtype {name} is not read: save it as float64 or complex128"),
        }?;
        ensure!(self.file.read(&mut [0])? == 0, "there is more in the file than its array");
        Ok(())
    }
}

fn each<T: Deserialize>(
    file: NpyFile<impl Read>,
    mut visit: impl FnMut(usize, Complex64) -> Result<()>,
    widen: impl Fn(T) -> Complex64,
) -> Result<()> {
    let count = file.len();
    for (k, x) in file.data::<T>()?.enumerate() {
        if x.as_ref().is_err_and(|error| error.kind() == ErrorKind::UnexpectedEof) {
            bail!("the file is truncated: it ends after {k} of {count} entries");
        }
        visit(k, widen(x?))?;
    }
    Ok(())
}

pub fn matrix(array: Array, limit: Limit) -> Result<Matrix> {
    let &[rows, columns] = array.shape() else {
        bail!("the array has {} dimensions, but a matrix has 2", array.shape().len());
    };
    let n = limit.check(rows.max(columns))?;
    ensure!(rows == columns, "the matrix is {rows}×{columns} but must be square");
    let (is_by_rows, is_half) = (array.is_by_rows(), array.kind() == "f2");
    let mut entries = Entries::zeros(n, array.is_complex())?;
    array.each(|k, z| {
        entries.set((k / n, k % n), z);
        Ok(())
    })?;
    let mut matrix = Matrix::new(if is_by_rows { entries } else { entries.transposed() });
    if is_half {
        matrix.tolerance = 4.0 * f64::from(f16::EPSILON);
    }
    // At order 2, a triangle of NaN is one stray NaN.
    matrix.finite(n > 2, |_| "NaN or infinite")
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
        Entries::Listed(_) => array(out, &entries.clone().into_complex()),
    }
}
