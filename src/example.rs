//! Doc examples that share their first lines.

/// A doc example of these lines.
macro_rules! example {
    ($($line:expr),+) => {
        concat!("```\n", $($line, "\n",)+ "# Ok::<(), choldiff::Error>(())\n```")
    };
}
