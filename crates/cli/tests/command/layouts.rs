//! The layouts of text, what is said of them, and the options that choose.

use crate::bad_input::refused;
use crate::common::{Folder, SIGMA};
use crate::forms::same;

fn lines(text: &str) -> String {
    text.replace('/', "\n")
}

#[test]
fn the_samples_in_the_manual_are_one_matrix() {
    let manual = include_str!("../../../../docs/command.md");
    let rows = manual.lines().filter(|line| line.starts_with("| `") && line.contains("`<br>`"));
    let (folder, mut count) = (Folder::new(), 0);
    let expected = folder.write("a", "4,1\n1,3").ok("fwd a a");
    for cells in
        rows.map(|row| Vec::from_iter(row.split('|').map(|cell| cell.trim().replace('`', ""))))
    {
        let larger = folder.write("b", cells[3].replace("<br>", "\n")).run("fwd b b");
        let is_named = larger.err.contains(&format!("layout \"{}\"", cells[1]));
        assert!(if cells[1] == "full" { larger.err.is_empty() } else { is_named }, "{larger:?}");
        assert!(
            larger.out == expected || larger.out == folder.ok("fwd sigma.csv sigma.csv"),
            "{larger:?}"
        );
        count += 1;
    }
    assert_eq!(count, 8);
}

#[test]
fn more_forms_of_one_matrix() {
    same(
        SIGMA,
        [
            "3 4 2 -1 2 5 .5 -1 .5 4.25",
            "3 3/4 2/-1 2/5 .5/-1 .5/4.25",
            "Covariances/3/4 2 5 -1/.5 4.25",
            "4/2 5/-1 .5/4.25",
            "row,col,value/2,2,4.25/0,0,4/1,0,2/0,2,-1/1,1,5/2,1,.5",
            "1.0e0 1.0e0 4/2 1 2/2 2 5/3 1 -1/3 2 .5/3 3 4.25/Source: a report",
            "%a,%a,4/%a,NA,2/%a,c,-1/NA,NA,5/NA,c,.5/c,c,4.25",
            "4,2,-1,a/2,5,.5,b c/-1,.5,4.25,% d",
            "a b c/4 a/2 5 b/-1 .5 4.25 c",
            " 4.00 2.00-1.00/ 2.00 5.00 0.50/-1.00 0.50 4.25",
            "0.0-0.5 4/0.5-1.0 2 5/1.0-1.5 -1 .5 4.25",
            ",0.25,0.5,1/0.25,4,2,-1/0.5,2,5,.5/1,-1,.5,4.25",
            "Table 1/0,4/1,2,5/2,-1,.5,4.25",
            "#1,4/#2,2,5/#3,-1,.5,4.25",
            "Covariance of daily returns/4/2 5/-1 .5 4.25",
        ]
        .map(lines),
    );
}

#[test]
fn a_stated_size_must_agree() {
    for (text, words) in [
        ("a,b,c,d/4/2,5/-1,.5,4.25", "4 variables are named, but there are 3 rows"),
        ("age mass pulse height/4/2 5/-1 .5 4.25", "4 variables are named"),
        ("x a b c d/a 4/b 2 5/c -1 .5 4.25", "4 variables are named"),
        (",a,b/a,4/b,2,5/c,-1,.5,4.25", "2 variables are named, but there are 3 rows"),
        ("4/4/2,5/-1,.5,4.25", "the order is given as 4, but there are 3 rows"),
        ("4/4/2/-1/2/5/.5/-1", "16 values must follow, but 7 do"),
        ("3 3 4/1 1 4/2 1 2/2 2 5", "4 entries are declared, but 3 follow"),
        (",a,b,c/a,,,/b,,5,.5/c,,.5,4.25", "line 2: row a has no numbers"),
        (",a,b,c/a,inf/b,2,5/c,-1,.5,4.25", "line 2: \"inf\" is not a finite number"),
        (",a,b,%c/a,4/b,2,5/%c,-1,.5,4.25/Total,5,5.5,4.25", "line "),
        ("4/2,5/-1,.5,4.25/NA,NA,NA,NA", "line 4"),
        ("4/2,5/-1,.5,4.25/1,?,1,9", "line 4"),
        ("1 1 4/2 1 2/2 2 5/3 1 -1/3 2 .5", "no entry (3, 3)"),
        ("a a 4/b a 2/b b 5/c c 4/b a 1", "line 5: entry (b, a) is given twice"),
    ] {
        refused(lines(text), &[words]);
    }
}

#[test]
fn an_ambiguous_file_is_refused_until_the_layout_is_named() {
    let folder = Folder::new();
    folder.write("a", lines("1 1 4/2 1 1/2 2 3")).write("b", "4,1\n1,3");
    folder.refused("check a", &["--layout full (3×3) or --layout triplets (2×2)"]);
    let expected = folder.ok("fwd b b");
    for arguments in [
        "a b --layout triplets",
        "b a --layout triplets",
        "a a --layout triplets",
        "b a --layout full,triplets",
    ] {
        assert_eq!(folder.ok(&format!("fwd {arguments}")), expected);
    }
    folder.refused("check b --layout triplets", &["does not fit --layout triplets"]);
    folder.refused("check a --layout full,full", &["2 values"]);
}

#[test]
fn notes_tell_what_was_left_out_even_before_an_error() {
    let folder = Folder::new();
    let ran =
        folder.write("a", lines("a,4,2,-1/#old,1,1,1/b,2,5,.5/c,-1,.5,4.25")).run("fwd a eye.csv");
    assert!(
        ran.out == folder.ok("fwd sigma.csv eye.csv") && ran.err.contains("line 2 looks like part")
    );
    folder
        .write("a", lines(",1,2/1,4,1/2,1,3"))
        .refused("fwd a eye.csv", &["taken as labels", "2×2"]);
}

#[test]
fn the_second_file_follows_the_first() {
    let folder = Folder::new();
    let expected = folder.write("a", "4,1\n1,3").write("b", "1,0\n0,2").ok("fwd a b");
    folder.write("a", lines("x,4,1/y,1,3")).write("b", lines("y y 2/x x 1"));
    assert_eq!(folder.ok("fwd a b"), expected);
    folder.write("a", lines("4,0,1/0,0,0/1,0,3")).write("b", lines("1,7,0/7,7,7/0,7,2"));
    assert_eq!(folder.ok("fwd a b --drop-zero-rows"), expected);
}

#[test]
fn any_triangle_may_lack_its_diagonal() {
    let folder = Folder::new();
    let expected = folder.write("a", lines("1/.5,1/.2,.4,1")).ok("fwd a eye.csv");
    for text in
        [",a,b,c/a/b,.5/c,.2,.4", ",a,b,c/a,,.5,.2/b,,,.4", ".5/.2/.4", "b a .5/c a .2/c b .4"]
    {
        let text = lines(text).replace("b a .5", "a b .5");
        assert_eq!(folder.write("a", text).ok("fwd a eye.csv --no-diagonal"), expected);
    }
    folder.refused("check sigma.csv --no-diagonal", &["both are filled"]);
}

#[test]
fn long_files_are_read_like_short_ones() {
    let n = 90_usize;
    let entry = |i: usize, j: usize| if i == j { 9.5 } else { 1.0 / (2 + i * j + i + j) as f64 };
    let text = |line: &dyn Fn(usize, usize) -> String| {
        (0..n * n).map(|k| line(k / n, k % n)).collect::<String>()
    };
    let end = |is_last: bool| if is_last { '\n' } else { ' ' };
    let lower = |line: &dyn Fn(usize, usize) -> String| {
        text(&|i, j| if j <= i { line(i, j) } else { String::new() })
    };
    let folder = Folder::new();
    let expected = folder
        .write("full", text(&|i, j| format!("{}{}", entry(i, j), end(j + 1 == n))))
        .ok("fwd full full");
    for form in [
        format!("{n}\n{}", text(&|i, j| format!("{}\n", entry(i, j)))),
        lower(&|i, j| format!("{}\n\n", entry(i, j))),
        lower(&|i, j| format!("{}{}", entry(i, j), end(j == i || j % 6 == 5))),
        lower(&|i, j| format!("{} {} {}\n", n - j, n - i, entry(n - 1 - i, n - 1 - j))),
        text(&|i, j| format!("v{i},v{j},{}\n", entry(i, j))),
    ] {
        folder.write("a", form);
        assert!(folder.ok("fwd a full") == expected && folder.ok("fwd full a") == expected);
    }
}
