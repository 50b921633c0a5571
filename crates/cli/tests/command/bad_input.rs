//! Each refusal names the file, the line and the cause.

use crate::common::{Folder, market, npy};

#[track_caller]
pub fn refused(input: impl AsRef<[u8]>, words: &[&str]) {
    let folder = Folder::new();
    folder.write("bad.dat", input).write("out.csv", "precious");
    folder.refused("fwd bad.dat eye.csv -o out.csv", &[words, &["bad.dat: "]].concat());
    folder.refused("check bad.dat", words);
    assert_eq!(folder.read("out.csv"), "precious");
    assert_eq!(folder.0.path().read_dir().unwrap().count(), 4);
}

#[test]
fn text() {
    refused("", &["empty"]);
    refused("a,b\n", &["no line holds"]);
    refused("4,1,0\n1,3\n0,0,2\n", &["line 2", "ragged", "2 entries, not 3"]);
    refused("4,1,0\n1,3,0,7\n0,0,2\n", &["line 2", "ragged", "4 entries, not 3"]);
    refused("4,1,0\n1,3,0\n0,0", &["line 3", "truncated"]);
    refused("4 1\n1", &["line 2", "truncated"]);
    refused("4,1,0\n1,3,0\n", &["2×3", "square"]);
    refused("1,2\n3,4\n5,6\n", &["3×2", "square"]);
    refused("4,1,0\n\n1,abc,0\n0,0,2\n", &["line 3", "\"abc\""]);
    refused("x,1,0\n1,3,0\n0,0,2\n", &["line 1", "\"x\""]);
    refused("4,1,0\n1,3,0\n#N/A,0,2\n", &["line 3", "#N/A"]);
    refused("4,1,0\nsome,more,text\n1,3,0\n0,0,2\n", &["line 2", "text"]);
    refused("4,1,0\n1,NaN,0\n0,0,2\n", &["line 2", "(2, 2)", "NaN"]);
    refused("NaN,1,0\n1,3,0\n0,0,2\n", &["line 1", "NaN"]);
    refused("4,nan\n1,3\n", &["line 1", "NaN"]);
    refused("4,1,0\n1,1e999,0\n0,0,inf\n", &["line 2", "1e999", "finite"]);
    refused("4,1,0\n1,,0\n0,0,2\n", &["line 2", "(2, 2)", "empty"]);
    refused("4;0,5;0\n0.5;3;0\n0;0;2\n", &["line 2", "--decimal"]);
    refused(b"PK\x03\x04", &["zip"]);
}

#[test]
fn the_matrix() {
    refused(
        "4,1,0.5\n1.1,3,0\n0,0,2\n",
        &["line 3", "not symmetric", "(3, 1) is 0.0 but (1, 3) is 0.5"],
    );
    refused("4,1j,0\n1j,3,0\n0,0,2\n", &["not Hermitian", "(2, 1)"]);
    refused("1,2,0\n2,1,0\n0,0,2\n", &["not positive definite", "2×2 minor"]);

    let folder = Folder::new();
    folder.write("small", "1,0\n0,1\n").write("upper", "1,1,1\n0,1,1\n0,0,1\n");
    folder.refused("fwd sigma.csv small", &["small", "2×2", "3×3"]);
    folder.refused("rev sigma.csv upper --gradient triangle", &["upper", "transpose"]);
    folder.refused("fwd absent eye.csv", &["absent"]);
    folder.write("rounded", "4,1.0000001,0\n1,3,0\n0,0,2\n").ok("fwd rounded eye.csv");
}

#[test]
fn matrix_market() {
    let sparse = |body| market("coordinate real symmetric", body);
    refused(sparse("3 3 3/1 1 4/2 2 3"), &["line 5", "truncated", "2 of 3"]);
    refused(sparse("3 3 1/1 1 4/2 2 3"), &["line 5", "more than"]);
    refused(sparse("3 3 1/4 1 4"), &["line 4", "\"4\""]);
    refused(sparse("3 3 1/1 1"), &["line 4", "2 fields"]);
    refused(sparse("3 3 1/1 1 nan"), &["line 4", "nan"]);
    refused(sparse("3 3 2/2 1 1/2 1 1"), &["line 5", "twice"]);
    refused(sparse("3 3 2/2 1 1/1 2 3"), &["twice", "with two values"]);
    refused(sparse("3 2 1/1 1 4"), &["line 3", "3×2"]);
    refused(sparse("3000000000 3000000000 1/1 1 4"), &["line 3", "--max-size"]);
    refused(market("coordinate pattern general", "1 1 1/1 1"), &["line 1", "pattern"]);
}

#[test]
fn numpy() {
    refused(npy("<f8", "False", "(3, 3)", [0; 20]), &["truncated", "2 of 9"]);
    refused(&npy("<f8", "False", "(3, 3)", [])[..30], &["truncated"]);
    refused(npy("<f8", "False", "(1, 1)", [0; 9]), &["more in the file"]);
    refused(npy("<f8", "False", "(1, 1)", [255; 8]), &["NaN"]);
    refused(npy("<f8", "False", "(9,)", [0; 72]), &["1 dimensions"]);
    refused(npy("<f8", "False", "(2, 3)", [0; 48]), &["2×3"]);
    refused(npy("|O", "False", "(3, 3)", []), &["dtype"]);
    refused(npy("<f8", "False", "(1000000, 1000000)", []), &["--max-size"]);
    refused(npy("<f8", "False", "(99999999999, 99999999999)", []), &["limit"]);
}

#[test]
fn the_size_limit_can_be_moved() {
    let folder = Folder::new();
    folder.refused("check sigma.csv --max-size 2", &["limit of 2"]);
    folder.ok("check sigma.csv --max-size 3");
    folder.refused("check --size 30000", &["--max-size"]);
    folder.write("huge", market("array real general", "2000000000 2000000000"));
    folder.refused("check huge --max-size 2000000000", &["memory"]);
}

#[test]
fn the_output_is_checked_before_any_work() {
    let folder = Folder::new();
    folder.refused("fwd absent absent -o out.xlsx", &["out.xlsx", ".npy"]);
    folder.refused("bench -o nowhere/out.csv", &["cannot write"]);
}
