//! Lines of a row, a column and a value.

use std::collections::{HashMap, HashSet};
use std::fmt;

use anyhow::{Context, Error, Result, anyhow};
use num_complex::Complex64;

use super::fit::{Fit, Kind, Misfit, whole};
use crate::collector::Collector;
use crate::entries::{Entries, Values};
use crate::request::{Request, Role};
use crate::text::{Row, Table};
use crate::words::plain;

/// What a file calls a row or a column.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Key {
    Number(usize),
    Name(String),
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(k) => write!(f, "{k}"),
            Self::Name(name) => write!(f, "{name}"),
        }
    }
}

/// A line, and the positions of its two keys among the list's.
#[derive(Clone, Copy)]
pub struct Triplet {
    pub line: u32,
    pub slots: [u32; 2],
}

pub struct List<'a> {
    /// In the order in which they are met.
    pub keys: Vec<Key>,
    slots: HashMap<Key, u32>,
    /// The first may be sizes, and no entry.
    pub triplets: Vec<Triplet>,
    pub values: Values,
    /// The first few after it, among which one that repeats shows that this is no list.
    early: HashSet<[u32; 2]>,
    /// The first few comments that are like triplets.
    pub comments: Vec<usize>,
    is_named: bool,
    /// The line of text that seemed to end the list.
    footer: Option<usize>,
    /// The first line that lacks its value.
    lacking: Option<usize>,
    /// The first few lines that were passed over as prose, but may be two names and no value.
    prose: Vec<(usize, [String; 2])>,
    request: &'a Request<'a>,
}

/// The value is NaN if it is missing.
fn triplet(row: &Row, cell: impl Fn(usize) -> Complex64) -> Option<([Key; 2], Complex64)> {
    let number = |k: usize| whole(cell(k)).map(Key::Number);
    let name = |text: &String| Some(Key::Name(text.clone()));
    let value = (row.len + row.words == 3 && row.repeats == 0 && row.blanks == 0)
        .then(|| cell(row.len - 1));
    let value = value.filter(|z| !z.is_nan() || row.end == row.len)?;
    let keys = match (&row.names[..], &row.text) {
        ([i, j], _) => [name(i)?, name(j)?],
        ([i], _) => [name(i)?, number(1)?],
        (_, Some((_, j))) => [number(0)?, name(j)?],
        _ => [number(0)?, number(1)?],
    };
    Some((keys, value))
}

/// Whether the first of these rows is what pandas puts above a stacked table: two names or blanks,
/// and the name 0.
fn starts_with_header(rows: &[Row], table: &Table) -> bool {
    let Some((first, rest)) = rows.split_first() else { return false };
    let recurs = |name| rest.iter().any(|row| row.names.contains(name));
    (first.len, first.blanks) == (3, 2)
        || (first.len, first.lead, table.cell(first, 2)) == (3, 2, Complex64::ZERO)
            && !first.names.iter().any(recurs)
}

/// Whether a word may head the column of values, and does not stand for one that is missing.
fn is_heading(word: &str) -> bool {
    let is_missing =
        ["n/a", "n.a.", "null", "none", "nil", "missing"].contains(&&*word.to_lowercase());
    word.starts_with(char::is_alphabetic) && !is_missing
}

impl<'a> List<'a> {
    pub fn new(rows: &[Row], table: &Table, request: &'a Request<'a>) -> Fit<Self> {
        let middle = rows[rows.len() / 2..].iter().find(|row| row.numbers > 0 && !row.is_marked);
        let is_name = |row: &&Row| row.numbers == 1 && row.names.len() == 2;
        let is_named = middle.is_none_or(|row| !row.is_plain())
            || rows.iter().filter(is_name).nth(1).is_some();
        let (keys, slots, triplets, values, early, comments, footer, lacking, prose) =
            Default::default();
        let mut list = Self {
            keys,
            slots,
            triplets,
            values,
            early,
            comments,
            is_named,
            footer,
            lacking,
            prose,
            request,
        };
        for (k, row) in rows.iter().enumerate() {
            // A header may call its columns i and j, which may be the names of variables too.
            if k == 1 && rows[0].names.get(2).is_some_and(|name| is_heading(name)) {
                list.prose.clear();
            }
            if !(list.triplets.is_empty()
                && k + 1 < rows.len()
                && starts_with_header(&rows[k..], table))
            {
                list.push(row, |k| table.cell(row, k))?;
            }
        }
        if list.triplets.is_empty() {
            Err(anyhow!("no line is a triplet").into())
        } else {
            Ok(list)
        }
    }

    pub fn push(&mut self, row: &Row, cell: impl Fn(usize) -> Complex64) -> Fit<()> {
        // A name may start as a comment does. If it is only that sign, the line must be tied to others.
        let is_tied = || {
            row.names.iter().any(|name| self.knows(name)) || row.names.get(1) == row.names.first()
        };
        let is_entry = row.names.first().is_none_or(|name| {
            self.is_named && (!row.is_marked || name.contains(char::is_alphanumeric) || is_tied())
        });
        let Some((keys, value)) = triplet(row, cell).filter(|_| is_entry && row.claim.is_none())
        else {
            return self.pass_over(row);
        };
        if let Some(line) = self.footer {
            return Err(self.fault(anyhow!("line {line}: it is not a row, a column and a value")));
        }
        if value.is_nan() {
            self.lacking.get_or_insert(row.line);
        }
        let [i, j] = keys.map(|key| self.slot(key));
        let line = u32::try_from(row.line).context("the file has too many lines")?;
        let (triplet, count) = (Triplet { line, slots: [i?, j?] }, self.triplets.len());
        if (1..Table::HEAD).contains(&count)
            && !self.early.insert(triplet.slots)
            && !self.may_repeat()
        {
            return Err(self.fault(self.twice(triplet)));
        }
        self.request
            .check_count(count as u64, self.keys.len(), true)
            .map_err(|error| self.fault(error))?;
        self.values.extend(&[Some(value)])?;
        self.triplets.try_reserve(1).context("the entries do not fit in memory")?;
        self.triplets.push(triplet);
        Ok(())
    }

    /// Whether entries are summed, so that one which repeats is no sign of another layout.
    pub fn may_repeat(&self) -> bool {
        let asked = self.request.choice(&self.request.reading.layout);
        self.request.is_sparse() && asked.is_some_and(|layout| layout.value.is_list())
    }

    /// The first line that lacks its value. Only the whole list shows which words are names.
    pub fn lacking(&self) -> Option<usize> {
        let mut entries =
            self.prose.iter().filter(|(_, [i, j])| i == j || self.knows(i) && self.knows(j));
        entries.next().map(|entry| entry.0).into_iter().chain(self.lacking).min()
    }

    fn knows(&self, name: &str) -> bool {
        self.slots.contains_key(&Key::Name(name.into()))
    }

    fn pass_over(&mut self, row: &Row) -> Fit<()> {
        let is_prose = row.names.first().is_some_and(|name| !self.knows(name));
        let is_skipped = row.is_marked || row.claim.is_some();
        if !is_skipped && !(is_prose && (row.numbers < 2 || self.triplets.is_empty())) {
            return Err(
                self.fault(anyhow!("line {}: it is not a row, a column and a value", row.line))
            );
        }
        if row.numbers > usize::from(!self.is_named)
            && row.claim.is_none()
            && self.comments.len() < Table::HEAD
        {
            self.comments.push(row.line);
        }
        if let [i, j, rest @ ..] = &row.names[..]
            && !is_skipped
            && rest.len() + row.numbers < 2
            && self.prose.len() < Table::HEAD
        {
            self.prose.push((row.line, [i.clone(), j.clone()]));
        }
        if !row.is_marked && !self.triplets.is_empty() {
            self.footer.get_or_insert(row.line);
        }
        Ok(())
    }

    /// After a few triplets with a diagonal entry among them, the file is hardly anything else.
    pub fn fault(&self, error: Error) -> Misfit {
        let has_diagonal = self.triplets.iter().any(|triplet| triplet.slots[0] == triplet.slots[1]);
        let is_named = self.keys.iter().all(|key| matches!(key, Key::Name(_)));
        let kind = match has_diagonal && self.triplets.len() > 3 {
            true if is_named => Kind::Stated,
            true => Kind::Near,
            false => Kind::Unlike,
        };
        Misfit(kind, error)
    }

    fn slot(&mut self, key: Key) -> Result<u32> {
        if let Some(&slot) = self.slots.get(&key) {
            return Ok(slot);
        }
        // The first line may have a key that is no row.
        let slot = self.request.check_order(self.keys.len() as u64)? as u32;
        self.slots.insert(key.clone(), slot);
        self.keys.push(key);
        Ok(slot)
    }

    pub fn twice(&self, Triplet { line, slots }: Triplet) -> Error {
        let [i, j] = slots.map(|k| plain(&self.keys[k as usize].to_string()));
        let hint =
            if self.request.is_sparse() { ": to sum such entries, give --layout" } else { "" };
        anyhow!("line {line}: entry ({i}, {j}) is given twice{hint}")
    }

    /// The matrix of order n from the triplets after the first `skip`. `places` has the row of each key.
    /// What is not given is zero, but a Hermitian matrix may give each pair of entries on either side
    /// of its diagonal.
    pub fn entries(&self, n: usize, skip: usize, places: &[usize]) -> Result<Entries> {
        let request = self.request;
        let mut entries = Collector::new(n, self.values.is_complex(), request)?;
        for (k, &triplet) in self.triplets.iter().enumerate().skip(skip) {
            let index = triplet.slots.map(|slot| places[slot as usize]).into();
            if entries.add(index, self.values.get(k))? {
                return Err(self.twice(triplet));
            }
        }
        entries.close()?;
        if request.lacks_diagonal() {
            request.check_count(n as u64, n, true)?;
            for k in Vec::from_iter((0..n).filter(|&k| !entries.is_given((k, k)))) {
                entries.add((k, k), Complex64::ONE)?;
            }
            entries.close()?;
        }
        let pairs = entries.pairs();
        let absent = n as u64 * (n as u64 - 1) / 2 - pairs.single - pairs.double;
        if absent > 0 && !request.is_sparse() {
            request.note(format!(
                "of the entries below the diagonal, {absent} are not given, and are zero"
            ));
        }
        let is_half = pairs.double == 0 && !matches!(request.role, Role::Gradient(_));
        Ok(if is_half { entries.mirrored(|z| z.conj()) } else { entries.into_entries() })
    }
}
