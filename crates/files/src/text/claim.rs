//! Lines that are no part of a matrix, but say what its values mean or what its shape is.

use std::sync::LazyLock;

use regex_lite::Regex;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Claim {
    /// A factor for all the values, as MATLAB and Octave display it.
    Scale(f64),
    /// Words such as "× 10^-3", which leave in doubt whether they have been applied.
    DoubtfulScale,
    /// A size such as 4×4, or one of the lines in which Octave gives it.
    Shape {
        rows: Option<usize>,
        columns: Option<usize>,
    },
    /// Octave's count of a sparse matrix's entries.
    Entries(usize),
    /// Octave's types of variable.
    Diagonal,
    Sparse,
    OtherType,
    /// Octave saves what has this line column by column.
    Dimensions,
}

const PATTERNS: [&str; 4] = [
    r"(?i)^\s*(?:([\d.]+e[-+]?\d+|\d+)\s*\*|common scale factor is\s+([\d.e+-]+))\s*$",
    r"^\s*[#%] (type|rows|columns|nnz|ndims): (.*?)\s*$",
    r"\b(\d+)\s?(?:x|×|-by-)\s?(\d+)(?:$|[^\d^.e*])",
    // A sign of multiplication, or words for one, and then a power of ten.
    concat!(
        r"(?i)(?:×|\*|\(x|\bx\s|\b(?:(?:multiplied|divided|scaled) by|times|units of|scale(?: factor)?))",
        r"(?:\s|is|:|=)*(?:10(?:\^|\*\*)|1(?:\.0*)?e[-+]?\d|10+\b(?:$|[^.]|\.$))|\bx10\^"
    ),
];

impl Claim {
    /// `is_prose` if the line is no list of labels, any of which may have units of its own.
    pub fn of(line: &str, is_prose: bool) -> Option<Self> {
        static COMPILED: LazyLock<[Regex; 4]> =
            LazyLock::new(|| PATTERNS.map(|pattern| Regex::new(pattern).expect("it is valid")));
        let [scale, octave, shape, words] = &*COMPILED;
        // A spreadsheet pads each line with delimiters.
        let line = line.trim_matches([',', ';', '\t', '|', '"']);
        if line.len() > 200
            || !(line.contains(|c: char| c.is_ascii_digit()) || line.contains("type"))
        {
            return None;
        }
        if let Some(found) = scale.captures(line) {
            return found.get(1).or(found.get(2))?.as_str().parse().ok().map(Self::Scale);
        }
        if let Some(found) = octave.captures(line) {
            let count = found[2].parse().ok();
            return match &found[1] {
                "rows" => Some(Self::Shape { rows: count, columns: None }),
                "columns" => Some(Self::Shape { rows: None, columns: count }),
                "nnz" => count.map(Self::Entries),
                "ndims" => Some(Self::Dimensions),
                _ if found[2].ends_with("diagonal matrix") => Some(Self::Diagonal),
                _ if found[2].starts_with("sparse ") => Some(Self::Sparse),
                _ => Some(Self::OtherType),
            };
        }
        let line = is_prose.then_some(line)?;
        if words.is_match(&shape.replace_all(line, " ")) {
            return Some(Self::DoubtfulScale);
        }
        shape.captures(line).map(|found| Self::Shape {
            rows: found[1].parse().ok(),
            columns: found[2].parse().ok(),
        })
    }
}

/// The row, the column and the value in a line such as `(2,1) 0.5`, as MATLAB, Octave and SciPy
/// display a sparse matrix. It would otherwise be read as two complex numbers.
pub fn displayed_entry(line: &str) -> Option<[&str; 3]> {
    let (index, value) = line.trim().strip_prefix('(')?.split_once(')')?;
    let ((i, j), value) = (index.split_once(',')?, value.trim_start());
    let value = value.strip_prefix("->").unwrap_or(value).trim_start();
    let are_indices = [i, j].iter().all(|k| k.trim().parse::<usize>().is_ok());
    (are_indices && value.parse::<f64>().is_ok()).then_some([i.trim(), j.trim(), value])
}
