//! A released link shows the same picture for ever. `list.txt` has the links, and `pictures/` what
//! the release that first had each one drew of it on the CPU. Both back ends are held to those,
//! through the command.
//!
//! `cargo xtask snapshots` shows the differences, and with `--add` draws the pictures of new lines.

mod picture;
mod report;

use fathom_formula::CATALOGUE;
use fathom_scene::colour::{EXTERIORS, INTERIORS};
use fathom_scene::keys::solid::SKY;
use fathom_scene::{Kind, SOLIDS};
use picture::{Distance, Picture};
use report::Row;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Another processor or maths library may round a few chaotic pixels differently.
const CPU_TOLERANCE: Distance = Distance { outliers: 0.002, drift: 0.02 };
/// Single precision moves more of them, and the two colour passes round differently.
const GPU_TOLERANCE: Distance = Distance { outliers: 0.02, drift: 0.25 };

#[derive(Clone, Copy)]
struct Snapshot {
    name: &'static str,
    size: &'static str,
    samples: &'static str,
    link: &'static str,
}

fn snapshots() -> impl Iterator<Item = Snapshot> {
    let lines =
        include_str!("list.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines.map(|line| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [name, size, samples, link] => Snapshot { name, size, samples, link },
        _ => panic!("expected a name, a size, a number of samples and a link: {line}"),
    })
}

impl Snapshot {
    fn path(self) -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .join(format!("tests/snapshots/pictures/{}.png", self.name))
    }

    /// `more_keys` is added to the link.
    fn draw(self, more_keys: &str, backend: &str, path: &Path) -> Picture {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fathom"));
        command.args([
            "render",
            &format!("{}{more_keys}", self.link),
            "--size",
            self.size,
            "--samples",
            self.samples,
        ]);
        let output = command.args(["--backend", backend, "--output"]).arg(path).output().unwrap();
        assert!(
            output.status.success(),
            "{}: {}",
            self.name,
            String::from_utf8_lossy(&output.stderr)
        );
        Picture::read(path)
    }
}

fn empty_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("snapshots").join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn check(backend: &str, tolerance: Distance) {
    let folder = empty_folder(backend);
    let compare = |snapshot: Snapshot| {
        let file = |kind: &str| folder.join(format!("{}{kind}.png", snapshot.name));
        let (expected, drawn) =
            (Picture::read(&snapshot.path()), snapshot.draw("", backend, &file("")));
        expected.write(&file(".expected"));
        expected.difference(&drawn).write(&file(".difference"));
        let distance = expected.distance(&drawn);
        Row { name: snapshot.name, distance, passes: distance.is_within(tolerance) }
    };
    let mut rows: Vec<Row> = snapshots().map(compare).collect();
    report::write(&folder, &mut rows);
    let failures: Vec<String> = rows.iter().filter(|row| !row.passes).map(Row::summary).collect();
    assert!(
        failures.is_empty(),
        "beyond {tolerance:?}; see `cargo xtask snapshots`:\n{}",
        failures.join("\n")
    );
}

#[test]
fn the_cpu_draws_the_released_pictures() {
    check("cpu", CPU_TOLERANCE);
}

#[test]
fn the_gpu_draws_the_released_pictures() {
    check("gpu", GPU_TOLERANCE);
}

#[test]
fn every_formula_colouring_inside_solid_and_sky_has_a_snapshot() {
    let Kind::Choice(skies) = SKY.kind else { panic!("the sky is a choice") };
    let formulas =
        CATALOGUE.iter().map(|builtin| builtin.key).chain(SOLIDS.iter().map(|solid| solid.key));
    let mut pairs: Vec<String> = formulas.map(|value| format!("f={value}")).collect();
    for (key, choices) in
        [("colouring", &EXTERIORS[..]), ("inside", &INTERIORS[..]), ("sky", skies)]
    {
        pairs.extend(choices.iter().map(|value| format!("{key}={value}")));
    }
    pairs.retain(|pair| {
        !snapshots().any(|snapshot| snapshot.link.split(['#', '&']).any(|known| known == pair))
    });
    assert!(
        pairs.is_empty(),
        "add lines to list.txt for {pairs:?}, and run `cargo xtask snapshots --add`"
    );
}

#[test]
fn no_snapshot_is_blank() {
    for snapshot in snapshots() {
        assert!(Picture::read(&snapshot.path()).colour_count() > 1, "{}", snapshot.name);
    }
}

#[test]
fn the_wider_tolerance_refuses_a_slightly_changed_look() {
    let path = empty_folder("changed").join("changed.png");
    for (name, change) in [
        ("colouring-smooth", "&offset=0.002"),
        ("colouring-smooth", "&density=1.02"),
        ("colouring-smooth", "&relief=0.66"),
        ("formula-tricorn", "&rot=0.2"),
        ("deep-1e400", "&density=1.002"),
        ("solid-mandelbulb", "&exposure=0.02"),
        ("solid-menger", "&lightyaw=-48"),
    ] {
        let snapshot = snapshots().find(|snapshot| snapshot.name == name).unwrap();
        let distance =
            Picture::read(&snapshot.path()).distance(&snapshot.draw(change, "cpu", &path));
        assert!(!distance.is_within(GPU_TOLERANCE), "{name}{change}: {distance:?}");
    }
}
