//! Numbers as programs and locales spell them.

use anyhow::{Result, bail, ensure};
use num_complex::Complex64;

use crate::options::Mark;

const ASK: &str = "give --decimal point or --decimal comma";

/// Reads the numbers of one file, and learns its decimal mark on the way.
#[derive(Clone, Default)]
pub struct Numbers {
    mark: Option<char>,
    given: bool,
    /// Whether some number could have had no other mark.
    proved: bool,
    /// The first number that could, such as 1,234, and its line.
    doubt: Option<(usize, String)>,
}

impl Numbers {
    pub fn new(given: Option<Mark>) -> Self {
        let mark = given.map(|mark| if mark == Mark::Point { '.' } else { ',' });
        Self { mark, given: mark.is_some(), proved: mark.is_some(), doubt: None }
    }

    /// Fails if the whole file left the mark in doubt. A point is believed, except between
    /// semicolons, which come from locales that group thousands with it.
    pub fn finish(&self, delimiter: u8) -> Result<()> {
        match &self.doubt {
            Some((line, text)) if !self.proved && (self.mark == Some(',') || delimiter == b';') => {
                bail!("line {line}: {text} is ambiguous, as its mark may group thousands: {ASK}")
            }
            _ => Ok(()),
        }
    }

    /// A finite real number, or a complex one as 1+2j, (1+2j), 1+2i or (1,2).
    pub fn complex(&mut self, text: &str, line: usize) -> Result<Option<Complex64>> {
        if !text.ends_with(['i', 'j', ')']) {
            return Ok(self.real(text, line)?.map(Complex64::from));
        }
        let inner = text.strip_prefix('(').and_then(|text| text.strip_suffix(')'));
        let text = inner.unwrap_or(text).replace(' ', "").replace('−', "-").replace("+-", "-");
        let parts = match text.strip_suffix(['i', 'j']) {
            Some(text) => {
                let mut signs = text.rmatch_indices(['+', '-']).map(|sign| sign.0);
                let sign = signs.find(|&k| k > 0 && !text[..k].ends_with(EXPONENTS));
                Some(sign.map_or(("0", text), |k| text.split_at(k)))
            }
            None => inner.and(text.split_once(',')),
        };
        let Some((re, im)) = parts else { return Ok(None) };
        let parts = self.real(re, line)?.zip(self.real(im, line)?);
        Ok(parts.map(|(re, im)| Complex64::new(re, im)))
    }

    /// A finite real number.
    pub fn real(&mut self, text: &str, line: usize) -> Result<Option<f64>> {
        let finite = |text: &str| text.parse().ok().filter(|x: &f64| x.is_finite());
        let is_plain = (self.proved && self.mark == Some('.')) || !text.contains('.');
        if let Some(x) = finite(text).filter(|_| is_plain) {
            return Ok(Some(x));
        }
        let signed = text.replace('−', "-");
        let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(&signed);
        let end = unsigned.find(|c: char| !c.is_ascii_digit() && !is_separator(c));
        let (digits, exponent) = unsigned.split_at(end.unwrap_or(unsigned.len()));

        let last = digits.rfind(['.', ',']).map(|k| char::from(digits.as_bytes()[k]));
        let other = |mark| if mark == '.' { ',' } else { '.' };
        // A mark that comes twice groups thousands.
        let own =
            last.map(|mark| if digits.matches(mark).count() > 1 { other(mark) } else { mark });
        let mark = if self.given { self.mark } else { own };
        let (whole, fraction) =
            mark.and_then(|mark| digits.split_once(mark)).unwrap_or((digits, ""));
        // Fortran drops the letter from an exponent of three digits.
        let bare = exponent.len() == 4 && exponent.starts_with(['+', '-']) && !fraction.is_empty();
        let exponent = match exponent.strip_prefix(EXPONENTS) {
            Some(exponent) => exponent,
            None if exponent.is_empty() => "0",
            None if bare => exponent,
            None => return Ok(None),
        };
        let sign = &signed[..signed.len() - unsigned.len()];
        let plain = format!("{sign}{}.{fraction}e{exponent}", whole.replace(is_separator, ""));
        let legal = !digits.ends_with(',') && (!whole.contains(is_separator) || is_grouped(whole));
        let Some(x) = finite(&plain).filter(|_| legal) else { return Ok(None) };

        if let Some(own) = own.filter(|_| !self.given) {
            let mixed = *self.mark.get_or_insert(own) != own;
            ensure!(
                !mixed,
                "line {line}: {text} has another decimal mark than the numbers before it: {ASK}"
            );
            if digits == unsigned && digits.matches(is_separator).count() == 1 && is_grouped(digits)
            {
                self.doubt.get_or_insert_with(|| (line, text.to_owned()));
            } else {
                self.proved = true;
            }
        }
        Ok(Some(x))
    }
}

const EXPONENTS: [char; 6] = ['e', 'E', 'd', 'D', 'q', 'Q'];

fn is_separator(c: char) -> bool {
    matches!(c, '.' | ',' | '\'' | '’' | '\u{a0}' | '\u{202f}')
}

/// Whether the separators stand where those of thousands do.
fn is_grouped(digits: &str) -> bool {
    let mut groups = digits.split(is_separator);
    groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3)
}

pub fn is_missing(cell: &str) -> bool {
    ["nan", "na", "-nan"].iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// Whether text stands for a number that went wrong, and so is neither a label nor a comment.
pub fn looks_numeric(text: &str) -> bool {
    let errors = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?"];
    errors.iter().any(|error| text.starts_with(error)) || text.parse::<f64>().is_ok()
}

/// The numbers in a word such as 1.50E+00-2.25E-01, where a minus sign has filled a fixed width.
/// Each has as many decimals as the others.
pub fn touching(word: &str) -> Option<Vec<&str>> {
    let is_start = |&k: &usize| k > 0 && word.as_bytes()[k - 1].is_ascii_digit();
    let starts = word.match_indices('-').map(|sign| sign.0).filter(is_start);
    let bounds = Vec::from_iter([0].into_iter().chain(starts).chain([word.len()]));
    let pieces = Vec::from_iter(bounds.windows(2).map(|pair| &word[pair[0]..pair[1]]));
    let decimals = |piece: &str| {
        piece.replace(EXPONENTS, "e").parse::<f64>().ok()?;
        piece.split_once('.').map(|parts| parts.1.len())
    };
    let first = decimals(pieces.get(1)?)?;
    pieces.iter().all(|piece| decimals(piece) == Some(first)).then_some(pieces)
}

/// Whether a word is a label such as 0.5-1.0.
pub fn is_range(word: &str) -> bool {
    let end = |text: &str| {
        text.parse::<f64>().ok().filter(|_| text.split('.').nth(1).is_some_and(|x| x.len() <= 2))
    };
    word.split_once('-').and_then(|(low, high)| Some(end(low)? < end(high)?)) == Some(true)
}
