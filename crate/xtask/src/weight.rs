//! What a visitor has to download.

use std::fs;
use std::path::Path;

use crate::workspace::files_under;
use crate::{Result, words};

/// In gzipped bytes.
const FIRST_PICTURE_BUDGET: usize = 1_200_000;
const WHOLE_BUDGET: usize = 3_000_000;
/// Lists the folders and files that are not requested before the first picture.
/// tests/loading.test.mjs holds that true.
const LATER: &str = "_later";
/// What gzip wraps around a deflate stream.
const GZIP_FRAME: usize = 18;

/// Prints the gzipped size of every part of the site, and fails if it is over either budget.
pub fn check(dist: &Path) -> Result {
    let mut sizes = Vec::new();
    // Hosts keep files such as _headers to themselves.
    for file in files_under(dist).into_iter().filter(|file| !file.starts_with('_')) {
        let size = miniz_oxide::deflate::compress_to_vec(&fs::read(dist.join(&file))?, 9).len()
            + GZIP_FRAME;
        sizes.push((file, size));
    }
    judge(&sizes, &fs::read_to_string(dist.join(LATER))?.lines().collect::<Vec<_>>())
}

fn judge(sizes: &[(String, usize)], later: &[&str]) -> Result {
    let under = |folder: &str| {
        sizes.iter().filter(|(file, _)| file.starts_with(folder)).map(|(_, size)| size).sum()
    };
    let (whole, deferred): (usize, usize) = (under(""), later.iter().copied().map(under).sum());
    for folder in later {
        println!("{folder:>24} {:>7.1} kB", under(folder) as f64 / 1000.0);
    }
    let languages = sizes.iter().filter(|(file, _)| file.starts_with(words::FOLDER));
    let largest = languages.map(|(_, size)| *size).max().unwrap_or(0);
    let unused = under(words::FOLDER) - largest;
    println!("{:>24} {:>7.1} kB", "the largest language", largest as f64 / 1000.0);
    let totals = [
        ("before the first picture", whole - deferred - unused, FIRST_PICTURE_BUDGET),
        ("in all", whole, WHOLE_BUDGET),
    ];
    for (title, size, budget) in totals {
        println!(
            "{title:>24} {:>7.1} kB gzipped, of {} kB allowed",
            size as f64 / 1000.0,
            budget / 1000
        );
    }
    match totals.into_iter().find(|(_, size, budget)| size > budget) {
        Some((title, size, budget)) => {
            Err(format!("the site is {} bytes over its budget {title}", size - budget).into())
        }
        None => Ok(()),
    }
}

/// JavaScript without its indentation, and without the comments that begin its lines. No script has
/// a string of several lines in which that matters.
pub fn without_layout(script: &str) -> String {
    let (mut kept, mut rest) = (String::new(), script.trim_start());
    while !rest.is_empty() {
        let end = if rest.starts_with("/*") { "*/" } else { "\n" };
        let (part, after) = rest.split_once(end).unwrap_or((rest, ""));
        if !(part.starts_with("/*") || part.starts_with("//")) {
            kept.extend([part, "\n"]);
        }
        rest = after.trim_start();
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::{judge, without_layout};

    #[test]
    fn a_script_keeps_all_its_code() {
        let script = "// a /*\n/**\n * b\n */\nf(\n  /** c */ 2\n  * 3, \"//\");\n\n";
        assert_eq!(without_layout(script), "f(\n2\n* 3, \"//\");\n");
    }

    #[test]
    fn each_budget_is_kept_to_the_byte() {
        let refusal = |first: usize, later: usize| {
            // A visit loads one language, which may be the largest.
            let sizes = [
                ("fathom.js", first - 30),
                ("words/ar.json", 30),
                ("words/en.json", 20),
                ("later/files.js", later - 20),
            ]
            .map(|(file, size): (&str, usize)| (file.into(), size));
            judge(&sizes, &["later/"]).err().map(|error| error.to_string())
        };
        assert_eq!(refusal(1_200_000, 1_800_000), None);
        assert!(refusal(1_200_001, 20).unwrap().ends_with("before the first picture"));
        assert!(refusal(1_200_000, 1_800_001).unwrap().ends_with("in all"));
    }
}
