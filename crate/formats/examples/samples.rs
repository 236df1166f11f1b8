//! Opens every file in some folders, and counts what opens and what is refused, by extension and by
//! cause. Other programs' files have their own licences and are not in the repository, so this is
//! not a test.
//!
//! `--links` prints a line for each entry instead: its file, its name, its link or the cause of its
//! refusal, and its warnings, with tabs between. Words such as `.par` choose the extensions.

use fathom_formats::{Companion, Entry, Error, import_with};
use fathom_message::Message;
use fathom_scene::Scene;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

#[derive(Default)]
struct Tally {
    files: usize,
    opened: usize,
    with_warnings: usize,
    refused: BTreeMap<String, usize>,
}

fn files(path: &Path, found: &mut Vec<PathBuf>) -> io::Result<()> {
    if !fs::symlink_metadata(path)?.is_dir() {
        found.extend(path.is_file().then(|| path.into()));
    } else if !path.ends_with(".git") {
        fs::read_dir(path)?.try_for_each(|entry| files(&entry?.path(), found))?;
    }
    Ok(())
}

fn outcomes(path: &Path) -> io::Result<Vec<(String, Result<Entry, Error>)>> {
    let bytes = fs::read(path)?;
    let companions = Companion::beside(path, &bytes);
    let refused = |(name, cause)| (name, Err(cause));
    Ok(match import_with(&path.to_string_lossy(), &bytes, &Scene::default(), &companions) {
        Ok(mut entries) => {
            entries[0].take_file_warnings();
            let left_out = std::mem::take(&mut entries[0].left_out);
            let opened = entries.into_iter().map(|entry| (entry.name.clone(), Ok(entry)));
            opened.chain(left_out.into_iter().map(refused)).collect()
        }
        Err(Error::NoEntryOpens(all)) => all.into_iter().map(refused).collect(),
        Err(cause) => vec![refused((String::new(), cause))],
    })
}

/// The message, less what differs from entry to entry.
fn cause(error: &Error) -> String {
    match error {
        Error::NeedsFrm { file, .. } => format!("the file {file} is missing"),
        Error::NotInFrm { file, .. } => format!("the formula is not in {file}"),
        Error::FormulaSyntax { expected, .. } => format!("the formula needs {expected}"),
        Error::MoreThanAPoint { .. } | Error::NotPoint { .. } => "it is not a point".into(),
        other => other.to_string(),
    }
}

fn main() -> io::Result<()> {
    let is_extension =
        |word: &String| word.len() > 1 && word.starts_with('.') && !word.contains('/');
    let (mut words, links) = (env::args().skip(1).collect::<Vec<_>>(), "--links");
    let lists = words.extract_if(.., |word| word == links).count() > 0;
    let chosen: Vec<String> =
        words.extract_if(.., |word| is_extension(word) && word != "..").collect();
    if words.is_empty() {
        return Err(io::Error::other("usage: samples [--links] [.EXTENSION]... FOLDER..."));
    }
    let mut paths = Vec::new();
    words.iter().try_for_each(|folder| files(folder.as_ref(), &mut paths))?;
    paths.sort();

    let mut tallies = BTreeMap::<String, Tally>::new();
    for path in paths {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let extension = format!(".{extension}");
        if !(chosen.is_empty() || chosen.contains(&extension)) {
            continue;
        }
        let tally = tallies.entry(extension).or_default();
        tally.files += 1;
        for (name, outcome) in outcomes(&path)? {
            let (result, warnings) = match outcome {
                Ok(entry) => {
                    tally.opened += 1;
                    tally.with_warnings += usize::from(!entry.warnings.is_empty());
                    (entry.scene.link(), Message::sentences(entry.warnings).to_string())
                }
                Err(error) => {
                    *tally.refused.entry(cause(&error)).or_default() += 1;
                    (error.to_string(), String::new())
                }
            };
            if lists {
                let cells = [path.display().to_string(), name, result, warnings];
                println!("{}", cells.map(|cell| cell.replace(['\t', '\n'], " ")).join("\t"));
            }
        }
    }
    for (extension, Tally { files, opened, with_warnings, refused }) in
        tallies.iter().filter(|_| !lists)
    {
        let all = opened + refused.values().sum::<usize>();
        println!(
            "{extension}: {opened} of {all} entries in {files} files open, {with_warnings} with warnings"
        );
        let mut causes: Vec<_> = refused.iter().collect();
        causes.sort_by_key(|(_, count)| std::cmp::Reverse(**count));
        causes.iter().for_each(|(cause, count)| println!("{count:7}  {cause}"));
    }
    Ok(())
}
