//! gzip and bzip2.

use std::io::{self, BufRead, BufReader, Read};

use bzip2::read::MultiBzDecoder;
use flate2::bufread::GzDecoder;

/// The name of the compression, if there is any.
pub fn compression(start: &[u8]) -> Option<&'static str> {
    match start {
        [0x1f, 0x8b, ..] => Some("gzip"),
        [b'B', b'Z', b'h', b'1'..=b'9', 0x31, 0x41, ..]
        | [b'B', b'Z', b'h', b'1'..=b'9', 0x17, ..] => Some("bzip2"),
        _ => None,
    }
}

/// The content of a file with that compression, or with none.
pub fn unpacked<'a>(file: impl Read + 'a, compression: Option<&'static str>) -> Box<dyn Read + 'a> {
    match compression {
        Some(name @ "gzip") => {
            Box::new(Explained(Members(Some(GzDecoder::new(BufReader::new(file)))), name))
        }
        Some(name) => Box::new(Explained(MultiBzDecoder::new(file), name)),
        None => Box::new(file),
    }
}

/// The members of a gzip file, one after another. Zeros may follow them, as tapes and tar leave.
struct Members<R>(Option<GzDecoder<R>>);

impl<R: BufRead> Read for Members<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(mut member) = self.0.take() {
            let len = member.read(buffer)?;
            if len > 0 || buffer.is_empty() {
                self.0 = Some(member);
                return Ok(len);
            }
            let mut rest = member.into_inner();
            while rest.fill_buf()?.first() == Some(&0) {
                let zeros = rest.fill_buf()?.iter().take_while(|&&byte| byte == 0).count();
                rest.consume(zeros);
            }
            self.0 = (!rest.fill_buf()?.is_empty()).then(|| GzDecoder::new(rest));
        }
        Ok(0)
    }
}

/// A decoder whose errors say what is wrong with the file.
struct Explained<R>(R, &'static str);

impl<R: Read> Read for Explained<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let explained = |error| {
            io::Error::other(format!("its {} data is damaged or truncated: {error}", self.1))
        };
        self.0.read(buffer).map_err(explained)
    }
}
