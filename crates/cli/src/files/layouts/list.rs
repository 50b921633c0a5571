//! Lines of a row, a column and a value. They go into a square that grows as new rows are met.

use std::collections::HashMap;
use std::fmt;

use anyhow::{Result, anyhow};
use num_complex::Complex64;

use super::{Fit, Kind, Layout, Misfit, whole};
use crate::choices::Limit;
use crate::files::Entries;
use crate::files::request::{Request, Role};
use crate::files::text::{Row, Table, plain};
use crate::files::values::Values;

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

pub struct List {
    /// In the order in which they are met, which is that of the square.
    pub keys: Vec<Key>,
    slots: HashMap<Key, usize>,
    square: Values,
    side: usize,
    /// The first line, which may be sizes and no entry: its number, its slots and its value.
    pub first: Option<(usize, [usize; 2], Complex64)>,
    /// The lines of triplets, with the first.
    pub count: usize,
    /// The first few comments that are like triplets.
    pub comments: Vec<usize>,
    is_named: bool,
    /// The line of text that seemed to end the list.
    footer: Option<usize>,
    limit: Limit,
}

fn triplet(row: &Row, cell: impl Fn(usize) -> Complex64) -> Option<([Key; 2], Complex64)> {
    let number = |k: usize| whole(cell(k)).map(Key::Number);
    let name = |text: &String| Some(Key::Name(text.clone()));
    let value = (row.len + row.words == 3 && row.repeats == 0).then(|| cell(row.len - 1));
    let value = value.filter(|z| !z.is_nan() && row.blanks == 0)?;
    let keys = match (&row.names[..], &row.text) {
        ([i, j], _) => [name(i)?, name(j)?],
        ([i], _) => [name(i)?, number(1)?],
        (_, Some((_, j))) => [number(0)?, name(j)?],
        _ => [number(0)?, number(1)?],
    };
    Some((keys, value))
}

impl List {
    pub fn new(rows: &[Row], table: &Table, request: &Request) -> Fit<Self> {
        let middle = rows[rows.len() / 2..].iter().find(|row| row.numbers > 0 && !row.is_marked);
        let is_name = |row: &&Row| row.numbers == 1 && row.names.len() == 2;
        let mut list = Self {
            keys: Vec::new(),
            slots: HashMap::new(),
            square: Values::default(),
            side: 0,
            first: None,
            count: 0,
            comments: Vec::new(),
            is_named: middle.is_none_or(|row| !row.is_plain())
                || rows.iter().filter(is_name).nth(1).is_some(),
            footer: None,
            limit: request.reading.limit,
        };
        rows.iter().try_for_each(|row| list.push(row, |k| table.cell(row, k)))?;
        if list.count == 0 { Err(anyhow!("no line is a triplet").into()) } else { Ok(list) }
    }

    pub fn push(&mut self, row: &Row, cell: impl Fn(usize) -> Complex64) -> Fit<()> {
        // A name may start as a comment does. If it is only that sign, the line must be tied to others.
        let is_tied = || {
            row.names.iter().any(|name| self.knows(name)) || row.names.get(1) == row.names.first()
        };
        let is_entry = row.names.first().is_none_or(|name| {
            self.is_named && (!row.is_marked || name.contains(char::is_alphanumeric) || is_tied())
        });
        let Some((keys, value)) = triplet(row, cell).filter(|_| is_entry) else {
            return self.pass_over(row);
        };
        if let Some(line) = self.footer {
            return Err(self.fault(anyhow!("line {line}: it is not a row, a column and a value")));
        }
        let [i, j] = keys.map(|key| self.slot(key));
        let slots = [i?, j?];
        self.count += 1;
        if self.first.is_none() {
            self.first = Some((row.line, slots, value));
            return Ok(());
        }
        self.set(row.line, slots, value).map_err(|error| self.fault(error))
    }

    fn knows(&self, name: &str) -> bool {
        self.slots.contains_key(&Key::Name(name.into()))
    }

    fn pass_over(&mut self, row: &Row) -> Fit<()> {
        let is_prose = row.names.first().is_some_and(|name| !self.knows(name));
        if !row.is_marked && !(is_prose && (row.numbers < 2 || self.count == 0)) {
            return Err(
                self.fault(anyhow!("line {}: it is not a row, a column and a value", row.line))
            );
        }
        if row.numbers > usize::from(!self.is_named) && self.comments.len() < Table::HEAD {
            self.comments.push(row.line);
        }
        if !row.is_marked && self.count > 0 {
            self.footer.get_or_insert(row.line);
        }
        Ok(())
    }

    /// After a few triplets with a diagonal entry among them, the file is hardly anything else.
    pub fn fault(&self, error: anyhow::Error) -> Misfit {
        let has_diagonal = (0..self.keys.len()).any(|k| self.has([k, k]));
        let is_named = self.keys.iter().all(|key| matches!(key, Key::Name(_)));
        let kind = match has_diagonal && self.count > 3 {
            true if is_named => Kind::Stated,
            true => Kind::Near,
            false => Kind::Unlike,
        };
        Misfit(kind, error)
    }

    fn slot(&mut self, key: Key) -> Result<usize> {
        if let Some(&slot) = self.slots.get(&key) {
            return Ok(slot);
        }
        let slot = self.keys.len();
        // The first line may have a key that is no row.
        self.limit.check(slot as u64)?;
        if slot == self.side {
            // By an eighth, so that the square is never much larger than the matrix.
            self.resize(slot + 8 + slot / 8)?;
        }
        self.slots.insert(key.clone(), slot);
        self.keys.push(key);
        Ok(slot)
    }

    fn resize(&mut self, side: usize) -> Result<()> {
        let (old, kept) = (self.side, self.side.min(side));
        self.square.keep((0..kept).map(|i| i * old..i * old + kept));
        self.side = side;
        self.square.spread(&vec![kept; kept], side, false)
    }

    /// Whether a line after the first gives this entry.
    pub fn has_later(&self, [i, j]: [usize; 2]) -> bool {
        !self.square.get(i * self.side + j).is_nan()
    }

    pub fn has(&self, slots: [usize; 2]) -> bool {
        self.has_later(slots) || self.first.is_some_and(|first| first.1 == slots)
    }

    pub fn twice(&self, line: usize, slots: [usize; 2]) -> anyhow::Error {
        let [i, j] = slots.map(|k| plain(&self.keys[k].to_string()));
        anyhow!("line {line}: entry ({i}, {j}) is given twice")
    }

    fn set(&mut self, line: usize, slots: [usize; 2], value: Complex64) -> Result<()> {
        anyhow::ensure!(!self.has_later(slots), self.twice(line, slots));
        self.square.set(slots[0] * self.side + slots[1], value);
        Ok(())
    }

    /// `places` has the row of each key, and then the other rows. What is not given is zero, but a
    /// Hermitian matrix may give each pair of entries on either side of its diagonal.
    pub fn into_entries(
        mut self,
        layout: Layout,
        places: &[usize],
        request: &Request,
    ) -> Result<Entries> {
        if let Some((line, slots, value)) = self.first.filter(|_| layout == Layout::Triplets) {
            self.set(line, slots, value)?;
        }
        let n = places.len();
        if self.keys.len() > n {
            // Only the sizes had the first key.
            let side = self.side;
            self.square.keep((1..=n).map(|i| i * side + 1..i * side + 1 + n));
            self.side = n;
        }
        self.resize(n)?;
        self.square.permute(places);
        let mut a = self.square.into_square(n)?;
        let pairs = || (0..n).flat_map(|i| (0..i).map(move |j| [(i, j), (j, i)]));
        let is_half = !matches!(request.role, Role::Gradient(_))
            && pairs().all(|pair| pair.iter().any(|&index| a.get(index).is_nan()));
        let mut absent = 0;
        for pair in pairs() {
            let [below, above] = pair.map(|index| Some(a.get(index)).filter(|z| !z.is_nan()));
            let mirror = |z: Option<Complex64>| z.filter(|_| is_half).map(|z| z.conj());
            a.set(pair[0], below.or(mirror(above)).unwrap_or_default());
            a.set(pair[1], above.or(mirror(below)).unwrap_or_default());
            absent += usize::from(below.or(above).is_none());
        }
        for k in (0..n).map(|k| (k, k)) {
            if a.get(k).is_nan() {
                a.set(k, f64::from(request.lacks_diagonal()).into());
            }
        }
        if absent > 0 {
            request.note(format!(
                "of the entries below the diagonal, {absent} are not given, and are zero"
            ));
        }
        Ok(a)
    }
}
