//! What `fwd`, `rev` and `check` give.

use std::process::Stdio;

use crate::common::{Folder, HERMITIAN};

#[test]
fn each_form_of_the_gradient_has_its_known_value() {
    let folder = Folder::new();
    folder.write("a", "4,1\n1,3\n").write("ones", "1,1\n1,1\n");
    let (off, half) = (0.34924433, 0.17462216);
    for (form, above, below) in
        [("triangle", 0.0, off), ("symmetric", half, half), ("mirrored", off, off)]
    {
        let out = folder.ok(&format!("rev a ones --gradient {form}"));
        let found: Vec<f64> = out.trim().split([',', '\n']).map(|x| x.parse().unwrap()).collect();
        let expected = [0.20634446, above, below, 0.30151134];
        assert!(
            found.len() == 4 && found.iter().zip(expected).all(|(x, y)| (x - y).abs() < 1e-8),
            "{out}"
        );
    }
    folder.refused("rev a ones", &["--gradient"]);
}

#[test]
fn forward_mode_has_its_known_value() {
    let folder = Folder::new();
    folder.write("a", "4,2\n2,2\n").write("b", "4,3\n3,4\n");
    assert_eq!(folder.ok("fwd a b"), "1.0,0.0\n1.0,1.0\n");
    assert_eq!(folder.ok("fwd a b -o out.mtx"), "");
    assert_eq!(
        folder.read("out.mtx"),
        "%%MatrixMarket matrix array real general\n2 2\n1.0\n1.0\n0.0\n1.0\n"
    );
}

#[test]
fn every_output_format_reads_back_exactly() {
    let folder = Folder::new();
    folder.write("complex.csv", HERMITIAN);
    for sigma in ["sigma.csv", "complex.csv"] {
        let again = ["csv", "tsv", "txt", "mtx", "npy"].map(|extension| {
            folder.ok(&format!("fwd {sigma} eye.csv -o out.{extension}"));
            folder.ok(&format!("rev {sigma} out.{extension} --gradient symmetric"))
        });
        assert!(again.iter().all(|out| *out == again[0]), "{again:?}");
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let folder = Folder::new();
    for arguments in ["fwd sigma.csv eye.csv", "info", "check --size 5"] {
        let closed = Stdio::from(std::io::pipe().unwrap().1);
        let output = folder.command(arguments).stdout(closed).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    }
}

#[test]
fn check_passes_in_every_type_and_can_fail() {
    let folder = Folder::new();
    for (kind, size) in [("f32", 40), ("f64", 150), ("c32", 30), ("c64", 40), ("f64", 1)] {
        assert_eq!(
            folder.ok(&format!("check --type {kind} --size {size}")).matches(" pass ").count(),
            6
        );
    }
    let ran = folder.run("check --size 20 --threshold 1e-9");
    assert!(ran.code == Some(1) && ran.out.contains("FAIL"), "{ran:?}");
}

#[test]
fn check_passes_on_hilbert_matrices() {
    for n in [6, 10, 12] {
        let row = |i| {
            (0..n).map(|j| format!("{:?} ", 1.0 / f64::from(i + j + 1))).collect::<String>() + "\n"
        };
        assert!(
            Folder::new()
                .write("a", (0..n).map(row).collect::<String>())
                .ok("check a")
                .ends_with("All passed.\n")
        );
    }
}

#[test]
fn check_passes_on_the_public_matrices() {
    let Some(public) = std::env::var_os("CHOLDIFF_MATRICES") else {
        return println!("skipped: CHOLDIFF_MATRICES is not set");
    };
    for name in ["lund_a.mtx", "494_bus.mtx"] {
        let file = std::fs::read(std::path::Path::new(&public).join(name)).unwrap();
        assert!(
            Folder::new().write(name, file).ok(&format!("check {name}")).ends_with("All passed.\n")
        );
    }
}

#[test]
fn the_notices_have_those_that_the_licences_require() {
    let notices = Folder::new().ok("notices");
    for words in ["AMD, Copyright", "Regents of the University of Minnesota", "GNU LESSER GENERAL"]
    {
        assert!(notices.contains(words), "{words}");
    }
}
