//! A matrix in any layout is read as itself, or refused as ambiguous. It is never another.

use anyhow::Result;
use clap::ValueEnum;
use ndarray::Array2;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use super::{config, options};
use crate::formats::parse;
use crate::options::{Layout, name};
use crate::request::Request;
use crate::{Entries, Keeping, Role};

const MOST: usize = 24;
const LABELS: [&str; MOST] = [
    "% fat",
    "# of visits",
    "total # of visits",
    "!x",
    "//y",
    "#1",
    "%",
    "age",
    "New York",
    "Größe",
    "a-b",
    "0.5-1.0",
    "x1",
    "e",
    "D",
    "i",
    "THETA(1)",
    "[2,]",
    "inf_rate",
    "1st",
    "N/A rate",
    "a.b",
    "=SUM",
    "'q'",
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Labels {
    None,
    Header,
    Left,
    Both,
    Right,
    Years,
}

#[derive(Clone, Debug)]
struct File {
    sigma: Array2<f64>,
    names: Vec<&'static str>,
    layout: Layout,
    labels: Labels,
    delimiter: char,
    /// The values on a line, and for triplets the first index.
    width: usize,
    flag: bool,
}

/// Small whole numbers are the entries most like indices, labels and sizes.
fn covariance(n: usize, x: &[i32], is_whole: bool) -> Array2<f64> {
    let off = |i: usize, j: usize| {
        f64::from(x[i.max(j) * MOST + i.min(j)]) / if is_whole { 1.0 } else { 8.0 }
    };
    let sum = |i: usize| (0..n).filter(|&j| j != i).map(|j| off(i, j).abs()).sum::<f64>();
    Array2::from_shape_fn(
        (n, n),
        |(i, j)| if i == j { sum(i) + 1.0 + off(i, i).abs() } else { off(i, j) },
    )
}

fn files() -> impl Strategy<Value = File> {
    let labels =
        [Labels::None, Labels::Header, Labels::Left, Labels::Both, Labels::Right, Labels::Years];
    let matrix =
        (prop_oneof![9 => 2..7_usize, 1 => 7..=MOST], vec(-1..4, MOST * MOST), any::<bool>());
    let names = subsequence(LABELS.to_vec(), MOST).prop_shuffle();
    let form = (
        select(Vec::from_iter(
            Layout::value_variants().iter().copied().filter(|&layout| layout != Layout::Diagonal),
        )),
        select(labels.to_vec()),
        select(&[',', ';', '\t', ' '][..]),
    );
    (matrix, names, form, 1..8_usize, any::<bool>()).prop_map(
        |((n, x, is_whole), names, (layout, labels, delimiter), width, flag)| File {
            sigma: covariance(n, &x, is_whole),
            names,
            layout,
            labels,
            delimiter,
            width,
            flag,
        },
    )
}

type Line = Vec<String>;

impl File {
    fn name(&self, k: usize) -> String {
        match self.names[k] {
            _ if self.labels == Labels::Years => (2019 + k).to_string(),
            // After a row's numbers, between spaces, it is two more of Fortran's.
            "0.5-1.0" if self.labels == Labels::Right => "0.5-1".into(),
            name if name.contains([self.delimiter, ' '])
                && (self.delimiter != '\t' || self.labels == Labels::Right) =>
            {
                format!("\"{name}\"")
            }
            name => name.into(),
        }
    }

    fn entry(&self, i: usize, j: usize) -> String {
        self.sigma[(i, j)].to_string()
    }

    fn rows(&self) -> Vec<Line> {
        let (n, labels) = (self.sigma.nrows(), self.labels);
        let corner = match labels {
            Labels::Both if self.delimiter != ' ' && self.flag => Some(""),
            Labels::Both | Labels::Years => Some("var"),
            _ => None,
        };
        let header = corner.map(String::from).into_iter().chain((0..n).map(|k| self.name(k)));
        let row = |i: usize| {
            let cell = |j| match self.layout {
                Layout::Lower if j > i => None,
                Layout::Upper if j < i => (self.delimiter != ' ').then(String::new),
                _ => Some(self.entry(i, j)),
            };
            let label = |is_there: bool| is_there.then(|| self.name(i)).into_iter();
            let left = label(corner.is_some() || labels == Labels::Left);
            left.chain((0..n).filter_map(cell)).chain(label(labels == Labels::Right)).collect()
        };
        let has_header = corner.is_some() || labels == Labels::Header;
        has_header.then(|| header.collect()).into_iter().chain((0..n).map(row)).collect()
    }

    fn triplets(&self) -> Vec<Line> {
        let (n, is_counted) = (self.sigma.nrows(), self.layout == Layout::Coordinate);
        let key = |k: usize| match self.labels {
            Labels::Both | Labels::Years if !is_counted => self.name(k),
            _ => (k + self.width % 2).to_string(),
        };
        let pairs =
            (0..n).flat_map(|i| (0..if self.flag { n } else { i + 1 }).map(move |j| (i, j)));
        let lines = Vec::from_iter(pairs.map(|(i, j)| vec![key(i), key(j), self.entry(i, j)]));
        let sizes = is_counted.then(|| [n, n, lines.len()].map(|k| k.to_string()).to_vec());
        sizes.into_iter().chain(lines).collect()
    }

    fn lines(&self) -> Vec<Line> {
        let n = self.sigma.nrows();
        let part = |k: usize| match self.layout {
            Layout::Packed => 0..k + 1,
            Layout::PackedColumns => k..n,
            _ => 0..n,
        };
        let values = Vec::from_iter((0..n).flat_map(|i| part(i).map(move |j| self.entry(i, j))));
        let wrapped = values.chunks(self.width).map(<[_]>::to_vec);
        match self.layout {
            Layout::Diagonal => unreachable!("it cannot hold these matrices"),
            Layout::Full | Layout::Lower | Layout::Upper => self.rows(),
            Layout::Triplets | Layout::Coordinate => self.triplets(),
            Layout::Values => [vec![n.to_string()]].into_iter().chain(wrapped).collect(),
            Layout::Packed | Layout::PackedColumns => wrapped.collect(),
        }
    }

    /// Whether its first line says how large it is.
    fn states_its_size(&self) -> bool {
        match self.layout {
            Layout::Full | Layout::Lower | Layout::Upper => {
                matches!(self.labels, Labels::Both | Labels::Years)
            }
            layout => matches!(layout, Layout::Values | Layout::Coordinate),
        }
    }

    fn text(&self, lines: &[Line]) -> String {
        lines.iter().map(|cells| cells.join(&self.delimiter.to_string()) + "\n").collect()
    }
}

fn read(text: &str, given: &str) -> Result<Entries> {
    let reading = options(&format!("--decimal point {given}"));
    let [dense, sparse] = [Keeping::Dense, Keeping::Sparse(1 << 20)].map(|keeping| {
        let request = Request::new(&reading, Role::Alone, keeping)?;
        Ok(parse(std::io::Cursor::new(text), &request)?.fit_for(&request)?.entries)
    });
    let square =
        |entries: &Result<Entries>| entries.as_ref().ok().cloned().map(Entries::into_complex);
    assert_eq!(square(&dense), square(&sparse), "with and without --sparse:\n{text}");
    dense
}

proptest! {
    #![proptest_config(config(6000))]

    #[test]
    fn it_is_the_same_matrix_or_an_ambiguity_that_the_option_settles(file in files()) {
        let (text, expected) = (file.text(&file.lines()), Entries::Real(file.sigma.clone()));
        match read(&text, "") {
            Ok(found) => prop_assert_eq!(&found, &expected, "\n{}", text),
            Err(error) => prop_assert!(format!("{error:#}").contains("--layout"), "{error:#}\n{text}"),
        }
        let asked = read(&text, &format!("--layout {}", name(&file.layout)));
        prop_assert_eq!(asked.map_err(|error| format!("{error:#}")), Ok(expected), "\n{}", text);
    }

    #[test]
    fn a_lost_line_is_noticed_where_the_size_is_stated(
        file in files().prop_filter("it must state its size", File::states_its_size),
        lost in any::<prop::sample::Index>(),
    ) {
        let mut lines = file.lines();
        lines.remove(1 + lost.index(lines.len() - 1));
        // One number, or one and then two, are a whole triangle.
        prop_assume!(lines.len() > 2 || file.layout != Layout::Values);
        let text = file.text(&lines);
        prop_assert!(read(&text, "").is_err(), "\n{}", text);
    }
}
