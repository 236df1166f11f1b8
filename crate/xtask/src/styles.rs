//! Joins the page's style sheets. As one file without comments they weigh about half as much.

use std::fs;
use std::path::Path;

use crate::Result;

const LINK: &str = r#"<link rel="stylesheet" href=""#;
const JOINED: &str = "style/all.css";

pub fn join(dist: &Path) -> Result {
    let (page, mut joined) = (dist.join("index.html"), String::new());
    let mut lines = Vec::new();
    for line in fs::read_to_string(&page)?.lines() {
        let Some((name, _)) = line.trim().strip_prefix(LINK).and_then(|it| it.split_once('"'))
        else {
            lines.push(line.to_owned());
            continue;
        };
        if joined.is_empty() {
            lines.push(line.replace(name, JOINED));
        }
        joined += &compact(&fs::read_to_string(dist.join(name))?);
        fs::remove_file(dist.join(name))?;
    }
    fs::write(dist.join(JOINED), joined)?;
    Ok(fs::write(page, lines.join("\n"))?)
}

fn compact(sheet: &str) -> String {
    let code: String = sheet.split("*/").flat_map(|part| part.split("/*").next()).collect();
    code.lines().map(str::trim).filter(|line| !line.is_empty()).flat_map(|it| [it, "\n"]).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_comments_and_layout_are_dropped() {
        let sheet = "/* One. */\n\na b {\n  /* Two\n lines. */\n  top: calc(1px * 2 / 3);\n}\n";
        assert_eq!(super::compact(sheet), "a b {\ntop: calc(1px * 2 / 3);\n}\n");
    }
}
