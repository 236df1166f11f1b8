//! What a visitor has to download.

use std::fs;
use std::path::Path;

use crate::Result;
use crate::workspace::files_under;

const BUDGET: usize = 1_200_000;
const CODE: [&str; 5] = [".wasm", ".js", ".css", ".html", ".wgsl"];
/// What gzip wraps around a deflate stream.
const GZIP_FRAME: usize = 18;

/// Prints the gzipped size of the site's code, and fails if it is over budget.
pub fn check(dist: &Path) -> Result {
    let mut total = 0;
    for extension in CODE {
        let mut size = 0;
        for file in files_under(dist).iter().filter(|file| file.ends_with(extension)) {
            size += miniz_oxide::deflate::compress_to_vec(&fs::read(dist.join(file))?, 9).len() + GZIP_FRAME;
        }
        if size > 0 {
            println!("{extension:>8} {:>7.1} kB", size as f64 / 1000.0);
        }
        total += size;
    }
    println!("all code {:>7.1} kB gzipped, of {} kB allowed", total as f64 / 1000.0, BUDGET / 1000);
    if total <= BUDGET { Ok(()) } else { Err(format!("the code is {} bytes over its budget", total - BUDGET).into()) }
}

/// A WebAssembly module without function names and other notes that no browser needs to run it.
pub fn without_custom_sections(module: &[u8]) -> Option<Vec<u8>> {
    const CUSTOM: u8 = 0;
    let (header, mut rest) = module.split_at_checked(8)?;
    let mut kept = header.to_vec();

    // A section is its kind, its length in LEB128, and its contents.
    while let [kind, after_kind @ ..] = rest {
        let digits = &after_kind[..=after_kind.iter().position(|digit| digit & 0x80 == 0)?];
        let length = digits.iter().rev().fold(0, |length, digit| length << 7 | usize::from(digit & 0x7f));
        let (section, after) = rest.split_at_checked(1 + digits.len() + length)?;
        if *kind != CUSTOM {
            kept.extend(section);
        }
        rest = after;
    }
    Some(kept)
}

#[cfg(test)]
mod tests {
    use super::without_custom_sections;

    #[test]
    fn only_custom_sections_are_dropped() {
        let (header, types, code) = (b"\0asm\x01\0\0\0".as_slice(), [1, 2, 7, 7].as_slice(), [10, 1, 9].as_slice());
        let names = [[0, 0x82, 0x01].as_slice(), &[5; 130]].concat();
        let module = [header, types, &names, code].concat();
        assert_eq!(without_custom_sections(&module), Some([header, types, code].concat()));
        assert_eq!(without_custom_sections(&module[..20]), None);
    }
}
