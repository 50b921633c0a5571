//! The lines of a text file, whatever its encoding and line ends.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read};

use anyhow::{Context, Result, ensure};
use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::bytes::peek;

/// A line's number, counted from 1, and its text.
pub type Line = (usize, String);

/// The lines of a text file.
pub struct Lines<'a> {
    /// Those that have been looked at, and not yet taken.
    ahead: VecDeque<Line>,
    bytes: Box<dyn BufRead + 'a>,
    longest: usize,
    /// The bytes that may still be read, if they are rationed.
    allowance: Option<u64>,
    /// The number of the last line read.
    pub number: usize,
    /// Whether some line was not Unicode, and was read as Windows-1252.
    pub is_legacy: bool,
}

impl<'a> Lines<'a> {
    /// A line of more than `longest` bytes is an error.
    pub fn new(file: impl Read + 'a, longest: usize) -> Result<Self> {
        let (start, file) = peek(file, 64)?;
        // UTF-16 without its mark shows by the zero half of each ASCII character.
        let zeros = |from| start.iter().skip(from).step_by(2).filter(|&&byte| byte == 0).count();
        let halves = [(1, UTF_16LE), (0, UTF_16BE)];
        let unmarked = halves.into_iter().find(|half| 4 * zeros(half.0) > start.len());
        let mut decoder = DecodeReaderBytesBuilder::new();
        decoder.encoding(unmarked.map(|half| half.1));
        let file = decoder.bom_override(true).utf8_passthru(true).strip_bom(true).build(file);
        Ok(Self {
            bytes: Box::new(BufReader::with_capacity(1 << 16, file)),
            ahead: VecDeque::new(),
            longest,
            allowance: None,
            number: 0,
            is_legacy: false,
        })
    }

    /// For text that is being unpacked, and so may be endless. Only numbers then earn it more room,
    /// and the readers limit those.
    pub(crate) fn ration(&mut self) {
        self.allowance = Some((self.longest as u64).saturating_add(1 << 24));
    }

    pub(crate) fn is_rationed(&self) -> bool {
        self.allowance.is_some()
    }

    pub(crate) fn credit(&mut self, numbers: usize) {
        self.allowance = self.allowance.map(|left| left.saturating_add(128 * numbers as u64));
    }

    /// The next line that is not blank.
    #[allow(clippy::should_implement_trait, reason = "it can fail")]
    pub fn next(&mut self) -> Result<Option<Line>> {
        self.ahead.pop_front().map_or_else(|| self.read(), |line| Ok(Some(line)))
    }

    /// The text of the line that follows the next `k`, which stays to be taken.
    pub(crate) fn peek(&mut self, k: usize) -> Result<Option<&str>> {
        while self.ahead.len() <= k {
            let Some(line) = self.read()? else { break };
            self.ahead.push_back(line);
        }
        Ok(self.ahead.get(k).map(|line| line.1.as_str()))
    }

    /// The texts of all the lines that have been looked at.
    pub(crate) fn seen(&self) -> impl Iterator<Item = &str> {
        self.ahead.iter().map(|line| line.1.as_str())
    }

    fn read(&mut self) -> Result<Option<Line>> {
        while let Some(bytes) = self.next_bytes()? {
            let number = self.number;
            ensure!(
                memchr::memchr(0, &bytes).is_none(),
                "line {number}: this is not text, nor a .npy file"
            );
            // Every legacy code page has ASCII's digits, so the choice affects only labels.
            let mut text = String::from_utf8(bytes).unwrap_or_else(|error| {
                self.is_legacy = true;
                WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0.into_owned()
            });
            // Joined files have marks within them, and DOS ended a file with Ctrl-Z.
            text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
            text.truncate(text.trim_end_matches('\x1a').len());
            if !text.trim().is_empty() {
                return Ok(Some((number, text)));
            }
        }
        Ok(None)
    }

    fn next_bytes(&mut self) -> Result<Option<Vec<u8>>> {
        if self.bytes.fill_buf()?.is_empty() {
            return Ok(None);
        }
        self.number += 1;
        let mut line = Vec::new();
        loop {
            let buffer = self.bytes.fill_buf()?;
            let end = memchr::memchr2(b'\n', b'\r', buffer).unwrap_or(buffer.len());
            let (ending, finished) = (buffer.get(end).copied(), buffer.is_empty());
            line.extend_from_slice(&buffer[..end]);
            self.bytes.consume(end + usize::from(ending.is_some()));
            let (number, longest) = (self.number, self.longest);
            ensure!(
                line.len() <= longest,
                "line {number}: it is longer than the limit of {longest} bytes"
            );
            if let Some(left) = &mut self.allowance {
                let cause = "it unpacks to far more text than numbers, past the size limit";
                *left = left
                    .checked_sub(end as u64 + 1)
                    .with_context(|| format!("line {number}: {cause}"))?;
            }
            if ending == Some(b'\r') && self.bytes.fill_buf()?.first() == Some(&b'\n') {
                self.bytes.consume(1);
            }
            if ending.is_some() || finished {
                return Ok(Some(line));
            }
        }
    }
}
