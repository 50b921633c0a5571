//! What is written reads back, and nothing makes a reader panic.

use ndarray::Array2;
use num_complex::Complex64;
use proptest::collection::vec;
use proptest::num::f64::{NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::{config, options, parsed};
use crate::request::Request;
use crate::{Entries, Format, Keeping, Role, write};

fn matrices() -> impl Strategy<Value = Entries> {
    let number = prop_oneof![
        POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO,
        (-3000..3000).prop_map(|k| f64::from(k) / 8.0)
    ];
    (1..6_usize, vec(number, 50), any::<bool>()).prop_map(|(n, x, is_real)| {
        let a =
            Array2::from_shape_fn((n, n), |(i, j)| Complex64::new(x[5 * i + j], x[25 + 5 * i + j]));
        if is_real { Entries::Real(a.mapv(|z| z.re)) } else { Entries::Complex(a) }
    })
}

fn saved(format: Format, entries: &Entries) -> Vec<u8> {
    let mut bytes = Vec::new();
    write(&mut bytes, format, entries).unwrap();
    bytes
}

/// Does all that a command does with a file. An error is fine.
fn digest(bytes: &[u8]) {
    let sigma = parsed(b"1,0\n0,1", &options("")).unwrap();
    for given in ["", "--decimal comma --no-diagonal", "--layout packed --table 2 --drop-zero-rows"]
    {
        let reading = options(given);
        let roles = [Role::First, Role::Direction(&sigma), Role::Gradient(&sigma)];
        for (role, keeping) in roles
            .into_iter()
            .flat_map(|role| [(role, Keeping::Dense), (role, Keeping::Sparse(1 << 20))])
        {
            let request = &Request::new(&reading, role, keeping).unwrap();
            let read = crate::formats::parse(std::io::Cursor::new(bytes), request);
            if let Ok(matrix) = read.and_then(|matrix| matrix.fit_for(request)) {
                assert!(matrix.entries.stored().all(|entry| entry.1.is_finite()));
            }
        }
    }
}

const TOKENS: &[&str] = &[
    "1e2 *\n",
    "# type: sparse matrix\n",
    "# type: diagonal matrix\n",
    "# rows: 2\n",
    "t\n3 1 1 1\nrsa 2 2 2\n(3I2) (2I2) (2E4.1)\n",
    "0",
    "1",
    "2",
    "3",
    "1",
    "2",
    "\n",
    "\n",
    "\n",
    ",",
    ",",
    " ",
    " ",
    ";",
    "\t",
    "\r",
    ".",
    "-",
    "+",
    "e",
    "D",
    "j",
    "(",
    ")",
    "\"",
    "#",
    "a",
    "NA",
    "é",
    "−",
    "\u{feff}",
    "\u{a0}",
    "1,000",
    "99999999999999999999",
];

const BANNERS: &[&str] = &[
    "",
    "",
    "%%MatrixMarket matrix array real symmetric\n",
    "%%MatrixMarket matrix coordinate complex hermitian\n2 2 1\n",
    "label,backend,type,uplo,method,mode,threads,n,seconds,gflops,potrf_multiple,gemm_fraction\n",
];

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn what_is_written_reads_back_exactly(entries in matrices(), format in select(Format::ALL)) {
        let read = parsed(&saved(format.1, &entries), &options("")).unwrap().entries;
        let bits = |entries: Entries| entries.into_complex().mapv(|z| (z.re.to_bits(), (z.im + 0.0).to_bits()));
        prop_assert_eq!(bits(read), bits(entries));
    }

    #[test]
    fn dress_changes_no_entry(
        entries in matrices(),
        delimiter in select(&[',', ';', '\t', ' '][..]),
        title in select(&["", "# made today\n", "Covariance of returns\n\n"][..]),
        end in select(&["\n", "\r\n", "\r", "\n\n"][..]),
        (has_labels, is_utf16) in any::<(bool, bool)>(),
    ) {
        let plain = String::from_utf8(saved(Format::Delimited(delimiter), &entries)).unwrap();
        let label = |k: usize| if has_labels { format!("\"x {k}\"{delimiter}") } else { String::new() };
        let header: String = (0..entries.order()).map(label).collect();
        let rows: String = plain.lines().enumerate().map(|(k, row)| label(k) + row + end).collect();
        let text = format!("\u{feff}{title}{delimiter}{header}{end}{rows}");
        let wide: Vec<_> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let reading = &options("--decimal point");
        let read = parsed(if is_utf16 { &wide } else { text.as_bytes() }, reading).unwrap();
        prop_assert_eq!(read.entries.into_complex(), entries.into_complex());
    }

    #[test]
    fn no_damaged_file_panics(
        entries in matrices(),
        format in select(Format::ALL),
        edits in vec((any::<Index>(), any::<u8>(), select(TOKENS), 0..4), 1..4),
    ) {
        let mut bytes = saved(format.1, &entries);
        for (at, byte, token, edit) in edits {
            let at = at.index(bytes.len() + 1);
            let next = bytes.len().min(at + 1);
            match edit {
                0 => bytes.truncate(at),
                1 => drop(bytes.splice(at..next, [byte])),
                2 => drop(bytes.splice(at..next, token.bytes())),
                _ => drop(bytes.splice(at..at, token.bytes())),
            }
        }
        digest(&bytes);
    }

    #[test]
    fn no_text_panics(banner in select(BANNERS), tokens in vec(select(TOKENS), 0..30)) {
        digest((banner.to_owned() + &tokens.concat()).as_bytes());
    }

    #[test]
    fn no_table_panics(
        rows in vec(vec(select(&["0", "1", "2", "1", "2", "", "a", "NA", "1j", "%a", "3"][..]), 1..5), 1..6),
        delimiter in select(&[",", " "][..]),
    ) {
        digest(rows.iter().map(|row| row.join(delimiter) + "\n").collect::<String>().as_bytes());
    }
}
