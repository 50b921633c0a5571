//! Which format a file has, once any compression is taken off.

use std::io::{self, Read, Seek};

use anyhow::{Context, Result, bail, ensure};

use super::archive::Archive;
use super::{boeing, market, npy, npz};
use crate::bytes::{compression, peek, tarball, unpacked};
use crate::layouts;
use crate::matrix::Matrix;
use crate::request::Request;
use crate::text::{Lines, Rows};
use crate::words::quoted;

const ZIP: &[u8] = b"PK\x03\x04";
const SAVE: &str = "save the matrix as .npy, Matrix Market or delimited text";
const UNPACK: &str = "unpack it first";
const WITH_SCIPY: &str = "convert its matrix A in Python, with \
    scipy.io.mmwrite(\"A.mtx\", scipy.io.loadmat(FILE)[\"A\"])";
const WITH_MATLAB: &str = "in MATLAB, save its matrix A with \
    [i, j, v] = find(A); writematrix([i j v], \"A.csv\")";

/// What is known by its start and is not read, with what to do.
const OTHERS: [(&[u8], &str, &str); 7] = [
    (b"\xd0\xcf\x11\xe0", "an .xls workbook", SAVE),
    (b"MATLAB 5.0 MAT", "a .mat file of MATLAB's", WITH_SCIPY),
    (b"MATLAB 7.3 MAT", "a .mat file of MATLAB's, in version 7.3", WITH_MATLAB),
    (b"Octave-1-", "one of Octave's binary files", "save the matrix with save -text"),
    (b"\x89HDF\r\n", "an HDF5 file", SAVE),
    (b"\xfd7zXZ\0", "compressed with xz", UNPACK),
    (b"\x28\xb5\x2f\xfd", "compressed with zstd", UNPACK),
];

/// The matrix as the file has it, before it is checked or mirrored.
pub fn parse(file: impl Read + Seek, request: &Request) -> Result<Matrix> {
    within(file, request, false)
}

fn within(file: impl Read + Seek, request: &Request, is_member: bool) -> Result<Matrix> {
    let (start, mut file) = peek(file, tarball::HEADER)?;
    if start.starts_with(ZIP) && file.get_mut().1.rewind().is_ok() {
        return npz::read(Archive::new(Box::new(file.into_inner().1))?, request);
    }
    let (packing, largest) = (compression(&start), request.largest_archive());
    let (start, file) = peek(unpacked(file, packing), tarball::HEADER)?;
    ensure!(compression(&start).is_none(), "this is compressed twice: unpack it once");
    if let Some((_, what, advice)) = OTHERS.iter().find(|other| start.starts_with(other.0)) {
        bail!("this is {what}: {advice}");
    }
    if start.starts_with(ZIP) {
        // An archive's index is at its end.
        let mut copy = tempfile::spooled_tempfile(1 << 24);
        let len = io::copy(&mut file.take(largest), &mut copy)?;
        ensure!(len < largest, "the archive is larger than a matrix at the size limit: unpack it");
        return npz::read(Archive::new(Box::new(copy))?, request);
    }
    if tarball::is_archive(&start) {
        ensure!(!is_member, "this is an archive too: {UNPACK}");
        let chosen = request.choice(&request.reading.array);
        let (copy, path) =
            tarball::member(file, chosen.as_ref().map(|name| name.value.as_str()), largest)?;
        if let Some(name) = chosen.filter(|name| name.is_firm).map(|name| name.value) {
            let is_found = path.ends_with(name) || path.extension().is_some_and(|x| x == "npz");
            ensure!(is_found, "this tar archive has no file {}", quoted(name));
        }
        let name = quoted(&path.to_string_lossy());
        request.note(format!("its file {name} is read"));
        return within(copy, request, true).with_context(|| format!("file {name}"));
    }
    if start.starts_with(npy::MAGIC) {
        return npy::matrix(npy::Array::new(file)?, request.reading.limit);
    }
    // No entry needs more than 128 bytes as text.
    let longest = request.reading.limit.max_size.saturating_mul(128).saturating_add(1 << 20);
    let mut lines = Lines::new(file, longest)?;
    if packing.is_some() {
        lines.ration();
    }
    if market::is_banner(lines.peek(0)?.context("the file is empty")?) {
        market::read(&mut lines, request)
    } else if boeing::is_next(&mut lines)? {
        boeing::read(&mut lines, request)
    } else {
        layouts::read(Rows::new(lines, request.reading.decimal)?, request)
    }
}
