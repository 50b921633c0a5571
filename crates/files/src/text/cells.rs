//! The cells of one line.

use std::ops::Range;

/// Splits at a delimiter, or at runs of white space if that is `b' '`.
pub struct Splitter {
    delimiter: u8,
    csv: csv_core::Reader,
    unquoted: Vec<u8>,
}

impl Splitter {
    /// For this delimiter.
    pub fn new(delimiter: u8) -> Self {
        let csv = csv_core::ReaderBuilder::new().delimiter(delimiter).build();
        Self { delimiter, csv, unquoted: Vec::new() }
    }

    /// The cells, without their quotes and padding.
    pub fn cells<'a>(&'a mut self, line: &'a str) -> impl Iterator<Item = &'a str> {
        let (text, ranges) =
            if self.delimiter == b' ' { (line, words(line)) } else { self.fields(line) };
        let padding = |c: char| c.is_whitespace() || c == '"';
        ranges
            .into_iter()
            .map(move |range| text.get(range).unwrap_or_default().trim_matches(padding))
    }

    fn fields(&mut self, line: &str) -> (&str, Vec<Range<usize>>) {
        let mut ends = vec![0; memchr::memchr_iter(self.delimiter, line.as_bytes()).count() + 2];
        self.unquoted.resize(line.len() + 1, 0);
        self.csv.reset();
        let (_, _, len, most) =
            self.csv.read_record(line.as_bytes(), &mut self.unquoted, &mut ends);
        // Empty input ends the record.
        let (.., last) = self.csv.read_record(&[], &mut self.unquoted[len..], &mut ends[most..]);
        let ranges =
            (0..most + last).map(|k| if k == 0 { 0..ends[0] } else { ends[k - 1]..ends[k] });
        // Only ASCII was taken out, so this is still UTF-8.
        (str::from_utf8(&self.unquoted[..len]).unwrap_or_default(), ranges.collect())
    }
}

/// A word in quotes or parentheses may hold spaces, as Fortran's `( 1.0, 2.0)` does.
fn words(line: &str) -> Vec<Range<usize>> {
    let (mut words, mut rest) = (Vec::new(), line.trim_start());
    while !rest.is_empty() {
        let closed = match rest.as_bytes()[0] {
            b'"' => rest[1..].find('"'),
            b'(' => rest[1..].find(['(', ')']).filter(|&k| rest[1 + k..].starts_with(')')),
            _ => None,
        };
        let from = closed.map_or(0, |k| k + 2);
        let len = rest[from..].find(char::is_whitespace).map_or(rest.len(), |k| from + k);
        let start = line.len() - rest.len();
        words.push(start..start + len);
        rest = rest[len..].trim_start();
    }
    words
}
