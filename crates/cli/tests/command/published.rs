//! The files in `tests/inputs`, each made up in a form that people publish.

use std::fs;

use crate::common::Folder;

const READ: &[&str] = &[
    "matlab_scale.txt",
    "stacked.csv",
    "both_triangles.mtx",
    "padded.csv.gz",
    "coords.npz",
    "spaced_banner.mtx",
    "named.csv",
    "triplets_from_0.txt",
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

const REFUSED: &[(&str, &[&str])] = &[
    ("bad_first_triplet.csv", &["line 2: the value is missing"]),
    ("missing_triplet.csv", &["line 2: the value is missing"]),
    (
        "numeric_header.csv",
        &["2×2 matrix with numbers as labels, give --layout full", "packed triangle of order 3"],
    ),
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
        let dense = numbers(&gradient(&folder, file));
        // Matrix Market goes by columns, which are the rows of this gradient.
        let list = gradient(&folder, &format!("--sparse {file}"));
        let sparse =
            list.lines().skip(2).map(|line| line.rsplit(' ').next().unwrap().parse().unwrap());
        for found in [dense, sparse.collect()] {
            let are_close = found.iter().zip(&want).all(|(x, y)| (x - y).abs() < 1e-14);
            assert!(found.len() == 16 && are_close, "{file}: {found:?}");
        }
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
fn fortrans_formats_are_read_as_fortran_reads_them() {
    let folder = inputs();
    let touching = folder.read("spaces_in_group.rb").replace("(5(1X,F9.3))", "(5(1X,F4.1,1X))");
    let (header, _) = touching.trim_end().rsplit_once('\n').unwrap();
    folder.write("touching.rb", format!("{header}\n|  40||-1.0||.5+1|| -20||6.E0|\n"));
    for name in
        ["least_digits", "scale_in_group", "spaces_in_group", "exponent_no_letter", "touching"]
    {
        assert_eq!(
            folder.ok(&format!("fwd {name}.rb sigma.csv")),
            folder.ok("fwd sigma.csv sigma.csv")
        );
    }
}

#[test]
fn a_triplet_with_no_value_is_not_taken_for_a_title() {
    let (folder, rest) = (Folder::new(), "i,i,4\nj,j,5\nk,j,-2\nk,k,6");
    for (first, line) in [("j,i,n/a", 1), ("j,i,?", 1), ("i,j,x\nj,i,", 2), ("i,j,x\nj,i,oops", 2)]
    {
        folder.write("list.csv", format!("{first}\n{rest}"));
        folder.refused("check list.csv", &[&format!("line {line}: the value is missing")]);
    }
    folder.write("list.csv", format!("i,j,x\n{rest}")).ok("check list.csv");
}

#[test]
fn each_refusal_names_its_cause() {
    let folder = inputs();
    for (file, words) in REFUSED {
        folder.refused(&format!("check {file}"), words);
        folder.refused(&format!("check --sparse {file}"), words);
    }
}

#[test]
fn the_second_file_is_what_it_says() {
    let folder = inputs();
    folder
        .write("last", "0\n0,0\n0,0,0\n0,0,0,1")
        .write("eye", "1 1 1\n2 2 1\n3 3 1\n4 4 1\n5 5 1");
    folder.write("diagonal", "4,0,0\n0,1,0\n0,0,9").write("square", "4.5,2.25\n2.25,5.5");
    for (files, meant, note) in [
        ("named.csv named_dot_reversed.csv", "good.csv last", "matched by label"),
        ("four_eye.csv octave_speye.txt", "four_eye.csv eye", "triplets"),
        ("octave_diagonal.txt octave_diagonal.txt", "diagonal diagonal", "diagonal"),
        ("numeric_header.csv square --layout full", "square square", "header"),
    ] {
        let ran = folder.run(&format!("fwd {files}"));
        assert!(ran.out == folder.ok(&format!("fwd {meant}")) && ran.err.contains(note), "{ran:?}");
        assert!(folder.run(&format!("fwd --sparse {files}")).err.contains(note));
    }
    let quarter = numbers(&folder.ok("fwd four_eye.csv octave_speye.txt"));
    assert!(quarter.iter().enumerate().all(|(k, &x)| x == if k % 6 == 0 { 0.25 } else { 0.0 }));
}

#[test]
fn the_public_files_are_read() {
    let Some(matrices) = std::env::var_os("CHOLDIFF_MATRICES") else {
        return eprintln!("skipped the public matrices: CHOLDIFF_MATRICES is not set");
    };
    let folder = Folder::new();
    for name in ["lund_a.rsa", "lund_a.mtx", "bcsstk01.rb", "mhd1280b.tar.gz"] {
        folder.write(name, fs::read(std::path::Path::new(&matrices).join(name)).unwrap());
    }
    let [found, expected] =
        ["rsa", "mtx"].map(|kind| numbers(&folder.ok(&format!("fwd lund_a.{kind} lund_a.{kind}"))));
    let largest = expected.iter().fold(0.0, |most, x| x.abs().max(most));
    assert!(
        found.len() == 147 * 147
            && found.iter().zip(expected).all(|(x, y)| (x - y).abs() < 1e-7 * largest)
    );
    for (file, order) in [("bcsstk01.rb", "48"), ("mhd1280b.tar.gz", "1280")] {
        let report = folder.ok(&format!("check --sparse {file}"));
        assert!(report.contains(order) && report.ends_with("All passed.\n"), "{report}");
    }
}
