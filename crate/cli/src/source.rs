//! Reads the scene that a command names.

use crate::Failure;
use crate::arguments::{Common, With};
use crate::terminal::warn;
use fathom_film::Tour;
use fathom_formats::{Companion, Entry, Skimmer, import, import_with};
use fathom_message::quoted;
use fathom_scene::Scene;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

fn skim(mut file: impl Read) -> io::Result<Vec<u8>> {
    let (mut skimmer, mut piece) = (Skimmer::default(), vec![0; 1 << 16]);
    while !skimmer.is_full() {
        match file.read(&mut piece)? {
            0 => break,
            length => skimmer.feed(&piece[..length]),
        }
    }
    Ok(skimmer.finish())
}

fn read_link(link: &str) -> Result<Vec<Entry>, Failure> {
    // A lone pair such as `zoom=2` needs its `#` to be told from a line of some other program's
    // file.
    let text = match link {
        "#" => "#v=1".into(),
        _ if link.contains(['#', '?']) => link.into(),
        _ => format!("#{link}"),
    };
    import("link", text.as_bytes(), &Scene::default())
        .map_err(|error| Failure::Input(error.to_string()))
}

fn bytes_of(name: &str) -> Result<Vec<u8>, Failure> {
    let bytes = if name == "-" { skim(io::stdin()) } else { File::open(name).and_then(skim) };
    bytes.map_err(|cause| Failure::Input(format!("{name}: {cause}")))
}

fn read_file(name: &str, current: &Scene, with: &[String]) -> Result<Vec<Entry>, Failure> {
    read_bytes(name, &bytes_of(name)?, current, with)
}

fn read_bytes(
    name: &str,
    bytes: &[u8],
    current: &Scene,
    with: &[String],
) -> Result<Vec<Entry>, Failure> {
    let given =
        with.iter().map(|name| Ok(Companion { name: name.clone(), bytes: bytes_of(name)? }));
    let mut companions = given.collect::<Result<Vec<_>, Failure>>()?;
    companions.extend(Companion::beside(Path::new(name), bytes));
    import_with(name, bytes, current, &companions)
        .map_err(|cause| Failure::Input(format!("{name}: {cause}")))
}

fn is_link(source: &str) -> bool {
    (source.contains('=') || source.starts_with('#')) && !Path::new(source).exists()
}

pub fn entries(source: &str, with: &With) -> Result<Vec<Entry>, Failure> {
    if is_link(source) {
        read_link(source)
    } else {
        read_file(source, &Scene::default(), &with.files)
    }
}

/// What a film is made of.
pub enum Footage {
    Scene(Scene),
    Timeline(Tour),
}

pub fn footage(arguments: &Common) -> Result<Footage, Failure> {
    let Common { source, with, .. } = arguments;
    // The standard input can be read only once.
    let bytes = if is_link(source) { source.clone().into_bytes() } else { bytes_of(source)? };
    if let Some(text) = str::from_utf8(&bytes).ok().filter(|text| Tour::is_in(text)) {
        if arguments.entry.is_some() || arguments.palette.is_some() {
            return Err(Failure::Input("--entry and --palette do not apply to a timeline".into()));
        }
        return Tour::read(text)
            .map(Footage::Timeline)
            .map_err(|error| Failure::Input(error.into()));
    }
    let entries = match is_link(source) {
        true => read_link(source)?,
        false => read_bytes(source, &bytes, &Scene::default(), &with.files)?,
    };
    choose(arguments, &entries).map(Footage::Scene)
}

pub fn scene(arguments: &Common) -> Result<Scene, Failure> {
    choose(arguments, &entries(&arguments.source, &arguments.with)?)
}

fn choose(arguments: &Common, entries: &[Entry]) -> Result<Scene, Failure> {
    let entry = match &arguments.entry {
        Some(wanted) => {
            let by_number = || entries.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
            entries
                .iter()
                .find(|entry| entry.name.eq_ignore_ascii_case(wanted))
                .or_else(by_number)
                .ok_or_else(|| {
                    Failure::Input(format!(
                        "entry: there is no {}; `fathom link --names` lists them",
                        quoted(wanted)
                    ))
                })?
        }
        None => &entries[0],
    };
    if arguments.entry.is_none() && entries.len() > 1 {
        warn(&[format!(
            "This is the first of {} entries. Choose another with --entry.",
            entries.len()
        )]);
    }
    warn(&entry.warnings);

    let Some(file) = &arguments.palette else { return Ok(entry.scene.clone()) };
    let recoloured = read_file(file, &entry.scene, &[])?.swap_remove(0);
    if recoloured.scene.view() != entry.scene.view() {
        return Err(Failure::Input(format!("palette: {file} is a location, not a palette")));
    }
    warn(&recoloured.warnings);
    Ok(recoloured.scene)
}
