//! The rows of delimited text, one at a time.

use anyhow::Result;
use num_complex::Complex64;

use super::cells::Splitter;
use super::claim::{Claim, displayed_entry};
use super::comments::{before_hashes, is_marked};
use super::lines::{Line, Lines};
use super::number::{Numbers, is_missing, is_range, touching};
use super::row::{MARGIN, Row};
use crate::options::Mark;

/// In a tie, the earlier wins.
const DELIMITERS: [u8; 5] = *b"\t;,| ";
/// The most text that is held while the delimiter is chosen.
const SAMPLE_BYTES: usize = 1 << 23;

pub struct Rows<'a> {
    lines: Lines<'a>,
    delimiter: u8,
    splitter: Splitter,
    numbers: Numbers,
    /// Whether the last row of numbers had a label, and how many it had.
    previous: Option<(bool, usize)>,
    /// The values of the last row's cells.
    pub cells: Vec<Option<Complex64>>,
}

impl<'a> Rows<'a> {
    pub fn new(mut lines: Lines<'a>, decimal: Option<Mark>) -> Result<Self> {
        let (mut count, mut bytes, mut unmarked) = (0, 0, 0);
        while unmarked < MARGIN && bytes < SAMPLE_BYTES {
            let Some(text) = lines.peek(count)? else { break };
            bytes += text.len() + size_of::<Line>();
            unmarked += usize::from(!is_marked(text));
            count += 1;
        }
        let texts = || lines.seen();
        let uncommented = texts()
            .filter(|text| !is_marked(text))
            .map(|text| before_hashes(text).next().unwrap_or(text));
        let voted = vote(uncommented, decimal);
        // Where every label is like a comment, those lines must decide.
        let has_numbers = |text: &str| {
            let words = before_hashes(text).next().unwrap_or(text).split_whitespace();
            !is_marked(text) && words.take(1).any(|word| is_number(word, decimal))
        };
        let voted = voted.or_else(|| vote(texts(), decimal).filter(|_| !texts().any(has_numbers)));
        let delimiter = voted.unwrap_or(b' ');
        Ok(Self {
            lines,
            delimiter,
            splitter: Splitter::new(delimiter),
            numbers: Numbers::new(decimal),
            previous: None,
            cells: Vec::new(),
        })
    }

    /// Whether empty cells leave no trace, as between spaces.
    pub fn is_collapsed(&self) -> bool {
        self.delimiter == b' '
    }

    /// The next row that has anything in it. Comments are rows too.
    pub fn next(&mut self) -> Result<Option<Row>> {
        while let Some((line, text)) = self.lines.next()? {
            let entry = displayed_entry(&text)
                .map(|cells| cells.join(&char::from(self.delimiter).to_string()));
            let text = entry.unwrap_or(text);
            let (before, is_marked) = (self.numbers.clone(), is_marked(&text));
            let mut row = match self.uncommented(line, &text) {
                Err(_) if is_marked => Row::default(),
                row => Row { is_marked, ..row? },
            };
            let is_like = self.previous.is_some_and(|(is_labelled, count)| {
                is_labelled && row.is_labelled() && count.abs_diff(row.numbers) <= 1
            });
            if row.text.is_some() && (is_marked || !is_like) {
                let is_prose = self.is_collapsed()
                    || row.len - row.blanks <= 2
                    || row.numbers == 0 && is_marked;
                row.claim = Claim::of(&text, is_prose);
            }
            if let Some(Claim::Scale(_)) = row.claim {
                // Its number is no entry, in any layout.
                row = Row { claim: row.claim, is_marked: true, len: 1, lead: 1, ..Row::default() };
            }
            if !row.is_clean() || row.is_marked && !is_like {
                // The numbers in a title or a comment say nothing of the decimal mark.
                self.numbers = before;
            } else if row.numbers > 0 {
                self.previous = Some((row.is_labelled(), row.numbers));
            }
            self.lines.credit(row.numbers);
            if row.len > 0 {
                row.line = line;
                return Ok(Some(row));
            }
        }
        self.numbers.finish(self.delimiter).map(|()| None)
    }

    /// A " # " after a number starts a comment. Before any, it is in a label.
    fn uncommented(&mut self, line: usize, text: &str) -> Result<Row> {
        for start in before_hashes(text).take(MARGIN) {
            let row = self.row(line, start)?;
            if row.numbers > 0 {
                return Ok(row);
            }
        }
        self.row(line, text)
    }

    fn row(&mut self, line: usize, text: &str) -> Result<Row> {
        let (mut row, is_collapsed) = (Row::default(), self.is_collapsed());
        let may_have_label = self.previous.is_none_or(|(is_labelled, _)| is_labelled);
        self.cells.clear();
        for cell in self.splitter.cells(text) {
            let value = if cell.is_empty() { None } else { self.numbers.complex(cell, line)? };
            let is_label = || may_have_label && row.numbers == 0 && is_range(cell);
            match (is_collapsed && value.is_none() && !is_label()).then(|| touching(cell)).flatten()
            {
                Some(pieces) => {
                    for piece in pieces {
                        row.push(
                            (piece, self.numbers.complex(piece, line)?),
                            true,
                            &mut self.cells,
                        );
                    }
                }
                None => row.push((cell, value), is_collapsed, &mut self.cells),
            }
        }
        Ok(row)
    }
}

fn is_number(cell: &str, decimal: Option<Mark>) -> bool {
    Numbers::new(decimal).complex(cell, 0).is_ok_and(|z| z.is_some())
}

/// Each line votes, with the weight of its numbers, for the delimiter that makes most sense of it.
fn vote<'a>(sample: impl Iterator<Item = &'a str>, decimal: Option<Mark>) -> Option<u8> {
    let (mut splitters, mut votes) = (DELIMITERS.map(Splitter::new), [0; DELIMITERS.len()]);
    for line in sample {
        let tallies = splitters.iter_mut().enumerate().map(|(k, splitter)| {
            let (mut numbers, mut texts, mut cells) = (0, 0, 0);
            for cell in splitter.cells(line).take(MARGIN) {
                let is_number = is_number(cell, decimal);
                numbers += i32::from(is_number);
                texts += i32::from(!is_number && !is_missing(cell) && !cell.is_empty());
                cells += 1;
            }
            let is_mark =
                DELIMITERS[k] == b',' && decimal == Some(Mark::Comma) && !line.contains('"');
            (cells > 1 && numbers > 0 && !is_mark).then_some((texts - numbers, k, numbers))
        });
        tallies.flatten().min().inspect(|&(_, k, numbers)| votes[k] += numbers);
    }
    let most = votes.into_iter().max().filter(|&most| most > 0);
    DELIMITERS.into_iter().zip(votes).find(|vote| Some(vote.1) == most).map(|vote| vote.0)
}
