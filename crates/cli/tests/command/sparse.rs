//! `--sparse`, against the dense commands.

use crate::common::{Folder, market};

const RING: &str = "4 4 8/1 1 4/2 1 1/4 1 -1/2 2 5/3 2 2/3 3 6/4 3 0.5/4 4 3";

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("ring.mtx", market("coordinate real symmetric", RING));
    folder.write(
        "x.mtx",
        market("coordinate complex general", "4 4 4/1 1 1 0/3 1 2 -1/4 2 1 3/4 4 -1 0"),
    );
    folder
}

/// The numbers of a Matrix Market file of order 4, after its sizes.
fn numbers(text: &str) -> Vec<Vec<f64>> {
    text.lines().skip(2).map(|line| line.split(' ').map(|x| x.parse().unwrap()).collect()).collect()
}

#[test]
fn the_results_are_the_dense_ones_on_the_pattern() {
    let folder = folder();
    for (command, count) in [
        ("fwd", 10),
        ("rev --gradient triangle", 8),
        ("rev --gradient symmetric", 12),
        ("rev --gradient mirrored", 12),
    ] {
        folder.ok(&format!("{command} ring.mtx x.mtx -o dense.mtx"));
        folder.ok(&format!("{command} --sparse ring.mtx x.mtx -o sparse.mtx"));
        let (dense, sparse) =
            (numbers(&folder.read("dense.mtx")), numbers(&folder.read("sparse.mtx")));
        assert_eq!(sparse.len(), count, "{command}");
        for entry in sparse {
            let expected = &dense[(entry[0] + 4.0 * entry[1]) as usize - 5];
            assert!(
                (0..2).all(|k| (entry[2 + k] - expected[k]).abs() < 1e-14),
                "{command}: {entry:?}"
            );
        }
    }
}

#[test]
fn every_way_to_write_the_matrix_gives_the_same_result() {
    let folder = folder();
    let expected = folder.ok("fwd --sparse ring.mtx ring.mtx");
    for (kind, body, note) in [
        ("coordinate real general", RING, "mirrored"),
        (
            "coordinate real general",
            "4 4 8/1 1 4/1 2 1/1 4 -1/2 2 5/2 3 2/3 3 6/3 4 0.5/4 4 3",
            "mirrored",
        ),
        (
            "coordinate real symmetric",
            "4 4 9/4 4 3/1 1 3/1 2 1/4 1 -1/2 2 5/3 2 2/3 3 6/4 3 0.5/1 1 1",
            "summed",
        ),
        ("array real symmetric", "4 4/4/1/0/-1/5/2/0/6/0.5/3", ""),
    ] {
        let ran =
            folder.write("other.mtx", market(kind, body)).run("fwd --sparse other.mtx ring.mtx");
        assert!(ran.out == expected && ran.err.contains(note), "{ran:?}");
    }
}

#[test]
fn an_ordering_is_written_beside_its_factor() {
    let folder = folder();
    // Along Σ itself L̇ is L/2, whose first entry is the root of the first pivot.
    let l_dot =
        numbers(&folder.ok("fwd --sparse --ordering amd --permutation p.txt ring.mtx ring.mtx"));
    let rows =
        Vec::from_iter(folder.read("p.txt").lines().map(|row| row.parse::<usize>().unwrap()));
    assert_eq!(rows.iter().product::<usize>(), 24);
    assert!((l_dot[0][2] - [4.0_f64, 5.0, 6.0, 3.0][rows[0] - 1].sqrt() / 2.0).abs() < 1e-15);
}

#[test]
fn check_passes_past_the_dense_limit_and_can_fail() {
    let folder = folder();
    for arguments in [
        "ring.mtx --ordering metis",
        "ring.mtx --type c32",
        "--size 1",
        "--size 25000 --type f32",
        "--size 700 --type c64",
    ] {
        assert!(folder.ok(&format!("check --sparse {arguments}")).ends_with("All passed.\n"));
    }
    assert_eq!(folder.run("check --sparse --threshold 1e-9").code, Some(1));
    let Some(matrices) = std::env::var_os("CHOLDIFF_MATRICES") else { return };
    for name in ["lund_a.mtx", "494_bus.mtx", "1138_bus.mtx", "bcsstk16.mtx"] {
        assert!(
            folder
                .command("check --sparse")
                .arg(std::path::Path::new(&matrices).join(name))
                .output()
                .unwrap()
                .status
                .success()
        );
    }
}

#[test]
fn bad_input_is_named_and_leaves_the_output_alone() {
    let folder = folder();
    folder.write("out.mtx", "kept");
    for (kind, body, words) in [
        ("real symmetric", "4 4 3/1 1 1/2 2 1/4 4 1", "(3, 3) is missing"),
        ("real symmetric", "2000000000 2000000000 1/1 1 1", "(2, 2) is missing"),
        ("real symmetric", "4 4 99999999999/1 1 1", "truncated"),
        ("real symmetric", "4 4 4/1 1 1/2 2 1/3 3 -1/4 4 1", "pivot of row 3"),
        ("real symmetric", "4 4 1/5 1 1", "line 4"),
        ("real symmetric", "4 4 2/1 1 1e308/1 1 1e308", "overflows"),
        ("real symmetric", "4 4 2/2 1 1/1 2 2", "both triangles, with two values"),
        ("real symmetric", "4 4 3/2 1 1/1 2 1/3 1 1", "though others are not"),
        ("real general", "2 2 4/1 1 4/2 2 4/2 1 1/1 2 2", "not symmetric"),
        ("real general", "2 2 2/1 1 4/2 2 4", "is 4×4, but bad.mtx is 2×2"),
    ] {
        folder.write("bad.mtx", market(&format!("coordinate {kind}"), body));
        folder.refused("fwd --sparse bad.mtx ring.mtx -o out.mtx", &["bad.mtx", words]);
    }
    folder
        .refused("fwd --sparse ring.mtx ring.mtx --memory-limit 8 -o out.mtx", &["--memory-limit"]);
    folder.refused("fwd --sparse ring.mtx ring.mtx -o out.csv", &["mtx"]);
    folder.refused("fwd ring.mtx ring.mtx --ordering amd", &["--sparse"]);
    assert_eq!(folder.read("out.mtx"), "kept");
}

#[test]
fn a_check_says_how_many_digits_to_expect() {
    let folder = folder();
    assert!(folder.ok("check --sparse ring.mtx").contains("expect 15 correct digits or more"));
    // The same correlation, between variables in like units and in very different ones.
    for (name, entries) in [("like", "1 1 1/2 1 0.5/2 2 1"), ("unlike", "1 1 1e-8/2 1 0.5/2 2 1e8")]
    {
        folder.write(name, market("coordinate real symmetric", &format!("2 2 3/{entries}")));
        for command in ["check", "check --sparse"] {
            assert!(folder.ok(&format!("{command} {name}")).contains("expect 15 correct digits"));
        }
    }
    // A random walk's precision, which is singular but for its last bit.
    let walk = "3 3 5/1 1 1/2 1 -1/2 2 2/3 2 -1/3 3 1.0000000000000002";
    folder.write("walk.mtx", market("coordinate real symmetric", walk));
    assert!(
        folder
            .ok("check --sparse --ordering natural walk.mtx")
            .contains("singular to working precision")
    );
}
