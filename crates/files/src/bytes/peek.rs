//! A look at the start of a file that cannot be rewound, such as a pipe.

use std::io::{self, Cursor, Read};

type Peeked<R> = io::Chain<Cursor<Vec<u8>>, R>;

/// The first `len` bytes, and the whole again.
pub fn peek<R: Read>(mut file: R, len: u64) -> io::Result<(Vec<u8>, Peeked<R>)> {
    let mut start = Vec::new();
    file.by_ref().take(len).read_to_end(&mut start)?;
    Ok((start.clone(), Cursor::new(start).chain(file)))
}
