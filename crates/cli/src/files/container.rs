//! What a file is, once any compression is taken off. Nothing is unpacked before it is needed.

use std::io::{self, Cursor, Read, Seek};

use anyhow::{Context, Result, bail, ensure};
use bzip2::read::MultiBzDecoder;
use flate2::read::MultiGzDecoder;

use super::archive::Archive;
use super::npy;
use super::text::{Line, Lines};

pub enum Content<'a> {
    Npy(Box<dyn Read + 'a>),
    Npz(Archive<'a>),
    /// The first line, and the others.
    Text(Line, Lines<'a>),
}

const ZIP: &[u8] = b"PK\x03\x04";
const OTHERS: [(&[u8], &str); 5] = [
    (b"\xd0\xcf\x11\xe0", "an .xls workbook"),
    (b"MATLAB 5.0 MAT", "a .mat file"),
    (b"MATLAB 7.3 MAT", "a .mat file"),
    (b"\xfd7zXZ\0", "compressed with xz"),
    (b"\x28\xb5\x2f\xfd", "compressed with zstd"),
];

type Peeked<R> = io::Chain<Cursor<Vec<u8>>, R>;

/// The first bytes, and the whole again. A pipe cannot be rewound.
pub fn peek<R: Read>(mut file: R) -> io::Result<(Vec<u8>, Peeked<R>)> {
    let mut start = Vec::new();
    file.by_ref().take(64).read_to_end(&mut start)?;
    Ok((start.clone(), Cursor::new(start).chain(file)))
}

/// The name of the compression, if there is any.
fn compression(start: &[u8]) -> Option<&'static str> {
    match start {
        [0x1f, 0x8b, ..] => Some("gzip"),
        [b'B', b'Z', b'h', b'1'..=b'9', 0x31, 0x41, ..]
        | [b'B', b'Z', b'h', b'1'..=b'9', 0x17, ..] => Some("bzip2"),
        _ => None,
    }
}

/// A decoder whose errors say what is wrong with the file.
struct Unpacking<R>(R, &'static str);

impl<R: Read> Read for Unpacking<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let explained = |error| {
            io::Error::other(format!("its {} data is damaged or truncated: {error}", self.1))
        };
        self.0.read(buffer).map_err(explained)
    }
}

/// A line may have `longest` bytes. An archive that has to be copied to be read may have `largest`.
pub fn open<'a>(file: impl Read + Seek + 'a, longest: usize, largest: u64) -> Result<Content<'a>> {
    let (start, mut file) = peek(file)?;
    if start.starts_with(ZIP) && file.get_mut().1.rewind().is_ok() {
        return Archive::new(Box::new(file.into_inner().1)).map(Content::Npz);
    }
    let packing = compression(&start);
    let (start, file) = peek(match packing {
        Some(name @ "gzip") => {
            Box::new(Unpacking(MultiGzDecoder::new(file), name)) as Box<dyn Read>
        }
        Some(name) => Box::new(Unpacking(MultiBzDecoder::new(file), name)),
        None => Box::new(file),
    })?;
    ensure!(compression(&start).is_none(), "this is compressed twice: unpack it once");
    if let Some((_, what)) = OTHERS.iter().find(|(magic, _)| start.starts_with(magic)) {
        bail!("this is {what}: save the matrix as .npy, Matrix Market or delimited text");
    }
    if start.starts_with(ZIP) {
        // An archive's index is at its end.
        let mut copy = tempfile::spooled_tempfile(1 << 24);
        let len = io::copy(&mut file.take(largest), &mut copy)?;
        ensure!(len < largest, "the archive is larger than a matrix at the size limit: unpack it");
        return Archive::new(Box::new(copy)).map(Content::Npz);
    }
    if start.starts_with(npy::MAGIC) {
        return Ok(Content::Npy(Box::new(file)));
    }
    let mut lines = Lines::new(file, longest)?;
    if packing.is_some() {
        lines.ration();
    }
    Ok(Content::Text(lines.next()?.context("the file is empty")?, lines))
}
