//! The files in `tests/inputs`, each made up in a form that people publish.

use std::fs;

use crate::common::Folder;

const READ: [&str; 17] = [
    "good.csv",
    "percent_label_lower.csv",
    "hash_label_lower.csv",
    "order_then_values.txt",
    "triplets.txt",
    "triplets_named.txt",
    "no_banner.mtx",
    "packed_wrapped.txt",
    "s.mtx.gz",
    "s.mtx.bz2",
    "s.npz",
    "percent_label_full.csv",
    "hash_inside_label.csv",
    "named_numeric_index.csv",
    "header_from_1.csv",
    "zero_row.cov --drop-zero-rows",
    "two_tables.cov --table 1",
];

const REFUSED: [(&str, &[&str]); 7] = [
    ("lower_cut_short.csv", &["4 variables are named, but there are 3 rows"]),
    ("empty_first_cell.csv", &["line 1", "first cell is empty", "fractions"]),
    ("zero_row.cov", &["row 3 (FIXED, line 5) is all zero", "--drop-zero-rows"]),
    ("two_tables.cov", &["a second table starts at line 7", "--table"]),
    ("constant_variable.csv", &["line 3: row b has no numbers"]),
    ("stray_zero_column.csv", &["the matrix is 2×3 but must be square"]),
    (
        "no_diagonal_refused.txt",
        &["not positive definite", "diagonal may be missing", "--no-diagonal"],
    ),
];

fn inputs() -> Folder {
    let folder = Folder::new();
    for file in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/inputs")).unwrap() {
        let file = file.unwrap();
        folder.write(file.file_name().to_str().unwrap(), fs::read(file.path()).unwrap());
    }
    folder
}

fn gradient(folder: &Folder, file: &str) -> String {
    folder.ok(&format!("rev {file} l_bar.csv --gradient symmetric"))
}

fn numbers(csv: &str) -> Vec<f64> {
    csv.lines().flat_map(|line| line.split(',')).map(|x| x.parse().unwrap()).collect()
}

#[test]
fn each_form_gives_the_same_gradient() {
    let folder = inputs();
    let want = numbers(&folder.read("want.csv"));
    for file in READ {
        let found = numbers(&gradient(&folder, file));
        let are_close = found.iter().zip(&want).all(|(x, y)| (x - y).abs() < 1e-14);
        assert!(found.len() == 16 && are_close, "{file}: {found:?}");
    }
}

#[test]
fn the_other_matrices_are_those_that_were_meant() {
    let folder = inputs();
    for (file, meant) in [
        ("fortran_touching.txt", "4\n-1,3\n.5,-.75,2\n-.25,.2,-.1,1.5"),
        ("no_diagonal.txt --no-diagonal", "1\n.8,1\n.5,.7,1\n.3,.4,.6,1"),
        ("two_tables.cov --table 2", "8\n2,6\n1,1.5,4\n.5,.4,.2,3"),
    ] {
        assert_eq!(gradient(&folder, file), gradient(folder.write("meant", meant), "meant"));
    }
}

#[test]
fn each_refusal_names_its_cause() {
    let folder = inputs();
    REFUSED.iter().for_each(|(file, words)| folder.refused(&format!("check {file}"), words));
}
