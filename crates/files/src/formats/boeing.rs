//! Harwell-Boeing and Rutherford-Boeing: compressed columns, in Fortran's fields of fixed width.
//!
//! The header has a title, the counts of lines, the matrix's type and sizes, and the formats of the
//! pointers, the rows and the values. Harwell-Boeing adds a line if it has right-hand sides.

use std::ops::Range;
use std::sync::LazyLock;

use anyhow::{Context, Result, bail, ensure};
use num_complex::Complex64;
use regex_lite::Regex;

use super::market::{NO_VALUES, square};
use crate::collector::Collector;
use crate::matrix::Matrix;
use crate::options::Mark;
use crate::request::Request;
use crate::text::{Line, Lines, Numbers};
use crate::words::quoted;

static SIZES: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?i)^([rcipq])([suhzr])([ae]) +(\d+) +(\d+) +(\d+)( +\d+)? *$")
        .expect("it is valid")
});

/// A scale factor, a count of fields, their kind, their width, and their decimals, as in (1P,4E20.12). A
/// group that is repeated may hold the scale factor, and spaces beside its field, as in (5(1X,1PE14.6)).
static FORMAT: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(concat!(
        r"(?i)\((?:(?<scale>-?\d{1,2})P,?)?(?<count>\d{0,3})",
        r"(?:\((?:(?<inner>-?\d{1,2})P,?)?(?:(?<before>\d{1,2})X,?)?(?:(?<last>-?\d{1,2})P,?)?)?",
        r"(?<kind>[IFDG]|E[SN]?)(?<width>\d{1,3})(?:\.(?<decimals>\d{1,2}))?(?:E\d)?",
        r"(?:,(?<after>\d{1,2})X\))?\)",
    ))
    .expect("it is valid")
});

/// The lines before that of the sizes. A title may be blank.
fn lines_before_sizes(lines: &mut Lines) -> Result<Option<usize>> {
    for k in [1, 2] {
        let has_sizes = lines.peek(k)?.is_some_and(|line| SIZES.is_match(line));
        if has_sizes && lines.peek(k + 1)?.is_some_and(|line| line.trim_start().starts_with('(')) {
            return Ok(Some(k));
        }
    }
    Ok(None)
}

pub fn is_next(lines: &mut Lines) -> Result<bool> {
    Ok(lines_before_sizes(lines)?.is_some())
}

/// How the numbers of one part lie on its lines.
struct Format {
    count: usize,
    /// The columns from one field to the next, and those of them that a field has.
    step: usize,
    columns: Range<usize>,
    decimals: i32,
    scale: i32,
}

impl Format {
    fn all(line: &str) -> Vec<Self> {
        let read = |found: regex_lite::Captures| {
            let number = |name| found.name(name).and_then(|digits| digits.as_str().parse().ok());
            let length = |name, least: i32| number(name).unwrap_or(least).max(least) as usize;
            let columns = length("before", 0)..length("before", 0) + length("width", 1);
            // An integer's format may give its least number of digits, and no scale applies to it.
            let of_real = |name| number(name).filter(|_| !found["kind"].eq_ignore_ascii_case("I"));
            Self {
                count: length("count", 1),
                step: columns.end + length("after", 0),
                columns,
                decimals: of_real("decimals").unwrap_or(0),
                scale: ["last", "inner", "scale"].into_iter().find_map(of_real).unwrap_or(0),
            }
        };
        FORMAT.captures_iter(&line.replace(' ', "")).map(read).collect()
    }

    /// Calls `visit` with each of `total` fields. Some programs do not keep to their own widths, so a
    /// line with the right number of words is split at its spaces.
    fn each(
        &self,
        lines: &mut Lines,
        (total, what): (usize, &str),
        mut visit: impl FnMut(&str) -> Result<()>,
    ) -> Result<()> {
        for done in (0..total).step_by(self.count) {
            let Some((line, text)) = lines.next()? else {
                bail!("the file is truncated: it ends after {done} of {total} {what}");
            };
            let (count, mut fields) =
                (self.count.min(total - done), Vec::from_iter(text.split_whitespace()));
            if fields.len() != count {
                let Range { start, end } = self.columns;
                let field =
                    |k: usize| text.get(k * self.step + start..text.len().min(k * self.step + end));
                fields = (0..count).map(|k| field(k).unwrap_or_default().trim()).collect();
            }
            lines.credit(count);
            let mut checked = |field: &str| {
                ensure!(!field.is_empty(), "it has fewer than {count} {what}");
                visit(field)
            };
            fields
                .into_iter()
                .try_for_each(&mut checked)
                .with_context(|| format!("line {line}"))?;
        }
        Ok(())
    }

    /// So many indices from 1 to `most`, less 1.
    fn indices(&self, lines: &mut Lines, part: (usize, &str), most: usize) -> Result<Vec<usize>> {
        let mut all = Vec::new();
        self.each(lines, part, |field| {
            let index = field.parse::<usize>().ok().filter(|k| (1..=most).contains(k));
            all.try_reserve(1).context("the entries do not fit in memory")?;
            all.push(
                index.with_context(|| format!("{} is not from 1 to {most}", quoted(field)))? - 1,
            );
            Ok(())
        })?;
        Ok(all)
    }

    /// As in Fortran, a field with no point has the format's decimals, and the scale factor applies
    /// only to one with no exponent. An exponent that has a sign needs no letter.
    fn real(&self, field: &str, numbers: &mut Numbers) -> Result<f64> {
        let mut text = field.replace(' ', "");
        let follows_digits =
            |&k: &usize| text[..k].ends_with(|c: char| c.is_ascii_digit() || c == '.');
        if let Some(sign) = text.rfind(['+', '-']).filter(follows_digits) {
            text.insert(sign, 'E');
        }
        let x = numbers.real(&text, 0)?.filter(|_| !text.contains(','));
        let has_exponent = text.chars().skip(1).any(|c| !c.is_ascii_digit() && c != '.');
        let shift =
            self.decimals * i32::from(!text.contains('.')) + self.scale * i32::from(!has_exponent);
        Ok(x.with_context(|| format!("{} is not a finite number", quoted(field)))?
            / 10_f64.powi(shift))
    }
}

pub fn read(lines: &mut Lines, request: &Request) -> Result<Matrix> {
    let before = lines_before_sizes(lines)?.context("there is no header")?;
    let mut header = Vec::<Line>::new();
    (0..before + 2).try_for_each(|_| lines.next().map(|line| header.extend(line)))?;
    let [.., (_, counts), (line, sizes), (_, formats)] = &header[..] else {
        bail!("there is no header")
    };
    let sizes = SIZES.captures(sizes).context("there is no header")?;
    let kind = [1, 2, 3].map(|k| sizes[k].to_lowercase());
    let [rows, columns, count] = [4, 5, 6].map(|k| sizes[k].parse().unwrap_or(u64::MAX));
    let image: Option<fn(Complex64) -> Complex64> = match kind.each_ref().map(String::as_str) {
        ["p" | "q", ..] => {
            bail!("this is a Harwell-Boeing or Rutherford-Boeing pattern, {NO_VALUES}")
        }
        [.., "e"] => bail!(
            "this is a Harwell-Boeing or Rutherford-Boeing file of finite elements: assemble them first"
        ),
        [_, "z", _] => bail!("line {line}: the matrix is skew-symmetric"),
        [_, "s", _] => Some(|z| z),
        [_, "h", _] => Some(|z| z.conj()),
        _ => None,
    };
    let n = square(rows, columns, request).with_context(|| format!("line {line}"))?;
    request.check_count(count, n, lines.is_rationed()).with_context(|| format!("line {line}"))?;
    let [of_pointers, of_rows, of_values, ..] = &Format::all(formats)[..] else {
        bail!("line {}: {} is not three of Fortran's formats", line + 1, quoted(formats));
    };
    let has_right_sides = counts.split_whitespace().nth(4).is_some_and(|count| count != "0");
    if has_right_sides {
        lines.next()?;
    }

    let count = usize::try_from(count)?;
    let pointers = of_pointers.indices(lines, (n + 1, "pointers"), count.saturating_add(1))?;
    let are_rising = pointers[0] == 0 && pointers[n] == count && pointers.is_sorted();
    ensure!(are_rising, "the pointers to its columns do not rise from 1 to {}", count + 1);
    let rows = of_rows.indices(lines, (count, "rows"), n)?;
    let columns = (0..n).flat_map(|j| std::iter::repeat_n(j, pointers[j + 1] - pointers[j]));
    let (mut places, is_complex) = (rows.into_iter().zip(columns), kind[0] == "c");

    let mut entries = Collector::new(n, is_complex, request)?;
    let (mut numbers, mut real_part) = (Numbers::new(Some(Mark::Point)), None);
    of_values.each(lines, (count << usize::from(is_complex), "values"), |field| {
        let x = of_values.real(field, &mut numbers)?;
        let z = match real_part.take() {
            None if is_complex => {
                real_part = Some(x);
                return Ok(());
            }
            None => x.into(),
            Some(re) => Complex64::new(re, x),
        };
        let (i, j) = places.next().context("there is no place for a value")?;
        ensure!(!entries.add((i, j), z)?, "entry ({}, {}) is given twice", i + 1, j + 1);
        Ok(())
    })?;
    if let Some((line, _)) = lines.next()?.filter(|_| !has_right_sides) {
        bail!("line {line}: there is more than the matrix that the header declares");
    }
    entries.finish(image).map(Matrix::new)
}
