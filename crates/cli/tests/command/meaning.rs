//! Lines and labels that change what a file's values mean.

use crate::bad_input::refused;
use crate::common::{Folder, SIGMA};
use crate::forms::same;

fn lines(text: &str) -> String {
    text.replace('/', "\n")
}

#[test]
fn displays_and_saves_of_other_programs_are_one_matrix() {
    same(
        SIGMA,
        [
            "A =//   1.0e+01 *//.4 .2 -.1/.2 .5 .05/-.1 .05 .425",
            "1.0e+01 *,,/.4,.2,-.1/.2,.5,.05/-.1,.05,.425",
            "  1.0e+01 */(1,1) .4/(2,1) .2/(3,1) -.1/(2,2) .5/(3,2) .05/(3,3) .425",
            "  (0, 0)\t4/  (1, 0)\t2/  (2, 0)\t-1/  (1, 1)\t5/  (2, 1)\t.5/  (2, 2)\t4.25",
            "level_0,level_1,0/a,a,4/b,a,2/b,b,5/c,a,-1/c,b,.5/c,c,4.25",
            "3×3 Matrix{Float64}:/4 2 -1/2 5 .5/-1 .5 4.25",
            "A 10 x 10 grid/4 2 -1/2 5 .5/-1 .5 4.25",
            "x1,x10,cells (×10^9)/4,2,-1/2,5,.5/-1,.5,4.25",
            ",c,a,b/a,-1,4,2/b,.5,2,5/c,4.25,-1,.5",
        ]
        .map(lines),
    );
}

#[test]
fn what_may_change_the_values_is_never_skipped() {
    for (text, words) in [
        ("Covariances (x 10^-3)/4 2/2 5", "line 1: it may scale the values"),
        ("4,2/2,5/All entries are multiplied by 100.", "line 3: it may scale the values"),
        ("4 2 -1/1e2 */2 5 .5/-1 .5 4.25", "line 2: it scales only some"),
        ("1e308 */4 2/2 5", "too large"),
        ("# rows: 6/# columns: 1/4/2/5/-1/.5/4.25", "give --layout packed"),
        ("height,mass/4,2/5,-1/.5,4.25", "give --layout packed"),
        ("10,4.5,2.25/5,2.25,5.5", "numbers as labels"),
        ("# type: diagonal matrix/# rows: 4/# columns: 4/4/1/9", "the diagonal has 3 values"),
        (
            "# type: sparse matrix/# nnz: 3/# rows: 2/# columns: 2/1 1 4/2 2 5",
            "3 entries are declared",
        ),
        ("# type: sparse matrix/# rows: 3/# columns: 3/1 1 4/2 2 5", "no entry (3, 3)"),
        (
            "# type: sparse matrix/1 1 4/# type: sparse matrix/2 2 5",
            "a second of Octave's variables",
        ),
        ("a,a,4/b,a,NA/b,b,5/c,c,4", "line 2: the value is missing"),
    ] {
        refused(lines(text), &[words]);
    }
    let folder = Folder::new();
    folder.write("a", format!("In units of 1e-3\n{SIGMA}"));
    assert_eq!(folder.ok("fwd a eye.csv --layout full"), folder.ok("fwd sigma.csv eye.csv"));
}

#[test]
fn two_files_are_matched_by_their_labels() {
    let folder = Folder::new();
    let expected = folder.write("x", "1,2,3\n2,4,5\n3,5,6").ok("fwd sigma.csv x");
    let (named, numbered) =
        (",a,b,c/a,4/b,2,5/c,-1,.5,4.25", ",7,8,9/7,4,2,-1/8,2,5,.5/9,-1,.5,4.25");
    for (sigma, direction) in [
        (named, "c,6/a,3,1/b,5,2,4"),
        (named, "c,a,b/6,3,5/3,1,2/5,2,4"),
        (named, "p,1/q,2,4/r,3,5,6"),
        ("a b c/4 2 -1/2 5 .5/-1 .5 4.25", "c c 6/a c 3/b c 5/a a 1/a b 2/b b 4"),
        (numbered, ",9,7,8/9,6,3,5/7,3,1,2/8,5,2,4"),
    ] {
        folder.write("a", lines(sigma)).write("b", lines(direction));
        assert_eq!(folder.ok("fwd a b"), expected, "{direction}");
    }
    folder.write("a", lines(named));
    folder
        .write("b", lines("b,1/a,2,4/z,3,5,6"))
        .refused("fwd a b", &["b is row 1 here but row 2"]);
    folder
        .write("b", lines("c,6/a,3,1/b,5,2,4"))
        .refused("rev a b --gradient triangle", &["another factor"]);
}

#[test]
fn sparse_triplets_have_any_order_and_may_be_summed() {
    let folder = Folder::new();
    let chain = (1..=30_000).map(|k| format!("{k} {k} 4\n{} {k} 1\n", k.max(2) - 1));
    folder.write("chain", String::from_iter(chain).replacen("1 1 1\n", "", 1));
    assert!(folder.ok("check --sparse chain").contains("30000"));
    folder.write("twice", lines("1 1 4/2 2 2/2 1 1/1 2 1/2 2 3")).write("once", "4,1\n1,5");
    folder.refused("fwd --sparse twice once", &["given twice"]);
    assert_eq!(
        folder.ok("fwd --sparse twice once --layout triplets"),
        folder.ok("fwd --sparse once once")
    );
}
