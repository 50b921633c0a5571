//! A file as people save it gives the result of a clean one.

use crate::common::{Folder, HERMITIAN, SIGMA, market, npy};

#[track_caller]
pub fn same(clean: &str, forms: impl IntoIterator<Item = impl AsRef<[u8]>>) {
    let folder = Folder::new();
    let expected = folder.write("input", clean).ok("fwd input eye.csv");
    for form in forms {
        let ran = folder.write("input", &form).run("fwd input eye.csv");
        assert!(ran.out == expected, "{:?}: {ran:?}", String::from_utf8_lossy(form.as_ref()));
    }
}

#[test]
fn delimiters_and_spellings() {
    same(
        SIGMA,
        [
            "4\t2\t-1\n2\t5\t0.5\n-1\t0.5\t4.25",
            "   4.0e+00   2.0e+00  -1.0e+00\n 2 5 .5\n -1. 0.5 +4.25\n",
            "4;2;-1\r\n2;5;0,5\r\n-1;0,5;4,25\r\n",
            "4 2 -1\r2 5 0,5\r-1 0,5 4,25\r",
            "\"4\",\"2\",\"-1\"\n2,5,\"0,5\"\n-1,\"0,5\",\"4,25\"\n",
            "4, 2, −1,\n2, 5, 0.5,\n−1, 0.5, 4.25,\n\x1a",
            "0.4D+01 2.0d0 -1.0D+00\n0.2+001 5.0Q0 5.0D-01\n-1 0.5 4.25\n",
        ],
    );
    same("4000,1250.5,0\n1250.5,5000,1\n0,1,3\n", ["4000;1.250,5;0\n1.250,5;5000;1\n0;1;3\n"]);
}

#[test]
fn titles_comments_and_empty_rows() {
    let above = [
        "# 1,2,3\n",
        "% made in 2024\n\n",
        "Covariance of 3 assets, in €\n",
        "Table 1,,\n,,\n",
        "3\n",
        "sep=,\n",
    ];
    same(SIGMA, above.map(|top| format!("{top}{SIGMA}")));
    same(
        SIGMA,
        [
            SIGMA.replace('\n', "\n\n,,\n"),
            SIGMA.replace('\n', " # a row\n"),
            format!("{SIGMA}\nSource: annual report, 2024\n"),
            format!("Table 1.5 of 2\n3 3\n{}", SIGMA.replace(',', " ").replace('.', ",")),
            ",,,\n,4,2,-1\n,2,5,0.5\n,-1,0.5,4.25\n".into(),
        ],
    );
}

#[test]
fn labels() {
    let labelled = |header: &str, labels: [&str; 3], delimiter: &str| {
        let rows = SIGMA
            .lines()
            .zip(labels)
            .map(|(row, label)| format!("{label}{}\n", row.replace(',', delimiter)));
        format!("{header}\n{}", rows.collect::<String>())
    };
    same(
        SIGMA,
        [
            labelled("a,b,c", [""; 3], ","),
            labelled("0,1,2", [""; 3], ","),
            labelled("", ["0,", "1,", "2,"], ","),
            labelled(",a,b,NA", ["a,", "b,", "NA,"], ","),
            labelled(",0,1,2", ["0,", "1,", "2,"], ","),
            labelled("Title\n;2001;2002;2005", ["2001;", "2002;", "2005;"], ";"),
            labelled(",10,20,30", ["a,", "b,", "c,"], ","),
            labelled("\"\",\"V1\",\"V2\",\"V3\"", ["\"1\",", "\"2\",", "\"3\","], ","),
            labelled("\"V1\" \"V2\" \"V3\"", ["\"1\" ", "\"2\" ", "\"3\" "], " "),
            labelled("   0  1  2", ["0 ", "1 ", "2 "], "  "),
            labelled("     [,1] [,2] [,3]", ["[1,] ", "[2,] ", "[3,] "], " "),
            labelled(
                "city\tNew York\tRome, Italy\tOslo",
                ["New York\t", "Rome, Italy\t", "Oslo\t"],
                "\t",
            ),
            labelled("", ["New York ", "Rome ", "Oslo "], " "),
        ],
    );
}

#[test]
fn encodings() {
    let text = format!("Größe,b,c\r\n{}", SIGMA.replace('\n', "\r\n"));
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect()
    };
    same(
        SIGMA,
        [
            format!("\u{feff}{SIGMA}").into_bytes(),
            text.chars().map(|c| c as u8).collect(),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
        ],
    );
}

#[test]
fn one_triangle() {
    same(
        SIGMA,
        [
            "4\n2,5\n-1,0.5,4.25\n",
            "4,,\n2,5,\n-1,0.5,4.25\n",
            "4,0,0\n2,5,0\n-1,0.5,4.25\n",
            "4,NA,NA\n2,5,NA\n-1,0.5,4.25\n",
            "4,2,-1\n,5,0.5\n,,4.25\n",
            "4 2 -1\n  5 0.5\n    4.25\n",
            ",a,b,c\na,4\nb,2,5\nc,-1,0.5,4.25\n",
            ",1,2,3\n1,4,2,-1\n2,,5,0.5\n3,,,4.25\n",
            "Table 1\na 4\nb 2 5\nc -1 0.5 4.25\n",
        ],
    );
}

#[test]
fn complex_text() {
    same(
        HERMITIAN,
        [
            " (4+0j) (2.0e+00-2.0e+00j) (0+0j)\n (2+2j) (6+0j) (0+1j)\n (0+0j) (0+-1j) (3+0j)\n",
            "4+0i,2 - 2i,0\n2+2i,6,0+1i\n0,0-1i,3\n",
            "(4.0,0.0)\n( 2.0, 2.0) (6.0,0.0)\n(0.0,0.0) (0.0,-1.0D0) (3.0,0.0)\n",
        ],
    );
}

#[test]
fn matrix_market() {
    same(
        SIGMA,
        [
            market("array real general", "3 3/4/2/-1/2/5/.5/-1/.5/4.25"),
            market("ARRAY Real Symmetric", "/3 3/4/2/-1/5/.5//0.425D1").replace('\n', "\r\n"),
            market("coordinate real symmetric", "3 3 6/3 3 4.25/1 1 4/2 1 2/1 3 -1/2 2 5/3 2 0.5"),
        ],
    );
    same(
        "4,1,0\n1,3,0\n0,0,2\n",
        [market("coordinate integer general", "3 3 5/1 1 4/2 1 1/1 2 1/2 2 3/3 3 2")],
    );
    same(
        HERMITIAN,
        [
            market("array complex hermitian", "3 3/4 0/2 2/0 0/6 0/0 -1/3 0"),
            market(
                "coordinate complex hermitian",
                "3 3 5/1 1 4 0/2 1 2 2/2 2 6 0/3 2 0 -1/3 3 3 0",
            ),
            market("array complex general", "3 3/4 0/2 2/0 0/2 -2/6 0/0 -1/0 0/0 1/3 0"),
        ],
    );
}

#[test]
fn numpy() {
    let whole = [4_i8, 2, -1, 2, 5, 0, -1, 0, 3];
    let file = |dtype, data: Vec<u8>| npy(dtype, "False", "(3, 3)", data);
    same(
        "4,2,-1\n2,5,0\n-1,0,3\n",
        [
            file("<f8", whole.map(|x| f64::from(x).to_le_bytes()).concat()),
            file(">f8", whole.map(|x| f64::from(x).to_be_bytes()).concat()),
            file(">f4", whole.map(|x| f32::from(x).to_be_bytes()).concat()),
            file("<i8", whole.map(|x| i64::from(x).to_le_bytes()).concat()),
            file(">i2", whole.map(|x| i16::from(x).to_be_bytes()).concat()),
            npy("|i1", "True", "(3L, 3L)", whole.map(|x| x as u8)),
        ],
    );
    let by_rows = [4_i8, 0, 2, -2, 0, 0, 2, 2, 6, 0, 0, 1, 0, 0, 0, -1, 3, 0];
    let by_columns = [4_i8, 0, 2, 2, 0, 0, 2, -2, 6, 0, 0, -1, 0, 0, 0, 1, 3, 0];
    same(
        HERMITIAN,
        [
            file("<c16", by_rows.map(|x| f64::from(x).to_le_bytes()).concat()),
            npy(">c8", "True", "(3, 3)", by_columns.map(|x| f32::from(x).to_be_bytes()).concat()),
        ],
    );
}

#[test]
fn an_ambiguous_mark_is_settled_by_the_option() {
    let folder = Folder::new();
    folder.write("a", "4,000;1,000\n1,000;9,000\n").write("b", "1;0\n0;0\n");
    folder.refused("fwd a b", &["a: line 1", "4,000", "--decimal"]);
    assert!(folder.ok("fwd a b --decimal comma").starts_with("0.25,0.0\n"));
    assert!(folder.ok("fwd a b --decimal point").starts_with("0.0079056941504"));
}
