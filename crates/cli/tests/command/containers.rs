//! Compressed files and NumPy's archives.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use crate::bad_input::refused;
use crate::common::{Folder, market, npy};
use crate::forms::same;

const TEXT: &str = "4,1,0\n1,3,0\n0,0,2\n";

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut out = flate2::write::GzEncoder::new(Vec::new(), Default::default());
    out.write_all(bytes).unwrap();
    out.finish().unwrap()
}

fn bzip2(bytes: &[u8]) -> Vec<u8> {
    let mut out = bzip2::write::BzEncoder::new(Vec::new(), Default::default());
    out.write_all(bytes).unwrap();
    out.finish().unwrap()
}

fn array(shape: &str, values: &[i32]) -> Vec<u8> {
    npy("<i4", "False", shape, values.iter().flat_map(|x| x.to_le_bytes()))
}

fn list(values: &[i32]) -> Vec<u8> {
    array(&format!("({},)", values.len()), values)
}

fn dense(scale: i32) -> Vec<u8> {
    array("(3, 3)", &[4, 1, 0, 1, 3, 0, 0, 0, 2].map(|x| scale * x))
}

fn npz(arrays: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let mut out = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in arrays {
        out.start_file(format!("{name}.npy"), SimpleFileOptions::default()).unwrap();
        out.write_all(bytes).unwrap();
    }
    out.finish().unwrap().into_inner()
}

fn scipy(format: &str, arrays: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let head = [("format", npy("|S3", "False", "()", format.bytes())), ("shape", list(&[3, 3]))];
    npz(&[&head, arrays].concat())
}

fn csr(indices: &[i32], pointers: &[i32]) -> [(&'static str, Vec<u8>); 3] {
    [("data", list(&[4, 1, 1, 3, 2])), ("indices", list(indices)), ("indptr", list(pointers))]
}

#[test]
fn any_format_may_be_compressed() {
    let coordinate = market("coordinate real symmetric", "3 3 4/1 1 4/2 1 1/2 2 3/3 3 2");
    let forms = [TEXT.into(), coordinate.into(), dense(1), npz(&[("a", dense(1))])];
    for pack in [gzip, bzip2] {
        same(TEXT, forms.iter().map(|form| pack(form)));
        same(TEXT, [[pack(&TEXT.as_bytes()[..8]), pack(&TEXT.as_bytes()[8..])].concat()]);
        let whole = pack(TEXT.as_bytes());
        refused(&whole[..whole.len() - 3], &["damaged or truncated"]);
        refused(pack(&whole), &["compressed twice"]);
    }
}

#[test]
fn scipys_formats_are_read_dense_and_sparse() {
    let rows = csr(&[0, 1, 0, 1, 2], &[0, 2, 4, 5]);
    let forms = [
        scipy("csr", &rows),
        scipy("csc", &rows),
        scipy(
            "coo",
            &[
                ("data", list(&[3, 1, 3, 2, 1])),
                ("row", list(&[0, 1, 1, 2, 0])),
                ("col", list(&[0, 0, 1, 2, 0])),
            ],
        ),
        scipy(
            "dia",
            &[("data", array("(2, 3)", &[4, 3, 2, 1, 0, 99])), ("offsets", list(&[0, -1]))],
        ),
        scipy(
            "bsr",
            &[
                ("data", array("(3, 1, 3)", &[4, 1, 0, 1, 3, 0, 0, 0, 2])),
                ("indices", list(&[0; 3])),
                ("indptr", list(&[0, 1, 2, 3])),
            ],
        ),
    ];
    same(TEXT, &forms);
    let folder = Folder::new();
    let mtx = market("coordinate real symmetric", "3 3 4/1 1 4/2 1 1/2 2 3/3 3 2");
    let expected = folder.write("a", gzip(mtx.as_bytes())).ok("fwd --sparse a a");
    for form in &forms[..3] {
        assert_eq!(folder.write("a", form).ok("fwd --sparse a a"), expected);
    }
    refused(scipy("csr", &csr(&[0, 1, 0, 1, 3], &[0, 2, 4, 5])), &["value 5 lies outside"]);
    refused(scipy("csr", &csr(&[0, 1, 0, 1, 2], &[0, 4, 2, 5])), &["pointers"]);
    refused(scipy("csr", &csr(&[0, 1], &[0, 2, 4, 5])), &["\"indices\"", "must have 5"]);
}

#[test]
fn the_option_chooses_among_arrays() {
    same(TEXT, [npz(&[("mean", list(&[1, 2, 3])), ("cov", dense(1))])]);
    let (folder, both) = (Folder::new(), npz(&[("prior", dense(2)), ("cov", dense(1))]));
    refused(&both, &["--array", "\"prior\", \"cov\""]);
    folder.write("both", both).write("cov", TEXT).write("prior", dense(2));
    assert_eq!(folder.ok("fwd both eye.csv --array cov"), folder.ok("fwd cov eye.csv"));
    assert_eq!(folder.ok("fwd both both --array cov,prior"), folder.ok("fwd cov prior"));
    folder.refused("check both --array other", &["no array \"other\""]);
}

#[test]
fn a_small_file_cannot_unpack_without_end() {
    let folder = Folder::new();
    // A gibibyte or so each, in members that are all the same.
    for line in ["\n", "# a comment\n", "a title\n", "0\n", "1,2,3\n", "0,", " "] {
        let member = gzip(line.repeat((1 << 20) / line.len()).as_bytes());
        folder.write("a", member.repeat(1000)).refused("check a --max-size 100", &["limit"]);
    }
    let huge = npy("<f8", "False", "(100000, 100000)", []);
    refused(npz(&[("a", huge)]), &["--max-size"]);
    refused(scipy("coo", &[("data", npy("<f8", "False", "(4000000000,)", []))]), &["limit"]);
    let many = market("coordinate real general", "3 3 4000000000/1 1 1");
    folder.write("a", gzip(many.as_bytes())).refused("check --sparse a", &["--memory-limit"]);
}

#[test]
fn the_one_matrix_of_a_tar_archive_is_read() {
    let tar = |files: &[(&str, &str)]| {
        let mut archive = tar::Builder::new(Vec::new());
        for (name, text) in files {
            let mut header = tar::Header::new_gnu();
            header.set_size(text.len() as u64);
            archive.append_data(&mut header, name, text.as_bytes()).unwrap();
        }
        archive.into_inner().unwrap()
    };
    let download =
        tar(&[("a/a_b.mtx", "1"), ("a/._a.mtx", "?"), ("a/a.mtx", TEXT), ("a/a.txt", "Notes")]);
    same(TEXT, [gzip(&download), tar(&[("README.txt", "Notes"), ("sigma.txt", TEXT)])]);
    refused(&download[..2570], &["truncated"]);
    let (folder, both) = (Folder::new(), tar(&[("a.csv", "1"), ("b.csv", TEXT)]));
    refused(&both, &["--array", "\"a.csv\", \"b.csv\""]);
    folder.write("both", both).write("b", TEXT);
    assert_eq!(folder.ok("fwd both b --array b.csv"), folder.ok("fwd b b"));
    folder.refused("check both --array c.csv", &["--array"]);
}

#[test]
fn boeing_files_are_read_by_their_formats() {
    let file = |kind: &str, formats: &str, rest: &str| {
        format!(
            "{:80}\n 3 1 1 1\n{kind}   3   3   4   0\n{formats}\n{}\n",
            "",
            rest.replace('/', "\n")
        )
    };
    let lower = |formats, values: &str| file("RSA", formats, &format!("1345/1223/{values}"));
    same(
        TEXT,
        [
            lower("(4I1) (4I1) (3D7.1)", "4.0D+001.0D+003.0D+00/2.0E 00"),
            lower("(4I1) (4I1) (1P,4F4.1)", "40.0 10. 300 20."),
        ],
    );
    same(
        "4,1j,0\n-1j,3,0\n0,0,2",
        [file("cha", "(4I2) (4I2) (8F3.0)", "1 2 4 5/1 1 2 3/4 0 0 1 3 0 2 0")],
    );
    refused(lower("(4I1) (4I1) (3F3.0)", "4 1 3"), &["truncated", "3 of 4 values"]);
    refused(lower("(4I1) (4I1) (4F3.0)", " 4. 1. 3."), &["line 7", "fewer than 4"]);
    refused(file("RSA", "(4I1) (4I1) (4F3.0)", "1435/1223/4 1 3 2"), &["pointers"]);
    refused(file("PSA", "(4I1) (4I1)", "1345/1223"), &["Boeing pattern", "scipy.io.mmwrite"]);
    refused(market("coordinate pattern symmetric", "1 1 1/1 1"), &["Market pattern", "mmwrite"]);
    refused("MATLAB 5.0 MAT-file", &[".mat file", "scipy.io.loadmat"]);
}
