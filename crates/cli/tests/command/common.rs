//! A scratch folder to run the command in, and the matrices that the tests share.

use std::fs;
use std::process::Command;

pub const SIGMA: &str = "4,2,-1\n2,5,0.5\n-1,0.5,4.25\n";
pub const EYE: &str = "1,0,0\n0,1,0\n0,0,1\n";
pub const HERMITIAN: &str = "4,2-2j,0\n2+2j,6,1j\n0,-1j,3\n";

pub struct Folder(pub tempfile::TempDir);

#[derive(Debug)]
pub struct Ran {
    pub code: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Folder {
    pub fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("sigma.csv", SIGMA).write("eye.csv", EYE);
        folder
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> &Self {
        fs::write(self.0.path().join(name), bytes).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    /// The arguments are separated by single spaces.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_choldiff"));
        command.args(arguments.split(' ')).current_dir(&self.0).env_remove("CHOLDIFF_NB");
        command
    }

    pub fn run(&self, arguments: &str) -> Ran {
        let output = self.command(arguments).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|x| String::from_utf8(x).unwrap());
        Ran { code: output.status.code(), out, err }
    }

    /// The standard output of a run that succeeds.
    #[track_caller]
    pub fn ok(&self, arguments: &str) -> String {
        let ran = self.run(arguments);
        assert_eq!(ran.code, Some(0), "{arguments}: {ran:?}");
        ran.out
    }

    /// Checks that a run is refused, with a message that has each of `words`.
    #[track_caller]
    pub fn refused(&self, arguments: &str, words: &[&str]) {
        let ran = self.run(arguments);
        let says = words.iter().all(|word| ran.err.contains(word));
        assert!(ran.code == Some(2) && ran.out.is_empty() && says, "{words:?}: {ran:?}");
    }
}

pub fn npy(
    dtype: &str,
    fortran_order: &str,
    shape: &str,
    data: impl IntoIterator<Item = u8>,
) -> Vec<u8> {
    let header =
        format!("{{'descr': '{dtype}', 'fortran_order': {fortran_order}, 'shape': {shape}, }}");
    let header = format!("\x01\0\x76\0{header:<117}\n");
    b"\x93NUMPY".iter().copied().chain(header.bytes()).chain(data).collect()
}

pub fn market(kind: &str, body: &str) -> String {
    format!("%%MatrixMarket matrix {kind}\n% a comment\n{}\n", body.replace('/', "\n"))
}
